class_name UndineRipples
extends Node3D
## Simulates ripples and foam in a square round itself. Make it a child of the player.
##
## Every physics body that moves through the surface there disturbs it by its collision shapes. Rings reflect from
## static colliders, and drift with the current. It is visual only: queries and floating bodies know nothing of it. It
## sleeps while the water is calm. The rings' speed and damping are the preset's, under Splashes and rain.

const FieldScript := preload("internal/generated/ripple_field.gd")
const FloatTarget := preload("internal/float_target.gd")
const Movers := preload("internal/movers.gd")
const VecScript := preload("internal/generated/vec.gd")
const WallMap := preload("internal/wall_map.gd")

const _SHADER: Shader = preload("shaders/ripples.gdshader")
const _SURVEY_SECONDS: float = 0.25

## The side of the square.
@export_range(2.0, 100.0, 0.1, "or_greater", "suffix:m") var size: float = 20.0
## Along that side. More give finer ripples, and cost more.
@export_range(32, 1024) var cells: int = 256
## Foam fades by a factor of e in this time.
@export_range(0.1, 20.0, 0.1, "suffix:s") var foam_seconds: float = 3.0
## The colliders on these layers are walls.
@export_flags_3d_physics var wall_layers: int = 0xFFFFFFFF

## The water that it is in or above, or null.
var water: UndineWater
## False while it sleeps, and draws nothing.
var is_awake: bool:
	get:
		return _field.is_awake

var _field: FieldScript._RippleField = FieldScript._RippleField.new()
var _placed: VecScript._Pose = VecScript._Pose.new()
var _rows: PackedFloat32Array = PackedFloat32Array()
var _waters: UndineWaters
var _movers: Movers
var _walls: WallMap = WallMap.new()
# The two steps of a frame, and the shape that the water reads.
var _passes: Array[FloatTarget] = []
# Each has a place, and its width in w; and its speed.
var _splashes: Array[Vector4] = []
var _splash_speeds: PackedFloat32Array = PackedFloat32Array()
var _here: UndineSurface.Sample
var _mean_height: float
var _drift: Vector3
var _since_survey: float = INF
var _since_walls: float = INF


func _enter_tree() -> void:
	process_priority = 900 # after what moves, and before the water
	_rows.resize(4 * FieldScript.RIPPLE_ROWS)
	if _movers == null:
		_movers = Movers.new(get_tree())
	_waters = UndineWaters.of(self)
	_waters.splashed.connect(_note_splash)


func _exit_tree() -> void:
	_waters.splashed.disconnect(_note_splash)
	_take_water(null)


func _process(delta: float) -> void:
	_since_survey += delta
	if _since_survey > _SURVEY_SECONDS or (water != null and not is_instance_valid(water)):
		_survey()
	if not is_instance_valid(water) or not water.is_inside_tree() or delta <= 0.0 or not _take_settings():
		_splashes.clear()
		return
	var focus: PackedFloat64Array = water.in_preset(global_position)
	water._put_placement(_placed)
	FieldScript.move_ripple_field(_field, focus[0], focus[2], _drift.x, _drift.z, delta)
	for i: int in _splashes.size():
		var at: Vector4 = _splashes[i]
		FieldScript.put_ripple_splash(_field, _rows, _placed, at.x, at.y, at.z, at.w, _splash_speeds[i])
	_splashes.clear()
	_movers.put(_field, _rows, _placed, water, global_position, _here)
	water._ripple_square = Vector4.ZERO
	if FieldScript.finish_ripple_rows(_field, _rows):
		_draw()


func _physics_process(delta: float) -> void:
	if not is_instance_valid(water) or not water.is_inside_tree() or not FieldScript.is_sound_ripple_field(_field):
		return
	_since_walls += delta if is_awake else 0.0
	if _walls.is_scanning():
		var side: float = FieldScript.RIPPLE_WALL_SPAN * size
		_walls.scan(get_world_3d().direct_space_state, water.placement(), side, wall_layers)
		return
	var wanted: VecScript._Vec2 = FieldScript.wanted_wall_corner(_field)
	var corner: Vector3 = Vector3(wanted.x, _mean_height - water.placement().origin.y, wanted.z)
	var is_stale: bool = FieldScript.are_ripple_walls_stale(_field, corner.distance_to(_walls.corner), _since_walls)
	if absf(global_position.y - _mean_height) < 0.5 * size and is_stale:
		_since_walls = 0.0
		_walls.start(corner)


## Lets a [MeshInstance3D] or a [CollisionShape3D] disturb the water by its own shape: an oar, or a leg on a bone. The
## physics body that carries it then counts by such parts alone. Both must be in the tree.
func watch(part: Node3D) -> void:
	_movers.watch(part)


func _note_splash(place: Vector3, width: float, speed: float) -> void:
	_splash_speeds.resize(_splashes.size())
	_splash_speeds.append(speed)
	_splashes.append(Vector4(place.x, place.y, place.z, width))


func _take_water(found: UndineWater) -> void:
	if is_instance_valid(water):
		water._ripple_square = Vector4.ZERO
	water = found
	_field.is_awake = false
	_field.quiet_for = INF
	_since_walls = INF


# Finds the water, its height and its current. On land it keeps the last water, whose rings may still be in view.
func _survey() -> void:
	_since_survey = 0.0
	var found: UndineWater = _waters.water_at(global_position, 1.0) as UndineWater
	var is_new: bool = not is_instance_valid(water) or (found != null and found != water)
	if is_new:
		_take_water(found)
	if water == null or not water.is_inside_tree():
		return
	_here = water.sample(global_position)
	_mean_height = _here.height if is_new else lerpf(_mean_height, _here.height, 0.1)
	var at: PackedFloat64Array = water.in_preset(global_position)
	_drift = water.surface.current(at[0], at[2], water.time) + water.surface.drift(at[0], at[2], water.time)
	_drift *= water.pace


func _take_settings() -> bool:
	_field.size = size
	_field.cells = cells
	_field.foam_seconds = foam_seconds
	_field.speed = water._look_number(&"simulationSpeed", 1.5)
	_field.damping = maxf(water._look_number(&"simulationDamping", 0.5), 0.05)
	_field.smoothing = water._look_number(&"simulationSmoothing", 0.05)
	if _walls.corner.is_finite():
		_field.wall_corner_x = _walls.corner.x
		_field.wall_corner_z = _walls.corner.z
	if not FieldScript.is_sound_ripple_field(_field) or water._lead().quality == UndineWater.Quality.LOW:
		water._ripple_square = Vector4.ZERO
		return false
	if _passes.is_empty() or _passes[0].size.x != cells:
		_make_passes()
	water._ripple_map = _passes[2].get_texture()
	return true


func _make_passes() -> void:
	if not _passes.is_empty():
		_passes[2].queue_free()
	_passes.clear()
	for stage: int in 3:
		_passes.append(FloatTarget.new(cells, _SHADER))
		_passes[stage].material.set_shader_parameter(&"pass_number", float(stage))
		_passes[stage].material.set_shader_parameter(&"wall_map", _walls.texture)
	_passes[1].add_child(_passes[0])
	_passes[2].add_child(_passes[1])
	add_child(_passes[2], false, Node.INTERNAL_MODE_BACK)
	for stage: int in 3:
		_passes[stage].material.set_shader_parameter(&"last_pass", _passes[0 if stage == 1 else 1].get_texture())
	_field.is_awake = false


func _draw() -> void:
	for target: FloatTarget in _passes:
		target.material.set_shader_parameter(&"rows", _rows)
		target.draw_once()
	water._ripple_square = Vector4(_field.corner_x, _field.corner_z, 1.0 / size, cells / size)
