@tool
extends RefCounted
# Follows a ray to the surface, in the preset's axes.

const MOST_STEPS: int = 400
const HIGHEST_LAKE_WAVE: float = 4.0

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
	var highest_wake: float = 0.0
	for piece: UndineSurface.Wake.Piece in surface.wake_pieces:
		highest_wake = maxf(highest_wake, piece.amplitude)
	_reach += 4.0 * highest_wake
	_steepest = 3.0 * sqrt(slope_variance) / maxf(1.0 - 2.0 * sqrt(squeeze_variance), 0.3)


# The distance to the first crossing between `from` and `to`, or INF. `way` is a unit vector.
func distance(x: float, y: float, z: float, way: Vector3, from: float, to: float) -> float:
	var above: float = y - _surface.level
	var span: Vector2 = Vector2(_reach, -_reach)
	if _surface.flow != null:
		span += Vector2(maxf(_surface.flow.highest - _surface.level, 0.0) + HIGHEST_LAKE_WAVE, minf(_surface.flow.lowest - _surface.level, 0.0) - HIGHEST_LAKE_WAVE)
	if way.y != 0.0:
		var ends: Vector2 = Vector2(span.x - above, span.y - above) / way.y
		from = maxf(from, minf(ends.x, ends.y))
		to = minf(to, maxf(ends.x, ends.y))
	elif above > span.x or above < span.y:
		return INF
	var gap_at: Callable = func(along: float) -> float:
		return y + way.y * along - _surface.height(x + way.x * along, z + way.z * along, _time)
	var closing_rate: float = maxf(absf(way.y) + _steepest * Vector2(way.x, way.z).length(), 1e-9)
	var least_step: float = maxf(_shortest / 8.0, (to - from) / MOST_STEPS)
	var gap: float = gap_at.call(from) if from < to else 0.0
	while from < to:
		var next: float = minf(to, from + maxf(absf(gap) / closing_rate, least_step))
		if _surface.flow != null:
			next = _before_inland(x, z, way, from, next)
		var next_gap: float = gap_at.call(next)
		if gap * next_gap <= 0.0:
			return _crossing(gap_at, from, gap, next, next_gap)
		from = next
		gap = next_gap
	return INF


# A lake or a river has no slope to warn of it. Its pages reach three cells past the water, and are crossed in small steps.
func _before_inland(x: float, z: float, way: Vector3, from: float, to: float) -> float:
	var cell: float = _surface.flow.cell / maxf(Vector2(way.x, way.z).length(), 1e-9)
	while from < minf(to, 1e4) and not _surface.is_near_inland(x + way.x * from, z + way.z * from):
		from += 2.0 * cell
	return minf(from + 0.5 * cell, to) if from < 1e4 else to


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
