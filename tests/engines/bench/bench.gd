extends SceneTree
# For scripts/bench-runtimes, in a Godot export of the island. Prints microseconds for a height and for a step.


func _initialize():
	var sea = UndineSea.new()
	sea.data = load("res://addons/undine/presets/island_water/data.tres")
	root.add_child(sea)
	var surface = sea.surface
	var start = Time.get_ticks_usec()
	for i in 2000:
		surface.height(i % 181 - 90, 40 + i % 53, i / 60.0)
	var height = (Time.get_ticks_usec() - start) / 2000.0
	for i in 50:
		var crate = RigidBody3D.new()
		var buoyancy = UndineBuoyancy.new()
		buoyancy.size = Vector3(1, 0.6, 1)
		crate.inertia = Vector3(0.11, 0.17, 0.11)
		crate.position = Vector3(3 * (i % 10) - 15, 0, 70 + 3 * floorf(i / 10.0))
		crate.add_child(buoyancy)
		root.add_child(crate)
	for step in 360:
		start = Time.get_ticks_usec() if step == 60 else start
		await physics_frame
	print(height, " ", (Time.get_ticks_usec() - start) / 300.0)
	quit()
