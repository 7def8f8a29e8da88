@tool
extends RefCounted
# Reduces a game's materials to a base colour, its texture, vertex colours and an alpha cut-out.

const LONGEST_TEXTURE_SIDE: int = 1024
const UNKNOWN_COLOR: Color = Color(0.6, 0.6, 0.6)
# Words in the name of a shader's uniform.
const BASE_COLOR_WORDS: String = "(?i)albedo|diffuse|colou?r|tint"
const OTHER_MAP_WORDS: String = "(?i)normal|rough|metal|emiss|occlusion|mask|noise|height|splat"

var _copies: Dictionary[Material, StandardMaterial3D] = {}
var _transparencies: Dictionary[Material, bool] = {}
var _textures: Dictionary[Texture2D, ImageTexture] = {}


# Null where the engine uses its default.
static func drawn_on(node: Node3D, mesh: Mesh, surface: int) -> Material:
	if node is MeshInstance3D:
		return (node as MeshInstance3D).get_active_material(surface)
	if node is GeometryInstance3D and (node as GeometryInstance3D).material_override != null:
		return (node as GeometryInstance3D).material_override
	return mesh.surface_get_material(surface)


# A cut-out, such as foliage, is not transparent.
func is_transparent(material: Material) -> bool:
	if not _transparencies.has(material):
		_transparencies[material] = _blends(material)
	return _transparencies[material]


static func _blends(material: Material) -> bool:
	if material is BaseMaterial3D:
		var base: BaseMaterial3D = material
		var is_blended: bool = base.transparency == BaseMaterial3D.TRANSPARENCY_ALPHA
		return is_blended or base.blend_mode != BaseMaterial3D.BLEND_MODE_MIX or base.refraction_enabled
	var code: String = _code_of(material)
	if _matches(code, "blend_(add|sub|mul)|hint_(screen|depth)_texture"):
		return true
	return _matches(code, "\\bALPHA\\s*[-+*/]?=[^=]") and not _cuts_out(code)


func plain_copy_of(material: Material) -> StandardMaterial3D:
	if _copies.has(material):
		return _copies[material]
	var copy: StandardMaterial3D = StandardMaterial3D.new()
	copy.albedo_color = UNKNOWN_COLOR
	if material is BaseMaterial3D:
		_copy_standard(material as BaseMaterial3D, copy)
	elif not _code_of(material).is_empty():
		_guess_from_shader(material as ShaderMaterial, copy)
	_copies[material] = copy
	return copy


# Without its comments. Empty for anything but a shader.
static func _code_of(material: Material) -> String:
	var shaded: ShaderMaterial = material as ShaderMaterial
	if shaded == null or shaded.shader == null:
		return ""
	return RegEx.create_from_string("//.*|/\\*[\\s\\S]*?\\*/").sub(shaded.shader.code, "", true)


static func _matches(text: String, pattern: String) -> bool:
	return RegEx.create_from_string(pattern).search(text) != null


static func _cuts_out(code: String) -> bool:
	return _matches(code, "ALPHA_SCISSOR_THRESHOLD|ALPHA_HASH_SCALE|depth_prepass_alpha")


func _copy_standard(base: BaseMaterial3D, copy: StandardMaterial3D) -> void:
	copy.resource_name = base.resource_name
	copy.albedo_color = base.albedo_color
	copy.albedo_texture = _small_copy_of(base.albedo_texture)
	copy.uv1_scale = base.uv1_scale
	copy.uv1_offset = base.uv1_offset
	copy.cull_mode = base.cull_mode
	copy.vertex_color_use_as_albedo = base.vertex_color_use_as_albedo
	if base.transparency not in [BaseMaterial3D.TRANSPARENCY_DISABLED, BaseMaterial3D.TRANSPARENCY_ALPHA]:
		copy.transparency = BaseMaterial3D.TRANSPARENCY_ALPHA_SCISSOR
		copy.alpha_scissor_threshold = base.alpha_scissor_threshold


# Takes the first texture that may be a base colour, or else the first colour that is named as one.
func _guess_from_shader(material: ShaderMaterial, copy: StandardMaterial3D) -> void:
	var code: String = _code_of(material)
	copy.resource_name = material.resource_name
	if code.contains("cull_disabled"):
		copy.cull_mode = BaseMaterial3D.CULL_DISABLED
	if _cuts_out(code):
		copy.transparency = BaseMaterial3D.TRANSPARENCY_ALPHA_SCISSOR
	var colors: Array[Color] = []
	for found: RegExMatch in RegEx.create_from_string("uniform\\b[^;:=]*?(\\w+)\\s*(:[^;=]*)?[;=]").search_all(code):
		var uniform: String = found.get_string(1)
		var is_color: bool = found.get_string(2).contains("source_color") or _matches(uniform, BASE_COLOR_WORDS)
		if not is_color or _matches(uniform, OTHER_MAP_WORDS):
			continue
		var value: Variant = material.get_shader_parameter(uniform)
		if value is Color:
			colors.append(value)
		elif value is Texture2D:
			var texture: Texture2D = value
			# A colour ramp is seldom read by the mesh's UV, and has no image under --headless.
			var ramp: Gradient = texture.get(&"gradient")
			if ramp != null:
				colors.append(ramp.sample(0.5))
			elif _small_copy_of(texture) != null:
				copy.albedo_texture = _small_copy_of(texture)
				copy.albedo_color = Color.WHITE
				return
	if not colors.is_empty():
		copy.albedo_color = Color(colors[0], 1.0)


func _small_copy_of(texture: Texture2D) -> ImageTexture:
	if texture == null or _textures.has(texture):
		return _textures.get(texture)
	var original: Image = texture.get_image()
	if original == null or original.is_empty():
		return null
	var image: Image = original.duplicate()
	if image.is_compressed() and image.decompress() != OK:
		return null
	image.clear_mipmaps()
	while maxi(image.get_width(), image.get_height()) > LONGEST_TEXTURE_SIDE:
		image.shrink_x2()
	_textures[texture] = ImageTexture.create_from_image(image)
	return _textures[texture]
