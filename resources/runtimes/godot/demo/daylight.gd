@tool
extends WorldEnvironment
## The level's own sky, sun, moon and fog. The water needs to be told nothing of them.

const SKY: Shader = preload("sky.gdshader")

## Toward the sun by day.
@export var noon: Vector3 = Vector3.UP
## The size of the level's things.
@export var unit: float = 1.0

## From 0 by day, through dusk, to 1 at night.
var night: float = 0.0:
	set(value):
		night = value
		_shine()
## From 0 to 1.
var overcast: float = 0.0:
	set(value):
		overcast = value
		_shine()

var _light: DirectionalLight3D = DirectionalLight3D.new()
var _sky: ShaderMaterial = ShaderMaterial.new()


func _ready() -> void:
	_sky.shader = SKY
	environment = Environment.new()
	environment.background_mode = Environment.BG_SKY
	environment.sky = Sky.new()
	environment.sky.sky_material = _sky
	environment.sky.process_mode = Sky.PROCESS_MODE_REALTIME
	environment.tonemap_mode = Environment.TONE_MAPPER_FILMIC
	environment.tonemap_white = 4.0
	environment.fog_enabled = true
	environment.fog_density = 0.0004
	environment.fog_sky_affect = 0.0
	_light.shadow_enabled = true
	_light.directional_shadow_mode = DirectionalLight3D.SHADOW_PARALLEL_2_SPLITS
	_light.directional_shadow_max_distance = 90.0 * unit
	_light.directional_shadow_split_1 = 0.25
	add_child(_light)
	_shine()


func _validate_property(property: Dictionary) -> void:
	if property["name"] == "environment":
		property["usage"] = PROPERTY_USAGE_EDITOR # it is made anew on each run


func _shine() -> void:
	var elevation: float = lerpf(maxf(asin(noon.normalized().y), 0.15), -0.45, night)
	var sun: Vector3 = Basis(Vector3.UP, atan2(noon.x, noon.z) + 0.6 * night) * Vector3(0.0, sin(elevation), cos(elevation))
	var day: float = smoothstep(-0.15, 0.25, sun.y)
	_sky.set_shader_parameter(&"toward_sun", sun)
	_sky.set_shader_parameter(&"cloud_cover", overcast)
	_light.basis = Basis.looking_at(-sun if sun.y > 0.0 else sun, Vector3(0.01, 1.0, 0.0))
	_light.light_energy = smoothstep(0.0, 0.12, absf(sun.y)) * (1.3 if sun.y > 0.0 else 0.12) * (1.0 - 0.92 * overcast)
	if RenderingServer.get_current_rendering_method() == "gl_compatibility":
		_light.light_energy *= 0.22 # it adds a light with shadows in sRGB, which makes it far brighter
	_light.light_color = Color(1.0, 0.6, 0.35).lerp(Color(1.0, 0.96, 0.9), smoothstep(0.05, 0.45, sun.y)) if sun.y > 0.0 else Color(0.65, 0.78, 1.0)
	environment.fog_light_color = Color(0.03, 0.045, 0.085).lerp(Color(0.56, 0.68, 0.82).lerp(Color(0.33, 0.36, 0.4), overcast), day).linear_to_srgb()
