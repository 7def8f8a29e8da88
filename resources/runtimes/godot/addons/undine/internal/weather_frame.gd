@tool
extends RefCounted
# What the shaders need of the weather. See weather_frame.hpp in Undine.

const Blend := preload("blend.gd")
const Layout := preload("layout.gd")
const Slot := Layout.Slot
const Uniform := Layout.Uniform


# Adds up the states' weights by their sea or their sky.
static func weights_by(weather: UndineWeather, weights: PackedFloat64Array, column: int, count: int) -> PackedFloat64Array:
	var sums: PackedFloat64Array = PackedFloat64Array()
	sums.resize(count)
	for state: int in weights.size():
		sums[int(weather.tables.states[state][column])] += weights[state]
	return sums


static func ebb_height(weather: UndineWeather, time: float, level: float) -> float:
	var drying: float = 0.7 * weather.tables.header[Layout.Weather.TIDE_PERIOD] if weather.tide_amplitude() != 0.0 else 120.0
	var height: float = 0.0
	for step: int in range(1, 8):
		height = maxf(height, (weather.at(time - drying * step / 8.0).level - level) * (1.0 - pow(step / 8.0, 4.0)))
	return height


static func weather_rows(weather: UndineWeather, taps: Array[Blend.Tap], time: float, datum: float, fields: int) -> PackedFloat32Array:
	var now: UndineWeather.Conditions = weather.at(time)
	var rows: PackedFloat32Array = [now.level - datum, ebb_height(weather, time, now.level), fields, taps.size()]
	for tap: Blend.Tap in taps:
		rows.append_array([tap.sea.field + 32 * tap.layer + 1024 * tap.next, tap.sea.next_share, tap.weights[0], tap.weights[1]])
	var skies: PackedFloat64Array = weights_by(weather, now.weights, Layout.State.SKY, int(weather.tables.header[Layout.Weather.SKIES]))
	for sky: int in skies.size():
		if skies[sky] > 0.0:
			rows.append_array([sky, skies[sky], skies.size(), rows.size() >> 2])
	rows[-1] = 0.0
	return rows


static func shading_rows(weather: UndineWeather, weights: PackedFloat64Array, x: float, z: float, time: float) -> PackedFloat32Array:
	var rows: PackedFloat32Array = PackedFloat32Array()
	for slot: int in Layout.Shading.ROWS:
		var turn: float = 0.1 + 0.8 * fmod(0.5 + 0.618034 * slot, 1.0)
		var row: PackedFloat64Array = weather.tables.shading[slot]
		var fade: float = 1.0
		var amplitude: float = 0.0
		var energy: float = 0.0
		var before: float = 0.0
		for sea: int in weights.size():
			var own: PackedFloat64Array = weather.tables.shading[sea * Layout.Shading.ROWS + slot]
			energy += weights[sea] * own[Slot.AMPLITUDE] * own[Slot.AMPLITUDE]
			if turn >= before and own[Slot.IS_COMMON] == 0.0:
				row = own
				fade = clampf(10.0 * minf(turn - before, before + weights[sea] - turn), 0.0, 1.0)
				amplitude = own[Slot.AMPLITUDE] * fade * sqrt(minf(2.0 * weights[sea], 1.0))
			before += weights[sea]
		var turns: float = row[Slot.X] * x + row[Slot.Z] * z + row[Slot.PHASE] - row[Slot.FREQUENCY] * time
		rows.append_array([row[Slot.X], row[Slot.Z], fposmod(turns, 1.0) + roundf(255.0 * (1.0 - fade)),
				sqrt(energy) if row[Slot.IS_COMMON] != 0.0 else amplitude])
	return rows


# The uniforms that change with the weather, as floats and vectors.
static func look_of(weather: UndineWeather, weights: PackedFloat64Array, blend: Blend) -> Dictionary[StringName, Variant]:
	var look: Dictionary[StringName, Variant] = {}
	for index: int in weather.tables.names.size() - weights.size():
		var first: PackedFloat64Array = weather.tables.look[index * weights.size()]
		var kind: int = int(first[Uniform.BLEND])
		var power: float = 2.0 if kind == Layout.Blend.SQUARES else 0.25 if kind == Layout.Blend.ROOTS else 1.0
		var value: Vector4 = Vector4.ZERO
		for i: int in int(first[Uniform.LENGTH]):
			for state: int in weights.size():
				value[i] += weights[state] * pow(weather.tables.look[index * weights.size() + state][Uniform.NUMBERS + i], power)
			value[i] = pow(value[i], 1.0 / power)
		if kind == Layout.Blend.DIRECTION:
			value = value.normalized()
		elif kind == Layout.Blend.SQUEEZE:
			value.x = _squeeze_of(weather, blend)
		var forms: Array[Variant] = [value.x, Vector2(value.x, value.y), Vector3(value.x, value.y, value.z), value]
		look[StringName(weather.tables.names[weights.size() + index])] = forms[int(first[Uniform.LENGTH]) - 1]
	return look


static func _squeeze_of(weather: UndineWeather, blend: Blend) -> float:
	var variance: float = 0.0
	for i: int in blend.rows.size():
		variance += pow(blend.sways[i] * weather.tables.waves[blend.rows[i]][Layout.Wave.WAVENUMBER], 2.0) / 2.0
	return maxf(sqrt(variance), 1e-4)
