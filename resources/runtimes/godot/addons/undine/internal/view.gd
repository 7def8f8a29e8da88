@tool
extends RefCounted
# The water as one camera sees it: its own rings, its mirror, and the fog when it dives. All of it lives in the rendering
# server, so none of it can be saved with a scene.

const Exposure := preload("exposure.gd")
const GridMesh := preload("grid_mesh.gd")
const Layout := preload("layout.gd")
const Mirror := preload("mirror.gd")
const Rings := preload("rings.gd")
const Shaders := preload("shaders.gd")
const Sorter := preload("sorter.gd")
const Part := Shaders.Part

# The fog lies under everything transparent, and the line over it all.
const PRIORITIES: Dictionary[Part, int] = {
	Part.FOG: -3, Part.TOP_BACKING: -2, Part.UNDERSIDE_BACKING: -2, Part.TOP: -1, Part.UNDERSIDE: -1, Part.SPRAY: 1,
	Part.WATERLINE: 100
}
const MIRROR_SHARES: PackedFloat32Array = [0.0, 0.5, 1.0]


# What is the same for every camera in a frame.
class Shared:
	var placed: Transform3D
	# The shaders' origin, in the preset's axes and in the world.
	var local_origin: Vector3
	var world_from_local: Transform3D
	var rows: PackedFloat32Array
	var look: Dictionary[StringName, Variant] = {}
	var look_changed: bool
	var uniforms: Dictionary[StringName, Variant] = {}
	var cameras: Array[Camera3D]
	var layers: int
	var mirrors: bool
	# How much of the transparent things beyond the surface shows; 0 while there are none.
	var veil: float


# Whether the camera sees the surface from above, whether any of its near plane is under water, and whether it is itself.
var sees_top: bool = true
var dives: bool = false
var is_under: bool = false

var _water: UndineSea
var _shaders: Shaders
var _quality: int
var _rings: Rings
var _mirror: Mirror
var _lens: ArrayMesh
var _puffs: ArrayMesh
var _instances: Dictionary[Part, RID] = {}
var _materials: Dictionary[Part, ShaderMaterial] = {}


func _init(water: UndineSea, shaders: Shaders, quality: int) -> void:
	_water = water
	_shaders = shaders
	_quality = quality
	_rings = Rings.new(water.surface, quality)
	var grid: GridMesh = GridMesh.new()
	grid.add_plain_grid(Vector2i(-16, -8), Vector2i(16, 8))
	grid.vertices = Transform3D(Basis.from_scale(Vector3(1.0 / 16.0, 1.0, 1.0 / 8.0)), Vector3.ZERO) * grid.vertices
	_lens = grid.to_mesh()
	_lens.custom_aabb = _rings.multimesh.custom_aabb


func _notification(what: int) -> void:
	if what == NOTIFICATION_PREDELETE:
		for instance: RID in _instances.values():
			RenderingServer.free_rid(instance)


func find_side(camera: Camera3D) -> void:
	var pose: Transform3D = camera.get_camera_transform()
	var reach: float = _water.surface.reach()
	var corner: Vector4 = camera.get_camera_projection().inverse() * Vector4(1.0, 1.0, -1.0, 1.0)
	var near: Vector3 = Vector3(corner.x, corner.y, corner.z).abs() / corner.w
	var margin: float = 2.0 * near.length()
	if camera.projection == Camera3D.PROJECTION_ORTHOGONAL:
		margin = near.dot(Vector3(pose.basis.x.y, pose.basis.y.y, pose.basis.z.y).abs()) + reach
	margin += 0.15 + 0.1 * reach # the mesh leaves out the shortest waves
	var depth: float = _water.placement().origin.y + _water.surface.level - pose.origin.y
	if absf(depth) < 1.5 * reach + margin + 0.3 or _water.is_near_inland(pose.origin):
		depth = _water.depth_at(pose.origin)
	sees_top = depth < margin
	dives = depth > -margin
	is_under = depth > 0.0


func draw(camera: Camera3D, shared: Shared) -> void:
	var pose: Transform3D = camera.get_camera_transform()
	var at: PackedFloat64Array = _water.in_preset(pose.origin, shared.placed)
	var eye: Transform3D = Transform3D(shared.placed.basis.transposed() * pose.basis,
			Vector3(at[0] - shared.local_origin.x, at[1] - shared.local_origin.y, at[2] - shared.local_origin.z))
	var projection: Projection = camera.get_camera_projection()
	var mesh_eye: Vector3 = _mesh_eye_of(camera, eye)
	# A camera of the edited scene is seen, if at all, through a viewport of some other shape.
	var is_preview: bool = camera.get_viewport().disable_3d
	var sides: Array[Plane] = []
	for side: int in [Projection.PLANE_LEFT, Projection.PLANE_TOP, Projection.PLANE_RIGHT, Projection.PLANE_BOTTOM]:
		sides.append(Plane(Vector3.ZERO, 1.0) if is_preview else eye * projection.get_projection_plane(side))
	var uniforms: Dictionary[StringName, Variant] = _uniforms_for(camera, eye, shared)
	var mirror_level: float = 0.0
	if _rings.inland != null:
		var in_preset: Array[Plane] = []
		in_preset.assign(sides.map(func(side: Plane) -> Plane: return Plane(side.normal, side.d + side.normal.dot(shared.local_origin))))
		_rings.inland.follow(eye.origin + shared.local_origin, in_preset, shared.local_origin.y)
		mirror_level = _rings.inland.mirror_level - shared.local_origin.y
		uniforms[&"undineInlandGrid"] = _rings.inland.grid
		uniforms[&"undineMirrorLevel"] = mirror_level
	_rings.cull(mesh_eye, sides, _basin(shared))

	var exposure: Exposure = Exposure.new(camera)
	exposure.add_uniforms(uniforms)
	uniforms[&"undineMeshEye"] = Vector4(mesh_eye.x, mesh_eye.y, mesh_eye.z, _rings.half_cells)
	var mirrors: bool = shared.mirrors and _quality > 0 and sees_top and not is_preview and _rings.multimesh.visible_instance_count > 0
	uniforms[&"undineHasMirror"] = mirrors
	if mirrors:
		uniforms[&"undineMirrorMap"] = _mirrored(camera, shared.world_from_local.origin.y + mirror_level, exposure)
	if _mirror != null:
		_mirror.set_active(mirrors)

	var layers: int = Mirror.UNMIRRORED_LAYER if camera.cull_mask & Mirror.UNMIRRORED_LAYER else shared.layers
	var spray: float = shared.look.get(&"foamSpray", 0.0)
	var shown: Dictionary[Part, bool] = {
		Part.TOP: sees_top, Part.TOP_BACKING: sees_top and shared.veil > 0.0, Part.FOG: dives,
		Part.UNDERSIDE: dives, Part.UNDERSIDE_BACKING: dives and shared.veil > 0.0, Part.WATERLINE: sees_top and dives,
		Part.SPRAY: _quality > 0 and not is_under and spray > 0.0,
	}
	for part: Part in shown:
		_show(part, layers if shown[part] and camera.cull_mask & shared.layers else 0, shared, uniforms)


# Where the rings are finest, with their clearance in y. An orthographic camera sees all of the water at one scale.
func _mesh_eye_of(camera: Camera3D, eye: Transform3D) -> Vector3:
	if camera.projection != Camera3D.PROJECTION_ORTHOGONAL:
		return Vector3(eye.origin.x, _water.surface.clearance(eye.origin.y), eye.origin.z)
	var middle: Vector3 = eye.origin - eye.basis.z * (eye.origin.y / maxf(eye.basis.z.y, 0.1))
	return Vector3(middle.x, maxf(0.25 * camera.size, 0.25), middle.z)


func _basin(shared: Shared) -> Rect2:
	var size: Vector2 = Vector2(1e9, 1e9)
	if not _water.surface.ground.pool.is_empty():
		size = shared.look[&"poolSize"]
	return Rect2(-Vector2(shared.local_origin.x, shared.local_origin.z) - size / 2.0, size)


func _uniforms_for(camera: Camera3D, eye: Transform3D, shared: Shared) -> Dictionary[StringName, Variant]:
	var rows: PackedFloat32Array = shared.rows.duplicate()
	for axis: int in 3:
		rows[4 * (Layout.Frame.CAMERA - Layout.Frame.PIXEL_WAVES) + axis] = eye.origin[axis]
	var uniforms: Dictionary[StringName, Variant] = shared.uniforms.duplicate()
	uniforms[&"undineRows"] = rows
	uniforms[&"undineOwnView"] = shared.cameras.find(camera)
	uniforms[&"undineRimWidth"] = Vector2.ZERO if camera.get_viewport().msaa_3d == Viewport.MSAA_DISABLED else Vector2(1.0, 2.0) / _pixels_of(camera.get_viewport())
	uniforms[&"undineVeil"] = shared.veil
	uniforms[&"undineViewBack"] = Vector4(eye.basis.z.x, eye.basis.z.y, eye.basis.z.z, float(camera.projection == Camera3D.PROJECTION_ORTHOGONAL))
	return uniforms


func _pixels_of(viewport: Viewport) -> Vector2:
	return viewport.get_visible_rect().size * viewport.get_stretch_transform().get_scale() * viewport.scaling_3d_scale


func _mirrored(camera: Camera3D, level: float, exposure: Exposure) -> RID:
	var viewport: Viewport = camera.get_viewport()
	if _mirror == null:
		_mirror = Mirror.new(viewport, _water.get_world_3d())
	var size: Vector2i = Vector2i(_pixels_of(viewport) * MIRROR_SHARES[_quality]).maxi(8)
	_mirror.follow(camera, level, size, exposure)
	return _mirror.texture()


# With no layers it is hidden.
func _show(part: Part, layers: int, shared: Shared, uniforms: Dictionary[StringName, Variant]) -> void:
	var is_new: bool = not _instances.has(part)
	if is_new and layers == 0:
		return
	if is_new:
		_add(part)
	var instance: RID = _instances[part]
	var material: ShaderMaterial = _materials[part]
	if is_new or shared.look_changed:
		for uniform: StringName in shared.look:
			material.set_shader_parameter(uniform, shared.look[uniform])
	RenderingServer.instance_set_visible(instance, layers != 0)
	if layers == 0:
		return
	RenderingServer.instance_set_layer_mask(instance, layers)
	RenderingServer.instance_set_transform(instance, shared.world_from_local)
	for uniform: StringName in uniforms:
		material.set_shader_parameter(uniform, uniforms[uniform])
	if part == Part.TOP or part == Part.UNDERSIDE:
		# Between the two halves of the game's transparent things, if there are two.
		var priority: int = 0 if shared.veil > 0.0 else PRIORITIES[part]
		if material.render_priority != priority:
			material.render_priority = priority


func _add(part: Part) -> void:
	var material: ShaderMaterial = ShaderMaterial.new()
	material.shader = _shaders.shader(part)
	material.render_priority = PRIORITIES[part]
	var base: RID = _lens.get_rid() if part == Part.FOG or part == Part.WATERLINE else _rings.multimesh.get_rid()
	if part == Part.SPRAY:
		var puffs: GridMesh = GridMesh.new()
		puffs.add_puffs()
		_puffs = puffs.to_mesh()
		_puffs.custom_aabb = _lens.custom_aabb
		base = _puffs.get_rid()
	var instance: RID = RenderingServer.instance_create2(base, _water.get_world_3d().scenario)
	RenderingServer.instance_geometry_set_material_override(instance, material.get_rid())
	RenderingServer.instance_geometry_set_cast_shadows_setting(instance, RenderingServer.SHADOW_CASTING_SETTING_OFF)
	RenderingServer.instance_geometry_set_flag(instance, RenderingServer.INSTANCE_FLAG_IGNORE_OCCLUSION_CULLING, true)
	RenderingServer.instance_set_pivot_data(instance, -Sorter.FAR, false)
	_instances[part] = instance
	_materials[part] = material
