@tool
extends RefCounted
# Generated from Undine's core/runtime/undine/portable/zones.hpp. Do not edit.
# Zones: where the waves, the weather and the current differ from the rest of the water. A map holds the preset's own.
# Its whirlpools and a game's zones are circles, which act on top of that. shaders/surface/zones.glsl is the same for
# the GPU.

const FiltersScript := preload("filters.gd")
const Layout := preload("../layout.gd")
const VecScript := preload("vec.gd")
const _Vec2 := VecScript._Vec2
const ZoneMapScript := preload("zone_map.gd")
const _ZoneMap := ZoneMapScript._ZoneMap
const _Zoning := ZoneMapScript._Zoning


# The sea of a state that a zone holds, whatever the forecast does.
class _HeldSea:
	var state: int
	# Its waves are in the water's table, after those that Water::waveCount counts.
	var first: int
	var end: int
	# Of the shore.
	var field: int
	# Of the field after it.
	var next_share: float


# A view of a water's zones. It owns nothing.
class _Zones:
	var is_present: bool
	var map: _ZoneMap = _ZoneMap.new()
	# Rows of layout::zone. Their feathers are within the limits, and in place of a state they have one of
	# `held`.
	var circles: PackedFloat64Array
	var circle_count: int
	var held: Array[_HeldSea]
	var held_count: int
	# How far the highest sea usually gets from its level, or -1 until that is measured.
	var wave_reach: float = -1.0
	# The sideways motion can fade over this distance without folding the surface.
	var sway_feather: float
	var greatest_gain: float = 1.0
	var deepest_funnel: float
	var has_currents: bool
	# Of the whitecaps outside the held seas.
	var forecast_cover: float


# A whirlpool draws the surface inward at this share of its swirl.
const WHIRLPOOL_INFLOW: float = 0.15
# Against a faster current waves break, and grow no higher. They are then mostActionGain times as high.
const LEAST_ACTION_ROOT: float = 0.5
const MOST_ACTION_GAIN: float = 1.89


# How the height of a deep-water wave changes on a current, by conservation of wave action (Longuet-Higgins
# and Stewart 1961). `along` is the current in the wave's direction.
static func action_gain(along: float, wavenumber: float, frequency: float) -> float:
	var share: float = along * wavenumber * frequency / (frequency * frequency + 1e-06)
	var root: float = sqrt(maxf(1.0 + 4.0 * share, LEAST_ACTION_ROOT * LEAST_ACTION_ROOT))
	return 2.0 / ((1.0 + root) * sqrt(root))


# A Rankine vortex: it turns as a solid within its core, and its speed falls as 1 / r outside. The funnel is
# the surface whose slope balances that turning.
static func add_vortex(zoning: _Zoning, arm_x: float, arm_z: float, swirl: float, core: float, share: float,
		share_slope_x: float, share_slope_z: float) -> void:
	var squared: float = (arm_x * arm_x + arm_z * arm_z) / (core * core)
	var outside: float = 1.0 / maxf(squared, 1.0)
	var head: float = swirl * swirl / VecScript.EARTH_GRAVITY
	var depth: float = head * (1.0 - 0.5 * squared if squared < 1.0 else 0.5 * outside)
	var factor1: float = WHIRLPOOL_INFLOW * absf(swirl)
	var turning_x: float = -arm_z * swirl - arm_x * factor1
	var turning_z: float = arm_x * swirl - arm_z * factor1
	var factor2: float = share * outside / core
	zoning.current_x += turning_x * factor2
	zoning.current_z += turning_z * factor2
	zoning.lift -= share * depth
	var factor3: float = share * head * outside * outside / (core * core)
	zoning.slope_x += arm_x * factor3 - share_slope_x * depth
	zoning.slope_z += arm_z * factor3 - share_slope_z * depth


# `arm` is from the circle's centre.
static func add_zone_circle(zoning: _Zoning, zones: _Zones, row: int, arm_x: float, arm_z: float) -> void:
	var circles: PackedFloat64Array = zones.circles
	var range: float = sqrt(arm_x * arm_x + arm_z * arm_z)
	var beyond: float = range - circles[row + Layout.Zone.RADIUS]
	var feather: float = circles[row + Layout.Zone.FEATHER]
	var strength: float = circles[row + Layout.Zone.STRENGTH]
	var inward: float = clampf(1.0 - beyond / feather, 0.0, 1.0)
	var share: float = strength * inward * inward * (3.0 - 2.0 * inward)
	var waves: float = circles[row + Layout.Zone.WAVES]
	var calming: float = strength * FiltersScript.smoothly(maxf(feather, zones.sway_feather), 0.0, beyond)
	var chosen: int = int(circles[row + Layout.Zone.GROUP])
	var end: int = Layout.Zone.GROUPS if chosen == 0 else chosen + 1
	zoning.is_in_zone = true
	for group: int in range(chosen, end):
		zoning.gains[group] = minf(zoning.gains[group] * (1.0 + (waves - 1.0) * share), ZoneMapScript.MOST_ZONE_GAIN)
		zoning.sways[group] = minf(zoning.sways[group], 1.0 + (waves - 1.0) * calming)
	if circles[row + Layout.Zone.STATE] >= 0.0:
		for slot: int in Layout.Zone.MOST_HELD:
			zoning.held[slot] *= 1.0 - share
		zoning.held[int(circles[row + Layout.Zone.STATE])] += share
	zoning.current_x += circles[row + Layout.Zone.CURRENT_X] * share
	zoning.current_z += circles[row + Layout.Zone.CURRENT_Z] * share
	if circles[row + Layout.Zone.SWIRL] != 0.0:
		var factor1: float = -6.0 * strength * inward * (1.0 - inward) / (feather * range + 1e-12)
		var share_slope_x: float = arm_x * factor1
		var share_slope_z: float = arm_z * factor1
		add_vortex(zoning, arm_x, arm_z, circles[row + Layout.Zone.SWIRL], circles[row + Layout.Zone.CORE], share,
				share_slope_x, share_slope_z)


# From a circle's centre to where it no longer acts.
static func zone_circle_reach(zones: _Zones, row: int) -> float:
	var circles: PackedFloat64Array = zones.circles
	var least: float = zones.sway_feather if circles[row + Layout.Zone.WAVES] < 1.0 else 0.0
	return circles[row + Layout.Zone.RADIUS] + maxf(circles[row + Layout.Zone.FEATHER], least)


# The tide as readZoneMap takes it.
static func zone_tide(map: _ZoneMap, level: float, rise: float) -> _Vec2:
	if map.texels.is_empty() or not (map.numbers[Layout.Zones.TIDE_RISE] > 0.0):
		var result1: _Vec2 = _Vec2.new()
		result1.x = 0.0
		result1.z = 0.0
		return result1
	# a game may order a tide that is far faster than the preset's
	var most_share: float = 2.0
	var height: float = (level - map.numbers[Layout.Zones.TIDE_LEVEL]) \
			/ (map.numbers[Layout.Zones.TIDE_AMPLITUDE] + 1e-09)
	var result2: _Vec2 = _Vec2.new()
	result2.x = clampf(rise / map.numbers[Layout.Zones.TIDE_RISE], -most_share, most_share)
	result2.z = clampf(height, -most_share, most_share)
	return result2


# `level` and `rise` are the water's.
static func find_zoning(zoning: _Zoning, zones: _Zones, place_x: float, place_z: float, level: float,
		rise: float) -> void:
	ZoneMapScript.clear_zoning(zoning)
	if not zones.map.texels.is_empty():
		var found1: _Vec2 = zone_tide(zones.map, level, rise)
		ZoneMapScript.read_zone_map(zoning, zones.map, place_x, place_z, found1.x, found1.z)
	var circles: PackedFloat64Array = zones.circles
	for i: int in zones.circle_count:
		var row: int = i * Layout.Zone.SIZE
		var arm_x: float = place_x - circles[row + Layout.Zone.X]
		var arm_z: float = place_z - circles[row + Layout.Zone.Z]
		var widest: float = circles[row + Layout.Zone.RADIUS] + circles[row + Layout.Zone.FEATHER] + zones.sway_feather
		if arm_x * arm_x + arm_z * arm_z < widest * widest \
				and sqrt(arm_x * arm_x + arm_z * arm_z) < zone_circle_reach(zones, row):
			add_zone_circle(zoning, zones, row, arm_x, arm_z)


# The weight of one of the seas: 0 is the forecast's, and the held ones follow.
static func zoned_sea_weight(zoning: _Zoning, sea: int) -> float:
	return zoning.held[sea - 1] if sea > 0 else maxf(1.0 - zoning.held[0] - zoning.held[1] - zoning.held[2], 0.0)


# The gain of the height of the whole sea, in which each group counts by its energy.
static func mean_zone_gain(zoning: _Zoning, zones: _Zones) -> float:
	var rest: float = zoning.gains[0] * zoning.gains[0]
	var energy: float = rest
	for group: int in range(1, Layout.Zone.GROUPS):
		var share: float = 0.0 if zones.map.numbers.is_empty() \
				else zones.map.numbers[Layout.Zones.GROUP_SHARES + group - 1]
		energy += share * (zoning.gains[group] * zoning.gains[group] - rest)
	return sqrt(maxf(energy, 0.0))
