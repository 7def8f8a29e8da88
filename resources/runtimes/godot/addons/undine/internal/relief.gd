@tool
extends RefCounted
# A large terrain in full detail, and the blocks that it is drawn in. See core/terrain/LandTree.h in Undine.

const Layout := preload("layout.gd")
const TextureLimit := preload("texture_limit.gd")
const Field := Layout.Relief

const BLOCK_CELLS: int = Layout.Land.BLOCK_CELLS
const MOST_PIECE_CELLS: int = 256


class Block:
	# As the shader takes it: column, row, level and morph, and skirt.
	var shape: Color
	var box: AABB


var size: Vector2i
# Where the first node is, in x and z, and the way to the next.
var low: Vector2
var cell: Vector2
# The height above sea level of code 0, and of each step.
var lowest: float
var step: float

var _codes: PackedByteArray
var _row_length: int
var _nodes: PackedVector3Array
var _starts: PackedInt32Array


static func blocks_along(nodes: Vector2i, level: int) -> Vector2i:
	return Vector2i((Vector2(nodes - Vector2i.ONE) / (BLOCK_CELLS << level)).ceil())


# Where each level starts among the blocks, from the finest; and after them their count.
static func level_starts(nodes: Vector2i) -> PackedInt32Array:
	var starts: PackedInt32Array = [0]
	var blocks: Vector2i = Vector2i.MAX
	while blocks != Vector2i.ONE:
		blocks = blocks_along(nodes, starts.size() - 1)
		starts.append(starts[-1] + blocks.x * blocks.y)
	return starts


func _init(numbers: PackedFloat64Array, codes: PackedByteArray, nodes: PackedByteArray) -> void:
	size = Vector2i(int(numbers[Field.COLUMNS]), int(numbers[Field.ROWS]))
	low = Vector2(numbers[Field.LOW_X], numbers[Field.LOW_Z])
	cell = Vector2(numbers[Field.CELL_X], numbers[Field.CELL_Z])
	lowest = numbers[Field.LOWEST]
	step = numbers[Field.STEP]
	_codes = codes
	_row_length = (size.x + 1) & ~1
	var floats: PackedFloat32Array = nodes.to_float32_array()
	for at: int in range(0, floats.size(), 3):
		_nodes.append(Vector3(floats[at], floats[at + 1], floats[at + 2]))
	_starts = level_starts(size)


func image() -> Image:
	return Image.create_from_data(_row_length, size.y, false, Image.FORMAT_RG8, _codes)


# The codes in as few equal tiles as a phone can upload, with a layer for each; see level/relief.glsl in Undine.
func texture() -> Texture2DArray:
	var count: Vector2i = Vector2i((Vector2(size) / Layout.Format.TEXTURE_SIDE).ceil())
	var tile: Vector2i = Vector2i((Vector2(size) / Vector2(count)).ceil())
	var tiles: Array[Image] = []
	for row: int in count.y:
		for column: int in count.x:
			tiles.append(image().get_region(Rect2i(Vector2i(column, row) * tile, tile)))
	var made: Texture2DArray = Texture2DArray.new()
	TextureLimit.check("undineLandMap", tile)
	made.create_from_images(tiles)
	return made


func all_nodes() -> Rect2i:
	return Rect2i(Vector2i.ZERO, size)


# A height map of some of the nodes. They are a unit apart, about its middle; see shape_placement.
func shape(nodes: Rect2i = all_nodes()) -> HeightMapShape3D:
	var codes: PackedByteArray = image().get_region(nodes).get_data()
	var lowest_in_cells: float = lowest / cell.x
	var step_in_cells: float = step / cell.x
	var heights: PackedFloat32Array = PackedFloat32Array()
	heights.resize(nodes.get_area())
	for i: int in heights.size():
		heights[i] = lowest_in_cells + step_in_cells * codes.decode_u16(2 * i)
	var made: HeightMapShape3D = HeightMapShape3D.new()
	made.map_width = nodes.size.x
	made.map_depth = nodes.size.y
	made.map_data = heights
	return made


func shape_placement(nodes: Rect2i = all_nodes()) -> Transform3D:
	var middle: Vector2 = low + cell * Vector2(nodes.position + nodes.end - Vector2i.ONE) / 2.0
	return Transform3D(Basis.from_scale(Vector3(cell.x, cell.x, cell.y)), Vector3(middle.x, 0.0, middle.y))


# Square height maps that cover it, each with its place. Jolt turns one that is not square into a triangle mesh, which is
# far larger and slower to build. The last piece of each row and column overlaps its neighbour.
func square_shapes() -> Dictionary[Shape3D, Transform3D]:
	var cells: Vector2i = size - Vector2i.ONE
	var side: int = cells.x if cells.x == cells.y else mini(mini(cells.x, cells.y), MOST_PIECE_CELLS)
	var pieces: Dictionary[Shape3D, Transform3D] = {}
	for row: int in range(0, cells.y, side):
		for column: int in range(0, cells.x, side):
			var nodes: Rect2i = Rect2i(Vector2i(column, row).min(cells - Vector2i(side, side)), Vector2i(side + 1, side + 1))
			pieces[shape(nodes)] = shape_placement(nodes)
	return pieces


# None has an error above 1 / `sharpness` of its distance from the nearest eye.
func blocks(eyes: PackedVector3Array, sharpness: float) -> Array[Block]:
	var chosen: Array[Block] = []
	_choose(chosen, eyes, sharpness, _starts.size() - 2, Vector2i.ZERO, 1.0)
	return chosen


func _choose(chosen: Array[Block], eyes: PackedVector3Array, sharpness: float, level: int, at: Vector2i, morph: float) -> void:
	var count: Vector2i = blocks_along(size, level)
	if at.x >= count.x or at.y >= count.y:
		return
	var node: Vector3 = _nodes[_starts[level] + at.y * count.x + at.x]
	var first: Vector2 = low + cell * Vector2(at * (BLOCK_CELLS << level))
	var last: Vector2 = low + cell * Vector2(((at + Vector2i.ONE) * (BLOCK_CELLS << level)).min(size - Vector2i.ONE))
	var box: AABB = AABB(Vector3(first.x, node.x, first.y), Vector3(last.x - first.x, node.y - node.x, last.y - first.y))
	var distance: float = INF
	for eye: Vector3 in eyes:
		distance = minf(distance, eye.distance_to(eye.clamp(box.position, box.end)))
	if level > 0 and distance < sharpness * node.z:
		for i: int in 4:
			_choose(chosen, eyes, sharpness, level - 1, 2 * at + Vector2i(i & 1, i >> 1), minf(2.0 - 2.0 * distance / (sharpness * node.z), 1.0))
		return
	var block: Block = Block.new()
	var skirt: float = 3.0 * (minf(distance, 1e5) + box.size.length()) / sharpness + cell.x * (1 << level)
	block.shape = Color(at.x, at.y, level + 1.0 + morph / 2.0, skirt)
	block.box = box
	chosen.append(block)
