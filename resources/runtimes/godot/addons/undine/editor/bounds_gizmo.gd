@tool
extends EditorNode3DGizmoPlugin
# Shows the bounds of a water in the 3D view. A handle drags a corner, and one in the middle of a side adds a corner
# to a polygon. The last handle drags the floor.

# As UndineSea.Bounds, which has no name until the project has been imported.
const BOX: int = 1
const MOST_CORNERS: int = 128

var _undo: EditorUndoRedoManager
var _polygon_at_start: PackedVector2Array


func _init(undo: EditorUndoRedoManager) -> void:
	_undo = undo
	create_material("lines", Color(0.35, 0.8, 1.0))
	create_handle_material("handles")
	create_handle_material("middles")
	get_material("middles").albedo_color = Color(1.0, 1.0, 1.0, 0.45)


func _get_gizmo_name() -> String:
	return "UndineWater"


func _has_gizmo(node: Node3D) -> bool:
	return node.has_method(&"_bounds_corners")


func _redraw(gizmo: EditorNode3DGizmo) -> void:
	gizmo.clear()
	var water: Node3D = gizmo.get_node_3d()
	var corners: PackedVector3Array = _corners_of(water)
	if corners.is_empty():
		return
	var depth: float = water.get(&"bounds_depth")
	var down: Vector3 = Vector3.DOWN * depth
	var lines: PackedVector3Array = PackedVector3Array()
	var middles: PackedVector3Array = PackedVector3Array()
	for i: int in corners.size():
		var next: Vector3 = corners[(i + 1) % corners.size()]
		lines.append_array([corners[i], next, corners[i] + down, next + down, corners[i], corners[i] + down])
		middles.append(0.5 * (corners[i] + next))
	gizmo.add_lines(lines, get_material("lines", gizmo))
	gizmo.add_collision_segments(lines)
	gizmo.add_handles(corners + PackedVector3Array([corners[0] + down]), get_material("handles", gizmo), [])
	if water.get(&"bounds_shape") != BOX and corners.size() < MOST_CORNERS:
		gizmo.add_handles(middles, get_material("middles", gizmo), [], false, true)


func _get_handle_name(gizmo: EditorNode3DGizmo, id: int, secondary: bool) -> String:
	return String(_property_of(gizmo.get_node_3d(), id, secondary)).capitalize()


func _get_handle_value(gizmo: EditorNode3DGizmo, id: int, secondary: bool) -> Variant:
	var water: Node3D = gizmo.get_node_3d()
	return water.get(_property_of(water, id, secondary))


func _begin_handle_action(gizmo: EditorNode3DGizmo, _id: int, _secondary: bool) -> void:
	_polygon_at_start = gizmo.get_node_3d().get(&"bounds_polygon")


func _set_handle(gizmo: EditorNode3DGizmo, id: int, secondary: bool, camera: Camera3D, pixel: Vector2) -> void:
	var water: Node3D = gizmo.get_node_3d()
	var to_local: Transform3D = water.global_transform.affine_inverse()
	var from: Vector3 = to_local * camera.project_ray_origin(pixel)
	var way: Vector3 = to_local.basis * camera.project_ray_normal(pixel)
	var top: Vector3 = _corners_of(water)[0]
	var property: StringName = _property_of(water, id, secondary)
	if property == &"bounds_depth":
		const FAR: float = 4096.0
		var nearest: PackedVector3Array = Geometry3D.get_closest_points_between_segments(
				top, top + Vector3.DOWN * FAR, from, from + way * FAR)
		water.set(property, maxf(snappedf(top.y - nearest[0].y, 0.01), 0.01))
		return
	var hit: Variant = Plane(Vector3.UP, top.y).intersects_ray(from, way)
	if hit == null:
		return
	var place: Vector3 = hit
	var corner: Vector2 = Vector2(place.x, place.z).snappedf(0.01)
	var polygon: PackedVector2Array = _polygon_at_start.duplicate()
	if secondary:
		polygon.insert(id + 1, corner)
	elif id < polygon.size():
		polygon[id] = corner
	water.set(property, 2.0 * corner.abs() if property == &"bounds_size" else polygon as Variant)


func _commit_handle(gizmo: EditorNode3DGizmo, id: int, secondary: bool, restore: Variant, cancel: bool) -> void:
	var water: Node3D = gizmo.get_node_3d()
	var property: StringName = _property_of(water, id, secondary)
	if cancel:
		water.set(property, restore)
		return
	_undo.create_action("Change the water's bounds")
	_undo.add_do_property(water, property, water.get(property))
	_undo.add_undo_property(water, property, restore)
	_undo.commit_action()


func _property_of(water: Node3D, id: int, secondary: bool) -> StringName:
	if not secondary and id == _corners_of(water).size():
		return &"bounds_depth"
	return &"bounds_size" if water.get(&"bounds_shape") == BOX else &"bounds_polygon"


# In the node's axes, on the surface at rest.
func _corners_of(water: Node3D) -> PackedVector3Array:
	var corners: PackedVector3Array = PackedVector3Array()
	if water.get(&"data") == null or not water.is_inside_tree():
		return corners
	var level: float = water.call(&"water_level")
	var flat: PackedVector2Array = water.call(&"_bounds_corners")
	for corner: Vector2 in flat:
		corners.append(Vector3(corner.x, level - water.global_position.y, corner.y))
	return corners
