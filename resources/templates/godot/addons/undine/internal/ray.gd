@tool
extends RefCounted
# Follows a ray to the surface, in the preset's axes.

const MOST_STEPS: int = 400

var _surface: UndineSurface
var _time: float
var _reach: float = 0.001
var _steepest: float = 0.0
var _shortest: float = 10.0


func _init(surface: UndineSurface, time: float) -> void:
	_surface = surface
	_time = time
	surface.settle(time)
	var slope_variance: float = 0.0
	var squeeze_variance: float = 0.0
	for w: UndineSurface.Wave in surface.waves:
		_reach += 2.0 * absf(w.amplitude)
		_shortest = minf(_shortest, TAU / w.k)
		slope_variance += pow(w.amplitude * w.k, 2.0) * maxf(w.sharpness, 1.0) / 2.0
		squeeze_variance += pow(w.sway * w.k, 2.0) / 2.0
	_reach *= 1.4 * maxf(surface.package.header[UndineSurface.Header.GREATEST_GAIN], 1.0) if surface.is_valid() else 1.0
	_steepest = 3.0 * sqrt(slope_variance) / maxf(1.0 - 2.0 * sqrt(squeeze_variance), 0.3)


# The distance to the first crossing between `from` and `to`, or INF. `way` is a unit vector.
func distance(x: float, y: float, z: float, way: Vector3, from: float, to: float) -> float:
	var above: float = y - _surface.level
	if way.y != 0.0:
		var ends: Vector2 = Vector2(_reach - above, -_reach - above) / way.y
		from = maxf(from, minf(ends.x, ends.y))
		to = minf(to, maxf(ends.x, ends.y))
	elif absf(above) > _reach:
		return INF
	var gap_at: Callable = func(along: float) -> float:
		return y + way.y * along - _surface.height(x + way.x * along, z + way.z * along, _time)
	var closing_rate: float = maxf(absf(way.y) + _steepest * Vector2(way.x, way.z).length(), 1e-9)
	var least_step: float = maxf(_shortest / 8.0, (to - from) / MOST_STEPS)
	var gap: float = gap_at.call(from) if from < to else 0.0
	while from < to:
		var next: float = minf(to, from + maxf(absf(gap) / closing_rate, least_step))
		var next_gap: float = gap_at.call(next)
		if gap * next_gap <= 0.0:
			return _crossing(gap_at, from, gap, next, next_gap)
		from = next
		gap = next_gap
	return INF


# The Illinois form of false position.
func _crossing(gap_at: Callable, a: float, gap_a: float, b: float, gap_b: float) -> float:
	for i: int in 30:
		if absf(gap_b) < 1e-4:
			break
		var between: float = b - gap_b * (b - a) / (gap_b - gap_a)
		var gap: float = gap_at.call(between)
		if gap * gap_b < 0.0:
			a = b
			gap_a = gap_b
		else:
			gap_a /= 2.0
		b = between
		gap_b = gap
	return b
