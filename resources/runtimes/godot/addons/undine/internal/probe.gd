@tool
extends RefCounted
# The water under one floating body, as a moving plane, for a small part of the cost of a query. One pass over the waves
# gives it all, starting from the last answer. Waves are averaged over the body's width, which leaves out the short
# ones, and the shore field is read only when the body has moved or the weather has changed.
# All is in the preset's axes.

const Flow := preload("flow.gd")

const ANCHOR_REACH: float = 0.3
const LEAST_AMPLITUDE: float = 0.0003

var height: float
# Its y is 0.
var slope: Vector3
var velocity: Vector3
var acceleration: Vector3
# The slow current that waves make along their way (Stokes 1847).
var drift: Vector3

var _surface: UndineSurface
var _half_width: float
var _revision: int
var _time: float
# From where the water rests to where it is.
var _offset: Vector3
var _sea_velocity: Vector3
var _sea_drift: Vector3
# How far a lake or a river shuts the sea out.
var _own_share: float
var _anchor_x: float = INF
var _anchor_z: float = INF
var _anchor_matters: bool = true
var _setup: float
var _breaking: float
# The mean wave vector of the waves that break, with minus their frequency in y.
var _surf_rates: Vector3
var _terms: Array[Term] = []


# A wave as a plane wave about the anchor.
class Term:
	var kx: float
	var kz: float
	var omega: float
	var phase: float
	var sharpness: float
	var mean: float
	# What the sine scales: the height, the velocity in x and z, and the acceleration in y.
	var by_sine: Vector4
	# What the cosine scales: the slope in x and z, and the velocity in y.
	var by_cosine: Vector3
	# And the offset in x and z, and the acceleration in x and z.
	var sideways: Vector4
	# The sine again: the stretch in xx, xz and zz.
	var stretch: Vector3
	# The amplitude, if it breaks on the shore.
	var surf: float


func _init(surface: UndineSurface, half_width: float) -> void:
	_surface = surface
	_half_width = half_width


func measure(x: float, z: float, time: float) -> void:
	_surface.settle(time)
	if _revision != _surface.revision:
		_revision = _surface.revision
		_anchor_x = INF
	if absf(time - _time) < 0.5:
		_offset += _sea_velocity * (time - _time)
	_time = time
	var inland: Flow.Inland = null if _surface.flow == null else _surface.flow.at(x, z, _surface.level, time, _half_width)
	_own_share = 0.0 if inland == null else inland.own_share
	for attempt: int in 8 if _own_share < 1.0 else 0:
		if _step_toward(x, z) < 0.03:
			break
	drift = _sea_drift * (1.0 - _own_share)
	_sea_velocity = velocity * float(_own_share < 1.0)
	if inland != null:
		_add_inland(inland, x, z)
	for ripple: UndineSurface.Wave in _surface.ripples:
		_add_ripple(ripple, x - _offset.x, z - _offset.z)
	var wake: Vector4 = _surface.wake_rise(x, z, time, _half_width)
	height += wake.x
	slope += Vector3(wake.y, 0.0, wake.z)
	velocity.y += wake.w


func _add_inland(inland: Flow.Inland, x: float, z: float) -> void:
	const MOMENT: float = 0.01
	var later: Flow.Inland = _surface.flow.at(x + MOMENT * inland.velocity.x, z + MOMENT * inland.velocity.z, _surface.level, _time + MOMENT, _half_width)
	var left: float = 1.0 - _own_share
	height = _surface.level + left * (height - _surface.level) + inland.lift
	slope = slope * left + inland.slope
	velocity = velocity * left + inland.velocity
	acceleration = acceleration * left + (Vector3.ZERO if later == null else ((later.velocity - inland.velocity) / MOMENT).limit_length(20.0))
	_offset *= float(left > 0.0)


# One step of Newton's method toward the water that lies over a point. Returns the step's length.
func _step_toward(x: float, z: float) -> float:
	var rest_x: float = x - _offset.x
	var rest_z: float = z - _offset.z
	if absf(rest_x - _anchor_x) + absf(rest_z - _anchor_z) > (ANCHOR_REACH if _anchor_matters else 10.0):
		_anchor_at(rest_x, rest_z)
	var from_x: float = rest_x - _anchor_x
	var from_z: float = rest_z - _anchor_z
	var time: float = _time
	var sines: Vector4 = Vector4.ZERO
	var cosines: Vector3 = Vector3.ZERO
	var sideways: Vector4 = Vector4.ZERO
	var stretch: Vector3 = Vector3(1.0, 0.0, 1.0)
	var surf: Vector2 = Vector2.ZERO
	for term: Term in _terms:
		var turn: Vector2 = Vector2.from_angle(fmod(term.kx * from_x + term.kz * from_z - term.omega * time + term.phase, TAU))
		sideways += term.sideways * turn.x
		stretch += term.stretch * turn.y
		surf += turn * term.surf
		if term.sharpness != 1.0:
			var power: float = pow(0.5 + 0.5 * turn.y, term.sharpness - 1.0)
			var curving: float = term.sharpness * power * (term.sharpness * turn.y - term.sharpness + 1.0)
			turn = Vector2(turn.x * term.sharpness * power, power * (1.0 + turn.y) - 2.0 * term.mean)
			sines.w += term.by_sine.w * (curving - turn.y)
		sines += term.by_sine * turn.y
		cosines += term.by_cosine * turn.x
	if _breaking > 0.0:
		var harmonic: Vector2 = _harmonic_of(surf)
		sines.x += harmonic.x
		cosines += Vector3(_surf_rates.x, _surf_rates.z, _surf_rates.y) * harmonic.y

	var area: float = maxf(stretch.x * stretch.z - stretch.y * stretch.y, 0.05)
	var unstretch: Transform2D = Transform2D(Vector2(stretch.z, -stretch.y) / area, Vector2(-stretch.y, stretch.x) / area, Vector2.ZERO)
	var step: Vector2 = (unstretch * Vector2(_offset.x - sideways.x, _offset.z - sideways.y)).limit_length(1.0)
	var rise: Vector2 = Vector2(cosines.x, cosines.y)
	var tilt: Vector2 = unstretch * rise
	_offset -= Vector3(step.x, 0.0, step.y)
	height = _surface.level + _setup + sines.x + rise.dot(step)
	slope = Vector3(tilt.x, 0.0, tilt.y)
	velocity = Vector3(sines.y, cosines.z + _surface.rise, sines.z)
	acceleration = Vector3(sideways.z, sines.w, sideways.w)
	return step.length()


# The second harmonic of UndineSurface's breaking crests, and its derivative by their phase.
func _harmonic_of(surf: Vector2) -> Vector2:
	var doubled: Vector2 = Vector2(surf.x * surf.x - surf.y * surf.y, 2.0 * surf.x * surf.y) / (surf.length() + 1e-4)
	var shape: Vector2 = Vector2(-0.22, -0.3 * _breaking) * _breaking
	return Vector2(shape.dot(doubled), 2.0 * doubled.cross(shape))


# The mean of a wave over the body, as a share of its amplitude: a Gaussian with the width of the body's sinc.
func _felt(wavenumber: float) -> float:
	return exp(-pow(wavenumber * _half_width, 2.0) / 6.0)


func _add_ripple(w: UndineSurface.Wave, x: float, z: float) -> void:
	var age: float = w.ripple_age(_time)
	var arm: Vector3 = Vector3(x - w.x, 0.0, z - w.z)
	var amplitude: float = w.ripple_amplitude(age) * exp(-arm.length_squared() / (w.spread * age)) * _felt(w.k)
	if absf(amplitude) < LEAST_AMPLITUDE:
		return
	amplitude *= lerpf(_surface.gain_at(x, z, w.layer), 1.0, _own_share)
	var turned: float = sqrt(w.k * w.k * arm.length_squared() + 1.0)
	var turn: Vector2 = Vector2.from_angle(turned - w.omega * age) * amplitude
	height += turn.y
	slope += arm * (turn.x * w.k * w.k / turned)
	velocity.y -= turn.x * w.omega


func _anchor_at(x: float, z: float) -> void:
	_anchor_x = x
	_anchor_z = z
	_anchor_matters = _surface.feels_shore(x, z)
	_setup = _surface.setup_at(x, z)
	_breaking = _surface.breaking_at(x, z)
	_terms.clear()
	_surf_rates = Vector3.ZERO
	_sea_drift = Vector3.ZERO
	var sway_gain: float = _surface.sway_gain_at(x, z)
	var surf_energy: float = 1e-12
	var layer: int = -1
	var gain: float = 1.0
	var shift: float = 0.0
	var bend: Vector2 = Vector2.ZERO
	for w: UndineSurface.Wave in _surface.waves:
		if w.shape == UndineSurface.RIPPLE:
			continue
		if w.layer != layer:
			layer = w.layer
			gain = _surface.gain_at(x, z, layer)
			shift = _surface.shift_at(x, z, layer)
			bend = Vector2(_surface.shift_at(x + 0.01, z, layer) - shift, _surface.shift_at(x, z + 0.01, layer) - shift) / 0.01
		if w.shape == UndineSurface.DIRECTIONAL:
			_sea_drift += Vector3(w.x, 0.0, w.z) * (0.5 * w.omega * w.k * pow(gain * w.amplitude, 2.0))
		var term: Term = _term_of(w, gain, sway_gain, bend)
		if term != null:
			term.phase += shift
			_terms.append(term)
			_surf_rates += Vector3(term.kx, -term.omega, term.kz) * (term.surf * term.surf)
			surf_energy += term.surf * term.surf
	_surf_rates /= surf_energy


# Null for a wave that the body cannot feel.
func _term_of(w: UndineSurface.Wave, gain: float, sway_gain: float, bend: Vector2) -> Term:
	var heading_x: float = w.x
	var heading_z: float = w.z
	var travelled: float = w.x * _anchor_x + w.z * _anchor_z
	if w.shape != UndineSurface.DIRECTIONAL:
		_anchor_matters = true
		travelled = maxf(Vector2(_anchor_x - w.x, _anchor_z - w.z).length(), 1e-9)
		heading_x = (_anchor_x - w.x) / travelled
		heading_z = (_anchor_z - w.z) / travelled
		sway_gain *= sin(minf(w.k * travelled, PI / 2.0))
	var k: Vector2 = Vector2(heading_x, heading_z) * w.k + bend
	var amplitude: float = gain * w.amplitude * _felt(k.length())
	var sway: Vector2 = Vector2(heading_x, heading_z) * (sway_gain * w.sway * _felt(k.length()))
	if amplitude + sway.length() < LEAST_AMPLITUDE:
		return null
	var term: Term = Term.new()
	term.kx = k.x
	term.kz = k.y
	term.omega = w.omega
	term.phase = w.k * travelled + w.phase
	term.sharpness = w.sharpness
	term.mean = w.mean
	var squared: float = w.omega * w.omega
	term.by_sine = Vector4(amplitude, w.omega * sway.x, w.omega * sway.y, -squared * amplitude)
	term.by_cosine = Vector3(k.x, k.y, -w.omega) * amplitude
	term.sideways = Vector4(sway.x, sway.y, -squared * sway.x, -squared * sway.y)
	term.stretch = -Vector3(sway.x * k.x, 0.5 * (sway.x * k.y + sway.y * k.x), sway.y * k.y)
	term.surf = amplitude if w.layer >= UndineSurface.Shore.FIRST_BAND else 0.0
	return term
