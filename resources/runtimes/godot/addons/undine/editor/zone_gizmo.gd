@tool
extends EditorNode3DGizmoPlugin
# Shows a zone in the 3D view, with handles for its radius, its feather, its current and its whirlpool's core.

const PROPERTIES: Array[StringName] = [&"radius", &"feather", &"current", &"core"]
const SEGMENTS: int = 72

var _undo: EditorUndoRedoManager


func _init(undo: EditorUndoRedoManager) -> void:
	_undo = undo
	create_material("lines", Color(0.35, 0.8, 1.0), false, true)
	create_material("faint", Color(0.35, 0.8, 1.0, 0.4), false, true)
	create_handle_material("handles")


func _get_gizmo_name() -> String:
	return "UndineZone"


# The class has no name until the project has been imported.
func _has_gizmo(node: Node3D) -> bool:
	return node.has_method(&"numbers_for") and node.is_in_group(&"undine_zones")


func _redraw(gizmo: EditorNode3DGizmo) -> void:
	gizmo.clear()
	var zone: Node3D = gizmo.get_node_3d()
	var radius: float = zone.get(&"radius")
	var feather: float = zone.get(&"feather")
	var current: Vector2 = zone.get(&"current")
	var tip: Vector3 = Vector3(current.x, 0.0, current.y) * _arrow_scale(zone)
	var lines: PackedVector3Array = _circle(radius)
	var faint: PackedVector3Array = _circle(radius + feather)
	var handles: PackedVector3Array = [Vector3.RIGHT * radius, Vector3.RIGHT * (radius + feather), tip]
	var barb: Vector3 = tip.cross(Vector3.UP) * 0.1
	lines.append_array([Vector3.ZERO, tip, tip, 0.8 * tip + barb, tip, 0.8 * tip - barb])
	if zone.get(&"swirl") != 0.0:
		var core: float = zone.get(&"core")
		faint.append_array(_circle(core))
		handles.append(Vector3.LEFT * core)
	gizmo.add_lines(lines, get_material("lines", gizmo))
	gizmo.add_lines(faint, get_material("faint", gizmo))
	gizmo.add_collision_segments(lines)
	# Without a current its handle would hide the node's own, so it waits to one side.
	handles[2] = tip if current != Vector2.ZERO else Vector3.BACK * 0.5 * radius
	gizmo.add_handles(handles, get_material("handles", gizmo), [])


func _get_handle_name(_gizmo: EditorNode3DGizmo, id: int, _secondary: bool) -> String:
	return String(PROPERTIES[id]).capitalize()


func _get_handle_value(gizmo: EditorNode3DGizmo, id: int, _secondary: bool) -> Variant:
	return gizmo.get_node_3d().get(PROPERTIES[id])


func _set_handle(gizmo: EditorNode3DGizmo, id: int, _secondary: bool, camera: Camera3D, pixel: Vector2) -> void:
	var zone: Node3D = gizmo.get_node_3d()
	var to_local: Transform3D = zone.global_transform.affine_inverse()
	var from: Vector3 = to_local * camera.project_ray_origin(pixel)
	var hit: Variant = Plane.PLANE_XZ.intersects_ray(from, to_local.basis * camera.project_ray_normal(pixel))
	if hit == null:
		return
	var place: Vector3 = hit
	var radius: float = zone.get(&"radius")
	if PROPERTIES[id] == &"current":
		zone.set(&"current", (Vector2(place.x, place.z) / _arrow_scale(zone)).limit_length(20.0).snappedf(0.01))
	else:
		var inside: float = radius if PROPERTIES[id] == &"feather" else 0.0
		zone.set(PROPERTIES[id], maxf(snappedf(place.length() - inside, 0.01), 0.01))


func _commit_handle(gizmo: EditorNode3DGizmo, id: int, _secondary: bool, restore: Variant, cancel: bool) -> void:
	var zone: Node3D = gizmo.get_node_3d()
	if cancel:
		zone.set(PROPERTIES[id], restore)
		return
	_undo.create_action("Change the zone's %s" % PROPERTIES[id])
	_undo.add_do_property(zone, PROPERTIES[id], zone.get(PROPERTIES[id]))
	_undo.add_undo_property(zone, PROPERTIES[id], restore)
	_undo.commit_action()


# The length of the arrow of a current of 1 m/s.
func _arrow_scale(zone: Node3D) -> float:
	var radius: float = zone.get(&"radius")
	return maxf(0.4 * radius, 0.1)


func _circle(radius: float) -> PackedVector3Array:
	var lines: PackedVector3Array = PackedVector3Array()
	for i: int in SEGMENTS:
		for end: int in 2:
			lines.append(Vector3.RIGHT.rotated(Vector3.UP, TAU * (i + end) / SEGMENTS) * radius)
	return lines
