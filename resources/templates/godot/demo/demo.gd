extends Node3D
## Lights the water with its own sky and floats a crate on it. A click adds a ripple.

@export var toward_sun: Vector3 = Vector3.UP
@export var crate_position: Vector3
@export var crate_size: float = 1.0

var crate: RigidBody3D = RigidBody3D.new()

@onready var water: UndineWater = $Water


func _ready() -> void:
	var environment: Environment = Environment.new()
	environment.background_mode = Environment.BG_SKY
	environment.sky = Sky.new()
	environment.sky.sky_material = water.sky_material
	($Camera as Camera3D).environment = environment
	var sun: DirectionalLight3D = DirectionalLight3D.new()
	sun.basis = Basis.looking_at(-toward_sun, Vector3(0.01, 1.0, 0.0))
	add_child(sun)

	var buoyancy: UndineBuoyancy = UndineBuoyancy.new()
	buoyancy.water = water
	buoyancy.size = Vector3(1.0, 0.6, 1.0) * crate_size
	var wood: StandardMaterial3D = StandardMaterial3D.new()
	wood.albedo_color = Color(0.71, 0.46, 0.23)
	var box: BoxMesh = BoxMesh.new()
	box.size = buoyancy.size
	box.material = wood
	var model: MeshInstance3D = MeshInstance3D.new()
	model.mesh = box
	var collider: CollisionShape3D = CollisionShape3D.new()
	collider.shape = box.create_convex_shape()
	for child: Node in [buoyancy, model, collider]:
		crate.add_child(child)
	crate.position = crate_position
	add_child(crate)


func _unhandled_input(event: InputEvent) -> void:
	if event is InputEventMouseButton and event.is_pressed():
		water.add_ripple(crate.position, crate_size / 8.0, crate_size)
