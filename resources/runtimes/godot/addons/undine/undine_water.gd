@tool
class_name UndineWater
extends UndineLook
## Draws an Undine preset for every camera of its world, and answers queries about the same surface.
##
## Instance a preset's water.tscn to get one. The queries are those of [UndineSea], and the look is in [UndineLook].
## Float bodies with [UndineBuoyancy], give them an [UndineWake], and keep the water out with [UndineMask].

## Where the light comes from.
enum Lighting {
	PRESET, ## The preset's own sun, sky, haze and tone mapping, as in Undine's editor.
	SCENE, ## The level's lights, shadows, sky, fog and tone mapping.
}

## How much is drawn.
enum Quality {
	LOW, ## A coarse mesh, and no mirror, caustics, spray or bending of what is under the water.
	MEDIUM, ## A mirror at half size.
	HIGH, ## A fine mesh, every wave in every pixel, and a mirror at full size.
}

const Eyes := preload("internal/eyes.gd")
const GridMesh := preload("internal/grid_mesh.gd")
const Land := preload("internal/land.gd")
const Layout := preload("internal/layout.gd")
const Level := preload("internal/level.gd")
const Stage := preload("internal/stage.gd")
const WaterIndex := preload("internal/water_index.gd")
const Mirror := preload("internal/mirror.gd")
const Hook := preload("internal/hook.gd")
const Painter := preload("internal/painter.gd")
const PresetTextures := preload("internal/preset_textures.gd")
const Shaders := preload("internal/shaders.gd")
const TextureLimit := preload("internal/texture_limit.gd")

## For each kind of part of a package.
const TEXTURE_FORMATS: Array[Image.Format] = PresetTextures.FORMATS

# A body takes these from its sea, or has no use for them.
const _SEA_PROPERTIES: PackedStringArray = [
	"lighting", "quality", "draw_land", "solid_land", "water_material", "land_material", "sky_material",
	"lamp_glow", "fogs_transparent", "lens_drops"
]

## It can be changed at any time.
@export var lighting: Lighting = Lighting.PRESET:
	set(value):
		lighting = value
		_rebuild()
		notify_property_list_changed()
## It can be changed at any time.
@export var quality: Quality = Quality.MEDIUM:
	set(value):
		quality = value
		_rebuild()
## Draws the level a second time, upside down, for its reflection. What is on layer 20 alone is left out.
@export var mirrors_level: bool = true
## Turn it off to use your own terrain.
@export var draw_land: bool = true:
	set(value):
		draw_land = value
		_rebuild()
## Gives the land that is drawn a collider.
@export var solid_land: bool = true:
	set(value):
		solid_land = value
		_rebuild()
## Cameras that see one of these draw the water.
@export_flags_3d_render var layers: int = 1:
	set(value):
		layers = value
		_rebuild()

@export_group("Under Water")
## Up to four of the level's lamps glow through the water. Low quality has nothing of this group.
@export var lamp_glow: bool = true
## Transparent things with a standard material fade into the fog.
@export var fogs_transparent: bool = true
## Drops run off the lens when a camera comes out of the water.
@export var lens_drops: bool = true

@export_group("Materials")
## Changes the water's material at each pixel. It must define
## [code]void undineMaterialHook(inout UndineMaterial material, UndinePoint spot)[/code].
## The add-on's README has an example.
@export var material_hook: ShaderInclude:
	set(value):
		if material_hook != null:
			material_hook.changed.disconnect(_hook_changed)
		material_hook = value
		if material_hook != null:
			material_hook.changed.connect(_hook_changed)
		_hook_changed()
## The values of the hook's own uniforms, by name.
@export var hook_parameters: Dictionary[StringName, Variant] = {}
## Its parameters are the water's. With a shader of your own, it is drawn as it is, for one camera.
@export var water_material: ShaderMaterial:
	set(value):
		water_material = _adopted(value)
		_rebuild()
## The same for the land, which is left out if this is empty.
@export var land_material: ShaderMaterial:
	set(value):
		land_material = _adopted(value)
		_rebuild()
## The preset's sky. A script can give it to the Sky of your Environment.
@export var sky_material: ShaderMaterial:
	set(value):
		sky_material = _adopted(value)
		_rebuild()

## The world point near the camera that the shaders' positions are relative to.
var origin: Vector3
## The preset's textures, by the names of their samplers.
var textures: Dictionary = {}

var _frame: PackedFloat32Array = PackedFloat32Array()
var _local_origin: Vector3
var _is_stale: bool = true
var _stage: Stage
# Whether the stage has it drawn, and whether it must do so even when no camera sees the water.
var _is_shown: bool = false
var _draws_more_than_water: bool = true
var _is_look_stale: bool = true
# The macros for bounds, neighbours and zones that the preset was not exported with.
var _switches: PackedStringArray = PackedStringArray()
var _built_rows: int = 0
var _painter: Painter
var _land: Land
var _land_paint: ShaderMaterial
# What is drawn with the game's own materials, about `origin`.
var _custom_parts: Array[MeshInstance3D] = []
# Kept, so that going back to a quality or a lighting compiles and meshes nothing.
var _shaders: Dictionary[String, Shaders] = {}
var _land_shapes: Dictionary[Shape3D, Transform3D] = {}
var _relief_map: Texture2DArray
var _built_with: Array[Shader] = []
var _applied_overrides: Dictionary = {}
var _weather_look: Dictionary[StringName, Variant] = {}
# An UndineRipples sets these. The square is as undineRippleSquare, in the preset's axes, and is 0 while that sleeps.
var _ripple_map: Texture2D
var _ripple_square: Vector4


func _enter_tree() -> void:
	super()
	process_priority = 1000 # after whatever moves the camera
	_build()


func _notification(what: int) -> void:
	if what == NOTIFICATION_ENTER_WORLD:
		_stage = UndineWaters.of(self)._stage
		_stage.add(self)
	elif what == NOTIFICATION_EXIT_WORLD and _stage != null:
		_stage.remove(self)
		_stage = null
		_rebuild()


func _validate_property(property: Dictionary) -> void:
	super(property)
	if _sea != null and property["name"] in _SEA_PROPERTIES:
		property["usage"] = PROPERTY_USAGE_NO_EDITOR


func _process(delta: float) -> void:
	super(delta)
	if _is_stale:
		_build()
	if _draws_more_than_water and not textures.is_empty():
		_pack_frame()
	if Engine.is_editor_hint():
		_land.visible = _land.visible # the editor draws only when something has been set


func _get_configuration_warnings() -> PackedStringArray:
	if data == null:
		return ["There is no preset. Instance addons/undine/presets/NAME/water.tscn in place of this node."]
	if not surface.is_valid():
		return ["%s cannot be read: %s." % [data.resource_path, surface.package.error]]
	var warnings: PackedStringArray = PackedStringArray()
	if water_material == null and body.is_empty():
		warnings.append("Water Material is empty, so no water is drawn.")
	if not _has_sound_bounds:
		warnings.append("The bounds need 3 to 128 corners, a depth from 0, and a fade from 0.001 m.")
	if is_inside_tree() and not (global_basis.y.is_equal_approx(Vector3.UP) and global_basis.get_scale().is_equal_approx(Vector3.ONE)):
		warnings.append("Water is always level and true to size: the node's tilt and scale are ignored.")
	if lighting == Lighting.SCENE and is_inside_tree() and _has_nothing_to_light_it():
		warnings.append("Lighting is Scene, and this scene has no light and no WorldEnvironment. Add one, or choose Preset.")
	return warnings


## Sets one of the values in look.gdshaderinc for the water, the land and the sky. A [Color] is taken as sRGB.
func set_look(value_name: StringName, value: Variant) -> void:
	_write(value_name, value)
	_apply_look(value_name, _for_shader(value))


## Feeds a material of your own that includes the preset's look.gdshaderinc.
func bind_textures(material: ShaderMaterial) -> void:
	if material == null:
		return
	for texture_name: String in textures:
		var texture: Texture2D = textures[texture_name]
		if Engine.is_editor_hint() and material != _land_paint:
			RenderingServer.material_set_param(material.get_rid(), texture_name, texture.get_rid()) # or it would be saved
		else:
			material.set_shader_parameter(texture_name, texture)


func _has_nothing_to_light_it() -> bool:
	var scene: Node = get_tree().edited_scene_root
	if scene == null or scene == self:
		return false
	return scene.find_children("*", "Light3D", true, false).is_empty() and scene.find_children("*", "WorldEnvironment", true, false).is_empty()


# The node whose quality and lighting it has.
func _lead() -> UndineWater:
	return _sea if _sea is UndineWater else self


func _new_body() -> UndineSea:
	return UndineWater.new()


func _fit_bounds() -> void:
	super()
	var has_outline: bool = bounds_shape != Bounds.AS_EXPORTED
	if data != null and (surface.most_rows() != _built_rows or has_outline != _switches.has("UNDINE_LEVEL_OUTLINE")):
		_rebuild()


func _wants_mirror() -> bool:
	var has_surface: bool = _painter != null and is_visible_in_tree()
	return has_surface and mirrors_level and _lead().mirrors_level and _lead().quality != Quality.LOW and _reflects()


func _has_land() -> bool:
	return draw_land and land_material != null


func _matters(property: String) -> bool:
	return super(property) and not (_lead().lighting == Lighting.SCENE and property.begins_with("sky_"))


func _data_changed() -> void:
	super()
	textures.clear()
	_weather_look = {}
	_shaders.clear()
	_land_shapes = {}
	_relief_map = null
	_rebuild()


func _reload_files(changed: PackedStringArray) -> void:
	# A material can hold a copy of the old export's values, which would pass for the game's own.
	for material: ShaderMaterial in [water_material, land_material, sky_material]:
		for uniform: StringName in _preset_look.keys() if material != null else []:
			var held: Variant = material.get_shader_parameter(uniform)
			if held != null and not look_overrides.has(uniform) and _is_same(held, _preset_look[uniform]):
				material.set_shader_parameter(uniform, null)
	super(changed)
	_weather_look = {}
	_rebuild()


func _current_look(uniform: StringName) -> Variant:
	return _look_in(land_material if uniform.begins_with("ground") else water_material, uniform)


func _look_number(uniform: StringName, otherwise: float) -> float:
	var value: Variant = _drawn_look(water_material, uniform)
	return otherwise if value == null else value


func _rain() -> float:
	var drawn: Variant = _drawn_look(water_material, &"simulationRain")
	return super() if drawn == null else drawn


# In the editor the materials are the preset scene's own, and are left alone.
func _look_in(material: ShaderMaterial, uniform: StringName) -> Variant:
	if Engine.is_editor_hint() and look_overrides.has(uniform):
		return look_overrides[uniform]
	var value: Variant = null if material == null else material.get_shader_parameter(uniform)
	if value != null:
		return value
	# A body follows the game's changes to its sea, except where it has a look of its own.
	var follows_sea: bool = _sea != null and not surface.package.own_look.has(uniform)
	var inherited: Variant = _lead().look_overrides.get(uniform) if follows_sea else null
	return look_overrides.get(uniform, inherited if inherited != null else _preset_look.get(uniform))


# Weather animates only the uniforms that the game has not overridden.
func _drawn_look(material: ShaderMaterial, uniform: StringName) -> Variant:
	var value: Variant = _look_in(material, uniform)
	var is_left: bool = _preset_look.get(uniform) == null or _is_same(value, _preset_look[uniform])
	return _weather_look.get(uniform, value) if is_left else value


func _follow_weather() -> void:
	_land.set_water_level(surface.level - surface.sea_level)
	if _land_paint != null:
		_land_paint.set_shader_parameter(&"undineWeatherRows", _frame.slice(4 * Layout.Frame.WEATHER))
	if is_same(_weather_look, surface.look(time)):
		return
	_weather_look = surface.look(time)
	_is_look_stale = true
	for material: ShaderMaterial in [water_material, land_material, sky_material]:
		for uniform: StringName in _weather_look.keys() if material != null else []:
			RenderingServer.material_set_param(material.get_rid(), uniform, _drawn_look(material, uniform)) # so that it is not saved


func _look_changed() -> void:
	_weather_look = {}
	_is_look_stale = true
	for one: UndineSea in _bodies:
		if one is UndineWater:
			(one as UndineWater)._is_look_stale = true
	for uniform: StringName in _applied_overrides.merged(look_overrides):
		if not is_same(look_overrides.get(uniform), _applied_overrides.get(uniform)):
			_apply_look(uniform, look_overrides.get(uniform, _preset_look.get(uniform)))
	_applied_overrides = look_overrides.duplicate()


func _apply_look(uniform: StringName, value: Variant) -> void:
	for material: ShaderMaterial in [water_material, land_material, sky_material]:
		if material != null and not Engine.is_editor_hint():
			material.set_shader_parameter(uniform, value)


# Waters from one scene must not share their look. A material that is local to its scene would do that too, but the
# editor would save a copy of it, and so hold on to the values of an earlier export.
func _adopted(material: ShaderMaterial) -> ShaderMaterial:
	_applied_overrides = {}
	if Engine.is_editor_hint() or material == null or not material.resource_path.contains("/water.tscn::"):
		return material
	return material.duplicate()


func _shaders_of_materials() -> Array[Shader]:
	return [water_material.shader if water_material != null else null, land_material.shader if land_material != null else null]


func _is_preset_shader(material: ShaderMaterial, part: String) -> bool:
	return material.shader != null and material.shader.resource_path == _look_path().get_base_dir().path_join(part + ".gdshader")


func _rebuild() -> void:
	_is_stale = true
	_painter = null
	update_configuration_warnings()
	for one: UndineSea in _bodies:
		if one is UndineWater:
			(one as UndineWater)._rebuild()


func _build() -> void:
	_is_stale = false
	_painter = null
	_built_with = _shaders_of_materials()
	for part: MeshInstance3D in _custom_parts:
		part.queue_free()
	_custom_parts.clear()
	_land_paint = null
	if _land == null:
		_land = Land.new()
		add_child(_land, false, Node.INTERNAL_MODE_BACK)
	_land.clear_tiles()
	if data == null or not surface.is_valid():
		return
	if textures.is_empty():
		_make_textures()
	_look_changed()
	for material: ShaderMaterial in [water_material, land_material, sky_material]:
		bind_textures(material)
	var shaders: Shaders = _wanted_shaders()
	var has_surface: bool = surface._cached.water.bounds.kind != Layout.BoundaryKind.INLAND or surface.flow != null
	if not has_surface:
		pass # the sea is off
	elif not body.is_empty() or (water_material != null and _is_preset_shader(water_material, "water")):
		_painter = Painter.new(self, shaders, _lead().quality, _lead().lighting == Lighting.SCENE)
		_painter.shared.look.assign(textures)
	elif water_material != null:
		var rings: GridMesh = GridMesh.new()
		rings.add_rings()
		_add_custom_part(rings, water_material)
	if _has_land():
		_build_land(shaders)
	_land.set_colliders(_solid_shapes())
	_draws_more_than_water = not surface.is_bounded() or _land_paint != null or not _custom_parts.is_empty()
	if body.is_empty():
		_pack_frame()


func _wanted_shaders() -> Shaders:
	var has_outline: bool = bounds_shape != Bounds.AS_EXPORTED
	if has_outline != _switches.has("UNDINE_LEVEL_OUTLINE"):
		_switches = ["UNDINE_LEVEL_OUTLINE"] if has_outline else []
	if surface.has_zones() and not _draws_zones():
		_switches.append("UNDINE_LEVEL_ZONES")
	var has_new_neighbours: bool = _switches.has("UNDINE_LEVEL_HOLES") or _switches.has("UNDINE_LEVEL_PLUNGES")
	surface._has_zone_rows = _draws_zones()
	surface._has_neighbours = has_new_neighbours or _has(&"UNDINE_HOLES") or _has(&"UNDINE_PLUNGES")
	_built_rows = surface.most_rows()
	var lead: UndineWater = _lead()
	var hook: ShaderInclude = material_hook if material_hook != null else lead.material_hook
	var wanted: Shaders = Shaders.new(
			_look_path(), _built_rows, lead.quality, lead.lighting == Lighting.SCENE, hook, _switches)
	return _shaders.get_or_add(wanted.key(), surface._shared.shared_shaders(wanted))


func _draws_zones() -> bool:
	return _switches.has("UNDINE_LEVEL_ZONES") or _preset_look.get(&"UNDINE_ZONES", 0) != 0


func _make_textures() -> void:
	_frame.resize(4 * UndineSurface.FRAME_TEXELS)
	textures["undineFrameMap"] = ImageTexture.create_from_image(_frame_image())
	textures.merge(PresetTextures.of(surface, not body.is_empty()))


func _frame_image() -> Image:
	return Image.create_from_data(UndineSurface.FRAME_TEXELS, 1, false, Image.FORMAT_RGBAF, _frame.to_byte_array())


func _pack_frame() -> void:
	var camera: Camera3D = get_viewport().get_camera_3d()
	if (camera == null or Engine.is_editor_hint()) and not _stage.level.cameras().is_empty():
		camera = _stage.level.cameras()[0]
	var world_eye: Vector3 = camera.global_position if camera != null and camera.is_inside_tree() else global_position
	var eye: PackedFloat64Array = in_preset(world_eye)
	_local_origin = surface.pack(Vector3(eye[0], eye[1], eye[2]), time, _frame)
	if _painter != null:
		_pack_neighbours(world_eye)
	var frame_map: ImageTexture = textures["undineFrameMap"]
	frame_map.update(_frame_image())
	_place_parts()
	if _land_paint != null:
		_land_paint.set_shader_parameter(&"undineRows", _frame.slice(4 * Layout.Frame.PIXEL_WAVES, 4 * Layout.Frame.WEATHER))
	if _land_paint != null and surface._has_zone_rows:
		var wave_rows: PackedFloat32Array = _frame.slice(0, 4 * Layout.Frame.TEXELS_PER_WAVE * _built_rows)
		_land_paint.set_shader_parameter(&"undineWaveRows", wave_rows)
	if surface.has_zones() and not surface._has_zone_rows:
		_is_stale = true # the first zone takes another shader
	if surface.weather != null:
		_follow_weather()


# The first hole or plunge pool that the preset was not exported with takes another shader.
func _pack_neighbours(eye: Vector3) -> void:
	for other: WaterIndex.Member in waters._indexed().pack_neighbours(self, eye, _local_origin, _frame):
		var kind: String = "PLUNGES" if other.is_fall() else "HOLES"
		_need_switch("UNDINE_LEVEL_" + kind, not _has(StringName("UNDINE_" + kind)))


func _need_switch(switch: String, is_needed: bool) -> void:
	if is_needed and not _switches.has(switch):
		_switches.append(switch)
		_is_stale = true


func _solid_shapes() -> Dictionary[Shape3D, Transform3D]:
	var ground: UndineSurface.Ground = surface.ground
	var has_basin: bool = not ground.pool.is_empty() and lighting == Lighting.SCENE
	if not (_has_land() and solid_land and (has_basin or not ground.xs.is_empty())) or Engine.is_editor_hint():
		return {}
	if _land_shapes.is_empty() and ground.relief != null:
		_land_shapes = ground.relief.square_shapes()
	elif _land_shapes.is_empty():
		var faces: PackedVector3Array = _land.faces() if has_basin else ground.mesh_of(Vector2i.ZERO, Vector2i.MAX, ground.stride).faces()
		_land_shapes = {Land.shape_of(faces): Transform3D.IDENTITY}
	return _land_shapes


func _build_land(shaders: Shaders) -> void:
	var ground: UndineSurface.Ground = surface.ground
	if not ground.pool.is_empty() and lighting == Lighting.SCENE:
		_land.add_basin(ground.pool)
	elif ground.xs.is_empty():
		return
	if not _is_preset_shader(land_material, "land"):
		_add_custom_part(ground.mesh_of(Vector2i.ZERO, Vector2i.MAX, ground.stride, false), land_material)
		return
	_land.add_terrain(ground, maxi((2 * ground.stride) >> quality, 1))
	_land_paint = ShaderMaterial.new()
	_land_paint.shader = shaders.shader(Shaders.Part.LAND)
	bind_textures(_land_paint)
	if ground.relief != null:
		if _relief_map == null:
			_relief_map = ground.relief.texture()
		_land_paint.set_shader_parameter(&"undineLandMap", _relief_map)
		_land_paint.set_shader_parameter(&"undineLandCodes", Vector4(ground.relief.lowest, ground.relief.step, ground.relief.size.x - 1, ground.relief.size.y - 1))
	_land.dress(_land_paint, layers, lighting == Lighting.SCENE)


func _add_custom_part(mesh: GridMesh, material: ShaderMaterial) -> void:
	if mesh.vertices.is_empty():
		return
	var instance: MeshInstance3D = MeshInstance3D.new()
	instance.mesh = mesh.to_mesh()
	instance.material_override = material
	instance.layers = layers
	instance.cast_shadow = GeometryInstance3D.SHADOW_CASTING_SETTING_OFF
	instance.custom_aabb = AABB(Vector3.ONE * -1e6, Vector3.ONE * 2e6) # the shader places the vertices
	add_child(instance, false, Node.INTERNAL_MODE_BACK)
	_custom_parts.append(instance)


func _place_parts() -> void:
	var placed: Transform3D = placement()
	origin = placed * _local_origin
	for part: MeshInstance3D in _custom_parts:
		part.global_transform = Transform3D(placed.basis, origin)
	var at_sea_level: Transform3D = placed.translated(Vector3.UP * surface.sea_level)
	if _land.transform != at_sea_level:
		_land.transform = at_sea_level
	var turn: Vector2 = Vector2(placed.basis.x.x, -placed.basis.x.z)
	if sky_material != null and not Engine.is_editor_hint() and sky_material.get_shader_parameter(&"undineSkyTurn") != turn:
		sky_material.set_shader_parameter(&"undineSkyTurn", turn) # which has the engine draw the sky's light again


func _draw_views(cameras: Array[Camera3D], sun: DirectionalLight3D) -> void:
	_need_switch("UNDINE_LEVEL_RIPPLES", _ripple_map != null)
	_need_switch("UNDINE_STEREO", cameras.any(Eyes.is_stereo))
	if _is_stale or _built_with != _shaders_of_materials():
		_build()
	if not _draws_more_than_water and not textures.is_empty():
		_pack_frame()
	_is_shown = true
	if _land_paint != null:
		var all_see_it: bool = cameras.all(func(camera: Camera3D) -> bool: return camera.cull_mask & layers and camera.cull_mask & Mirror.UNMIRRORED_LAYER)
		_land.set_submerged_layers(Mirror.UNMIRRORED_LAYER if all_see_it else layers)
		_land.follow(cameras, quality)
	# A game may set a material's parameters at any time, and nothing tells of that.
	if _is_look_stale or water_material != null or land_material != null:
		_take_look()
	if _painter != null:
		Hook.put_parameters(_lead().hook_parameters.merged(hook_parameters, true), _painter.shared.uniforms)
		_painter.shared.layers = layers if is_visible_in_tree() else 0
		_painter.shared.uniforms[&"undineHasLand"] = _has_land()
		_painter.shared.mirrors = _wants_mirror()
		_share_effects(_painter.shared)
		_painter.draw(cameras, sun, _frame, _local_origin)


func _share_effects(shared: Painter.View.Shared) -> void:
	var lead: UndineWater = _lead()
	var has_effects: bool = lead.quality != Quality.LOW
	shared.lamp_glow = has_effects and lead.lamp_glow
	shared.fogs_transparent = has_effects and lead.fogs_transparent and not Engine.is_editor_hint()
	shared.lens_drops = has_effects and lead.lens_drops and not Engine.is_editor_hint()
	if _ripple_map != null:
		shared.uniforms[&"undineRippleMap"] = _ripple_map
		shared.uniforms[&"undineRippleSquare"] = _ripple_square - Vector4(_local_origin.x, _local_origin.z, 0.0, 0.0)


func _hide_views() -> void:
	_is_shown = false
	if _painter != null:
		_painter.hide()


func _take_look() -> void:
	_is_look_stale = false
	for uniform: StringName in _preset_look:
		if _land_paint != null and not is_same(_land_paint.get_shader_parameter(uniform), _drawn_look(land_material, uniform)):
			_land_paint.set_shader_parameter(uniform, _drawn_look(land_material, uniform))
		if _painter != null and not is_same(_painter.shared.look.get(uniform), _drawn_look(water_material, uniform)):
			_painter.shared.look[uniform] = _drawn_look(water_material, uniform)
			_painter.shared.look_changed = true


func _hook_changed() -> void:
	_shaders.clear()
	_rebuild()
