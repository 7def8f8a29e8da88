@tool
extends RefCounted
# Generated from Undine's core/runtime/undine/portable/held_seas.hpp. Do not edit.
# The seas of the states that zones hold. Their waves are kept at the end of the wave table.

const BlendScript := preload("blend.gd")
const ForecastScript := preload("forecast.gd")
const _WeatherRows := ForecastScript._WeatherRows
const FrameScript := preload("frame.gd")
const Layout := preload("../layout.gd")
const WaveTableScript := preload("wave_table.gd")
const _Water := WaveTableScript._Water
const _Wave := WaveTableScript._Wave
const ZoneMapScript := preload("zone_map.gd")
const _Zoning := ZoneMapScript._Zoning
const ZonesScript := preload("zones.gd")
const _HeldSea := ZonesScript._HeldSea
const _Zones := ZonesScript._Zones


# The rows of the shaders' table that held seas leave for wakes.
const WAKE_ROWS_BESIDE_HELD: int = 18


# Fills `waves` backward from `held.end` with the highest `room` waves of its sea, in their own order.
static func list_held_waves(held: _HeldSea, waves: Array[_Wave], rows: _WeatherRows, sea: int, room: int) -> void:
	held.first = held.end
	for back: int in rows.wave_count:
		var row: int = rows.wave_count - 1 - back
		var share: int = (row * rows.sea_count + sea) * Layout.Share.SIZE
		var is_ripple: bool = rows.waves[row * Layout.Wave.SIZE + Layout.Wave.SHAPE] == Layout.Shape.RIPPLE
		var has_room: bool = rows.shares[share + Layout.Share.RANK] < room and held.end - held.first < room
		if rows.shares[share + Layout.Share.AMPLITUDE] == 0.0 or is_ripple or not has_room:
			continue
		held.first -= 1
		var wave: _Wave = waves[held.first]
		WaveTableScript.read_wave(wave, rows.waves, row * Layout.Wave.SIZE)
		wave.amplitude = rows.shares[share + Layout.Share.AMPLITUDE]
		wave.sway = rows.shares[share + Layout.Share.SWAY]
		wave.shore_layer = int(rows.shares[share + Layout.Share.LAYER])


static func sea_of_state(rows: _WeatherRows, state: int) -> int:
	return int(rows.states[state * Layout.State.SIZE + Layout.State.SEA])


# `waves` is the water's table, whose first `blendedCount` are the forecast's. Where they do not all fit,
# the held seas share what is left.
static func hold_seas(held: Array[_HeldSea], waves: Array[_Wave], water: _Water, rows: _WeatherRows,
		blended_count: int) -> void:
	var other_texels: int = FrameScript.bounds_texel_count(water.bounds) + FrameScript.zone_head_texels(water.zones)
	var taken: int = blended_count + Layout.Frame.MOST_RIPPLES + WAKE_ROWS_BESIDE_HELD + int(other_texels / float(3))
	var end: int = WaveTableScript.MAX_WAVES
	for slot: int in water.zones.held_count:
		var room: int = int((end - taken) / float(water.zones.held_count - slot))
		held[slot].end = end
		list_held_waves(held[slot], waves, rows, sea_of_state(rows, held[slot].state), room)
		end = held[slot].first


# Points each held sea at its shore fields for this level, and notes the whitecaps of the states' `weights`.
static func place_held_seas(zones: _Zones, held: Array[_HeldSea], rows: _WeatherRows, weights: PackedFloat64Array,
		level: float) -> void:
	for slot: int in zones.held_count:
		var field: float = BlendScript.shore_field_at(rows, sea_of_state(rows, held[slot].state), level)
		held[slot].field = int(field)
		held[slot].next_share = field - floorf(field)
	zones.forecast_cover = 0.0
	for state: int in 0 if zones.map.numbers.is_empty() else rows.state_count:
		zones.forecast_cover += weights[state] * zones.map.numbers[Layout.Zones.COVERS + state]


# The sky and the look are those of the weather at the camera. This turns the forecast's `weights` of the
# states into those there, and fills the seas' weights to match.
static func take_weather_at(weights: PackedFloat64Array, sea_weights: PackedFloat64Array, water: _Water,
		rows: _WeatherRows, camera_x: float, camera_z: float) -> void:
	var zoning: _Zoning = _Zoning.new()
	ZonesScript.find_zoning(zoning, water.zones, camera_x, camera_z, water.sea_level, water.rise)
	for state: int in rows.state_count:
		weights[state] *= ZonesScript.zoned_sea_weight(zoning, 0)
	for slot: int in water.zones.held_count:
		weights[water.zones.held[slot].state] += zoning.held[slot]
	for sea: int in rows.sea_count:
		sea_weights[sea] = BlendScript.weight_where(rows, weights, Layout.State.SEA, sea)


# The first of the waves of all the held seas, which run to the end of the water's table.
static func first_held_wave(zones: _Zones) -> int:
	return zones.held[zones.held_count - 1].first if zones.held_count > 0 else WaveTableScript.MAX_WAVES


# How far the waves usually get from sea level in any zone, if the forecast's get to `reach`.
static func zoned_reach(zones: _Zones, reach: float) -> float:
	var highest: float = maxf(reach, 2.0 * zones.wave_reach) if zones.held_count > 0 else reach
	return highest * zones.greatest_gain + zones.deepest_funnel
