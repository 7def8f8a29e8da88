@tool
extends RefCounted
# Finds the visible, static geometry of a scene that is in the tree, and its sun and water.

const HeightMapMesh := preload("height_map_mesh.gd")
const LevelWriter := preload("level_writer.gd")
const Materials := preload("capture_materials.gd")

# A node in one of these groups is left out, or taken whatever it is. So are its children.
const IGNORE_GROUP: StringName = &"undine_ignore"
const INCLUDE_GROUP: StringName = &"undine_include"
# UndineSea.GROUP. That class has no name until the project has been imported.
const WATER_GROUP: StringName = &"undine_water"
const MOST_TERRAIN_CELLS: int = 1 << 20
const LEAST_WATER_AREA: float = 50.0

var _writer: LevelWriter = LevelWriter.new()
var _materials: Materials = Materials.new()
var _sun: DirectionalLight3D
# Round the largest flat, transparent mesh, which is likely to be the water that the game has had so far.
var _old_water: AABB
# How many things were left out, by the reason.
var _left_out: Dictionary[String, int] = {}


func _init(scene: Node) -> void:
	_visit(scene, false)
	if _sun != null:
		_writer.add_sun(_sun)
	if _area_of(_old_water) > LEAST_WATER_AREA:
		_writer.add_old_water(_old_water.get_center().y)


func add_camera(camera: Camera3D) -> void:
	if camera != null:
		_writer.add_camera(camera)


# Returns what went wrong, or nothing.
func save(path: String) -> String:
	if _writer.triangle_count == 0:
		return "%s: not written, because the scene has no visible static geometry. %s" % [path, _left_out_text()]
	return _writer.save(path)


func summary() -> String:
	return "%d triangles in %d meshes. %s" % [_writer.triangle_count, _writer.instance_count, _left_out_text()]


func _left_out_text() -> String:
	var counts: PackedStringArray = []
	for reason: String in _left_out:
		counts.append("%s: %d" % [reason, _left_out[reason]])
	return "" if counts.is_empty() else "Left out: %s." % ", ".join(counts)


func _leave_out(reason: String) -> void:
	_left_out[reason] = _left_out.get(reason, 0) + 1


func _visit(node: Node, is_forced: bool) -> void:
	if node.is_in_group(WATER_GROUP):
		_writer.add_water(node as Node3D)
		return
	if node.is_in_group(IGNORE_GROUP):
		_leave_out("in the group " + IGNORE_GROUP)
		return
	if node is Viewport: # which may show a world of its own
		if (node as Viewport).own_world_3d:
			return
	is_forced = is_forced or node.is_in_group(INCLUDE_GROUP)
	if not is_forced and _moves(node):
		_leave_out("moving bodies")
		_visit_included_below(node)
		return
	_writer.enter(node.name)
	if node is Node3D and (is_forced or (node as Node3D).is_visible_in_tree()):
		_take(node as Node3D, is_forced)
	elif node is GeometryInstance3D:
		_leave_out("hidden meshes")
	for child: Node in node.get_children():
		_visit(child, is_forced)
	_writer.leave()


func _visit_included_below(node: Node) -> void:
	for child: Node in node.get_children():
		if child.is_in_group(INCLUDE_GROUP):
			_visit(child, true)
		elif not child.is_in_group(IGNORE_GROUP):
			_visit_included_below(child)


func _moves(node: Node) -> bool:
	if node is RigidBody3D:
		var body: RigidBody3D = node
		return not (body.freeze and body.freeze_mode == RigidBody3D.FREEZE_MODE_STATIC)
	return node is CharacterBody3D or node is AnimatableBody3D or node is SoftBody3D or node is Skeleton3D


func _take(node: Node3D, is_forced: bool) -> void:
	if node is GeometryInstance3D and not is_forced and not _is_drawn_up_close(node as GeometryInstance3D):
		return
	if node is MeshInstance3D:
		_add((node as MeshInstance3D).mesh, [Transform3D.IDENTITY], node, is_forced)
	elif node is MultiMeshInstance3D and (node as MultiMeshInstance3D).multimesh != null:
		var multimesh: MultiMesh = (node as MultiMeshInstance3D).multimesh
		_add(multimesh.mesh, _placements_in(multimesh), node, is_forced)
	elif node.is_class("GridMap") or (node.is_class("CSGShape3D") and node.call(&"is_root_shape")):
		_add_pairs(node, is_forced)
	elif node is CollisionShape3D:
		_add_height_map(node as CollisionShape3D)
	elif node.has_method(&"bake_mesh") and "region_size" in node:
		_add_terrain_3d(node)
	elif node is DirectionalLight3D and _light_on_ground(node as DirectionalLight3D) > _light_on_ground(_sun):
		_sun = node


# False for a mesh that only casts shadows, and for a distant LOD.
func _is_drawn_up_close(node: GeometryInstance3D) -> bool:
	var only_shadows: bool = node.cast_shadow == GeometryInstance3D.SHADOW_CASTING_SETTING_SHADOWS_ONLY
	return not only_shadows and node.visibility_range_begin == 0.0


func _light_on_ground(light: DirectionalLight3D) -> float:
	return 0.0 if light == null else light.light_energy * light.global_basis.z.normalized().y


# From the buffer, because get_instance_transform gives nothing under --headless.
func _placements_in(multimesh: MultiMesh) -> Array[Transform3D]:
	var placements: Array[Transform3D] = []
	var rows: PackedFloat32Array = multimesh.buffer
	var stride: int = 12 + 4 * int(multimesh.use_colors) + 4 * int(multimesh.use_custom_data)
	var visible_count: int = multimesh.visible_instance_count
	var count: int = multimesh.instance_count if visible_count < 0 else visible_count
	if multimesh.transform_format != MultiMesh.TRANSFORM_3D:
		return placements
	for first: int in range(0, mini(count * stride, rows.size()), stride):
		var columns: Array[Vector3] = []
		for at: int in range(first, first + 4):
			columns.append(Vector3(rows[at], rows[at + 4], rows[at + 8]))
		placements.append(Transform3D(columns[0], columns[1], columns[2], columns[3]))
	return placements


# A GridMap and a CSG shape list a transform and a mesh by turns. A build of Godot may have neither class.
func _add_pairs(node: Node3D, is_forced: bool) -> void:
	var pairs: Array = node.call(&"get_meshes")
	for at: int in range(0, pairs.size(), 2):
		var placement: Transform3D = pairs[at]
		var mesh: Mesh = pairs[at + 1]
		_add(mesh, [placement], node, is_forced)


# Terrain that a shader displaces has its true shape only here.
func _add_height_map(node: CollisionShape3D) -> void:
	if node.shape is HeightMapShape3D and not node.disabled and node.get_parent() is StaticBody3D:
		_add(HeightMapMesh.of(node.shape as HeightMapShape3D), [Transform3D.IDENTITY], node, true)


# Terrain3D is an extension, so it is known by its API. It bakes in world coordinates.
func _add_terrain_3d(node: Node3D) -> void:
	var regions: Object = node.get(&"data")
	if regions == null:
		return
	var side: int = node.get(&"region_size")
	var region_count: int = regions.call(&"get_region_count")
	var lod: int = 0
	while lod < 8 and region_count * (side >> lod) ** 2 > MOST_TERRAIN_CELLS:
		lod += 1
	const NEAREST_HEIGHT: int = 0
	var mesh: Mesh = node.call(&"bake_mesh", lod, NEAREST_HEIGHT)
	_add(mesh, [node.global_transform.affine_inverse()], node, true)


func _area_of(box: AABB) -> float:
	return box.size.x * box.size.z


func _note_if_water(box: AABB) -> void:
	if _area_of(box) > _area_of(_old_water) and box.size.y < 0.01 * sqrt(_area_of(box)):
		_old_water = box


# `placements` are relative to the node.
func _add(mesh: Mesh, placements: Array[Transform3D], node: Node3D, is_forced: bool) -> void:
	if mesh == null:
		return
	var is_faded: bool = node is GeometryInstance3D and (node as GeometryInstance3D).transparency > 0.0
	var materials: Array[Material] = []
	for surface: int in mesh.get_surface_count():
		var material: Material = Materials.drawn_on(node, mesh, surface)
		if not is_forced and (is_faded or _materials.is_transparent(material)):
			_note_if_water(node.global_transform * mesh.get_aabb())
			_leave_out("transparent surfaces")
			materials.append(null)
		else:
			materials.append(_materials.plain_copy_of(material))
	var mesh_index: int = _writer.mesh_index_of(mesh, materials)
	if mesh_index < 0:
		return
	for placement: Transform3D in placements:
		_writer.add_instance(mesh_index, node.global_transform * placement)
