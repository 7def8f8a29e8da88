@tool
extends RefCounted
# The blocks of the sea's rings, and of the lakes and rivers, that one camera can see, as a MultiMesh.
# A stream is one block. See undineLevelVertex.

const BoundsScript := preload("generated/bounds.gd")
const GridMesh := preload("grid_mesh.gd")
const InlandBlocks := preload("inland_blocks.gd")
const Layout := preload("layout.gd")

# From the middle of a ring to its edge, for each quality.
const HALF_CELLS: PackedInt32Array = [24, 48, 96]
const HALF_BLOCKS: int = 4
const MOST_RINGS: int = 16
# An identity transform, and then the block.
const FLOATS: int = 16

var multimesh: MultiMesh = MultiMesh.new()
var half_cells: int
# Null for a preset with no lakes and no rivers. It is to follow the camera before each `cull`.
var inland: InlandBlocks

var _block_cells: int
var _buffer: PackedFloat32Array = PackedFloat32Array()
var _margin: Vector3
# Beyond this one flat ring runs to the horizon.
var _meshed_range: float
var _surface: UndineSurface
var _revision: int
var _kind: int


func _init(surface: UndineSurface, quality: int) -> void:
	half_cells = HALF_CELLS[quality]
	_block_cells = roundi(half_cells / float(HALF_BLOCKS))
	var block: GridMesh = GridMesh.new()
	var bounds: BoundsScript._WaterBounds = surface._cached.water.bounds
	var cells: Vector2i = Vector2i.ONE * _block_cells
	_kind = bounds.kind
	if _kind == Layout.BoundaryKind.STREAM:
		cells = Vector2i(Layout.Strip.COLUMNS, maxi(BoundsScript.stream_rows(bounds), 1))
	block.add_plain_grid(Vector2i.ZERO, cells)
	multimesh.transform_format = MultiMesh.TRANSFORM_3D
	multimesh.use_custom_data = true
	multimesh.mesh = block.to_mesh()
	multimesh.custom_aabb = AABB(Vector3.ONE * -1e7, Vector3.ONE * 2e7)
	_make_room((3 * MOST_RINGS + 1) * HALF_BLOCKS * HALF_BLOCKS if _has_rings() else 1)
	_surface = surface
	if surface.flow != null:
		inland = InlandBlocks.new(surface.flow, _block_cells)
	_follow_waves()


func _has_rings() -> bool:
	return _kind == Layout.BoundaryKind.OPEN or _kind == Layout.BoundaryKind.OUTLINE


func _make_room(count: int) -> void:
	for i: int in count - multimesh.instance_count:
		_buffer.append_array([1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0])
	multimesh.instance_count = count


func _follow_waves() -> void:
	_revision = _surface.revision
	_meshed_range = 400.0 # gusts are interpolated from the vertices
	if _kind == Layout.BoundaryKind.OUTLINE:
		_meshed_range = INF # its rings end where it does
	var sway: float = 0.0
	for wave: UndineSurface.Wave in _surface.waves + _surface.held_waves:
		sway = Vector2(sway, 2.5 * wave.sway).length() # three and a half standard deviations
		_meshed_range = maxf(_meshed_range, TAU / wave.k * half_cells / 5.0)
	_margin = Vector3(sway, 1.3 * _surface.reach() + 0.3, sway)


# `sides`: four planes that face out of the view. They, `eye` and `basin`, the part of the world that has water, are
# relative to the shaders' origin. The eye's y is its clearance.
func cull(eye: Vector3, sides: Array[Plane], basin: Rect2) -> void:
	if _revision != _surface.revision:
		_follow_waves()
	var xs: Vector4 = Vector4(sides[0].x, sides[1].x, sides[2].x, sides[3].x)
	var ys: Vector4 = Vector4(sides[0].y, sides[1].y, sides[2].y, sides[3].y)
	var zs: Vector4 = Vector4(sides[0].z, sides[1].z, sides[2].z, sides[3].z)
	var at_eye: Vector4 = xs * eye.x + zs * eye.z - Vector4(sides[0].d, sides[1].d, sides[2].d, sides[3].d)
	var cell: float = pow(2.0, ceilf(log(eye.y / half_cells) / log(2.0)))
	var count: int = int(_kind == Layout.BoundaryKind.STREAM)
	for ring: int in MOST_RINGS if _has_rings() else 0:
		var outermost: bool = ring == MOST_RINGS - 1 or (ring > 0 and cell * half_cells > _meshed_range)
		var width: float = _block_cells * cell
		var reach: float = 0.5 * width + 3.0 * cell + _margin.x
		var nearest: Vector4 = at_eye - (xs.abs() + zs.abs()) * reach - ys.abs() * _margin.y
		var wet: Rect2 = basin.grow(reach)
		var square: Rect2 = Rect2(eye.x, eye.z, 0.0, 0.0).grow(HALF_BLOCKS * width)
		for row: int in range(-HALF_BLOCKS, HALF_BLOCKS) if square.intersects(wet) else []:
			var z: float = (row + 0.5) * width
			if eye.z + z < wet.position.y or eye.z + z > wet.end.y:
				continue
			var in_row: Vector4 = nearest + zs * z
			for column: int in range(-HALF_BLOCKS, HALF_BLOCKS):
				var x: float = (column + 0.5) * width
				var outside: Vector4 = in_row + xs * x
				if outermost and maxf(absf(x), absf(z)) > (HALF_BLOCKS - 1) * width:
					# It is stretched to the horizon, where its offset from the eye is all that counts.
					outside = outside.min(xs * x + zs * z - (xs.abs() + zs.abs()) * reach)
				if outside[outside.max_axis_index()] > 0.0 or not wet.has_point(Vector2(eye.x + x, eye.z + z)):
					continue
				if ring == 0 or 2.0 * maxf(absf(x), absf(z)) > HALF_BLOCKS * width:
					count += 1
					_buffer[FLOATS * count - 4] = column * _block_cells
					_buffer[FLOATS * count - 3] = row * _block_cells
					_buffer[FLOATS * count - 2] = cell
					_buffer[FLOATS * count - 1] = float(outermost)
		if outermost or (_kind == Layout.BoundaryKind.OUTLINE and square.encloses(wet)):
			break
		cell *= 2.0
	if inland != null:
		if count + inland.blocks.size() > multimesh.instance_count:
			_make_room(count + 2 * inland.blocks.size())
		for block: Vector4 in inland.blocks:
			count += 1
			for i: int in 4:
				_buffer[FLOATS * count - 4 + i] = block[i]
	multimesh.buffer = _buffer
	multimesh.visible_instance_count = count
