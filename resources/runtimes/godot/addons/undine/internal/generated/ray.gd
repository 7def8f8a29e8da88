@tool
extends RefCounted
# Generated from Undine's core/runtime/undine/portable/ray.hpp. Do not edit.
# Follows a ray to the surface.

const ArgumentsScript := preload("arguments.gd")
const BoundsScript := preload("bounds.gd")
const FlowScript := preload("flow.gd")
const _Flow := FlowScript._Flow
const QueryScript := preload("query.gd")
const VecScript := preload("vec.gd")
const _Vec2 := VecScript._Vec2
const WakeScript := preload("wake.gd")
const WaveTableScript := preload("wave_table.gd")
const _Water := WaveTableScript._Water
const _Wave := WaveTableScript._Wave
const ZonesScript := preload("zones.gd")
const _Zones := ZonesScript._Zones


static func reach_of_waves(water: _Water, first: int, end: int) -> float:
	var reach: float = 0.0
	for i: int in range(first, end):
		reach += 2.0 * absf(water.waves[i].amplitude) * (1.0 - water.waves[i].mean)
	return reach


# No zone makes a wave higher than this.
static func zone_gain_bound(zones: _Zones) -> float:
	return zones.greatest_gain * (ZonesScript.MOST_ACTION_GAIN if zones.has_currents else 1.0)


# The surface stays within this distance of sea level. Water with weather must be that of a Moment.
static func vertical_reach(water: _Water) -> float:
	var zones: _Zones = water.zones
	var reach: float = reach_of_waves(water, 0, water.wave_count)
	for slot: int in zones.held_count:
		reach = maxf(reach, reach_of_waves(water, zones.held[slot].first, zones.held[slot].end))
	reach = reach * zone_gain_bound(zones) + zones.deepest_funnel
	reach += WakeScript.wake_reach(water.wakes, water.wake_count)
	if water.shore.codes.is_empty():
		return reach
	var with_harmonic: float = 1.4
	return reach * water.shore.greatest_gain * with_harmonic + water.shore.setup_step * 65535.0


const LONGEST_RAY: float = 10000000.0
# A ray that meets the surface under dry land or in a mask goes on from this much farther, so many times.
const RAY_RESTART: float = 0.05
const MOST_RAY_CROSSINGS: int = 16


# What sets the length of a ray's steps.
class _RayBounds:
	# The surface is very seldom steeper.
	var slope: float
	# The shortest wavelength.
	var shortest: float = 10.0

	func assign(other: _RayBounds) -> _RayBounds:
		slope = other.slope
		shortest = other.shortest
		return self


# The sum of all the waves' slopes is a true bound, but for a wind sea it is many times too high.
static func ray_bounds_of(water: _Water) -> _RayBounds:
	var bounds: _RayBounds = _RayBounds.new()
	var slopes: float = 0.0
	var slope_variance: float = 0.0
	var squeezes: float = 0.0
	var squeeze_variance: float = 0.0
	for i: int in water.wave_count:
		var wave: _Wave = water.waves[i]
		var slope: float = absf(wave.amplitude) * wave.wavenumber * sqrt(wave.sharpness)
		var squeeze: float = wave.sway * wave.wavenumber
		slopes += slope
		slope_variance += slope * slope / 2.0
		squeezes += squeeze
		squeeze_variance += squeeze * squeeze / 2.0
		bounds.shortest = minf(bounds.shortest, 2.0 * PI / wave.wavenumber)
	var tightest: float = minf(minf(squeezes, 2.0 * sqrt(squeeze_variance)), 0.9)
	bounds.slope = minf(slopes, 3.0 * sqrt(slope_variance)) / (1.0 - tightest) * water.zones.greatest_gain
	# Surf, wakes and zones can be about this steep, however calm the open sea.
	if not water.shore.codes.is_empty() or water.wake_count > 0 or water.zones.is_present:
		bounds.slope = maxf(bounds.slope, 0.6)
	bounds.slope += water.bounds.steepest
	return bounds


# How far a ray may go before a lake or a river could be in its way unseen.
static func step_among_flow(flow: _Flow, place_x: float, place_z: float, way_x: float, way_z: float) -> float:
	if flow.texels.is_empty():
		return VecScript.ENDLESS
	var level: float = sqrt(way_x * way_x + way_z * way_z) + 1e-09
	if FlowScript.find_flow_page(flow, place_x, place_z) >= 0:
		return 0.5 * flow.cell / level
	var side: float = flow.cell * FlowScript.FLOW_PAGE_CELLS
	var page_x: float = (place_x - flow.low_x) / side
	var page_z: float = (place_z - flow.low_z) / side
	var ahead_x: float = 1.0 - (page_x - floorf(page_x)) if way_x > 0.0 else page_x - floorf(page_x)
	var ahead_z: float = 1.0 - (page_z - floorf(page_z)) if way_z > 0.0 else page_z - floorf(page_z)
	var to_edge: float = minf((ahead_x + 1e-09) / (absf(way_x) + 1e-30), (ahead_z + 1e-09) / (absf(way_z) + 1e-30))
	var outside: float = maxf(maxf(-page_x, page_x - flow.columns), maxf(-page_z, page_z - flow.rows))
	return side * maxf(outside / level, to_edge) + 0.001


# The height of a point of the ray over the surface.
static func ray_gap(water: _Water, origin_x: float, origin_y: float, origin_z: float, way_x: float, way_y: float,
		way_z: float, distance: float, time: float) -> float:
	var point_x: float = origin_x + way_x * distance
	var point_y: float = origin_y + way_y * distance
	var point_z: float = origin_z + way_z * distance
	return point_y - QueryScript.height_above(water, point_x, point_z, time, QueryScript.DEFAULT_TOLERANCE)


# Narrows two distances on either side of the surface, by the Illinois form of false position.
static func refine_crossing(water: _Water, origin_x: float, origin_y: float, origin_z: float, way_x: float,
		way_y: float, way_z: float, time: float, a: float, gap_a: float, b: float, gap_b: float) -> float:
	for i: int in 60:
		if absf(gap_b) < 1e-08 or absf(b - a) < 1e-06:
			break
		var between: float = b - gap_b * (b - a) / (gap_b - gap_a)
		var gap: float = ray_gap(water, origin_x, origin_y, origin_z, way_x, way_y, way_z, between, time)
		if gap * gap_b < 0.0:
			a = b
			gap_a = gap_b
		else:
			gap_a /= 2.0
		b = between
		gap_b = gap
	return b


# The distances along a ray at which it enters and leaves a range of one axis.
static func slab_span(origin: float, way: float, low: float, high: float) -> _Vec2:
	var per_way: float = 1.0 / (way if absf(way) > 1e-12 else 1e-12)
	var result1: _Vec2 = _Vec2.new()
	result1.x = minf((low - origin) * per_way, (high - origin) * per_way)
	result1.z = maxf((low - origin) * per_way, (high - origin) * per_way)
	return result1


# The distance to the first crossing between `from` and `to`, from above or below, or infinity. `way` is a
# unit vector.
static func find_crossing(water: _Water, origin_x: float, origin_y: float, origin_z: float, way_x: float,
		way_y: float, way_z: float, time: float, from: float, to: float) -> float:
	var reach: float = vertical_reach(water) + 0.001
	var top: float = water.sea_level + reach - origin_y
	var bottom: float = water.sea_level - reach - origin_y
	if not water.flow.texels.is_empty():
		top += maxf(water.flow.highest_level - water.sea_level, 0.0) + FlowScript.HIGHEST_LAKE_WAVE
		bottom += minf(water.flow.lowest_level - water.sea_level, 0.0) - FlowScript.HIGHEST_LAKE_WAVE
	to = minf(to, LONGEST_RAY)
	if BoundsScript.has_edge(water.bounds):
		var found1: _Vec2 = slab_span(origin_x, way_x, water.bounds.low_x, water.bounds.high_x)
		var in_x_x: float = found1.x
		var in_x_z: float = found1.z
		var found2: _Vec2 = slab_span(origin_z, way_z, water.bounds.low_z, water.bounds.high_z)
		var in_z_x: float = found2.x
		var in_z_z: float = found2.z
		from = maxf(from, maxf(in_x_x, in_z_x))
		to = minf(to, minf(in_x_z, in_z_z))
		top += water.bounds.high_y
		bottom += water.bounds.low_y
	if way_y != 0.0:
		from = maxf(from, minf(top / way_y, bottom / way_y))
		to = minf(to, maxf(top / way_y, bottom / way_y))
	if not (from < to) or (way_y == 0.0 and (top < 0.0 or bottom > 0.0)):
		return VecScript.ENDLESS

	var bounds: _RayBounds = ray_bounds_of(water)
	var closing_rate: float = absf(way_y) + bounds.slope * sqrt(way_x * way_x + way_z * way_z) + 1e-12
	var start: float = from
	var gap: float = ray_gap(water, origin_x, origin_y, origin_z, way_x, way_y, way_z, from, time)
	while from < to and ArgumentsScript.is_within(gap, LONGEST_RAY):
		if gap == 0.0:
			return from
		# The step grows with distance, so that a ray that skims the waves for ever still ends.
		var least_step: float = maxf(bounds.shortest / 16.0, 0.001 * (from - start))
		var most_step: float = step_among_flow(water.flow, origin_x + way_x * from, origin_z + way_z * from, way_x,
				way_z)
		var next: float = minf(from + minf(maxf(absf(gap) / closing_rate, least_step), most_step), to)
		var next_gap: float = ray_gap(water, origin_x, origin_y, origin_z, way_x, way_y, way_z, next, time)
		if gap * next_gap <= 0.0:
			return refine_crossing(water, origin_x, origin_y, origin_z, way_x, way_y, way_z, time, from, gap, next,
					next_gap)
		from = next
		gap = next_gap
	return VecScript.ENDLESS
