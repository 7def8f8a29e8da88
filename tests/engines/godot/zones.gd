extends "gameplay.gd"
# Queries and floating bodies in a game's zones.


func feelZones(request):
	var water = water_for(request)
	var points = request.points.map(vector)
	var found = {"heights": points.map(water.height_at), "currents": points.map(water.current_at).map(listed)}
	var numbers = water.zone_numbers
	request.zones = []
	water_for(request)
	water.zone_numbers = numbers
	found.heightsFromNumbers = points.map(water.height_at)
	water.zone_numbers = PackedFloat64Array()
	return found


func driftInZones(request):
	water_for(request).time_scale = 1.0
	var crate = _body({"size": [0.5, 0.4, 0.5], "density": 0.5, "asBox": true})
	for step in int(request.steps):
		await get_tree().physics_frame
	return {"position": listed(crate.position)}
