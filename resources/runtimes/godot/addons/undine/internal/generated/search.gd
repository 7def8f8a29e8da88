@tool
extends RefCounted
# Generated from Undine's core/runtime/undine/portable/search.hpp. Do not edit.
# Finds the water that the waves have carried over a point. Every query runs this several times, so it has a wave sum
# of its own, which leaves out the slopes and the velocity.

const Layout := preload("../layout.gd")
const MotionScript := preload("motion.gd")
const RippleScript := preload("ripple.gd")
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


# Metres, over which the derivatives hardly change.
const SHORT_SEARCH_STEP: float = 0.01


# How the water that rests at a point is displaced.
class _Displacement:
	var rest_x: float
	var rest_z: float
	var offset_x: float
	var offset_y: float
	var offset_z: float
	# The derivatives of the sideways offset by the rest position.
	var by_x_x: float
	var by_x_z: float
	var by_z_x: float
	var by_z_z: float

	func assign(other: _Displacement) -> _Displacement:
		rest_x = other.rest_x
		rest_z = other.rest_z
		offset_x = other.offset_x
		offset_y = other.offset_y
		offset_z = other.offset_z
		by_x_x = other.by_x_x
		by_x_z = other.by_x_z
		by_z_x = other.by_z_x
		by_z_z = other.by_z_z
		return self


static func add_surf_displacement(moved: _Displacement, shore: _Shore, cell: _ShoreCell, sine: float,
		cosine: float) -> void:
	var values: _ShoreValues = _ShoreValues.new()
	ShoreScript.read_shore_layer(values, shore, cell, Layout.Shore.GAIN_LAYER)
	var sideways_x: float = moved.offset_x
	var sideways_z: float = moved.offset_z
	moved.by_x_x = moved.by_x_x * values.second + sideways_x * values.second_slope_x
	moved.by_x_z = moved.by_x_z * values.second + sideways_z * values.second_slope_x
	moved.by_z_x = moved.by_z_x * values.second + sideways_x * values.second_slope_z
	moved.by_z_z = moved.by_z_z * values.second + sideways_z * values.second_slope_z
	moved.offset_x = sideways_x * values.second
	moved.offset_z = sideways_z * values.second
	ShoreScript.read_shore_layer(values, shore, cell, Layout.Shore.SURF_LAYER)
	moved.offset_y += MotionScript.surf_harmonic(sine, cosine, values.second) + values.first


# Without `wantsDerivatives` they are not summed, and must not be used.
static func displace(moved: _Displacement, water: _Water, rest_x: float, rest_z: float, time: float,
		wants_derivatives: bool) -> void:
	var cell: _ShoreCell = ShoreScript.find_shore_cell(water.shore, rest_x, rest_z)
	var band: _ShoreValues = _ShoreValues.new()
	var layer: int = -1
	var gain: float = 1.0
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
	for i: int in water.wave_count:
		var wave: _Wave = waves[i]
		if wave.shore_layer != layer:
			layer = wave.shore_layer
			ShoreScript.read_shore_band(band, water.shore, cell, layer)
			gain = band.first
			shift = band.second
			bend_x = band.second_slope_x
			bend_z = band.second_slope_z
		var k: float = wave.wavenumber
		var heading_x: float = wave.heading_x
		var heading_z: float = wave.heading_z
		var travelled: float = heading_x * rest_x + heading_z * rest_z
		var sway: float = wave.sway
		if wave.shape != _WaveShape.DIRECTIONAL:
			if wave.shape == _WaveShape.RIPPLE:
				offset_y += gain * RippleScript.ripple_height(wave, rest_x, rest_z, time)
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
			var spread_x: float = found1.x
			var spread_y: float = found1.y
			var spread_z: float = found1.z
			by_x_x += spread_x
			by_x_z += spread_y
			by_z_x += spread_y
			by_z_z += spread_z
		var theta: float = k * travelled - wave.frequency * time + wave.phase + shift
		var sine: float = sin(theta)
		var cosine: float = cos(theta)
		var size: float = gain * wave.amplitude
		var carried: float = sway * cosine
		offset_x += heading_x * carried
		offset_z += heading_z * carried
		offset_y += size * (sine if wave.sharpness == 1.0
				else 2.0 * (pow((1.0 + sine) / 2.0, wave.sharpness) - wave.mean))
		if wants_derivatives:
			var pull: float = -sway * sine
			var squeeze_x: float = (heading_x * k + bend_x) * pull
			var squeeze_z: float = (heading_z * k + bend_z) * pull
			by_x_x += heading_x * squeeze_x
			by_x_z += heading_z * squeeze_x
			by_z_x += heading_x * squeeze_z
			by_z_z += heading_z * squeeze_z
		if layer >= ShoreScript.FIRST_BAND_LAYER:
			surf_sine += size * sine
			surf_cosine += size * cosine
	moved.rest_x = rest_x
	moved.rest_z = rest_z
	moved.offset_x = offset_x
	moved.offset_y = offset_y
	moved.offset_z = offset_z
	moved.by_x_x = by_x_x
	moved.by_x_z = by_x_z
	moved.by_z_x = by_z_x
	moved.by_z_z = by_z_z
	if cell.corner >= 0:
		add_surf_displacement(moved, water.shore, cell, surf_sine, surf_cosine)


# Undoes the sideways motion by Newton's method, to within `tolerance` metres. Steps that overshoot are
# halved, which converges from any start while crests do not fold.
static func find_water_over(water: _Water, point_x: float, point_z: float, time: float,
		tolerance: float) -> _Displacement:
	# reached only with a tolerance below double precision
	var evaluation_limit: int = 200
	var best: _Displacement = _Displacement.new()
	var tried: _Displacement = _Displacement.new()
	displace(best, water, point_x, point_z, time, true)
	# the rest position less the point
	var back_x: float = 0.0
	var back_z: float = 0.0
	var miss_x: float = best.offset_x
	var miss_z: float = best.offset_z
	var a_x: float = 0.0
	var a_z: float = 0.0
	var b_x: float = 0.0
	var b_z: float = 0.0
	var has_derivatives: bool = true
	var share: float = 1.0
	for i: int in evaluation_limit:
		var error: float = miss_x * miss_x + miss_z * miss_z
		if not (error > tolerance * tolerance):
			break
		if has_derivatives:
			a_x = 1.0 + best.by_x_x
			a_z = best.by_x_z
			b_x = best.by_z_x
			b_z = 1.0 + best.by_z_z
		var scale: float = share / maxf(a_x * b_z - b_x * a_z, 1e-06)
		var step_x: float = (b_x * miss_z - b_z * miss_x) * scale
		var step_z: float = (a_z * miss_x - a_x * miss_z) * scale
		var next_x: float = back_x + step_x
		var next_z: float = back_z + step_z
		var wants_derivatives: bool = share < 1.0 \
				or step_x * step_x + step_z * step_z > SHORT_SEARCH_STEP * SHORT_SEARCH_STEP
		displace(tried, water, point_x + next_x, point_z + next_z, time, wants_derivatives)
		var next_miss_x: float = next_x + tried.offset_x
		var next_miss_z: float = next_z + tried.offset_z
		if next_miss_x * next_miss_x + next_miss_z * next_miss_z < error * (1.0 - share / 2.0):
			var swapped: _Displacement = best
			best = tried
			tried = swapped
			has_derivatives = wants_derivatives
			back_x = next_x
			back_z = next_z
			miss_x = next_miss_x
			miss_z = next_miss_z
			share = minf(share * 2.0, 1.0)
		else:
			share /= 2.0
	return best
