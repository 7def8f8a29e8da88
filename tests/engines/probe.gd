extends Node
## Prints the demo's picture at 12 s, how its crate floats, and the answers to cases.txt; see tests/support/Parity.h.

const PROBE: String = """shader_type canvas_item;
#include "res://addons/undine/presets/%s/look.gdshaderinc"
uniform vec2 first;
uniform vec2 stride;
void fragment() {
	uint code = uint((undineMotionAbove(first + floor(FRAGCOORD.x) * stride).offset.y + 32.0) * 262144.0);
	COLOR = vec4(vec3(uvec3(code >> 16u, (code >> 8u) & 255u, code & 255u)) / 255.0, 1.0);
}"""


func _ready() -> void:
	await get_tree().process_frame
	var demo: Node = get_tree().current_scene
	var water: UndineWater = demo.get("water")
	var crate: RigidBody3D = demo.get("crate")
	water.time = 12.0
	water.time_scale = 0.0
	get_viewport().disable_3d = true
	crate.position.y = water.height_at(crate.position) + 1.0
	for step: int in 180:
		await get_tree().physics_frame
	print("afloat ", (crate.position.y - water.height_at(crate.position)) / demo.get("crate_size"))
	get_viewport().disable_3d = false
	await get_tree().process_frame
	await RenderingServer.frame_post_draw
	print("picture ", Marshalls.raw_to_base64(get_viewport().get_texture().get_image().save_png_to_buffer()))
	get_viewport().disable_3d = true
	if FileAccess.file_exists("res://cases.txt"):
		await _play_a_game(water)
		await _answer_cases()
	print("DONE")


## Prints numbers that should each be 0.
func _play_a_game(water: UndineWater) -> void:
	var twin: UndineWater = (load(water.scene_file_path) as PackedScene).instantiate()
	twin.position = Vector3(700, 50, -300)
	twin.time = water.time
	add_child(twin)
	print("zero ", twin.height_at(Vector3(710, 0, -296)) - 50.0 - water.height_at(Vector3(10, 0, 4)))
	print("zero ", int(twin.water_material == water.water_material))
	twin.set_look("groundSand", Color.RED)
	print("zero ", (twin.land_material.get_shader_parameter("groundSand") as Vector3).distance_to(Vector3.RIGHT))
	await get_tree().process_frame
	twin.time = 100.0
	await RenderingServer.frame_post_draw
	print("zero ", twin.time - 100.0)
	twin.free()
	await get_tree().physics_frame
	var down: PhysicsRayQueryParameters3D = PhysicsRayQueryParameters3D.create(Vector3(0, 99, -110), Vector3(0, -99, -110))
	print("land ", (water.get_world_3d().direct_space_state.intersect_ray(down)["position"] as Vector3).y)


func _answer_cases() -> void:
	var screen: SubViewport = SubViewport.new()
	screen.size = Vector2i(16, 2)
	screen.render_target_update_mode = SubViewport.UPDATE_ALWAYS
	var quad: ColorRect = ColorRect.new()
	quad.size = screen.size
	screen.add_child(quad)
	add_child(screen)
	var waters: Dictionary = {}
	var material: ShaderMaterial
	for line: String in FileAccess.get_file_as_string("res://cases.txt").split("\n", false):
		var id: String = line.get_slice(" ", 0)
		var n: PackedFloat64Array = line.substr(id.length() + 1).split_floats(" ")
		if not waters.has(id):
			waters[id] = (load("res://addons/undine/presets/%s/water.tscn" % id) as PackedScene).instantiate()
			screen.add_child(waters[id])
			var shader: Shader = Shader.new()
			shader.code = PROBE % id
			material = ShaderMaterial.new()
			material.shader = shader
			quad.material = material
		var water: UndineWater = waters[id]
		water.time_scale = 0.0
		if n[4] > 0.0:
			water.surface.add_ripple(n[0], n[1], n[2] - 1.0, 0.2, 2.0)
		var heights: Array[float] = []
		for i: int in 16:
			heights.append(water.surface.height(n[0] + i * n[3], n[1] - i * n[3] / 2.0, n[2]))
		print("query ", " ".join(heights))

		water.time = n[2]
		var camera: Camera3D = Camera3D.new()
		camera.position = Vector3(n[0], 5.0, n[1])
		screen.disable_3d = true
		screen.add_child(camera)
		await get_tree().process_frame
		await get_tree().process_frame
		water.bind_textures(material)
		material.set_shader_parameter("first", Vector2(n[0] - water.origin.x, n[1] - water.origin.z))
		material.set_shader_parameter("stride", Vector2(n[3], -n[3] / 2.0))
		await RenderingServer.frame_post_draw
		var image: Image = screen.get_texture().get_image()
		for i: int in 16:
			heights[i] = (image.get_pixel(i, 0).to_rgba32() >> 8) / 262144.0 - 32.0 + water.surface.sea_level
		print("shader ", " ".join(heights))
		camera.free()
