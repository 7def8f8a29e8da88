@tool
@static_unload
class_name UndineBuoyancy
extends Node
## Floats its parent [RigidBody3D], by the same law as Undine's editor.
##
## The body is lifted by the weight of the water that it displaces, and dragged toward the water's own motion. Lift acts
## where the hull is wet, so a boat with a low [member RigidBody3D.center_of_mass] rights itself.

## The hull has touched the water.
signal entered_water
## It is wholly clear of it again.
signal exited_water

## What gives the hull its shape.
enum HullFrom {
	AUTOMATIC, ## [member hull_mesh] if there is one, then [member size] if it was changed, then the collision shapes.
	SIZE, ## A box of [member size].
	COLLISION_SHAPES, ## The body's own. Where they overlap, the volume counts twice.
	MESH, ## [member hull_mesh].
}

const Hull := preload("internal/hull.gd")
const Probe := preload("internal/probe.gd")

## In kg/m³.
const WATER_DENSITY: float = 1000.0
## The [member drag] that is the editor's 1.
const USUAL_DRAG: float = 3.0
## A body that is lighter than this against the water floats as if it were not, or it would skip about.
const LEAST_DENSITY: float = 0.03

# Bodies of one shape share their hull, by a hash of what it was measured from.
static var _measured: Dictionary[int, Hull] = {}

## The first one in the scene, if empty.
@export var water: UndineSea

@export_group("Hull")
## Call [method rebuild_hull] after changing the collision shapes of a body that is afloat.
@export var hull_from: HullFrom = HullFrom.AUTOMATIC:
	set(value):
		hull_from = value
		rebuild_hull()
## A box about the body's origin.
@export_custom(PROPERTY_HINT_NONE, "suffix:m") var size: Vector3 = Vector3.ONE:
	set(value):
		size = value
		rebuild_hull()
## The outside of the hull, in the body's axes: a closed mesh, or a single skin that is open at the top.
@export var hull_mesh: Mesh:
	set(value):
		hull_mesh = value
		rebuild_hull()

@export_group("Weight")
## The body's own [member RigidBody3D.mass] sets its draft, in place of [member density].
@export var use_body_mass: bool = false
## Against the water's: at 0.5 the body floats half under, whatever its mass.
@export_range(0.05, 4.0) var density: float = 0.5

@export_group("Drag")
## How much the water resists all motion.
@export_range(0.0, 10.0) var drag: float = USUAL_DRAG
## Scales it for motion along the body's Z. A boat has about 0.05.
@export_range(0.0, 4.0, 0.01, "or_greater") var drag_along: float = 1.0
## Scales it for motion along the body's X. A keel makes it 2 or more.
@export_range(0.0, 4.0, 0.01, "or_greater") var drag_across: float = 1.0

@export_group("Cost")
## A body far from the camera asks for the water less often. Turn this off where machines must agree.
@export var thrifty_when_far: bool = true

## The share of the hull's volume that is under water.
var submerged: float = 0.0
## Between [signal entered_water] and [signal exited_water].
var in_water: bool = false

var _hull: Hull
var _probe: Probe
var _probed: UndineSurface
var _has_stepped: bool = false
var _steps_left: int = 0
# The water as of the last asking, in the world: a point of its plane, that plane's slope and rise, and its motion.
var _asked_at: float
var _point: Vector3
var _slope: Vector3
var _rising: float
var _current: Vector3
var _acceleration: Vector3
var _placed: Vector3


func _get_configuration_warnings() -> PackedStringArray:
	if not get_parent() is RigidBody3D:
		return ["UndineBuoyancy floats its parent, which must be a RigidBody3D."]
	if hull_volume() == 0.0:
		return ["The hull has no volume. Give the body a collision shape, or set Size or Hull Mesh."]
	var capacity: float = WATER_DENSITY * hull_volume()
	var load_share: float = (get_parent() as RigidBody3D).mass / capacity
	if use_body_mass and load_share < LEAST_DENSITY:
		return ["The body is far too light for its hull, which carries %.1f kg. Raise its Mass." % capacity]
	if use_body_mass and load_share > 1.0:
		return ["The body will sink: its hull carries %.1f kg at most." % capacity]
	return []


func _physics_process(delta: float) -> void:
	var body: RigidBody3D = get_parent() as RigidBody3D
	if body == null or Engine.is_editor_hint():
		return
	if not is_instance_valid(water):
		water = UndineSea.find_for(body)
	if water == null or not water.is_inside_tree() or hull_volume() == 0.0:
		return
	var state: PhysicsDirectBodyState3D = PhysicsServer3D.body_get_direct_state(body.get_rid())
	if state == null:
		return
	var middle: Vector3 = state.transform * _hull.bounds.get_center()
	var since: float = water.physics_time() - _asked_at
	_steps_left -= 1
	# A jump of the body, the water or the clock makes the last answer useless.
	var strayed: float = Vector2(middle.x - _point.x, middle.z - _point.z).length_squared()
	if _steps_left <= 0 or absf(since) > 0.25 or strayed > 0.25 or water.global_position != _placed:
		_ask(body, middle, delta)
		since = 0.0
	_push(body, state, _point + Vector3.UP * (since * (_rising + 0.5 * since * _acceleration.y)), delta)
	if in_water != (submerged > (0.0 if in_water else 0.01)):
		in_water = not in_water
		(entered_water if in_water else exited_water).emit()
		(water.body_entered if in_water else water.body_exited).emit(body)


## The water that the whole hull displaces, in m³.
func hull_volume() -> float:
	if _hull == null:
		_hull = _built_hull()
	return _hull.volume


## Measures the hull again before the next step.
func rebuild_hull() -> void:
	_hull = null
	_probed = null
	_steps_left = 0
	update_configuration_warnings()


func _built_hull() -> Hull:
	var automatic: bool = hull_from == HullFrom.AUTOMATIC
	var body: CollisionObject3D = get_parent() as CollisionObject3D
	var faces: PackedVector3Array = PackedVector3Array()
	var shapes: Array[Shape3D] = []
	var places: Array[Transform3D] = []
	if hull_mesh != null and (automatic or hull_from == HullFrom.MESH):
		faces = hull_mesh.get_faces()
	elif body != null and (hull_from == HullFrom.COLLISION_SHAPES or (automatic and size == Vector3.ONE)):
		for holder: int in body.get_shape_owners():
			for i: int in 0 if body.is_shape_owner_disabled(holder) else body.shape_owner_get_shape_count(holder):
				shapes.append(body.shape_owner_get_shape(holder, i))
				places.append(body.shape_owner_get_transform(holder))
	var measures: Array = shapes.map(func(shape: Shape3D) -> Array: return [shape.get_class(), PhysicsServer3D.shape_get_data(shape.get_rid())])
	var key: int = hash([hull_from, size, faces, measures, places])
	if _measured.has(key):
		return _measured[key]
	if _measured.size() == 64:
		_measured.clear()
	var hull: Hull = Hull.new()
	_measured[key] = hull
	hull.add_faces(faces)
	for i: int in shapes.size():
		hull.add_shape(shapes[i], places[i])
	if hull.volume == 0.0 and (automatic or hull_from == HullFrom.SIZE):
		hull.add_box(size)
	return hull


func _ask(body: RigidBody3D, middle: Vector3, delta: float) -> void:
	var width: float = sqrt(_hull.bounds.size.x * _hull.bounds.size.z)
	var is_first: bool = _probed != water.surface
	if is_first:
		_probed = water.surface
		_probe = Probe.new(_probed, width / 2.0)
		body.can_sleep = false
	var placed: Transform3D = water.placement()
	var at: PackedFloat64Array = water.in_preset(middle, placed)
	_placed = placed.origin
	_asked_at = water.physics_time()
	_probe.measure(at[0], at[2], _asked_at)
	_point = Vector3(middle.x, -1e9 if water.is_kept_dry(middle, body) else placed.origin.y + _probe.height, middle.z)
	_slope = placed.basis * _probe.slope
	_rising = _probe.velocity.y - _probe.slope.dot(_probe.velocity)
	_current = placed.basis * (_probe.velocity + _probe.drift) * water.pace
	_acceleration = placed.basis * _probe.acceleration * (water.pace * water.pace)

	var camera: Camera3D = body.get_viewport().get_camera_3d() if thrifty_when_far else null
	var widths_away: float = camera.global_position.distance_to(middle) / width if camera != null else 0.0
	_steps_left = maxi(roundi(clampf(widths_away / 600.0, 0.05, 0.15) / delta), 1)
	if is_first:
		_steps_left = 1 + body.get_index() % _steps_left # so that bodies made together take turns


# The law is stated in docs/touch.md in Undine. `point` lies in the water's plane.
func _push(body: RigidBody3D, state: PhysicsDirectBodyState3D, point: Vector3, delta: float) -> void:
	var axes: Basis = state.transform.basis
	var gravity: Vector3 = state.total_gravity
	if gravity == Vector3.ZERO and not _has_stepped:
		gravity = Vector3.DOWN * 9.8 * body.gravity_scale # the engine knows it only after a body's first step
	_has_stepped = true
	var mass_center: Vector3 = state.transform.origin + state.center_of_mass
	var arms: PackedVector3Array = Transform3D(axes, -state.center_of_mass) * _hull.centers
	var upright: Vector3 = Vector3(axes.x.y, axes.y.y, axes.z.y).abs()
	var downward: Vector3 = _slope + Vector3.DOWN
	var depth: float = downward.dot(mass_center - point)
	var flow_at_center: Vector3 = _current - state.linear_velocity
	var spin: Vector3 = state.angular_velocity

	# Forces are for each m³ of wet hull and each kg/m³ of water. No drag may stop the body in less than two steps.
	var body_density: float = maxf(body.mass / (WATER_DENSITY * _hull.volume), LEAST_DENSITY) if use_body_mass else density
	var side: float = pow(_hull.volume, 1.0 / 3.0)
	var scales: Vector3 = Vector3(drag_across, 1.0, drag_along) * (drag / USUAL_DRAG)
	var slow_drag: Vector3 = scales * Vector3(0.25, 0.8, 0.25) * sqrt(gravity.length() / side)
	var quick_drag: Vector3 = scales * (0.5 / side)
	var most_drag: float = 0.5 * body_density / delta
	var heading: Basis = Basis(Vector3.UP, atan2(axes.z.x, axes.z.z))
	var lift: Vector3 = _acceleration - gravity
	lift.y = maxf(lift.y, -0.2 * gravity.y)

	var wet: float = 0.0
	var force: Vector3 = Vector3.ZERO
	var torque: Vector3 = Vector3.ZERO
	var half_sizes: PackedVector3Array = _hull.half_sizes
	var volumes: PackedFloat32Array = _hull.volumes
	for i: int in arms.size():
		var arm: Vector3 = arms[i]
		var half: float = upright.dot(half_sizes[i])
		var under: float = 0.5 + 0.5 * (depth + downward.dot(arm)) / half
		if under <= 0.0:
			continue
		var volume: float = volumes[i]
		if under < 1.0:
			arm.y -= half * (1.0 - under)
			volume *= under
		var flow: Vector3 = (flow_at_center - spin.cross(arm)) * heading
		var push: Vector3 = (lift + heading * (flow * (slow_drag + quick_drag * flow.length()).minf(most_drag))) * volume
		wet += volume
		force += push
		torque += arm.cross(push)
	submerged = wet / _hull.volume
	if wet == 0.0:
		return

	# Half of the displaced water moves with the body. The engine knows only the body's mass, so the forces are scaled.
	var own: float = body_density * _hull.volume
	var per_force: float = body.mass / (own + 0.5 * wet)
	state.apply_central_force((force + gravity * own + _acceleration * (0.5 * wet)) * per_force - gravity * body.mass)
	state.apply_torque(torque * per_force)
