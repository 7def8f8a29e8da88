@tool
class_name UndineSwimmer
extends Node
## Lets its parent [CharacterBody3D] wade, swim and dive. It finds the water by itself.
##
## Add this line to your controller, after its gravity and input and before [method CharacterBody3D.move_and_slide]:
## [codeblock]
## velocity = $UndineSwimmer.adjust(velocity, delta)
## [/codeblock]
## After the move, the body gets its own level velocity back, so a controller that accelerates never mistakes a current
## for its own speed. [method CharacterBody3D.get_real_velocity] has the true one.

## The feet have touched the water, at this many metres a second.
signal entered_water(impact_speed: float)
## They have left it again.
signal exited_water
## The water has become too deep to stand in.
signal started_swimming
## The character stands again, or has left the water.
signal stopped_swimming
## The mouth has gone under.
signal head_submerged
## It has come up again.
signal head_surfaced

const SwimmingScript := preload("internal/generated/swimming.gd")
const VecScript := preload("internal/generated/vec.gd")

# Finding the water is most of the cost, so it is found once for several steps.
const _ASKING_SECONDS: float = 0.08
# How fast a controller that keeps its speed in the air loses it while swimming, in a second.
const _COASTING_DRAG: float = 1.2

## From the feet to the top of the head. At 0 it is that of the body's collision shapes.
@export_range(0.0, 5.0, 0.01, "or_greater", "suffix:m") var height: float = 0.0
## The share of that height that is under water while it floats.
@export_range(0.2, 0.9) var draught: float = 0.78
## Its swimming speed, as a share of its speed on land. Wading slows it toward this.
@export_range(0.0, 2.0) var pace: float = 0.45
## Down or up.
@export_range(0.0, 10.0, 0.01, "or_greater", "suffix:m/s") var dive_speed: float = 1.6
## How fast it comes up by itself. At 0 it stays at its depth.
@export_range(0.0, 10.0, 0.01, "suffix:m/s") var float_speed: float = 0.7
## How far it goes with currents and waves.
@export_range(0.0, 1.0) var carried: float = 1.0
## The highest ledge above the water that it can climb, by pushing against it while it rises.
@export_range(0.0, 3.0, 0.01, "or_greater", "suffix:m") var climb_height: float = 0.85
## Whether falling in makes a splash.
@export var splashes: bool = true

@export_group("Input")
## Held to dive. Leave it empty to use [member vertical] alone.
@export var dive_action: StringName = &"ui_page_down"
## Held to come up faster, and to climb out.
@export var rise_action: StringName = &"ui_accept"

## From -1 to dive to 1 to come up, for a script to set. The two actions add to it.
var vertical: float = 0.0
## The water that it is in or above, or null.
var water: UndineSea
## Whether the feet are wet.
var is_in_water: bool:
	get:
		return _swimming.state.is_in_water
## True in water that is too deep to stand in.
var is_swimming: bool:
	get:
		return _swimming.state.is_swimming
## Whether the mouth is under water.
var is_head_under: bool:
	get:
		return _swimming.state.is_head_under
## Whether it is pulling itself up a wall.
var is_climbing: bool:
	get:
		return _swimming.state.is_climbing
## How far the feet are below the surface. Negative above it.
var depth: float:
	get:
		return _swimming.state.depth

var _swimming: SwimmingScript._Swimming = SwimmingScript._Swimming.new()
var _placed: VecScript._Pose = VecScript._Pose.new()
var _waters: UndineWaters
var _entered: UndineSea
# Round the collision shapes, from the body's origin.
var _box: AABB
var _revision: int = -1
var _steps_left: int = 0
var _asked_at: float = INF
var _asked_from: Vector3
var _lead: float
# The controller's own level velocity, while that is to be given back.
var _own_velocity: Vector3 = Vector3.INF


func _enter_tree() -> void:
	process_physics_priority = 100 # after the controller
	_waters = null
	_swimming.floater.felt.keeps_spectrum = true


func _get_configuration_warnings() -> PackedStringArray:
	if not get_parent() is CharacterBody3D:
		return ["UndineSwimmer moves its parent, which must be a CharacterBody3D."]
	return []


func _physics_process(_delta: float) -> void:
	var body: CharacterBody3D = get_parent() as CharacterBody3D
	if body != null and _own_velocity.is_finite():
		body.velocity = Vector3(_own_velocity.x, body.velocity.y, _own_velocity.z)
	_own_velocity = Vector3.INF


## Takes the velocity that the character would have on land, and returns the one that it has in the water. On land that
## is the same.
func adjust(velocity: Vector3, delta: float) -> Vector3:
	var body: CharacterBody3D = get_parent() as CharacterBody3D
	if body == null or not body.is_inside_tree():
		return velocity
	_take_settings(body)
	var input: SwimmingScript._SwimInput = _swimming.input
	input.feet = body.global_position + Vector3(_box.get_center().x, _box.position.y, _box.get_center().z)
	input.velocity = velocity
	input.vertical = vertical + _strength_of(rise_action) - _strength_of(dive_action)
	input.is_on_floor = body.is_on_floor()
	input.is_at_wall = body.is_on_wall() and (is_climbing or input.vertical > 0.0 and _has_ledge(body))
	if not SwimmingScript.is_sound_swim_step(_swimming.settings, input, delta):
		return velocity
	var before: Array[bool] = [is_in_water, is_swimming, is_head_under]
	SwimmingScript.swim(_swimming, _follow_water(body, delta), delta)
	if is_in_water or is_climbing:
		_own_velocity = velocity * (exp(-_COASTING_DRAG * delta) if is_swimming else 1.0)
	var adjusted: Vector3 = _swimming.state.velocity
	_tell(body, before)
	return adjusted


## Measures the collision shapes again, as after the character has crouched.
func measure() -> void:
	var body: CharacterBody3D = get_parent() as CharacterBody3D
	_box = AABB()
	for holder: int in body.get_shape_owners() if body != null else PackedInt32Array():
		var placed: Transform3D = Transform3D(body.global_basis) * body.shape_owner_get_transform(holder)
		for i: int in 0 if body.is_shape_owner_disabled(holder) else body.shape_owner_get_shape_count(holder):
			var box: AABB = placed * body.shape_owner_get_shape(holder, i).get_debug_mesh().get_aabb()
			_box = _box.merge(box) if _box.has_surface() else box


# Whether the wall that it touches ends within its reach.
func _has_ledge(body: CharacterBody3D) -> bool:
	if not is_in_water:
		return false
	var raised: Transform3D = body.global_transform.translated(Vector3.UP * (depth + climb_height))
	return not body.test_move(raised, -0.1 * _swimming.settings.height * body.get_wall_normal())


static func _strength_of(action: StringName) -> float:
	return Input.get_action_strength(action) if InputMap.has_action(action) else 0.0


func _take_settings(body: CharacterBody3D) -> void:
	if _waters == null:
		_waters = UndineWaters.of(body)
		measure()
	var settings: SwimmingScript._SwimSettings = _swimming.settings
	settings.height = height if height > 0.0 else _box.size.y
	settings.draught = draught
	settings.pace = pace
	settings.dive_speed = dive_speed
	settings.float_speed = float_speed
	settings.carried = carried
	settings.climb_height = climb_height


# Returns the seconds since the time that the water was found for.
func _follow_water(body: CharacterBody3D, delta: float) -> float:
	_steps_left -= 1
	var has_water: bool = is_instance_valid(water) and water.is_inside_tree()
	var has_jumped: bool = has_water and absf(water.physics_time() - _asked_at) > 0.5
	var is_lost: bool = not has_water and not _swimming.floater.is_dry
	if _steps_left <= 0 or has_jumped or is_lost or _swimming.input.feet.distance_squared_to(_asked_from) > 0.25:
		_ask(body, delta)
	elif not has_water:
		return 0.0
	if water == null or water.pace == 0.0:
		return 0.0
	return (water.physics_time() - _asked_at) / water.pace - _lead


func _ask(body: CharacterBody3D, delta: float) -> void:
	var feet: Vector3 = _swimming.input.feet
	var before: UndineSea = water if is_instance_valid(water) else null
	water = _waters.water_at(feet, _swimming.settings.height)
	_asked_from = feet
	_steps_left = maxi(roundi(_ASKING_SECONDS / delta), 1)
	_lead = 0.5 * (_steps_left - 1) * delta
	_swimming.floater.is_dry = true
	if water == null:
		return
	_asked_at = water.physics_time()
	var is_high: bool = feet.y > water.water_level() + 2.0 * water.surface.reach() + 1.0
	if is_high and not water.surface.is_bounded() and not water.is_near_inland(feet):
		return
	_swimming.floater.is_dry = water.is_kept_dry(feet + Vector3.UP * (0.1 * _swimming.settings.height), body)
	var waves: UndineSurface.WaveTableScript._Water = water.surface._water_at(_asked_at)
	if water != before or water.surface.revision != _revision:
		_revision = water.surface.revision
		_swimming.floater.felt.spectrum_level = INF
	water._put_placement(_placed)
	SwimmingScript.feel_swimmers_water(_swimming, waves, _placed, water.ground_at(feet), _asked_at, water.pace, _lead)


# `before`: whether it was in the water, was swimming, and had its head under.
func _tell(body: CharacterBody3D, before: Array[bool]) -> void:
	var impact: float = _swimming.state.impact
	if splashes and impact > SwimmingScript.LEAST_SPLASH_SPEED:
		_waters.splash(_swimming.input.feet, SwimmingScript.SPLASH_WIDTH_SHARE * _swimming.settings.height, impact)
	if is_in_water and not before[0]:
		entered_water.emit(impact)
	if is_swimming and not before[1]:
		started_swimming.emit()
	if is_head_under != before[2]:
		(head_submerged if is_head_under else head_surfaced).emit()
	if before[1] and not is_swimming:
		stopped_swimming.emit()
	if before[0] and not is_in_water:
		exited_water.emit()
	var left: UndineSea = _entered if is_instance_valid(_entered) else null
	_entered = water if is_in_water else null
	UndineWaters._tell_of_crossing(body, left, _entered)
