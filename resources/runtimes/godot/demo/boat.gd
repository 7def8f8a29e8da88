extends UndineBoat
## An open boat. UndineBoat floats it and drives it, from its hull mesh.

const Shapes := preload("shapes.gd")

const STATIONS: int = 14
const RIBS: int = 12
const INNER: Vector3 = Vector3(0.86, 1.0, 0.95)

var _unit: float


func _init(unit: float = 1.0) -> void:
	super()
	_unit = unit
	var outside: ArrayMesh = _skin(_hull_point)
	hull_mesh = outside
	top_speed = 7.0 * sqrt(unit)
	acceleration = 2.8
	_add_models(outside)


# `along` runs from the stern to the bow, and `across` from -1 at one gunwale to 1 at the other.
func _hull_point(along: float, across: float) -> Vector3:
	var beam: float = 0.95 * pow(1.0 - pow(along, 2.8), 0.8) * (1.0 - 0.5 * pow(maxf(0.45 - along, 0.0), 1.6))
	var keel: float = -0.36 + 0.3 * pow(along, 7.0)
	var rise: float = pow(absf(across), 2.6)
	var y: float = lerpf(keel, 0.4 + 0.22 * along * along, rise)
	return Vector3(beam * sin(across * PI / 2.0), y, 2.3 - along * (4.3 + 0.4 * rise)) * _unit


func _inner_point(along: float, across: float) -> Vector3:
	return _hull_point(along, -across) * INNER


# The first station is pinched to a point, which closes the stern.
func _skin(point_at: Callable) -> ArrayMesh:
	var tool: SurfaceTool = SurfaceTool.new()
	tool.begin(Mesh.PRIMITIVE_TRIANGLES)
	for station: int in range(-1, STATIONS):
		tool.set_smooth_group(int(station < 0))
		for rib: int in RIBS:
			for corner: Vector2i in [Vector2i(0, 0), Vector2i(1, 1), Vector2i(1, 0), Vector2i(0, 0), Vector2i(0, 1), Vector2i(1, 1)]:
				var across: float = 1.0 if station + corner.x < 0 else 2.0 * (rib + corner.y) / RIBS - 1.0
				var point: Vector3 = point_at.call(maxf(station + corner.x, 0.0) / STATIONS, across)
				tool.add_vertex(point * Vector3(0.0 if station + corner.x < 0 else 1.0, 1.0, 1.0))
	tool.generate_normals()
	return tool.commit()


func _add_models(outside: ArrayMesh) -> void:
	var wood: StandardMaterial3D = Shapes.paint(Color(0.62, 0.43, 0.25), 0.6)
	var trim: StandardMaterial3D = Shapes.paint(Color(0.9, 0.88, 0.82), 0.5)
	Shapes.add_model(self, outside, Shapes.paint(Color(0.72, 0.16, 0.11), 0.4))
	Shapes.add_model(self, _skin(_inner_point), Shapes.paint(Color(0.78, 0.74, 0.64)))
	var rim: Array[Vector3] = []
	for step: int in range(-STATIONS, STATIONS + 1):
		rim.append(_hull_point(1.0 - absf(step) / STATIONS, 1.0 if step > 0 else -1.0) * INNER.lerp(Vector3.ONE, 0.5))
	rim.append(rim[0])
	for i: int in rim.size() - 1:
		var size: Vector3 = Vector3(0.17 * _unit, 0.06 * _unit, rim[i].distance_to(rim[i + 1]) + 0.08 * _unit)
		Shapes.add_box(self, size, trim, (rim[i] + rim[i + 1]) / 2.0).basis = Basis.looking_at(rim[i + 1] - rim[i])
	for along: float in [0.1, 0.42, 0.72]:
		var side: Vector3 = _hull_point(along, 0.85) * INNER
		Shapes.add_box(self, Vector3(2.0 * side.x, 0.05 * _unit, 0.34 * _unit), wood, side * Vector3(0.0, 1.0, 1.0))
	for board: int in range(-2, 3):
		var size: Vector3 = Vector3(0.17, 0.03, 2.9 - 0.15 * board * board)
		var place: Vector3 = Vector3(0.19 * board, -0.235, 0.7)
		Shapes.add_box(self, size * _unit, wood, place * _unit)
