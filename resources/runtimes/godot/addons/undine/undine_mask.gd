@tool
class_name UndineMask
extends Node3D
## Keeps the water out of a hull, a cave or a dry dock.
##
## Inside it no water is drawn, the camera is not under water, and other bodies do not float. It moves, turns and scales
## with its node, and does nothing while hidden. The masks nearest the camera are drawn: 16 boxes, or 4 meshes of 30
## faces.

## Every mask is in this group.
const GROUP: StringName = &"undine_masks"
## A mesh with more is wrapped in those that fit it best.
const MOST_FACES: int = 30

## A box about the node's origin.
@export_custom(PROPERTY_HINT_NONE, "suffix:m") var size: Vector3 = Vector3.ONE:
	set(value):
		size = value
		_reshape()
## A convex mesh, in place of the box. An open one, such as a hull, is closed by its bounding box.
@export var mesh: Mesh:
	set(value):
		if mesh != null:
			mesh.changed.disconnect(_reshape)
		mesh = value
		if mesh != null:
			mesh.changed.connect(_reshape)
		_reshape()
## Every water in the same world, if empty.
@export var water: UndineSea

## Its faces in the node's own axes, facing out.
var planes: Array[Plane] = []
## A box round them.
var bounds: AABB

var _outline: MeshInstance3D


func _init() -> void:
	add_to_group(GROUP)
	if Engine.is_editor_hint():
		_outline = MeshInstance3D.new()
		add_child(_outline, false, Node.INTERNAL_MODE_BACK)
	_reshape()


func _get_configuration_warnings() -> PackedStringArray:
	if not bounds.has_volume():
		return ["The mask has no volume. Give it a size above 0 along each axis, or a mesh that is not flat."]
	return []


## Whether a world point is inside.
func contains(place: Vector3) -> bool:
	var local: Vector3 = to_local(place)
	for plane: Plane in planes:
		if plane.is_point_over(local):
			return false
	return true


## Whether it keeps [param sea] out.
func applies_to(sea: UndineSea) -> bool:
	return is_visible_in_tree() and (water == sea if water != null else get_world_3d() == sea.get_world_3d())


func _reshape() -> void:
	bounds = mesh.get_aabb() if mesh != null else AABB(-size / 2.0, size).abs()
	planes = Geometry3D.build_box_planes(bounds.size / 2.0)
	for i: int in planes.size():
		planes[i].d += planes[i].normal.dot(bounds.get_center())
	if mesh != null:
		_add_faces(mesh.get_faces())
	if _outline != null:
		var box: BoxShape3D = BoxShape3D.new()
		box.size = bounds.size
		var shape: Shape3D = box
		if mesh != null and bounds.has_volume():
			shape = mesh.create_convex_shape()
		_outline.mesh = shape.get_debug_mesh()
		update_configuration_warnings()


# Each round takes the face that the planes so far stand furthest from.
func _add_faces(corners: PackedVector3Array) -> void:
	var normals: PackedVector3Array = PackedVector3Array()
	var centers: PackedVector3Array = PackedVector3Array()
	var gaps: Array[float] = []
	for i: int in range(0, corners.size() - 2, 3):
		var normal: Vector3 = (corners[i + 1] - corners[i]).cross(corners[i + 2] - corners[i]).normalized()
		if normal != Vector3.ZERO:
			normals.append(normal if normal.dot(corners[i] - bounds.get_center()) >= 0.0 else -normal)
			centers.append((corners[i] + corners[i + 1] + corners[i + 2]) / 3.0)
			gaps.append(INF)
	for plane: int in MOST_FACES:
		if plane == planes.size():
			if gaps.is_empty() or gaps.max() < 1e-5:
				return
			planes.append(_plane_round(corners, normals[gaps.find(gaps.max())]))
		for face: int in gaps.size():
			var closing: float = normals[face].dot(planes[plane].normal)
			if closing > 0.0:
				gaps[face] = minf(gaps[face], 0.0 if closing > 0.99999 else -planes[plane].distance_to(centers[face]) / closing)


# It is moved out to the furthest corner, so that a dent or the winding does no harm.
func _plane_round(corners: PackedVector3Array, normal: Vector3) -> Plane:
	var furthest: float = -INF
	for corner: Vector3 in corners:
		furthest = maxf(furthest, normal.dot(corner))
	return Plane(normal, furthest)
