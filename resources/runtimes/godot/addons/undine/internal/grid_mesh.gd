@tool
extends RefCounted
# Gathers grids of vertices into one mesh.

const Layout := preload("layout.gd")

var vertices: PackedVector3Array = PackedVector3Array()
var indices: PackedInt32Array = PackedInt32Array()


# `nodes` runs row by row. Triangles are counter-clockwise from above, as in a package, unless `clockwise`.
func add_grid(nodes: PackedVector3Array, columns: int, clockwise: bool = true) -> void:
	var first: int = vertices.size()
	var down: int = columns + 1 if clockwise else columns
	var across: int = 1 if clockwise else columns + 1
	vertices.append_array(nodes)
	for row_start: int in range(first, vertices.size() - columns, columns):
		for at: int in range(row_start, row_start + columns - 1):
			indices.append_array([at, at + down, at + 2 * columns + 1 - down, at, at + across, at + columns + 2 - across])


# Whole-numbered nodes from `first` to `last` in x and z.
func add_plain_grid(first: Vector2i, last: Vector2i, y: float = 0.0, clockwise: bool = true) -> void:
	var nodes: PackedVector3Array = PackedVector3Array()
	for row: int in range(first.y, last.y + 1):
		for column: int in range(first.x, last.x + 1):
			nodes.append(Vector3(column, y, row))
	add_grid(nodes, last.x - first.x + 1, clockwise)


# All the rings of the water, for a shader that calls undineGameRest. A vertex is (column, ring, row).
func add_rings() -> void:
	const EDGE: int = Layout.Rings.EDGE
	const HOLE: int = Layout.Rings.HOLE
	for ring: int in Layout.Rings.COUNT:
		add_plain_grid(Vector2i(-EDGE, -EDGE), Vector2i(EDGE, -HOLE), ring, false)
		add_plain_grid(Vector2i(-EDGE, HOLE), Vector2i(EDGE, EDGE), ring, false)
		add_plain_grid(Vector2i(-EDGE, -HOLE), Vector2i(-HOLE, HOLE), ring, false)
		add_plain_grid(Vector2i(HOLE, -HOLE), Vector2i(EDGE, HOLE), ring, false)
		if ring == 0:
			add_plain_grid(Vector2i(-HOLE, -HOLE), Vector2i(HOLE, HOLE), ring, false)


# The puffs of spray, the furthest first. See undinePuffCorner.
func add_puffs() -> void:
	const REACH: int = Layout.Spray.REACH
	var cells: PackedVector3Array = PackedVector3Array()
	for grid: int in range(Layout.Spray.GRIDS - 1, -1, -1):
		for row: int in range(-REACH, REACH + 1):
			for column: int in range(-REACH, REACH + 1):
				if Vector2(column, row).length() <= REACH + 1:
					cells.append(Vector3(column, grid, row))
	for ripple: int in Layout.Frame.MOST_RIPPLES:
		for puff: int in Layout.Spray.SPLASH_PUFFS:
			cells.append(Vector3(ripple, -1.0, puff))
	_add_puffs_at(cells)


# The sheets of a waterfall, and then its mist. See undineFallVertex.
func add_fall() -> void:
	for sheet: int in Layout.Strip.FALL_SHEETS:
		add_plain_grid(Vector2i.ZERO, Vector2i(Layout.Strip.FALL_COLUMNS, Layout.Strip.FALL_ROWS), -2.0 - sheet)
	var cells: PackedVector3Array = PackedVector3Array()
	for row: int in Layout.Strip.PUFF_ROWS:
		for column: int in Layout.Strip.PUFF_COLUMNS:
			cells.append(Vector3(column, 0.0, row))
	_add_puffs_at(cells)


func _add_puffs_at(cells: PackedVector3Array) -> void:
	var corners: PackedVector3Array = [Vector3(-0.25, 0.0, -0.25), Vector3(0.25, 0.0, -0.25), Vector3(-0.25, 0.0, 0.25), Vector3(0.25, 0.0, 0.25)]
	for cell: Vector3 in cells:
		add_grid(Transform3D(Basis.IDENTITY, cell) * corners, 2)


func add_cube() -> void:
	for face: int in 6:
		var corners: PackedVector3Array = PackedVector3Array()
		for i: int in 4:
			var corner: Vector3 = Vector3.ONE * (-1.0 if face < 3 else 1.0)
			corner[(face + 1) % 3] = 2 * (i & 1) - 1
			corner[(face + 2) % 3] = (i & 2) - 1
			corners.append(corner)
		add_grid(corners, 2, false)


func to_mesh(normals: PackedVector3Array = PackedVector3Array()) -> ArrayMesh:
	var arrays: Array = []
	arrays.resize(Mesh.ARRAY_MAX)
	arrays[Mesh.ARRAY_VERTEX] = vertices
	arrays[Mesh.ARRAY_INDEX] = indices
	if not normals.is_empty():
		arrays[Mesh.ARRAY_NORMAL] = normals
	var mesh: ArrayMesh = ArrayMesh.new()
	mesh.add_surface_from_arrays(Mesh.PRIMITIVE_TRIANGLES, arrays)
	return mesh


func faces() -> PackedVector3Array:
	var corners: PackedVector3Array = PackedVector3Array()
	for index: int in indices:
		corners.append(vertices[index])
	return corners
