@tool
extends RefCounted
# The triangles round a cloud of points. The engine has a convex hull, but does not hand out its faces.

const MOST_POINTS: int = 300


# Adds the points one at a time: the faces that a point can see make way for a cone from their outline.
static func faces_round(cloud: PackedVector3Array) -> PackedVector3Array:
	var points: PackedVector3Array = cloud if cloud.size() <= MOST_POINTS else _outermost(cloud)
	var first: PackedInt32Array = _tetrahedron(points)
	if first.is_empty():
		return PackedVector3Array()
	var inside: Vector3 = (points[first[0]] + points[first[1]] + points[first[2]] + points[first[3]]) / 4.0
	var tolerance: float = 1e-4 * points[first[0]].distance_to(points[first[1]])
	var faces: Dictionary[Vector3i, Plane] = {}
	var add_face: Callable = func(a: int, b: int, c: int) -> void:
		var plane: Plane = Plane(points[a], points[b], points[c])
		faces[Vector3i(a, b, c)] = -plane if plane.is_point_over(inside) else plane
	for i: int in 4:
		add_face.call(first[i], first[(i + 1) % 4], first[(i + 2) % 4])
	for point: int in points.size():
		var outline: Dictionary[Vector2i, bool] = {}
		for face: Vector3i in faces.keys():
			if faces[face].distance_to(points[point]) > tolerance:
				faces.erase(face)
				for side: int in 3:
					var edge: Vector2i = Vector2i(mini(face[side], face[(side + 1) % 3]), maxi(face[side], face[(side + 1) % 3]))
					if not outline.erase(edge):
						outline[edge] = true
		for edge: Vector2i in outline:
			add_face.call(edge.x, edge.y, point)
	var corners: PackedVector3Array = PackedVector3Array()
	for face: Vector3i in faces:
		corners.append_array([points[face.x], points[face.y], points[face.z]])
	return corners


# The furthest point in each of many directions, which spiral evenly over a sphere.
static func _outermost(cloud: PackedVector3Array) -> PackedVector3Array:
	var kept: PackedVector3Array = PackedVector3Array()
	for i: int in MOST_POINTS:
		var height: float = 1.0 - (2.0 * i + 1.0) / MOST_POINTS
		var way: Vector3 = Vector3(sqrt(1.0 - height * height), height, 0.0).rotated(Vector3.UP, 2.39996 * i)
		var best: Vector3 = cloud[0]
		for point: Vector3 in cloud:
			if way.dot(point - best) > 0.0:
				best = point
		kept.append(best)
	return kept


# Four points that are far apart, or none if the cloud is flat.
static func _tetrahedron(points: PackedVector3Array) -> PackedInt32Array:
	var chosen: PackedInt32Array = [0]
	for count: int in range(1, 4):
		var most: float = 1e-12
		chosen.append(-1)
		for i: int in points.size():
			var arm: Vector3 = points[i] - points[0]
			if count > 1:
				arm = arm.cross(points[chosen[1]] - points[0])
			var size: float = arm.length() if count < 3 else absf(arm.dot(points[chosen[2]] - points[0]))
			if size > most:
				most = size
				chosen[count] = i
		if chosen[count] < 0:
			return PackedInt32Array()
	return chosen
