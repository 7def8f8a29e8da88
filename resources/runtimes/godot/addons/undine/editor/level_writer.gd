@tool
extends RefCounted
# Builds the level's glTF. GLTFDocument.append_from_scene would store a mesh again for each of its instances.
#
# The scene's nodes become groups with no transform, and each instance is a leaf with its world transform.

var triangle_count: int = 0
var instance_count: int = 0

var _nodes: Array[GLTFNode] = []
var _meshes: Array[GLTFMesh] = []
var _cameras: Array[GLTFCamera] = []
var _lights: Array[GLTFLight] = []
var _roots: PackedInt32Array = []
var _children: Dictionary[int, Array] = {}
var _triangles_of: PackedInt32Array = []
# By the list of a mesh and its materials.
var _mesh_indices: Dictionary[Array, int] = {}
# The scene's nodes from its root down to the current one, and the groups that have been made for the first of them.
var _open_names: PackedStringArray = []
var _open_groups: PackedInt32Array = []


func enter(node_name: String) -> void:
	_open_names.append(node_name)


func leave() -> void:
	_open_names.resize(_open_names.size() - 1)
	_open_groups.resize(mini(_open_groups.size(), _open_names.size()))


# A surface whose material is null is left out. Returns -1 if none is left.
func mesh_index_of(mesh: Mesh, materials: Array[Material]) -> int:
	var key: Array = [mesh, materials]
	if not _mesh_indices.has(key):
		_mesh_indices[key] = _add_mesh(mesh, materials)
	return _mesh_indices[key]


func add_instance(mesh_index: int, placement: Transform3D) -> void:
	if placement.basis.determinant() == 0.0: # a common way to hide an instance
		return
	while _open_groups.size() < _open_names.size():
		var parent: int = -1 if _open_groups.is_empty() else _open_groups[-1]
		_add_node(_open_names[_open_groups.size()], Transform3D.IDENTITY, parent)
		_open_groups.append(_nodes.size() - 1)
	_add_node("", placement, _open_groups[-1]).mesh = mesh_index
	triangle_count += _triangles_of[mesh_index]
	instance_count += 1


func add_sun(sun: DirectionalLight3D) -> void:
	_add_node("UndineSun", sun.global_transform.orthonormalized(), -1).light = _lights.size()
	_lights.append(GLTFLight.from_node(sun))


func add_camera(camera: Camera3D) -> void:
	_add_node("UndineCamera", camera.global_transform.orthonormalized(), -1).camera = _cameras.size()
	_cameras.append(GLTFCamera.from_node(camera))


func add_water(water: Node3D) -> void:
	var placement: Transform3D = water.call(&"upright_transform")
	_add_node("UndineWater", placement, -1)


func add_old_water(height: float) -> void:
	_add_node("UndineOldWater", Transform3D(Basis.IDENTITY, Vector3.UP * height), -1)


# Returns what went wrong, or nothing. The file is replaced in one step, so that nothing reads half of it.
func save(path: String) -> String:
	for parent: int in _children:
		_nodes[parent].children = PackedInt32Array(_children[parent])
	var state: GLTFState = GLTFState.new()
	state.set_nodes(_nodes)
	state.set_meshes(_meshes)
	state.set_cameras(_cameras)
	state.set_lights(_lights)
	state.root_nodes = _roots
	var bytes: PackedByteArray = GLTFDocument.new().generate_buffer(state)
	if bytes.is_empty():
		return "%s: not written, because Godot could not convert the scene to glTF." % path
	var target: String = ProjectSettings.globalize_path("res://".path_join(path) if path.is_relative_path() else path)
	var unfinished: String = target + ".tmp"
	var file: FileAccess = FileAccess.open(unfinished, FileAccess.WRITE)
	if file == null:
		return "%s: cannot be written: %s." % [path, error_string(FileAccess.get_open_error())]
	var is_whole: bool = file.store_buffer(_padded(bytes))
	file.close()
	if is_whole and DirAccess.rename_absolute(unfinished, target) == OK:
		return ""
	DirAccess.remove_absolute(unfinished)
	return "%s: cannot be written; check its permissions and the free space." % path


# glTF wants each chunk to end on a multiple of 4 bytes, and Godot does not pad the last.
func _padded(bytes: PackedByteArray) -> PackedByteArray:
	const FILE_LENGTH_AT: int = 8
	const JSON_LENGTH_AT: int = 12
	const CHUNK_HEADER_SIZE: int = 8
	var last_chunk_at: int = JSON_LENGTH_AT + CHUNK_HEADER_SIZE + bytes.decode_u32(JSON_LENGTH_AT)
	while bytes.size() % 4 != 0:
		bytes.append(0)
	bytes.encode_u32(FILE_LENGTH_AT, bytes.size())
	bytes.encode_u32(last_chunk_at, bytes.size() - last_chunk_at - CHUNK_HEADER_SIZE)
	return bytes


func _add_node(node_name: String, placement: Transform3D, parent: int) -> GLTFNode:
	var node: GLTFNode = GLTFNode.new()
	node.resource_name = node_name
	node.xform = placement
	node.parent = parent
	if parent < 0:
		_roots.append(_nodes.size())
	else:
		var siblings: Array = _children.get_or_add(parent, [])
		siblings.append(_nodes.size())
	_nodes.append(node)
	return node


func _add_mesh(mesh: Mesh, materials: Array[Material]) -> int:
	var kept: ImporterMesh = ImporterMesh.new()
	var triangles: int = 0
	for surface: int in materials.size():
		if materials[surface] == null or not _has_triangles(mesh, surface):
			continue
		var material: BaseMaterial3D = materials[surface]
		var arrays: Array = _needed_arrays(mesh.surface_get_arrays(surface), material)
		kept.add_surface(Mesh.PRIMITIVE_TRIANGLES, arrays, [], {}, material)
		var corners: Variant = arrays[Mesh.ARRAY_VERTEX if arrays[Mesh.ARRAY_INDEX] == null else Mesh.ARRAY_INDEX]
		triangles += roundi(len(corners) / 3.0)
	if triangles == 0:
		return -1
	var entry: GLTFMesh = GLTFMesh.new()
	entry.mesh = kept
	_meshes.append(entry)
	_triangles_of.append(triangles)
	return _meshes.size() - 1


func _has_triangles(mesh: Mesh, surface: int) -> bool:
	if mesh is ArrayMesh:
		return (mesh as ArrayMesh).surface_get_primitive_type(surface) == Mesh.PRIMITIVE_TRIANGLES
	return mesh is PrimitiveMesh and not mesh is PointMesh


func _needed_arrays(arrays: Array, material: BaseMaterial3D) -> Array:
	var needed: Array = []
	needed.resize(Mesh.ARRAY_MAX)
	for kind: int in [Mesh.ARRAY_VERTEX, Mesh.ARRAY_NORMAL, Mesh.ARRAY_TEX_UV, Mesh.ARRAY_INDEX]:
		needed[kind] = arrays[kind]
	if material.vertex_color_use_as_albedo:
		needed[Mesh.ARRAY_COLOR] = arrays[Mesh.ARRAY_COLOR]
	return needed
