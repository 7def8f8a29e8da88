@tool
extends RefCounted
# Generated from Undine's core/runtime/undine/portable/fall.hpp. Do not edit.
# Where a waterfall lands, and its force on a body.

const BoundsScript := preload("bounds.gd")
const _WaterBounds := BoundsScript._WaterBounds
const FiltersScript := preload("filters.gd")
const HullScript := preload("hull.gd")
const _Floater := HullScript._Floater
const Layout := preload("../layout.gd")
const VecScript := preload("vec.gd")
const _Pose := VecScript._Pose
const _Vec2 := VecScript._Vec2
const _Vec3 := VecScript._Vec3
const WaveTableScript := preload("wave_table.gd")
const _Water := WaveTableScript._Water


# The sheet at some depth below its lip.
class _SheetSection:
	# How far out from the lip it is.
	var ahead: float
	# Outward in x, and downward in z.
	var velocity_x: float
	var velocity_z: float

	func assign(other: _SheetSection) -> _SheetSection:
		ahead = other.ahead
		velocity_x = other.velocity_x
		velocity_z = other.velocity_z
		return self


# Between two points, the time is found from a constant acceleration. That is exact for a free fall.
static func sheet_section_at(fall: _WaterBounds, drop: float) -> _SheetSection:
	var next: int = 1
	while next < fall.count - 1 and BoundsScript.point_number(fall, next, Layout.FallPoint.DROP) < drop:
		next += 1
	var seconds: float = BoundsScript.point_number(fall, next, Layout.FallPoint.SECONDS) \
			- BoundsScript.point_number(fall, next - 1, Layout.FallPoint.SECONDS) + 1e-09
	var top: float = BoundsScript.point_number(fall, next - 1, Layout.FallPoint.DROP)
	var height: float = BoundsScript.point_number(fall, next, Layout.FallPoint.DROP) - top
	var start: float = BoundsScript.point_number(fall, next - 1, Layout.FallPoint.AHEAD)
	var outward: float = (BoundsScript.point_number(fall, next, Layout.FallPoint.AHEAD) - start) / seconds
	var first: float = maxf(height / seconds - 0.5 * VecScript.EARTH_GRAVITY * seconds, 0.0)
	var last: float = 2.0 * height / seconds - first
	var fallen: float = maxf(minf(drop - top, height), 0.0)
	var downward: float = sqrt(absf(first * first + 2.0 * (last - first) / seconds * fallen))
	var section: _SheetSection = _SheetSection.new()
	section.ahead = start + outward * 2.0 * fallen / (first + downward + 1e-09)
	section.velocity_x = outward
	section.velocity_z = downward
	return section


# Above the fall's own level, which is at its foot.
static func lip_height(fall: _WaterBounds) -> float:
	return 0.5 * (fall.numbers[Layout.Boundary.LIP_Y] + fall.numbers[Layout.Boundary.LIP_END_Y])


# From the nearest point of a line across the sheet to a place.
static func from_sheet_line(fall: _WaterBounds, ahead: float, place_x: float, place_z: float) -> _Vec2:
	var found1: _Vec3 = BoundsScript.sheet_point(fall, 0.0, ahead, 0.0)
	var first_x: float = found1.x
	var first_z: float = found1.z
	var found2: _Vec3 = BoundsScript.sheet_point(fall, 1.0, ahead, 0.0)
	var line_x: float = found2.x - first_x
	var line_z: float = found2.z - first_z
	var arm_x: float = place_x - first_x
	var arm_z: float = place_z - first_z
	var factor1: float = clampf((arm_x * line_x + arm_z * line_z) / (line_x * line_x + line_z * line_z + 1e-30), 0.0,
			1.0)
	var result1: _Vec2 = _Vec2.new()
	result1.x = arm_x - line_x * factor1
	result1.z = arm_z - line_z * factor1
	return result1


# Adds a waterfall's force to a body, for a step of `seconds`. Call it after addWaterMass. The sheet gives
# the body the momentum of the water that strikes it, and the plunge pool drives a floating body outward.
static func add_fall_force(floater: _Floater, fall: _Water, placed: _Pose, mass: float, seconds: float) -> void:
	var bounds: _WaterBounds = fall.bounds
	var local1: Vector3 = floater.middle
	var world1: Vector3 = floater.origin + (floater.body.axes.x * local1.x + floater.body.axes.y * local1.y
			+ floater.body.axes.z * local1.z) - placed.origin
	var center_x: float = placed.axes.x.dot(world1)
	var center_y: float = placed.axes.y.dot(world1)
	var center_z: float = placed.axes.z.dot(world1)
	var radius: float = 0.6 * floater.side
	var drop: float = fall.sea_level + lip_height(bounds) - center_y
	if drop < 0.0 or drop > BoundsScript.point_number(bounds, bounds.count - 1, Layout.FallPoint.DROP) + radius:
		return
	var sheet: _SheetSection = sheet_section_at(bounds, drop)
	var found1: _Vec2 = from_sheet_line(bounds, sheet.ahead, center_x, center_z)
	var away_x: float = found1.x
	var away_z: float = found1.z
	var distance: float = sqrt(away_x * away_x + away_z * away_z)
	var heading_x: float = bounds.numbers[Layout.Boundary.HEADING_X]
	var heading_z: float = bounds.numbers[Layout.Boundary.HEADING_Z]
	var found2: _Vec3 = BoundsScript.sheet_point(bounds, 0.5, 0.0, 0.0)
	if (center_x - found2.x) * heading_x + (center_z - found2.z) * heading_z < 0.0:
		# it is still upstream of the lip
		return
	var world2: Vector3 = floater.body.velocity
	var velocity_x: float = placed.axes.x.dot(world2)
	var velocity_y: float = placed.axes.y.dot(world2)
	var velocity_z: float = placed.axes.z.dot(world2)
	var most_rate: float = 0.5 / seconds

	# Rates are the share of a difference in velocity that the body loses in a second.
	var struck_width: float = minf(2.0 * radius, bounds.width) \
			* FiltersScript.smoothly(2.0 * radius, 0.5 * radius, distance)
	var own_mass: float = floater.hull.density * floater.volume
	var striking: float = HullScript.WATER_DENSITY * bounds.numbers[Layout.Boundary.DISCHARGE] * struck_width / own_mass
	var falling_x: float = heading_x * sheet.velocity_x
	var falling_y: float = -sheet.velocity_z
	var falling_z: float = heading_z * sheet.velocity_x
	var factor1: float = minf(striking, most_rate)
	var acceleration_x: float = (falling_x - velocity_x) * factor1
	var acceleration_y: float = (falling_y - velocity_y) * factor1
	var acceleration_z: float = (falling_z - velocity_z) * factor1

	var reach: float = BoundsScript.plunge_radius(bounds,
			sqrt(sheet.velocity_x * sheet.velocity_x + sheet.velocity_z * sheet.velocity_z))
	var churning: float = minf(4.0 * floater.submerged, 1.0) \
			* FiltersScript.smoothly(3.0 * reach + radius, reach, distance)
	# so that a body right under the sheet leaves the cliff
	var factor2: float = 0.5 * reach
	var leaning_x: float = away_x + heading_x * factor2
	var leaning_z: float = away_z + heading_z * factor2
	var factor3: float = 1.0 / (sqrt(leaning_x * leaning_x + leaning_z * leaning_z) + 1e-09)
	var outward_x: float = leaning_x * factor3
	var outward_z: float = leaning_z * factor3
	var lag: float = maxf(0.3 * sqrt(VecScript.EARTH_GRAVITY * reach)
			- (velocity_x * outward_x + velocity_z * outward_z), 0.0)
	var factor4: float = lag * minf(2.0 * churning, most_rate)
	acceleration_x += outward_x * factor4
	acceleration_z += outward_z * factor4
	floater.force += placed.axes.x * (acceleration_x * mass) + placed.axes.y * (acceleration_y * mass) \
			+ placed.axes.z * (acceleration_z * mass)
