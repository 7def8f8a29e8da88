@tool
extends RefCounted
# Generated from Undine's core/runtime/undine/portable/boat.hpp. Do not edit.
# A boat's thrust, rudder, keel and planing. docs/characters.md in Undine states the law.

const ArgumentsScript := preload("arguments.gd")
const FiltersScript := preload("filters.gd")
const HullScript := preload("hull.gd")
const _Floater := HullScript._Floater
const _Hull := HullScript._Hull
const _HullCell := HullScript._HullCell
const _WetPart := HullScript._WetPart
const Layout := preload("../layout.gd")
const VecScript := preload("vec.gd")


class _BoatSettings:
	# Through the water, in m/s.
	var top_speed: float = 7.0
	# From rest at full throttle, in m/s².
	var acceleration: float = 2.5
	# At full helm, in lengths of its waterline.
	var turning_radius: float = 1.6
	# How well it resists sliding sideways.
	var keel: float = 1.0
	# How far speed lifts it out of the water. A displacement hull has 0.
	var planing: float = 1.0


# How a hull floats at rest, in its own axes.
class _BoatTrim:
	# Of the hull's volume that is under water.
	var share: float = 0.3
	# From the waterline down to the keel.
	var draught: float
	# Of the waterline.
	var middle: Vector3
	# The one with which it floats level, and rights itself.
	var mass_center: Vector3
	# Of the waterline.
	var length: float = 1.0
	var beam: float = 1.0


# Of the thrust ahead.
const REVERSE_THRUST: float = 0.45
# The share of its weight that a planing hull takes from its speed.
const PLANING_LIFT: float = 0.4
# A boat's mask is its hull, scaled across and along by these, so that it ends inside the hull's thickness.
const MASK_SCALE_ACROSS: float = 0.9
const MASK_SCALE_ALONG: float = 0.965


# After trimBoat, each step takes driveBoat. The hull's own dragAlong should be 0, since the drive has its
# resistance.
class _BoatDrive:
	var settings: _BoatSettings = _BoatSettings.new()
	var trim: _BoatTrim = _BoatTrim.new()
	# Its way along the body's z. Port is toward -x.
	var bow: float = -1.0
	# From -1 astern to 1 ahead.
	var throttle: float
	# From -1 to starboard to 1 to port.
	var helm: float
	# The rudder's extra force, which makes up for the hull's resistance to turning.
	var authority: float = 1.0
	# Ahead, through the water.
	var speed: float
	# From 0 to 1.
	var planed: float
	# In the world.
	var acceleration: Vector3
	# The angular acceleration about the world's axes.
	var twist: Vector3


# Fills the rest of `trim` from its share.
static func trim_boat(trim: _BoatTrim, hull: _Hull) -> void:
	var volume: float = 0.0
	var keel: float = VecScript.ENDLESS
	var top: float = -VecScript.ENDLESS
	for i: int in hull.cell_count:
		var cell: _HullCell = hull.cells[i]
		volume += cell.size.x * cell.size.y * cell.size.z
		keel = minf(keel, cell.center.y - 0.5 * cell.size.y)
		top = maxf(top, cell.center.y + 0.5 * cell.size.y)
	if not (volume > 0.0):
		return
	var level: float = 0.5 * (keel + top)
	for halving: int in 16:
		var tried: _WetPart = HullScript.wet_part_of(hull, level, Vector3(0.0, -1.0, 0.0))
		level += (-0.25 if tried.volume > trim.share * volume else 0.25) * (top - keel) * pow(0.5, float(halving))
	var wet: _WetPart = HullScript.wet_part_of(hull, level, Vector3(0.0, -1.0, 0.0))
	trim.draught = level - keel
	var a1: Vector3 = wet.center
	trim.middle = Vector3(a1.x, level, a1.z)
	# no higher than the centre of buoyancy, so that any shape is stable
	trim.mass_center = wet.center
	# An ellipse is four standard deviations long.
	trim.length = maxf(4.0 * sqrt(wet.spread.z), ArgumentsScript.SHORTEST_LENGTH)
	trim.beam = maxf(4.0 * sqrt(wet.spread.x), ArgumentsScript.SHORTEST_LENGTH)


static func is_sound_drive(drive: _BoatDrive, seconds: float) -> bool:
	var settings: _BoatSettings = drive.settings
	var orders: float = absf(drive.throttle) + absf(drive.helm)
	var shares: float = absf(settings.keel) + absf(settings.planing) + absf(settings.acceleration)
	var has_sizes: bool = ArgumentsScript.is_length(settings.top_speed, float(Layout.Limit.SPEED)) \
			and ArgumentsScript.is_length(settings.turning_radius, float(Layout.Limit.FACTOR))
	return has_sizes and ArgumentsScript.is_within(orders + shares, float(Layout.Limit.FACTOR)) and seconds > 0.0 \
			and ArgumentsScript.is_duration(seconds)


# The propeller's wash keeps the rudder working at a low speed.
static func rudder_flow_of(speed: float, throttle: float, top_speed: float) -> float:
	var wash: float = 0.4 * top_speed * throttle
	return maxf(speed, wash) if throttle > 0.0 else (minf(speed, wash) if throttle < 0.0 else speed)


# Call it after pushHull. With a number out of range, or out of the water, the boat is not driven.
static func drive_boat(drive: _BoatDrive, floater: _Floater, seconds: float) -> void:
	drive.acceleration = Vector3.ZERO
	drive.twist = Vector3.ZERO
	drive.planed = 0.0
	if floater.submerged == 0.0 or not is_sound_drive(drive, seconds):
		return
	var settings: _BoatSettings = drive.settings
	var trim: _BoatTrim = drive.trim
	var ahead: Vector3 = floater.body.axes.z * drive.bow
	var port: Vector3 = floater.body.axes.x * -1.0
	var up: Vector3 = floater.body.axes.y
	var through: Vector3 = floater.body.velocity - floater.plane.current
	var speed: float = through.dot(ahead)
	var throttle: float = clampf(drive.throttle, -1.0, 1.0)
	var most_rate: float = 0.5 / seconds
	var wetness: float = floater.submerged / trim.share
	var grip: float = minf(4.0 * wetness, 1.0)

	# Resistance equals the full thrust at the top speed.
	var resisting: float = settings.acceleration / settings.top_speed * (0.25 + 0.75 * absf(speed) / settings.top_speed)
	var thrust: float = settings.acceleration * throttle * (REVERSE_THRUST if throttle < 0.0 else 1.0)
	var surge: float = thrust - speed * minf(resisting, most_rate)
	var keel_rate: float = minf(settings.keel * (0.5 + 3.0 * absf(speed) / trim.length), most_rate)

	# A hull climbs its bow wave at a Froude number of about 0.5, and planes from about 1 (Savitsky 1964).
	var froude: float = speed / sqrt(VecScript.EARTH_GRAVITY * trim.length)
	var planing: float = clampf(settings.planing, 0.0, 1.0)
	drive.planed = planing * FiltersScript.smoothly(0.45, 1.05, froude)
	var lift: float = PLANING_LIFT * drive.planed * VecScript.EARTH_GRAVITY * minf(wetness / (1.0 - PLANING_LIFT), 1.0)
	var bow_up: float = planing * 0.09 * FiltersScript.smoothly(0.25, 0.65, froude) - 0.05 * drive.planed

	var to_port: Vector3 = ahead.cross(port)
	var turning: float = floater.body.spin.dot(to_port)
	var flow: float = rudder_flow_of(speed, throttle, settings.top_speed)
	var wanted: float = clampf(drive.helm, -1.0, 1.0) * flow / (settings.turning_radius * trim.length)
	if absf(wanted) > 0.05:
		drive.authority = clampf(drive.authority + minf(seconds, 0.1) * (1.0 - turning / wanted), 1.0, 2.0)
	var yawing: float = (drive.authority * wanted - turning) * minf(8.0, most_rate)
	var banked: float = clampf(0.3 * drive.planed * turning * speed / VecScript.EARTH_GRAVITY, -0.2, 0.2)
	var stiffness: float = 0.5 * VecScript.EARTH_GRAVITY / maxf(trim.draught, 0.02 * trim.length)
	var leaning: Vector3 = ahead.cross(up) * bow_up + up.cross(port) * banked

	drive.speed = speed
	drive.acceleration = (ahead * surge - port * (keel_rate * through.dot(port))) * grip + Vector3(0.0, lift, 0.0)
	drive.twist = (to_port * yawing + leaning * stiffness) * grip
