extends RefCounted
# Keeps track of what may move through the surface, as rounded boxes.

const FieldScript := preload("generated/ripple_field.gd")
const Poses := preload("poses.gd")
const VecScript := preload("generated/vec.gd")

# Each costs a query, so the rest go on with their last answer.
const SAMPLES_A_FRAME: int = 1


class Part:
	var node: Node3D
	var center: Vector3
	var half: Vector3
	var radius: float
	var before: Transform3D
	var has_before: bool = false


# A physics body with its colliders, or with the parts that the game has named; or one such part alone.
class Mover:
	var node: Node3D
	var parts: Array[Part] = []
	var has_named_parts: bool = false
	var sample: UndineSurface.Sample
	var sampled_at: float = -INF


var _movers: Dictionary[int, Mover] = {}
var _shape: FieldScript._RippleShape = FieldScript._RippleShape.new()


func _init(tree: SceneTree) -> void:
	for node: Node in tree.root.find_children("*", "PhysicsBody3D", true, false):
		_note(node)
	tree.node_added.connect(_note)


# `node` is a MeshInstance3D or a CollisionShape3D. A body that carries it then counts by such parts alone.
func watch(node: Node3D) -> void:
	var carrier: Node = node
	while carrier != null and not _is_moving_body(carrier):
		carrier = carrier.get_parent()
	var mover: Mover = _mover_of(node if carrier == null else carrier as Node3D)
	if not mover.has_named_parts:
		mover.parts.clear()
	mover.has_named_parts = true
	mover.parts.append(_part_of(node))


# Adds those near `focus` to the field's rows, the nearest first. `at_focus` is the water there.
func put(field: FieldScript._RippleField, rows: PackedFloat32Array, placed: VecScript._Pose, water: UndineSea,
		focus: Vector3, at_focus: UndineSurface.Sample) -> void:
	var near: Array[Mover] = _near(water, Vector3(focus.x, at_focus.height, focus.z), 0.6 * field.size)
	near.sort_custom(func(a: Mover, b: Mover) -> bool: return a.sampled_at < b.sampled_at)
	for mover: Mover in near.slice(0, SAMPLES_A_FRAME):
		mover.sample = water.sample(mover.node.global_position)
		mover.sampled_at = water.time
	near.sort_custom(func(a: Mover, b: Mover) -> bool: return _gap(a, focus) < _gap(b, focus))
	for mover: Mover in near:
		var since: float = water.time - mover.sampled_at
		var sample: UndineSurface.Sample = mover.sample if absf(since) < 0.5 else at_focus
		_shape.level = sample.height + (sample.velocity.y * since if sample == mover.sample else 0.0)
		_shape.flow = sample.velocity * water.pace
		for part: Part in mover.parts:
			if is_instance_valid(part.node) and part.node.is_inside_tree() and _take(part):
				FieldScript.put_ripple_shape(field, rows, placed, _shape)


static func _gap(mover: Mover, focus: Vector3) -> float:
	return mover.node.global_position.distance_squared_to(focus)


static func _is_moving_body(node: Node) -> bool:
	return node is RigidBody3D or node is CharacterBody3D or node is AnimatableBody3D or node is PhysicalBone3D


static func _part_of(node: Node3D) -> Part:
	var part: Part = Part.new()
	var form: Resource = node.get("shape" if node is CollisionShape3D else "mesh")
	var mesh: Mesh = (form as Shape3D).get_debug_mesh() if form is Shape3D else form as Mesh
	var box: AABB = AABB() if mesh == null else mesh.get_aabb()
	var is_square: bool = form is BoxShape3D or form is BoxMesh
	part.node = node
	part.center = box.get_center()
	part.half = 0.5 * box.size * node.global_basis.get_scale().abs()
	part.radius = 0.0 if is_square else part.half[part.half.min_axis_index()]
	part.half -= Vector3.ONE * part.radius
	return part


func _note(node: Node) -> void:
	if _is_moving_body(node):
		_mover_of(node as Node3D)


func _mover_of(node: Node3D) -> Mover:
	var id: int = node.get_instance_id()
	if not _movers.has(id):
		_movers[id] = Mover.new()
		_movers[id].node = node
	return _movers[id]


func _near(water: UndineSea, middle: Vector3, reach: float) -> Array[Mover]:
	var near: Array[Mover] = []
	for id: int in _movers.keys():
		var mover: Mover = _movers[id]
		if not is_instance_valid(mover.node):
			_movers.erase(id)
			continue
		var is_there: bool = mover.node.is_inside_tree() and mover.node.get_world_3d() == water.get_world_3d()
		var is_near: bool = is_there and _gap(mover, middle) <= reach * reach
		if not is_near or water.is_kept_dry(mover.node.global_position, mover.node):
			for part: Part in mover.parts:
				part.has_before = false
			continue
		if mover.parts.is_empty():
			for child: Node in mover.node.get_children(true):
				if child is CollisionShape3D and (child as CollisionShape3D).shape != null:
					mover.parts.append(_part_of(child as Node3D))
		near.append(mover)
	return near


# Fills the shape. False until it is known where the part was.
func _take(part: Part) -> bool:
	var now: Transform3D = part.node.get_global_transform_interpolated().translated_local(part.center).orthonormalized()
	var is_known: bool = part.has_before
	Poses.put(_shape.pose, now)
	Poses.put(_shape.before, part.before)
	_shape.half = part.half
	_shape.radius = part.radius
	part.before = now
	part.has_before = true
	return is_known
