@tool
extends RefCounted
# Generated from Undine's core/runtime/undine/portable/zoned_search.hpp. Do not edit.
# The sea's surface where there are zones. A zone changes the waves by their rest position, as the shore does. How fast
# it changes them is found by differences, so that no zone needs derivatives of its own.

const FlowScript := preload("flow.gd")
const _Inland := FlowScript._Inland
const MotionScript := preload("motion.gd")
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
const WaveTableScript := preload("wave_table.gd")
const _Water := WaveTableScript._Water
const _Wave := WaveTableScript._Wave
const _WaveShape := WaveTableScript._WaveShape
const ZoneMapScript := preload("zone_map.gd")
const _Zoning := ZoneMapScript._Zoning
const ZonedShoreScript := preload("zoned_shore.gd")
const _ZonedSurf := ZonedShoreScript._ZonedSurf
const ZonesScript := preload("zones.gd")


# One of the seas: 0 is the forecast's, and the held ones follow. No zone changes a ripple. Returns the sine
# and the cosine part of its banded waves.
static func add_zoned_sea(moved: _Displacement, water: _Water, zoning: _Zoning, cell: _ShoreCell, sea: int,
		time: float, wants_derivatives: bool) -> _Vec2:
	var rest_x: float = moved.rest_x
	var rest_z: float = moved.rest_z
	var current_x: float = zoning.current_x
	var current_z: float = zoning.current_z
	var has_current: bool = current_x * current_x + current_z * current_z > 0.0
	var weight: float = ZonesScript.zoned_sea_weight(zoning, sea)
	var first: int = 0 if sea == 0 else water.zones.held[sea - 1].first
	var end: int = water.wave_count if sea == 0 else water.zones.held[sea - 1].end
	var band: _ShoreValues = _ShoreValues.new()
	var layer: int = -1
	var group: int = -1
	var gain: float = 0.0
	var sway_gain: float = 0.0
	var shift: float = 0.0
	var bend_x: float = 0.0
	var bend_z: float = 0.0
	var offset_x: float = 0.0
	var offset_y: float = 0.0
	var offset_z: float = 0.0
	var by_x_x: float = 0.0
	var by_x_z: float = 0.0
	var by_z_x: float = 0.0
	var by_z_z: float = 0.0
	var surf_sine: float = 0.0
	var surf_cosine: float = 0.0
	var waves: Array[_Wave] = water.waves
	for i: int in range(first, end):
		var wave: _Wave = waves[i]
		if wave.shore_layer != layer or wave.group != group:
			layer = wave.shore_layer
			group = wave.group
			ZonedShoreScript.read_zoned_band(band, water.shore, cell, water.zones, sea, layer)
			gain = band.first * weight * zoning.gains[group]
			sway_gain = minf(weight * weight, zoning.sways[group])
			shift = band.second
			bend_x = band.second_slope_x
			bend_z = band.second_slope_z
		var k: float = wave.wavenumber
		var heading_x: float = wave.heading_x
		var heading_z: float = wave.heading_z
		var travelled: float = heading_x * rest_x + heading_z * rest_z
		var sway: float = wave.sway * sway_gain
		if wave.shape != _WaveShape.DIRECTIONAL:
			if wave.shape == _WaveShape.RIPPLE:
				offset_y += band.first * RippleScript.ripple_height(wave, rest_x, rest_z, time)
				continue
			var arm_x: float = rest_x - heading_x
			var arm_z: float = rest_z - heading_z
			travelled = maxf(sqrt(arm_x * arm_x + arm_z * arm_z), 1e-12)
			var factor1: float = 1.0 / travelled
			heading_x = arm_x * factor1
			heading_z = arm_z * factor1
			sway *= MotionScript.ring_taper(k * travelled)
			var angle: float = k * travelled - wave.frequency * time + wave.phase + shift
			var found1: _Vec3 = MotionScript.ring_spread(wave, heading_x, heading_z, travelled, cos(angle))
			var spread_x: float = found1.x * sway_gain
			var spread_y: float = found1.y * sway_gain
			var spread_z: float = found1.z * sway_gain
			by_x_x += spread_x
			by_x_z += spread_y
			by_z_x += spread_y
			by_z_z += spread_z
		else:
			if weight == 0.0:
				continue
		var theta: float = k * travelled - wave.frequency * time + wave.phase + shift
		var sine: float = sin(theta)
		var cosine: float = cos(theta)
		var size: float = gain * wave.amplitude
		if has_current:
			size *= ZonesScript.action_gain(current_x * heading_x + current_z * heading_z, k, wave.frequency)
		var shape: float = sine if wave.sharpness == 1.0 \
				else 2.0 * (pow((1.0 + sine) / 2.0, wave.sharpness) - wave.mean)
		var factor2: float = sway * cosine
		offset_x += heading_x * factor2
		offset_y += size * shape
		offset_z += heading_z * factor2
		if wants_derivatives:
			var factor3: float = -sway * sine
			var squeeze_x: float = (heading_x * k + bend_x) * factor3
			var squeeze_z: float = (heading_z * k + bend_z) * factor3
			by_x_x += heading_x * squeeze_x
			by_x_z += heading_z * squeeze_x
			by_z_x += heading_x * squeeze_z
			by_z_z += heading_z * squeeze_z
		if layer >= ShoreScript.FIRST_BAND_LAYER:
			surf_sine += size * sine
			surf_cosine += size * cosine
	moved.offset_x += offset_x
	moved.offset_y += offset_y
	moved.offset_z += offset_z
	moved.by_x_x += by_x_x
	moved.by_x_z += by_x_z
	moved.by_z_x += by_z_x
	moved.by_z_z += by_z_z
	var result1: _Vec2 = _Vec2.new()
	result1.x = surf_sine
	result1.z = surf_cosine
	return result1


# As `displace`, and it fills `zoning`. The derivatives take the zones to be the same all round.
static func displace_in_zones(moved: _Displacement, zoning: _Zoning, water: _Water, rest_x: float, rest_z: float,
		time: float, wants_derivatives: bool) -> void:
	ZonesScript.find_zoning(zoning, water.zones, rest_x, rest_z, water.sea_level, water.rise)
	if not zoning.is_in_zone:
		SearchScript.displace(moved, water, rest_x, rest_z, time, wants_derivatives)
		return
	var cell: _ShoreCell = ShoreScript.find_shore_cell(water.shore, rest_x, rest_z)
	moved.rest_x = rest_x
	moved.rest_z = rest_z
	moved.offset_x = 0.0
	moved.offset_y = 0.0
	moved.offset_z = 0.0
	moved.by_x_x = 0.0
	moved.by_x_z = 0.0
	moved.by_z_x = 0.0
	moved.by_z_z = 0.0
	var banded_x: float = 0.0
	var banded_z: float = 0.0
	for sea: int in water.zones.held_count + 1:
		if sea > 0 and ZonesScript.zoned_sea_weight(zoning, sea) == 0.0:
			continue
		var found1: _Vec2 = add_zoned_sea(moved, water, zoning, cell, sea, time, wants_derivatives)
		var own_x: float = found1.x
		var own_z: float = found1.z
		banded_x += own_x
		banded_z += own_z
	if cell.corner >= 0:
		var surf: _ZonedSurf = _ZonedSurf.new()
		ZonedShoreScript.find_zoned_surf(surf, water.shore, cell, water.zones, zoning)
		var sideways_x: float = moved.offset_x
		var sideways_z: float = moved.offset_z
		var rise: float = moved.offset_y + MotionScript.surf_harmonic(banded_x, banded_z, surf.nearness)
		moved.by_x_x = moved.by_x_x * surf.sway_gain + sideways_x * surf.sway_slope_x
		moved.by_x_z = moved.by_x_z * surf.sway_gain + sideways_z * surf.sway_slope_x
		moved.by_z_x = moved.by_z_x * surf.sway_gain + sideways_x * surf.sway_slope_z
		moved.by_z_z = moved.by_z_z * surf.sway_gain + sideways_z * surf.sway_slope_z
		moved.offset_x = sideways_x * surf.sway_gain
		moved.offset_y = rise * surf.height_gain + surf.setup
		moved.offset_z = sideways_z * surf.sway_gain
	moved.offset_y += zoning.lift


# Metres or seconds. It is a power of two, so that a place or a time keeps all of it.
const ZONE_DIFFERENCE: float = 1.0 / 16384.0


# The derivative of the offset along a unit `step` in x, time and z. `spare` is only room to work in.
static func zoned_change(moved: _Displacement, spare: _Zoning, water: _Water, time: float, step_x: float,
		step_y: float, step_z: float) -> _Vec3:
	var stepped: _Displacement = _Displacement.new()
	var rest_x: float = moved.rest_x + step_x * ZONE_DIFFERENCE
	var rest_z: float = moved.rest_z + step_z * ZONE_DIFFERENCE
	displace_in_zones(stepped, spare, water, rest_x, rest_z, time + step_y * ZONE_DIFFERENCE, false)
	var factor1: float = 1.0 / ZONE_DIFFERENCE
	var result1: _Vec3 = _Vec3.new()
	result1.x = (stepped.offset_x - moved.offset_x) * factor1
	result1.y = (stepped.offset_y - moved.offset_y) * factor1
	result1.z = (stepped.offset_z - moved.offset_z) * factor1
	return result1


# The same for the sideways motion alone, along a step in x and z.
static func zoned_sway_change(moved: _Displacement, spare: _Zoning, water: _Water, time: float, step_x: float,
		step_z: float) -> _Vec2:
	var stepped: _Displacement = _Displacement.new()
	displace_in_zones(stepped, spare, water, moved.rest_x + step_x * ZONE_DIFFERENCE,
			moved.rest_z + step_z * ZONE_DIFFERENCE, time, false)
	var factor1: float = 1.0 / ZONE_DIFFERENCE
	var result1: _Vec2 = _Vec2.new()
	result1.x = (stepped.offset_x - moved.offset_x) * factor1
	result1.z = (stepped.offset_z - moved.offset_z) * factor1
	return result1


# Two places with the same number have the same gains of the sideways motion.
static func zoned_sway_key(zoning: _Zoning) -> float:
	var groups: float = zoning.sways[0] + 2.0 * zoning.sways[1] + 3.0 * zoning.sways[2] + 5.0 * zoning.sways[3]
	return groups + 7.0 * zoning.held[0] + 11.0 * zoning.held[1] + 13.0 * zoning.held[2]


# As findWaterOver. The derivatives leave out how a zone's edge fades the sideways motion, so where that
# makes a step fall short, the next one takes them from differences.
static func find_water_in_zones(water: _Water, point_x: float, point_z: float, time: float,
		tolerance: float) -> _Displacement:
	var step_limit: int = 60
	# of the squared miss
	var slow_step: float = 0.01
	var zoning: _Zoning = _Zoning.new()
	var best: _Displacement = _Displacement.new()
	var tried: _Displacement = _Displacement.new()
	displace_in_zones(best, zoning, water, point_x, point_z, time, true)
	var sway_key: float = zoned_sway_key(zoning)
	var back_x: float = 0.0
	var back_z: float = 0.0
	var miss_x: float = best.offset_x
	var miss_z: float = best.offset_z
	var a_x: float = best.by_x_x
	var a_z: float = best.by_x_z
	var b_x: float = best.by_z_x
	var b_z: float = best.by_z_z
	var share: float = 1.0
	for i: int in step_limit:
		var error: float = miss_x * miss_x + miss_z * miss_z
		if not (error > tolerance * tolerance):
			break
		var scale: float = share / maxf((1.0 + a_x) * (1.0 + b_z) - b_x * a_z, 1e-06)
		var next_x: float = back_x + (b_x * miss_z - (1.0 + b_z) * miss_x) * scale
		var next_z: float = back_z + (a_z * miss_x - (1.0 + a_x) * miss_z) * scale
		var a_x1: float = next_x - back_x
		var a_z1: float = next_z - back_z
		var wants_derivatives: bool = share < 1.0 or sqrt(a_x1 * a_x1 + a_z1 * a_z1) > SearchScript.SHORT_SEARCH_STEP
		displace_in_zones(tried, zoning, water, point_x + next_x, point_z + next_z, time, wants_derivatives)
		var next_miss_x: float = next_x + tried.offset_x
		var next_miss_z: float = next_z + tried.offset_z
		var left: float = (next_miss_x * next_miss_x + next_miss_z * next_miss_z) / error
		var next_key: float = zoned_sway_key(zoning)
		var is_on_edge: bool = next_key != sway_key
		if left < 1.0 - share / 2.0:
			var swapped: _Displacement = best
			best = tried
			tried = swapped
			sway_key = next_key
			back_x = next_x
			back_z = next_z
			miss_x = next_miss_x
			miss_z = next_miss_z
			share = minf(share * 2.0, 1.0)
			if wants_derivatives:
				a_x = best.by_x_x
				a_z = best.by_x_z
				b_x = best.by_z_x
				b_z = best.by_z_z
		else:
			share /= 2.0
		if is_on_edge and left > slow_step:
			var found1: _Vec2 = zoned_sway_change(best, zoning, water, time, 1.0, 0.0)
			a_x = found1.x
			a_z = found1.z
			var found2: _Vec2 = zoned_sway_change(best, zoning, water, time, 0.0, 1.0)
			b_x = found2.x
			b_z = found2.z
	return best


# As seaMotion, for water that has been displaced already. Its velocity has the current.
static func zoned_motion(found: _Displacement, water: _Water, time: float) -> _Motion:
	var zoning: _Zoning = _Zoning.new()
	ZonesScript.find_zoning(zoning, water.zones, found.rest_x, found.rest_z, water.sea_level, water.rise)
	if not zoning.is_in_zone:
		return MotionScript.sea_motion(water, found.rest_x, found.rest_z, time)
	var carried_x: float = zoning.current_x
	var carried_y: float = water.rise + (zoning.current_x * zoning.slope_x + zoning.current_z * zoning.slope_z)
	var carried_z: float = zoning.current_z
	var found1: _Vec3 = zoned_change(found, zoning, water, time, 1.0, 0.0, 0.0)
	var by_x_x: float = found1.x
	var by_x_y: float = found1.y
	var by_x_z: float = found1.z
	var found2: _Vec3 = zoned_change(found, zoning, water, time, 0.0, 0.0, 1.0)
	var by_z_x: float = found2.x
	var by_z_y: float = found2.y
	var by_z_z: float = found2.z
	var found3: _Vec3 = zoned_change(found, zoning, water, time, 0.0, 1.0, 0.0)
	var by_time_x: float = found3.x
	var by_time_y: float = found3.y
	var by_time_z: float = found3.z
	var motion: _Motion = _Motion.new()
	motion.offset_x = found.offset_x
	motion.offset_y = found.offset_y
	motion.offset_z = found.offset_z
	motion.tangent_x_x += by_x_x
	motion.tangent_x_y += by_x_y
	motion.tangent_x_z += by_x_z
	motion.tangent_z_x += by_z_x
	motion.tangent_z_y += by_z_y
	motion.tangent_z_z += by_z_z
	motion.velocity_x = by_time_x + carried_x
	motion.velocity_y = by_time_y + carried_y
	motion.velocity_z = by_time_z + carried_z
	return motion


# The sea's water that is over a point, with or without zones.
static func find_sea_over(water: _Water, point_x: float, point_z: float, time: float,
		tolerance: float) -> _Displacement:
	if water.zones.is_present:
		return find_water_in_zones(water, point_x, point_z, time, tolerance)
	return SearchScript.find_water_over(water, point_x, point_z, time, tolerance)


static func sea_motion_over(water: _Water, point_x: float, point_z: float, time: float, tolerance: float) -> _Motion:
	var found: _Displacement = find_sea_over(water, point_x, point_z, time, tolerance)
	if water.zones.is_present:
		return zoned_motion(found, water, time)
	return MotionScript.sea_motion(water, found.rest_x, found.rest_z, time)


# As inlandInPage, with the zones.
static func inland_above(water: _Water, page: int, place_x: float, place_z: float, time: float, half_width: float,
		depth: float) -> _Inland:
	var inland: _Inland = FlowScript.inland_in_page(water.flow, page, place_x, place_z, water.sea_level, time,
			half_width, depth)
	if not water.zones.is_present:
		return inland
	var zoning: _Zoning = _Zoning.new()
	ZonesScript.find_zoning(zoning, water.zones, place_x, place_z, water.sea_level, water.rise)
	if not zoning.is_in_zone:
		return inland
	var still: _Inland = FlowScript.inland_in_page(water.flow, page, place_x, place_z, water.sea_level, time,
			VecScript.ENDLESS, depth)
	var gain: float = zoning.gains[0]
	var own: float = inland.own_share
	var carried_x: float = zoning.current_x
	var carried_y: float = zoning.current_x * zoning.slope_x + zoning.current_z * zoning.slope_z
	var carried_z: float = zoning.current_z
	inland.lift = still.lift + gain * (inland.lift - still.lift) + own * zoning.lift
	inland.slope_x = still.slope_x + (inland.slope_x - still.slope_x) * gain + zoning.slope_x * own
	inland.slope_z = still.slope_z + (inland.slope_z - still.slope_z) * gain + zoning.slope_z * own
	inland.velocity_x = still.velocity_x + (inland.velocity_x - still.velocity_x) * gain + carried_x * own
	inland.velocity_y = still.velocity_y + (inland.velocity_y - still.velocity_y) * gain + carried_y * own
	inland.velocity_z = still.velocity_z + (inland.velocity_z - still.velocity_z) * gain + carried_z * own
	return inland
