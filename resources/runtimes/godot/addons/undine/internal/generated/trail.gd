@tool
extends RefCounted
# Generated from Undine's core/runtime/undine/portable/trail.hpp. Do not edit.
# Turns a body's motion into the pieces of its wake, and into splashes.

const ArgumentsScript := preload("arguments.gd")
const FiltersScript := preload("filters.gd")
const Layout := preload("../layout.gd")
const VecScript := preload("vec.gd")
const WakeScript := preload("wake.gd")
const _WakePiece := WakeScript._WakePiece


# Seconds between pieces.
const WAKE_SPACING: float = WakeScript.WAKE_SECONDS / (Layout.Wake.PIECES - 2)


# The wake of one body.
class _WakeTrail:
	# Of the hull at the waterline.
	var length: float = 6.0
	var beam: float = 2.0
	var strength: float = 1.0
	# From the oldest. The last one is the body as it is now.
	var pieces: Array[_WakePiece]
	var count: int
	var middle_x: float
	var middle_z: float
	# Through the water.
	var eased_velocity_x: float
	var eased_velocity_z: float
	var eased_current_x: float
	var eased_current_z: float
	var eased_wetness: float

	func _init() -> void:
		for _index: int in 19:
			pieces.append(_WakePiece.new())


static func is_sound_hull(length: float, beam: float, strength: float) -> bool:
	return ArgumentsScript.is_length(length, float(Layout.Limit.HULL)) \
			and ArgumentsScript.is_length(beam, float(Layout.Limit.HULL)) \
			and ArgumentsScript.is_within(strength, float(Layout.Limit.FACTOR))


static func describe_body(piece: _WakePiece, trail: _WakeTrail, time: float) -> void:
	var speed: float = maxf(sqrt(trail.eased_velocity_x * trail.eased_velocity_x
			+ trail.eased_velocity_z * trail.eased_velocity_z), 0.01)
	# twice the height to which the bow could lift the water
	var head: float = speed * speed / VecScript.EARTH_GRAVITY
	var share: float = 0.0 if trail.eased_wetness < 0.01 \
			else trail.eased_wetness * trail.strength * FiltersScript.smoothly(0.5, 1.0, speed)
	piece.heading_x = trail.eased_velocity_x / speed
	piece.heading_z = trail.eased_velocity_z / speed
	var factor1: float = trail.length / 2.0
	piece.bow_x = trail.middle_x + piece.heading_x * factor1
	piece.bow_z = trail.middle_z + piece.heading_z * factor1
	piece.drift_x = trail.eased_current_x
	piece.drift_z = trail.eased_current_z
	piece.speed = speed
	piece.time = time
	piece.before = 0.5
	piece.after = 1.0
	piece.amplitude = share * 0.45 * head * trail.beam / (trail.beam + 1.2 * head)
	piece.beam = trail.beam
	piece.length = trail.length
	piece.foam = minf(share, 1.0) * FiltersScript.smoothly(0.0, 4.0, speed)


static func drop_old_pieces(trail: _WakeTrail, time: float) -> void:
	while time - trail.pieces[0].time - trail.pieces[0].after > WakeScript.WAKE_SECONDS \
			or trail.count > Layout.Wake.PIECES:
		for i: int in range(1, trail.count):
			var swapped: _WakePiece = trail.pieces[i - 1]
			trail.pieces[i - 1] = trail.pieces[i]
			trail.pieces[i] = swapped
		trail.count -= 1


static func is_sound_velocity(velocity_x: float, velocity_z: float) -> bool:
	return ArgumentsScript.is_within(velocity_x, float(Layout.Limit.SPEED)) \
			and ArgumentsScript.is_within(velocity_z, float(Layout.Limit.SPEED))


# Call it at each step. `velocity` is over the ground, and `current` is the water's own. `wetness` is 0 for
# a body that is out of the water or drifts with it, and otherwise 1. A jump in place or time starts a new
# wake. False, with nothing changed, if a number is beyond the limits.
static func follow_trail(trail: _WakeTrail, middle_x: float, middle_z: float, velocity_x: float, velocity_z: float,
		current_x: float, current_z: float, time: float, wetness: float) -> bool:
	var has_sound_speed: bool = is_sound_velocity(velocity_x, velocity_z) and is_sound_velocity(current_x, current_z)
	var has_sound_motion: bool = has_sound_speed and ArgumentsScript.is_place(middle_x, middle_z) \
			and ArgumentsScript.is_time(time) and ArgumentsScript.is_within(wetness, float(Layout.Limit.FACTOR))
	if not has_sound_motion or not is_sound_hull(trail.length, trail.beam, trail.strength):
		return false
	var step: float = -1.0 if trail.count == 0 else time - trail.pieces[trail.count - 1].time
	var leap_x: float = middle_x - trail.middle_x
	var leap_z: float = middle_z - trail.middle_z
	if step < 0.0 or sqrt(leap_x * leap_x + leap_z * leap_z) > trail.length + 100.0 * step:
		trail.count = 0
	# Or every jolt of the hull would shake all its newest waves.
	var share: float = 1.0 if trail.count == 0 else 1.0 - exp(-step / 0.25)
	trail.eased_velocity_x += (velocity_x - current_x - trail.eased_velocity_x) * share
	trail.eased_velocity_z += (velocity_z - current_z - trail.eased_velocity_z) * share
	trail.eased_current_x += (current_x - trail.eased_current_x) * share
	trail.eased_current_z += (current_z - trail.eased_current_z) * share
	trail.eased_wetness += (wetness - trail.eased_wetness) * share
	trail.middle_x = middle_x
	trail.middle_z = middle_z

	if trail.count > 1 and trail.pieces[trail.count - 1].before < WAKE_SPACING:
		trail.count -= 1
	var piece: _WakePiece = trail.pieces[trail.count]
	describe_body(piece, trail, time)
	if trail.count > 0:
		var previous: _WakePiece = trail.pieces[trail.count - 1]
		piece.before = maxf(time - previous.time, 0.001)
		previous.after = piece.before
	trail.count += 1
	drop_old_pieces(trail, time)
	return true


# A wake outlives its body, until this.
static func is_trail_over(trail: _WakeTrail, time: float) -> bool:
	return trail.count == 0 or absf(time - trail.pieces[trail.count - 1].time) > WakeScript.WAKE_SECONDS + 1.0


# Adds a piece to a list that is sorted from the newest, and returns the list's length. Past
# layout::wake::mostPieces the oldest is left out.
static func insert_by_age(pieces: Array[_WakePiece], count: int, piece: _WakePiece) -> int:
	var is_full: bool = count == Layout.Wake.MOST_PIECES
	if is_full and piece.time <= pieces[count - 1].time:
		return count
	var at: int = count - 1 if is_full else count
	pieces[at].assign(piece)
	while at > 0 and pieces[at - 1].time < piece.time:
		var swapped: _WakePiece = pieces[at - 1]
		pieces[at - 1] = pieces[at]
		pieces[at] = swapped
		at -= 1
	return count if is_full else count + 1


# The wetness for followTrail. `through` is the body's velocity against the water's.
static func wetness_of(through_x: float, through_z: float, depth: float, beam: float) -> float:
	return FiltersScript.smoothly(0.5, 1.2, sqrt(through_x * through_x + through_z * through_z)) \
			* FiltersScript.smoothly(beam, beam / 2.0, absf(depth))


# The speed at which a body has just fallen in, or 0. `rising` is against the water.
static func fall_speed_of(last_depth: float, depth: float, rising: float, beam: float) -> float:
	var keel: float = -0.3 * beam
	return -rising if last_depth < keel and depth >= keel and rising < -1.5 else 0.0


static func splash_amplitude_of(fall_speed: float, beam: float) -> float:
	return minf(0.03 * fall_speed, 0.2) * sqrt(beam)


static func splash_wavelength_of(length: float, beam: float) -> float:
	return 1.2 * sqrt(length * beam)
