@tool
extends RefCounted
# Has the waters of one world drawn. It leaves out those that no camera sees, and chooses which gets the mirror.

const Level := preload("level.gd")
const NeighboursScript := preload("generated/neighbours.gd")
const WaterIndex := preload("water_index.gd")

# The water that has the mirror keeps it until another's claim is this much greater.
const KEEPERS_EDGE: float = 1.3

# Null while there is no water to draw.
var level: Level

var _waters: Array[UndineWater] = []
# The bounded water that has each camera's mirror, by their instance IDs. The seas have those of the other cameras.
var _mirrored: Dictionary[int, int] = {}
# The water that each camera is under, by its instance ID.
var _holders: Dictionary[int, UndineSea] = {}


func add(water: UndineWater) -> void:
	_waters.append(water)
	if level == null:
		level = Level.new(water)
		RenderingServer.frame_pre_draw.connect(_draw)


func remove(water: UndineWater) -> void:
	_waters.erase(water)
	if _waters.is_empty():
		level = null
		RenderingServer.frame_pre_draw.disconnect(_draw)
	else:
		level.water = _waters[0]


func has_mirror(water: UndineSea, camera: Camera3D) -> bool:
	var keeper: int = _mirrored.get(camera.get_instance_id(), 0)
	return keeper == (water.get_instance_id() if water.surface.is_bounded() else 0)


# Null for a camera in the air, and while there is no bounded water.
func holder_of(camera: Camera3D) -> UndineSea:
	return _holders.get(camera.get_instance_id())


# After every script has run, and also while the game is paused, so that no camera is a frame ahead of its water.
func _draw() -> void:
	var cameras: Array[Camera3D] = level.cameras()
	var index: WaterIndex = _waters[0].waters._indexed()
	var seen: Dictionary[UndineSea, bool] = {}
	var mirrored: Dictionary[int, int] = {}
	for member: WaterIndex.Member in index.open:
		seen[member.sea] = true
	for camera: Camera3D in cameras if not index.bounded.is_empty() else []:
		var in_view: Array[WaterIndex.Member] = _in_view(index.bounded, camera)
		for member: WaterIndex.Member in in_view:
			seen[member.sea] = true
		mirrored[camera.get_instance_id()] = _best_claim(index.open + in_view, camera)
		_holders[camera.get_instance_id()] = _waters[0].waters._water_over(camera.global_position)
	_mirrored = mirrored
	var sun: DirectionalLight3D = level.sun()
	for water: UndineWater in _waters:
		if seen.has(water) or water._draws_more_than_water:
			water._draw_views(cameras, sun)
		elif water._is_shown:
			water._hide_views()
	_holders.clear()


func _in_view(members: Array[WaterIndex.Member], camera: Camera3D) -> Array[WaterIndex.Member]:
	if camera.get_viewport().disable_3d: # the editor shows it through a viewport of some other shape
		return members
	var sides: Array[Plane] = camera.get_frustum()
	var found: Array[WaterIndex.Member] = []
	for member: WaterIndex.Member in members:
		var is_outside: bool = false
		for side: Plane in sides:
			if side.distance_to(member.center) > member.radius:
				is_outside = true
				break
		if not is_outside:
			found.append(member)
	return found


# The instance ID of a bounded water, or 0 for the seas.
func _best_claim(members: Array[WaterIndex.Member], camera: Camera3D) -> int:
	var best: int = 0
	var greatest: float = 0.0
	for member: WaterIndex.Member in members:
		var water: UndineWater = member.sea as UndineWater
		if water == null or member.is_fall() or not water._wants_mirror():
			continue
		var id: int = water.get_instance_id() if member.surface.is_bounded() else 0
		var eye: PackedFloat64Array = water.in_preset(camera.global_position)
		var claim: float = NeighboursScript.mirror_claim(member.water, eye[0], eye[1], eye[2])
		claim *= KEEPERS_EDGE if id == _mirrored.get(camera.get_instance_id(), 0) else 1.0
		if claim > greatest:
			best = id
			greatest = claim
	return best
