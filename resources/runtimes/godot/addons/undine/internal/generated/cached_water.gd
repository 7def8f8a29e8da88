@tool
extends RefCounted
# Generated from Undine's core/runtime/undine/portable/cached_water.hpp. Do not edit.
# A package's water for the script runtimes, which keep the weather's blend between queries. C++ makes a Moment for
# each query instead, so that threads can share a water.

const ArgumentsScript := preload("arguments.gd")
const BlendScript := preload("blend.gd")
const _LiveSea := BlendScript._LiveSea
const _SeaBlend := BlendScript._SeaBlend
const ForecastScript := preload("forecast.gd")
const _WaterLevel := ForecastScript._WaterLevel
const _WeatherRows := ForecastScript._WeatherRows
const FrameScript := preload("frame.gd")
const HeldSeasScript := preload("held_seas.gd")
const Layout := preload("../layout.gd")
const RippleScript := preload("ripple.gd")
const ShoreScript := preload("shore.gd")
const _ShoreTap := ShoreScript._ShoreTap
const TrailScript := preload("trail.gd")
const _WakeTrail := TrailScript._WakeTrail
const VecScript := preload("vec.gd")
const _Vec3 := VecScript._Vec3
const WakeScript := preload("wake.gd")
const _WakePiece := WakeScript._WakePiece
const WaveTableScript := preload("wave_table.gd")
const _Water := WaveTableScript._Water
const _Wave := WaveTableScript._Wave
const WeatherFrameScript := preload("weather_frame.gd")
const ZoneFrameScript := preload("zone_frame.gd")
const ZoneListScript := preload("zone_list.gd")
const ZonesScript := preload("zones.gd")
const _HeldSea := ZonesScript._HeldSea


# Before openWater, set `header`, `shading`, the shore's codes and blocks, `water.flow`, `water.zones.map`,
# `weather` and `orders`.
class _CachedWater:
	var water: _Water = _Water.new()
	var header: PackedFloat64Array
	var shading: PackedFloat64Array
	# With no states where the sea never changes.
	var weather: _WeatherRows = _WeatherRows.new()
	var orders: PackedFloat64Array
	# Of the states, as of the last settleWater. Packing makes them the camera's.
	var weights: PackedFloat64Array
	# How far the waves usually get from sea level.
	var reach: float
	# It changes with the wave table, and with how high the zones make it.
	var revision: int
	# Set it to infinity after a change of the orders.
	var settled_time: float = VecScript.ENDLESS
	var blend: _SeaBlend = _SeaBlend.new()
	var ripple_count: int
	# The preset's own, and then the ripples.
	var waves: Array[_Wave]
	var ripples: Array[_Wave]
	var pieces: Array[_WakePiece]
	var sea_weights: PackedFloat64Array
	var live: Array[_LiveSea]
	var taps: Array[_ShoreTap]
	var tap_seas: PackedInt32Array
	var circles: PackedFloat64Array
	var held: Array[_HeldSea]
	# At the camera.
	var seen_sea_weights: PackedFloat64Array

	func _init() -> void:
		weights.resize(16)
		for _index: int in 256:
			waves.append(_Wave.new())
		for _index: int in 8:
			ripples.append(_Wave.new())
		for _index: int in 72:
			pieces.append(_WakePiece.new())
		sea_weights.resize(16)
		for _index: int in 16:
			live.append(_LiveSea.new())
		for _index: int in 239:
			taps.append(_ShoreTap.new())
		tap_seas.resize(239)
		circles.resize(432)
		for _index: int in 3:
			held.append(_HeldSea.new())
		seen_sea_weights.resize(16)


static func list_ripples(cached: _CachedWater) -> void:
	var water: _Water = cached.water
	cached.revision += 1
	water.wave_count = cached.blend.wave_count
	for i: int in cached.ripple_count:
		if water.wave_count < WaveTableScript.MAX_WAVES:
			cached.waves[water.wave_count].assign(cached.ripples[i])
			water.wave_count += 1


# Brings the waves and the level to a time.
static func settle_water(cached: _CachedWater, time: float) -> void:
	var rows: _WeatherRows = cached.weather
	if rows.state_count == 0 or time == cached.settled_time or not ArgumentsScript.is_time(time):
		return
	cached.settled_time = time
	var now: _WaterLevel = ForecastScript.weather_at(rows, cached.orders, time, cached.weights)
	var has_changed: bool = false
	for sea: int in rows.sea_count:
		var weight: float = BlendScript.weight_where(rows, cached.weights, Layout.State.SEA, sea)
		if absf(weight - cached.sea_weights[sea]) > 1e-14:
			cached.sea_weights[sea] = weight
			has_changed = true
	if has_changed:
		BlendScript.find_live_seas(cached.blend, rows)
		BlendScript.blend_live_seas(cached.blend, rows)
		HeldSeasScript.hold_seas(cached.held, cached.waves, cached.water, rows, cached.blend.wave_count)
		list_ripples(cached)
	BlendScript.place_taps(cached.blend, rows, now.level)
	if cached.water.zones.held_count > 0:
		HeldSeasScript.place_held_seas(cached.water.zones, cached.held, rows, cached.weights, now.level)
	cached.water.sea_level = now.level
	cached.water.rise = now.rise
	cached.reach = HeldSeasScript.zoned_reach(cached.water.zones,
			WeatherFrameScript.blended_reach(rows, cached.weights))


# Changes with the room that the held seas have, and with their states.
static func held_seas_key(water: _Water) -> float:
	var key: float = float(FrameScript.zone_head_texels(water.zones))
	for slot: int in water.zones.held_count:
		key = key * (ForecastScript.MAX_STATES + 1) + (water.zones.held[slot].state + 1)
	return key if water.zones.held_count > 0 else 0.0


# Replaces the game's zones by `count` rows of layout::zone. False, with nothing changed, for too many rows
# or for a number that is out of range.
static func set_cached_zones(cached: _CachedWater, live: PackedFloat64Array, count: int) -> bool:
	var water: _Water = cached.water
	var before: float = held_seas_key(water)
	var reach_before: float = HeldSeasScript.zoned_reach(water.zones, 1.0)
	if not ZoneListScript.list_zones(water.zones, cached.circles, cached.held, live, count, water, cached.weather):
		return false
	if held_seas_key(water) != before:
		HeldSeasScript.hold_seas(cached.held, cached.waves, water, cached.weather, cached.blend.wave_count)
	if held_seas_key(water) != before or HeldSeasScript.zoned_reach(water.zones, 1.0) != reach_before:
		cached.revision += 1
	var time: float = cached.settled_time
	cached.reach = HeldSeasScript.zoned_reach(water.zones, cached.header[Layout.Header.REACH])
	cached.settled_time = VecScript.ENDLESS
	settle_water(cached, time if ArgumentsScript.is_time(time) else 0.0)
	return true


# `waveRows` are those of the part `waves`, with no gaps.
static func open_water(cached: _CachedWater, wave_rows: PackedFloat64Array, wave_count: int) -> void:
	var water: _Water = cached.water
	water.waves = cached.waves
	water.wakes = cached.pieces
	water.zones.circles = cached.circles
	water.zones.held = cached.held
	water.sea_level = cached.header[Layout.Header.SEA_LEVEL]
	var blend: _SeaBlend = cached.blend
	blend.sea_weights = cached.sea_weights
	blend.live = cached.live
	blend.waves = cached.waves
	blend.taps = cached.taps
	blend.tap_seas = cached.tap_seas
	if cached.header[Layout.Header.SHORE_COLUMNS] == 0.0:
		water.shore.codes = PackedByteArray()
	else:
		WaveTableScript.read_shore_numbers(water.shore, cached.header)
		if cached.weather.state_count > 0:
			water.shore.taps = cached.taps
	for i: int in wave_count:
		WaveTableScript.read_wave(cached.waves[i], wave_rows, i * Layout.Wave.SIZE)
	blend.wave_count = wave_count
	water.wave_count = wave_count
	set_cached_zones(cached, PackedFloat64Array(), 0)


# The newest layout::frame::mostRipples are kept. False, with nothing changed, for a number beyond the
# limits.
static func add_cached_ripple(cached: _CachedWater, center_x: float, center_z: float, time: float, amplitude: float,
		wavelength: float) -> bool:
	if not RippleScript.is_sound_ripple(center_x, center_z, time, amplitude, wavelength):
		return false
	var is_table_full: bool = cached.weather.state_count == 0 and cached.water.wave_count == WaveTableScript.MAX_WAVES
	if cached.ripple_count == Layout.Frame.MOST_RIPPLES or (is_table_full and cached.ripple_count > 0):
		for i: int in range(1, cached.ripple_count):
			var swapped: _Wave = cached.ripples[i - 1]
			cached.ripples[i - 1] = cached.ripples[i]
			cached.ripples[i] = swapped
		cached.ripple_count -= 1
	cached.ripples[cached.ripple_count].assign(RippleScript.game_ripple(center_x, center_z, time, amplitude,
			wavelength))
	cached.ripple_count += 1
	list_ripples(cached)
	return true


# To list the wakes afresh, set `water.wakeCount` to 0, and then add each trail.
static func add_trail_pieces(cached: _CachedWater, trail: _WakeTrail) -> void:
	for back: int in trail.count:
		var piece: _WakePiece = trail.pieces[trail.count - 1 - back]
		if piece.amplitude > 0.0:
			cached.water.wake_count = TrailScript.insert_by_age(cached.pieces, cached.water.wake_count, piece)


# Fills the whole frame texture, and returns the origin that the shaders' positions are then relative to.
static func pack_cached_water(cached: _CachedWater, camera_x: float, camera_y: float, camera_z: float, time: float,
		frame: PackedFloat32Array) -> _Vec3:
	settle_water(cached, time)
	var water: _Water = cached.water
	var rows: _WeatherRows = cached.weather
	var found1: _Vec3 = FrameScript.put_frame(frame, water, cached.header, cached.reach, camera_x, camera_y, camera_z,
			time)
	var origin_x: float = found1.x
	var origin_y: float = found1.y
	var origin_z: float = found1.z
	ZoneFrameScript.put_zones(frame, water, origin_x, origin_z, camera_x, camera_z, time)
	if rows.state_count == 0:
		FrameScript.put_shading(frame, Layout.Frame.PIXEL_WAVES, cached.shading, origin_x, origin_z, time)
		var result1: _Vec3 = _Vec3.new()
		result1.x = origin_x
		result1.y = origin_y
		result1.z = origin_z
		return result1
	if water.zones.held_count > 0:
		ForecastScript.weather_at(rows, cached.orders, time, cached.weights)
		HeldSeasScript.take_weather_at(cached.weights, cached.seen_sea_weights, water, rows, camera_x, camera_z)
		WeatherFrameScript.put_blended_shading(frame, Layout.Frame.PIXEL_WAVES, rows, cached.seen_sea_weights,
				origin_x, origin_z, time)
	else:
		WeatherFrameScript.put_blended_shading(frame, Layout.Frame.PIXEL_WAVES, rows, cached.sea_weights, origin_x,
				origin_z, time)
	var tide: float = water.sea_level - cached.header[Layout.Header.SEA_LEVEL]
	var ebb: float = WeatherFrameScript.recent_ebb(rows, cached.orders, time)
	var used: int = WeatherFrameScript.put_taps(frame, Layout.Frame.WEATHER, water.shore, cached.blend.tap_count,
			tide, ebb)
	WeatherFrameScript.put_skies(frame, Layout.Frame.WEATHER, used, rows, cached.weights)
	var result2: _Vec3 = _Vec3.new()
	result2.x = origin_x
	result2.y = origin_y
	result2.z = origin_z
	return result2


# Blends one of the uniforms that change with the weather into four `numbers`, as of the last settleWater.
# Returns how many of them it has.
static func blend_cached_uniform(cached: _CachedWater, index: int, numbers: PackedFloat64Array) -> int:
	var rows: _WeatherRows = cached.weather
	var first: int = index * rows.state_count * Layout.Uniform.SIZE
	return WeatherFrameScript.blend_uniform(numbers, rows.look, first, cached.weights, rows.state_count, cached.water)
