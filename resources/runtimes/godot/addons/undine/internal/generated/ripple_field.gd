@tool
extends RefCounted
# Generated from Undine's core/runtime/undine/portable/ripple_field.hpp. Do not edit.
# Drives a game's ripple simulation. It fills the rows that shaders/game/ripples.glsl reads.

const ArgumentsScript := preload("arguments.gd")
const FiltersScript := preload("filters.gd")
const Layout := preload("../layout.gd")
const VecScript := preload("vec.gd")
const _Axes := VecScript._Axes
const _Pose := VecScript._Pose
const _Vec2 := VecScript._Vec2


const RIPPLE_HEAD_ROWS: int = 4
const RIPPLE_SHAPE_ROWS: int = 7
const MOST_RIPPLE_SHAPES: int = 16
const RIPPLE_ROWS: int = RIPPLE_HEAD_ROWS + RIPPLE_SHAPE_ROWS * MOST_RIPPLE_SHAPES
# The map of walls has this many cells a side, and is this much wider than the simulation.
const RIPPLE_WALL_CELLS: int = 192
const RIPPLE_WALL_SPAN: float = 1.4
# A surface whose normal is further up than this is a beach, which does not reflect.
const STEEPEST_BEACH: float = 0.75


# A square of the water's surface, in the preset's axes. It drifts with the current, so that rings and foam
# do too without being blurred, and follows its focus by whole cells. Each frame takes moveRippleField, then
# any number of putRippleShape and putRippleSplash, and then finishRippleRows.
class _RippleField:
	var cells: float = 256.0
	var size: float = 24.0
	var speed: float = 1.2
	var damping: float = 0.5
	var smoothing: float = 0.1
	var foam_seconds: float = 3.0
	var corner_x: float
	var corner_z: float
	var wall_corner_x: float
	var wall_corner_z: float
	# The cells by which it has just moved.
	var shift_x: float
	var shift_z: float
	var seconds: float
	var quiet_for: float = VecScript.ENDLESS
	var shape_count: int
	var is_awake: bool


# A rounded box: all that is within `radius` of a box. That is also a ball or a capsule. All is in the
# world.
class _RippleShape:
	var pose: _Pose = _Pose.new()
	# A frame ago.
	var before: _Pose = _Pose.new()
	var half: Vector3
	var radius: float
	# Of the water there.
	var level: float
	# The velocity of that water.
	var flow: Vector3


static func is_sound_ripple_field(field: _RippleField) -> bool:
	var has_rates: bool = ArgumentsScript.is_length(field.speed, 50.0) \
			and ArgumentsScript.is_length(field.damping, 50.0) and ArgumentsScript.is_length(field.foam_seconds, 60.0)
	var has_grid: bool = field.cells >= 32.0 and ArgumentsScript.is_index(field.cells, 1025.0) \
			and ArgumentsScript.is_length(field.size, 2000.0)
	return has_rates and has_grid and field.smoothing >= 0.0 and field.smoothing <= 1.0


static func move_ripple_field(field: _RippleField, focus_x: float, focus_z: float, drift_x: float, drift_z: float,
		seconds: float) -> void:
	var cell: float = field.size / field.cells
	var drifted_x: float = field.corner_x + drift_x * seconds
	var drifted_z: float = field.corner_z + drift_z * seconds
	var factor1: float = 1.0 / cell
	var behind_x: float = (focus_x - 0.5 * field.size - drifted_x) * factor1
	var behind_z: float = (focus_z - 0.5 * field.size - drifted_z) * factor1
	field.shift_x = floorf(behind_x + 0.5)
	field.shift_z = floorf(behind_z + 0.5)
	field.corner_x = drifted_x + field.shift_x * cell
	field.corner_z = drifted_z + field.shift_z * cell
	field.seconds = seconds
	field.quiet_for += seconds
	field.shape_count = 0


static func put_ripple_row(rows: PackedFloat32Array, row: int, first_x: float, first_y: float, first_z: float,
		last: float) -> void:
	rows[4 * row] = first_x
	rows[4 * row + 1] = first_y
	rows[4 * row + 2] = first_z
	rows[4 * row + 3] = last


# From a place on the square to the same place in a shape's own axes. `corner` is in the world.
static func put_shape_section(rows: PackedFloat32Array, row: int, shape: _Pose, placed: _Pose, corner_x: float,
		corner_y: float, corner_z: float, lasts_x: float, lasts_y: float, lasts_z: float) -> void:
	var world1: Vector3 = Vector3(corner_x, corner_y, corner_z) - shape.origin
	put_ripple_row(rows, row, shape.axes.x.dot(world1), shape.axes.y.dot(world1), shape.axes.z.dot(world1), lasts_x)
	var world2: Vector3 = placed.axes.x
	put_ripple_row(rows, row + 1, shape.axes.x.dot(world2), shape.axes.y.dot(world2), shape.axes.z.dot(world2), lasts_y)
	var world3: Vector3 = placed.axes.z
	put_ripple_row(rows, row + 2, shape.axes.x.dot(world3), shape.axes.y.dot(world3), shape.axes.z.dot(world3), lasts_z)


# From the middle of a shape to its top.
static func ripple_shape_height(shape: _RippleShape) -> float:
	var axes: _Axes = shape.pose.axes
	var upright_x: float = absf(axes.x.y)
	var upright_y: float = absf(axes.y.y)
	var upright_z: float = absf(axes.z.y)
	return Vector3(upright_x, upright_y, upright_z).dot(shape.half) + shape.radius


# The speed of its fastest part against the water.
static func ripple_shape_speed(shape: _RippleShape, seconds: float) -> float:
	var axes: _Axes = shape.pose.axes
	var before: _Axes = shape.before.axes
	var moved: Vector3 = shape.pose.origin - shape.before.origin - shape.flow * seconds
	var turned: Vector3 = Vector3((axes.x - before.x).length(), (axes.y - before.y).length(),
			(axes.z - before.z).length())
	return (moved.length() + turned.dot(shape.half)) / seconds


# A dent with a raised rim, at a place in the world.
static func put_ripple_dent(field: _RippleField, rows: PackedFloat32Array, placed: _Pose, place_x: float,
		place_y: float, place_z: float, radius: float, depth: float) -> void:
	var world1: Vector3 = Vector3(place_x, place_y, place_z) - placed.origin
	var at_x: float = placed.axes.x.dot(world1) - field.corner_x
	var at_z: float = placed.axes.z.dot(world1) - field.corner_z
	var is_on_square: bool = at_x > 0.0 and at_z > 0.0 and at_x < field.size and at_z < field.size
	var has_size: bool = ArgumentsScript.is_length(radius, float(Layout.Limit.HULL)) \
			and ArgumentsScript.is_within(depth, float(Layout.Limit.HEIGHT))
	if field.shape_count == MOST_RIPPLE_SHAPES or not is_on_square or not has_size:
		return
	var row: int = RIPPLE_HEAD_ROWS + RIPPLE_SHAPE_ROWS * field.shape_count
	put_ripple_row(rows, row, at_x, depth, at_z, maxf(radius, 1.5 * field.size / field.cells))
	put_ripple_row(rows, row + 6, 0.0, 0.0, FiltersScript.smoothly(0.01, 0.1, absf(depth)), 1.0)
	field.shape_count += 1
	field.quiet_for = 0.0


# The dent of a thing of this width that strikes the water at this speed.
static func put_ripple_splash(field: _RippleField, rows: PackedFloat32Array, placed: _Pose, place_x: float,
		place_y: float, place_z: float, width: float, speed: float) -> void:
	var depth: float = minf(0.02 * speed, 0.12) * sqrt(width)
	put_ripple_dent(field, rows, placed, place_x, place_y, place_z, 0.7 * width, depth)


# Whether to look for walls again. Their map is `moved` from its wanted place, and the field has been awake
# for `seconds` since it was made.
static func are_ripple_walls_stale(field: _RippleField, moved: float, seconds: float) -> bool:
	return not (moved < 0.15 * field.size) or seconds > 4.0


# It leaves out a shape that is clear of the surface or drifts with it. One that has passed right through
# since the last frame, as a bullet does, makes a splash where it did.
static func put_ripple_shape(field: _RippleField, rows: PackedFloat32Array, placed: _Pose, shape: _RippleShape) -> void:
	var least_speed: float = 0.06
	var reach: float = ripple_shape_height(shape)
	var above: float = shape.pose.origin.y - shape.level
	var above_before: float = shape.before.origin.y - shape.level
	var speed: float = ripple_shape_speed(shape, field.seconds)
	var width: float = shape.radius + minf(shape.half.x, minf(shape.half.y, shape.half.z))
	if above * above_before < 0.0 and absf(above - above_before) > reach:
		var vector1: Vector3 = shape.pose.origin - shape.before.origin
		var path_x: float = vector1.x
		var path_y: float = vector1.y
		var path_z: float = vector1.z
		var factor1: float = above_before / (above_before - above)
		var vector2: Vector3 = shape.before.origin + Vector3(path_x * factor1, path_y * factor1, path_z * factor1)
		var crossing_x: float = vector2.x
		var crossing_y: float = vector2.y
		var crossing_z: float = vector2.z
		put_ripple_dent(field, rows, placed, crossing_x, crossing_y, crossing_z, 2.0 * width,
				minf(0.01 * speed, 0.05 + width))
		return
	var is_at_surface: bool = minf(absf(above), absf(above_before)) < reach
	if field.shape_count == MOST_RIPPLE_SHAPES or not is_at_surface \
			or not (speed > least_speed and speed < Layout.Limit.SPEED):
		return
	var row: int = RIPPLE_HEAD_ROWS + RIPPLE_SHAPE_ROWS * field.shape_count
	var a1: Vector3 = placed.origin + (placed.axes.x * field.corner_x + placed.axes.y * 0.0
			+ placed.axes.z * field.corner_z)
	var corner_x: float = a1.x
	var corner_y: float = shape.level
	var corner_z: float = a1.z
	var sunk: float = above_before - above + shape.flow.y * field.seconds
	var vector3: Vector3 = shape.half
	put_shape_section(rows, row, shape.pose, placed, corner_x, corner_y, corner_z, vector3.x, vector3.y, vector3.z)
	var vector4: Vector3 = Vector3(corner_x, corner_y, corner_z) - shape.flow * field.seconds
	put_shape_section(rows, row + 3, shape.before, placed, vector4.x, vector4.y, vector4.z, shape.radius, 0.0, 0.0)
	var height: float = minf(0.02 + 0.2 * width, 0.06)
	put_ripple_row(rows, row + 6, height, clampf(0.15 * sunk, -0.01, 0.01), FiltersScript.smoothly(0.4, 2.5, speed),
			0.0)
	field.shape_count += 1
	field.quiet_for = 0.0


# Returns whether the simulation is to run in this frame. It takes two steps, and sleeps once nothing would
# show.
static func finish_ripple_rows(field: _RippleField, rows: PackedFloat32Array) -> bool:
	var was_awake: bool = field.is_awake
	field.is_awake = field.quiet_for < maxf(5.0 / field.damping, 3.0 * field.foam_seconds)
	var cell: float = field.size / field.cells
	# The scheme and its limit are those of undine::RippleScheme. A machine too slow for it sees slow motion.
	var step: float = minf(0.5 * field.seconds, 0.5 * cell / field.speed)
	var stiffness: float = field.speed * field.speed * step / (cell * cell)
	var viscosity: float = 0.2 * field.smoothing * minf(60.0 * step, 1.0)
	var wall_side: float = RIPPLE_WALL_SPAN * field.size
	var factor1: float = 1.0 / wall_side
	var on_walls_x: float = (field.corner_x - field.wall_corner_x) * factor1
	var on_walls_z: float = (field.corner_z - field.wall_corner_z) * factor1
	var sponge: float = 110.0 * field.speed * step / field.size
	put_ripple_row(rows, 0, stiffness, viscosity, exp(-2.0 * field.damping * step), step)
	put_ripple_row(rows, 1, field.shift_x, field.cells, field.shift_z, cell)
	put_ripple_row(rows, 2, on_walls_x, cell / wall_side, on_walls_z, sponge)
	put_ripple_row(rows, 3, 1.0 * field.shape_count, exp(-step / field.foam_seconds), 1.0 if was_awake else 0.0, 0.0)
	return field.is_awake


# Where the map of walls would have its corner, if it were made now.
static func wanted_wall_corner(field: _RippleField) -> _Vec2:
	var margin: float = 0.5 * (RIPPLE_WALL_SPAN - 1.0) * field.size
	var cell: float = RIPPLE_WALL_SPAN * field.size / RIPPLE_WALL_CELLS
	var result1: _Vec2 = _Vec2.new()
	result1.x = cell * floorf((field.corner_x - margin) / cell)
	result1.z = cell * floorf((field.corner_z - margin) / cell)
	return result1
