class_name UndineWater
extends Node3D
## Draws an Undine preset round the current camera, and answers queries about the same surface.

const TEXTURE_FORMATS: Array[Image.Format] = [
	Image.FORMAT_RGBA8, Image.FORMAT_RGBA8, Image.FORMAT_RGBAH, Image.FORMAT_RGBAH, Image.FORMAT_RGBA8
]

## The preset's data.tres.
@export var data: Resource
@export var water_material: ShaderMaterial
## Clear it to use your own terrain.
@export var land_material: ShaderMaterial
## For the Sky of your Environment.
@export var sky_material: ShaderMaterial
@export var time_scale: float = 1.0

## The one clock, in seconds. A multiplayer game sets it from its server.
var time: float = 0.0
var surface: UndineSurface
var textures: Dictionary = {}

var _frame: PackedFloat32Array = PackedFloat32Array()


func _enter_tree() -> void:
	if surface != null:
		return
	top_level = true
	process_priority = 1000 # after whatever moves the camera
	surface = UndineSurface.new(data)
	if not surface.is_valid():
		process_mode = Node.PROCESS_MODE_DISABLED
		return
	_frame.resize(4 * UndineSurface.FRAME_TEXELS)
	textures["undineFrameMap"] = ImageTexture.create_from_image(_frame_image())
	for chunk_name: String in surface.chunks:
		var chunk: UndineSurface.Chunk = surface.chunks[chunk_name]
		if chunk.kind > 0:
			var image: Image = Image.create_from_data(chunk.width, chunk.height, false, TEXTURE_FORMATS[chunk.kind], chunk.data)
			if chunk.kind <= 2:
				image.generate_mipmaps()
			textures[chunk_name] = ImageTexture.create_from_image(image)
	for material: ShaderMaterial in [water_material, land_material, sky_material]:
		bind_textures(material)
	_add_part("water", water_material)
	_add_part("land", land_material)


func _process(delta: float) -> void:
	time += delta * time_scale
	var camera: Camera3D = get_viewport().get_camera_3d()
	if camera != null:
		global_position = surface.pack(camera.global_position, time, _frame)
		(textures["undineFrameMap"] as ImageTexture).update(_frame_image())


func height_at(place: Vector3) -> float:
	return surface.height(place.x, place.z, time)


func sample(place: Vector3) -> UndineSurface.Sample:
	return surface.sample(place.x, place.z, time)


func add_ripple(place: Vector3, amplitude: float = 0.05, wavelength: float = 0.5) -> void:
	surface.add_ripple(place.x, place.z, time, amplitude, wavelength)


## Feeds a material of your own that includes the preset's look.gdshaderinc.
func bind_textures(material: ShaderMaterial) -> void:
	if material != null:
		for texture_name: String in textures:
			material.set_shader_parameter(texture_name, textures[texture_name])


func _frame_image() -> Image:
	return Image.create_from_data(UndineSurface.FRAME_TEXELS, 1, false, Image.FORMAT_RGBAF, _frame.to_byte_array())


func _add_part(part: String, material: ShaderMaterial) -> void:
	var floats: PackedFloat32Array = surface.chunks[part + "Vertices"].data.to_float32_array()
	if material == null or floats.is_empty():
		return
	var vertices: PackedVector3Array = PackedVector3Array()
	for i: int in range(0, floats.size(), 3):
		vertices.append(Vector3(floats[i], floats[i + 1], floats[i + 2]))
	var arrays: Array = []
	arrays.resize(Mesh.ARRAY_MAX)
	arrays[Mesh.ARRAY_VERTEX] = vertices
	arrays[Mesh.ARRAY_INDEX] = surface.chunks[part + "Indices"].data.to_int32_array()
	var mesh: ArrayMesh = ArrayMesh.new()
	mesh.add_surface_from_arrays(Mesh.PRIMITIVE_TRIANGLES, arrays)
	var instance: MeshInstance3D = MeshInstance3D.new()
	instance.mesh = mesh
	instance.material_override = material
	instance.cast_shadow = GeometryInstance3D.SHADOW_CASTING_SETTING_OFF
	instance.custom_aabb = AABB(Vector3.ONE * -1e6, Vector3.ONE * 2e6) # the shader places the vertices
	add_child(instance)
