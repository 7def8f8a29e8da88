@tool
extends RefCounted
# Generated from Undine's core/runtime/undine/portable/motion.hpp. Do not edit.
# The sea's surface, with its exact derivatives. shaders/surface/waves.glsl is the same for the GPU.

const Layout := preload("../layout.gd")
const RippleScript := preload("ripple.gd")
const _Motion := RippleScript._Motion
const ShoreScript := preload("shore.gd")
const _Shore := ShoreScript._Shore
const _ShoreCell := ShoreScript._ShoreCell
const _ShoreValues := ShoreScript._ShoreValues
const VecScript := preload("vec.gd")
const _Vec3 := VecScript._Vec3
const WaveTableScript := preload("wave_table.gd")
const _Water := WaveTableScript._Water
const _Wave := WaveTableScript._Wave
const _WaveShape := WaveTableScript._WaveShape


# How much a breaking crest sharpens and leans forward, as shares of its height.
const SURF_SKEW: float = 0.22
const SURF_LEAN: float = 0.6


# The banded waves as one complex wave, which sets the shape of the surf.
class _SurfWave:
	var sine: float
	var cosine: float
	# The derivatives in x, time and z.
	var sine_change_x: float
	var sine_change_y: float
	var sine_change_z: float
	var cosine_change_x: float
	var cosine_change_y: float
	var cosine_change_z: float


# A second harmonic that sharpens the crests and leans them forward. It only moves the water up and down, so
# it cannot fold it. `nearness` is to breaking, from 0 to 1.
static func surf_harmonic(sine: float, cosine: float, nearness: float) -> float:
	var rise: float = SURF_SKEW * (sine * sine - cosine * cosine) - SURF_LEAN * nearness * sine * cosine
	return nearness * rise / sqrt(sine * sine + cosine * cosine + 1e-08)


# The derivatives of surfHarmonic in x, time and z.
static func surf_harmonic_change(surf: _SurfWave, nearness: float, nearness_slope_x: float,
		nearness_slope_z: float) -> _Vec3:
	var s: float = surf.sine
	var c: float = surf.cosine
	var per_envelope: float = 1.0 / sqrt(s * s + c * c + 1e-08)
	var skew: float = SURF_SKEW * nearness
	var lean: float = SURF_LEAN * nearness * nearness
	var rise: float = surf_harmonic(s, c, nearness)
	var by_sine: float = (2.0 * skew * s - lean * c - rise * s * per_envelope) * per_envelope
	var by_cosine: float = (-2.0 * skew * c - lean * s - rise * c * per_envelope) * per_envelope
	var by_nearness: float = (SURF_SKEW * (s * s - c * c) - 2.0 * SURF_LEAN * nearness * s * c) * per_envelope
	var result1: _Vec3 = _Vec3.new()
	result1.x = surf.sine_change_x * by_sine + surf.cosine_change_x * by_cosine + nearness_slope_x * by_nearness
	result1.y = surf.sine_change_y * by_sine + surf.cosine_change_y * by_cosine
	result1.z = surf.sine_change_z * by_sine + surf.cosine_change_z * by_cosine + nearness_slope_z * by_nearness
	return result1


# Full sideways motion would tear the centre of rings open. A quarter sine is the shortest taper that cannot
# fold.
static func ring_taper(angle: float) -> float:
	return sin(minf(angle, PI / 2.0))


# What the derivatives of the rings' sideways motion have beyond those of straight crests, in xx, xz and zz.
static func ring_spread(wave: _Wave, heading_x: float, heading_z: float, radius: float, cosine: float) -> _Vec3:
	var angle: float = wave.wavenumber * radius
	var per_radius: float = wave.sway * cosine * ring_taper(angle) / radius
	var outward: float = (wave.sway * cosine * wave.wavenumber * cos(angle) if angle < PI / 2.0 else 0.0) - per_radius
	var result1: _Vec3 = _Vec3.new()
	result1.x = outward * heading_x * heading_x + per_radius
	result1.y = outward * heading_x * heading_z
	result1.z = outward * heading_z * heading_z + per_radius
	return result1


static func add_wave(motion: _Motion, surf: _SurfWave, wave: _Wave, band: _ShoreValues, rest_x: float, rest_z: float,
		time: float) -> void:
	var k: float = wave.wavenumber
	var frequency: float = wave.frequency
	var amplitude: float = wave.amplitude
	var is_ring: bool = wave.shape == _WaveShape.CIRCULAR
	var heading_x: float = wave.heading_x
	var heading_z: float = wave.heading_z
	var travelled: float = heading_x * rest_x + heading_z * rest_z
	var sway: float = wave.sway
	if is_ring:
		var arm_x: float = rest_x - heading_x
		var arm_z: float = rest_z - heading_z
		travelled = maxf(sqrt(arm_x * arm_x + arm_z * arm_z), 1e-12)
		var factor1: float = 1.0 / travelled
		heading_x = arm_x * factor1
		heading_z = arm_z * factor1
		sway *= ring_taper(k * travelled)
	var theta: float = k * travelled - frequency * time + wave.phase + band.second
	var sine: float = sin(theta)
	var cosine: float = cos(theta)
	var rise: float = amplitude * sine
	var rise_per_theta: float = amplitude * cosine
	if wave.sharpness != 1.0:
		var base: float = (1.0 + sine) / 2.0
		var power: float = pow(base, wave.sharpness - 1.0)
		rise = 2.0 * amplitude * (power * base - wave.mean)
		rise_per_theta *= wave.sharpness * power

	var gain: float = band.first
	var wave_vector_x: float = heading_x * k + band.second_slope_x
	var wave_vector_z: float = heading_z * k + band.second_slope_z
	var factor2: float = -sway * sine
	var per_theta_x: float = heading_x * factor2
	var per_theta_y: float = gain * rise_per_theta
	var per_theta_z: float = heading_z * factor2
	var factor3: float = sway * cosine
	motion.offset_x += heading_x * factor3
	motion.offset_y += gain * rise
	motion.offset_z += heading_z * factor3
	motion.tangent_x_x += per_theta_x * wave_vector_x
	motion.tangent_x_y += per_theta_y * wave_vector_x + rise * band.first_slope_x
	motion.tangent_x_z += per_theta_z * wave_vector_x
	motion.tangent_z_x += per_theta_x * wave_vector_z
	motion.tangent_z_y += per_theta_y * wave_vector_z + rise * band.first_slope_z
	motion.tangent_z_z += per_theta_z * wave_vector_z
	motion.velocity_x += per_theta_x * -frequency
	motion.velocity_y += per_theta_y * -frequency
	motion.velocity_z += per_theta_z * -frequency
	if is_ring:
		var found1: _Vec3 = ring_spread(wave, heading_x, heading_z, travelled, cosine)
		var spread_x: float = found1.x
		var spread_y: float = found1.y
		var spread_z: float = found1.z
		motion.tangent_x_x += spread_x
		motion.tangent_x_z += spread_y
		motion.tangent_z_x += spread_y
		motion.tangent_z_z += spread_z
	if wave.shore_layer < ShoreScript.FIRST_BAND_LAYER:
		return
	var size: float = gain * amplitude
	var by_gain_x: float = band.first_slope_x * amplitude
	var by_gain_z: float = band.first_slope_z * amplitude
	var by_theta_x: float = wave_vector_x * size
	var by_theta_y: float = -frequency * size
	var by_theta_z: float = wave_vector_z * size
	surf.sine += size * sine
	surf.cosine += size * cosine
	surf.sine_change_x += by_gain_x * sine + by_theta_x * cosine
	surf.sine_change_y += by_theta_y * cosine
	surf.sine_change_z += by_gain_z * sine + by_theta_z * cosine
	surf.cosine_change_x += by_gain_x * cosine - by_theta_x * sine
	surf.cosine_change_y += 0.0 - by_theta_y * sine
	surf.cosine_change_z += by_gain_z * cosine - by_theta_z * sine


# Scales the sideways motion, and adds the surf's harmonic and the rise of the mean level on a beach.
static func add_surf_shape(motion: _Motion, surf: _SurfWave, shore: _Shore, cell: _ShoreCell) -> void:
	var values: _ShoreValues = _ShoreValues.new()
	ShoreScript.read_shore_layer(values, shore, cell, Layout.Shore.GAIN_LAYER)
	var sway_gain_x: float = values.second
	var sway_gain_y: float = 1.0
	var sway_gain_z: float = values.second
	var sideways_x: float = motion.offset_x
	var sideways_z: float = motion.offset_z
	motion.offset_x = motion.offset_x * sway_gain_x
	motion.offset_y = motion.offset_y * sway_gain_y
	motion.offset_z = motion.offset_z * sway_gain_z
	motion.tangent_x_x = motion.tangent_x_x * sway_gain_x + sideways_x * values.second_slope_x
	motion.tangent_x_y = motion.tangent_x_y * sway_gain_y
	motion.tangent_x_z = motion.tangent_x_z * sway_gain_z + sideways_z * values.second_slope_x
	motion.tangent_z_x = motion.tangent_z_x * sway_gain_x + sideways_x * values.second_slope_z
	motion.tangent_z_y = motion.tangent_z_y * sway_gain_y
	motion.tangent_z_z = motion.tangent_z_z * sway_gain_z + sideways_z * values.second_slope_z
	motion.velocity_x = motion.velocity_x * sway_gain_x
	motion.velocity_y = motion.velocity_y * sway_gain_y
	motion.velocity_z = motion.velocity_z * sway_gain_z

	ShoreScript.read_shore_layer(values, shore, cell, Layout.Shore.SURF_LAYER)
	var found1: _Vec3 = surf_harmonic_change(surf, values.second, values.second_slope_x, values.second_slope_z)
	var change_x: float = found1.x
	var change_y: float = found1.y
	var change_z: float = found1.z
	motion.offset_y += surf_harmonic(surf.sine, surf.cosine, values.second) + values.first
	motion.tangent_x_y += change_x + values.first_slope_x
	motion.tangent_z_y += change_z + values.first_slope_z
	motion.velocity_y += change_y


# The motion of the water whose rest position is `rest`. Here and in the rest of this folder, water with
# weather must have been blended for the time.
static func sea_motion(water: _Water, rest_x: float, rest_z: float, time: float) -> _Motion:
	var cell: _ShoreCell = ShoreScript.find_shore_cell(water.shore, rest_x, rest_z)
	var motion: _Motion = _Motion.new()
	# the identity is added last, so that the shore does not scale it
	motion.tangent_x_x = 0.0
	motion.tangent_z_z = 0.0
	var surf: _SurfWave = _SurfWave.new()
	var band: _ShoreValues = _ShoreValues.new()
	var layer: int = -1
	for i: int in water.wave_count:
		var wave: _Wave = water.waves[i]
		if wave.shore_layer != layer:
			layer = wave.shore_layer
			ShoreScript.read_shore_band(band, water.shore, cell, layer)
		if wave.shape == _WaveShape.RIPPLE:
			RippleScript.add_ripple(motion, wave, band.first, band.first_slope_x, band.first_slope_z, rest_x, rest_z,
					time, 0.0)
		else:
			add_wave(motion, surf, wave, band, rest_x, rest_z, time)
	if cell.corner >= 0:
		add_surf_shape(motion, surf, water.shore, cell)
	motion.tangent_x_x += 1.0
	motion.tangent_z_z += 1.0
	motion.velocity_y += water.rise
	return motion
