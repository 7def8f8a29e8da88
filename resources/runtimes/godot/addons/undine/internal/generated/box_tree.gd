@tool
extends RefCounted
# Generated from Undine's core/runtime/undine/portable/box_tree.hpp. Do not edit.
# A spatial index: a bounding volume hierarchy over boxes in x and z. The caller owns the arrays, whose rows are those
# of layout::box.

const BoundsScript := preload("bounds.gd")
const _WaterBounds := BoundsScript._WaterBounds
const Layout := preload("../layout.gd")
const VecScript := preload("vec.gd")
const _Pose := VecScript._Pose


const BOX_SIZE: int = Layout.Box.SIZE


# Writes the box that holds a water with bounds in the world. Its row's number is its item.
static func put_world_box(boxes: PackedFloat64Array, item: int, bounds: _WaterBounds, placed: _Pose) -> void:
	var vector1: Vector3 = placed.origin + (placed.axes.x * ((bounds.low_x + bounds.high_x) * 0.5)
			+ placed.axes.y * ((bounds.low_y + bounds.high_y) * 0.5)
			+ placed.axes.z * ((bounds.low_z + bounds.high_z) * 0.5))
	var middle_x: float = vector1.x
	var middle_y: float = vector1.y
	var middle_z: float = vector1.z
	var half_x: float = (bounds.high_x - bounds.low_x) * 0.5
	var half_z: float = (bounds.high_z - bounds.low_z) * 0.5
	var rounding: float = 0.001 + 1e-06 * sqrt(middle_x * middle_x + middle_y * middle_y + middle_z * middle_z)
	var reach_x: float = absf(placed.axes.x.x) * half_x + absf(placed.axes.z.x) * half_z + rounding
	var reach_z: float = absf(placed.axes.x.z) * half_x + absf(placed.axes.z.z) * half_z + rounding
	var at: int = item * BOX_SIZE
	boxes[at + Layout.Box.LOW_X] = middle_x - reach_x
	boxes[at + Layout.Box.LOW_Z] = middle_z - reach_z
	boxes[at + Layout.Box.HIGH_X] = middle_x + reach_x
	boxes[at + Layout.Box.HIGH_Z] = middle_z + reach_z
	boxes[at + Layout.Box.ITEM] = float(item)


# Moves the boxes whose middles are below `split` to the front of a range. Returns where the others start.
static func partition_boxes(boxes: PackedFloat64Array, first: int, end: int, axis: int, split: float) -> int:
	var middle: int = first
	for box: int in range(first, end):
		var at: int = box * BOX_SIZE + axis
		if boxes[at + Layout.Box.LOW_X] + boxes[at + Layout.Box.HIGH_X] >= 2.0 * split:
			continue
		for field: int in BOX_SIZE:
			var held: float = boxes[middle * BOX_SIZE + field]
			boxes[middle * BOX_SIZE + field] = boxes[box * BOX_SIZE + field]
			boxes[box * BOX_SIZE + field] = held
		middle += 1
	return middle


# Writes the 2n - 1 nodes of n boxes from `node` on, each parent before its children. It reorders the boxes.
static func build_box_tree(tree: PackedFloat64Array, node: int, boxes: PackedFloat64Array, first: int,
		end: int) -> void:
	var low_x: float = VecScript.ENDLESS
	var low_z: float = VecScript.ENDLESS
	var high_x: float = -VecScript.ENDLESS
	var high_z: float = -VecScript.ENDLESS
	var mean_x: float = 0.0
	var mean_z: float = 0.0
	for box: int in range(first, end):
		var row: int = box * BOX_SIZE
		var own_low_x: float = boxes[row + Layout.Box.LOW_X]
		var own_low_z: float = boxes[row + Layout.Box.LOW_Z]
		var own_high_x: float = boxes[row + Layout.Box.HIGH_X]
		var own_high_z: float = boxes[row + Layout.Box.HIGH_Z]
		low_x = minf(low_x, own_low_x)
		low_z = minf(low_z, own_low_z)
		high_x = maxf(high_x, own_high_x)
		high_z = maxf(high_z, own_high_z)
		var factor1: float = 0.5 / (end - first)
		mean_x += (own_low_x + own_high_x) * factor1
		mean_z += (own_low_z + own_high_z) * factor1
	var at: int = node * BOX_SIZE
	tree[at + Layout.Box.LOW_X] = low_x
	tree[at + Layout.Box.LOW_Z] = low_z
	tree[at + Layout.Box.HIGH_X] = high_x
	tree[at + Layout.Box.HIGH_Z] = high_z
	tree[at + Layout.Box.ITEM] = boxes[first * BOX_SIZE + Layout.Box.ITEM] if end - first == 1 else -1.0
	tree[at + Layout.Box.NEXT] = float(node + 2 * (end - first) - 1)
	if end - first < 2:
		return
	var is_wide: bool = high_x - low_x > high_z - low_z
	var middle: int = partition_boxes(boxes, first, end, 0 if is_wide else 1, mean_x if is_wide else mean_z)
	if middle == first or middle == end:
		middle = int((first + end) / float(2))
	build_box_tree(tree, node + 1, boxes, first, middle)
	build_box_tree(tree, node + 2 * (middle - first), boxes, middle, end)


# The first leaf from `node` on that touches a box, or -1. Start at 0, and go on from one past each answer.
static func next_box_leaf(tree: PackedFloat64Array, box_count: int, node: int, low_x: float, low_z: float,
		high_x: float, high_z: float) -> int:
	while node < 2 * box_count - 1:
		var at: int = node * BOX_SIZE
		var touches: bool = tree[at + Layout.Box.LOW_X] <= high_x and tree[at + Layout.Box.HIGH_X] >= low_x \
				and tree[at + Layout.Box.LOW_Z] <= high_z and tree[at + Layout.Box.HIGH_Z] >= low_z
		if touches and tree[at + Layout.Box.ITEM] >= 0.0:
			return node
		node = node + 1 if touches else int(tree[at + Layout.Box.NEXT])
	return -1


static func box_item(tree: PackedFloat64Array, leaf: int) -> int:
	return int(tree[leaf * BOX_SIZE + Layout.Box.ITEM])
