@tool
extends "generated/hull.gd"._Floater
# Gives a floating body and its water to the generated code.

const FallScript := preload("generated/fall.gd")
const FlowScript := preload("generated/flow.gd")
const Hull := preload("hull.gd")
const HullScript := preload("generated/hull.gd")
const Layout := preload("layout.gd")
const Poses := preload("poses.gd")
const VecScript := preload("generated/vec.gd")
const WaterIndex := preload("water_index.gd")

# While the weather blends, the waves change in every frame. The body takes them on this often.
const WEATHER_SECONDS: float = 0.25
# The ground is asked for again after a move of this many metres.
const BED_REACH: float = 0.5
# In m/s². At a fall or a hydraulic jump the water changes within a body's length.
const RAPIDS_ACCELERATION: float = 2.0

# Whether the last answer is good for only a moment.
var is_in_rapids: bool = false
# The waterfalls that may strike it.
var falls: Array[WaterIndex.Member] = []

var _placed: VecScript._Pose = VecScript._Pose.new()
var _revision: int = -1
var _revised_at: float = -INF
var _wave_count: int = 0
var _bed: float
var _bed_place: Vector3 = Vector3.INF


func _init(shape: Hull) -> void:
	hull.cells = shape.cells
	hull.cell_count = shape.cells.size()
	felt.keeps_spectrum = true
	HullScript.measure_hull(self)


# All are in the world.
func move(pose: Transform3D, mass_center: Vector3, velocity: Vector3, spin: Vector3) -> void:
	Poses.put_axes(body.axes, pose.basis)
	origin = pose.origin
	body.position = mass_center
	body.velocity = velocity
	body.spin = spin


# The water that the hull is in, or else the highest below it, or null. It finds the waterfalls too.
func find_water(waters: UndineWaters) -> UndineSea:
	HullScript.find_footprint(self, 0.0)
	var keel: Vector3 = Vector3(footprint.center_x, footprint.center_y - footprint.half_height, footprint.center_z)
	var near: Array[WaterIndex.Member] = waters._indexed().near(keel, Vector3.ONE * side)
	falls.assign(near.filter(func(member: WaterIndex.Member) -> bool: return member.is_fall()))
	return waters.water_at(keel, footprint.half_height)


# Finds the water round the hull as it will be `lead` seconds after `time`. The masks that `carrier` carries do not keep
# it dry.
func feel(sea: UndineSea, time: float, lead: float, carrier: Node) -> void:
	var surface: UndineSurface = sea.surface
	var water: UndineSurface.WaveTableScript._Water = surface._water_at(time)
	var is_due: bool = water.wave_count != _wave_count or absf(time - _revised_at) >= WEATHER_SECONDS
	if is_due and surface.revision != _revision:
		_revision = surface.revision
		_revised_at = time
		_wave_count = water.wave_count
		felt.spectrum_level = INF
	var placement: Transform3D = sea.placement()
	sea._put_placement(_placed)
	HullScript.find_footprint(self, lead)
	var center: Vector3 = Vector3(footprint.center_x, footprint.center_y, footprint.center_z)
	is_dry = sea.is_kept_dry(center, carrier)
	var at: Vector3 = center * placement
	if not at.distance_to(_bed_place) < BED_REACH:
		_bed_place = at
		_bed = surface.ground_height(at.x, at.z)
	HullScript.feel_placed_water(self, water, _placed, placement.origin.y + _bed, time + lead * sea.pace, sea.pace)
	var is_accelerated: bool = plane.acceleration.length() > RAPIDS_ACCELERATION
	is_in_rapids = is_accelerated and FlowScript.find_flow_page(water.flow, at.x, at.z) >= 0
	is_in_rapids = is_in_rapids or felt.zoning.lift < -0.01 # a whirlpool
	is_in_rapids = is_in_rapids or water.bounds.kind == Layout.BoundaryKind.STREAM or not falls.is_empty()


# Sets `force` and `torque` for a step of `seconds` that starts `since` after the time that `feel` was for.
func push(mass: float, since: float, seconds: float) -> void:
	HullScript.push_hull(self, since, seconds)
	HullScript.add_water_mass(self, mass)
	for fall: WaterIndex.Member in falls:
		FallScript.add_fall_force(self, fall.water, fall.pose, mass, seconds)
