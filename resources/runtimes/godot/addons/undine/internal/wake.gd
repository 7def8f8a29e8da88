@tool
extends "generated/trail.gd"._WakeTrail
# The wake of one body, in the preset's axes. Set its `length` and `beam` at the waterline, and its `strength`.

const TrailScript := preload("generated/trail.gd")
const WakeScript := preload("generated/wake.gd")


# The waves that the body made about one time.
class Piece:
	extends WakeScript._WakePiece

	var x: float:
		get:
			return bow_x
	var z: float:
		get:
			return bow_z
	var heading: Vector2:
		get:
			return Vector2(heading_x, heading_z)


# Copies, from the oldest. The last one is the body as it is now.
var path: Array[Piece]:
	get:
		return copies_of(pieces, count)


static func copies_of(originals: Array[WakeScript._WakePiece], wanted: int) -> Array[Piece]:
	var copies: Array[Piece] = []
	for i: int in wanted:
		copies.append(Piece.new())
		copies[i].assign(originals[i])
	return copies


func has_sound_settings() -> bool:
	return TrailScript.is_sound_hull(length, beam, strength)


# `wetness` is 0 for a body that is out of the water or drifts with it, and otherwise 1. False, with nothing changed, if
# an argument, the hull or the strength is beyond the limits.
func follow(x: float, z: float, velocity: Vector2, time: float, wetness: float = 1.0, current_x: float = 0.0,
		current_z: float = 0.0) -> bool:
	return TrailScript.follow_trail(self, x, z, velocity.x, velocity.y, current_x, current_z, time, wetness)
