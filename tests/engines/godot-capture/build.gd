extends SceneTree
# Saves the level of CaptureTest as level.tscn. Each thing is a cube of 2 m on a floor, with its top at y = 3.

var level = Node3D.new()
var cube = BoxMesh.new()


func add(node, title, x, z = 0.0, parent = level):
	node.name = title
	node.position = Vector3(x, 2.0 if parent == level else 0.0, z)
	if node is MeshInstance3D and node.mesh == null:
		node.mesh = cube
	parent.add_child(node)
	node.owner = level
	return node


func glass():
	var material = StandardMaterial3D.new()
	material.transparency = BaseMaterial3D.TRANSPARENCY_ALPHA
	return material


func shaded(body):
	var material = ShaderMaterial.new()
	material.shader = Shader.new()
	material.shader.code = "shader_type spatial;\nuniform vec3 tint : source_color;\nvoid fragment() { ALBEDO = tint; %s }" % body
	material.set_shader_parameter("tint", Color.RED)
	return material


func add_shared_things():
	var ground = add(MeshInstance3D.new(), "Floor", 30.0)
	ground.scale = Vector3(20.0, 1.0, 20.0)
	ground.position.y = 0.0
	var painted = StandardMaterial3D.new()
	var image = Image.create_empty(2048, 4, false, Image.FORMAT_RGB8)
	painted.albedo_texture = ImageTexture.create_from_image(image)
	ground.material_override = painted
	var turned = add(Node3D.new(), "Rocks", 14.0, 10.0)
	turned.rotation.y = PI / 2.0
	add(MeshInstance3D.new(), "Rock", 10.0, 0.0, turned)
	var many = add(MultiMeshInstance3D.new(), "Piles", 18.0)
	many.multimesh = MultiMesh.new()
	many.multimesh.transform_format = MultiMesh.TRANSFORM_3D
	many.multimesh.mesh = cube
	many.multimesh.instance_count = 2
	many.multimesh.buffer = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 6]
	add(MeshInstance3D.new(), "Hidden", 22.0).visible = false
	add(MeshInstance3D.new(), "Glass", 26.0).material_override = glass()
	add(MeshInstance3D.new(), "Ignored", 30.0).add_to_group("undine_ignore", true)
	var wanted = add(MeshInstance3D.new(), "Included", 34.0)
	wanted.material_override = glass()
	wanted.add_to_group("undine_include", true)
	add(DirectionalLight3D.new(), "Sun", 0.0).rotation.x = -PI / 2.0
	add(Camera3D.new(), "Camera", 5.0)
	add(load("res://addons/undine/presets/bay_water/water.tscn").instantiate(), "Water", 7.0)


func add_godots_own_things():
	add(MeshInstance3D.new(), "Mesh", 0.0, 0.0, add(RigidBody3D.new(), "Crate", 14.0, -10.0))
	var wall = add(CSGBox3D.new(), "Wall", 18.0, -10.0)
	wall.size = Vector3(2.0, 2.0, 10.0)
	var gate = add(CSGBox3D.new(), "Gate", 0.0, 3.0, wall)
	gate.size = Vector3(3.0, 3.0, 2.0)
	gate.operation = CSGShape3D.OPERATION_SUBTRACTION
	var tiles = add(GridMap.new(), "Tiles", 21.0, -11.0)
	tiles.cell_center_y = false
	tiles.mesh_library = MeshLibrary.new()
	tiles.mesh_library.create_item(0)
	tiles.mesh_library.set_item_mesh(0, cube)
	tiles.set_cell_item(Vector3i.ZERO, 0)
	var hill = add(CollisionShape3D.new(), "Shape", 0.0, 0.0, add(StaticBody3D.new(), "Hill", 26.0, -10.0))
	hill.shape = HeightMapShape3D.new()
	hill.shape.map_width = 3
	hill.shape.map_depth = 2
	hill.shape.map_data = PackedFloat32Array([0, 1, 2, 0, 1, 2])
	add(MeshInstance3D.new(), "Waterfall", 30.0, -10.0).material_override = shaded("ALPHA = 0.5;")
	add(MeshInstance3D.new(), "Bush", 34.0, -10.0).material_override = shaded("ALPHA = 1.0; ALPHA_SCISSOR_THRESHOLD = 0.5;")
	add(Node3D.new(), "Terrain", 0.0).set_script(load("res://stage/terrain_3d.gd"))


func save_grass():
	var ramp = GradientTexture1D.new()
	ramp.gradient = Gradient.new()
	ramp.gradient.colors = PackedColorArray([Color(0, 0.25, 0), Color(0, 0.75, 0)])
	var grass = MeshInstance3D.new()
	grass.mesh = cube
	grass.material_override = ShaderMaterial.new()
	grass.material_override.shader = Shader.new()
	grass.material_override.shader.code = "shader_type spatial;\nuniform sampler2D ramp : source_color;"
	grass.material_override.set_shader_parameter("ramp", ramp)
	var packed = PackedScene.new()
	packed.pack(grass)
	ResourceSaver.save(packed, "res://grass.tscn")
	grass.free()


func _initialize():
	cube.size = Vector3.ONE * 2.0
	save_grass()
	level.name = "Level"
	add_shared_things()
	add_godots_own_things()
	level.set_script(load("res://stage/game.gd"))
	var packed = PackedScene.new()
	packed.pack(level)
	ResourceSaver.save(packed, "res://level.tscn")
	level.free()
	quit()
