@tool
class_name UndineSea
extends Node3D
## A preset's water in the world, for gameplay. It draws nothing; [UndineWater] does.
##
## The node's position shifts the preset, and its turn about the vertical turns it. Tilt and scale are ignored. Queries
## take and give world coordinates, and agree with the drawn surface to a millimetre. They answer for this water alone;
## [member waters] finds the right one among many.

## A body that an [UndineBuoyancy] floats, or a node given to [method watch], has come into the water.
signal body_entered(body: Node3D)
## It has left the water again.
signal body_exited(body: Node3D)
## The water has taken on a new export of its preset; see [member hot_reload].
signal reloaded

## What limits the water.
enum Bounds {
	AS_EXPORTED, ## A sea reaches the horizon, and a body has the shape that it was given in Undine.
	BOX, ## A rectangle of [member bounds_size].
	POLYGON, ## [member bounds_polygon].
}

const ExportWatcher := preload("internal/export_watcher.gd")
const Poses := preload("internal/poses.gd")
const RayScript := preload("internal/generated/ray.gd")
const Reloader := preload("internal/reloader.gd")
const ZoneFinder := preload("internal/zone_finder.gd")

## Every water is in this group.
const GROUP: StringName = &"undine_water"


## Where a ray meets the surface.
class Hit:
	var distance: float
	var position: Vector3
	var normal: Vector3


## The preset's data.tres.
@export var data: Resource:
	set(value):
		data = value
		_watcher = null
		_open_again()
## The name of one of the preset's bodies or waterfalls. If empty, this is its sea, with its lakes and rivers. Under
## that sea's node, a body shares its clock and its weather.
@export var body: String:
	set(value):
		body = value
		_open_again()
## In the editor and in a debug build, takes on each new export from Undine. The clock, the weather and your changes to
## the look are kept.
@export var hot_reload: bool = true
## How fast [member time] runs.
@export var time_scale: float = 1.0:
	set(value):
		if UndineSurface.Arguments.is_time(value):
			time_scale = value
		else:
			push_error("The water's time_scale cannot be %s." % value)

@export_group("Bounds", "bounds_")
## Makes a pool of any preset. With Undine's plugin enabled, the editor shows handles for it.
@export var bounds_shape: Bounds = Bounds.AS_EXPORTED:
	set(value):
		bounds_shape = value
		_fit_bounds()
		notify_property_list_changed()
## Along the node's X and Z, about its origin.
@export_custom(PROPERTY_HINT_NONE, "suffix:m") var bounds_size: Vector2 = Vector2(10.0, 10.0):
	set(value):
		bounds_size = value
		_fit_bounds()
## From 3 to 128 corners, in the node's X and Z.
@export var bounds_polygon: PackedVector2Array = [Vector2(-5, -5), Vector2(5, -5), Vector2(5, 5), Vector2(-5, 5)]:
	set(value):
		bounds_polygon = value
		_fit_bounds()
## How far its volume reaches down. A camera or a swimmer below that is not in it.
@export_range(0.01, 50.0, 0.01, "or_greater", "suffix:m") var bounds_depth: float = 2.0:
	set(value):
		bounds_depth = value
		_fit_bounds()
## Its waves fade out over this distance from its edge.
@export_range(0.01, 50.0, 0.01, "or_greater", "suffix:m") var bounds_fade: float = 2.0:
	set(value):
		bounds_fade = value
		_fit_bounds()

## All the water of its world, with queries that find the right one. Null outside the tree.
var waters: UndineWaters
## The one clock, in seconds. A multiplayer game sets it from its server.
var time: float = 0.0:
	get:
		return time if _sea == null else _sea.time
	set(value):
		if _sea != null:
			_sea.time = value
			return
		if not UndineSurface.Arguments.is_time(value):
			push_error("The water's time is a number of seconds within 1e12, not %s." % value)
			return
		_time_was_moved = value != time
		time = value
		_time_was_set = true
		_steps_when_set = Engine.get_physics_frames()
## The same water in the preset's own axes.
var surface: UndineSurface:
	get:
		if surface == null:
			surface = UndineSurface.new(data, body)
			surface._sea_weather = _sea.surface.weather if _sea != null else null
			_apply_bounds()
		return surface
## The state of all weather and tide commands. A player who is given these and [member time] has the same sea.
var weather_numbers: PackedFloat64Array:
	get:
		return surface.weather.numbers if surface.weather != null else PackedFloat64Array()
	set(value):
		if (surface.weather != null or not value.is_empty()) and _has_weather():
			surface.weather.numbers = value
## The game's zones that act on this water, as 18 numbers each. A player who is given these has the same water, and
## needs no [UndineZone] for them. Any in the scene act after them.
var zone_numbers: PackedFloat64Array:
	get:
		return surface.zone_numbers
	set(value):
		surface.zone_numbers = value
		if surface.zone_numbers == value:
			_zone_finder.given = value.duplicate()
		update_zones()
## The seconds of [member time] that pass in a second: [member time_scale], or 1 while a game moves a stopped clock.
var pace: float = 1.0:
	get:
		return pace if _sea == null else _sea.pace

# The node of a body's own sea, if it is under that; and the bodies that are under this one.
var _sea: UndineSea
var _bodies: Array[UndineSea] = []
var _has_sound_bounds: bool = true
var _watcher: ExportWatcher
var _zone_finder: ZoneFinder = ZoneFinder.new()
var _time_was_set: bool = false
var _time_was_moved: bool = false
var _steps_when_set: int = 0
# Whether each is under water, by instance ID.
var _watched: Dictionary[int, bool] = {}


## The first water in the same world as [param node], or null.
static func find_for(node: Node3D) -> UndineSea:
	for water: UndineSea in node.get_tree().get_nodes_in_group(GROUP):
		if water.get_world_3d() == node.get_world_3d():
			return water
	return null


func _enter_tree() -> void:
	add_to_group(GROUP)
	set_notify_transform(true)
	set_notify_local_transform(true)
	if Engine.is_editor_hint() and body.is_empty() and not is_node_ready() and get_parent().is_node_ready():
		_settle_in_level.call_deferred()


# The editor drops a new instance wherever the pointer is, but water that was made for a level has its place in it.
func _settle_in_level() -> void:
	if is_inside_tree() and owner != null and data != null and surface.ground.has_level:
		global_transform = surface.ground.anchor_inverse.inverse()


func _notification(what: int) -> void:
	if what == NOTIFICATION_ENTER_TREE or what == NOTIFICATION_UNPAUSED:
		_steps_when_set = Engine.get_physics_frames()
	elif what == NOTIFICATION_ENTER_WORLD:
		waters = UndineWaters.of(self)
		waters._add(self)
		_follow_sea(_own_sea())
	elif waters == null:
		return
	elif what == NOTIFICATION_EXIT_WORLD:
		_follow_sea(null)
		waters._remove(self)
		waters = null
	elif what == NOTIFICATION_VISIBILITY_CHANGED:
		waters._index = null
	elif what == NOTIFICATION_TRANSFORM_CHANGED or what == NOTIFICATION_LOCAL_TRANSFORM_CHANGED:
		waters._note_move(self)


func _validate_property(property: Dictionary) -> void:
	var is_exported: bool = bounds_shape == Bounds.AS_EXPORTED
	var is_unused: Dictionary[String, bool] = {
		"bounds_size": bounds_shape != Bounds.BOX, "bounds_polygon": bounds_shape != Bounds.POLYGON,
		"bounds_depth": is_exported, "bounds_fade": is_exported, "hot_reload": _sea != null, "time_scale": _sea != null,
	}
	if is_unused.get(property["name"], false):
		property["usage"] = PROPERTY_USAGE_NO_EDITOR


func _process(delta: float) -> void:
	update_zones()
	if _sea != null:
		return
	pace = 1.0 if _time_was_set and _time_was_moved and time_scale == 0.0 else time_scale
	if not _time_was_set:
		time += delta * time_scale
	_time_was_set = false
	_steps_when_set = Engine.get_physics_frames()
	if hot_reload and data != null and OS.is_debug_build():
		_follow_exports()


func _physics_process(_delta: float) -> void:
	update_zones()
	for id: int in _watched.keys():
		var node: Node3D = instance_from_id(id) as Node3D
		if node == null:
			_watched.erase(id)
		elif node.is_inside_tree() and _watched.has(id) and is_under_water(node.global_position) != _watched[id]:
			_watched[id] = not _watched[id]
			_tell_of(node, _watched[id])


## The preset's bodies and waterfalls that are under this node.
func bodies() -> Array[UndineSea]:
	return _bodies.duplicate()


## The one of those that has this name in Undine, or null.
func find_body(body_name: String) -> UndineSea:
	for one: UndineSea in _bodies:
		if one.body == body_name:
			return one
	return null


## Takes on the [UndineZone] nodes as they are now. The water does so by itself in each frame and each physics step.
func update_zones() -> void:
	if data != null:
		_zone_finder.apply_to(self)


## The clock at the start of this physics step, of which a slow frame has several.
func physics_time() -> float:
	if _sea != null:
		return _sea.physics_time()
	return time + maxi(Engine.get_physics_frames() - _steps_when_set - 1, 0) * get_physics_process_delta_time() * pace


## The names of the preset's states, from "base".
func weather_names() -> PackedStringArray:
	return surface.weather.names if surface.weather != null else PackedStringArray(["base"])


## How much a state counts now, from 0 to 1.
func weather_weight(state: String) -> float:
	surface.settle(time)
	var index: int = weather_names().find(state)
	return 0.0 if index < 0 else 1.0 if surface.weather == null else surface.weather.at(time).weights[index]


## From wherever the sea is, blends to a state and stays there.
func set_weather(state: String, seconds: float = 0.0) -> void:
	if _has_weather():
		surface.weather.set_weather(state, seconds, time)


## Blends back to the forecast.
func follow_forecast(seconds: float = 0.0) -> void:
	if _has_weather():
		surface.weather.follow_forecast(seconds, time)


## Brings the tide to a height above the sea's level, and holds it there.
func set_tide(height: float, seconds: float = 0.0) -> void:
	if _has_weather():
		surface.weather.set_tide(height, seconds, time)


## Blends back to the preset's tide.
func follow_tide(seconds: float = 0.0) -> void:
	if _has_weather():
		surface.weather.follow_tide(seconds, time)


## The height of the sea at rest, with the tide.
func water_level() -> float:
	surface.settle(time)
	return placement().origin.y + surface.level


## From the preset's axes to the world's. This is [method upright_transform], but a preset with a linked level counts
## from where the node was when that level was captured.
func placement() -> Transform3D:
	return upright_transform() * surface.ground.anchor_inverse


## The node's position, and its turn about the vertical.
func upright_transform() -> Transform3D:
	var placed: Transform3D = global_transform if is_inside_tree() else transform
	return Transform3D(Basis(Vector3.UP, atan2(-placed.basis.x.z, placed.basis.x.x)), placed.origin)


## A world point in the preset's axes, as x, y and z. Vectors would round it, after a shift of the world's origin.
func in_preset(place: Vector3, placed: Transform3D = placement()) -> PackedFloat64Array:
	var x: float = place.x - placed.origin.x
	var z: float = place.z - placed.origin.z
	var right: Vector3 = placed.basis.x
	return [x * right.x + z * right.z, place.y - placed.origin.y, z * right.x - x * right.z]


## The height of the surface above or below a point.
func height_at(place: Vector3) -> float:
	return heights_at([place])[0]


## [method height_at] for many points.
func heights_at(places: PackedVector3Array) -> PackedFloat64Array:
	var placed: Transform3D = placement()
	var heights: PackedFloat64Array = PackedFloat64Array()
	for place: Vector3 in places:
		var at: PackedFloat64Array = in_preset(place, placed)
		heights.append(placed.origin.y + surface.height(at[0], at[2], time))
	return heights


## The height, the normal and the velocity of the surface above or below a point.
func sample(place: Vector3) -> UndineSurface.Sample:
	var placed: Transform3D = placement()
	var at: PackedFloat64Array = in_preset(place, placed)
	var found: UndineSurface.Sample = surface.sample(at[0], at[2], time)
	found.height += placed.origin.y
	found.normal = placed.basis * found.normal
	found.velocity = placed.basis * found.velocity
	return found


## [method sample] for many points.
func samples(places: PackedVector3Array) -> Array[UndineSurface.Sample]:
	var found: Array[UndineSurface.Sample] = []
	for place: Vector3 in places:
		found.append(sample(place))
	return found


## The water's velocity at any depth. Above the surface it is that of the surface.
func velocity_at(place: Vector3) -> Vector3:
	var placed: Transform3D = placement()
	var at: PackedFloat64Array = in_preset(place, placed)
	return placed.basis * surface.velocity(at[0], at[1], at[2], time)


## The slow current that the waves make.
func drift_at(place: Vector3) -> Vector3:
	var placed: Transform3D = placement()
	var at: PackedFloat64Array = in_preset(place, placed)
	return placed.basis * surface.drift(at[0], at[2], time)


## The current of rivers, streams, zones and the tide, without the waves' motion.
func current_at(place: Vector3) -> Vector3:
	var placed: Transform3D = placement()
	var at: PackedFloat64Array = in_preset(place, placed)
	return placed.basis * surface.current(at[0], at[2], time)


## The nearest surf, rapids and waterfall of this water and its bodies, and the strength of the open sea and the rain.
## It takes a few milliseconds; [UndineAudio] spreads that over frames.
func sounds_at(listener: Vector3) -> UndineSounds:
	return UndineSounds.new()._listen(self, listener)


## How far a point is below the surface. Negative above it.
func depth_at(place: Vector3) -> float:
	return height_at(place) - place.y


## [method depth_at] for many points.
func depths_at(places: PackedVector3Array) -> PackedFloat64Array:
	var depths: PackedFloat64Array = heights_at(places)
	for i: int in depths.size():
		depths[i] -= places[i].y
	return depths


## The height of the preset's ground above or below a point, or -INF where it has none.
func ground_at(place: Vector3) -> float:
	var at: PackedFloat64Array = in_preset(place)
	return placement().origin.y + surface.ground_height(at[0], at[2])


## [method ground_at] for many points.
func grounds_at(places: PackedVector3Array) -> PackedFloat64Array:
	var heights: PackedFloat64Array = PackedFloat64Array()
	for place: Vector3 in places:
		heights.append(ground_at(place))
	return heights


## Whether a lake or a river may be above or below a point. It costs far less than a query.
func is_near_inland(place: Vector3) -> bool:
	if surface.flow == null:
		return false
	var at: PackedFloat64Array = in_preset(place)
	return surface.is_near_inland(at[0], at[2])


## From the surface down to the preset's ground: 0 on dry land, and INF in the open sea.
func water_depth_at(place: Vector3) -> float:
	return maxf(height_at(place) - ground_at(place), 0.0)


## Whether a point is below the surface, and not under dry land or in an [UndineMask].
func is_under_water(place: Vector3) -> bool:
	if place.y > water_level() + 3.0 * surface.reach() and not surface._is_stirred() and not is_near_inland(place):
		return false
	var level: float = height_at(place)
	return place.y < level and not _is_dry(place, level)


## [method is_under_water] for many points, as 1 or 0.
func are_under_water(places: PackedVector3Array) -> PackedByteArray:
	var answers: PackedByteArray = PackedByteArray()
	for place: Vector3 in places:
		answers.append(int(is_under_water(place)))
	return answers


## The first place where a ray meets the surface, from above or below, or null. It passes through masks and where the
## surface is under dry land. A ray that only clips a crest may pass it too.
func raycast(from: Vector3, direction: Vector3, max_distance: float = 1000.0) -> Hit:
	if not (from.is_finite() and direction.is_finite() and direction.length_squared() > 0.0):
		return null
	var placed: Transform3D = placement()
	var at: PackedFloat64Array = in_preset(from, placed)
	# In 64 bits, since a grazing ray magnifies any rounding of its direction.
	var way: PackedFloat64Array = in_preset(direction, Transform3D(placed.basis, Vector3.ZERO))
	var length: float = sqrt(way[0] * way[0] + way[1] * way[1] + way[2] * way[2])
	var hit: Hit = Hit.new()
	for axis: int in 3:
		way[axis] /= length
	for crossing: int in RayScript.MOST_RAY_CROSSINGS:
		hit.distance = RayScript.find_crossing(
				surface._water_at(time), at[0], at[1], at[2], way[0], way[1], way[2], time, hit.distance, max_distance)
		if is_inf(hit.distance):
			break
		hit.position = from + direction * (hit.distance / length)
		if not _is_dry(hit.position, hit.position.y):
			var x: float = at[0] + way[0] * hit.distance
			hit.normal = placed.basis * surface.sample(x, at[2] + way[2] * hit.distance, time).normal
			return hit
		hit.distance += RayScript.RAY_RESTART
	return null


## [method raycast] for many rays.
func raycasts(origins: PackedVector3Array, directions: PackedVector3Array, max_distance: float = 1000.0) -> Array[Hit]:
	var hits: Array[Hit] = []
	for i: int in mini(origins.size(), directions.size()):
		hits.append(raycast(origins[i], directions[i], max_distance))
	return hits


## Rings that are part of the surface, for the picture and the queries alike. The newest eight are kept.
func add_ripple(place: Vector3, amplitude: float = 0.05, wavelength: float = 0.5) -> void:
	var at: PackedFloat64Array = in_preset(place)
	surface.add_ripple(at[0], at[2], time, amplitude, wavelength)


## Emits [signal body_entered] and [signal body_exited] for the origin of a node, at the cost of a query in each physics
## step. A floating body needs no watching.
func watch(node: Node3D) -> void:
	_watched.get_or_add(node.get_instance_id(), false)


## Undoes [method watch].
func unwatch(node: Node3D) -> void:
	_watched.erase(node.get_instance_id())


## The masks that apply to this water.
func masks() -> Array[UndineMask]:
	var found: Array[UndineMask] = []
	if is_inside_tree():
		for mask: UndineMask in get_tree().get_nodes_in_group(UndineMask.GROUP):
			if mask.applies_to(self):
				found.append(mask)
	return found


## Whether a point is outside the water's bounds or the preset's pool, or in a mask that [param exempt] does not carry.
func is_kept_dry(place: Vector3, exempt: Node = null) -> bool:
	for mask: UndineMask in masks():
		if mask.contains(place) and not (exempt != null and exempt.is_ancestor_of(mask)):
			return true
	var has_pool: bool = not surface.ground.pool.is_empty() and _has_land()
	if not has_pool and surface._cached.water.bounds.kind == UndineSurface.Layout.BoundaryKind.OPEN:
		return false
	var at: PackedFloat64Array = in_preset(place)
	var is_outside_pool: bool = has_pool and surface.ground.is_outside_pool(at[0], at[2])
	return is_outside_pool or not surface.is_within_bounds(at[0], at[1], at[2])


func _put_placement(pose: UndineSurface.VecScript._Pose) -> void:
	Poses.put(pose, placement())


# Drops on each square metre in a second.
func _rain() -> float:
	var steady: PackedFloat64Array = surface.package.doubles("rain")
	return surface.look(time).get(&"simulationRain", steady[0] if steady.size() == 1 else 0.0)


func _tell_of(node: Node3D, has_entered: bool) -> void:
	(body_entered if has_entered else body_exited).emit(node)
	if waters != null:
		(waters.body_entered if has_entered else waters.body_exited).emit(node, self)


func _own_sea() -> UndineSea:
	var above: Node = get_parent() if not body.is_empty() else null
	while above != null:
		var sea: UndineSea = above as UndineSea
		if sea != null and sea.data == data and sea.body.is_empty():
			return sea
		above = above.get_parent()
	return null


func _follow_sea(sea: UndineSea) -> void:
	if sea == _sea:
		return
	var now: float = time
	if _sea != null:
		_sea._bodies.erase(self)
	_sea = sea
	surface._sea_weather = sea.surface.weather if sea != null else null
	surface._followed_orders = -1
	if sea != null:
		sea._bodies.append(self)
	else:
		time = now


func _open_again() -> void:
	surface = null
	if waters != null:
		waters._index = null
		_follow_sea(_own_sea())
	_data_changed()


# In the node's own X and Z. Empty where the bounds are as exported.
func _bounds_corners() -> PackedVector2Array:
	var half: Vector2 = 0.5 * bounds_size
	if bounds_shape == Bounds.BOX:
		return [-half, Vector2(half.x, -half.y), half, Vector2(-half.x, half.y)]
	return bounds_polygon if bounds_shape == Bounds.POLYGON else PackedVector2Array()


func _apply_bounds() -> void:
	var anchor: Transform3D = surface.ground.anchor_inverse.inverse()
	var corners: PackedVector2Array = PackedVector2Array()
	for corner: Vector2 in _bounds_corners():
		var in_own_preset: Vector3 = anchor * Vector3(corner.x, 0.0, corner.y)
		corners.append(Vector2(in_own_preset.x, in_own_preset.z))
	_has_sound_bounds = bounds_shape == Bounds.AS_EXPORTED or surface.set_outline(corners, bounds_depth, bounds_fade)
	if bounds_shape == Bounds.AS_EXPORTED:
		surface.clear_outline()
	elif not _has_sound_bounds and not Engine.is_editor_hint():
		push_error("The water's bounds need 3 to 128 finite corners, a depth from 0, and a fade from 0.001 m.")


func _fit_bounds() -> void:
	if data == null:
		return
	_apply_bounds()
	if waters != null:
		waters._index = null
	update_gizmos()
	update_configuration_warnings()


func _follow_exports() -> void:
	if _watcher == null:
		_watcher = ExportWatcher.new(data.resource_path.get_base_dir())
	var changed: PackedStringArray = _watcher.take_changes()
	if not changed.is_empty():
		_reload_files(changed)
		reloaded.emit()


func _reload_files(changed: PackedStringArray) -> void:
	if changed.has(data.resource_path):
		Reloader.take_export(self)


func _new_body() -> UndineSea:
	return UndineSea.new()


func _has_weather() -> bool:
	if surface.weather == null:
		push_error("This preset has no states and no tide. Give it some in Undine, and export it again.")
	return surface.weather != null


func _is_dry(place: Vector3, level: float) -> bool:
	return (_has_land() and ground_at(place) > level) or is_kept_dry(place)


# With the game's own terrain in its place, the preset's ground says nothing about what is dry.
func _has_land() -> bool:
	return true


func _data_changed() -> void:
	pass
