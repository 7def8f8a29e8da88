@tool
extends RefCounted
# Generated from Undine's core/runtime/undine/portable/vec.hpp. Do not edit.
# Vectors. Generated code keeps their components in separate numbers, and expands these functions in place.


# A position on the horizontal plane.
class _Vec2:
	var x: float
	var z: float


class _Vec3:
	var x: float
	var y: float
	var z: float


# A rotation, as the body's axes in the world.
class _Axes:
	var x: Vector3 = Vector3(1.0, 0.0, 0.0)
	var y: Vector3 = Vector3(0.0, 1.0, 0.0)
	var z: Vector3 = Vector3(0.0, 0.0, 1.0)


# Where a thing is in the world.
class _Pose:
	var origin: Vector3
	var axes: _Axes = _Axes.new()


const ENDLESS: float = INF
const EARTH_GRAVITY: float = 9.81
