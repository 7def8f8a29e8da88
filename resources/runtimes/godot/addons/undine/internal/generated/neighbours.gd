@tool
extends RefCounted
# Generated from Undine's core/runtime/undine/portable/neighbours.hpp. Do not edit.
# How the waters of one scene bear on each other: which of them a point is in, the holes that bodies cut in the sea,
# the plunge pools of waterfalls, and which water gets the planar reflection. A Pose puts a water upright in the world.

const BoundsScript := preload("bounds.gd")
const _BoundsSpot := BoundsScript._BoundsSpot
const _WaterBounds := BoundsScript._WaterBounds
const FallScript := preload("fall.gd")
const _SheetSection := FallScript._SheetSection
const FrameScript := preload("frame.gd")
const Layout := preload("../layout.gd")
const QueryScript := preload("query.gd")
const VecScript := preload("vec.gd")
const _Pose := VecScript._Pose
const _Vec3 := VecScript._Vec3
const WaveTableScript := preload("wave_table.gd")
const _Water := WaveTableScript._Water


# The search for the water at a point. Give considerWater the waters that have an edge first, and then the
# open ones.
class _WaterChoice:
	# Of the best so far, as the caller counts them.
	var index: int = -1
	# Whether its volume holds the point.
	var holds: bool
	var level: float = -VecScript.ENDLESS
	var floor: float = -VecScript.ENDLESS
	# A body here replaces any sea that is higher than this.
	var replaces_above: float = VecScript.ENDLESS


# A sea that is higher than this, in the body's preset, is replaced by the body. A stream must lie wholly
# below it, or it would cut a hole at its own mouth.
static func replaces_sea_above(body: _Water) -> float:
	var margin: float = 0.05
	var bounds: _WaterBounds = body.bounds
	if not BoundsScript.has_edge(bounds) or bounds.numbers[Layout.Boundary.REPLACES_SEA] == 0.0:
		return VecScript.ENDLESS
	if bounds.kind == Layout.BoundaryKind.STREAM:
		return body.sea_level + bounds.high_y + margin
	return body.sea_level - bounds.depth


# Prefers water that holds any height from `point` up to `height` above it, and among those the one with the
# highest floor. Failing that, it takes the highest water below. `reach` is how far its waves usually rise.
static func consider_water(choice: _WaterChoice, index: int, water: _Water, placed: _Pose, point_x: float,
		point_y: float, point_z: float, height: float, reach: float) -> void:
	var world1: Vector3 = Vector3(point_x, point_y, point_z) - placed.origin
	var local_x: float = placed.axes.x.dot(world1)
	var local_y: float = placed.axes.y.dot(world1)
	var local_z: float = placed.axes.z.dot(world1)
	var place_x: float = local_x
	var place_z: float = local_z
	var bounds: _WaterBounds = water.bounds
	var level: float = placed.origin.y + water.sea_level
	var bottom: float = -VecScript.ENDLESS
	if BoundsScript.has_edge(bounds):
		var spot: _BoundsSpot = BoundsScript.bounds_spot_at(bounds, place_x, place_z)
		if spot.edge < 0.0 or spot.cover < 0.5:
			return
		level += spot.lift + QueryScript.inland_lift_at(water, place_x, place_z)
		bottom = placed.origin.y + water.sea_level + spot.lift - bounds.depth
		choice.replaces_above = minf(choice.replaces_above, placed.origin.y + replaces_sea_above(water))
	else:
		var is_replaced: bool = choice.replaces_above < level and not QueryScript.is_inland(water, place_x, place_z)
		if is_replaced or not QueryScript.is_within_bounds(water, local_x, local_y, local_z):
			return
		level += QueryScript.inland_lift_at(water, place_x, place_z)
	if point_y + height < bottom:
		return
	var holds: bool = point_y <= level + reach
	# Where two waters join, the choice must not change as a floating body bobs.
	var is_joined: bool = absf(level - choice.level) < 0.1
	var is_higher: bool = bottom > choice.floor if (holds or is_joined) and bottom != choice.floor \
			else level > choice.level
	if choice.index >= 0 and (not is_higher if holds == choice.holds or is_joined else choice.holds):
		return
	choice.index = index
	choice.holds = holds
	choice.level = level
	choice.floor = bottom


# Whether a body replaces a sea above and below a point of the world.
static func is_sea_replaced(sea: _Water, sea_placed: _Pose, body: _Water, placed: _Pose, point_x: float,
		point_y: float, point_z: float) -> bool:
	if BoundsScript.has_edge(sea.bounds) or not (placed.origin.y + replaces_sea_above(body) < sea_placed.origin.y
			+ sea.sea_level):
		return false
	var world1: Vector3 = Vector3(point_x, point_y, point_z) - placed.origin
	var spot: _BoundsSpot = BoundsScript.bounds_spot_at(body.bounds, placed.axes.x.dot(world1),
			placed.axes.z.dot(world1))
	var world2: Vector3 = Vector3(point_x, point_y, point_z) - sea_placed.origin
	return spot.edge >= 0.0 and not QueryScript.is_inland(sea, sea_placed.axes.x.dot(world2),
			sea_placed.axes.z.dot(world2))


# Each of the next two returns how many texels it wrote. `toWater` goes from the neighbour's preset to the
# water's.
static func put_hole(frame: PackedFloat32Array, first: int, room: int, origin_x: float, origin_z: float,
		body: _WaterBounds, to_water: _Pose) -> int:
	var corners: int = BoundsScript.corner_count(body)
	var pairs: int = int((corners + 1) / float(2))
	if 2 + pairs > room:
		return 0
	var low_x: float = VecScript.ENDLESS
	var low_z: float = VecScript.ENDLESS
	var high_x: float = -VecScript.ENDLESS
	var high_z: float = -VecScript.ENDLESS
	for corner: int in 2 * pairs:
		var found1: _Vec3 = BoundsScript.bounds_corner(body, corner if corner < corners else corners - 1)
		var own_x: float = found1.x
		var own_y: float = found1.y
		var own_z: float = found1.z
		var a1: Vector3 = to_water.origin \
				+ (to_water.axes.x * own_x + to_water.axes.y * own_y + to_water.axes.z * own_z)
		var place_x: float = a1.x - origin_x
		var place_z: float = a1.z - origin_z
		low_x = minf(low_x, place_x)
		low_z = minf(low_z, place_z)
		high_x = maxf(high_x, place_x)
		high_z = maxf(high_z, place_z)
		var at: int = 4 * (first + 2) + 2 * corner
		frame[at] = place_x
		frame[at + 1] = place_z
	FrameScript.put_texel(frame, first, float(Layout.BoundaryKind.OUTLINE), float(2 + pairs), 0.0, 0.0)
	FrameScript.put_texel(frame, first + 1, low_x, low_z, high_x, high_z)
	return 2 + pairs


static func put_plunge(frame: PackedFloat32Array, first: int, room: int, origin_x: float, origin_z: float,
		water: _Water, fall: _Water, to_water: _Pose) -> int:
	var sheet: _WaterBounds = fall.bounds
	var last: int = sheet.count - 1
	var found1: _Vec3 = BoundsScript.sheet_point(sheet, 0.5,
			BoundsScript.point_number(sheet, last, Layout.FallPoint.AHEAD), 0.0)
	var vector1: Vector3 = to_water.origin \
			+ (to_water.axes.x * found1.x + to_water.axes.y * found1.y + to_water.axes.z * found1.z)
	var foot_x: float = vector1.x
	var foot_y: float = vector1.y
	var foot_z: float = vector1.z
	var level: float = water.sea_level + QueryScript.inland_lift_at(water, foot_x, foot_z)
	if BoundsScript.has_edge(water.bounds):
		var spot: _BoundsSpot = BoundsScript.bounds_spot_at(water.bounds, foot_x, foot_z)
		level = level + spot.lift if spot.edge > -0.5 * sheet.width else -VecScript.ENDLESS
	var drop: float = fall.sea_level + foot_y - level
	if room < 2 or drop <= 0.0 or drop > BoundsScript.point_number(sheet, last, Layout.FallPoint.DROP):
		return 0
	var landing: _SheetSection = FallScript.sheet_section_at(sheet, drop)
	var found2: _Vec3 = BoundsScript.sheet_point(sheet, 0.0, landing.ahead, 0.0)
	var a1: Vector3 = to_water.origin + (to_water.axes.x * found2.x + to_water.axes.y * found2.y
			+ to_water.axes.z * found2.z)
	var start_x: float = a1.x - origin_x
	var start_z: float = a1.z - origin_z
	var found3: _Vec3 = BoundsScript.sheet_point(sheet, 1.0, landing.ahead, 0.0)
	var a2: Vector3 = to_water.origin + (to_water.axes.x * found3.x + to_water.axes.y * found3.y
			+ to_water.axes.z * found3.z)
	var end_x: float = a2.x - origin_x
	var end_z: float = a2.z - origin_z
	var radius: float = BoundsScript.plunge_radius(sheet,
			sqrt(landing.velocity_x * landing.velocity_x + landing.velocity_z * landing.velocity_z))
	FrameScript.put_texel(frame, first, float(Layout.BoundaryKind.FALL), 2.0, radius, 0.0)
	FrameScript.put_texel(frame, first + 1, start_x, start_z, end_x, end_z)
	return 2


# Call it after packing a water's frame, for each other water that its box may touch, the nearest to the
# camera first. It adds the hole or the plunge pool that `other` makes, if there is room in the first
# `mostTexels`. `origin` is what the packing returned. Returns whether it added one.
static func put_neighbour(frame: PackedFloat32Array, most_texels: int, origin_x: float, origin_z: float,
		water: _Water, placed: _Pose, other: _Water, other_placed: _Pose) -> bool:
	var head: int = FrameScript.bounds_texel(water)
	if head + Layout.Frame.BOUNDS_HEAD > most_texels:
		return false
	var to_water: _Pose = _Pose.new()
	var world1: Vector3 = other_placed.origin - placed.origin
	to_water.origin = Vector3(placed.axes.x.dot(world1), placed.axes.y.dot(world1), placed.axes.z.dot(world1))
	var world2: Vector3 = other_placed.axes.x
	to_water.axes.x = Vector3(placed.axes.x.dot(world2), placed.axes.y.dot(world2), placed.axes.z.dot(world2))
	var world3: Vector3 = other_placed.axes.z
	to_water.axes.z = Vector3(placed.axes.x.dot(world3), placed.axes.y.dot(world3), placed.axes.z.dot(world3))
	var end_at: int = 4 * (head + 1) + 3
	var first: int = head + int(frame[end_at])
	var room: int = most_texels - first
	var written: int = 0
	if other.bounds.kind == Layout.BoundaryKind.FALL:
		written = put_plunge(frame, first, room, origin_x, origin_z, water, other, to_water)
	else:
		if not BoundsScript.has_edge(water.bounds) and to_water.origin.y + replaces_sea_above(other) < water.sea_level:
			written = put_hole(frame, first, room, origin_x, origin_z, other.bounds, to_water)
	frame[end_at] = float(first + written - head)
	return written > 0


# From a point of the preset to the box round a water's surface.
static func distance_to_bounds(water: _Water, point_x: float, point_y: float, point_z: float) -> float:
	var low_x: float = water.bounds.low_x
	var low_y: float = water.bounds.low_y
	var low_z: float = water.bounds.low_z
	var high_x: float = water.bounds.high_x
	var high_y: float = water.bounds.high_y
	var high_z: float = water.bounds.high_z
	var above: float = point_y - water.sea_level
	var a_x1: float = point_x - clampf(point_x, low_x, high_x)
	var a_y1: float = above - clampf(above, low_y, high_y)
	var a_z1: float = point_z - clampf(point_z, low_z, high_z)
	return sqrt(a_x1 * a_x1 + a_y1 * a_y1 + a_z1 * a_z1)


# Of the waters in view, the one with the greatest claim gets the planar reflection. An outline's is roughly
# the solid angle that it fills from `eye`, which is in its preset. The sea's falls as the eye rises, since
# it is then further off, and more likely to be hidden. A stream is not level, and has none.
static func mirror_claim(water: _Water, eye_x: float, eye_y: float, eye_z: float) -> float:
	var sea_claim: float = 0.03
	var bounds: _WaterBounds = water.bounds
	var above: float = eye_y - water.sea_level
	if bounds.kind == Layout.BoundaryKind.OPEN or bounds.kind == Layout.BoundaryKind.INLAND:
		return sea_claim / (1.0 + above * above / 100.0)
	if bounds.kind != Layout.BoundaryKind.OUTLINE or above <= 0.0:
		return 0.0
	var size_x: float = bounds.high_x - bounds.low_x
	var size_z: float = bounds.high_z - bounds.low_z
	var outside_x: float = eye_x - clampf(eye_x, bounds.low_x, bounds.high_x)
	var outside_z: float = eye_z - clampf(eye_z, bounds.low_z, bounds.high_z)
	var range: float = sqrt(outside_x * outside_x + outside_z * outside_z)
	var side: float = sqrt(size_x * size_z)
	var downward: float = atan2(range + side, above) - atan2(range, above)
	return downward * 2.0 * atan2(0.5 * side,
			sqrt(outside_x * outside_x + above * above + outside_z * outside_z) + 0.25 * side)
