@tool
extends RefCounted
# Generated from Undine's core/runtime/undine/portable/wake.hpp. Do not edit.
# The waves of wakes. shaders/surface/wake.glsl is the same for the GPU.

const FiltersScript := preload("filters.gd")
const Layout := preload("../layout.gd")
const VecScript := preload("vec.gd")


# The waves that a body made about one time, taken as those of a body that always moved as it did then. A
# piece fades in over the time before it and out over the time after, as its neighbours do the reverse.
class _WakePiece:
	var bow_x: float
	var bow_z: float
	var heading_x: float = 1.0
	var heading_z: float
	var speed: float = 1.0
	var time: float
	var before: float = 1.0
	var after: float = 1.0
	var amplitude: float
	var beam: float = 1.0
	var length: float = 1.0
	var foam: float
	# The current that carries it. Its heading and speed are those through the water.
	var drift_x: float
	var drift_z: float

	func assign(other: _WakePiece) -> _WakePiece:
		bow_x = other.bow_x
		bow_z = other.bow_z
		heading_x = other.heading_x
		heading_z = other.heading_z
		speed = other.speed
		time = other.time
		before = other.before
		after = other.after
		amplitude = other.amplitude
		beam = other.beam
		length = other.length
		foam = other.foam
		drift_x = other.drift_x
		drift_z = other.drift_z
		return self


# What wakes add to the surface.
class _WakeRise:
	var height: float
	var slope_x: float
	var slope_z: float
	var rate: float

	func assign(other: _WakeRise) -> _WakeRise:
		height = other.height
		slope_x = other.slope_x
		slope_z = other.slope_z
		rate = other.rate
		return self


const WAKE_SECONDS: float = float(Layout.Wake.SECONDS)
# tan 19.47°
const KELVIN_WEDGE: float = 0.35355339
# A hull makes few waves whose wavenumber times its beam times this is over 1.
const WAKE_BEAM_CUTOFF: float = 0.22


# How much of the waves that were made `made` seconds ago belongs to a piece of this age.
static func wake_share(piece: _WakePiece, age: float, made: float) -> float:
	var own: float = minf(1.0 + (age - made) / piece.before, 1.0 + (made - age) / piece.after)
	return maxf(own, 0.0) * FiltersScript.smoothly(WAKE_SECONDS, WAKE_SECONDS / 3.0, made)


# Kelvin's pattern by the method of stationary phase (Lamb, "Hydrodynamics", 1932, section 256), as a body
# of `halfWidth` feels it at `depth`.
static func add_wake_piece(rise: _WakeRise, piece: _WakePiece, place_x: float, place_z: float, time: float,
		half_width: float, depth: float) -> void:
	var age: float = time - piece.time
	var speed: float = piece.speed
	var length: float = piece.length
	var beam: float = piece.beam
	var heading_x: float = piece.heading_x
	var heading_z: float = piece.heading_z
	var arm_x: float = place_x - piece.bow_x - piece.drift_x * age
	var arm_z: float = place_z - piece.bow_z - piece.drift_z * age
	var behind: float = speed * age - (arm_x * heading_x + arm_z * heading_z)
	var beside: float = arm_z * heading_x - arm_x * heading_z
	var aside: float = absf(beside)
	if behind < 0.5 * speed * (age - piece.after) - length or behind > speed * (age + piece.before) \
			or aside > 0.6 * maxf(behind, 0.0) + 2.0 * beam + 0.2 * speed * speed:
		return

	# The hump at the bow. The derivatives are by `behind` and `beside`.
	var along: float = (behind - 0.12 * length) / (0.2 * length)
	var across: float = beside / (0.6 * beam)
	var height: float = 0.6 * piece.amplitude * wake_share(piece, age, 0.0) * exp(-along * along - across * across)
	var by_behind: float = -2.0 * along * height / (0.2 * length)
	var by_beside: float = -2.0 * across * height / (0.6 * beam)
	var deep_by_behind: float = by_behind * exp(-depth / (0.2 * length))

	var k0: float = VecScript.EARTH_GRAVITY / (speed * speed)
	var x: float = maxf(behind, 0.001)
	var t: float = clampf(aside / x, 0.01, KELVIN_WEDGE)
	var inside: float = maxf(1.0 - 8.0 * t * t, 0.0)
	# without the endless slope at the wedge
	var root: float = sqrt(inside + 0.001) - sqrt(0.001)
	var beyond: float = maxf(aside - KELVIN_WEDGE * x, 0.0) / (0.07 * x + 0.3 * beam)
	var spreading: float = sqrt(sqrt((inside + 0.1) * (1.0 + 0.4 * x * x / (length * length))))
	var size: float = piece.amplitude * FiltersScript.smoothly(0.0, length / 2.0, behind) * exp(-beyond * beyond) \
			/ spreading
	for kind: int in 2:
		# the transverse waves, and then the divergent ones
		var branch: float = 2.0 * kind - 1.0
		var tangent: float = 2.0 * t / (1.0 + root) if branch < 0.0 else (1.0 + root) / (4.0 * t)
		var secant_squared: float = 1.0 + tangent * tangent
		var k: float = k0 * secant_squared
		var made: float = x / (speed * (1.0 - 0.5 / secant_squared))
		# A hull makes no waves much longer than itself, nor much shorter than its beam.
		var fit: float = k * length / (2.0 + k * length) / (1.0 + pow(WAKE_BEAM_CUTOFF * k * beam, 4.0))
		var amplitude: float = size * fit * wake_share(piece, age, made) * (0.75 + 0.25 * branch) \
				* FiltersScript.felt_share(k, half_width)
		var k_behind: float = k0 * sqrt(secant_squared)
		var phase: float = k_behind * (x - aside * tangent) - branch * PI / 4.0
		var change: float = -amplitude * sin(phase) * k_behind
		height += amplitude * cos(phase)
		by_behind += change
		by_beside += change * (tangent if beside < 0.0 else -tangent)
		deep_by_behind += change * exp(-k * depth)
	rise.height += height
	rise.slope_x += -by_behind * heading_x - by_beside * heading_z
	rise.slope_z += by_beside * heading_x - by_behind * heading_z
	rise.rate += deep_by_behind * speed


# No wave of theirs is higher.
static func wake_reach(pieces: Array[_WakePiece], count: int) -> float:
	var highest: float = 0.0
	for i: int in count:
		highest = maxf(highest, pieces[i].amplitude)
	return 4.0 * highest


static func sum_wakes(pieces: Array[_WakePiece], count: int, place_x: float, place_z: float, time: float,
		half_width: float, depth: float) -> _WakeRise:
	var rise: _WakeRise = _WakeRise.new()
	for i: int in count:
		add_wake_piece(rise, pieces[i], place_x, place_z, time, half_width, depth)
	return rise
