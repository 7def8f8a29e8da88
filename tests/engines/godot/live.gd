extends "waters.gd"
# The game of HotReloadTest.

var _water


func startLive(_request):
	_water = scene_of("bay_water").instantiate()
	_water.time_scale = 0.0
	_water.lighting = 0
	_water.water_visibility = 7.0
	_water.set_tide(0.5)
	_water.time = 2.0
	var camera = Camera3D.new()
	camera.position = Vector3(0.0, 9.0, 0.0)
	camera.rotation.x = -1.4
	world.size = Vector2i(64, 64)
	world.render_target_update_mode = SubViewport.UPDATE_ALWAYS
	world.add_child(camera)
	world.add_child(_water)
	return await _seen()


func awaitReload(_request):
	await _water.reloaded
	return await _seen()


func _seen():
	await draw(3)
	return {
		"time": _water.time,
		"visibility": _water.water_visibility,
		"height": _water.height_at(Vector3(4.0, 0.0, 0.0)),
		"highest": _water.waters.height_at(Vector3(100.0, 50.0, 0.0)),
		"picture": Marshalls.raw_to_base64(world.get_texture().get_image().save_png_to_buffer()),
	}
