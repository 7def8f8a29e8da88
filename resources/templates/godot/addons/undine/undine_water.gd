class_name UndineWater
extends Node3D
## Draws an Undine preset round the current camera, and answers queries about the same surface. The node's position
## shifts the preset in the world; its rotation and scale are ignored.

const GROUP: StringName = &"undine_water"
const TEXTURE_FORMATS: Array[Image.Format] = [
	Image.FORMAT_RGBA8, Image.FORMAT_RGBA8, Image.FORMAT_RGBAH, Image.FORMAT_RGBAH, Image.FORMAT_RGBA8
]

## The preset's data.tres.
@export var data: Resource
@export var water_material: ShaderMaterial
## Clear it to use your own terrain.
@export var land_material: ShaderMaterial
## Gives the land that is drawn a collider.
@export var solid_land: bool = true
## For the Sky of your Environment.
@export var sky_material: ShaderMaterial
@export var time_scale: float = 1.0

## The one clock, in seconds. A multiplayer game sets it from its server.
var time: float = 0.0:
	set(value):
		time = value
		_time_was_set = true
## The world point near the camera that the shaders' positions are relative to.
var origin: Vector3
var surface: UndineSurface
var textures: Dictionary = {}

var _frame: PackedFloat32Array = PackedFloat32Array()
var _parts: Array[MeshInstance3D] = []
var _time_was_set: bool = false


func _enter_tree() -> void:
	if surface != null:
		return
	add_to_group(GROUP)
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
	if not _time_was_set:
		time += delta * time_scale
	_time_was_set = false
	var camera: Camera3D = get_viewport().get_camera_3d()
	if camera != null:
		origin = global_position + surface.pack(camera.global_position - global_position, time, _frame)
		for part: MeshInstance3D in _parts:
			part.global_transform = Transform3D(Basis.IDENTITY, origin)
		(textures["undineFrameMap"] as ImageTexture).update(_frame_image())


func height_at(place: Vector3) -> float:
	return global_position.y + surface.height(place.x - global_position.x, place.z - global_position.z, time)


func sample(place: Vector3) -> UndineSurface.Sample:
	var found: UndineSurface.Sample = surface.sample(place.x - global_position.x, place.z - global_position.z, time)
	found.height += global_position.y
	return found


func add_ripple(place: Vector3, amplitude: float = 0.05, wavelength: float = 0.5) -> void:
	surface.add_ripple(place.x - global_position.x, place.z - global_position.z, time, amplitude, wavelength)


## Sets one of the values in look.gdshaderinc for the water, the land and the sky. A Color is taken as sRGB.
func set_look(value_name: StringName, value: Variant) -> void:
	if value is Color:
		var linear: Color = (value as Color).srgb_to_linear()
		value = Vector3(linear.r, linear.g, linear.b)
	for material: ShaderMaterial in [water_material, land_material, sky_material]:
		if material != null:
			material.set_shader_parameter(value_name, value)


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
	_parts.append(instance)
	if part == "land" and solid_land:
		_add_collider(mesh.create_trimesh_shape())


func _add_collider(shape: ConcavePolygonShape3D) -> void:
	shape.backface_collision = true
	var collider: CollisionShape3D = CollisionShape3D.new()
	collider.shape = shape
	var body: StaticBody3D = StaticBody3D.new()
	body.position.y = surface.sea_level
	body.add_child(collider)
	add_child(body)
