@tool
extends RefCounted
# The blocks in which one camera sees the lakes and rivers: each page, split in four for as long as it is near.

const Flow := preload("flow.gd")
const Layout := preload("layout.gd")
const Page := Layout.Page

# A block is its corner from `grid`'s in its own sides; its side as a share of a page's, negative for a whole page; and
# less the clearance. So it is exact in the half floats that the Compatibility renderer keeps of an instance.
var blocks: PackedVector4Array = PackedVector4Array()
# The corner of a page near the eye, in the preset; a page's side; and the cell of a block of that side.
var grid: Vector4
# The level in the preset that a mirror serves best.
var mirror_level: float

var _flow: Flow
var _side: float
var _boxes: Array[AABB] = []
var _eye: Vector3
var _sides: Array[Plane]
var _sea_level: float
var _clearance: float


func _init(flow: Flow, block_cells: int) -> void:
	_flow = flow
	_side = flow.cell * Flow.CELLS
	grid = Vector4(0.0, 0.0, _side, _side / block_cells)
	for page: PackedFloat64Array in flow.pages:
		_boxes.append(AABB(Vector3(page[Page.X], page[Page.LEVEL], page[Page.Z]), Vector3(_side, 0.0, _side)))


# `eye` and `sides`, four planes that face out of the view, are in the preset.
func follow(eye: Vector3, sides: Array[Plane], sea_level: float) -> void:
	if (eye == _eye and sides == _sides and sea_level == _sea_level) or _boxes.is_empty():
		return
	_eye = eye
	_sides = sides
	_sea_level = sea_level
	var nearest: AABB = _boxes[0]
	var distance: float = INF
	for box: AABB in _boxes:
		var apart: float = eye.distance_to(eye.clamp(box.position, box.end))
		if apart < distance:
			distance = apart
			nearest = box
	var is_own: bool = distance < 2.0 * absf(eye.y - sea_level) and absf(nearest.position.y - sea_level) > 0.5
	mirror_level = nearest.position.y if is_own else sea_level
	_clearance = clampf(distance, 2.0, 60000.0)
	grid.x = nearest.position.x
	grid.y = nearest.position.z
	blocks.clear()
	for page: PackedFloat64Array in _flow.pages:
		var heights: Vector2 = Vector2(page[Page.LOW] - 2.0, maxf(page[Page.HIGH], sea_level) + 2.0 + 2.0 * _flow.cell)
		_split(Vector2(page[Page.X] - grid.x, page[Page.Z] - grid.y).snappedf(_side) / _side, 1.0, heights)


func _split(corner: Vector2, share: float, heights: Vector2) -> void:
	var half: Vector3 = Vector3(share * _side, heights.y - heights.x, share * _side) / 2.0
	var middle: Vector3 = Vector3(grid.x + corner.x * share * _side, heights.x, grid.y + corner.y * share * _side) + half
	for side: Plane in _sides:
		if side.distance_to(middle) > side.normal.abs().dot(half):
			return
	var away: Vector3 = (middle - _eye).abs() - half
	if maxf(maxf(away.x, away.z), _clearance) >= 5.0 * half.x:
		blocks.append(Vector4(roundf(corner.x), roundf(corner.y), -1.0 if share == 1.0 else share, -_clearance))
		return
	for quarter: Vector2 in [Vector2.ZERO, Vector2.RIGHT, Vector2.DOWN, Vector2.ONE]:
		_split(2.0 * corner + quarter, share / 2.0, heights)
