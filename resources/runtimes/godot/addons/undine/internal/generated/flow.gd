@tool
extends RefCounted
# Generated from Undine's core/runtime/undine/portable/flow.hpp. Do not edit.
# Lakes and rivers: a baked level and current, in pages that exist only near the water.
# shaders/surface/flow.glsl is the same for the GPU.

const FiltersScript := preload("filters.gd")
const Layout := preload("../layout.gd")
const VecScript := preload("vec.gd")


# A view of one RGBA8 texture. It owns nothing.
#
# Its first texels are a table with one for each page, which holds the column and the row of that page's
# first texel, in 16 bits each. Pages without water, and those round the table's edge, share the first below
# the table. A page has six layers side by side, of 17 nodes each way:
#
#     0  the level in 24 bits; how wet the bank is
#     1  the velocity in x and z, in 16 bits each
#     2  how far this replaces the sea; how far the sea reaches it; its peak wave; its depth
#     3  for the look: the velocity again; white water; how far its colours replace the sea's
#     4  the shallow tint; the visibility
#     5  the deep colour; the wind's direction
class _Flow:
	# Null where there are no lakes and no rivers.
	var texels: PackedByteArray
	var width: int
	var height: int
	# Of the table.
	var columns: int
	var rows: int
	var low_x: float
	var low_z: float
	var cell: float = 1.0
	# That of code 0.
	var lowest_level: float
	var level_step: float
	var highest_level: float
	var solved_sea_level: float


# What lakes and rivers do to the surface at one place.
class _Inland:
	# Above the sea's level.
	var lift: float
	var slope_x: float
	var slope_z: float
	var velocity_x: float
	var velocity_y: float
	var velocity_z: float
	# How far it shuts out the sea's waves.
	var own_share: float

	func assign(other: _Inland) -> _Inland:
		lift = other.lift
		slope_x = other.slope_x
		slope_z = other.slope_z
		velocity_x = other.velocity_x
		velocity_y = other.velocity_y
		velocity_z = other.velocity_z
		own_share = other.own_share
		return self


const FLOW_PAGE_CELLS: int = Layout.Flow.PAGE_CELLS
# From a node's bytes in one layer to those in the next.
const FLOW_LAYER_BYTES: int = 4 * (FLOW_PAGE_CELLS + 1)
const FLOW_LOOP_SECONDS: float = float(Layout.Flow.LOOP)
const CALM_LAKE_PEAK: float = float(Layout.Flow.CALM_PEAK)
const HIGHEST_LAKE_WAVE: float = 4.0


# Takes all but the texels and their size from the doubles of a package's part `flow`.
static func read_flow_numbers(flow: _Flow, numbers: PackedFloat64Array) -> void:
	flow.columns = int(numbers[Layout.Flow.COLUMNS])
	flow.rows = int(numbers[Layout.Flow.ROWS])
	flow.low_x = numbers[Layout.Flow.LOW_X]
	flow.low_z = numbers[Layout.Flow.LOW_Z]
	flow.cell = numbers[Layout.Flow.CELL]
	flow.lowest_level = numbers[Layout.Flow.LOWEST_LEVEL]
	flow.level_step = numbers[Layout.Flow.LEVEL_STEP]
	flow.highest_level = numbers[Layout.Flow.HIGHEST_LEVEL]
	flow.solved_sea_level = numbers[Layout.Flow.SOLVED_SEA_LEVEL]


# A little-endian number of one to three bytes.
static func flow_code(texels: PackedByteArray, at: int, size: int) -> int:
	return texels[at] + (256 * texels[at + 1] if size > 1 else 0) + (65536 * texels[at + 2] if size > 2 else 0)


# The first byte of the page at a place, or -1 where it has none.
static func find_flow_page(flow: _Flow, place_x: float, place_z: float) -> int:
	var column: float = (place_x - flow.low_x) / (flow.cell * FLOW_PAGE_CELLS)
	var row: float = (place_z - flow.low_z) / (flow.cell * FLOW_PAGE_CELLS)
	if not (column >= 0.0 and row >= 0.0 and column < flow.columns and row < flow.rows):
		return -1
	var entry: int = 4 * (int(row) * flow.width + int(column))
	var page: int = flow_code(flow.texels, entry + 2, 2) * flow.width + flow_code(flow.texels, entry, 2)
	return -1 if page == flow.rows * flow.width else 4 * page


# Interpolates a number of one or two bytes bilinearly. `north` is its first byte in the cell's first node.
static func flow_value(flow: _Flow, north: int, size: int, share_x: float, share_z: float) -> float:
	var texels: PackedByteArray = flow.texels
	var south: int = north + 4 * flow.width
	var upper: float = texels[north] + (texels[north + 4] - texels[north]) * share_x
	var lower: float = texels[south] + (texels[south + 4] - texels[south]) * share_x
	if size > 1:
		upper += 256.0 * (texels[north + 1] + (texels[north + 5] - texels[north + 1]) * share_x)
		lower += 256.0 * (texels[south + 1] + (texels[south + 5] - texels[south + 1]) * share_x)
	return upper + (lower - upper) * share_z


# The still level and the current in a page of the flow map. `seaLevel` has the tide.
static func resting_inland_at(flow: _Flow, north: int, share_x: float, share_z: float, sea_level: float,
		depth: float) -> _Inland:
	var presence: float = flow_value(flow, north + 2 * FLOW_LAYER_BYTES, 1, share_x, share_z) / 255.0
	var reach: float = flow_value(flow, north + 2 * FLOW_LAYER_BYTES + 1, 1, share_x, share_z) / 255.0
	var current_x: float = (flow_value(flow, north + FLOW_LAYER_BYTES, 2, share_x, share_z) - 32768.0) / 1024.0
	var current_z: float = (flow_value(flow, north + FLOW_LAYER_BYTES + 2, 2, share_x, share_z) - 32768.0) / 1024.0
	var start: int = flow_code(flow.texels, north, 3)
	var east: int = flow_code(flow.texels, north + 4, 3) - start
	var down: int = flow_code(flow.texels, north + 4 * flow.width, 3) - start
	var twist: int = flow_code(flow.texels, north + 4 * flow.width + 4, 3) - start - east - down
	var per_cell_x: float = east + twist * share_z
	var per_cell_z: float = down + twist * share_x
	var level: float = flow.lowest_level + flow.level_step * (start + east * share_x + per_cell_z * share_z)

	# The tide floods the river from its mouth, and slows it as it deepens. Below the solved level, it draws it down.
	# A hollow in the surface, such as that before a jump, fills twice as fast as the tide rises.
	var above: float = level - flow.solved_sea_level
	var tide: float = sea_level - flow.solved_sea_level
	var drawdown: float = minf(tide, 0.0) * clampf(1.0 - above, 0.0, 1.0)
	var rise: float = reach * maxf(minf(tide - above, 2.0 * tide), drawdown)
	var excess: float = level + rise - sea_level
	var tilt: float = presence * flow.level_step / flow.cell * (1.0 - reach if tide > absf(above) else 1.0)
	var speed: float = presence * (depth + 0.05) / (depth + 0.05 + maxf(rise, 0.0))
	var inland: _Inland = _Inland.new()
	inland.lift = presence * excess
	inland.slope_x = per_cell_x * tilt
	inland.slope_z = per_cell_z * tilt
	inland.velocity_x = current_x * speed
	inland.velocity_y = speed * (current_x * inland.slope_x + current_z * inland.slope_z)
	inland.velocity_z = current_z * speed
	inland.own_share = presence * (1.0 - reach * FiltersScript.smoothly(0.6, 0.05, excess))
	return inland


# The wind's waves on a lake.
class _LakeWaves:
	# Wave m has m² periods in flowLoopSeconds. Those from just below this count.
	var peak: float
	var direction: float
	var gain: float


static func add_lake_waves(inland: _Inland, waves: _LakeWaves, place_x: float, place_z: float, time: float,
		half_width: float, depth: float) -> void:
	var wind_x: float = cos(waves.direction)
	var wind_z: float = sin(waves.direction)
	var loops: float = time / FLOW_LOOP_SECONDS
	var clock: float = loops - floorf(loops)
	for i: int in 8:
		var m: float = floorf(waves.peak) + i - 1.0
		var frequency: float = 2.0 * PI * m * m / FLOW_LOOP_SECONDS
		var k: float = frequency * frequency / VecScript.EARTH_GRAVITY
		var chance: float = fmod(13.0 * m, 21.0) / 21.0
		var aside: float = 1.5 * chance - 0.75
		var scale: float = k / sqrt(1.0 + aside * aside)
		var wave_vector_x: float = (wind_x - aside * wind_z) * scale
		var wave_vector_z: float = (wind_z + aside * wind_x) * scale
		var window: float = FiltersScript.smoothly(-1.5, 0.0, m - waves.peak) \
				* FiltersScript.smoothly(6.0, 2.0, m - waves.peak)
		var amplitude: float = waves.gain * 0.0163 * sqrt(m) / k * window * FiltersScript.felt_share(k, half_width)
		var theta: float = wave_vector_x * place_x + wave_vector_z * place_z + 2.0 * PI * (5.0 * chance - m * m * clock)
		var cosine: float = amplitude * cos(theta)
		inland.lift += amplitude * sin(theta)
		inland.slope_x += wave_vector_x * cosine
		inland.slope_z += wave_vector_z * cosine
		inland.velocity_y -= frequency * cosine * exp(-k * depth)


# What lakes and rivers do at a place in `page`, for a body of `halfWidth` at `depth`. A body of endless
# width feels none of a lake's waves.
static func inland_in_page(flow: _Flow, page: int, place_x: float, place_z: float, sea_level: float, time: float,
		half_width: float, depth: float) -> _Inland:
	var local_x: float = place_x - flow.low_x
	var local_z: float = place_z - flow.low_z
	var node_x: float = fmod(local_x / flow.cell, float(FLOW_PAGE_CELLS))
	var node_z: float = fmod(local_z / flow.cell, float(FLOW_PAGE_CELLS))
	var share_x: float = node_x - floorf(node_x)
	var share_z: float = node_z - floorf(node_z)
	var north: int = page + 4 * (int(node_z) * flow.width + int(node_x))
	var kinds: int = north + 2 * FLOW_LAYER_BYTES
	var depth_code: float = maxf(flow_value(flow, kinds + 3, 1, share_x, share_z) - 128.0, 0.0) / 128.0
	var water_depth: float = 0.6 * depth_code / (1.0 - depth_code)
	var inland: _Inland = resting_inland_at(flow, north, share_x, share_z, sea_level, water_depth)

	var below_calm: float = flow_value(flow, kinds + 2, 1, share_x, share_z) / 9.0
	if below_calm > 0.0 and half_width < VecScript.ENDLESS:
		var waves: _LakeWaves = _LakeWaves.new()
		waves.peak = CALM_LAKE_PEAK - below_calm
		waves.direction = flow.texels[north + 5 * FLOW_LAYER_BYTES + 3] * PI / 128.0
		var shoaled: float = minf(water_depth * pow(waves.peak, 3.0) / 2000.0, 1.0)
		waves.gain = flow_value(flow, kinds, 1, share_x, share_z) / 255.0 * minf(below_calm / 4.0, 1.0) * shoaled
		if waves.gain > 0.0:
			add_lake_waves(inland, waves, local_x, local_z, time, half_width, depth)
	return inland
