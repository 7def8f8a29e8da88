@tool
extends RefCounted
# Makes the meshes that a package leaves to its reader.

const GridMesh := preload("grid_mesh.gd")
const Ground := preload("ground.gd")
const Package := preload("package.gd")
const Chunk := Package.Chunk


static func add(package: Package, ground: Ground) -> void:
	var meshes: Dictionary[String, GridMesh] = {
		"water": GridMesh.new(), "land": ground.mesh_of(Vector2i.ZERO, Vector2i.MAX, ground.stride, false), "sky": GridMesh.new()
	}
	meshes["water"].add_rings()
	if package.flow != null:
		package.flow.add_cells(meshes["water"])
	meshes["sky"].add_cube()
	for mesh: String in meshes:
		if package.parts.has(mesh + "Indices"):
			continue
		var floats: PackedFloat32Array = PackedFloat32Array()
		for vertex: Vector3 in meshes[mesh].vertices:
			floats.append_array([vertex.x, vertex.y, vertex.z])
		package.parts[mesh + "Vertices"] = Chunk.new()
		package.parts[mesh + "Vertices"].data = floats.to_byte_array()
		package.parts[mesh + "Indices"] = Chunk.new()
		package.parts[mesh + "Indices"].data = meshes[mesh].indices.to_byte_array()
