extends Node3D
# Prints a frame of the running game, and its water's look.


func _ready():
	for i in 3:
		await RenderingServer.frame_post_draw
	var picture = Marshalls.raw_to_base64(get_viewport().get_texture().get_image().save_png_to_buffer())
	print("ANSWER ", JSON.stringify({"picture": picture, "visibility": $Water.water_visibility, "foam": $Water.foam_shore}))
	get_tree().quit()
