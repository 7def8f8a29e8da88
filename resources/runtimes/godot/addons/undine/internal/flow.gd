@tool
extends RefCounted
# Lakes and rivers, in the preset's axes. flow.hpp in Undine describes the map.

const GridMesh := preload("grid_mesh.gd")
const Layout := preload("layout.gd")
const Field := Layout.Flow
const Page := Layout.Page

const CELLS: int = Field.PAGE_CELLS
# From a node's bytes in one layer to those in the next.
const LAYER: int = 4 * (CELLS + 1)


# What they do to the surface at one place.
class Inland:
	# Above the sea's level.
	var lift: float
	# Its y is 0.
	var slope: Vector3
	var velocity: Vector3
	# How far it shuts out the sea's waves.
	var own_share: float


var cell: float
# Those that have a mesh of their own.
var pages: Array[PackedFloat64Array] = []
# The range of their levels, with the sea's.
var lowest: float
var highest: float

var _numbers: PackedFloat64Array
var _bytes: PackedByteArray
var _size: Vector2i
var _table: Vector2i


# Returns the name of a damaged part, or nothing.
func read(numbers: Variant, page_rows: Variant, bytes: PackedByteArray, size: Vector2i) -> String:
	if numbers == null or numbers == []:
		return "flow"
	if page_rows == null:
		return "flowPages"
	_numbers = numbers[0]
	_bytes = bytes
	_size = size
	_table = Vector2i(int(_numbers[Field.COLUMNS]), int(_numbers[Field.ROWS]))
	cell = _numbers[Field.CELL]
	if _table.x != _numbers[Field.COLUMNS] or _table.y != _numbers[Field.ROWS] or _table != _table.clamp(Vector2i.ONE, size) or cell <= 0.0:
		return "flow"
	for row: int in _table.y:
		for at: int in range(4 * row * size.x, 4 * (row * size.x + _table.x), 4):
			if bytes.decode_u16(at) + Field.LAYERS * (CELLS + 1) > size.x or bytes.decode_u16(at + 2) + CELLS + 1 > size.y:
				return "undineFlowMap"
	pages = page_rows
	highest = _numbers[Field.HIGHEST_LEVEL]
	lowest = _numbers[Field.SOLVED_SEA_LEVEL]
	for page: PackedFloat64Array in pages:
		lowest = minf(lowest, page[Page.LEVEL])
	return ""


# The first byte of the page at a place, or -1 where it has none.
func page_at(x: float, z: float) -> int:
	var column: float = (x - _numbers[Field.LOW_X]) / (cell * CELLS)
	var row: float = (z - _numbers[Field.LOW_Z]) / (cell * CELLS)
	if not (column >= 0.0 and row >= 0.0 and column < _table.x and row < _table.y):
		return -1
	var entry: int = 4 * (int(row) * _size.x + int(column))
	var page: int = _bytes.decode_u16(entry + 2) * _size.x + _bytes.decode_u16(entry)
	return -1 if page == _table.y * _size.x else 4 * page


# Null where there are none. `sea_level` has the tide. Waves are averaged over a body of `half_width`.
func at(x: float, z: float, sea_level: float, time: float, half_width: float = 0.0) -> Inland:
	var page: int = page_at(x, z)
	if page < 0:
		return null
	x -= _numbers[Field.LOW_X]
	z -= _numbers[Field.LOW_Z]
	var node: Vector2 = Vector2(fmod(x / cell, CELLS), fmod(z / cell, CELLS)).minf(CELLS - 1e-5)
	var share: Vector2 = node - node.floor()
	var north: int = page + 4 * (int(node.y) * _size.x + int(node.x))
	var south: int = north + 4 * _size.x
	var kind: Vector4 = _kind_at(north).lerp(_kind_at(north + 4), share.x).lerp(_kind_at(south).lerp(_kind_at(south + 4), share.x), share.y)
	var current: Vector3 = _current_at(north).lerp(_current_at(north + 4), share.x).lerp(
			_current_at(south).lerp(_current_at(south + 4), share.x), share.y)
	var presence: float = kind.x / 255.0
	var reach: float = kind.y / 255.0
	var depth_code: float = maxf(kind.w - 128.0, 0.0) / 128.0
	var depth: float = 0.6 * depth_code / (1.0 - depth_code)
	var level: float = _level_at(north)
	var across: float = _level_at(north + 4) - level
	var twist: float = _level_at(south + 4) - _level_at(south) - across
	var down: float = _level_at(south) - level + twist * share.x
	level += across * share.x + down * share.y

	var above: float = level - _numbers[Field.SOLVED_SEA_LEVEL]
	var tide: float = sea_level - _numbers[Field.SOLVED_SEA_LEVEL]
	var rise: float = reach * maxf(minf(tide - above, 2.0 * tide), minf(tide, 0.0) * clampf(1.0 - above, 0.0, 1.0))
	var excess: float = level + rise - sea_level
	var inland: Inland = Inland.new()
	inland.lift = presence * excess
	inland.slope = Vector3(across + twist * share.y, 0.0, down) * (presence / cell * (1.0 - reach if tide > absf(above) else 1.0))
	inland.velocity = current * (presence * (depth + 0.05) / (depth + 0.05 + maxf(rise, 0.0)))
	inland.velocity.y = inland.velocity.dot(inland.slope)
	inland.own_share = 1.0 if kind.x == 255.0 and reach == 0.0 else presence * (1.0 - reach * (1.0 - smoothstep(0.05, 0.6, excess)))
	var peak: float = Field.CALM_PEAK - kind.z / 9.0
	var gain: float = presence * minf(kind.z / 36.0, 1.0) * minf(depth * peak * peak * peak / 2000.0, 1.0)
	if gain > 0.0:
		_add_lake_waves(inland, x, z, time, peak, _bytes[north + 5 * LAYER + 3] * PI / 128.0, gain, half_width)
	return inland


# The rows flowFrame, flowSize and flowMore, for an origin of (x, sea_level, z).
func rows(x: float, z: float, sea_level: float, time: float) -> PackedFloat32Array:
	return [
		_numbers[Field.LOW_X] - x, _numbers[Field.LOW_Z] - z, 1.0 / cell, fposmod(time, Field.LOOP),
		_table.x, _table.y, _numbers[Field.LOWEST_LEVEL] - sea_level, _numbers[Field.LEVEL_STEP],
		_numbers[Field.SOLVED_SEA_LEVEL] - sea_level, 0.0, 1.0 / _size.x, 1.0 / _size.y,
	]


# Their cells, for a shader that calls undineGameRest. A vertex is (x, -1, z). Those of the sea are left out.
func add_cells(mesh: GridMesh) -> void:
	for row: int in _table.y:
		for column: int in _table.x:
			var x: float = _numbers[Field.LOW_X] + column * CELLS * cell
			var z: float = _numbers[Field.LOW_Z] + row * CELLS * cell
			var page: int = page_at(x + cell, z + cell)
			for down: int in CELLS if page >= 0 else 0:
				_add_row_of_cells(mesh, page + 4 * down * _size.x, x, z + down * cell, z + (down + 1) * cell)


func _add_row_of_cells(mesh: GridMesh, first_byte: int, x: float, north: float, south: float) -> void:
	var first: int = 0
	for column: int in CELLS + 1:
		var node: int = first_byte + 4 * column
		if column < CELLS and [node, node + 4, node + 4 * _size.x, node + 4 * _size.x + 4].any(_is_inland):
			continue
		if first < column:
			var nodes: PackedVector3Array = PackedVector3Array()
			for z: float in [north, south]:
				for across: int in range(first, column + 1):
					nodes.append(Vector3(x + across * cell, -1.0, z))
			mesh.add_grid(nodes, column - first + 1, false)
		first = column + 1


func _is_inland(node: int) -> bool:
	var kind: Vector4 = _kind_at(node)
	return kind.x > 0.0 and kind.w >= 128.0 and (kind.y == 0.0 or _level_at(node) > _numbers[Field.SOLVED_SEA_LEVEL] + 0.01)


func _level_at(node: int) -> float:
	return _numbers[Field.LOWEST_LEVEL] + _numbers[Field.LEVEL_STEP] * (_bytes.decode_u32(node) & 0xffffff)


func _current_at(node: int) -> Vector3:
	return Vector3(_bytes.decode_u16(node + LAYER) - 32768, 0.0, _bytes.decode_u16(node + LAYER + 2) - 32768) / 1024.0


func _kind_at(node: int) -> Vector4:
	node += 2 * LAYER
	return Vector4(_bytes[node], _bytes[node + 1], _bytes[node + 2], _bytes[node + 3])


func _add_lake_waves(inland: Inland, x: float, z: float, time: float, peak: float, direction: float, gain: float, half_width: float) -> void:
	var clock: float = fposmod(time / Field.LOOP, 1.0)
	for m: int in range(int(peak) - 1, int(peak) + 7):
		var frequency: float = TAU * m * m / Field.LOOP
		var k: float = frequency * frequency / 9.81
		var chance: float = (13 * m % 21) / 21.0
		var heading: float = direction + atan(1.5 * chance - 0.75)
		var amplitude: float = gain * 0.0163 * sqrt(m) / k * smoothstep(-1.5, 0.0, m - peak) * (1.0 - smoothstep(2.0, 6.0, m - peak))
		var theta: float = k * (cos(heading) * x + sin(heading) * z) + TAU * (5.0 * chance - m * m * clock)
		amplitude *= exp(-pow(k * half_width, 2.0) / 6.0)
		inland.lift += amplitude * sin(theta)
		inland.slope += Vector3(cos(heading), 0.0, sin(heading)) * (k * amplitude * cos(theta))
		inland.velocity.y -= frequency * amplitude * cos(theta)
