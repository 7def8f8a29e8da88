@tool
extends RefCounted
# Generated from Undine's core/runtime/undine/portable/zone_map.hpp. Do not edit.
# The zone map: a preset's zones, paint and solved currents, baked into square pages that exist only where they act.
# shaders/surface/zone_map.glsl is the same for the GPU.
#
# It is a list of RGBA8 texels in `undineFlowMap`, from the row layout::zones::firstRow on. A table comes first, with
# two texels for each entry. A page's entry is at its column and row modulo the table's size, which is chosen so that
# no two pages share one. So the distance between pages costs nothing.
#
#     0  the page's column and row, divided by the table's size; a bit for each kind of layer that it has
#     1  its first texel, in 24 bits; 16 times its level, plus its number of layers
#
# A page has 2^level cells along a side. Each node has a texel for each layer, from the highest kind down:
#
#     allWaves, and each group  the gain of the height and that of the sideways motion, in 16 bits each
#     current, tide             a velocity in x and z, in 16 bits each. The tide's is for its fastest rise.
#     states                    the weight of each held sea; the tide's amplitude over the depth
#     color                     a linear colour's square root, times its share; that share
#     marks                     foam; 128 + zoneClarityUnit times log2 of the clarity

const ArgumentsScript := preload("arguments.gd")
const Layout := preload("../layout.gd")
const VecScript := preload("vec.gd")
const _Vec2 := VecScript._Vec2


# What the zones do to the water at one place.
class _Zoning:
	var is_in_zone: bool
	# Of the height of each group of waves.
	var gains: PackedFloat64Array
	# Of its sideways motion.
	var sways: PackedFloat64Array
	# The weight of each held sea. The forecast's sea has the rest.
	var held: PackedFloat64Array
	var current_x: float
	var current_z: float
	# Of a whirlpool's funnel, which is below 0.
	var lift: float
	var slope_x: float
	var slope_z: float

	func _init() -> void:
		gains.resize(4)
		sways.resize(4)
		held.resize(3)


# It owns nothing. Without texels there is no map.
class _ZoneMap:
	# The part `zones`.
	var numbers: PackedFloat64Array
	var texels: PackedByteArray
	var width: int


const ZONE_UNIT: float = float(Layout.ZoneMap.UNIT)
const ZONE_SPEED_UNIT: float = float(Layout.ZoneMap.SPEED_UNIT)
const ZONE_SPEED_ZERO: float = float(Layout.ZoneMap.SPEED_ZERO)
const ZONE_CLARITY_UNIT: float = 24.0
const MOST_ZONE_GAIN: float = float(Layout.Zone.MOST_GAIN)
# The current is at most 1 / leastTidalDepth times as fast at low water as it would be at the mean depth.
const LEAST_TIDAL_DEPTH: float = 0.4


static func clear_zoning(zoning: _Zoning) -> void:
	zoning.is_in_zone = false
	for group: int in Layout.Zone.GROUPS:
		zoning.gains[group] = 1.0
		zoning.sways[group] = 1.0
	for slot: int in Layout.Zone.MOST_HELD:
		zoning.held[slot] = 0.0
	zoning.current_x = 0.0
	zoning.current_z = 0.0
	zoning.lift = 0.0
	zoning.slope_x = 0.0
	zoning.slope_z = 0.0


static func first_zone_byte(map: _ZoneMap) -> int:
	return 4 * map.width * int(map.numbers[Layout.Zones.FIRST_ROW])


# The first byte of a page's entry, or -1 where there is no such page.
static func find_zone_entry(map: _ZoneMap, column: float, row: float) -> int:
	var columns: float = map.numbers[Layout.Zones.COLUMNS]
	var rows: float = map.numbers[Layout.Zones.ROWS]
	var across: float = floorf(column / columns)
	var down: float = floorf(row / rows)
	if not (across >= 0.0 and across < 256.0 and down >= 0.0 and down < 256.0):
		return -1
	var entry: int = first_zone_byte(map) + 8 * int((row - down * rows) * columns + column - across * columns)
	var texels: PackedByteArray = map.texels
	return entry if texels[entry] == across and texels[entry + 1] == down and texels[entry + 7] > 0 else -1


# In pages, from the map's corner.
static func zone_page_at(map: _ZoneMap, place_x: float, place_z: float) -> _Vec2:
	var low_x: float = map.numbers[Layout.Zones.LOW_X]
	var low_z: float = map.numbers[Layout.Zones.LOW_Z]
	var factor1: float = 1.0 / map.numbers[Layout.Zones.PAGE_SIDE]
	var result1: _Vec2 = _Vec2.new()
	result1.x = (place_x - low_x) * factor1
	result1.z = (place_z - low_z) * factor1
	return result1


static func zone_page_cells(level: int) -> int:
	return int(floorf(pow(2.0, float(level)) + 0.5))


# Interpolates a byte bilinearly. The steps are to the next node in x and in z.
static func zone_byte(texels: PackedByteArray, north: int, east: int, down: int, share_x: float,
		share_z: float) -> float:
	var south: int = north + down
	var upper: float = texels[north] + (texels[north + east] - texels[north]) * share_x
	var lower: float = texels[south] + (texels[south + east] - texels[south]) * share_x
	return upper + (lower - upper) * share_z


# Reads the map into a cleared `zoning`. `tide` is the level's rate of rise and its height, each over its
# greatest.
static func read_zone_map(zoning: _Zoning, map: _ZoneMap, place_x: float, place_z: float, tide_x: float,
		tide_z: float) -> void:
	var found1: _Vec2 = zone_page_at(map, place_x, place_z)
	var page_x: float = found1.x
	var page_z: float = found1.z
	var entry: int = find_zone_entry(map, floorf(page_x), floorf(page_z))
	if entry < 0:
		return
	var texels: PackedByteArray = map.texels
	var cells: int = zone_page_cells(int(texels[entry + 7] / float(16)))
	var east: int = 4 * (texels[entry + 7] % 16)
	var down: int = east * (cells + 1)
	var factor1: float = cells * (1.0 - 1e-12)
	var node_x: float = (page_x - floorf(page_x)) * factor1
	var node_z: float = (page_z - floorf(page_z)) * factor1
	var share_x: float = node_x - floorf(node_x)
	var share_z: float = node_z - floorf(node_z)
	var tile: int = texels[entry + 4] + 256 * texels[entry + 5] + 65536 * texels[entry + 6]
	var at: int = first_zone_byte(map) + 4 * tile + int(node_z) * down + int(node_x) * east
	var layers: int = texels[entry + 2] + 256 * texels[entry + 3]
	var bit: int = 512
	var tidal_x: float = 0.0
	var tidal_z: float = 0.0
	var shallowness: float = 0.0
	for step: int in Layout.ZoneMap.ALL_WAVES - Layout.ZoneMap.COLOR:
		bit = int(bit / float(2))
		if layers < bit:
			continue
		layers -= bit
		var kind: int = Layout.ZoneMap.ALL_WAVES - step
		var red: float = zone_byte(texels, at, east, down, share_x, share_z)
		var green: float = zone_byte(texels, at + 1, east, down, share_x, share_z)
		var blue: float = zone_byte(texels, at + 2, east, down, share_x, share_z)
		var alpha: float = zone_byte(texels, at + 3, east, down, share_x, share_z)
		var codes_x: float = red + 256.0 * green
		var codes_z: float = blue + 256.0 * alpha
		var factor2: float = 1.0 / ZONE_SPEED_UNIT
		var velocity_x: float = (codes_x - ZONE_SPEED_ZERO) * factor2
		var velocity_z: float = (codes_z - ZONE_SPEED_ZERO) * factor2
		at += 4
		zoning.is_in_zone = true
		if kind >= Layout.ZoneMap.LAST_GROUP:
			var end: int = Layout.Zone.GROUPS if step == 0 else step + 1
			for group: int in range(step, end):
				zoning.gains[group] = codes_x / ZONE_UNIT
				zoning.sways[group] = codes_z / ZONE_UNIT
		else:
			if kind == Layout.ZoneMap.CURRENT:
				zoning.current_x = velocity_x
				zoning.current_z = velocity_z
			else:
				if kind == Layout.ZoneMap.TIDE:
					tidal_x = velocity_x
					tidal_z = velocity_z
				else:
					zoning.held[0] = red / 255.0
					zoning.held[1] = green / 255.0
					zoning.held[2] = blue / 255.0
					shallowness = alpha / 255.0
	# The discharge follows the rate of rise, so the same water runs faster through a shallower channel.
	var factor3: float = tide_x / maxf(1.0 + shallowness * tide_z, LEAST_TIDAL_DEPTH)
	zoning.current_x += tidal_x * factor3
	zoning.current_z += tidal_z * factor3


static func is_sound_zone_entry(texels: PackedByteArray, entry: int, texel_count: int) -> bool:
	var layers: int = texels[entry + 2] + 256 * texels[entry + 3]
	var level: int = int(texels[entry + 7] / float(16))
	if layers >= 512 or level > Layout.ZoneMap.MOST_LEVEL:
		return false
	var count: int = 0
	while layers > 0:
		count += layers % 2
		layers = int(layers / float(2))
	var nodes: int = zone_page_cells(level) + 1
	var tile: int = texels[entry + 4] + 256 * texels[entry + 5] + 65536 * texels[entry + 6]
	return count == texels[entry + 7] % 16 and tile + nodes * nodes * count <= texel_count


# Whether every page lies within a texture that is `height` texels high.
static func is_sound_zone_map(map: _ZoneMap, height: int) -> bool:
	var numbers: PackedFloat64Array = map.numbers
	if not ArgumentsScript.is_index(numbers[Layout.Zones.FIRST_ROW], float(height)) \
			or not ArgumentsScript.is_length(numbers[Layout.Zones.PAGE_SIDE], float(Layout.Limit.DISTANCE)) \
			or not ArgumentsScript.is_index(numbers[Layout.Zones.COLUMNS] - 1.0, float(Layout.ZoneMap.LONGEST_TABLE)) \
			or not ArgumentsScript.is_index(numbers[Layout.Zones.ROWS] - 1.0, float(Layout.ZoneMap.LONGEST_TABLE)) \
			or not ArgumentsScript.is_place(numbers[Layout.Zones.LOW_X], numbers[Layout.Zones.LOW_Z]):
		return false
	var texel_count: int = map.width * (height - int(numbers[Layout.Zones.FIRST_ROW]))
	var entries: int = int(numbers[Layout.Zones.COLUMNS] * numbers[Layout.Zones.ROWS])
	if 2 * entries > texel_count:
		return false
	var first: int = first_zone_byte(map)
	for i: int in entries:
		if not is_sound_zone_entry(map.texels, first + 8 * i, texel_count):
			return false
	return true
