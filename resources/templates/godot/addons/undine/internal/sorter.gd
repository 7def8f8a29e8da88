@tool
extends RefCounted
# Has the engine draw transparent things that are beyond the surface before it. The engine sorts them by distance
# alone, so those get an offset, through the server, which leaves their nodes as they are.

# The surface sorts as if it were this far away, and what is beyond it twice as far.
const FAR: float = 20000.0
const CHECKS_A_FRAME: int = 48
const QUERIES_A_FRAME: int = 2

var _water: UndineSea
var _ids: Dictionary[int, bool] = {}
var _queue: Array[int] = []
# How far beyond the surface each is, by instance ID.
var _beyond: Dictionary[int, float] = {}
var _from_below: bool = false
var _queries: int = 0


func _init(water: UndineSea) -> void:
	_water = water
	for node: Node in water.get_tree().root.find_children("*", "GeometryInstance3D", true, false):
		_note(node)
	water.get_tree().node_added.connect(_note)


# Looks at some more of the level's things. Returns how far beyond the surface the nearest transparent one is, or INF.
func update(from_below: bool) -> float:
	if _queue.is_empty() or from_below != _from_below:
		_queue.assign(_ids.keys())
	_from_below = from_below
	_queries = 0
	for i: int in mini(CHECKS_A_FRAME, _queue.size()):
		if _queries < QUERIES_A_FRAME:
			var id: int = _queue.pop_back()
			_check(id)
	return INF if _beyond.is_empty() else _beyond.values().min()


# Gives every thing its own place in the order again.
func release() -> void:
	for id: int in _beyond.keys():
		_put(id, 0.0)


func _note(node: Node) -> void:
	if node is GeometryInstance3D:
		_ids[node.get_instance_id()] = true
		_queue.append(node.get_instance_id())


func _check(id: int) -> void:
	var thing: GeometryInstance3D = instance_from_id(id) as GeometryInstance3D
	if thing == null or not thing.is_inside_tree():
		_ids.erase(id)
	var counts: bool = _ids.has(id) and thing.is_visible_in_tree() and thing.get_world_3d() == _water.get_world_3d()
	_put(id, _distance_beyond(thing) if counts and _is_transparent(thing) else 0.0)


func _put(id: int, beyond: float) -> void:
	var thing: GeometryInstance3D = instance_from_id(id) as GeometryInstance3D
	if thing != null and (beyond > 0.0 or _beyond.has(id)):
		var offset: float = thing.sorting_offset - (2.0 * FAR if beyond > 0.0 else 0.0)
		RenderingServer.instance_set_pivot_data(thing.get_instance(), offset, thing.sorting_use_aabb_center)
	if beyond > 0.0:
		_beyond[id] = beyond
	else:
		_beyond.erase(id)


# Particles go by their emitter, as their box is only a guess. Anything else must be wholly beyond the surface.
func _distance_beyond(thing: GeometryInstance3D) -> float:
	var box: AABB = AABB(thing.global_position, Vector3.ZERO)
	if not (thing is GPUParticles3D or thing is CPUParticles3D):
		box = thing.global_transform * thing.get_aabb()
	var nearest: Vector3 = box.get_center() + Vector3.UP * (box.size.y * (-0.5 if _from_below else 0.5))
	var level: float = _water.global_position.y + _water.surface.sea_level
	if absf(nearest.y - level) < _water.surface.reach():
		level = _water.height_at(nearest)
		_queries += 1
	var beyond: float = nearest.y - level if _from_below else level - nearest.y
	return 0.0 if beyond <= 0.0 or (not _from_below and _water.is_kept_dry(nearest)) else beyond


func _is_transparent(thing: GeometryInstance3D) -> bool:
	if thing.transparency > 0.0 or thing is SpriteBase3D or thing is Label3D:
		return true
	if thing.material_override != null:
		return _blends(thing.material_override)
	if thing is MeshInstance3D:
		var model: MeshInstance3D = thing
		for i: int in model.get_surface_override_material_count():
			if _blends(model.get_active_material(i)):
				return true
		return false
	var holder: Object = thing.get("multimesh") if thing is MultiMeshInstance3D else thing
	var mesh: Mesh = null if holder == null else holder.get("draw_pass_1" if thing is GPUParticles3D else "mesh")
	for i: int in 0 if mesh == null else mesh.get_surface_count():
		if _blends(mesh.surface_get_material(i)):
			return true
	var material: Material = thing.get("material")
	return _blends(material)


func _blends(material: Material) -> bool:
	if material is BaseMaterial3D:
		var base: BaseMaterial3D = material
		var mixes: bool = base.transparency in [BaseMaterial3D.TRANSPARENCY_ALPHA, BaseMaterial3D.TRANSPARENCY_ALPHA_DEPTH_PRE_PASS]
		return mixes or base.blend_mode != BaseMaterial3D.BLEND_MODE_MIX
	var shader: Shader = (material as ShaderMaterial).shader if material is ShaderMaterial else null
	return shader != null and ("ALPHA" in shader.code or "blend_add" in shader.code) and not "ALPHA_SCISSOR" in shader.code
