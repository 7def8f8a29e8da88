@tool
extends RefCounted
# Generated from Undine's core/runtime/undine/portable/ripple.hpp. Do not edit.
# Rings that spread from a point and die away.

const ArgumentsScript := preload("arguments.gd")
const FiltersScript := preload("filters.gd")
const Layout := preload("../layout.gd")
const VecScript := preload("vec.gd")
const WaveTableScript := preload("wave_table.gd")
const _RippleEnvelope := WaveTableScript._RippleEnvelope
const _Water := WaveTableScript._Water
const _Wave := WaveTableScript._Wave
const _WaveShape := WaveTableScript._WaveShape


# What the waves do to the water that rests at one point.
class _Motion:
	var offset_x: float
	var offset_y: float
	var offset_z: float
	# The derivatives of the moved point by the rest position.
	var tangent_x_x: float = 1.0
	var tangent_x_y: float
	var tangent_x_z: float
	var tangent_z_x: float
	var tangent_z_y: float
	var tangent_z_z: float = 1.0
	var velocity_x: float
	var velocity_y: float
	var velocity_z: float

	func assign(other: _Motion) -> _Motion:
		offset_x = other.offset_x
		offset_y = other.offset_y
		offset_z = other.offset_z
		tangent_x_x = other.tangent_x_x
		tangent_x_y = other.tangent_x_y
		tangent_x_z = other.tangent_x_z
		tangent_z_x = other.tangent_z_x
		tangent_z_y = other.tangent_z_y
		tangent_z_z = other.tangent_z_z
		velocity_x = other.velocity_x
		velocity_y = other.velocity_y
		velocity_z = other.velocity_z
		return self


# The rings that every engine's addRipple makes.
static func game_ripple(center_x: float, center_z: float, time: float, amplitude: float, wavelength: float) -> _Wave:
	var ripple: _Wave = _Wave.new()
	ripple.shape = _WaveShape.RIPPLE
	ripple.heading_x = center_x
	ripple.heading_z = center_z
	ripple.wavenumber = 2.0 * PI / wavelength
	ripple.frequency = sqrt(VecScript.EARTH_GRAVITY * ripple.wavenumber)
	ripple.amplitude = amplitude
	ripple.envelope.start = time
	ripple.envelope.spread = 8.0 * pow(wavelength, 1.5)
	ripple.envelope.decay = 0.25 / wavelength
	return ripple


static func is_sound_ripple(center_x: float, center_z: float, time: float, amplitude: float, wavelength: float) -> bool:
	return ArgumentsScript.is_place(center_x, center_z) and ArgumentsScript.is_time(time) \
			and ArgumentsScript.is_within(amplitude, float(Layout.Limit.HEIGHT)) \
			and ArgumentsScript.is_length(wavelength, float(Layout.Limit.WAVELENGTH))


# Seconds since it last started. It is 0 or less before its first start.
static func ripple_seconds(wave: _Wave, time: float) -> float:
	var seconds: float = time - wave.envelope.start
	return fmod(seconds, wave.envelope.repeat) if wave.envelope.repeat > 0.0 and seconds > 0.0 else seconds


# It swells up over its first half period, and a repeating one fades over its last quarter, so neither end
# jumps.
static func ripple_amplitude(wave: _Wave, seconds: float) -> float:
	var envelope: _RippleEnvelope = wave.envelope
	var onset: float = FiltersScript.smoothly(0.0, PI, seconds * absf(wave.frequency))
	var ending: float = FiltersScript.smoothly(envelope.repeat, 0.75 * envelope.repeat, seconds) \
			if envelope.repeat > 0.0 else 1.0
	return wave.amplitude * onset * ending / (1.0 + envelope.decay * seconds * seconds)


# The derivative of rippleAmplitude in time.
static func ripple_growth(wave: _Wave, seconds: float) -> float:
	var envelope: _RippleEnvelope = wave.envelope
	var onset_rate: float = absf(wave.frequency) / PI
	var end_rate: float = 4.0 / envelope.repeat if envelope.repeat > 0.0 else 0.0
	var begun: float = minf(seconds * onset_rate, 1.0)
	var left: float = minf((envelope.repeat - seconds) * end_rate, 1.0) if envelope.repeat > 0.0 else 1.0
	var onset: float = FiltersScript.smoothly(0.0, 1.0, begun)
	var ending: float = FiltersScript.smoothly(0.0, 1.0, left)
	var fading: float = 1.0 + envelope.decay * seconds * seconds
	var swelling: float = 6.0 * begun * (1.0 - begun) * onset_rate * ending \
			- 6.0 * left * (1.0 - left) * end_rate * onset
	return wave.amplitude / fading * (swelling - onset * ending * 2.0 * envelope.decay * seconds / fading)


static func ripple_height(wave: _Wave, place_x: float, place_z: float, time: float) -> float:
	var seconds: float = ripple_seconds(wave, time)
	if not (seconds > 1e-09):
		return 0.0
	var arm_x: float = place_x - wave.heading_x
	var arm_z: float = place_z - wave.heading_z
	var squared: float = arm_x * arm_x + arm_z * arm_z
	var angle: float = sqrt(wave.wavenumber * wave.wavenumber * squared + 1.0) - wave.frequency * seconds
	return ripple_amplitude(wave, seconds) * sin(angle) * exp(-squared / (wave.envelope.spread * seconds))


# Adds its height and slopes at the surface, and its velocity at `depth`.
static func add_ripple(motion: _Motion, wave: _Wave, gain: float, gain_slope_x: float, gain_slope_z: float,
		place_x: float, place_z: float, time: float, depth: float) -> void:
	var seconds: float = ripple_seconds(wave, time)
	if not (seconds > 1e-09):
		return
	var amplitude: float = ripple_amplitude(wave, seconds)
	var arm_x: float = place_x - wave.heading_x
	var arm_z: float = place_z - wave.heading_z
	var k: float = wave.wavenumber
	var squared: float = arm_x * arm_x + arm_z * arm_z
	# the radius, without its cone at the centre
	var rounded: float = sqrt(squared + 1.0 / (k * k))
	var narrowness: float = 1.0 / (wave.envelope.spread * seconds)
	var bell: float = exp(-squared * narrowness)
	var sine: float = sin(k * rounded - wave.frequency * seconds) * bell
	var cosine: float = cos(k * rounded - wave.frequency * seconds) * bell
	var rise: float = amplitude * sine
	var per_arm: float = gain * amplitude * (cosine * k / rounded - 2.0 * narrowness * sine)
	var rate: float = ripple_growth(wave, seconds) * sine + rise * squared * narrowness / seconds \
			- amplitude * wave.frequency * cosine
	motion.offset_y += gain * rise
	motion.tangent_x_y += per_arm * arm_x + rise * gain_slope_x
	motion.tangent_z_y += per_arm * arm_z + rise * gain_slope_z
	motion.velocity_y += gain * rate * exp(-k * depth)


# All the ripples, as they spread on a lake or a river, for a body of `halfWidth` at `depth`.
static func inland_ripples(water: _Water, gain: float, place_x: float, place_z: float, time: float, half_width: float,
		depth: float) -> _Motion:
	var rings: _Motion = _Motion.new()
	for i: int in water.wave_count:
		var wave: _Wave = water.waves[i]
		if wave.shape == _WaveShape.RIPPLE:
			add_ripple(rings, wave, gain * FiltersScript.felt_share(wave.wavenumber, half_width), 0.0, 0.0, place_x,
					place_z, time, depth)
	return rings
