@tool
extends RefCounted
# The water that a body can displace, as small boxes in the body's axes.

const Convex := preload("convex.gd")
const HullScript := preload("generated/hull.gd")

const COLUMNS: int = 36
const LAYERS: int = 3
const LINES: int = 6

var cells: Array[HullScript._HullCell] = []
var volume: float = 0.0
var bounds: AABB


func add_box(size: Vector3, middle: Vector3 = Vector3.ZERO) -> void:
	var cell: Vector3 = size / Vector3(3.0, 2.0, 3.0)
	for x: float in [-1.0, 0.0, 1.0]:
		for y: float in [-0.5, 0.5]:
			for z: float in [-1.0, 0.0, 1.0]:
				_add_cell(middle + Vector3(x, y, z) * cell, cell)


# A shape with no inside, such as a height map, adds nothing.
func add_shape(shape: Shape3D, placed: Transform3D) -> void:
	if shape is BoxShape3D and placed.basis.is_equal_approx(Basis.IDENTITY):
		add_box((shape as BoxShape3D).size, placed.origin)
	else:
		add_faces(placed * _faces_of(shape))


# Fills columns from the lowest triangle to the highest, or to the top where there is only one, as in an open boat.
func add_faces(faces: PackedVector3Array) -> void:
	if faces.is_empty():
		return
	var box: AABB = AABB(faces[0], Vector3.ZERO)
	for corner: Vector3 in faces:
		box = box.expand(corner)
	if not box.has_volume():
		return
	var across: int = clampi(roundi(sqrt(COLUMNS * box.size.x / box.size.z)), 4, 9)
	var columns: Vector2i = Vector2i(across, roundi(COLUMNS / float(across)))
	var spans: PackedVector2Array = _spans_of(faces, box, columns * LINES)
	var pitch: Vector3 = box.size / Vector3(columns.x * LINES, 1.0, columns.y * LINES)
	for row: int in columns.y:
		for column: int in columns.x:
			var moment: Vector3 = Vector3.ZERO
			var filled: float = 0.0
			var wet_lines: int = 0
			for z: int in range(row * LINES, (row + 1) * LINES):
				for x: int in range(column * LINES, (column + 1) * LINES):
					var span: Vector2 = spans[z * columns.x * LINES + x]
					if span.x > span.y:
						continue
					var tall: float = (span.y if span.y - span.x > 1e-4 * box.size.y else box.end.y) - span.x
					moment += Vector3(box.position.x + (x + 0.5) * pitch.x, span.x + tall / 2.0, box.position.z + (z + 0.5) * pitch.z) * tall
					filled += tall
					wet_lines += 1
			if filled > 0.0:
				var cell: Vector3 = Vector3(pitch.x * sqrt(wet_lines), filled / (wet_lines * LAYERS), pitch.z * sqrt(wet_lines))
				for layer: int in LAYERS:
					_add_cell(moment / filled + Vector3.UP * (cell.y * (layer + 0.5 - LAYERS / 2.0)), cell)


func _add_cell(center: Vector3, size: Vector3) -> void:
	var box: AABB = AABB(center - size / 2.0, size)
	if not box.has_volume():
		return
	bounds = box if cells.is_empty() else bounds.merge(box)
	var cell: HullScript._HullCell = HullScript._HullCell.new()
	cell.center = center
	cell.size = size
	cells.append(cell)
	volume += box.get_volume()


# The lowest and the highest triangle on each of a grid of upright lines.
func _spans_of(faces: PackedVector3Array, box: AABB, lines: Vector2i) -> PackedVector2Array:
	var spans: PackedVector2Array = PackedVector2Array()
	spans.resize(lines.x * lines.y)
	spans.fill(Vector2(INF, -INF))
	var to_lines: Transform3D = Transform3D(Basis.from_scale(Vector3(lines.x / box.size.x, 1.0, lines.y / box.size.z)), Vector3(-0.5, 0.0, -0.5))
	var corners: PackedVector3Array = to_lines.translated_local(-box.position * Vector3(1.0, 0.0, 1.0)) * faces
	for i: int in range(0, corners.size() - 2, 3):
		var a: Vector3 = corners[i]
		var b: Vector3 = corners[i + 1] - a
		var c: Vector3 = corners[i + 2] - a
		var area: float = b.x * c.z - b.z * c.x
		if absf(area) < 1e-7:
			continue
		var low: Vector3 = a + b.min(c).minf(0.0)
		var high: Vector3 = a + b.max(c).maxf(0.0)
		for z: int in range(maxi(ceili(low.z), 0), mini(floori(high.z) + 1, lines.y)):
			for x: int in range(maxi(ceili(low.x), 0), mini(floori(high.x) + 1, lines.x)):
				var u: float = ((x - a.x) * c.z - (z - a.z) * c.x) / area
				var v: float = ((z - a.z) * b.x - (x - a.x) * b.z) / area
				if u >= -1e-5 and v >= -1e-5 and u + v <= 1.00001:
					var y: float = a.y + u * b.y + v * c.y
					var span: Vector2 = spans[z * lines.x + x]
					spans[z * lines.x + x] = Vector2(minf(span.x, y), maxf(span.y, y))
	return spans


func _faces_of(shape: Shape3D) -> PackedVector3Array:
	if shape is ConcavePolygonShape3D:
		return (shape as ConcavePolygonShape3D).get_faces()
	if shape is ConvexPolygonShape3D:
		return Convex.faces_round((shape as ConvexPolygonShape3D).points)
	var mesh: PrimitiveMesh
	if shape is BoxShape3D:
		mesh = BoxMesh.new()
		mesh.set("size", shape.get("size"))
	elif shape is SphereShape3D:
		mesh = SphereMesh.new()
		mesh.set("radius", shape.get("radius"))
		mesh.set("height", 2.0 * (shape as SphereShape3D).radius)
		mesh.set("rings", 16)
	elif shape is CapsuleShape3D or shape is CylinderShape3D:
		mesh = CylinderMesh.new()
		if shape is CapsuleShape3D:
			mesh = CapsuleMesh.new()
		for radius: String in ["radius", "top_radius", "bottom_radius"]:
			mesh.set(radius, shape.get("radius"))
		mesh.set("height", shape.get("height"))
	else:
		return PackedVector3Array()
	mesh.set("radial_segments", 32)
	return mesh.get_faces()
