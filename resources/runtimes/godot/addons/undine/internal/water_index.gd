@tool
extends RefCounted
# A spatial index of the waters of one world. core/runtime/undine/water_index.hpp in Undine is the same for C++.

const BoxTreeScript := preload("generated/box_tree.gd")
const Layout := preload("layout.gd")
const NeighboursScript := preload("generated/neighbours.gd")
const VecScript := preload("generated/vec.gd")
const WaveTableScript := preload("generated/wave_table.gd")


# One water, where it was when it last moved.
class Member:
	var sea: UndineSea
	var surface: UndineSurface
	var water: WaveTableScript._Water
	var pose: VecScript._Pose = VecScript._Pose.new()
	# The next three are for bounded water alone, and are in the world.
	var box: AABB
	var center: Vector3
	var radius: float
	# It replaces a sea that is higher than this.
	var replaces_above: float = INF

	func _init(of_sea: UndineSea) -> void:
		sea = of_sea
		surface = sea.surface
		water = surface._cached.water
		follow()

	# Returns whether it has only moved up or down.
	func follow() -> bool:
		var placed: Transform3D = sea.placement()
		var shift: Vector3 = placed.origin - pose.origin
		var is_in_place: bool = shift.x == 0.0 and shift.z == 0.0 and pose.axes.x == placed.basis.x
		pose.origin = placed.origin
		pose.axes.x = placed.basis.x
		pose.axes.z = placed.basis.z
		if surface.is_bounded():
			box = placed * surface.bounding_box()
			center = box.get_center()
			radius = 0.55 * box.size.length() + 2.0 * surface.reach() + 0.5 # with its waves and its mist
			replaces_above = placed.origin.y + NeighboursScript.replaces_sea_above(water)
		return is_in_place

	func is_fall() -> bool:
		return water.bounds.kind == Layout.BoundaryKind.FALL


var open: Array[Member] = []
var bounded: Array[Member] = []

var _members: Dictionary[UndineSea, Member] = {}
var _tree: PackedFloat64Array = PackedFloat64Array()
var _is_tree_stale: bool = true


func _init(seas: Array[UndineSea]) -> void:
	for sea: UndineSea in seas:
		_members[sea] = Member.new(sea)
		(bounded if sea.surface.is_bounded() else open).append(_members[sea])


# Null for a water that is not in the index.
func member_of(sea: UndineSea) -> Member:
	return _members.get(sea)


func note_move(sea: UndineSea) -> void:
	if _members.has(sea) and not _members[sea].follow():
		_is_tree_stale = true


# The water whose volume holds a point, or any height up to `height` above it. Failing that, the highest water below.
func find(place: Vector3, height: float) -> UndineSea:
	var choice: NeighboursScript._WaterChoice = NeighboursScript._WaterChoice.new()
	var candidates: Array[Member] = near(place, Vector3.ZERO)
	candidates.append_array(open)
	for i: int in candidates.size():
		var one: Member = candidates[i]
		if one.surface.weather != null:
			one.surface.settle(one.sea.time)
		var reach: float = one.surface._cached.reach
		NeighboursScript.consider_water(choice, i, one.water, one.pose, place.x, place.y, place.z, height, reach)
	return null if choice.index < 0 else candidates[choice.index].sea


# The bounded waters that may be above or below a box.
func near(middle: Vector3, half_size: Vector3) -> Array[Member]:
	if _is_tree_stale:
		_build_tree()
	var found: Array[Member] = []
	var low: Vector3 = middle - half_size
	var high: Vector3 = middle + half_size
	var leaf: int = BoxTreeScript.next_box_leaf(_tree, bounded.size(), 0, low.x, low.z, high.x, high.z)
	while leaf >= 0:
		found.append(bounded[BoxTreeScript.box_item(_tree, leaf)])
		leaf = BoxTreeScript.next_box_leaf(_tree, bounded.size(), leaf + 1, low.x, low.z, high.x, high.z)
	return found


# Whether a body takes the place of a sea above and below a point.
func is_replaced(sea: UndineSea, place: Vector3) -> bool:
	var own: Member = member_of(sea)
	if own == null:
		return false
	for body: Member in near(place, Vector3.ZERO):
		if NeighboursScript.is_sea_replaced(own.water, own.pose, body.water, body.pose, place.x, place.y, place.z):
			return true
	return false


# Adds the holes and the plunge pools of a water to its packed frame, the nearest to `eye` first. Returns the members
# that made them.
func pack_neighbours(sea: UndineSea, eye: Vector3, origin: Vector3, frame: PackedFloat32Array) -> Array[Member]:
	var own: Member = member_of(sea)
	var packed: Array[Member] = []
	if own == null or own.is_fall():
		return packed
	var others: Array[Member] = _neighbours_of(own)
	others.sort_custom(func(a: Member, b: Member) -> bool: return _gap(a, eye) < _gap(b, eye))
	var rows: int = own.surface.most_rows() if own.surface._has_neighbours else Layout.Frame.MOST_WAVES
	var texels: int = Layout.Frame.TEXELS_PER_WAVE * rows
	for other: Member in others:
		if NeighboursScript.put_neighbour(
				frame, texels, origin.x, origin.z, own.water, own.pose, other.water, other.pose):
			packed.append(other)
	return packed


func _neighbours_of(own: Member) -> Array[Member]:
	var found: Array[Member] = []
	if own.surface.is_bounded():
		found.assign(near(own.center, 0.5 * own.box.size).filter(func(other: Member) -> bool: return other.is_fall()))
		return found
	var level: float = own.pose.origin.y + own.surface.level
	var highest: float = INF if own.surface.flow != null else level
	for other: Member in bounded:
		if other.replaces_above < level or (other.box.position.y < highest and other.is_fall()):
			found.append(other)
	return found


static func _gap(member: Member, eye: Vector3) -> float:
	return eye.distance_squared_to(eye.clamp(member.box.position, member.box.end))


func _build_tree() -> void:
	_is_tree_stale = false
	var boxes: PackedFloat64Array = PackedFloat64Array()
	boxes.resize(Layout.Box.SIZE * bounded.size())
	_tree.resize(2 * boxes.size())
	for i: int in bounded.size():
		BoxTreeScript.put_world_box(boxes, i, bounded[i].water.bounds, bounded[i].pose)
	if not bounded.is_empty():
		BoxTreeScript.build_box_tree(_tree, 0, boxes, 0, bounded.size())
