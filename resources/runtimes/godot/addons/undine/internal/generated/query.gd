@tool
extends RefCounted
# Generated from Undine's core/runtime/undine/portable/query.hpp. Do not edit.
# Height, normal and velocity of the water above a point: the sea and its zones, with lakes, rivers and wakes on top.

const BoundsScript := preload("bounds.gd")
const _BoundsSpot := BoundsScript._BoundsSpot
const _WaterBounds := BoundsScript._WaterBounds
const FlowScript := preload("flow.gd")
const _Flow := FlowScript._Flow
const _Inland := FlowScript._Inland
const Layout := preload("../layout.gd")
const RippleScript := preload("ripple.gd")
const _Motion := RippleScript._Motion
const SearchScript := preload("search.gd")
const _Displacement := SearchScript._Displacement
const ShoreScript := preload("shore.gd")
const _ShoreCell := ShoreScript._ShoreCell
const _ShoreValues := ShoreScript._ShoreValues
const VecScript := preload("vec.gd")
const _Vec2 := VecScript._Vec2
const _Vec3 := VecScript._Vec3
const WakeScript := preload("wake.gd")
const _WakeRise := WakeScript._WakeRise
const WaveTableScript := preload("wave_table.gd")
const _Water := WaveTableScript._Water
const _Wave := WaveTableScript._Wave
const _WaveShape := WaveTableScript._WaveShape
const ZoneMapScript := preload("zone_map.gd")
const _Zoning := ZoneMapScript._Zoning
const ZonedSearchScript := preload("zoned_search.gd")
const ZonedShoreScript := preload("zoned_shore.gd")
const ZonesScript := preload("zones.gd")


# How close, in metres, the water that a query finds must be to the point asked for.
const DEFAULT_TOLERANCE: float = 1e-06


class _Sample:
	# World Y.
	var height: float
	var normal_x: float
	var normal_y: float = 1.0
	var normal_z: float
	# Of the water at the surface.
	var velocity_x: float
	var velocity_y: float
	var velocity_z: float

	func assign(other: _Sample) -> _Sample:
		height = other.height
		normal_x = other.normal_x
		normal_y = other.normal_y
		normal_z = other.normal_z
		velocity_x = other.velocity_x
		velocity_y = other.velocity_y
		velocity_z = other.velocity_z
		return self


# That of one of the seas: 0 is the forecast's, and the held ones follow.
static func stokes_drift_of(water: _Water, cell: _ShoreCell, zoning: _Zoning, sea: int) -> _Vec2:
	var weight: float = ZonesScript.zoned_sea_weight(zoning, sea)
	var first: int = 0 if sea == 0 else water.zones.held[sea - 1].first
	var end: int = water.wave_count if sea == 0 else water.zones.held[sea - 1].end
	var band: _ShoreValues = _ShoreValues.new()
	var drift_x: float = 0.0
	var drift_z: float = 0.0
	for i: int in range(first, end):
		var wave: _Wave = water.waves[i]
		if i == first or wave.shore_layer != water.waves[i - 1].shore_layer:
			ZonedShoreScript.read_zoned_band(band, water.shore, cell, water.zones, sea, wave.shore_layer)
		var gain: float = band.first * weight * zoning.gains[wave.group]
		var amplitude: float = wave.amplitude * gain if wave.shape == _WaveShape.DIRECTIONAL else 0.0
		var speed: float = 0.5 * wave.frequency * wave.wavenumber * amplitude * amplitude
		drift_x += wave.heading_x * speed
		drift_z += wave.heading_z * speed
	var result1: _Vec2 = _Vec2.new()
	result1.x = drift_x
	result1.z = drift_z
	return result1


# The slow current that waves make along their way (Stokes 1847). Water with weather must be that of a
# Moment.
static func stokes_drift(water: _Water, place_x: float, place_z: float) -> _Vec3:
	var cell: _ShoreCell = ShoreScript.find_shore_cell(water.shore, place_x, place_z)
	var zoning: _Zoning = _Zoning.new()
	ZonesScript.find_zoning(zoning, water.zones, place_x, place_z, water.sea_level, water.rise)
	var drift_x: float = 0.0
	var drift_z: float = 0.0
	for sea: int in water.zones.held_count + 1:
		var found1: _Vec2 = stokes_drift_of(water, cell, zoning, sea)
		var own_x: float = found1.x
		var own_z: float = found1.z
		drift_x += own_x
		drift_z += own_z
	var result1: _Vec3 = _Vec3.new()
	result1.x = drift_x
	result1.y = 0.0
	result1.z = drift_z
	return result1


# How far a lake or a river at rest stands above the sea's level.
static func inland_lift_at(water: _Water, place_x: float, place_z: float) -> float:
	var page: int = FlowScript.find_flow_page(water.flow, place_x, place_z)
	return 0.0 if page < 0 else FlowScript.inland_in_page(water.flow, page, place_x, place_z, water.sea_level, 0.0,
			VecScript.ENDLESS, 0.0).lift


# Whether the water there is that of a lake or a river, more than the sea's.
static func is_inland(water: _Water, place_x: float, place_z: float) -> bool:
	var page: int = FlowScript.find_flow_page(water.flow, place_x, place_z)
	return page >= 0 and FlowScript.inland_in_page(water.flow, page, place_x, place_z, water.sea_level, 0.0,
			VecScript.ENDLESS, 0.0).own_share > 0.5


# Whether a point is inside the water's edge, and not below its floor. A waterfall holds no point.
static func is_within_bounds(water: _Water, point_x: float, point_y: float, point_z: float) -> bool:
	var bounds: _WaterBounds = water.bounds
	if bounds.kind == Layout.BoundaryKind.INLAND:
		return is_inland(water, point_x, point_z)
	if not BoundsScript.has_edge(bounds):
		return bounds.kind == Layout.BoundaryKind.OPEN
	var spot: _BoundsSpot = BoundsScript.bounds_spot_at(bounds, point_x, point_z)
	return spot.edge >= 0.0 and point_y >= water.sea_level + spot.lift - bounds.depth


# Fades a surface toward the water's edge, and lays it on a stream's slope and current.
static func bind_surface(sample: _Sample, slope_x: float, slope_z: float, water: _Water, place_x: float,
		place_z: float) -> void:
	var spot: _BoundsSpot = BoundsScript.bounds_spot_at(water.bounds, place_x, place_z)
	var share: float = BoundsScript.wave_share_at(water.bounds, spot)
	var found1: _Vec2 = BoundsScript.wave_share_slope(water.bounds, spot)
	var share_slope_x: float = found1.x
	var share_slope_z: float = found1.z
	var rise: float = sample.height - water.sea_level
	var whole_x: float = slope_x * share + share_slope_x * rise + spot.slope_x
	var whole_z: float = slope_z * share + share_slope_z * rise + spot.slope_z
	var upright: float = 1.0 / sqrt(1.0 + (whole_x * whole_x + whole_z * whole_z))
	sample.height = water.sea_level + spot.lift + share * rise
	sample.normal_x = whole_x * -upright
	sample.normal_y = upright
	sample.normal_z = whole_z * -upright
	sample.velocity_x = sample.velocity_x * share + spot.current_x
	sample.velocity_y = sample.velocity_y * share + (spot.current_x * spot.slope_x + spot.current_z * spot.slope_z)
	sample.velocity_z = sample.velocity_z * share + spot.current_z


# Adds lakes, rivers, wakes and the bounds to the sea's own height above its level.
static func height_over_sea(water: _Water, place_x: float, place_z: float, time: float, sea: float) -> float:
	var height: float = water.sea_level + sea
	var page: int = FlowScript.find_flow_page(water.flow, place_x, place_z)
	if page >= 0:
		var inland: _Inland = ZonedSearchScript.inland_above(water, page, place_x, place_z, time, 0.0, 0.0)
		height += inland.lift - inland.own_share * sea
		for i: int in water.wave_count:
			if water.waves[i].shape == _WaveShape.RIPPLE:
				height += inland.own_share * RippleScript.ripple_height(water.waves[i], place_x, place_z, time)
	if water.wake_count > 0:
		height += WakeScript.sum_wakes(water.wakes, water.wake_count, place_x, place_z, time, 0.0, 0.0).height
	if not BoundsScript.has_edge(water.bounds):
		return height
	var spot: _BoundsSpot = BoundsScript.bounds_spot_at(water.bounds, place_x, place_z)
	return water.sea_level + spot.lift + BoundsScript.wave_share_at(water.bounds, spot) * (height - water.sea_level)


# Whether a lake or a river shuts the sea out wholly, so that its waves need no search.
static func is_wholly_inland(flow: _Flow, place_x: float, place_z: float) -> bool:
	var page: int = FlowScript.find_flow_page(flow, place_x, place_z)
	if page < 0:
		return false
	var column: int = int(fmod((place_x - flow.low_x) / flow.cell, float(FlowScript.FLOW_PAGE_CELLS)))
	var row: int = int(fmod((place_z - flow.low_z) / flow.cell, float(FlowScript.FLOW_PAGE_CELLS)))
	var kinds: int = page + 4 * (row * flow.width + column) + 2 * FlowScript.FLOW_LAYER_BYTES
	return FlowScript.flow_value(flow, kinds, 1, 0.5, 0.5) == 255.0 \
			and FlowScript.flow_value(flow, kinds + 1, 1, 0.5, 0.5) == 0.0


static func height_above(water: _Water, place_x: float, place_z: float, time: float, tolerance: float) -> float:
	if is_wholly_inland(water.flow, place_x, place_z):
		return height_over_sea(water, place_x, place_z, time, 0.0)
	var found: _Displacement = ZonedSearchScript.find_sea_over(water, place_x, place_z, time, tolerance)
	return height_over_sea(water, place_x, place_z, time, found.offset_y)


static func sample_above(water: _Water, place_x: float, place_z: float, time: float, tolerance: float) -> _Sample:
	var height: float = 0.0
	var slope_x: float = 0.0
	var slope_z: float = 0.0
	var velocity_x: float = 0.0
	var velocity_y: float = 0.0
	var velocity_z: float = 0.0
	if not is_wholly_inland(water.flow, place_x, place_z):
		var motion: _Motion = ZonedSearchScript.sea_motion_over(water, place_x, place_z, time, tolerance)
		var area_x: float = motion.tangent_z_y * motion.tangent_x_z - motion.tangent_z_z * motion.tangent_x_y
		var area_y: float = motion.tangent_z_z * motion.tangent_x_x - motion.tangent_z_x * motion.tangent_x_z
		var area_z: float = motion.tangent_z_x * motion.tangent_x_y - motion.tangent_z_y * motion.tangent_x_x
		height = motion.offset_y
		var factor1: float = -1.0 / maxf(area_y, 1e-12)
		slope_x = area_x * factor1
		slope_z = area_z * factor1
		velocity_x = motion.velocity_x
		velocity_y = motion.velocity_y
		velocity_z = motion.velocity_z
	var page: int = FlowScript.find_flow_page(water.flow, place_x, place_z)
	if page >= 0:
		var inland: _Inland = ZonedSearchScript.inland_above(water, page, place_x, place_z, time, 0.0, 0.0)
		var rings: _Motion = RippleScript.inland_ripples(water, inland.own_share, place_x, place_z, time, 0.0, 0.0)
		var sea_share: float = 1.0 - inland.own_share
		height = height * sea_share + inland.lift + rings.offset_y
		slope_x = slope_x * sea_share + inland.slope_x + rings.tangent_x_y
		slope_z = slope_z * sea_share + inland.slope_z + rings.tangent_z_y
		velocity_x = velocity_x * sea_share + inland.velocity_x + rings.velocity_x
		velocity_y = velocity_y * sea_share + inland.velocity_y + rings.velocity_y
		velocity_z = velocity_z * sea_share + inland.velocity_z + rings.velocity_z
	var wake: _WakeRise = WakeScript.sum_wakes(water.wakes, water.wake_count, place_x, place_z, time, 0.0, 0.0)
	slope_x += wake.slope_x
	slope_z += wake.slope_z
	var upright: float = 1.0 / sqrt(1.0 + (slope_x * slope_x + slope_z * slope_z))
	var sample: _Sample = _Sample.new()
	sample.height = water.sea_level + height + wake.height
	sample.normal_x = slope_x * -upright
	sample.normal_y = upright
	sample.normal_z = slope_z * -upright
	sample.velocity_x = velocity_x
	sample.velocity_y = velocity_y + wake.rate
	sample.velocity_z = velocity_z
	if BoundsScript.has_edge(water.bounds):
		bind_surface(sample, slope_x, slope_z, water, place_x, place_z)
	return sample


# The current of rivers, streams, zones and the tide, without the waves' motion. It needs no blend of the
# waves.
static func current_above(water: _Water, place_x: float, place_z: float) -> _Vec2:
	var current_x: float = 0.0
	var current_z: float = 0.0
	if water.zones.has_currents:
		var zoning: _Zoning = _Zoning.new()
		ZonesScript.find_zoning(zoning, water.zones, place_x, place_z, water.sea_level, water.rise)
		current_x = zoning.current_x
		current_z = zoning.current_z
	var page: int = FlowScript.find_flow_page(water.flow, place_x, place_z)
	if page >= 0:
		var inland: _Inland = FlowScript.inland_in_page(water.flow, page, place_x, place_z, water.sea_level, 0.0,
				VecScript.ENDLESS, 0.0)
		current_x += inland.velocity_x
		current_z += inland.velocity_z
	if not BoundsScript.has_edge(water.bounds):
		var result1: _Vec2 = _Vec2.new()
		result1.x = current_x
		result1.z = current_z
		return result1
	var spot: _BoundsSpot = BoundsScript.bounds_spot_at(water.bounds, place_x, place_z)
	var factor1: float = BoundsScript.wave_share_at(water.bounds, spot)
	var result2: _Vec2 = _Vec2.new()
	result2.x = current_x * factor1 + spot.current_x
	result2.z = current_z * factor1 + spot.current_z
	return result2


# The waves' drift where lakes and rivers let the sea in.
static func drift_above(water: _Water, place_x: float, place_z: float) -> _Vec3:
	var page: int = FlowScript.find_flow_page(water.flow, place_x, place_z)
	var own_share: float = 0.0 if page < 0 \
			else FlowScript.inland_in_page(water.flow, page, place_x, place_z, water.sea_level, 0.0,
			VecScript.ENDLESS, 0.0).own_share
	var found1: _Vec3 = stokes_drift(water, place_x, place_z)
	var drift_x: float = found1.x
	var drift_y: float = found1.y
	var drift_z: float = found1.z
	var factor1: float = 1.0 - own_share
	var result1: _Vec3 = _Vec3.new()
	result1.x = drift_x * factor1
	result1.y = drift_y * factor1
	result1.z = drift_z * factor1
	return result1
