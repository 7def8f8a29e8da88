@tool
extends RefCounted
# Fills the shaders' frame texture from a surface.

const Blend := preload("blend.gd")
const Layout := preload("layout.gd")
const Package := preload("package.gd")
const Wake := preload("wake.gd")
const WeatherFrame := preload("weather_frame.gd")
const Frame := Layout.Frame
const Header := Layout.Header


# The surface must have settled at `time`. Returns the origin that the positions are relative to.
static func fill(frame: PackedFloat32Array, surface: UndineSurface, blend: Blend, camera: Vector3, time: float) -> Vector3:
	var x: float = snappedf(camera.x, Frame.ORIGIN_STEP)
	var z: float = snappedf(camera.z, Frame.ORIGIN_STEP)
	var above: float = camera.y - surface.level
	_put(frame, Frame.CAMERA, camera.x - x, above, camera.z - z, surface.clearance(above))
	_put_waves(frame, surface.waves, x, z, time)
	_put_wakes(frame, surface.wake_pieces, surface.waves.size(), x, z, time)
	_put_detail(frame, surface.package.header, time)
	_put_shore(frame, surface.package.header, surface.package.parts.has("shorePages"), x, z)
	if surface.flow != null:
		_put_rows(frame, Frame.FLOW_FRAME, surface.flow.rows(x, z, surface.level, time))
	if surface.weather == null:
		_put_shading(frame, surface.package, x, z, time)
	else:
		_put_weather(frame, surface, blend, x, z, time)
	return Vector3(x, surface.level, z)


static func _put_waves(frame: PackedFloat32Array, waves: Array[UndineSurface.Wave], x: float, z: float, time: float) -> void:
	var plain_count: int = 0
	for i: int in waves.size():
		var w: UndineSurface.Wave = waves[i]
		var texel: int = Frame.WAVES + Frame.TEXELS_PER_WAVE * i
		var is_directional: bool = w.shape == Layout.Shape.DIRECTIONAL
		var place_x: float = w.x if is_directional else x - w.x
		var place_z: float = w.z if is_directional else z - w.z
		var travelled: float = w.x * x + w.z * z if is_directional else sqrt(place_x * place_x + place_z * place_z)
		plain_count = maxi(plain_count, w.run_end)
		if w.shape == Layout.Shape.RIPPLE:
			var age: float = w.ripple_age(time)
			_put(frame, texel, place_x, place_z, w.k, fmod(-w.omega * age, TAU))
			_put(frame, texel + 1, 0.0, w.ripple_amplitude(age), w.omega, 0.0)
			_put(frame, texel + 2, w.shape, 1.0 / (w.spread * age), 0.0, age)
		else:
			_put(frame, texel, place_x, place_z, w.k, fmod(w.k * travelled - w.omega * time + w.phase, TAU))
			_put(frame, texel + 1, w.amplitude, w.sway, w.omega, w.layer)
			_put(frame, texel + 2, w.shape, w.sharpness, w.mean, w.run_end)
	_put(frame, Frame.ORIGIN, x, z, waves.size(), plain_count)


static func _put_wakes(frame: PackedFloat32Array, pieces: Array[Wake.Piece], first_row: int, x: float, z: float, time: float) -> void:
	var count: int = mini(pieces.size(), Frame.MOST_WAVES - first_row)
	for i: int in count:
		var p: Wake.Piece = pieces[i]
		var texel: int = Frame.WAVES + Frame.TEXELS_PER_WAVE * (first_row + i)
		_put(frame, texel, p.x - x, p.z - z, p.heading.x, p.heading.y)
		_put(frame, texel + 1, p.speed, time - p.time, p.before, p.after)
		_put(frame, texel + 2, p.amplitude, p.beam, p.length, p.foam)
	frame[4 * Frame.CAUSTIC_DRIFT + 2] = count
	frame[4 * Frame.CAUSTIC_DRIFT + 3] = fposmod(time, Layout.Flow.LOOP)


static func _put_detail(frame: PackedFloat32Array, header: PackedFloat64Array, time: float) -> void:
	var first: float = header[Header.FIRST_RATE] * time
	var second: float = header[Header.SECOND_RATE] * time
	_put(frame, Frame.DETAIL_WEIGHTS, cos(first), sin(first), cos(second), sin(second))
	for i: int in 6:
		frame[4 * Frame.DETAIL_SCROLL + i] = fposmod(header[Header.SCROLL_RATES + i] * time, 1.0)


static func _put_shore(frame: PackedFloat32Array, header: PackedFloat64Array, is_paged: bool, x: float, z: float) -> void:
	_put(frame, Frame.SHORE_FRAME, header[Header.SHORE_LOW_X] - x, header[Header.SHORE_LOW_Z] - z,
			1.0 / header[Header.SHORE_CELL_X], 1.0 / header[Header.SHORE_CELL_Z])
	_put(frame, Frame.SHORE_SIZE, header[Header.SHORE_COLUMNS], header[Header.SHORE_ROWS], header[Header.PHASE_STEP],
			-header[Header.SETUP_STEP] if is_paged else header[Header.SETUP_STEP])


static func _put_shading(frame: PackedFloat32Array, package: Package, x: float, z: float, time: float) -> void:
	const Field := Layout.Shading
	for slot: int in Field.ROWS:
		var s: PackedFloat64Array = package.shading.slice(Field.SIZE * slot, Field.SIZE * (slot + 1))
		var turns: float = s[Field.X] * x + s[Field.Z] * z + s[Field.PHASE] - s[Field.FREQUENCY] * time
		_put(frame, Frame.PIXEL_WAVES + slot, s[Field.X], s[Field.Z], fposmod(turns, 1.0), s[Field.AMPLITUDE])


static func _put_weather(frame: PackedFloat32Array, surface: UndineSurface, blend: Blend, x: float, z: float, time: float) -> void:
	var weather: UndineWeather = surface.weather
	_put_rows(frame, Frame.PIXEL_WAVES, WeatherFrame.shading_rows(weather, blend.weights, x, z, time))
	var taps: Array[Blend.Tap] = blend.taps.slice(0, blend.taps.size() if surface.package.header[Header.SHORE_COLUMNS] > 0.0 else 0)
	_put_rows(frame, Frame.WEATHER, WeatherFrame.weather_rows(weather, taps, time, surface.sea_level, surface.package.fields))


static func _put_rows(frame: PackedFloat32Array, first_texel: int, rows: PackedFloat32Array) -> void:
	for i: int in rows.size():
		frame[4 * first_texel + i] = rows[i]


static func _put(frame: PackedFloat32Array, texel: int, x: float, y: float, z: float, w: float) -> void:
	frame[4 * texel] = x
	frame[4 * texel + 1] = y
	frame[4 * texel + 2] = z
	frame[4 * texel + 3] = w
