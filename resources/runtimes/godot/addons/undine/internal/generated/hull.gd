@tool
extends RefCounted
# Generated from Undine's core/runtime/undine/portable/hull.hpp. Do not edit.
# The water's force on a hull. docs/touch.md in Undine states the law.

const FeltWaterScript := preload("felt_water.gd")
const _FeltWater := FeltWaterScript._FeltWater
const FeltWavesScript := preload("felt_waves.gd")
const _Footprint := FeltWavesScript._Footprint
const VecScript := preload("vec.gd")
const _Axes := VecScript._Axes
const _Pose := VecScript._Pose
const WaveTableScript := preload("wave_table.gd")
const _Water := WaveTableScript._Water


# kg/m³
const WATER_DENSITY: float = 1000.0
const STANDARD_GRAVITY: float = VecScript.EARTH_GRAVITY


# A box that is part of a hull, in the body's axes and about its centre of mass.
class _HullCell:
	var center: Vector3
	var size: Vector3


# A view of a hull. It owns nothing.
class _Hull:
	var cells: Array[_HullCell]
	var cell_count: int
	# Its mass over the volume of its cells.
	var density: float = 500.0
	# Scales the water's resistance.
	var drag: float = 1.0
	# Scales it again for motion along the body's z. A boat has about 0.05.
	var drag_along: float = 1.0
	# And along its x. A keel makes it 2 or more.
	var drag_across: float = 1.0


class _Body:
	# Of the centre of mass.
	var position: Vector3
	var axes: _Axes = _Axes.new()
	var velocity: Vector3
	# Radians per second, about the world's axes.
	var spin: Vector3


# The engines' drag that is a Hull's 1.
const USUAL_DRAG: float = 3.0
# A body whose mass sets its draught floats as if it were at least this dense, in kg/m³, or it would skip
# about.
const LEAST_DENSITY: float = 30.0


# The water round a body, in the world.
class _WaterPlane:
	var point: Vector3
	var slope_x: float
	var slope_z: float
	var rising: float
	var current: Vector3
	var acceleration: Vector3


# A floating body. After measureHull, and with its density set, each step takes findFootprint,
# feelPlacedWater, pushHull and addWaterMass. The first two may be left out for a few steps.
class _Floater:
	# Its cells are about `origin`.
	var hull: _Hull = _Hull.new()
	var body: _Body = _Body.new()
	var origin: Vector3
	var gravity: Vector3 = Vector3(0.0, -STANDARD_GRAVITY, 0.0)
	var is_dry: bool
	var volume: float
	# Of a cube of that volume.
	var side: float
	# Of the cells' volume.
	var middle: Vector3
	# Of the box that is spread as they are.
	var half_size: Vector3
	var footprint: _Footprint = _Footprint.new()
	var felt: _FeltWater = _FeltWater.new()
	var plane: _WaterPlane = _WaterPlane.new()
	var force: Vector3
	# About the centre of mass.
	var torque: Vector3
	# The share of the hull's volume.
	var submerged: float


static func density_of_mass(mass: float, volume: float) -> float:
	return maxf(mass / volume, LEAST_DENSITY)


# Call it when the cells have changed.
static func measure_hull(floater: _Floater) -> void:
	var volume: float = 0.0
	var moment_x: float = 0.0
	var moment_y: float = 0.0
	var moment_z: float = 0.0
	var squares_x: float = 0.0
	var squares_y: float = 0.0
	var squares_z: float = 0.0
	for i: int in floater.hull.cell_count:
		var cell: _HullCell = floater.hull.cells[i]
		var vector1: Vector3 = cell.center
		var center_x: float = vector1.x
		var center_y: float = vector1.y
		var center_z: float = vector1.z
		var vector2: Vector3 = cell.size
		var size_x: float = vector2.x
		var size_y: float = vector2.y
		var size_z: float = vector2.z
		var own: float = size_x * size_y * size_z
		volume += own
		moment_x += center_x * own
		moment_y += center_y * own
		moment_z += center_z * own
		var factor1: float = 1.0 / 12.0
		squares_x += (center_x * center_x + size_x * size_x * factor1) * own
		squares_y += (center_y * center_y + size_y * size_y * factor1) * own
		squares_z += (center_z * center_z + size_z * size_z * factor1) * own
	var per_volume: float = 1.0 / volume if volume > 0.0 else 0.0
	var middle_x: float = moment_x * per_volume
	var middle_y: float = moment_y * per_volume
	var middle_z: float = moment_z * per_volume
	var spread_x: float = (squares_x * per_volume - middle_x * middle_x) * 3.0
	var spread_y: float = (squares_y * per_volume - middle_y * middle_y) * 3.0
	var spread_z: float = (squares_z * per_volume - middle_z * middle_z) * 3.0
	floater.volume = volume
	floater.side = pow(volume, 1.0 / 3.0)
	floater.middle = Vector3(middle_x, middle_y, middle_z)
	floater.half_size = Vector3(sqrt(absf(spread_x)), sqrt(absf(spread_y)), sqrt(absf(spread_z)))


# In the world, and where the body will be after `lead` seconds. It lies along whichever of the body's z and
# x is nearer to level.
static func find_footprint(floater: _Floater, lead: float) -> void:
	var axes: _Axes = floater.body.axes
	var x: Vector3 = axes.x * floater.half_size.x
	var y: Vector3 = axes.y * floater.half_size.y
	var z: Vector3 = axes.z * floater.half_size.z
	var is_along_z: bool = absf(axes.z.y) < 0.7 or absf(axes.z.y) < absf(axes.x.y)
	var a1: Vector3 = axes.z
	var a2: Vector3 = axes.x
	var level_x: float = a1.x if is_along_z else a2.x
	var level_z: float = a1.z if is_along_z else a2.z
	var per_length: float = 1.0 / sqrt(level_x * level_x + level_z * level_z)
	var along_x: float = level_x * per_length
	var along_z: float = level_z * per_length
	var across_x: float = along_z
	var across_z: float = -along_x
	var spread_along: Vector3 = Vector3(x.x * along_x + x.z * along_z, y.x * along_x + y.z * along_z,
			z.x * along_x + z.z * along_z)
	var spread_across: Vector3 = Vector3(x.x * across_x + x.z * across_z, y.x * across_x + y.z * across_z,
			z.x * across_x + z.z * across_z)
	var footprint: _Footprint = floater.footprint
	var local1: Vector3 = floater.middle
	var vector1: Vector3 = floater.origin + (axes.x * local1.x + axes.y * local1.y + axes.z * local1.z) \
			+ floater.body.velocity * lead
	footprint.center_x = vector1.x
	footprint.center_y = vector1.y
	footprint.center_z = vector1.z
	footprint.along_x = along_x
	footprint.along_z = along_z
	footprint.half_along = spread_along.length()
	footprint.half_across = spread_across.length()
	footprint.half_height = sqrt(x.y * x.y + y.y * y.y + z.y * z.y)


# `placed` puts the preset upright in the world, and may mirror it. `bed` is the world's height of the
# ground under the footprint, or minus infinity. `pace` is the seconds of the water's clock in one of the
# body's.
static func feel_placed_water(floater: _Floater, water: _Water, placed: _Pose, bed: float, time: float,
		pace: float) -> void:
	var tolerance: float = 0.03
	var a1: Vector3 = placed.axes.x
	var east_x: float = a1.x
	var east_z: float = a1.z
	var a2: Vector3 = placed.axes.z
	var south_x: float = a2.x
	var south_z: float = a2.z
	var center_x: float = floater.footprint.center_x
	var center_y: float = floater.footprint.center_y
	var center_z: float = floater.footprint.center_z
	var vector1: Vector3 = placed.origin
	var origin_x: float = vector1.x
	var origin_y: float = vector1.y
	var origin_z: float = vector1.z
	var arm_x: float = center_x - origin_x
	var arm_y: float = center_y - origin_y
	var arm_z: float = center_z - origin_z
	var local: _Footprint = _Footprint.new().assign(floater.footprint)
	local.center_x = east_x * arm_x + east_z * arm_z
	local.center_y = arm_y
	local.center_z = south_x * arm_x + south_z * arm_z
	var next1: float = south_x * local.along_x + south_z * local.along_z
	local.along_x = east_x * local.along_x + east_z * local.along_z
	local.along_z = next1
	local.draught = 2.0 * local.half_height * minf(floater.hull.density / WATER_DENSITY, 1.0)
	var felt: _FeltWater = floater.felt
	FeltWaterScript.feel_water(felt, water, local, bed - origin_y, time, tolerance)

	var current_x: float = felt.velocity_x + felt.drift_x
	var current_z: float = felt.velocity_z + felt.drift_z
	var factor1: float = pace * pace
	var acceleration_x: float = felt.acceleration_x * factor1
	var acceleration_y: float = felt.acceleration_y * factor1
	var acceleration_z: float = felt.acceleration_z * factor1
	var plane: _WaterPlane = floater.plane
	plane.point = Vector3(center_x, origin_y + felt.height, center_z)
	plane.slope_x = east_x * felt.slope_x + south_x * felt.slope_z
	plane.slope_z = east_z * felt.slope_x + south_z * felt.slope_z
	plane.rising = (felt.velocity_y - (felt.slope_x * felt.velocity_x + felt.slope_z * felt.velocity_z)) * pace
	plane.current = Vector3((east_x * current_x + south_x * current_z) * pace, felt.velocity_y * pace,
			(east_z * current_x + south_z * current_z) * pace)
	plane.acceleration = Vector3(east_x * acceleration_x + south_x * acceleration_z, acceleration_y,
			east_z * acceleration_x + south_z * acceleration_z)


# The part of a hull that is under the water's plane, in the body's axes.
class _WetPart:
	var volume: float
	var center: Vector3
	# The mean squares of the distances from that centre.
	var spread: Vector3

	func assign(other: _WetPart) -> _WetPart:
		volume = other.volume
		center = other.center
		spread = other.spread
		return self


# `depth` is that of the hull's origin, and `deeper` its gradient. Across a cell, the wet share rises
# linearly over a thickness with the variance of the cell's own depths.
static func wet_part_of(hull: _Hull, depth: float, deeper: Vector3) -> _WetPart:
	var wet: float = 0.0
	var moment: Vector3 = Vector3.ZERO
	var squares: Vector3 = Vector3.ZERO
	# neighbours often share it, and the next four follow from it
	var size: Vector3 = Vector3.ZERO
	var volume: float = 0.0
	var thickness: float = 1.0
	var even_moment: Vector3 = Vector3.ZERO
	var steep_moment: Vector3 = Vector3.ZERO
	var cells: Array[_HullCell] = hull.cells
	for i: int in hull.cell_count:
		var cell: _HullCell = cells[i]
		if (cell.size - size).length() > 0.0:
			size = cell.size
			volume = size.x * size.y * size.z
			var drop: Vector3 = deeper * size
			thickness = drop.length()
			var lever: Vector3 = drop * size * (volume / thickness)
			steep_moment = lever * (drop * drop) * (0.5 / (thickness * thickness))
			even_moment = lever * (1.0 / 12.0) - steep_moment * (1.0 / 6.0)
		var center: Vector3 = cell.center
		var under: float = 0.5 + (depth + deeper.dot(center)) / thickness
		if not (under > 0.0):
			continue
		# A cell's wet side is heavier: by u (1 - u) / 2 across the surface, and by 1 / 12 along it.
		if under < 1.0:
			moment += even_moment + steep_moment * (under * (1.0 - under))
		else:
			under = 1.0
		var own: Vector3 = center * (volume * under)
		wet += volume * under
		moment += own
		squares += own * center
	var part: _WetPart = _WetPart.new()
	if wet > 0.0:
		var per_wet: float = 1.0 / wet
		var middle: Vector3 = moment * per_wet
		var spread: Vector3 = squares * per_wet - middle * middle
		part.volume = wet
		part.center = middle
		part.spread = Vector3(maxf(spread.x, 0.0), maxf(spread.y, 0.0), maxf(spread.z, 0.0))
	return part


# Adds the drag on the wet part, whose centre is at `arm` from the centre of mass. `flow` is the water's
# velocity against it. No drag may stop the body in less than two steps of `seconds`.
static func drag_hull(floater: _Floater, wet: _WetPart, arm: Vector3, flow: Vector3, seconds: float) -> void:
	var hull: _Hull = floater.hull
	var axes: _Axes = floater.body.axes
	var spread: Vector3 = wet.spread
	var world1: Vector3 = floater.body.spin
	var spin: Vector3 = Vector3(axes.x.dot(world1), axes.y.dot(world1), axes.z.dot(world1))
	var leverage: Vector3 = Vector3(spread.y + spread.z, spread.x + spread.z, spread.x + spread.y)
	var speed: float = sqrt(flow.dot(flow) + (spin * spin).dot(leverage))

	# Heaving makes waves, and so loses energy much faster than sliding does.
	var side: float = floater.side
	var slow: float = WATER_DENSITY * hull.drag * sqrt(floater.gravity.length() / side)
	var quick: float = WATER_DENSITY * hull.drag * 0.5 * speed / side
	var most: float = 0.5 * hull.density / seconds
	var across: float = minf(hull.drag_across * (0.25 * slow + quick), most) * wet.volume
	var upward: float = minf(0.8 * slow + quick, most) * wet.volume
	var along: float = minf(hull.drag_along * (0.25 * slow + quick), most) * wet.volume
	var yaw: float = atan2(axes.z.x, axes.z.z)
	var ahead_x: float = sin(yaw)
	var ahead_z: float = cos(yaw)
	var extra_ahead: float = (along - across) * (ahead_x * flow.x + ahead_z * flow.z)
	var force: Vector3 = Vector3(flow.x * across + ahead_x * extra_ahead, flow.y * upward,
			flow.z * across + ahead_z * extra_ahead)

	# The same resistances, along the body's own axes, brake its spin.
	var upness: Vector3 = Vector3(axes.x.y, axes.y.y, axes.z.y)
	var forward: Vector3 = Vector3(ahead_x, 0.0, ahead_z)
	var aheadness: Vector3 = Vector3(axes.x.dot(forward), axes.y.dot(forward), axes.z.dot(forward))
	var resistance: Vector3 = Vector3(across, across, across) + upness * upness * (upward - across) \
			+ aheadness * aheadness * (along - across)
	var braking: Vector3 = Vector3(spin.x * (resistance.y * spread.z + resistance.z * spread.y),
			spin.y * (resistance.x * spread.z + resistance.z * spread.x),
			spin.z * (resistance.x * spread.y + resistance.y * spread.x))
	floater.force += force
	floater.torque += arm.cross(force) - (axes.x * braking.x + axes.y * braking.y + axes.z * braking.z)


# Sets the force, without gravity, for a step of `seconds` that starts `since` after the time of
# feelPlacedWater. That may be a little in the future.
static func push_hull(floater: _Floater, since: float, seconds: float) -> void:
	var plane: _WaterPlane = floater.plane
	var body: _Body = floater.body
	var axes: _Axes = body.axes
	var acceleration: Vector3 = plane.acceleration
	var deeper: Vector3 = Vector3(plane.slope_x, -1.0, plane.slope_z)
	var risen: float = since * (plane.rising + 0.5 * since * acceleration.y)
	var depth: float = -VecScript.ENDLESS if floater.is_dry else risen + deeper.dot(floater.origin - plane.point)
	var wet: _WetPart = wet_part_of(floater.hull, depth,
			Vector3(axes.x.dot(deeper), axes.y.dot(deeper), axes.z.dot(deeper)))
	floater.submerged = wet.volume / floater.volume if wet.volume > 0.0 else 0.0
	floater.force = Vector3.ZERO
	floater.torque = Vector3.ZERO
	if wet.volume == 0.0:
		return

	# Archimedes's force, in the frame of the water, which the waves accelerate.
	var lift: Vector3 = acceleration - floater.gravity
	lift.y = maxf(lift.y, -0.2 * floater.gravity.y)
	var displaced: float = WATER_DENSITY * wet.volume
	var local1: Vector3 = wet.center
	var arm: Vector3 = floater.origin - body.position + (axes.x * local1.x + axes.y * local1.y + axes.z * local1.z)
	floater.force = lift * displaced
	floater.torque = arm.cross(floater.force)
	var flow: Vector3 = plane.current + acceleration * since - body.velocity - body.spin.cross(arm)
	drag_hull(floater, wet, arm, flow, seconds)


# Half of the displaced water moves with a body, which keeps a light one from shooting out like a bullet. An
# engine knows only the body's `mass`, so the force is scaled to give the same motion.
static func add_water_mass(floater: _Floater, mass: float) -> void:
	if floater.submerged == 0.0:
		return
	var own: float = floater.hull.density * floater.volume
	var added: float = 0.5 * WATER_DENSITY * floater.volume * floater.submerged
	var scale: float = mass / (own + added)
	var whole: Vector3 = floater.force + floater.gravity * own + floater.plane.acceleration * added
	floater.force = whole * scale - floater.gravity * mass
	floater.torque = floater.torque * scale
