@tool
extends RefCounted
# Generated from Undine's core/runtime/undine/portable/ground_grid.hpp. Do not edit.
# The heights of a package's land.

const Layout := preload("../layout.gd")
const VecScript := preload("vec.gd")


# Its lines are not evenly spaced, since the apron round a terrain has few.
class _GroundGrid:
	var xs: PackedFloat32Array
	var zs: PackedFloat32Array
	# Above sea level, row by row.
	var heights: PackedFloat32Array
	var columns: int
	var rows: int
	# The parts `relief` and `reliefHeights` of a large terrain. The grid is then an overview of it, and its
	# apron.
	var relief: PackedFloat64Array
	var relief_codes: PackedByteArray


# Interpolated bilinearly. Minus infinity off the terrain.
static func relief_height(relief: PackedFloat64Array, codes: PackedByteArray, place_x: float, place_z: float) -> float:
	var u: float = (place_x - relief[Layout.Relief.LOW_X]) / relief[Layout.Relief.CELL_X]
	var v: float = (place_z - relief[Layout.Relief.LOW_Z]) / relief[Layout.Relief.CELL_Z]
	if not (u >= 0.0 and v >= 0.0 and u < relief[Layout.Relief.COLUMNS] - 1.0 and v < relief[Layout.Relief.ROWS] - 1.0):
		return -VecScript.ENDLESS
	var row_length: int = int((int(relief[Layout.Relief.COLUMNS]) + 1) / float(2)) * 2
	var north: int = int(v) * row_length + int(u)
	var south: int = north + row_length
	var across: float = u - floorf(u)
	var upper: float = codes.decode_u16(2 * north) * (1.0 - across) + codes.decode_u16(2 * (north + 1)) * across
	var lower: float = codes.decode_u16(2 * south) * (1.0 - across) + codes.decode_u16(2 * (south + 1)) * across
	return relief[Layout.Relief.LOWEST] + relief[Layout.Relief.STEP] * (upper + (lower - upper) * (v - floorf(v)))


# The last of the rising `lines` that is not past `place`, short of the very last.
static func line_before(lines: PackedFloat32Array, count: int, place: float) -> int:
	var low: int = 0
	var high: int = count - 1
	while high - low > 1:
		var middle: int = int((low + high) / float(2))
		if lines[middle] <= place:
			low = middle
		else:
			high = middle
	return low


# Interpolated bilinearly. Minus infinity off the grid.
static func ground_grid_height(grid: _GroundGrid, place_x: float, place_z: float) -> float:
	var fine: float = -VecScript.ENDLESS if grid.relief.is_empty() \
			else relief_height(grid.relief, grid.relief_codes, place_x, place_z)
	if fine > -VecScript.ENDLESS:
		return fine
	var xs: PackedFloat32Array = grid.xs
	var zs: PackedFloat32Array = grid.zs
	if grid.columns < 2 or not (place_x >= xs[0] and place_x <= xs[grid.columns - 1]) \
			or not (place_z >= zs[0] and place_z <= zs[grid.rows - 1]):
		return -VecScript.ENDLESS
	var column: int = line_before(xs, grid.columns, place_x)
	var row: int = line_before(zs, grid.rows, place_z)
	var low_x: float = xs[column]
	var low_z: float = zs[row]
	var high_x: float = xs[column + 1]
	var high_z: float = zs[row + 1]
	var across: float = (place_x - low_x) / (high_x - low_x)
	var down: float = (place_z - low_z) / (high_z - low_z)
	var north: int = row * grid.columns + column
	var south: int = north + grid.columns
	var upper: float = grid.heights[north] * (1.0 - across) + grid.heights[north + 1] * across
	var lower: float = grid.heights[south] * (1.0 - across) + grid.heights[south + 1] * across
	return upper * (1.0 - down) + lower * down
