extends Node
# What the stage's parts share. Each has a world of its own.

var world = SubViewport.new()

var _waters = {}


func _init():
	world.world_3d = World3D.new()
	world.render_target_update_mode = SubViewport.UPDATE_DISABLED
	add_child(world)


func vector(numbers):
	return Vector3.ZERO if numbers == null else Vector3(numbers[0], numbers[1], numbers[2])


func listed(v):
	return [v.x, v.y, v.z]


func place(node, spec):
	node.position = vector(spec.get("position"))
	node.rotation = Vector3(spec.get("tilt", 0.0), spec.get("turn", 0.0), 0.0)
	return node


func scene_of(id):
	return load("res://addons/undine/presets/%s/water.tscn" % id)


func clear():
	for water in _waters.values():
		if water.get_parent() != null:
			water.get_parent().remove_child(water)
	for node in world.get_children():
		node.free()


# See tests/support/Weathers.h.
func give_orders(water):
	var time = water.time
	var names = water.weather_names()
	water.time = time - 30.0
	water.set_weather(names[-1], 40.0)
	water.time = time - 8.0
	water.set_weather(names[1 % names.size()], 20.0)
	water.time = time - 4.0
	water.set_tide(0.37, 10.0)
	water.time = time


# Empties the world, and puts in it the request's masks and one of the project's presets.
func water_for(request):
	clear()
	if not _waters.has(request.preset):
		_waters[request.preset] = scene_of(request.preset).instantiate()
		_waters[request.preset].set_meta("lighting", _waters[request.preset].get("lighting"))
	var water = place(_waters[request.preset], request.get("water", {}))
	water.set("lighting", {"scene": 1, "preset": 0}.get(request.get("lighting"), water.get_meta("lighting", 0)))
	water.set("quality", ["low", "medium", "high"].find(request.get("quality", "medium")))
	water.set("draw_land", request.get("land", true))
	water.set("look_overrides", {})
	water.solid_land = request.get("solid", false)
	water.time = request.get("time", 0.0)
	water.time_scale = 0.0
	if water.surface.get("weather") != null:
		water.follow_forecast()
		water.follow_tide()
	if request.get("orders", false):
		give_orders(water)
	if request.has("numbers"):
		water.weather_numbers = request.numbers
	world.add_child(water)
	if water.has_method("bodies"):
		_arrange(water, request)
	if request.has("hook"):
		water.material_hook = ShaderInclude.new()
		water.material_hook.code = request.hook
		water.hook_parameters[&"glow"] = 0.5
	elif water.get("material_hook") != null:
		water.material_hook = null
	for uniform in request.get("look", {}):
		var numbers = request.look[uniform]
		water.set_look(uniform, numbers[0] if numbers.size() == 1 else vector(numbers))
	for spec in request.get("masks", []):
		var mask = place(load("res://addons/undine/undine_mask.gd").new(), spec)
		mask.set("mesh" if spec.has("shape") else "size", mesh_of(spec) if spec.has("shape") else vector(spec.size))
		world.add_child(mask)
	for spec in request.get("zones", []):
		world.add_child(_zone_of(spec))
	if request.has("zoneNumbers"):
		water.zone_numbers = request.zoneNumbers
	if water.has_method("update_zones"):
		water.update_zones()
	return water


func _zone_of(spec):
	var zone = place(load("res://addons/undine/undine_zone.gd").new(), spec)
	for setting in spec:
		if setting != "position":
			zone.set(setting, spec[setting])
	if spec.has("tint"):
		zone.color = Color(spec.tint[0], spec.tint[1], spec.tint[2])
	if spec.has("flow"):
		zone.current = Vector2(spec.flow[0], spec.flow[1])
	return zone


func _arrange(water, request):
	water.bounds_shape = 0
	if request.has("outline"):
		water.bounds_polygon = PackedVector2Array(
				request.outline.map(func(corner): return Vector2(corner[0], corner[1])))
		water.bounds_shape = 2
	for body in water.bodies():
		var change = request.get("bodies", {}).get(body.body, {})
		body.set_meta("home", body.get_meta("home", body.position))
		body.position = body.get_meta("home") + vector(change.get("shift"))
		body.visible = not change.get("hidden", false)


func mesh_of(spec):
	var size = vector(spec.size)
	var mesh = {"ball": SphereMesh, "cylinder": CylinderMesh, "particles": QuadMesh}.get(spec.get("shape"), BoxMesh).new()
	mesh.set("size", Vector2(size.x, size.x) if mesh is QuadMesh else size)
	for radius in ["radius", "top_radius", "bottom_radius"]:
		mesh.set(radius, size.x / 2.0)
	mesh.set("height", size.y)
	mesh.set("radial_segments", 16)
	return mesh


func draw(frames):
	for i in frames:
		await get_tree().process_frame
		RenderingServer.render_loop_enabled = true
		await RenderingServer.frame_post_draw
		RenderingServer.render_loop_enabled = false


func _exit_tree():
	for water in _waters.values():
		water.queue_free()
