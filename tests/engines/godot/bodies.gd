extends "gameplay.gd"
# Queries and floating bodies among many waters.


func _name_of(water):
	return "" if water == null else "sea" if water.body.is_empty() else water.body


func findWaters(request):
	var water = water_for(request)
	var twin = scene_of(request.preset).instantiate()
	world.add_child(twin)
	var shares_data = twin.surface.package == water.surface.package
	shares_data = shares_data and twin.textures.undineFoamMap == water.textures.undineFoamMap
	twin.free()
	var points = request.points.map(vector)
	var waters = UndineWaters.of(water)
	var hits = points.map(func(point): return waters.raycast(Vector3(point.x, 20.0, point.z), Vector3.DOWN))
	return {
		"names": points.map(waters.water_at).map(_name_of), "sharesData": shares_data,
		"heights": points.map(func(point): return maxf(waters.height_at(point), -1e30)),
		"under": points.map(func(point): return int(waters.is_under_water(point))),
		"hits": hits.map(func(hit): return -1e30 if hit == null else hit.position.y),
	}


func voyage(request):
	var water = water_for(request)
	water.time_scale = 1.0
	var crate = _body({"position": request.position, "size": [0.5, 0.4, 0.5], "density": 0.5, "asBox": true})
	var wake = UndineWake.new()
	wake.length = 0.5
	wake.beam = 0.5
	crate.add_child(wake)
	var entered = []
	var exits = []
	var on_entering = func(_node, found): entered.append(_name_of(found))
	var on_leaving = func(_node, found): exits.append(found)
	water.waters.body_entered.connect(on_entering)
	water.waters.body_exited.connect(on_leaving)
	for step in int(request.steps):
		await get_tree().physics_frame
	water.waters.body_entered.disconnect(on_entering)
	water.waters.body_exited.disconnect(on_leaving)
	return {
		"entered": entered, "exits": exits.size(), "position": listed(crate.position),
		"poolHasRipples": not water.find_body("Pool").surface.ripples.is_empty(),
	}


# For the benchmark: heights along a line, through the scene or from the sea alone.
func askHeights(request):
	var water = _waters[request.preset] if _waters.has(request.preset) else water_for(request)
	if not water.is_inside_tree():
		water_for(request)
	var asked = water.waters if request.isSceneWide else water
	for i in int(request.count):
		asked.height_at(Vector3(fmod(i * 7.3, 200.0) - 100.0, 5.0, fmod(i * 3.1, 200.0) - 100.0))
	return {}
