@tool
extends RefCounted
# Generated from Undine's core/runtime/undine/portable/bounds.hpp. Do not edit.
# The bounds of water that does not reach the horizon: an outline, a stream's path, or a waterfall.
# shaders/surface/bounds.glsl is the same for the GPU.

const ArgumentsScript := preload("arguments.gd")
const FiltersScript := preload("filters.gd")
const Layout := preload("../layout.gd")
const VecScript := preload("vec.gd")
const _Vec2 := VecScript._Vec2
const _Vec3 := VecScript._Vec3


# A view of a package's parts `boundary` and `boundaryPoints`. It owns nothing. Heights are above the
# water's level.
class _WaterBounds:
	var kind: int = Layout.BoundaryKind.OPEN
	var numbers: PackedFloat64Array
	var points: PackedFloat64Array
	var count: int
	# From the surface down to the floor.
	var depth: float
	# The waves grow to their full height over this distance from the edge.
	var fade: float = 1.0
	var width: float
	# The corners of a box round the surface.
	var low_x: float
	var low_y: float
	var low_z: float
	var high_x: float
	var high_y: float
	var high_z: float
	# The greatest slope of a stream.
	var steepest: float


# What the bounds say of one place.
class _BoundsSpot:
	# The distance to the edge. It is negative outside.
	var edge: float
	# The gradient of that distance.
	var inward_x: float
	var inward_z: float
	# Of a stream's surface at rest, above the water's level.
	var lift: float
	var slope_x: float
	var slope_z: float
	var current_x: float
	var current_z: float
	# It falls to 0 where a stream fades into the water that it joins.
	var cover: float = 1.0

	func assign(other: _BoundsSpot) -> _BoundsSpot:
		edge = other.edge
		inward_x = other.inward_x
		inward_z = other.inward_z
		lift = other.lift
		slope_x = other.slope_x
		slope_z = other.slope_z
		current_x = other.current_x
		current_z = other.current_z
		cover = other.cover
		return self


const STRIP_COLUMNS: int = Layout.Strip.COLUMNS
const OUTLINE_CELLS: int = Layout.Strip.OUTLINE_CELLS
const FALL_COLUMNS: int = Layout.Strip.FALL_COLUMNS
const FALL_ROWS: int = Layout.Strip.FALL_ROWS
const PUFF_COLUMNS: int = Layout.Strip.PUFF_COLUMNS


# Whether the water is an outline or a stream.
static func has_edge(bounds: _WaterBounds) -> bool:
	return bounds.kind == Layout.BoundaryKind.OUTLINE or bounds.kind == Layout.BoundaryKind.STREAM


# Whether it has a box: it is an outline, a stream or a waterfall.
static func is_boxed(bounds: _WaterBounds) -> bool:
	return has_edge(bounds) or bounds.kind == Layout.BoundaryKind.FALL


# Whether it is an outline that an even grid can draw, in place of the sea's rings.
static func is_small_outline(bounds: _WaterBounds) -> bool:
	var span: float = maxf(bounds.high_x - bounds.low_x, bounds.high_z - bounds.low_z)
	return bounds.kind == Layout.BoundaryKind.OUTLINE and span <= Layout.Strip.OUTLINE_SPAN


static func point_number(bounds: _WaterBounds, index: int, field: int) -> float:
	return bounds.points[index * Layout.BoundaryPoint.SIZE + field]


static func bounds_point(bounds: _WaterBounds, index: int) -> _Vec3:
	var first: int = index * Layout.BoundaryPoint.SIZE
	var result1: _Vec3 = _Vec3.new()
	result1.x = bounds.points[first + Layout.BoundaryPoint.X]
	result1.y = bounds.points[first + Layout.BoundaryPoint.Y]
	result1.z = bounds.points[first + Layout.BoundaryPoint.Z]
	return result1


# It bisects the bend at a stream's point, and is as long as the mitre there.
static func stream_tangent(bounds: _WaterBounds, index: int) -> _Vec2:
	var first: int = index * Layout.BoundaryPoint.SIZE
	var result1: _Vec2 = _Vec2.new()
	result1.x = bounds.points[first + Layout.BoundaryPoint.TANGENT_X]
	result1.z = bounds.points[first + Layout.BoundaryPoint.TANGENT_Z]
	return result1


# The cells of a stream's mesh along its length.
static func stream_rows(bounds: _WaterBounds) -> int:
	return int(point_number(bounds, bounds.count - 1, Layout.BoundaryPoint.ROW))


# How many corners the edge has. A stream's runs down one bank and back up the other.
static func corner_count(bounds: _WaterBounds) -> int:
	return 2 * bounds.count if bounds.kind == Layout.BoundaryKind.STREAM else bounds.count


static func bounds_corner(bounds: _WaterBounds, corner: int) -> _Vec3:
	if bounds.kind != Layout.BoundaryKind.STREAM:
		var found1: _Vec3 = bounds_point(bounds, corner)
		var result1: _Vec3 = _Vec3.new()
		result1.x = found1.x
		result1.y = found1.y
		result1.z = found1.z
		return result1
	var index: int = corner if corner < bounds.count else 2 * bounds.count - 1 - corner
	var across: float = (0.5 if corner < bounds.count else -0.5) * bounds.width
	var found2: _Vec3 = bounds_point(bounds, index)
	var middle_x: float = found2.x
	var middle_y: float = found2.y
	var middle_z: float = found2.z
	var found3: _Vec2 = stream_tangent(bounds, index)
	var tangent_x: float = found3.x
	var tangent_z: float = found3.z
	var result2: _Vec3 = _Vec3.new()
	result2.x = middle_x + -tangent_z * across
	result2.y = middle_y
	result2.z = middle_z + tangent_x * across
	return result2


# A point of a waterfall's sheet: `along` its lip from 0 to 1, `ahead` of the lip and `drop` below it.
static func sheet_point(bounds: _WaterBounds, along: float, ahead: float, drop: float) -> _Vec3:
	var numbers: PackedFloat64Array = bounds.numbers
	var first_x: float = numbers[Layout.Boundary.LIP_X]
	var first_y: float = numbers[Layout.Boundary.LIP_Y]
	var first_z: float = numbers[Layout.Boundary.LIP_Z]
	var last_x: float = numbers[Layout.Boundary.LIP_END_X]
	var last_y: float = numbers[Layout.Boundary.LIP_END_Y]
	var last_z: float = numbers[Layout.Boundary.LIP_END_Z]
	var fallen_x: float = numbers[Layout.Boundary.HEADING_X] * ahead
	var fallen_y: float = -drop
	var fallen_z: float = numbers[Layout.Boundary.HEADING_Z] * ahead
	var result1: _Vec3 = _Vec3.new()
	result1.x = first_x + (last_x - first_x) * along + fallen_x
	result1.y = first_y + (last_y - first_y) * along + fallen_y
	result1.z = first_z + (last_z - first_z) * along + fallen_z
	return result1


# The radius of the white water where a fall comes down at a speed. It grows with the momentum that arrives.
static func plunge_radius(fall: _WaterBounds, speed: float) -> float:
	return 0.25 + 0.8 * sqrt(fall.numbers[Layout.Boundary.DISCHARGE] * speed)


static func grow_bounds(bounds: _WaterBounds, point_x: float, point_y: float, point_z: float, margin: float) -> void:
	var low_x: float = bounds.low_x
	var low_y: float = bounds.low_y
	var low_z: float = bounds.low_z
	var high_x: float = bounds.high_x
	var high_y: float = bounds.high_y
	var high_z: float = bounds.high_z
	bounds.low_x = minf(low_x, point_x - margin)
	bounds.low_y = minf(low_y, point_y)
	bounds.low_z = minf(low_z, point_z - margin)
	bounds.high_x = maxf(high_x, point_x + margin)
	bounds.high_y = maxf(high_y, point_y)
	bounds.high_z = maxf(high_z, point_z + margin)


static func measure_fall(bounds: _WaterBounds) -> void:
	# how far its rings and its mist reach
	var ring_radii: float = 3.0
	var last: int = bounds.count - 1
	var margin: float = ring_radii * plunge_radius(bounds, point_number(bounds, last, Layout.FallPoint.SPEED))
	var ahead: float = point_number(bounds, last, Layout.FallPoint.AHEAD)
	var drop: float = point_number(bounds, last, Layout.FallPoint.DROP)
	for end: int in 2:
		var found1: _Vec3 = sheet_point(bounds, float(end), 0.0, 0.0)
		grow_bounds(bounds, found1.x, found1.y, found1.z, margin)
		var found2: _Vec3 = sheet_point(bounds, float(end), ahead, drop)
		grow_bounds(bounds, found2.x, found2.y, found2.z, margin)


static func measure_stream(bounds: _WaterBounds) -> void:
	for i: int in range(1, bounds.count):
		var found1: _Vec3 = bounds_point(bounds, i)
		var last_x: float = found1.x
		var last_y: float = found1.y
		var last_z: float = found1.z
		var found2: _Vec3 = bounds_point(bounds, i - 1)
		var first_x: float = found2.x
		var first_y: float = found2.y
		var first_z: float = found2.z
		var step_x: float = last_x - first_x
		var step_y: float = last_y - first_y
		var step_z: float = last_z - first_z
		bounds.steepest = maxf(bounds.steepest, absf(step_y) / (sqrt(step_x * step_x + step_z * step_z) + 1e-06))


# Whether these may be given to readBounds. `numbers` must have layout::boundary::size of them.
static func are_sound_bounds(numbers: PackedFloat64Array, points: PackedFloat64Array, count: int) -> bool:
	var kind: float = numbers[Layout.Boundary.KIND]
	if not ArgumentsScript.is_index(kind, float(Layout.BoundaryKind.COUNT)) or count > Layout.Boundary.MOST_POINTS:
		return false
	if not ArgumentsScript.is_index(numbers[Layout.Boundary.VARIANT], float(Layout.Boundary.MOST_BODIES + 1)):
		return false
	if kind == Layout.BoundaryKind.OPEN or kind == Layout.BoundaryKind.INLAND:
		return true
	for i: int in Layout.Boundary.SIZE:
		if not ArgumentsScript.is_within(numbers[i], float(Layout.Limit.DISTANCE)):
			return false
	var size: int = Layout.BoundaryPoint.SIZE
	for i: int in count * size:
		if not ArgumentsScript.is_within(points[i], float(Layout.Limit.DISTANCE)):
			return false
	var least_count: int = 3 if kind == Layout.BoundaryKind.OUTLINE else 2
	if count < least_count or numbers[Layout.Boundary.DEPTH] < 0.0 \
			or numbers[Layout.Boundary.FADE] < ArgumentsScript.SHORTEST_LENGTH:
		return false
	if kind == Layout.BoundaryKind.STREAM:
		return ArgumentsScript.is_index(points[(count - 1) * size + Layout.BoundaryPoint.ROW],
				float(Layout.Strip.MOST_ROWS + 1))
	if kind == Layout.BoundaryKind.OUTLINE:
		return true
	return count == FALL_ROWS + 1 and numbers[Layout.Boundary.DISCHARGE] >= 0.0 \
			and points[(count - 1) * size + Layout.FallPoint.SPEED] >= 0.0


# These two fill the arrays, which must start as zeros, for an outline that a game gives.
static func write_outline(numbers: PackedFloat64Array, depth: float, fade: float) -> void:
	numbers[Layout.Boundary.KIND] = float(Layout.BoundaryKind.OUTLINE)
	numbers[Layout.Boundary.DEPTH] = depth
	numbers[Layout.Boundary.FADE] = fade
	numbers[Layout.Boundary.REPLACES_SEA] = 1.0
	numbers[Layout.Boundary.PARENT] = -1.0


static func write_corner(points: PackedFloat64Array, index: int, corner_x: float, corner_z: float) -> void:
	var first: int = index * Layout.BoundaryPoint.SIZE
	points[first + Layout.BoundaryPoint.X] = corner_x
	points[first + Layout.BoundaryPoint.Z] = corner_z


static func read_bounds(bounds: _WaterBounds, numbers: PackedFloat64Array, points: PackedFloat64Array,
		count: int) -> void:
	bounds.kind = int(numbers[Layout.Boundary.KIND])
	bounds.numbers = numbers
	bounds.points = points
	bounds.count = count
	bounds.depth = numbers[Layout.Boundary.DEPTH]
	bounds.fade = numbers[Layout.Boundary.FADE]
	bounds.width = numbers[Layout.Boundary.WIDTH]
	bounds.low_x = VecScript.ENDLESS
	bounds.low_y = VecScript.ENDLESS
	bounds.low_z = VecScript.ENDLESS
	bounds.high_x = -VecScript.ENDLESS
	bounds.high_y = -VecScript.ENDLESS
	bounds.high_z = -VecScript.ENDLESS
	bounds.steepest = 0.0
	if bounds.kind == Layout.BoundaryKind.FALL:
		measure_fall(bounds)
	if bounds.kind == Layout.BoundaryKind.STREAM:
		measure_stream(bounds)
	var corners: int = corner_count(bounds) if has_edge(bounds) else 0
	for corner: int in corners:
		var found1: _Vec3 = bounds_corner(bounds, corner)
		grow_bounds(bounds, found1.x, found1.y, found1.z, 0.0)


# Inside is where a line from the place crosses the outline an odd number of times.
static func outline_spot_at(bounds: _WaterBounds, place_x: float, place_z: float) -> _BoundsSpot:
	var points: PackedFloat64Array = bounds.points
	var size: int = Layout.BoundaryPoint.SIZE
	var last: int = (bounds.count - 1) * size
	var from_x: float = points[last + Layout.BoundaryPoint.X] - place_x
	var from_z: float = points[last + Layout.BoundaryPoint.Z] - place_z
	var nearest: float = VecScript.ENDLESS
	var to_edge_x: float = 0.0
	var to_edge_z: float = 0.0
	var sign: float = -1.0
	for i: int in bounds.count:
		var at: int = i * size
		var to_x: float = points[at + Layout.BoundaryPoint.X] - place_x
		var to_z: float = points[at + Layout.BoundaryPoint.Z] - place_z
		var side_x: float = to_x - from_x
		var side_z: float = to_z - from_z
		var along: float = clampf(-(from_x * side_x + from_z * side_z) / (side_x * side_x + side_z * side_z + 1e-30),
				0.0, 1.0)
		var arm_x: float = from_x + side_x * along
		var arm_z: float = from_z + side_z * along
		if arm_x * arm_x + arm_z * arm_z < nearest:
			nearest = arm_x * arm_x + arm_z * arm_z
			to_edge_x = arm_x
			to_edge_z = arm_z
		if (from_z > 0.0) != (to_z > 0.0) and from_x - from_z * side_x / side_z > 0.0:
			sign = -sign
		from_x = to_x
		from_z = to_z
	var spot: _BoundsSpot = _BoundsSpot.new()
	spot.edge = sign * sqrt(nearest)
	var factor1: float = -sign / (sqrt(nearest) + 1e-30)
	spot.inward_x = to_edge_x * factor1
	spot.inward_z = to_edge_z * factor1
	return spot


# The mitres cut a stream into cells. Past its ends a place is outside, at the height of the nearest point.
static func stream_spot_at(bounds: _WaterBounds, place_x: float, place_z: float) -> _BoundsSpot:
	var slack: float = 1e-06
	var points: PackedFloat64Array = bounds.points
	var size: int = Layout.BoundaryPoint.SIZE
	var spot: _BoundsSpot = _BoundsSpot.new()
	spot.edge = -VecScript.ENDLESS
	var before_x: float = 0.0
	var before_y: float = 0.0
	var before_z: float = 0.0
	var tangent_before_x: float = 0.0
	var tangent_before_z: float = 0.0
	var past: float = -1.0
	for i: int in bounds.count:
		var at: int = i * size
		var point_x: float = points[at + Layout.BoundaryPoint.X]
		var point_y: float = points[at + Layout.BoundaryPoint.Y]
		var point_z: float = points[at + Layout.BoundaryPoint.Z]
		var tangent_x: float = points[at + Layout.BoundaryPoint.TANGENT_X]
		var tangent_z: float = points[at + Layout.BoundaryPoint.TANGENT_Z]
		var arm_x: float = place_x - point_x
		var arm_z: float = place_z - point_z
		var left: float = -(arm_x * tangent_x + arm_z * tangent_z)
		var apart: float = -sqrt(arm_x * arm_x + arm_z * arm_z) - slack
		if apart > spot.edge:
			spot.edge = apart
			spot.lift = point_y
		if past >= -slack and left >= -slack and past + left > slack:
			var step_x: float = point_x - before_x
			var step_y: float = point_y - before_y
			var step_z: float = point_z - before_z
			var factor1: float = 1.0 / (sqrt(step_x * step_x + step_z * step_z) + 1e-30)
			var way_x: float = step_x * factor1
			var way_z: float = step_z * factor1
			var across: float = way_x * arm_z - way_z * arm_x
			var edge: float = 0.5 * bounds.width - absf(across)
			if edge > spot.edge:
				var span: float = past + left
				var onward_x: float = tangent_before_x * left + tangent_x * past
				var onward_z: float = tangent_before_z * left + tangent_z * past
				spot.edge = edge
				var factor2: float = -1.0 if across < 0.0 else 1.0
				spot.inward_x = way_z * factor2
				spot.inward_z = -way_x * factor2
				spot.lift = before_y + step_y * past / span
				spot.cover = (points[at - size + Layout.BoundaryPoint.COVER] * left
						+ points[at + Layout.BoundaryPoint.COVER] * past) / span
				var factor3: float = step_y / (span * span)
				spot.slope_x = onward_x * factor3
				spot.slope_z = onward_z * factor3
				var factor4: float = bounds.numbers[Layout.Boundary.SPEED] \
						/ (sqrt(onward_x * onward_x + onward_z * onward_z) + 1e-30)
				spot.current_x = onward_x * factor4
				spot.current_z = onward_z * factor4
		before_x = point_x
		before_y = point_y
		before_z = point_z
		tangent_before_x = tangent_x
		tangent_before_z = tangent_z
		past = -left
	return spot


# The water must have an edge.
static func bounds_spot_at(bounds: _WaterBounds, place_x: float, place_z: float) -> _BoundsSpot:
	if bounds.kind == Layout.BoundaryKind.STREAM:
		return stream_spot_at(bounds, place_x, place_z)
	return outline_spot_at(bounds, place_x, place_z)


# How much of their height the waves keep.
static func wave_share_at(bounds: _WaterBounds, spot: _BoundsSpot) -> float:
	return FiltersScript.smoothly(0.0, bounds.fade, spot.edge)


static func wave_share_slope(bounds: _WaterBounds, spot: _BoundsSpot) -> _Vec2:
	var x: float = clampf(spot.edge / bounds.fade, 0.0, 1.0)
	var factor1: float = 6.0 * x * (1.0 - x) / bounds.fade
	var result1: _Vec2 = _Vec2.new()
	result1.x = spot.inward_x * factor1
	result1.z = spot.inward_z * factor1
	return result1
