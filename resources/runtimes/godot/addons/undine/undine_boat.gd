@tool
class_name UndineBoat
extends RigidBody3D
## A boat with thrust, a rudder and a keel, which planes at speed. Its bow is toward -Z.
##
## From its hull mesh it sets up its own mass, [UndineBuoyancy], [UndineMask] and [UndineWake], and a collider if it has
## none. Steer it by setting [member throttle] and [member helm].

const BoatScript := preload("internal/generated/boat.gd")
const HullScript := preload("internal/generated/hull.gd")

## Every boat is in this group.
const GROUP: StringName = &"undine_boats"
const _MASK_SCALE: Vector3 = Vector3(BoatScript.MASK_SCALE_ACROSS, 1.0, BoatScript.MASK_SCALE_ALONG)

## The outside of the hull, in the boat's axes. If empty, it is the mesh of the first [MeshInstance3D] below the boat.
@export var hull_mesh: Mesh:
	set(value):
		hull_mesh = value
		_is_stale = true
		update_configuration_warnings()
## The share of the hull's volume that is under water at rest. It sets the mass.
@export_range(0.03, 0.95) var displacement: float = 0.3:
	set(value):
		displacement = value
		_is_stale = true
## Through the water.
@export_range(0.1, 40.0, 0.1, "or_greater", "suffix:m/s") var top_speed: float = 7.0
## From rest, at full throttle.
@export_range(0.0, 20.0, 0.1, "or_greater", "suffix:m/s²") var acceleration: float = 2.5
## At full helm, in lengths of its waterline.
@export_range(0.3, 10.0, 0.1, "or_greater") var turning_radius: float = 1.6
## How well it resists sliding sideways.
@export_range(0.0, 4.0) var keel: float = 1.0
## How far speed lifts it out of the water. A displacement hull has 0.
@export_range(0.0, 1.0) var planing: float = 1.0

## From -1 astern to 1 ahead.
var throttle: float = 0.0
## From -1 to starboard to 1 to port.
var helm: float = 0.0
## Ahead, through the water, in m/s.
var speed: float:
	get:
		return _drive.speed
## From 0 while it displaces water to 1 while it planes.
var planed: float:
	get:
		return _drive.planed
## The three parts that it has set up. They can be changed.
var buoyancy: UndineBuoyancy = UndineBuoyancy.new()
var mask: UndineMask = UndineMask.new()
var wake: UndineWake = UndineWake.new()

var _drive: BoatScript._BoatDrive = BoatScript._BoatDrive.new()
var _collider: CollisionShape3D = CollisionShape3D.new()
var _is_stale: bool = true


func _init() -> void:
	add_to_group(GROUP)
	buoyancy.hull_from = UndineBuoyancy.HullFrom.MESH
	buoyancy.use_body_mass = true
	buoyancy.drag_along = 0.0 # the drive has its own resistance
	buoyancy._pushed.connect(_push)
	mask.visible = false
	for part: Node in [_collider, buoyancy, mask, wake]:
		add_child(part, false, Node.INTERNAL_MODE_BACK)


# A notification reaches this class even where a script that extends it has its own _ready and _physics_process.
func _notification(what: int) -> void:
	if what == NOTIFICATION_READY:
		set_physics_process(true)
	if _is_stale and (what == NOTIFICATION_READY or what == NOTIFICATION_PHYSICS_PROCESS):
		rebuild()


func _get_configuration_warnings() -> PackedStringArray:
	if _hull_faces().is_empty():
		return ["The boat has no hull. Set Hull Mesh, or give it a MeshInstance3D."]
	return []


## Sets the boat up again from its hull. Setting [member hull_mesh] or [member displacement] does so by itself.
func rebuild() -> void:
	_is_stale = false
	var faces: PackedVector3Array = _hull_faces()
	if faces.is_empty() or Engine.is_editor_hint():
		return
	var skin: ArrayMesh = _mesh_of(faces)
	buoyancy.hull_mesh = skin
	if buoyancy.hull_volume() == 0.0:
		push_error("The hull of the boat %s is flat, and displaces no water." % name)
		return
	var hull: HullScript._Hull = HullScript._Hull.new()
	hull.cells = buoyancy._hull.cells
	hull.cell_count = hull.cells.size()
	var trim: BoatScript._BoatTrim = _drive.trim
	trim.share = clampf(displacement, 0.03, 0.95)
	BoatScript.trim_boat(trim, hull)
	mass = UndineBuoyancy.WATER_DENSITY * trim.share * buoyancy.hull_volume()
	center_of_mass_mode = RigidBody3D.CENTER_OF_MASS_MODE_CUSTOM
	center_of_mass = trim.mass_center
	linear_damp_mode = RigidBody3D.DAMP_MODE_REPLACE
	wake.position = trim.middle
	wake.length = trim.length
	wake.beam = trim.beam
	var middle: Vector3 = skin.get_aabb().get_center()
	mask.mesh = skin
	mask.transform = Transform3D(Basis.from_scale(_MASK_SCALE), middle - middle * _MASK_SCALE)
	mask.visible = true
	var has_own_collider: bool = get_children().any(func(child: Node) -> bool: return child is CollisionShape3D)
	_collider.shape = null if has_own_collider else skin.create_convex_shape()


static func _mesh_of(faces: PackedVector3Array) -> ArrayMesh:
	var arrays: Array = []
	arrays.resize(Mesh.ARRAY_MAX)
	arrays[Mesh.ARRAY_VERTEX] = faces
	var mesh: ArrayMesh = ArrayMesh.new()
	mesh.add_surface_from_arrays(Mesh.PRIMITIVE_TRIANGLES, arrays)
	return mesh


func _hull_faces() -> PackedVector3Array:
	if hull_mesh != null:
		return hull_mesh.get_faces()
	for model: MeshInstance3D in find_children("*", "MeshInstance3D", true, false) if is_inside_tree() else []:
		if model.mesh != null and not mask.is_ancestor_of(model):
			return global_transform.affine_inverse() * model.global_transform * model.mesh.get_faces()
	return PackedVector3Array()


func _push(floater: HullScript._Floater, state: PhysicsDirectBodyState3D, delta: float) -> void:
	var settings: BoatScript._BoatSettings = _drive.settings
	settings.top_speed = top_speed
	settings.acceleration = acceleration
	settings.turning_radius = turning_radius
	settings.keel = keel
	settings.planing = planing
	_drive.throttle = throttle
	_drive.helm = helm
	BoatScript.drive_boat(_drive, floater, delta)
	state.apply_central_force(_drive.acceleration * mass)
	var own_twist: Vector3 = _drive.twist * state.principal_inertia_axes
	state.apply_torque(state.principal_inertia_axes * (own_twist / state.inverse_inertia.maxf(1e-12)))
