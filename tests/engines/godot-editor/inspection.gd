@tool
extends EditorPlugin
# Opens level.tscn, looks at its water, changes its look and saves it.


func _enter_tree():
	if "inspect" in OS.get_cmdline_user_args():
		_inspect()


func _picture():
	await get_tree().create_timer(1.0).timeout
	await RenderingServer.frame_post_draw
	return Marshalls.raw_to_base64(EditorInterface.get_editor_viewport_3d().get_texture().get_image().save_png_to_buffer())


# Drags the handle in the middle of the first side to a place, and returns the corners.
func _drag_bounds(level, data, place):
	var plugin = load("res://addons/undine/editor/bounds_gizmo.gd").new(get_undo_redo())
	add_node_3d_gizmo_plugin(plugin)
	var pool = UndineSea.new()
	pool.data = data
	pool.bounds_shape = UndineSea.Bounds.POLYGON
	level.add_child(pool)
	pool.owner = level
	await _picture()
	var camera = EditorInterface.get_editor_viewport_3d().get_camera_3d()
	var gizmo = pool.get_gizmos().filter(func(one): return one.get_plugin() == plugin)[0]
	plugin._begin_handle_action(gizmo, 0, true)
	plugin._set_handle(gizmo, 0, true, camera, camera.unproject_position(place))
	var corners = Array(pool.bounds_polygon).map(func(corner): return [corner.x, corner.y])
	pool.free()
	remove_node_3d_gizmo_plugin(plugin)
	return corners


func _inspect():
	while EditorInterface.get_resource_filesystem().is_scanning() or Engine.get_process_frames() < 10:
		await get_tree().process_frame
	EditorInterface.open_scene_from_path("res://level.tscn")
	EditorInterface.set_main_screen_editor("3D")
	await _picture()
	var level = EditorInterface.get_edited_scene_root()
	var water = level.get_node("Water")
	EditorInterface.edit_node(water)
	var answer = {"first": await _picture(), "second": await _picture(), "properties": {}}
	for property in water.get_property_list():
		if property.usage & (PROPERTY_USAGE_EDITOR | PROPERTY_USAGE_GROUP):
			answer.properties[property.name] = [type_string(property.type), property.hint_string]
	answer.warnings = [water._get_configuration_warnings()]
	water.scale = Vector3.ONE * 2.0
	answer.warnings.append(water._get_configuration_warnings())
	water.scale = Vector3.ONE
	for stray in [UndineBuoyancy.new(), UndineMask.new(), UndineWater.new()]:
		level.add_child(stray)
		stray.set("size", Vector3.ZERO)
		answer.warnings.append(stray._get_configuration_warnings())
		stray.free()

	answer.corners = await _drag_bounds(level, water.data, Vector3(0.5, 0.0, -1.0))
	water.water_scatter = Color.RED
	water.foam_shore = 0.0
	water.water_glitter = 3.0
	water.water_glitter = water.property_get_revert("water_glitter")
	answer.red = await _picture()
	answer.window = Marshalls.raw_to_base64(get_viewport().get_texture().get_image().save_png_to_buffer())
	EditorInterface.save_scene()
	print("ANSWER ", JSON.stringify(answer))
	get_tree().quit()
