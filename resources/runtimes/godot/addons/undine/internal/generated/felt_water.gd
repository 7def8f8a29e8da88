@tool
extends RefCounted
# Generated from Undine's core/runtime/undine/portable/felt_water.hpp. Do not edit.
# All the water round a body, as a moving plane and a mean flow; and the velocity at a point under the surface.

const BoundsScript := preload("bounds.gd")
const _BoundsSpot := BoundsScript._BoundsSpot
const FeltWavesScript := preload("felt_waves.gd")
const _FeltSpectrum := FeltWavesScript._FeltSpectrum
const _FeltWaves := FeltWavesScript._FeltWaves
const _Footprint := FeltWavesScript._Footprint
const _WetSpan := FeltWavesScript._WetSpan
const FiltersScript := preload("filters.gd")
const FlowScript := preload("flow.gd")
const _Inland := FlowScript._Inland
const Layout := preload("../layout.gd")
const QueryScript := preload("query.gd")
const RippleScript := preload("ripple.gd")
const _Motion := RippleScript._Motion
const SearchScript := preload("search.gd")
const _Displacement := SearchScript._Displacement
const VecScript := preload("vec.gd")
const _Vec3 := VecScript._Vec3
const WakeScript := preload("wake.gd")
const _WakeRise := WakeScript._WakeRise
const WaveTableScript := preload("wave_table.gd")
const _Water := WaveTableScript._Water
const ZoneMapScript := preload("zone_map.gd")
const _Zoning := ZoneMapScript._Zoning
const ZonedSearchScript := preload("zoned_search.gd")
const ZonesScript := preload("zones.gd")


# Keep one for each body: the next search starts from its answer, and then seldom needs a second step.
class _FeltWater:
	# Of the surface over the footprint's centre.
	var height: float
	var slope_x: float
	var slope_z: float
	var velocity_x: float
	var velocity_y: float
	var velocity_z: float
	var acceleration_x: float
	var acceleration_y: float
	var acceleration_z: float
	var drift_x: float
	var drift_z: float
	# Of the last answer.
	var time: float = VecScript.ENDLESS
	var place_x: float
	var place_z: float
	# Of the sea's water at the body's top.
	var sea_offset_x: float
	var sea_offset_y: float
	var sea_offset_z: float
	var sea_velocity_x: float
	var sea_velocity_y: float
	var sea_velocity_z: float
	# Where that water rests.
	var zoning: _Zoning = _Zoning.new()
	# With this set, the spectrum is kept until the body has moved enough to change it. That is far faster, and
	# good to a few percent. Set `spectrumLevel` to infinity when the wave table changes.
	var keeps_spectrum: bool
	var spectrum: _FeltSpectrum = _FeltSpectrum.new()
	# This and the next two are what it was found for.
	var spectrum_level: float = VecScript.ENDLESS
	var spectrum_along_x: float
	var spectrum_along_z: float
	var spectrum_span: _WetSpan = _WetSpan.new()


# How far two zonings are apart, in gains and in m/s. A zone may move or fade while a body stays where it
# is.
static func zoning_change(one: _Zoning, other: _Zoning) -> float:
	var a_x1: float = one.current_x - other.current_x
	var a_z1: float = one.current_z - other.current_z
	var change: float = 0.3 * sqrt(a_x1 * a_x1 + a_z1 * a_z1)
	for group: int in Layout.Zone.GROUPS:
		change = maxf(change, absf(one.gains[group] - other.gains[group]))
	for slot: int in Layout.Zone.MOST_HELD:
		change = maxf(change, absf(one.held[slot] - other.held[slot]))
	return change


static func is_spectrum_stale(felt: _FeltWater, water: _Water, footprint: _Footprint, span: _WetSpan, rest_x: float,
		rest_z: float) -> bool:
	# metres
	var slack: float = 0.5
	var moved_x: float = rest_x - felt.spectrum.anchor_x
	var moved_z: float = rest_z - felt.spectrum.anchor_z
	var turned_x: float = footprint.along_x - felt.spectrum_along_x
	var turned_z: float = footprint.along_z - felt.spectrum_along_z
	var sunk: float = absf(span.top - felt.spectrum_span.top) + absf(span.bottom - felt.spectrum_span.bottom)
	var is_same_place: bool = sqrt(moved_x * moved_x + moved_z * moved_z) \
			< (30.0 * slack if felt.spectrum.is_uniform else slack)
	var is_same_heading: bool = sqrt(turned_x * turned_x + turned_z * turned_z) \
			* maxf(footprint.half_along, footprint.half_across) < slack
	var is_same_depth: bool = sunk < 0.2 * footprint.half_height and absf(water.sea_level - felt.spectrum_level) < 0.02
	var is_same_zone: bool = zoning_change(felt.zoning, felt.spectrum.zoning) < 0.02 if water.zones.is_present \
			else not felt.spectrum.zoning.is_in_zone
	return not (felt.keeps_spectrum and is_same_place and is_same_heading and is_same_depth and is_same_zone)


static func felt_waves_at(felt: _FeltWater, water: _Water, footprint: _Footprint, span: _WetSpan, rest_x: float,
		rest_z: float, time: float) -> _FeltWaves:
	if is_spectrum_stale(felt, water, footprint, span, rest_x, rest_z):
		FeltWavesScript.find_felt_spectrum(felt.spectrum, water, footprint, span, rest_x, rest_z)
		felt.spectrum_level = water.sea_level
		felt.spectrum_along_x = footprint.along_x
		felt.spectrum_along_z = footprint.along_z
		felt.spectrum_span.assign(span)
	var sum: _FeltWaves = FeltWavesScript.sum_felt_waves(felt.spectrum, rest_x, rest_z, time)
	if felt.spectrum.has_ripples:
		FeltWavesScript.add_felt_ripples(sum, water, sqrt(footprint.half_along * footprint.half_across), span, rest_x,
				rest_z, time)
	return sum


# A guess at `seaOffset`: from the last answer if that was close by, and else that of the surface itself.
static func start_search(felt: _FeltWater, water: _Water, place_x: float, place_z: float, time: float) -> void:
	var moved_x: float = place_x - felt.place_x
	var moved_z: float = place_z - felt.place_z
	if absf(time - felt.time) < 0.5 and sqrt(moved_x * moved_x + moved_z * moved_z) < 3.0:
		var factor1: float = time - felt.time
		felt.sea_offset_x += felt.sea_velocity_x * factor1
		felt.sea_offset_y += felt.sea_velocity_y * factor1
		felt.sea_offset_z += felt.sea_velocity_z * factor1
	else:
		var found1: _Displacement = ZonedSearchScript.find_sea_over(water, place_x, place_z, time, 0.01)
		felt.sea_offset_x = found1.offset_x
		felt.sea_offset_y = found1.offset_y
		felt.sea_offset_z = found1.offset_z


# The depth at which a body feels the waves, when its bottom is at `depth`. Linear theory takes the pressure
# on a floating hull at its mean draught, so its bobbing does not count.
static func felt_bottom(footprint: _Footprint, depth: float) -> float:
	var bobbing: float = 0.5 * footprint.half_height + 1e-09
	var sunk: float = depth - footprint.draught
	return footprint.draught + sunk * FiltersScript.smoothly(bobbing, 2.0 * bobbing, absf(sunk))


# A zone's current is the same at every depth. A whirlpool's funnel pushes a body round with its water.
static func feel_zones(felt: _FeltWater) -> void:
	var zoning: _Zoning = felt.zoning
	felt.height += zoning.lift
	felt.slope_x += zoning.slope_x
	felt.slope_z += zoning.slope_z
	felt.velocity_x += zoning.current_x
	felt.velocity_y += zoning.current_x * zoning.slope_x + zoning.current_z * zoning.slope_z
	felt.velocity_z += zoning.current_z
	felt.acceleration_x += zoning.slope_x * -VecScript.EARTH_GRAVITY
	felt.acceleration_z += zoning.slope_z * -VecScript.EARTH_GRAVITY


# Finds the water at the body's top by Newton's method, to within `tolerance` metres.
static func feel_sea(felt: _FeltWater, water: _Water, footprint: _Footprint, bed: float, time: float,
		tolerance: float) -> void:
	var most_steps: int = 24
	var place_x: float = footprint.center_x
	var place_z: float = footprint.center_z
	start_search(felt, water, place_x, place_z, time)
	var level: float = water.sea_level
	if water.zones.is_present:
		ZonesScript.find_zoning(felt.zoning, water.zones, place_x - felt.sea_offset_x, place_z - felt.sea_offset_z,
				water.sea_level, water.rise)
		level += felt.zoning.lift
	var span: _WetSpan = _WetSpan.new()
	for i: int in most_steps:
		var middle: float = level + felt.sea_offset_y - footprint.center_y
		span.bottom = maxf(felt_bottom(footprint, middle + footprint.half_height), 0.0)
		span.top = maxf(span.bottom - 2.0 * footprint.half_height, 0.0)
		span.bed = maxf(water.sea_level - bed, span.bottom + 0.01)
		var sea: _FeltWaves = felt_waves_at(felt, water, footprint, span, place_x - felt.sea_offset_x,
				place_z - felt.sea_offset_z, time)

		var a_x: float = 1.0 + sea.squeeze_x
		var a_z: float = sea.squeeze_y
		var b_x: float = sea.squeeze_y
		var b_z: float = 1.0 + sea.squeeze_z
		var per_area: float = 1.0 / maxf(a_x * b_z - b_x * a_z, 0.05)
		var miss_x: float = felt.sea_offset_x - sea.offset_x
		var miss_z: float = felt.sea_offset_z - sea.offset_z
		var whole_x: float = (b_z * miss_x - b_x * miss_z) * per_area
		var whole_z: float = (a_x * miss_z - a_z * miss_x) * per_area
		# Near a cusp a whole step would overshoot.
		var share: float = minf((3.0 * sqrt(miss_x * miss_x + miss_z * miss_z) + 1e-30)
				/ (sqrt(whole_x * whole_x + whole_z * whole_z) + 1e-30), 1.0)
		var step_x: float = whole_x * share
		var step_z: float = whole_z * share
		var rise: float = sea.slope_x * step_x + sea.slope_z * step_z
		var lifted: float = sea.offset_y + rise - felt.sea_offset_y
		felt.sea_offset_x += step_x * -1.0
		felt.sea_offset_y += lifted
		felt.sea_offset_z += step_z * -1.0
		felt.height = water.sea_level + sea.height + rise
		felt.slope_x = (b_z * sea.slope_x - a_z * sea.slope_z) * per_area
		felt.slope_z = (a_x * sea.slope_z - b_x * sea.slope_x) * per_area
		felt.velocity_x = sea.velocity_x
		felt.velocity_y = sea.velocity_y + water.rise
		felt.velocity_z = sea.velocity_z
		felt.acceleration_x = sea.acceleration_x
		felt.acceleration_y = sea.acceleration_y
		felt.acceleration_z = sea.acceleration_z
		if not (step_x * step_x + step_z * step_z + lifted * lifted > tolerance * tolerance):
			break
	felt.drift_x = felt.spectrum.drift_x
	felt.drift_z = felt.spectrum.drift_z
	felt.sea_velocity_x = felt.velocity_x
	felt.sea_velocity_y = felt.velocity_y
	felt.sea_velocity_z = felt.velocity_z
	felt.place_x = place_x
	felt.place_z = place_z
	felt.time = time
	if water.zones.is_present:
		feel_zones(felt)


# A river's current is the same at every depth.
static func feel_inland(felt: _FeltWater, water: _Water, page: int, footprint: _Footprint, time: float) -> void:
	var moment: float = 0.01
	# which the edge of a fall would exceed
	var most_acceleration: float = 20.0
	var place_x: float = footprint.center_x
	var place_z: float = footprint.center_z
	var half_width: float = sqrt(footprint.half_along * footprint.half_across)
	var level: float = water.sea_level + FlowScript.inland_in_page(water.flow, page, place_x, place_z,
			water.sea_level, time, VecScript.ENDLESS, 0.0).lift
	var depth: float = maxf(level - footprint.center_y, 0.0)
	var inland: _Inland = ZonedSearchScript.inland_above(water, page, place_x, place_z, time, half_width, depth)
	var rings: _Motion = RippleScript.inland_ripples(water, inland.own_share, place_x, place_z, time, half_width, depth)
	var sea_share: float = 1.0 - inland.own_share
	felt.height = water.sea_level + sea_share * (felt.height - water.sea_level) + inland.lift + rings.offset_y
	felt.slope_x = felt.slope_x * sea_share + inland.slope_x + rings.tangent_x_y
	felt.slope_z = felt.slope_z * sea_share + inland.slope_z + rings.tangent_z_y
	felt.velocity_x = felt.velocity_x * sea_share + inland.velocity_x + rings.velocity_x
	felt.velocity_y = felt.velocity_y * sea_share + inland.velocity_y + rings.velocity_y
	felt.velocity_z = felt.velocity_z * sea_share + inland.velocity_z + rings.velocity_z
	felt.acceleration_x = felt.acceleration_x * sea_share
	felt.acceleration_y = felt.acceleration_y * sea_share
	felt.acceleration_z = felt.acceleration_z * sea_share
	felt.drift_x = felt.drift_x * sea_share
	felt.drift_z = felt.drift_z * sea_share

	var carried_x: float = place_x + inland.velocity_x * moment
	var carried_z: float = place_z + inland.velocity_z * moment
	var next_page: int = FlowScript.find_flow_page(water.flow, carried_x, carried_z)
	if next_page < 0:
		return
	var later: _Inland = ZonedSearchScript.inland_above(water, next_page, carried_x, carried_z, time + moment,
			half_width, depth)
	var change_x: float = later.velocity_x - inland.velocity_x
	var change_y: float = later.velocity_y - inland.velocity_y
	var change_z: float = later.velocity_z - inland.velocity_z
	var scale: float = minf(1.0 / moment,
			most_acceleration / (sqrt(change_x * change_x + change_y * change_y + change_z * change_z) + 1e-30))
	felt.acceleration_x += change_x * scale
	felt.acceleration_y += change_y * scale
	felt.acceleration_z += change_z * scale


# A stream's current is the same at every depth.
static func feel_bounds(felt: _FeltWater, water: _Water, spot: _BoundsSpot) -> void:
	var share: float = BoundsScript.wave_share_at(water.bounds, spot)
	felt.height = water.sea_level + spot.lift + share * (felt.height - water.sea_level)
	felt.slope_x = felt.slope_x * share + spot.slope_x
	felt.slope_z = felt.slope_z * share + spot.slope_z
	felt.velocity_x = felt.velocity_x * share + spot.current_x
	felt.velocity_y = felt.velocity_y * share + (spot.current_x * spot.slope_x + spot.current_z * spot.slope_z)
	felt.velocity_z = felt.velocity_z * share + spot.current_z
	felt.acceleration_x = felt.acceleration_x * share
	felt.acceleration_y = felt.acceleration_y * share
	felt.acceleration_z = felt.acceleration_z * share
	felt.drift_x = felt.drift_x * share
	felt.drift_z = felt.drift_z * share


# `bed` is the height of the ground there, or minus infinity.
static func feel_unbounded_water(felt: _FeltWater, water: _Water, footprint: _Footprint, bed: float, time: float,
		tolerance: float) -> void:
	var place_x: float = footprint.center_x
	var place_z: float = footprint.center_z
	if QueryScript.is_wholly_inland(water.flow, place_x, place_z):
		felt.time = VecScript.ENDLESS
	else:
		feel_sea(felt, water, footprint, bed, time, tolerance)
	var page: int = FlowScript.find_flow_page(water.flow, place_x, place_z)
	if page >= 0:
		feel_inland(felt, water, page, footprint, time)
	if water.wake_count > 0:
		var half_width: float = sqrt(footprint.half_along * footprint.half_across)
		var depth: float = maxf(felt.height - footprint.center_y, 0.0)
		var wake: _WakeRise = WakeScript.sum_wakes(water.wakes, water.wake_count, place_x, place_z, time, half_width,
				depth)
		felt.height += wake.height
		felt.slope_x += wake.slope_x
		felt.slope_z += wake.slope_z
		felt.velocity_y += wake.rate


# The same, within the water's bounds.
static func feel_water(felt: _FeltWater, water: _Water, footprint: _Footprint, bed: float, time: float,
		tolerance: float) -> void:
	if not BoundsScript.has_edge(water.bounds):
		feel_unbounded_water(felt, water, footprint, bed, time, tolerance)
		return
	var spot: _BoundsSpot = BoundsScript.bounds_spot_at(water.bounds, footprint.center_x, footprint.center_z)
	var lowered: _Footprint = _Footprint.new().assign(footprint)
	lowered.center_y -= spot.lift
	feel_unbounded_water(felt, water, lowered, bed - spot.lift, time, tolerance)
	feel_bounds(felt, water, spot)


# Above the surface it is that of the surface. `felt` is only room to work in.
static func velocity_within(felt: _FeltWater, water: _Water, point_x: float, point_y: float, point_z: float,
		bed: float, time: float) -> _Vec3:
	var tolerance: float = 0.0001
	var footprint: _Footprint = _Footprint.new()
	footprint.center_x = point_x
	footprint.center_y = point_y
	footprint.center_z = point_z
	felt.time = VecScript.ENDLESS
	feel_water(felt, water, footprint, bed, time, tolerance)
	var result1: _Vec3 = _Vec3.new()
	result1.x = felt.velocity_x
	result1.y = felt.velocity_y
	result1.z = felt.velocity_z
	return result1
