@tool
extends RefCounted
# Generated from Undine's core/runtime/undine/portable/shore.hpp. Do not edit.
# The shore field: how the seabed shifts and scales the waves. shaders/surface/shore.glsl is the same for the GPU.

const Layout := preload("../layout.gd")


# One term of a blend of fields. It has no initialisers, so that an array of them costs nothing until it is
# filled.
class _ShoreTap:
	var field: int
	var layer: int
	# Of the field after it, which is solved for a higher level.
	var next_share: float
	# For the layer's two codes.
	var weights: PackedFloat64Array
	# The tap that is added to it, or 0.
	var next: int

	func _init() -> void:
		weights.resize(2)


# Layers of a grid over the terrain, each with two 16-bit codes for a node:
#
#     layer 0    the gain of the waves that belong to no band, and the gain of all sideways motion
#     layer 1    the rise of the mean level on a beach, and how near the waves are to breaking (0 to 1)
#     layer 2..  a band's gain and its phase shift
#
# A large level's field is in pages, each with as many cells as it needs. `cell` is then the size of a page,
# and the layers are an atlas of their tiles. Its first shoreTableSide columns and rows are a table: for
# each page, layer 0 has the first node of its tile, and layer 1 the cells along the tile's side.
#
# With weather there is a field for each sea and each of a few levels, side by side, and all with the same
# pages. A wave's layer is then the first of the taps that blend them.
#
# Each layer of each field is a block of columns × rows nodes. The blocks are numbered field by field within
# a layer, and fill rows of blocks from the top left. A row usually holds one layer; a package may use
# another width, so that the texture fits a phone.
#
# It is a view, and owns nothing. Without codes the sea is open.
class _Shore:
	# Layer by layer, row by row.
	var codes: PackedByteArray
	var columns: int
	var rows: int
	var layers: int
	# Where the first node is.
	var low_x: float
	var low_z: float
	var cell_x: float = 1.0
	var cell_z: float = 1.0
	# Radians for each code away from shorePhaseZero.
	var phase_step: float
	# Metres for each code.
	var setup_step: float
	var greatest_gain: float = 1.0
	var is_paged: bool
	var fields: int = 1
	var taps: Array[_ShoreTap]
	# In a row of blocks. 0 stands for `fields`, which gives each layer a row.
	var blocks_across: int


# The code of a gain of 1.
const SHORE_UNIT: float = float(Layout.Shore.UNIT)
const SHORE_PHASE_ZERO: float = float(Layout.Shore.PHASE_ZERO)
const FIRST_BAND_LAYER: int = Layout.Shore.FIRST_BAND
const SHORE_TABLE_SIDE: int = Layout.Shore.TABLE_SIDE


# The cell of the shore field that holds a place.
class _ShoreCell:
	# Its first node in the first block. Negative in the open sea.
	var corner: int = -1
	# How far into it the place is.
	var share_x: float
	var share_z: float
	# Cells in a metre.
	var per_metre_x: float
	var per_metre_z: float

	func assign(other: _ShoreCell) -> _ShoreCell:
		corner = other.corner
		share_x = other.share_x
		share_z = other.share_z
		per_metre_x = other.per_metre_x
		per_metre_z = other.per_metre_z
		return self


# The two values of a layer at one place, and their derivatives in x and z.
class _ShoreValues:
	var first: float = 1.0
	var second: float
	var first_slope_x: float
	var first_slope_z: float
	var second_slope_x: float
	var second_slope_z: float


static func find_shore_cell(shore: _Shore, place_x: float, place_z: float) -> _ShoreCell:
	var cell: _ShoreCell = _ShoreCell.new()
	var x: float = (place_x - shore.low_x) / shore.cell_x
	var z: float = (place_z - shore.low_z) / shore.cell_z
	var last_column: int = SHORE_TABLE_SIDE if shore.is_paged else shore.columns - 1
	var last_row: int = SHORE_TABLE_SIDE if shore.is_paged else shore.rows - 1
	if shore.codes.is_empty() or not (x > 0.0 and z > 0.0 and x < last_column and z < last_row):
		return cell
	var stride: int = (shore.blocks_across if shore.blocks_across > 0 else shore.fields) * shore.columns
	cell.corner = int(z) * stride + int(x)
	var cells: float = 1.0
	if shore.is_paged:
		var page: int = 2 * cell.corner
		cells = float(shore.codes.decode_u16(2
				* (page + 2 * (1 * shore.rows
				* ((shore.blocks_across if shore.blocks_across > 0 else shore.fields) * shore.columns)
				+ 0 * shore.columns if shore.blocks_across == 0 or shore.blocks_across == shore.fields
				else int((1 * shore.fields + 0) / float(shore.blocks_across)) * shore.rows
				* ((shore.blocks_across if shore.blocks_across > 0 else shore.fields) * shore.columns)
				+ (1 * shore.fields + 0) % shore.blocks_across * shore.columns))))
		x = (x - floorf(x)) * cells
		z = (z - floorf(z)) * cells
		cell.corner = (shore.codes.decode_u16(2 * (page + 1)) + int(z)) * stride + shore.codes.decode_u16(2 * page) \
				+ int(x)
	cell.share_x = x - floorf(x)
	cell.share_z = z - floorf(z)
	cell.per_metre_x = cells / shore.cell_x
	cell.per_metre_z = cells / shore.cell_z
	return cell


# Interpolates one block bilinearly. The steps are from codes to units, and the second value counts from the
# code `zero`.
static func read_shore_block(values: _ShoreValues, shore: _Shore, cell: _ShoreCell, block: int, first_step: float,
		second_step: float, zero: float) -> void:
	var codes: PackedByteArray = shore.codes
	var share_x: float = cell.share_x
	var share_z: float = cell.share_z
	var across: int = shore.blocks_across if shore.blocks_across > 0 else shore.fields
	var north: int = 2 * (cell.corner + ((block - block % across) * shore.rows + block % across) * shore.columns)
	var south: int = north + 2 * across * shore.columns

	var start: int = codes.decode_u16(2 * north)
	var east: int = codes.decode_u16(2 * (north + 2)) - start
	var down: int = codes.decode_u16(2 * south) - start
	var twist: int = codes.decode_u16(2 * (south + 2)) - start - east - down
	values.first = (start + east * share_x + (down + twist * share_x) * share_z) * first_step
	values.first_slope_x = (east + twist * share_z) * cell.per_metre_x * first_step
	values.first_slope_z = (down + twist * share_x) * cell.per_metre_z * first_step

	start = codes.decode_u16(2 * (north + 1))
	east = codes.decode_u16(2 * (north + 3)) - start
	down = codes.decode_u16(2 * (south + 1)) - start
	twist = codes.decode_u16(2 * (south + 3)) - start - east - down
	values.second = (start - zero + east * share_x + (down + twist * share_x) * share_z) * second_step
	values.second_slope_x = (east + twist * share_z) * cell.per_metre_x * second_step
	values.second_slope_z = (down + twist * share_x) * cell.per_metre_z * second_step


# The same for a layer with weather: the sum of its taps, each between the fields of two levels.
static func read_shore_taps(values: _ShoreValues, shore: _Shore, cell: _ShoreCell, layer: int, first_step: float,
		second_step: float, zero: float) -> void:
	# the slope in x, the value, and the slope in z
	var first_x: float = 0.0
	var first_y: float = 0.0
	var first_z: float = 0.0
	var second_x: float = 0.0
	var second_y: float = 0.0
	var second_z: float = 0.0
	var next: int = layer
	while next >= 0:
		var tap: _ShoreTap = shore.taps[next]
		for upper: int in 2 if tap.next_share > 0.0 else 1:
			var share: float = 1.0 - tap.next_share if upper == 0 else tap.next_share
			var block: int = tap.layer * shore.fields + tap.field + upper
			read_shore_block(values, shore, cell, block, first_step * tap.weights[0] * share,
					second_step * tap.weights[1] * share, zero)
			first_x += values.first_slope_x
			first_y += values.first
			first_z += values.first_slope_z
			second_x += values.second_slope_x
			second_y += values.second
			second_z += values.second_slope_z
		next = tap.next if tap.next > 0 else -1
	values.first = first_y
	values.second = second_y
	values.first_slope_x = first_x
	values.first_slope_z = first_z
	values.second_slope_x = second_x
	values.second_slope_z = second_z


# Reads a layer in its own units; see Shore. The cell must be on the grid.
static func read_shore_layer(values: _ShoreValues, shore: _Shore, cell: _ShoreCell, layer: int) -> void:
	var first_step: float = shore.setup_step if layer == Layout.Shore.SURF_LAYER else 1.0 / SHORE_UNIT
	var second_step: float = shore.phase_step if layer >= FIRST_BAND_LAYER else 1.0 / SHORE_UNIT
	var zero: float = SHORE_PHASE_ZERO if layer >= FIRST_BAND_LAYER else 0.0
	if shore.taps.is_empty():
		read_shore_block(values, shore, cell, layer * shore.fields, first_step, second_step, zero)
	else:
		read_shore_taps(values, shore, cell, layer, first_step, second_step, zero)


# Reads the gain and the phase shift of the waves of a layer. In the open sea it leaves `band` as it was
# made.
static func read_shore_band(band: _ShoreValues, shore: _Shore, cell: _ShoreCell, layer: int) -> void:
	if cell.corner < 0:
		return
	read_shore_layer(band, shore, cell, layer)
	if layer < FIRST_BAND_LAYER:
		band.second = 0.0
		band.second_slope_x = 0.0
		band.second_slope_z = 0.0
