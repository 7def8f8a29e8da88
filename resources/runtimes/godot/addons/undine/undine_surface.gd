@tool
class_name UndineSurface
extends RefCounted
## Undine's water as a pure function of place and time, in the preset's own axes. It needs no scene.
##
## Places and phases are kept in floats, which are 64 bits, and not in vectors, which are 32. In a scene, ask an
## [UndineWater] instead: it knows its own place and clock.

const Arguments := preload("internal/generated/arguments.gd")
const BoundsScript := preload("internal/generated/bounds.gd")
const Cached := preload("internal/cached.gd")
const CachedWaterScript := preload("internal/generated/cached_water.gd")
const FeltWaterScript := preload("internal/generated/felt_water.gd")
const Flow := preload("internal/flow.gd")
const FrameScript := preload("internal/generated/frame.gd")
# Unused here, but games can reach it through this class.
const GridMesh := preload("internal/grid_mesh.gd")
const Ground := preload("internal/ground.gd")
const HeldSeasScript := preload("internal/generated/held_seas.gd")
const Layout := preload("internal/layout.gd")
const MeshParts := preload("internal/mesh_parts.gd")
const Package := preload("internal/package.gd")
const QueryScript := preload("internal/generated/query.gd")
const SharedData := preload("internal/shared_data.gd")
const ShoreScript := preload("internal/generated/shore.gd")
const VecScript := preload("internal/generated/vec.gd")
const Wake := preload("internal/wake.gd")
const WakeScript := preload("internal/generated/wake.gd")
## One row of the wave table.
const Wave := preload("internal/wave.gd")
const WaveTableScript := preload("internal/generated/wave_table.gd")
const Chunk := Package.Chunk
const Frame := Layout.Frame
const Header := Layout.Header
const Shore := Layout.Shore

## The width of the float texture that [method pack] fills.
const FRAME_TEXELS: int = Frame.TEXELS
const DIRECTIONAL: int = Layout.Shape.DIRECTIONAL
const RIPPLE: int = Layout.Shape.RIPPLE


## The water above a point.
class Sample:
	var height: float
	var normal: Vector3
	var velocity: Vector3


## The package's parts by name, with the textures decoded and the meshes made.
var chunks: Dictionary:
	get:
		if is_valid() and not package.parts.has("skyIndices"):
			MeshParts.add(package, ground)
		return package.parts
## The base state's, at no tide. The ground's heights are above it.
var sea_level: float
## The level of the water, as of the last [method settle].
var level: float:
	get:
		return _cached.water.sea_level
## How fast it rises.
var rise: float:
	get:
		return _cached.water.rise
## Null for a preset with no states and no tide.
var weather: UndineWeather
## It changes with [member waves].
var revision: int:
	get:
		return _cached.revision
var package: Package
var ground: Ground
## Null for a preset with no lakes and no rivers.
var flow: Flow
## The preset's own, and after them those of [method add_ripple].
var waves: Array[Wave]:
	get:
		var listed: Array[Wave] = []
		listed.assign(_cached.waves.slice(0, _cached.water.wave_count))
		return listed
## The waves of the states that its zones hold.
var held_waves: Array[Wave]:
	get:
		var listed: Array[Wave] = []
		listed.assign(_cached.waves.slice(HeldSeasScript.first_held_wave(_cached.water.zones)))
		return listed
## The game's zones, as [method UndineZone.numbers_for] gives them, one after another.
var zone_numbers: PackedFloat64Array:
	get:
		return zone_numbers.duplicate()
	set(value):
		var count: int = floori(value.size() / float(Layout.Zone.SIZE))
		if value.size() % Layout.Zone.SIZE == 0 and CachedWaterScript.set_cached_zones(_cached, value, count):
			zone_numbers = value.duplicate()
		else:
			push_error("A water takes up to %d zones, with numbers within the README's limits." % Layout.Zone.MOST_LIVE)
## Those of [member waves] that are rings.
var ripples: Array[Wave]:
	get:
		return waves.filter(func(wave: Wave) -> bool: return wave.shape == RIPPLE)
## Copies of the pieces of all the wakes that make waves, as of the last [method follow_wake].
var wake_pieces: Array[Wake.Piece]:
	get:
		_cached.list_wake_pieces()
		return Wake.copies_of(_cached.pieces, _cached.water.wake_count)

var _shared: SharedData.Entry
# Whether other waters cut holes in it or fall into it, which takes rows of the shaders' table.
var _has_neighbours: bool = false
# Whether its shaders draw zones, which take rows too: at most two for each circle, with their head.
var _has_zone_rows: bool = false
# A body takes its orders from its sea's weather.
var _sea_weather: UndineWeather
var _followed_orders: int = -1
var _cached: Cached = Cached.new()
var _felt: FeltWaterScript._FeltWater
var _settled_orders: int = 0
var _has_own_ripples: bool = false
var _look: Dictionary[StringName, Variant] = {}
var _look_weights: PackedFloat64Array


## [param data] is a preset's data.tres, and [param body] the name of one of its bodies or waterfalls, if any.
func _init(data: Resource, body: String = "") -> void:
	_shared = SharedData.entry_for(data)
	package = _shared.package
	if not body.is_empty() and is_valid():
		package = _shared.bodies.get(body)
	if package == null:
		package = Package.new(PackedByteArray())
		package.error = 'it has no body "%s"' % body
	if is_valid():
		flow = package.flow
		weather = UndineWeather.new(package.weather) if package.weather != null else null
	else:
		var source: String = data.resource_path if data != null else "A missing preset"
		push_error("%s cannot be read: %s." % [source, package.error])
		package.parts.clear()
		package.shading.resize(Layout.Shading.ROWS * Layout.Shading.SIZE)
		package.header.resize(Header.SIZE)
		package.header.fill(0.0)
	ground = Ground.new(package)
	sea_level = package.header[Header.SEA_LEVEL]
	_cached.open(package, weather)
	_has_own_ripples = not ripples.is_empty()


## Brings [member waves], [member level] and [method reach] to a time. Every query that takes a time does so.
func settle(time: float) -> void:
	if weather == null:
		return
	if _sea_weather != null and _sea_weather.revision != _followed_orders:
		_followed_orders = _sea_weather.revision
		weather.follow(_sea_weather)
	if weather.revision != _settled_orders:
		_settled_orders = weather.revision
		_cached.settled_time = INF
	CachedWaterScript.settle_water(_cached, time)


## The values of look.gdshaderinc that change with the weather. It is the same dictionary until they do.
func look(time: float) -> Dictionary[StringName, Variant]:
	settle(time)
	if weather == null or _look_weights == _cached.weights:
		return _look
	_look_weights = _cached.weights.duplicate()
	_look = {}
	var names: PackedStringArray = weather.tables.names.slice(weather.names.size())
	var n: PackedFloat64Array = [0.0, 0.0, 0.0, 0.0]
	for index: int in names.size():
		var length: int = CachedWaterScript.blend_cached_uniform(_cached, index, n)
		_look[StringName(names[index])] = Package.uniform_of(n, length)
	return _look


## False if the data could not be read. Queries then give a flat sea.
func is_valid() -> bool:
	return package.error.is_empty()


## The height of the water above a point: the sea's, a lake's or a river's. On dry land it is below the ground.
func height(x: float, z: float, time: float) -> float:
	return QueryScript.height_above(_water_at(time), x, z, time, QueryScript.DEFAULT_TOLERANCE)


## The height, the normal and the velocity there, with the current.
func sample(x: float, z: float, time: float) -> Sample:
	var water: WaveTableScript._Water = _water_at(time)
	var found: QueryScript._Sample = QueryScript.sample_above(water, x, z, time, QueryScript.DEFAULT_TOLERANCE)
	var result: Sample = Sample.new()
	result.height = found.height
	result.normal = Vector3(found.normal_x, found.normal_y, found.normal_z)
	result.velocity = Vector3(found.velocity_x, found.velocity_y, found.velocity_z)
	return result


## The water's velocity at any depth. Above the surface it is that of the surface.
func velocity(x: float, y: float, z: float, time: float) -> Vector3:
	if _felt == null:
		_felt = FeltWaterScript._FeltWater.new()
	return _vector_of(FeltWaterScript.velocity_within(_felt, _water_at(time), x, y, z, ground_height(x, z), time))


## The slow current that waves make along their way (Stokes 1847).
func drift(x: float, z: float, time: float) -> Vector3:
	return _vector_of(QueryScript.drift_above(_water_at(time), x, z))


## The current of rivers, streams, zones and the tide, without the waves' motion.
func current(x: float, z: float, time: float) -> Vector3:
	settle(time)
	var found: VecScript._Vec2 = QueryScript.current_above(_cached.water, x, z)
	return Vector3(found.x, 0.0, found.z)


## Whether the preset or the game has given it any.
func has_zones() -> bool:
	return _cached.water.zones.is_present


## Moves a wake on. [UndineWake] calls it in each physics step. A number that is out of range changes nothing.
func follow_wake(wake: Wake, x: float, z: float, wake_velocity: Vector2, time: float, wetness: float = 1.0) -> void:
	settle(time)
	var carried: VecScript._Vec2 = QueryScript.current_above(_cached.water, x, z)
	if wake != null and wake.follow(x, z, wake_velocity, time, wetness, carried.x, carried.z):
		_cached.note_wake(wake)
		_cached.drop_old_wakes(time)


## What the wakes add to the height, to its slopes in x and z, and to its rate. They are averaged over a half width.
func wake_rise(x: float, z: float, time: float, half_width: float = 0.0) -> Vector4:
	_cached.list_wake_pieces()
	var count: int = _cached.water.wake_count
	var sum: WakeScript._WakeRise = WakeScript.sum_wakes(_cached.pieces, count, x, z, time, half_width, 0.0)
	return Vector4(sum.height, sum.slope_x, sum.slope_z, sum.rate)


## Rings that are part of the surface, for the picture and the queries alike. The newest eight are kept.
func add_ripple(x: float, z: float, time: float, amplitude: float = 0.05, wavelength: float = 0.5) -> void:
	if not CachedWaterScript.add_cached_ripple(_cached, x, z, time, amplitude, wavelength):
		push_error("add_ripple takes finite numbers, an amplitude of at most %d m, and a wavelength from 0.001 to %d m."
				% [Layout.Limit.HEIGHT, Layout.Limit.WAVELENGTH])


## The longest that [member waves] can grow.
func most_waves() -> int:
	return mini(maxi(_cached.blend.wave_count, _cached.weather.wave_count) + Frame.MOST_RIPPLES, Frame.MOST_WAVES)


## How many rows the shaders' table must have room for, with the wakes, the bounds and the zones.
func most_rows() -> int:
	const STEP: int = 32 # so that similar bodies can share their shaders
	var rows: int = most_waves() + Layout.Wake.MOST_PIECES + (Frame.NEIGHBOUR_ROWS if _has_neighbours else 0)
	if _has_zone_rows:
		var circles: int = Layout.Zone.MOST_LIVE + Layout.Zone.MOST_WHIRLPOOLS
		rows += 2 * circles + (Layout.Zone.MOST_HELD * _cached.weather.wave_count)
	if is_bounded():
		var texels: int = FrameScript.bounds_texel_count(_cached.water.bounds)
		rows = STEP * ceili((rows + texels / float(Frame.TEXELS_PER_WAVE)) / STEP)
	return mini(rows, Frame.MOST_WAVES)


## The names of the preset's bodies and waterfalls.
func body_names() -> PackedStringArray:
	return PackedStringArray(_shared.bodies.keys())


## Whether it is an outline, a stream or a waterfall, and does not reach the horizon.
func is_bounded() -> bool:
	return BoundsScript.is_boxed(_cached.water.bounds)


## Whether a point is inside the water's edge, and not below its floor. A waterfall holds no point.
func is_within_bounds(x: float, y: float, z: float) -> bool:
	return QueryScript.is_within_bounds(_cached.water, x, y, z)


## A box round bounded water at rest, from its floor up.
func bounding_box() -> AABB:
	var bounds: BoundsScript._WaterBounds = _cached.water.bounds
	var low: Vector3 = Vector3(bounds.low_x, level + bounds.low_y - bounds.depth, bounds.low_z)
	return AABB(low, Vector3(bounds.high_x, level + bounds.high_y, bounds.high_z) - low)


## Limits the water to a polygon of 3 to 128 corners in x and z, and to [param depth] below its level. Its waves fade
## out over [param fade] from the edge. False, with nothing changed, for numbers that are out of range.
func set_outline(corners: PackedVector2Array, depth: float, fade: float) -> bool:
	var numbers: PackedFloat64Array = PackedFloat64Array()
	var points: PackedFloat64Array = PackedFloat64Array()
	numbers.resize(Layout.Boundary.SIZE)
	points.resize(Layout.BoundaryPoint.SIZE * corners.size())
	numbers.fill(0.0)
	points.fill(0.0)
	BoundsScript.write_outline(numbers, depth, fade)
	for i: int in corners.size():
		BoundsScript.write_corner(points, i, corners[i].x, corners[i].y)
	if not BoundsScript.are_sound_bounds(numbers, points, corners.size()):
		return false
	_cached.bound_by(numbers, points)
	return true


## Goes back to the bounds that it was exported with.
func clear_outline() -> void:
	if is_valid():
		_cached.bound_by(package.boundary, package.boundary_points)


## The height of the preset's ground, or -INF where it has none.
func ground_height(x: float, z: float) -> float:
	return sea_level + ground.height(x, z)


## How far the waves usually reach from sea level.
func reach() -> float:
	return _cached.reach


## What sets the size of the mesh's finest cells, for a camera this far above sea level.
func clearance(above: float) -> float:
	return FrameScript.mesh_clearance(above, reach())


## Fills the shaders' frame texture, and returns the origin that their positions are then relative to.
func pack(camera: Vector3, time: float, frame: PackedFloat32Array) -> Vector3:
	_cached.drop_old_wakes(time)
	_water_at(time)
	return _vector_of(CachedWaterScript.pack_cached_water(_cached, camera.x, camera.y, camera.z, time, frame))


## Whether a lake or a river may be at a point.
func is_near_inland(x: float, z: float) -> bool:
	return flow != null and flow.page_at(x, z) >= 0


## Whether the seabed bends the waves at a point.
func feels_shore(x: float, z: float) -> bool:
	return ShoreScript.find_shore_cell(_cached.water.shore, x, z).corner >= 0


## How the seabed scales the waves of a layer of the shore field.
func gain_at(x: float, z: float, layer: int) -> float:
	return _shore_at(x, z, layer).first


## How it shifts their phase.
func shift_at(x: float, z: float, layer: int) -> float:
	return _shore_at(x, z, layer).second if layer >= Shore.FIRST_BAND else 0.0


## How it scales all sideways motion.
func sway_gain_at(x: float, z: float) -> float:
	return _shore_at(x, z, Shore.GAIN_LAYER).second if feels_shore(x, z) else 1.0


## How near the waves are to breaking, from 0 to 1.
func breaking_at(x: float, z: float) -> float:
	return _shore_at(x, z, Shore.SURF_LAYER).second


## The rise of the mean level on a beach.
func setup_at(x: float, z: float) -> float:
	return _shore_at(x, z, Shore.SURF_LAYER).first if feels_shore(x, z) else 0.0


static func _vector_of(found: VecScript._Vec3) -> Vector3:
	return Vector3(found.x, found.y, found.z)


# The water that the generated code reads.
func _water_at(time: float) -> WaveTableScript._Water:
	if weather != null:
		settle(time)
	if _cached.wakes_have_moved:
		_cached.list_wake_pieces()
	return _cached.water


# Whether ripples, wakes, currents or a stream's slope may lift the water past its usual reach.
func _is_stirred() -> bool:
	_cached.list_wake_pieces()
	var is_stirred: bool = _has_own_ripples or _cached.ripple_count > 0 or _cached.water.wake_count > 0
	return is_stirred or _cached.water.bounds.high_y > 0.0 or _cached.water.zones.has_currents


func _shore_at(x: float, z: float, layer: int) -> ShoreScript._ShoreValues:
	var values: ShoreScript._ShoreValues = ShoreScript._ShoreValues.new()
	var cell: ShoreScript._ShoreCell = ShoreScript.find_shore_cell(_cached.water.shore, x, z)
	if cell.corner >= 0:
		ShoreScript.read_shore_layer(values, _cached.water.shore, cell, layer)
	return values
