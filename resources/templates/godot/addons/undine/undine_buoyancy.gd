class_name UndineBuoyancy
extends Node
## Floats its parent RigidBody3D as a box, by forces at four points.

## The first one in the scene, if empty.
@export var water: UndineWater
@export var size: Vector3 = Vector3.ONE
## Against the water's: at 0.5 the body floats half under, whatever its mass.
@export_range(0.05, 4.0) var density: float = 0.5
@export_range(0.0, 10.0) var drag: float = 3.0


func _physics_process(_delta: float) -> void:
	var body: RigidBody3D = get_parent() as RigidBody3D
	if not is_instance_valid(water):
		water = get_tree().get_first_node_in_group(UndineWater.GROUP) as UndineWater
	if body == null or water == null:
		return
	body.can_sleep = false
	for corner: Vector3 in [Vector3(-1, 0, -1), Vector3(1, 0, -1), Vector3(-1, 0, 1), Vector3(1, 0, 1)]:
		var arm: Vector3 = body.global_basis * (corner * size * 0.35)
		var place: Vector3 = body.global_position + arm
		var here: UndineSurface.Sample = water.sample(place)
		var under: float = clampf((here.height - place.y) / size.y + 0.5, 0.0, 1.0)
		var flow: Vector3 = here.velocity - body.linear_velocity - body.angular_velocity.cross(arm)
		body.apply_force((flow * drag - body.get_gravity()) * (under * body.mass / (4.0 * density)), arm)
