extends RefCounted
# Gives a water and its bodies the data of a new export, and keeps what the game has set.


static func take_export(sea: UndineSea) -> void:
	var states: PackedStringArray = sea.weather_names()
	var commands: PackedFloat64Array = sea.weather_numbers
	var placements: Dictionary[UndineSea, Transform3D] = {}
	for body: UndineSea in sea.bodies():
		placements[body] = body.placement()
	ResourceLoader.load(sea.data.resource_path, "", ResourceLoader.CACHE_MODE_REPLACE)
	sea._open_again()
	if not commands.is_empty() and sea.surface.weather != null and sea.weather_names() == states:
		sea.weather_numbers = commands
	_reload_bodies(sea, placements)


# A body keeps the shift that the game gave it. The editor adds and removes nodes itself, when it reads water.tscn.
static func _reload_bodies(sea: UndineSea, placements: Dictionary[UndineSea, Transform3D]) -> void:
	for body_name: String in sea.surface.body_names():
		if sea.body.is_empty() and not Engine.is_editor_hint() and sea.find_body(body_name) == null:
			var added: UndineSea = sea._new_body()
			added.name = body_name
			added.body = body_name
			added.data = sea.data
			sea.add_child(added)
			placements[added] = sea.placement()
	for body: UndineSea in placements:
		if sea.surface.body_names().has(body.body):
			body._open_again()
			body.global_transform = placements[body] * body.surface.ground.anchor_inverse.inverse()
		elif not Engine.is_editor_hint():
			body.queue_free()
