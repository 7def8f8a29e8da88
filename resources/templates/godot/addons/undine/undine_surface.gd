class_name UndineSurface
extends RefCounted
## Undine's water as a pure function of place and time. Places and phases are kept in floats, which are 64 bits, and
## not in vectors, which are 32.

const FRAME_TEXELS: int = 804
const DIRECTIONAL: int = 0
const RIPPLE: int = 2


class Chunk:
	var kind: int
	var width: int
	var height: int
	var data: PackedByteArray


class Sample:
	var height: float
	var normal: Vector3
	var velocity: Vector3


class Wave:
	var shape: int
	var x: float
	var z: float
	var k: float
	var omega: float
	var phase: float
	var amplitude: float
	var sway: float
	var sharpness: float
	var mean: float
	var layer: int
	var start: float
	var spread: float
	var decay: float
	var repeat: float
	var run_end: int

	func _init(row: PackedFloat64Array) -> void:
		shape = int(row[0])
		x = row[1]
		z = row[2]
		k = row[3]
		omega = row[4]
		phase = row[5]
		amplitude = row[6]
		sway = row[7]
		sharpness = row[8]
		mean = row[9]
		layer = int(row[10])
		start = row[11]
		spread = row[12]
		decay = row[13]
		repeat = row[14]
		run_end = int(row[15])

	func ripple_age(time: float) -> float:
		return maxf(fmod(time - start, repeat) if repeat > 0.0 else time - start, 1e-9)

	func ripple_amplitude(age: float) -> float:
		var ending: float = smoothstep(0.0, 0.25 * repeat, repeat - age) if repeat > 0.0 else 1.0
		return amplitude * smoothstep(0.0, PI, age * omega) * ending / (1.0 + decay * age * age)


var chunks: Dictionary = {}
var sea_level: float

var _header: PackedFloat64Array
var _shading: PackedFloat64Array
var _codes: PackedByteArray
var _waves: Array[Wave] = []
var _own_wave_count: int


func _init(data: Resource) -> void:
	var packed: PackedByteArray = Marshalls.base64_to_raw(data.get_meta("package"))
	var bytes: PackedByteArray = packed.decompress(data.get_meta("length"), FileAccess.COMPRESSION_DEFLATE)
	var at: int = 0
	while at + 48 <= bytes.size() and bytes.decode_u32(at + 44) <= bytes.size() - at - 48:
		var chunk: Chunk = Chunk.new()
		chunk.kind = bytes.decode_u32(at + 32)
		chunk.width = bytes.decode_u32(at + 36)
		chunk.height = bytes.decode_u32(at + 40)
		chunk.data = bytes.slice(at + 48, at + 48 + bytes.decode_u32(at + 44))
		chunks[bytes.slice(at, at + 32).get_string_from_ascii()] = chunk
		at += 48 + ((chunk.data.size() + 7) & ~7)
	if not is_valid():
		push_error("%s is not a whole Undine package; export the preset again." % data.resource_path)
		_header.resize(20)
		return
	_header = chunks["header"].data.to_float64_array()
	_shading = chunks["shading"].data.to_float64_array()
	_codes = chunks["undineShoreMap"].data
	sea_level = _header[0]
	var rows: PackedFloat64Array = chunks["waves"].data.to_float64_array()
	for i: int in range(0, rows.size(), 16):
		_waves.append(Wave.new(rows.slice(i, i + 16)))
	_own_wave_count = _waves.size()


## False if the data was damaged. Queries then give a flat sea.
func is_valid() -> bool:
	return chunks.has("skyIndices")


## The height of the water above a world point.
func height(x: float, z: float, time: float) -> float:
	return sea_level + _rest_under(x, z, time)[1]


func sample(x: float, z: float, time: float) -> Sample:
	const STEP: float = 1e-4
	var here: PackedFloat64Array = _rest_under(x, z, time)
	var changes: Array[Vector3] = []
	for axis: Vector3 in [Vector3.RIGHT, Vector3.BACK, Vector3.UP]:
		var near: PackedFloat64Array = _motion(here[6] + STEP * axis.x, here[7] + STEP * axis.z, time + STEP * axis.y)
		changes.append(Vector3(near[0] - here[0], near[1] - here[1], near[2] - here[2]) / STEP)
	var result: Sample = Sample.new()
	result.height = sea_level + here[1]
	result.normal = (changes[1] + Vector3.BACK).cross(changes[0] + Vector3.RIGHT).normalized()
	result.velocity = changes[2]
	return result


## Rings that are part of the surface, for the picture and the queries alike. The newest eight are kept.
func add_ripple(x: float, z: float, time: float, amplitude: float = 0.05, wavelength: float = 0.5) -> void:
	if not is_finite(x + z + time + amplitude + wavelength) or wavelength < 0.001:
		push_error("add_ripple takes finite numbers, and a wavelength of at least a millimetre.")
		return
	var k: float = TAU / wavelength
	_waves.append(Wave.new([
		RIPPLE, x, z, k, sqrt(9.81 * k), 0, amplitude, 0, 1, 0.5, 0, time, 8.0 * pow(wavelength, 1.5), 0.25 / wavelength, 0, 0
	]))
	if _waves.size() > mini(_own_wave_count + 8, 256):
		_waves.remove_at(_own_wave_count)


## Fills the shaders' frame texture, and returns the origin that their positions are then relative to.
func pack(camera: Vector3, time: float, frame: PackedFloat32Array) -> Vector3:
	var x: float = snappedf(camera.x, 256.0)
	var z: float = snappedf(camera.z, 256.0)
	var plain_count: int = 0
	for i: int in _waves.size():
		var w: Wave = _waves[i]
		var place_x: float = w.x if w.shape == DIRECTIONAL else x - w.x
		var place_z: float = w.z if w.shape == DIRECTIONAL else z - w.z
		var travelled: float = w.x * x + w.z * z if w.shape == DIRECTIONAL else sqrt(place_x * place_x + place_z * place_z)
		plain_count = maxi(plain_count, w.run_end)
		if w.shape == RIPPLE:
			var age: float = w.ripple_age(time)
			_put(frame, 3 * i, [place_x, place_z, w.k, fmod(-w.omega * age, TAU), 0, w.ripple_amplitude(age), w.omega, 0,
				RIPPLE, 1.0 / (w.spread * age), 0, age])
		else:
			_put(frame, 3 * i, [place_x, place_z, w.k, fmod(w.k * travelled - w.omega * time + w.phase, TAU),
				w.amplitude, w.sway, w.omega, w.layer, w.shape, w.sharpness, w.mean, w.run_end])
	for slot: int in 28:
		var s: PackedFloat64Array = _shading.slice(5 * slot, 5 * slot + 5)
		_put(frame, 768 + slot, [s[0], s[1], fposmod(s[0] * x + s[1] * z + s[2] - s[3] * time, 1.0), s[4]])
	var h: PackedFloat64Array = _header
	var above: float = camera.y - sea_level
	_put(frame, 796, [
		h[5] - x, h[6] - z, 1.0 / h[7], 1.0 / h[8], h[2], h[3], h[9], h[10],
		camera.x - x, above, camera.z - z, maxf(absf(above) - h[1] / 6.0, minf(0.25 + h[1], 2.0)),
		x, z, _waves.size(), plain_count, cos(h[12] * time), sin(h[12] * time), cos(h[13] * time), sin(h[13] * time)
	])
	for i: int in 6:
		frame[4 * 801 + i] = fposmod(h[14 + i] * time, 1.0)
	return Vector3(x, sea_level, z)


func _put(frame: PackedFloat32Array, texel: int, values: PackedFloat64Array) -> void:
	for i: int in values.size():
		frame[4 * texel + i] = values[i]


# One channel of the shore field in codes, or `open` where there is no field.
func _shore(x: float, z: float, layer: int, channel: int, open: float) -> float:
	var u: float = (x - _header[5]) / _header[7]
	var v: float = (z - _header[6]) / _header[8]
	var columns: int = int(_header[2])
	if not (u > 0.0 and v > 0.0 and u < columns - 1 and v < _header[3] - 1.0):
		return open
	var north: int = 4 * ((layer * int(_header[3]) + int(v)) * columns + int(u)) + 2 * channel
	var south: int = north + 4 * columns
	return lerpf(
		lerpf(_codes.decode_u16(north), _codes.decode_u16(north + 4), u - int(u)),
		lerpf(_codes.decode_u16(south), _codes.decode_u16(south + 4), u - int(u)),
		v - int(v)
	)


# The offset of the water that rests at a point; its sideways stretch as xx, xz and zz; and that point.
func _motion(x: float, z: float, time: float) -> PackedFloat64Array:
	var dx: float = 0.0
	var dy: float = 0.0
	var dz: float = 0.0
	var stretch: Vector3 = Vector3.ZERO
	var sine: float = 0.0
	var cosine: float = 0.0
	var layer: int = -1
	var gain: float = 1.0
	var shift: float = 0.0
	for w: Wave in _waves:
		if w.layer != layer:
			layer = w.layer
			gain = _shore(x, z, layer, 0, 8192.0) / 8192.0
			shift = 0.0 if layer < 2 else (_shore(x, z, layer, 1, 32768.0) - 32768.0) * _header[9]
		var hx: float = w.x
		var hz: float = w.z
		var travelled: float = hx * x + hz * z
		var sway: float = w.sway
		if w.shape != DIRECTIONAL:
			travelled = maxf(sqrt(pow(x - w.x, 2.0) + pow(z - w.z, 2.0)), 1e-12)
			hx = (x - w.x) / travelled
			hz = (z - w.z) / travelled
			sway *= sin(minf(w.k * travelled, PI / 2.0))
		if w.shape == RIPPLE:
			var age: float = w.ripple_age(time)
			var rings: float = sin(sqrt(pow(w.k * travelled, 2.0) + 1.0) - w.omega * age)
			dy += gain * w.ripple_amplitude(age) * rings * exp(-travelled * travelled / (w.spread * age))
			continue
		var theta: float = w.k * travelled - w.omega * time + w.phase + shift
		var s: float = sin(theta)
		var c: float = cos(theta)
		dy += gain * w.amplitude * (s if w.sharpness == 1.0 else 2.0 * (pow((1.0 + s) / 2.0, w.sharpness) - w.mean))
		dx += sway * hx * c
		dz += sway * hz * c
		stretch -= Vector3(hx * hx, hx * hz, hz * hz) * (sway * w.k * s)
		if layer >= 2:
			sine += gain * w.amplitude * s
			cosine += gain * w.amplitude * c
	# Toward breaking, a second harmonic sharpens the crests and leans them forward.
	var near: float = _shore(x, z, 1, 1, 0.0) / 8192.0
	var harmonic: float = 0.22 * near * (sine * sine - cosine * cosine) - 0.6 * near * near * sine * cosine
	dy += harmonic / sqrt(sine * sine + cosine * cosine + 1e-8) + _shore(x, z, 1, 0, 0.0) * _header[10]
	var sideways: float = _shore(x, z, 0, 1, 8192.0) / 8192.0
	stretch *= sideways
	return [dx * sideways, dy, dz * sideways, stretch.x, stretch.y, stretch.z, x, z]


# Undoes the sideways motion by Newton's method, halving steps that overshoot.
func _rest_under(x: float, z: float, time: float) -> PackedFloat64Array:
	var best: PackedFloat64Array = _motion(x, z, time)
	var share: float = 1.0
	for i: int in 100:
		var miss: Vector2 = Vector2(best[6] + best[0] - x, best[7] + best[2] - z)
		if miss.length() < 1e-5:
			break
		var a: float = 1.0 + best[3]
		var c: float = 1.0 + best[5]
		var step: Vector2 = Vector2(c * miss.x - best[4] * miss.y, a * miss.y - best[4] * miss.x)
		step *= share / maxf(a * c - best[4] * best[4], 0.001)
		var tried: PackedFloat64Array = _motion(best[6] - step.x, best[7] - step.y, time)
		if Vector2(tried[6] + tried[0] - x, tried[7] + tried[2] - z).length() < miss.length():
			best = tried
			share = minf(1.0, 1.5 * share)
		else:
			share /= 2.0
	return best
