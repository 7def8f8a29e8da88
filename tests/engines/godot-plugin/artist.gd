@tool
extends EditorPlugin
# Drops the water into bay.tscn, presses "Edit in Undine", moves a rock, saves, and waits for the water to follow.


func _enter_tree():
	if "work" in OS.get_cmdline_user_args():
		_work()


func _until(condition):
	var end = Time.get_ticks_msec() + 90000
	while not condition.call() and Time.get_ticks_msec() < end:
		await get_tree().create_timer(0.1).timeout


func _work():
	var files = EditorInterface.get_resource_filesystem()
	await _until(func(): return not files.is_scanning() and Engine.get_process_frames() > 10)
	EditorInterface.open_scene_from_path("res://bay.tscn")
	await _until(func(): return EditorInterface.get_edited_scene_root() != null)
	var bay = EditorInterface.get_edited_scene_root()
	var water = load("res://addons/undine/presets/bay_water/water.tscn").instantiate(PackedScene.GEN_EDIT_STATE_INSTANCE)
	bay.add_child(water)
	water.owner = bay
	water.position = Vector3(31, 47, -9)
	await get_tree().create_timer(0.3).timeout
	var rock = water.ground_at(Vector3(20, 0, 10))
	var answer = {"level": water.water_level(), "drawsLand": water.draw_land, "rock": rock}

	# Undine itself may not run where Godot does, so a script takes its place.
	var program = ProjectSettings.globalize_path("res://program.sh")
	FileAccess.open("res://.godot/undine_program.txt", FileAccess.WRITE).store_string(program)
	EditorInterface.get_base_control().find_child("EditInUndine", true, false).pressed.emit()
	await _until(func(): return FileAccess.file_exists("res://arguments.txt"))

	water.water_visibility = 3.0
	water.time_scale = 0.0
	water.time = 77.0
	water.position.y += 0.5
	bay.get_node("Rock").position.x = 30.0
	EditorInterface.save_scene()
	await _until(func(): return water.ground_at(Vector3(30, 0, 10)) > 0.0)
	answer.merge({"movedRock": water.ground_at(Vector3(30, 0, 10)), "raisedLevel": water.water_level(),
			"time": water.time, "visibility": water.water_visibility})
	print("ANSWER ", JSON.stringify(answer))
	get_tree().quit()
