@tool
extends Node3D
# The preset's terrain as tiles that the engine can cull, or the basin of its pool. Its origin is at sea level.

const GridMesh := preload("grid_mesh.gd")
const Ground := preload("ground.gd")
const Layout := preload("layout.gd")

const TILE_NODES: int = 48
const LAWN_REACH: float = 2000.0

var _collider: CollisionShape3D
var _tiles: Array[MeshInstance3D] = []


static func shape_of(corners: PackedVector3Array) -> ConcavePolygonShape3D:
	var shape: ConcavePolygonShape3D = ConcavePolygonShape3D.new()
	shape.backface_collision = true
	shape.set_faces(corners)
	return shape


func _init() -> void:
	top_level = true
	physics_interpolation_mode = Node.PHYSICS_INTERPOLATION_MODE_OFF


func add_terrain(ground: Ground, step: int) -> void:
	for row: int in range(0, ground.zs.size() - 1, TILE_NODES):
		for column: int in range(0, ground.xs.size() - 1, TILE_NODES):
			var corner: Vector2i = Vector2i(column, row)
			var tile: GridMesh = ground.mesh_of(corner, corner + Vector2i.ONE * TILE_NODES, step)
			var normals: PackedVector3Array = PackedVector3Array()
			normals.resize(tile.vertices.size())
			normals.fill(Vector3.UP) # for the shadows' bias alone
			_add_tile(tile.to_mesh(normals))


func add_basin(pool: PackedFloat64Array) -> void:
	var corner: Vector3 = Vector3(pool[Layout.Pool.WIDTH], 0.0, pool[Layout.Pool.LENGTH]) / 2.0
	var rim: Vector3 = Vector3.UP * pool[Layout.Pool.RIM]
	var bottom: Vector3 = Vector3.DOWN * pool[Layout.Pool.DEPTH]
	var mesh: GridMesh = GridMesh.new()
	var normals: PackedVector3Array = PackedVector3Array()
	var signs: Array[Vector3] = [Vector3(-1, 0, -1), Vector3(1, 0, -1), Vector3(1, 0, 1), Vector3(-1, 0, 1)]
	for side: int in 4:
		var next: Vector3 = signs[(side + 1) % 4]
		var a: Vector3 = corner * signs[side]
		var b: Vector3 = corner * next
		var inward: Vector3 = -(signs[side] + next) / 2.0
		mesh.add_grid([signs[side] * LAWN_REACH + rim, next * LAWN_REACH + rim, a + rim, b + rim], 2)
		mesh.add_grid([a + rim, b + rim, a + bottom, b + bottom], 2)
		mesh.add_grid([a + bottom, b + bottom, bottom, bottom], 2)
		for normal: Vector3 in [Vector3.UP, inward, Vector3.UP]:
			normals.append_array([normal, normal, normal, normal])
	_add_tile(mesh.to_mesh(normals))


# Null for none. The body lasts as long as the shape does, so nothing that rests on it is disturbed.
func set_collider(shape: Shape3D) -> void:
	if _collider != null and _collider.shape != shape:
		_collider.get_parent().queue_free()
		_collider = null
	if _collider == null and shape != null:
		_collider = CollisionShape3D.new()
		_collider.shape = shape
		var body: StaticBody3D = StaticBody3D.new()
		body.add_child(_collider)
		add_child(body)


func clear_tiles() -> void:
	for tile: MeshInstance3D in _tiles:
		tile.free()
	_tiles.clear()


func faces() -> PackedVector3Array:
	var all: PackedVector3Array = PackedVector3Array()
	for tile: MeshInstance3D in _tiles:
		all.append_array(tile.mesh.get_faces())
	return all


func dress(material: Material, layers: int, casts_shadows: bool) -> void:
	for tile: MeshInstance3D in _tiles:
		var is_submerged: bool = tile.get_aabb().end.y < 0.0
		tile.material_override = material
		tile.layers = layers
		tile.cast_shadow = GeometryInstance3D.SHADOW_CASTING_SETTING_OFF
		if casts_shadows and not is_submerged:
			tile.cast_shadow = GeometryInstance3D.SHADOW_CASTING_SETTING_ON


# Spares the mirrors the tiles that lie under water, where every camera sees the layer that they leave out.
func set_submerged_layers(layers: int) -> void:
	for tile: MeshInstance3D in _tiles:
		if tile.get_aabb().end.y < 0.0:
			tile.layers = layers


func _add_tile(mesh: Mesh) -> void:
	var tile: MeshInstance3D = MeshInstance3D.new()
	tile.mesh = mesh
	add_child(tile)
	_tiles.append(tile)
