@tool
extends RefCounted
# Generated from Undine's core/runtime/undine/portable/weather_frame.hpp. Do not edit.
# What the shaders need of the weather. `weights` has one for each state.

const BlendScript := preload("blend.gd")
const ForecastScript := preload("forecast.gd")
const _WeatherRows := ForecastScript._WeatherRows
const FrameScript := preload("frame.gd")
const Layout := preload("../layout.gd")
const ShoreScript := preload("shore.gd")
const _Shore := ShoreScript._Shore
const _ShoreTap := ShoreScript._ShoreTap
const WaveTableScript := preload("wave_table.gd")
const _Water := WaveTableScript._Water


# How far the level has lately been above what it is now. The sand is wet up to there.
static func recent_ebb(rows: _WeatherRows, orders: PackedFloat64Array, time: float) -> float:
	var has_tide: bool = rows.header[Layout.Weather.TIDE_AMPLITUDE] != 0.0
	var drying: float = 0.7 * rows.header[Layout.Weather.TIDE_PERIOD] if has_tide else 120.0
	var level: float = ForecastScript.weather_at(rows, orders, time, PackedFloat64Array()).level
	var height: float = 0.0
	for step: int in range(1, 8):
		var earlier: float = ForecastScript.weather_at(rows, orders, time - drying * step / 8.0,
				PackedFloat64Array()).level
		height = maxf(height, (earlier - level) * (1.0 - pow(step / 8.0, 4.0)))
	return height


# How far the waves usually get from sea level.
static func blended_reach(rows: _WeatherRows, weights: PackedFloat64Array) -> float:
	var reach: float = 0.0
	for state: int in rows.state_count:
		reach += weights[state] * rows.states[state * Layout.State.SIZE + Layout.State.REACH]
	return reach


# The head and the taps of shaders/surface/weather.glsl. `tide` is above the level that the ground's heights
# count from. Returns how many texels that took.
static func put_taps(frame: PackedFloat32Array, first: int, shore: _Shore, tap_count: int, tide: float,
		ebb: float) -> int:
	var count: int = 0 if shore.taps.is_empty() else tap_count
	FrameScript.put_texel(frame, first, tide, ebb, float(shore.fields), float(count))
	for i: int in count:
		var tap: _ShoreTap = shore.taps[i]
		var code: float = tap.field + 32.0 * tap.layer + 1024.0 * tap.next
		FrameScript.put_texel(frame, first + 1 + i, code, tap.next_share, tap.weights[0], tap.weights[1])
	return count + 1


# The skies that count follow the `used` texels of putTaps. Each has the number of the next, or 0.
static func put_skies(frame: PackedFloat32Array, first: int, used: int, rows: _WeatherRows,
		weights: PackedFloat64Array) -> void:
	var skies: float = rows.header[Layout.Weather.SKIES]
	for sky: int in int(skies):
		var weight: float = BlendScript.weight_where(rows, weights, Layout.State.SKY, sky)
		if weight > 0.0:
			FrameScript.put_texel(frame, first + used, float(sky), weight, skies, float(used))
			used += 1
	frame[4 * (first + used) - 1] = float(0)


# The waves that pixels sum. The seas take turns at these slots, each of which fades out before it changes
# hands. The whole part of a phase says how far, in 255ths.
static func put_blended_shading(frame: PackedFloat32Array, first: int, rows: _WeatherRows,
		sea_weights: PackedFloat64Array, origin_x: float, origin_z: float, time: float) -> void:
	var shading: PackedFloat64Array = rows.shading
	for slot: int in Layout.Shading.ROWS:
		var turn: float = 0.1 + 0.8 * fmod(0.5 + 0.618034 * slot, 1.0)
		var row: int = slot * Layout.Slot.SIZE
		var fade: float = 1.0
		var amplitude: float = 0.0
		var energy: float = 0.0
		var before: float = 0.0
		for sea: int in rows.sea_count:
			var weight: float = sea_weights[sea]
			var own: int = (sea * Layout.Shading.ROWS + slot) * Layout.Slot.SIZE
			var whole: float = shading[own + Layout.Slot.AMPLITUDE]
			energy += weight * whole * whole
			if turn >= before and shading[own + Layout.Slot.IS_COMMON] == 0.0:
				row = own
				fade = clampf(10.0 * minf(turn - before, before + weight - turn), 0.0, 1.0)
				amplitude = whole * fade * sqrt(minf(2.0 * weight, 1.0))
			before += weight
		var per_metre_x: float = shading[row + Layout.Slot.X]
		var per_metre_z: float = shading[row + Layout.Slot.Z]
		var turns: float = per_metre_x * origin_x + per_metre_z * origin_z + shading[row + Layout.Slot.PHASE] \
				- shading[row + Layout.Slot.FREQUENCY] * time
		var phase: float = turns - floorf(turns) + floorf(255.0 * (1.0 - fade) + 0.5)
		var is_common: bool = shading[row + Layout.Slot.IS_COMMON] != 0.0
		FrameScript.put_texel(frame, first + slot, per_metre_x, per_metre_z, phase, sqrt(energy) if is_common
				else amplitude)


# The root mean square of how far the waves squeeze the surface.
static func typical_squeeze(water: _Water) -> float:
	var variance: float = 0.0
	for i: int in water.wave_count:
		variance += pow(water.waves[i].sway * water.waves[i].wavenumber, 2.0) / 2.0
	return maxf(sqrt(variance), 0.0001)


# Blends a uniform, whose rows start at `look[first]`, into four `numbers`. Returns how many of them it has.
static func blend_uniform(numbers: PackedFloat64Array, look: PackedFloat64Array, first: int,
		weights: PackedFloat64Array, state_count: int, water: _Water) -> int:
	var kind: float = look[first + Layout.Uniform.BLEND]
	var power: float = 2.0 if kind == Layout.Blend.SQUARES else (0.25 if kind == Layout.Blend.ROOTS else 1.0)
	var squares: float = 1e-30
	for i: int in 4:
		var sum: float = 0.0
		for state: int in state_count:
			sum += weights[state] * pow(look[first + state * Layout.Uniform.SIZE + Layout.Uniform.NUMBERS + i], power)
		numbers[i] = pow(sum, 1.0 / power)
		squares += numbers[i] * numbers[i]
	if kind == Layout.Blend.DIRECTION:
		for i: int in 4:
			numbers[i] /= sqrt(squares)
	if kind == Layout.Blend.SQUEEZE:
		numbers[0] = typical_squeeze(water)
	return int(look[first + Layout.Uniform.LENGTH])
