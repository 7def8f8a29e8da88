@tool
extends RefCounted
# Checks the map of lakes and rivers, and meshes them. generated/flow.gd describes the map.

const FlowScript := preload("generated/flow.gd")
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
var view: FlowScript._Flow = FlowScript._Flow.new()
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
	var is_whole: bool = _table.x == _numbers[Field.COLUMNS] and _table.y == _numbers[Field.ROWS]
	if not is_whole or _table != _table.clamp(Vector2i.ONE, size) or cell <= 0.0:
		return "flow"
	for row: int in _table.y:
		for at: int in range(4 * row * size.x, 4 * (row * size.x + _table.x), 4):
			var right: int = bytes.decode_u16(at) + Field.LAYERS * (CELLS + 1)
			if right > size.x or bytes.decode_u16(at + 2) + CELLS + 1 > size.y:
				return "undineFlowMap"
	FlowScript.read_flow_numbers(view, _numbers)
	view.texels = bytes
	view.width = size.x
	view.height = size.y
	pages = page_rows
	highest = _numbers[Field.HIGHEST_LEVEL]
	lowest = _numbers[Field.SOLVED_SEA_LEVEL]
	for page: PackedFloat64Array in pages:
		lowest = minf(lowest, page[Page.LEVEL])
	return ""


# The first byte of the page at a place, or -1 where it has none.
func page_at(x: float, z: float) -> int:
	return FlowScript.find_flow_page(view, x, z)


# Null where there are none. `sea_level` has the tide. Waves are averaged over a body of `half_width`.
func at(x: float, z: float, sea_level: float, time: float, half_width: float = 0.0) -> Inland:
	var page: int = page_at(x, z)
	if page < 0:
		return null
	var found: FlowScript._Inland = FlowScript.inland_in_page(view, page, x, z, sea_level, time, half_width, 0.0)
	var inland: Inland = Inland.new()
	inland.lift = found.lift
	inland.slope = Vector3(found.slope_x, 0.0, found.slope_z)
	inland.velocity = Vector3(found.velocity_x, found.velocity_y, found.velocity_z)
	inland.own_share = found.own_share
	return inland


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
	var kind: int = node + 2 * LAYER
	var level: float = view.lowest_level + view.level_step * FlowScript.flow_code(_bytes, node, 3)
	var is_apart_from_sea: bool = _bytes[kind + 1] == 0 or level > view.solved_sea_level + 0.01
	return _bytes[kind] > 0 and _bytes[kind + 3] >= 128 and is_apart_from_sea
