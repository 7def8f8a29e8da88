@tool
extends RefCounted
## Makes the level's things from boxes.


static func paint(color: Color, roughness: float = 0.8) -> StandardMaterial3D:
	var material: StandardMaterial3D = StandardMaterial3D.new()
	material.albedo_color = color
	material.roughness = roughness
	return material


static func add_model(parent: Node3D, mesh: Mesh, material: Material, at: Vector3 = Vector3.ZERO) -> MeshInstance3D:
	var model: MeshInstance3D = MeshInstance3D.new()
	model.mesh = mesh
	model.material_override = material
	model.position = at
	parent.add_child(model)
	return model


static func add_box(parent: Node3D, size: Vector3, material: Material, at: Vector3 = Vector3.ZERO) -> MeshInstance3D:
	var box: BoxMesh = BoxMesh.new()
	box.size = size
	return add_model(parent, box, material, at)


static func add_collider(body: CollisionObject3D, size: Vector3, at: Vector3 = Vector3.ZERO) -> void:
	var box: BoxShape3D = BoxShape3D.new()
	box.size = size
	var collider: CollisionShape3D = CollisionShape3D.new()
	collider.shape = box
	collider.position = at
	body.add_child(collider)


## It floats by its collision shape, with no more than an UndineBuoyancy for a child.
static func crate(width: float) -> RigidBody3D:
	var body: RigidBody3D = RigidBody3D.new()
	var size: Vector3 = Vector3(1.0, 0.6, 1.0) * width
	body.mass = 300.0 * pow(width, 3.0)
	add_collider(body, size)
	body.add_child(UndineBuoyancy.new())
	add_box(body, size * 0.96, paint(Color(0.66, 0.47, 0.27)))
	var batten: StandardMaterial3D = paint(Color(0.42, 0.28, 0.16))
	for side: float in [-0.43, 0.43]:
		add_box(body, size * Vector3(0.14, 1.0, 1.0), batten, Vector3.RIGHT * side * width)
		add_box(body, size * Vector3(0.8, 0.99, 0.13), batten, Vector3.BACK * side * width)
	return body
