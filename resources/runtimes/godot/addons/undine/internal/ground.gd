@tool
extends RefCounted
# The preset's ground: a grid of heights above sea level, or a pool, or nothing.

const GridMesh := preload("grid_mesh.gd")
const GroundGridScript := preload("generated/ground_grid.gd")
const Layout := preload("layout.gd")
const Package := preload("package.gd")
const Relief := preload("relief.gd")

var xs: PackedFloat32Array
var zs: PackedFloat32Array
var heights: PackedFloat32Array
# The numbers of Layout.Pool, if there is one.
var pool: PackedFloat64Array
var has_level: bool = false
# Undoes the placement that the water had when its level was captured.
var anchor_inverse: Transform3D = Transform3D.IDENTITY
# A large terrain in full detail, or null. The grid is then an overview of it, and its apron.
var relief: Relief
# The step through the nodes that gives the land's usual mesh.
var stride: int = 1

var _grid: GroundGridScript._GroundGrid = GroundGridScript._GroundGrid.new()


func _init(package: Package) -> void:
	pool = package.doubles("pool")
	var anchor: PackedFloat64Array = package.doubles("anchor")
	has_level = anchor.size() >= Layout.Anchor.SIZE
	if has_level:
		var place: Vector3 = Vector3(anchor[Layout.Anchor.X], anchor[Layout.Anchor.Y], anchor[Layout.Anchor.Z])
		anchor_inverse = Transform3D(Basis(Vector3.UP, anchor[Layout.Anchor.TURN]), place).inverse()
	if package.parts.has("relief"):
		_grid.relief = package.doubles("relief")
		_grid.relief_codes = package.parts["reliefHeights"].data
		relief = Relief.new(_grid.relief, _grid.relief_codes, package.parts["reliefBlocks"].data)
	if package.parts.has("groundHeights"):
		xs = package.parts["groundX"].data.to_float32_array()
		zs = package.parts["groundZ"].data.to_float32_array()
		heights = package.parts["groundHeights"].data.to_float32_array()
		stride = 2 if maxi(xs.size(), zs.size()) - 1 > Layout.Land.MOST_CELLS_UNTHINNED else 1
	elif package.version == 1 and package.length_of("landIndices") > 0:
		_read_stored_mesh(package)
	_grid.xs = xs
	_grid.zs = zs
	_grid.heights = heights
	_grid.columns = xs.size()
	_grid.rows = zs.size()


# -INF where there is none.
func height(x: float, z: float) -> float:
	if not pool.is_empty():
		return pool[Layout.Pool.RIM] if is_outside_pool(x, z) else -pool[Layout.Pool.DEPTH]
	return GroundGridScript.ground_grid_height(_grid, x, z)


func is_outside_pool(x: float, z: float) -> bool:
	return not pool.is_empty() and (2.0 * absf(x) > pool[Layout.Pool.WIDTH] or 2.0 * absf(z) > pool[Layout.Pool.LENGTH])


# Every `step`th node from `first` to `last`, or to the grid's edge.
func mesh_of(first: Vector2i, last: Vector2i, step: int, clockwise: bool = true) -> GridMesh:
	var mesh: GridMesh = GridMesh.new()
	if xs.is_empty():
		return mesh
	last = last.min(Vector2i(xs.size() - 1, zs.size() - 1))
	var columns: PackedInt32Array = range(first.x, last.x, step) + [last.x]
	var nodes: PackedVector3Array = PackedVector3Array()
	for row: int in range(first.y, last.y, step) + [last.y]:
		for column: int in columns:
			nodes.append(Vector3(xs[column], heights[row * xs.size() + column], zs[row]))
	mesh.add_grid(nodes, columns.size(), clockwise)
	return mesh


# Version 1 holds the land as a mesh of rows, whose second index is the first vertex of the second row.
func _read_stored_mesh(package: Package) -> void:
	var floats: PackedFloat32Array = package.parts["landVertices"].data.to_float32_array()
	var columns: int = package.parts["landIndices"].data.decode_u32(4)
	if columns < 2 or floats.size() % (3 * columns) != 0:
		return
	for column: int in columns:
		xs.append(floats[3 * (columns + column)])
	for row_start: int in range(0, floats.size(), 3 * columns):
		zs.append(floats[row_start + 5])
	for at: int in range(1, floats.size(), 3):
		heights.append(floats[at])
