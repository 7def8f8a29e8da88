extends "waters.gd"
# The same questions as every engine gets; see tests/support/Parity.h.

const PROBE = """shader_type canvas_item;
#include "res://addons/undine/presets/%s/look.gdshaderinc"
uniform vec2 probe_start;
uniform vec2 probe_step;
void fragment() {
	uint code = uint((undineMotionAbove(probe_start + floor(FRAGCOORD.x) * probe_step).offset.y + 32.0) * 262144.0);
	COLOR = vec4(vec3(uvec3(code >> 16u, (code >> 8u) & 255u, code & 255u)) / 255.0, 1.0);
}"""


func parity(request):
	var answers = {"query": [], "shader": []}
	var materials = {}
	world.size = Vector2i(16, 2)
	world.disable_3d = true
	world.render_target_update_mode = SubViewport.UPDATE_ALWAYS
	for line in request.cases.split("\n", false):
		var id = line.get_slice(" ", 0)
		var n = line.substr(id.length() + 1).split_floats(" ")
		var water = water_for({"preset": id, "time": n[2], "land": false, "orders": n[5] > 0.0})
		if n[4] > 0.0:
			water.surface.add_ripple(n[0], n[1], n[2] - 1.0, 0.2, 2.0)
		answers.query.append(range(16).map(func(i): return water.surface.height(n[0] + i * n[3], n[1] - i * n[3] / 2.0, n[2])))

		if not materials.has(id):
			materials[id] = ShaderMaterial.new()
			materials[id].shader = Shader.new()
			materials[id].shader.code = PROBE % id
		var quad = ColorRect.new()
		quad.size = world.size
		quad.material = materials[id]
		world.add_child(quad)
		world.add_child(place(Camera3D.new(), {"position": [n[0], 5.0, n[1]]}))
		await get_tree().process_frame
		await get_tree().process_frame
		water.bind_textures(quad.material)
		quad.material.set_shader_parameter("probe_start", Vector2(n[0] - water.origin.x, n[1] - water.origin.z))
		quad.material.set_shader_parameter("probe_step", Vector2(n[3], -n[3] / 2.0))
		await draw(1)
		var image = world.get_texture().get_image()
		answers.shader.append(range(16).map(func(i): return (image.get_pixel(i, 0).to_rgba32() >> 8) / 262144.0 - 32.0 + water.water_level()))
	clear()
	world.render_target_update_mode = SubViewport.UPDATE_DISABLED
	return answers
