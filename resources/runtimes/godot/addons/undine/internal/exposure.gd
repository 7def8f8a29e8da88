@tool
extends RefCounted
# How a camera's picture is exposed and tone mapped. The water lights again what it reads from that picture, so it must
# undo both first.

var environment: Environment
# What the camera's attributes multiply light by.
var normalization: float = 1.0

var _camera: Camera3D


static func is_compatibility() -> bool:
	return RenderingServer.get_current_rendering_method() == "gl_compatibility"


static func has_physical_units() -> bool:
	return ProjectSettings.get_setting("rendering/lights_and_shadows/use_physical_light_units")


static func normalization_of(attributes: CameraAttributes) -> float:
	if attributes == null:
		return 1.0
	if not has_physical_units():
		return attributes.exposure_multiplier
	var physical: CameraAttributesPhysical = attributes as CameraAttributesPhysical
	var stopped_down: float = 25600.0 if physical == null else pow(physical.exposure_aperture, 2.0) * physical.exposure_shutter_speed
	return attributes.exposure_multiplier * attributes.exposure_sensitivity / (120.0 * stopped_down)


func _init(camera: Camera3D) -> void:
	_camera = camera
	var world: World3D = camera.get_world_3d()
	for candidate: Environment in [world.fallback_environment, world.environment, camera.environment]:
		environment = candidate if candidate != null else environment
	normalization = normalization_of(camera.attributes if camera.attributes != null else world.camera_attributes)


func add_uniforms(uniforms: Dictionary[StringName, Variant]) -> void:
	if not is_compatibility():
		uniforms[&"undineExposures"] = Vector2(1.0, maxf(normalization, 1e-9))
		return
	uniforms[&"undineExposures"] = Vector2(1.0 if environment == null else maxf(environment.tonemap_exposure, 1e-6), 1.0)
	uniforms[&"undineToneMapper"] = Environment.TONE_MAPPER_LINEAR
	# With any of these the renderer tone maps at the end, as the others do.
	if environment == null or environment.glow_enabled or environment.ssao_enabled or environment.adjustment_enabled:
		return
	if _camera.get_viewport().scaling_3d_scale == 1.0:
		uniforms[&"undineToneMapper"] = environment.tonemap_mode
		uniforms[&"undineToneTerms"] = _tone_terms()


# The white point, or for AgX its contrast, the toe's constant, the slope at middle grey and the shoulder's width.
func _tone_terms() -> Vector4:
	if environment.tonemap_mode != Environment.TONE_MAPPER_AGX:
		return Vector4(maxf(environment.tonemap_white, 1.0), 0.0, 0.0, 0.0)
	var contrast: float = environment.get("tonemap_agx_contrast") if "tonemap_agx_contrast" in environment else 1.25
	var white: float = environment.get("tonemap_agx_white") if "tonemap_agx_white" in environment else 16.29
	var slope: float = 0.82 * contrast
	return Vector4(contrast, 0.82 * pow(0.18, contrast - 1.0), slope, pow(maxf(white, 2.0) - 0.18, 2.0) * contrast)
