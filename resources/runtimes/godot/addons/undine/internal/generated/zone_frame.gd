@tool
extends RefCounted
# Generated from Undine's core/runtime/undine/portable/zone_frame.hpp. Do not edit.
# Turns the zones into the floats that the shaders read. shaders/surface/zone_rows.glsl describes them.

const FrameScript := preload("frame.gd")
const Layout := preload("../layout.gd")
const VecScript := preload("vec.gd")
const _Vec2 := VecScript._Vec2
const WaveTableScript := preload("wave_table.gd")
const _Water := WaveTableScript._Water
const _Wave := WaveTableScript._Wave
const _WaveShape := WaveTableScript._WaveShape
const ZoneMapScript := preload("zone_map.gd")
const _Zoning := ZoneMapScript._Zoning
const ZonesScript := preload("zones.gd")
const _HeldSea := ZonesScript._HeldSea
const _Zones := ZonesScript._Zones


# The sums of the squares of the amplitudes and of the slopes of some waves.
static func wave_variances(water: _Water, first: int, end: int) -> _Vec2:
	var sums_x: float = 1e-08
	var sums_z: float = 1e-08
	for i: int in range(first, end):
		var wave: _Wave = water.waves[i]
		if wave.shape != _WaveShape.RIPPLE:
			var factor1: float = wave.amplitude * wave.amplitude
			sums_x += 1.0 * factor1
			sums_z += wave.wavenumber * wave.wavenumber * factor1
	var result1: _Vec2 = _Vec2.new()
	result1.x = sums_x
	result1.z = sums_z
	return result1


# The same for how they squeeze the surface.
static func squeeze_variance(water: _Water, first: int, end: int) -> float:
	var sum: float = 1e-08
	for i: int in range(first, end):
		var wave: _Wave = water.waves[i]
		var squeeze: float = 0.0 if wave.shape == _WaveShape.RIPPLE else wave.sway * wave.wavenumber
		sum += squeeze * squeeze
	return sum


# How each sea differs from the one that the look's uniforms describe, which is that at the camera.
static func put_zoned_sea_looks(frame: PackedFloat32Array, first: int, water: _Water, camera_x: float,
		camera_z: float) -> void:
	var zones: _Zones = water.zones
	var zoning: _Zoning = _Zoning.new()
	ZonesScript.find_zoning(zoning, zones, camera_x, camera_z, water.sea_level, water.rise)
	var found1: _Vec2 = wave_variances(water, 0, water.wave_count)
	var forecast_x: float = found1.x
	var forecast_z: float = found1.z
	var factor1: float = ZonesScript.zoned_sea_weight(zoning, 0)
	var seen_x: float = forecast_x * factor1
	var seen_z: float = forecast_z * factor1
	for slot: int in zones.held_count:
		var found2: _Vec2 = wave_variances(water, zones.held[slot].first, zones.held[slot].end)
		var factor2: float = zoning.held[slot]
		seen_x += found2.x * factor2
		seen_z += found2.z * factor2
	FrameScript.put_texel(frame, first + 1, forecast_x / seen_x, forecast_z / seen_z, zones.forecast_cover, 1.0)
	for slot: int in zones.held_count:
		var held: _HeldSea = zones.held[slot]
		var found3: _Vec2 = wave_variances(water, held.first, held.end)
		var own_x: float = found3.x
		var own_z: float = found3.z
		var cover: float = 0.0 if zones.map.numbers.is_empty() else zones.map.numbers[Layout.Zones.COVERS + held.state]
		var texel: int = first + Layout.Zone.SEA_TEXELS * (slot + 1) + 1
		var squeezes: float = squeeze_variance(water, 0, water.wave_count) \
				/ squeeze_variance(water, held.first, held.end)
		FrameScript.put_texel(frame, texel, own_x / seen_x, own_z / seen_z, cover, sqrt(squeezes))


static func put_zone_circle(frame: PackedFloat32Array, first: int, zones: _Zones, row: int, origin_x: float,
		origin_z: float) -> void:
	var circles: PackedFloat64Array = zones.circles
	var center_x: float = circles[row + Layout.Zone.X] - origin_x
	var center_z: float = circles[row + Layout.Zone.Z] - origin_z
	var chosen: float = circles[row + Layout.Zone.GROUP] + Layout.Zone.GROUPS * (circles[row + Layout.Zone.STATE] + 1.0)
	FrameScript.put_texel(frame, first, center_x, center_z, circles[row + Layout.Zone.RADIUS],
			ZonesScript.zone_circle_reach(zones, row))
	FrameScript.put_texel(frame, first + 1, circles[row + Layout.Zone.FEATHER], circles[row + Layout.Zone.STRENGTH],
			circles[row + Layout.Zone.WAVES], chosen)
	FrameScript.put_texel(frame, first + 2, circles[row + Layout.Zone.CURRENT_X],
			circles[row + Layout.Zone.CURRENT_Z], circles[row + Layout.Zone.SWIRL], circles[row + Layout.Zone.CORE])
	FrameScript.put_texel(frame, first + 3, sqrt(circles[row + Layout.Zone.RED]),
			sqrt(circles[row + Layout.Zone.GREEN]), sqrt(circles[row + Layout.Zone.BLUE]),
			circles[row + Layout.Zone.COLOR_SHARE])
	FrameScript.put_texel(frame, first + 4, circles[row + Layout.Zone.FOAM], circles[row + Layout.Zone.CLARITY], 0.0,
			0.0)


static func put_zone_map(frame: PackedFloat32Array, head: int, water: _Water, origin_x: float, origin_z: float) -> void:
	var zones: _Zones = water.zones
	var numbers: PackedFloat64Array = zones.map.numbers
	var circles: float = float(zones.circle_count)
	var held: float = float(zones.held_count)
	var found1: _Vec2 = ZonesScript.zone_tide(zones.map, water.sea_level, water.rise)
	var tide_x: float = found1.x
	var tide_z: float = found1.z
	if numbers.is_empty():
		FrameScript.put_texel(frame, head + 3, 0.0, 0.0, 0.0, 0.0)
	else:
		FrameScript.put_texel(frame, head + 3, numbers[Layout.Zones.GROUP_SHARES],
				numbers[Layout.Zones.GROUP_SHARES + 1], numbers[Layout.Zones.GROUP_SHARES + 2], tide_z)
	if numbers.is_empty() or zones.map.texels.is_empty():
		FrameScript.put_texel(frame, head, circles, held, 0.0, 1.0)
		FrameScript.put_texel(frame, head + 1, 0.0, 0.0, 0.0, 0.0)
		FrameScript.put_texel(frame, head + 2, 1.0, 1.0, 0.0, 0.0)
		return
	var found2: _Vec2 = ZoneMapScript.zone_page_at(zones.map, origin_x, origin_z)
	var page_x: float = found2.x
	var page_z: float = found2.z
	FrameScript.put_texel(frame, head, circles, held, 1.0 / numbers[Layout.Zones.PAGE_SIDE], float(zones.map.width))
	FrameScript.put_texel(frame, head + 1, page_x - floorf(page_x), page_z - floorf(page_z), floorf(page_x),
			floorf(page_z))
	FrameScript.put_texel(frame, head + 2, numbers[Layout.Zones.COLUMNS], numbers[Layout.Zones.ROWS],
			numbers[Layout.Zones.FIRST_ROW], tide_x)


# Call it after putBounds, which leaves room for the zones. Water with weather must have its held seas.
static func put_zones(frame: PackedFloat32Array, water: _Water, origin_x: float, origin_z: float, camera_x: float,
		camera_z: float, time: float) -> void:
	var zones: _Zones = water.zones
	if not zones.is_present:
		return
	var head: int = FrameScript.zone_head_texel(water)
	var seas: int = head + Layout.Zone.HEAD_TEXELS
	var circles: int = seas + Layout.Zone.SEA_TEXELS * (zones.held_count + 1)
	put_zone_map(frame, head, water, origin_x, origin_z)
	for i: int in zones.circle_count:
		put_zone_circle(frame, circles + Layout.Zone.TEXELS * i, zones, i * Layout.Zone.SIZE, origin_x, origin_z)

	var drawn: float = float(FrameScript.drawn_wave_count(water))
	FrameScript.put_texel(frame, seas, 0.0, float(FrameScript.plain_wave_count(water)), drawn, -1.0)
	FrameScript.put_texel(frame, seas + 1, 1.0, 1.0, 0.0, 1.0)
	var row: int = int((FrameScript.zone_head_texel(water) + FrameScript.zone_head_texels(zones)) / float(3))
	for slot: int in zones.held_count:
		var held: _HeldSea = zones.held[slot]
		var plain_end: int = row + FrameScript.plain_waves_end(water, held.first, held.end) - held.first
		var end: int = row + held.end - held.first
		FrameScript.put_texel(frame, seas + Layout.Zone.SEA_TEXELS * (slot + 1), float(row), float(plain_end),
				float(end), held.field + held.next_share)
		FrameScript.put_wave_range(frame, row, water, held.first, held.end, origin_x, origin_z, time)
		row = end
	if zones.held_count > 0:
		put_zoned_sea_looks(frame, seas, water, camera_x, camera_z)
