@tool
extends RefCounted
# Generated from Undine's core/runtime/undine/portable/swimming.hpp. Do not edit.
# A character in the water: wading, swimming and diving. docs/characters.md in Undine states the law.

const ArgumentsScript := preload("arguments.gd")
const FeltWaterScript := preload("felt_water.gd")
const _FeltWater := FeltWaterScript._FeltWater
const FiltersScript := preload("filters.gd")
const HullScript := preload("hull.gd")
const _Floater := HullScript._Floater
const _WaterPlane := HullScript._WaterPlane
const Layout := preload("../layout.gd")
const VecScript := preload("vec.gd")
const _Pose := VecScript._Pose
const WaveTableScript := preload("wave_table.gd")
const _Water := WaveTableScript._Water


class _SwimSettings:
	# From the feet to the top of the head.
	var height: float = 1.8
	# The share of that height that is under water while it floats.
	var draught: float = 0.78
	# Its swimming speed, as a share of its speed on land.
	var pace: float = 0.45
	# Down or up, in m/s.
	var dive_speed: float = 1.6
	# How fast it comes up by itself. At 0 it stays at its depth.
	var float_speed: float = 0.7
	# How far it goes with currents and waves.
	var carried: float = 1.0
	# The highest ledge above the water that it can climb.
	var climb_height: float = 0.85


# What a character's controller knows in one step.
class _SwimInput:
	var feet: Vector3
	# What it would have on land, with gravity.
	var velocity: Vector3
	# From -1 to dive to 1 to come up, or to climb a wall.
	var vertical: float
	var is_on_floor: bool
	var is_at_wall: bool


class _SwimState:
	var velocity: Vector3
	# Of the feet. Negative above the surface.
	var depth: float = -VecScript.ENDLESS
	# The speed at which it met the water in this step, or 0.
	var impact: float
	var is_in_water: bool
	var is_swimming: bool
	var is_head_under: bool
	var is_climbing: bool


# The mouth's height, as a share of the whole.
const MOUTH_SHARE: float = 0.93
# In m/s. A gentler entry makes no splash.
const LEAST_SPLASH_SPEED: float = 1.5
# The width of a swimmer's splash, as a share of its height.
const SPLASH_WIDTH_SHARE: float = 0.35


# Each step takes feelSwimmersWater, which may be left out for a few steps, and then swim.
class _Swimming:
	var settings: _SwimSettings = _SwimSettings.new()
	var input: _SwimInput = _SwimInput.new()
	var state: _SwimState = _SwimState.new()
	# It has no hull, and holds the water round the swimmer.
	var floater: _Floater = _Floater.new()
	# The velocity that a broken wave adds.
	var bore_x: float
	var bore_z: float


static func is_sound_swim_step(settings: _SwimSettings, input: _SwimInput, seconds: float) -> bool:
	var speeds: float = absf(settings.dive_speed) + absf(settings.float_speed) + input.velocity.length()
	var shares: float = absf(settings.pace) + absf(settings.carried) + absf(input.vertical)
	var has_size: bool = ArgumentsScript.is_length(settings.height, float(Layout.Limit.HULL)) \
			and ArgumentsScript.is_length(settings.draught, 1.0)
	var is_placed: bool = ArgumentsScript.is_within(input.feet.length(), float(Layout.Limit.DISTANCE)) \
			and ArgumentsScript.is_within(settings.climb_height, float(Layout.Limit.HULL))
	var is_moving: bool = ArgumentsScript.is_within(speeds, float(Layout.Limit.SPEED)) \
			and ArgumentsScript.is_within(shares, float(Layout.Limit.FACTOR))
	return has_size and is_placed and is_moving and seconds > 0.0 and ArgumentsScript.is_duration(seconds)


# Finds the water as it will be `lead` seconds after `time`. The other arguments are those of
# feelPlacedWater.
static func feel_swimmers_water(swimming: _Swimming, water: _Water, placed: _Pose, bed: float, time: float,
		pace: float, lead: float) -> void:
	var height: float = swimming.settings.height
	var floater: _Floater = swimming.floater
	# A swimmer holds its head out of waves that a log of its draught would not follow. So the footprint stands above
	# the head, and the waves fade only for a diver.
	floater.hull.density = 0.0
	var a1: Vector3 = swimming.state.velocity
	var vector1: Vector3 = swimming.input.feet + Vector3(a1.x * lead, 1.7 * height, a1.z * lead)
	floater.footprint.center_x = vector1.x
	floater.footprint.center_y = vector1.y
	floater.footprint.center_z = vector1.z
	floater.footprint.half_along = 0.2 * height
	floater.footprint.half_across = 0.2 * height
	floater.footprint.half_height = 0.5 * height
	HullScript.feel_placed_water(floater, water, placed, bed, time + lead * pace, pace)

	# Under a bore the water runs at its height times sqrt(g / depth), as in any long wave.
	var felt: _FeltWater = floater.felt
	var crest: float = maxf(felt.height - water.sea_level - felt.spectrum.setup, 0.0)
	var water_depth: float = maxf(floater.plane.point.y - bed, 0.1)
	var broken: float = FiltersScript.smoothly(0.8, 0.97, felt.spectrum.nearness)
	var speed: float = broken * minf(crest, water_depth) * sqrt(VecScript.EARTH_GRAVITY / minf(water_depth, 1000.0))
	var factor1: float = speed * pace / (sqrt(felt.drift_x * felt.drift_x + felt.drift_z * felt.drift_z) + 1e-09)
	var way_x: float = felt.drift_x * factor1
	var way_z: float = felt.drift_z * factor1
	var a2: Vector3 = placed.axes.x
	var a3: Vector3 = placed.axes.z
	swimming.bore_x = a2.x * way_x + a3.x * way_z
	swimming.bore_z = a2.z * way_x + a3.z * way_z


# The thresholds differ going in and coming out, so that a ripple does not make a state flicker.
static func find_swim_state(state: _SwimState, settings: _SwimSettings, input: _SwimInput) -> void:
	var under: float = state.depth / settings.height
	var least_to_swim: float = settings.draught - 0.03 if input.is_on_floor else 0.4 * settings.draught
	var a1: Vector3 = input.velocity
	var is_pushing: bool = input.vertical > 0.0 and input.is_at_wall and sqrt(a1.x * a1.x + a1.z * a1.z) > 0.01
	var can_reach: bool = state.depth > -settings.climb_height if state.is_climbing else under > 0.4 and under < 1.1
	state.is_in_water = under > (0.0 if state.is_in_water else 0.03)
	state.is_swimming = under > (least_to_swim if state.is_swimming else settings.draught)
	state.is_head_under = under > (MOUTH_SHARE - 0.03 if state.is_head_under else MOUTH_SHARE)
	state.is_climbing = is_pushing and can_reach


# `rising` is that of the surface over the swimmer, and `lifting` that of the water round it.
static func wanted_rise_of(swimming: _Swimming, rising: float, lifting: float) -> float:
	var settling_rate: float = 4.0
	var settings: _SwimSettings = swimming.settings
	var vertical: float = clampf(swimming.input.vertical, -1.0, 1.0)
	var too_deep: float = swimming.state.depth - settings.draught * settings.height
	var afloat: float = FiltersScript.smoothly(0.5 * settings.height, 0.2 * settings.height, too_deep)
	var carried: float = lifting + (rising - lifting) * afloat
	if vertical < 0.0:
		return carried + vertical * settings.dive_speed
	var fastest: float = maxf(settings.float_speed, maxf(vertical, afloat) * settings.dive_speed)
	return carried + minf(settling_rate * too_deep, fastest)


# `flow` is the water's velocity.
static func swim_afloat(swimming: _Swimming, flow: Vector3, rising: float, seconds: float) -> void:
	var stroke_rate: float = 4.0
	var settings: _SwimSettings = swimming.settings
	# The water's own acceleration comes first, or the swimmer would lag behind every wave.
	var pushed: Vector3 = swimming.floater.plane.acceleration * Vector3(settings.carried, 1.0, settings.carried)
	var velocity: Vector3 = swimming.state.velocity + pushed * seconds
	var a1: Vector3 = swimming.input.velocity
	var wanted_x: float = a1.x * settings.pace + flow.x * settings.carried
	var wanted_z: float = a1.z * settings.pace + flow.z * settings.carried
	var factor1: float = 1.0 - exp(-stroke_rate * seconds)
	var level_x: float = velocity.x + (wanted_x - velocity.x) * factor1
	var level_z: float = velocity.z + (wanted_z - velocity.z) * factor1

	# A fall is braked gently, so that it plunges.
	var lag: float = wanted_rise_of(swimming, rising, flow.y) - velocity.y
	var rate: float = 12.0 - 8.0 * FiltersScript.smoothly(1.0, 3.0, absf(lag))
	swimming.state.velocity = Vector3(level_x, velocity.y + lag * (1.0 - exp(-rate * seconds)), level_z)


static func wade(swimming: _Swimming, flow: Vector3, seconds: float) -> void:
	var settings: _SwimSettings = swimming.settings
	var input: _SwimInput = swimming.input
	var wet: float = clampf(swimming.state.depth / (settings.draught * settings.height), 0.0, 1.0)
	var pushed: float = settings.carried * wet * wet * (0.6 if input.is_on_floor else 1.0)
	var a1: Vector3 = input.velocity
	var factor1: float = 1.0 + (settings.pace - 1.0) * wet
	var level_x: float = a1.x * factor1 + flow.x * pushed
	var level_z: float = a1.z * factor1 + flow.z * pushed
	swimming.state.velocity = Vector3(level_x, input.velocity.y * exp(-2.0 * wet * seconds), level_z)


# Sets the state for a step of `seconds` that starts `since` after the time of feelSwimmersWater. Out of the
# water its velocity is the input's.
static func swim(swimming: _Swimming, since: float, seconds: float) -> void:
	var plane: _WaterPlane = swimming.floater.plane
	var input: _SwimInput = swimming.input
	var state: _SwimState = swimming.state
	var risen: float = since * (plane.rising + 0.5 * since * plane.acceleration.y)
	var a1: Vector3 = input.feet - plane.point
	var surface: float = plane.point.y + risen + (plane.slope_x * a1.x + plane.slope_z * a1.z)
	var a2: Vector3 = state.velocity
	var rising: float = plane.rising + since * plane.acceleration.y + (plane.slope_x * a2.x + plane.slope_z * a2.z)
	var was_in_water: bool = state.is_in_water
	if not state.is_swimming:
		state.velocity.y = input.velocity.y
	state.depth = -VecScript.ENDLESS if swimming.floater.is_dry else surface - input.feet.y
	find_swim_state(state, swimming.settings, input)
	state.impact = maxf(rising - input.velocity.y, 0.0) if state.is_in_water and not was_in_water else 0.0

	var near_surface: float = FiltersScript.smoothly(2.0 * swimming.settings.height, swimming.settings.height,
			state.depth)
	var flow: Vector3 = plane.current + plane.acceleration * since \
			+ Vector3(swimming.bore_x * near_surface, 0.0, swimming.bore_z * near_surface)
	if state.is_climbing:
		var a3: Vector3 = input.velocity
		state.velocity = Vector3(a3.x * swimming.settings.pace, 1.4 * swimming.settings.height,
				a3.z * swimming.settings.pace)
	else:
		if state.is_swimming:
			swim_afloat(swimming, flow, rising, seconds)
		else:
			if state.is_in_water:
				wade(swimming, flow, seconds)
			else:
				state.velocity = input.velocity
