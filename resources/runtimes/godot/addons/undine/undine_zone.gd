@tool
class_name UndineZone
extends Node3D
## A circle in which the water differs: a calm round a ship, a whirlpool, a travelling squall.
##
## Make it, move it and animate it while the game runs. It is part of the surface, so queries give it and floating
## bodies feel it. It does nothing while hidden, and its scale and its height are ignored. Up to 16 act on a water at
## once, on top of the preset's own zones. With Undine's plugin enabled, the editor shows handles for it.

const Layout := preload("internal/layout.gd")
const Row := Layout.Zone

## Every zone is in this group.
const GROUP: StringName = &"undine_zones"

## It has its full effect up to this distance.
@export_range(0.0, 500.0, 0.01, "or_greater", "exp", "suffix:m") var radius: float = 10.0:
	set(value):
		radius = value
		update_gizmos()
## It fades out over this distance beyond. A feather that would tear the waves is widened.
@export_range(0.0, 500.0, 0.01, "or_greater", "exp", "suffix:m") var feather: float = 10.0:
	set(value):
		feather = value
		update_gizmos()
## Animate this to fade it in and out.
@export_range(0.0, 1.0) var strength: float = 1.0
## Every water in the same world, if empty.
@export var water: UndineSea

@export_group("Waves and weather")
## Multiplies wave heights. Below 1 it is a calm, and above 1 a swell.
@export_range(0.0, 4.0) var waves: float = 1.0
## Scales all the waves, or only those of the layers that are in one group.
@export_enum("All waves", "Group A", "Group B", "Group C") var wave_group: int = 0
## The name of a weather state that it holds, whatever the forecast does outside it.
@export var state: String

@export_group("Look")
## The least foam there.
@export_range(0.0, 1.0) var foam: float = 0.0
## The water's colour there, as far as its alpha says.
@export var color: Color = Color(0.25, 0.6, 0.42, 0.0)
## Multiplies how far one can see into the water.
@export_range(0.04, 32.0, 0.01, "exp") var clarity: float = 1.0

@export_group("Current")
## Along the node's own X and Z.
@export_custom(PROPERTY_HINT_NONE, "suffix:m/s") var current: Vector2 = Vector2.ZERO:
	set(value):
		current = value
		update_gizmos()
## The speed of a whirlpool at the edge of its core. A positive one turns from +X toward +Z.
@export_range(-30.0, 30.0, 0.01, "suffix:m/s") var swirl: float = 0.0:
	set(value):
		swirl = value
		update_gizmos()
## A whirlpool turns as a solid within this radius, and more slowly beyond it.
@export_range(0.01, 50.0, 0.01, "or_greater", "exp", "suffix:m") var core: float = 2.0:
	set(value):
		core = value
		update_gizmos()


func _init() -> void:
	add_to_group(GROUP)


## Whether it is shown, and is meant for that water.
func applies_to(sea: UndineSea) -> bool:
	var is_for_it: bool = water == sea or (water == null and get_world_3d() == sea.get_world_3d())
	return is_for_it and strength > 0.0 and is_visible_in_tree()


## Its row of [member UndineSea.zone_numbers] for one water. A state that the water lacks is left out.
func numbers_for(sea: UndineSea) -> PackedFloat64Array:
	var placed: Transform3D = sea.placement()
	var center: PackedFloat64Array = sea.in_preset(global_position, placed)
	var velocity: Vector3 = (global_basis.orthonormalized() * Vector3(current.x, 0.0, current.y)) * placed.basis
	var linear: Color = color.srgb_to_linear().clamp()
	var fields: Dictionary[int, float] = {
		Row.X: center[0], Row.Z: center[2], Row.RADIUS: radius, Row.FEATHER: feather, Row.STRENGTH: minf(strength, 1.0),
		Row.WAVES: waves, Row.GROUP: wave_group, Row.FOAM: foam, Row.CLARITY: clarity,
		Row.RED: linear.r, Row.GREEN: linear.g, Row.BLUE: linear.b, Row.COLOR_SHARE: linear.a,
		Row.CURRENT_X: velocity.x, Row.CURRENT_Z: velocity.z, Row.SWIRL: swirl, Row.CORE: core,
		Row.STATE: sea.weather_names().find(state),
	}
	var row: PackedFloat64Array = PackedFloat64Array()
	for field: int in Row.SIZE:
		row.append(fields[field])
	return row
