@tool
extends RefCounted
# Takes a package apart and checks it. docs/package.md in Undine describes the format.

const BoundsScript := preload("generated/bounds.gd")
const Flow := preload("flow.gd")
const Layout := preload("layout.gd")
const Relief := preload("relief.gd")
const WeatherTables := preload("weather_tables.gd")
const ZoneListScript := preload("generated/zone_list.gd")
const ZoneMapScript := preload("generated/zone_map.gd")
const Header := Layout.Header
const Part := Layout.Part
const Kind := Layout.Kind
const Coding := Layout.Coding


class Chunk:
	var kind: int
	var width: int
	var height: int
	var data: PackedByteArray

	func has_halves() -> bool:
		return kind == Kind.MIPPED_RGBA16F or kind == Kind.RGBA16F


# Why it cannot be read, as a clause, or nothing.
var error: String
var version: int = 1
var parts: Dictionary[String, Chunk] = {}
var header: PackedFloat64Array
var shading: PackedFloat64Array
var waves: Array[PackedFloat64Array] = []
# Null for a preset with no states and no tide.
var weather: WeatherTables
# Null for a preset with no lakes and no rivers.
var flow: Flow
# With no numbers for a preset that has no zones, states or groups of layers.
var zones: ZoneMapScript._ZoneMap = ZoneMapScript._ZoneMap.new()
# How many shore fields there are.
var fields: int = 1
# The shore's texture has a block for each layer of each field, and so many in a row.
var blocks_across: int = 1
# Empty for water that reaches the horizon.
var boundary: PackedFloat64Array
var boundary_points: PackedFloat64Array
# The uniforms in which a body differs from its preset.
var own_look: Dictionary[StringName, Variant] = {}


func _init(bytes: PackedByteArray) -> void:
	error = _split(bytes)
	if error.is_empty():
		var damaged: String = _first_damaged_part()
		error = "" if damaged.is_empty() else "its part %s is missing or damaged" % damaged


func doubles(part: String) -> PackedFloat64Array:
	if not parts.has(part) or parts[part].data.size() % 8 != 0:
		return PackedFloat64Array()
	var numbers: PackedFloat64Array = parts[part].data.to_float64_array()
	for number: float in numbers:
		if not is_finite(number):
			return PackedFloat64Array()
	return numbers


# That of a body or a waterfall.
func body_name() -> String:
	return parts["name"].data.get_string_from_utf8() if parts.has("name") else ""


# Which of the export's shaders draws it. The sea has 0.
func variant() -> int:
	return 0 if boundary.is_empty() else int(boundary[Layout.Boundary.VARIANT])


func length_of(part: String) -> int:
	return parts[part].data.size() if parts.has(part) else -1


# The first texel of a block of the shore's texture.
func first_node_of(field: int, layer: int) -> int:
	var block: int = layer * fields + field
	var column: int = block % blocks_across
	return ((block - column) * int(header[Header.SHORE_ROWS]) + column) * int(header[Header.SHORE_COLUMNS])


func _split(bytes: PackedByteArray) -> String:
	if bytes.size() < Layout.Start.SIZE:
		return "it is not an Undine package"
	var at: int = 0
	var length: int = bytes.size()
	var first_word: int = bytes.decode_u32(Layout.Start.FIRST_WORD)
	if first_word != Layout.Format.UNSIGNED_WORD:
		if first_word != Layout.Format.FIRST_WORD or bytes.decode_u32(Layout.Start.SECOND_WORD) != Layout.Format.SECOND_WORD:
			return "it is not an Undine package"
		version = bytes.decode_u32(Layout.Start.VERSION)
		if version < 2 or version > Layout.Format.VERSION:
			return "it has version %d, and this runtime reads up to version %d" % [version, Layout.Format.VERSION]
		length = bytes.decode_u32(Layout.Start.LENGTH)
		if length > bytes.size():
			return "it is cut short"
		at = Layout.Start.SIZE
	while at < length:
		if length - at < Part.SIZE or bytes.decode_u32(at + Part.LENGTH) > length - at - Part.SIZE:
			return "it is cut short"
		var part: String = bytes.slice(at, at + Part.NAME_SIZE).get_string_from_ascii()
		if part in Layout.PART_NAMES and not _add_part(part, bytes, at):
			return "its part %s is missing or damaged" % part
		at += Part.SIZE + ((bytes.decode_u32(at + Part.LENGTH) + 7) & ~7)
	return ""


func _add_part(part: String, bytes: PackedByteArray, head: int) -> bool:
	var chunk: Chunk = Chunk.new()
	var coding: int = bytes.decode_u16(head + Part.CODING)
	chunk.kind = bytes.decode_u16(head + Part.KIND)
	chunk.width = bytes.decode_u32(head + Part.WIDTH)
	chunk.height = bytes.decode_u32(head + Part.HEIGHT)
	chunk.data = bytes.slice(head + Part.SIZE, head + Part.SIZE + bytes.decode_u32(head + Part.LENGTH))
	var is_texture: bool = part.begins_with("undine")
	if chunk.kind >= Kind.COUNT or coding >= Coding.COUNT or parts.has(part) or is_texture == (chunk.kind == Kind.DATA):
		return false
	parts[part] = chunk
	if not is_texture and coding == Coding.RAW:
		return true
	if mini(chunk.width, chunk.height) < 1 or maxi(chunk.width, chunk.height) > Layout.Format.LONGEST_SIDE:
		return false
	if coding != Coding.RAW:
		chunk.data = _decoded(chunk, coding == Coding.PNG_RGB9E5)
	return chunk.data.size() == chunk.width * chunk.height * (8 if chunk.has_halves() else 4)


func _decoded(chunk: Chunk, shares_exponents: bool) -> PackedByteArray:
	var row_length: int = chunk.width * (8 if chunk.has_halves() and not shares_exponents else 4)
	var image: Image = Image.new()
	if chunk.data.size() < Layout.Png.START + Layout.Png.END:
		return PackedByteArray()
	if image.load_png_from_buffer(chunk.data) != OK or image.get_data_size() != row_length * chunk.height:
		return PackedByteArray()
	if shares_exponents:
		image = Image.create_from_data(chunk.width, chunk.height, false, Image.FORMAT_RGBE9995, image.get_data())
		image.convert(Image.FORMAT_RGBAH)
	return image.get_data()


func _first_damaged_part() -> String:
	header = doubles("header")
	shading = doubles("shading")
	var checks: Dictionary[String, bool] = {
		"header": header.size() >= Header.SIZE,
		"shading": shading.size() >= Layout.Shading.ROWS * Layout.Shading.SIZE,
		"pool": not parts.has("pool") or doubles("pool").size() >= Layout.Pool.SIZE,
		"shoreFields": not parts.has("shoreFields") or not doubles("shoreFields").is_empty(),
		"groundHeights": _ground_is_sound(),
		"relief": not parts.has("relief") or _relief_is_sound(),
		"boundary": not parts.has("boundary") or _read_boundary(),
		"lookValues": not parts.has("lookNames") or _read_own_look(),
	}
	for part: String in Layout.PART_NAMES:
		if part == "undinePatternMap" and not parts.has(part):
			continue
		if part == "undineFlowMap":
			checks[part] = not parts.has("flow") or (parts.has(part) and parts[part].kind == Kind.RGBA8)
		elif part.begins_with("undine"):
			checks[part] = parts.has(part)
		elif part.ends_with("Indices") and (version == 1 or parts.has(part)):
			checks[part] = _mesh_is_sound(part.trim_suffix("Indices"))
	for part: String in checks:
		if not checks[part]:
			return part
	if not _shore_is_sound() or (parts.has("shorePages") and not _pages_are_sound()):
		return "undineShoreMap"
	var layers: float = header[Header.SHORE_LAYERS] if header[Header.SHORE_COLUMNS] > 0.0 else 1.0
	if parts.has("weather"):
		weather = WeatherTables.new()
		var damaged: String = weather.read(_rows_of, parts["weatherNames"].data, fields, layers) if parts.has("weatherNames") else "weatherNames"
		if not damaged.is_empty():
			return damaged
	if parts.has("flow"):
		var map: Chunk = parts["undineFlowMap"]
		flow = Flow.new()
		var damaged: String = flow.read(_rows_of("flow", Layout.Flow.SIZE), _rows_of("flowPages", Layout.Page.SIZE), map.data, Vector2i(map.width, map.height))
		if not damaged.is_empty():
			return damaged
	if parts.has("zones") and not _read_zones():
		return "zones"
	return "" if _read_waves(layers if weather == null else 1.0) else "waves"


func _read_zones() -> bool:
	var texture: Chunk = parts.get("undineFlowMap", Chunk.new())
	zones.numbers = doubles("zones")
	if texture.kind == Kind.RGBA8:
		zones.texels = texture.data
		zones.width = texture.width
	var state_count: int = weather.states.size() if weather != null else 0
	return ZoneListScript.are_sound_zones(zones, zones.numbers.size(), texture.height, state_count)


func _read_boundary() -> bool:
	boundary = doubles("boundary")
	boundary_points = doubles("boundaryPoints")
	var count: int = floori(boundary_points.size() / float(Layout.BoundaryPoint.SIZE))
	return (boundary.size() >= Layout.Boundary.SIZE and 8 * boundary_points.size() >= length_of("boundaryPoints")
			and BoundsScript.are_sound_bounds(boundary, boundary_points, count))


func _read_own_look() -> bool:
	const Field := Layout.Uniform
	var names: PackedByteArray = parts["lookNames"].data
	var rows: PackedFloat64Array = doubles("lookValues")
	var start: int = 0
	for first: int in range(0, names.count(0) * Field.SIZE, Field.SIZE):
		if first + Field.SIZE > rows.size() or not WeatherTables.is_index(rows[first + Field.LENGTH] - 1.0, 4):
			return false
		var end: int = names.find(0, start)
		var numbers: PackedFloat64Array = rows.slice(first + Field.NUMBERS, first + Field.SIZE)
		var uniform: StringName = StringName(names.slice(start, end).get_string_from_ascii())
		own_look[uniform] = uniform_of(numbers, int(rows[first + Field.LENGTH]))
		start = end + 1
	return start == names.size()


# A float or a vector, from the first `length` of four numbers.
static func uniform_of(n: PackedFloat64Array, length: int) -> Variant:
	return [n[0], Vector2(n[0], n[1]), Vector3(n[0], n[1], n[2]), Vector4(n[0], n[1], n[2], n[3])][length - 1]


func _ground_is_sound() -> bool:
	var grid: Chunk = parts.get("groundHeights")
	return grid == null or (mini(grid.width, grid.height) >= 2 and grid.data.size() == 4 * grid.width * grid.height
			and length_of("groundX") == 4 * grid.width and length_of("groundZ") == 4 * grid.height)


func _mesh_is_sound(mesh: String) -> bool:
	if length_of(mesh + "Vertices") % 12 != 0 or length_of(mesh + "Indices") % 12 != 0:
		return false
	var indices: Array = Array(parts[mesh + "Indices"].data.to_int32_array())
	return indices.is_empty() or (indices.min() >= 0 and 12 * indices.max() < length_of(mesh + "Vertices"))


func _shore_is_sound() -> bool:
	var codes: Chunk = parts["undineShoreMap"]
	var columns: float = header[Header.SHORE_COLUMNS]
	var rows: float = header[Header.SHORE_ROWS]
	var layers: float = header[Header.SHORE_LAYERS]
	if columns == 0.0:
		return true
	blocks_across = int(codes.width / columns) if columns >= 2.0 else 1
	var field_count: float = doubles("shoreFields")[0] if parts.has("shoreFields") else float(blocks_across)
	if not WeatherTables.is_index(field_count - 1.0, Layout.Weather.MOST_FIELDS if parts.has("weather") else 1):
		return false
	fields = int(field_count)
	return (codes.kind == Kind.EXACT_RGBA8 and WeatherTables.is_index(columns - 2.0, codes.width) and blocks_across * columns == codes.width
			and WeatherTables.is_index(rows - 2.0, codes.height) and WeatherTables.is_index(layers - 2.0, codes.height)
			and rows * ceilf(fields * layers / blocks_across) == codes.height
			and header[Header.SHORE_CELL_X] > 0.0 and header[Header.SHORE_CELL_Z] > 0.0)


func _pages_are_sound() -> bool:
	var codes: PackedByteArray = parts["undineShoreMap"].data
	var columns: int = int(header[Header.SHORE_COLUMNS])
	var rows: int = int(header[Header.SHORE_ROWS])
	if mini(columns, rows) < Layout.Shore.TABLE_SIDE:
		return false
	var second_layer: int = 4 * first_node_of(0, 1)
	for row: int in Layout.Shore.TABLE_SIDE:
		for at: int in range(4 * row * blocks_across * columns, 4 * (row * blocks_across * columns + Layout.Shore.TABLE_SIDE), 4):
			var cells: int = codes.decode_u16(at + second_layer)
			if cells < 1 or codes.decode_u16(at) + cells >= columns or codes.decode_u16(at + 2) + cells >= rows:
				return false
	return true


func _relief_is_sound() -> bool:
	const Field := Layout.Relief
	var numbers: PackedFloat64Array = doubles("relief")
	if numbers.size() < Field.SIZE or not (WeatherTables.is_index(numbers[Field.COLUMNS] - 2.0, Layout.Format.LONGEST_SIDE)
			and WeatherTables.is_index(numbers[Field.ROWS] - 2.0, Layout.Format.LONGEST_SIDE)):
		return false
	var size: Vector2i = Vector2i(int(numbers[Field.COLUMNS]), int(numbers[Field.ROWS]))
	return (numbers[Field.CELL_X] > 0.0 and numbers[Field.CELL_Z] > 0.0 and length_of("reliefHeights") == 2 * ((size.x + 1) & ~1) * size.y
			and length_of("reliefBlocks") == 12 * Relief.level_starts(size)[-1])


# A table with at least `size` columns, or null.
func _rows_of(part: String, size: int) -> Variant:
	var numbers: PackedFloat64Array = doubles(part)
	if 8 * numbers.size() != length_of(part):
		return null
	var width: int = size if version == 1 else parts[part].width
	if width < size or numbers.size() % width != 0:
		return null
	var rows: Array[PackedFloat64Array] = []
	for at: int in range(0, numbers.size(), width):
		rows.append(numbers.slice(at, at + size))
	return rows


func _read_waves(layers: float) -> bool:
	const Field := Layout.Wave
	var rows: Variant = _rows_of("waves", Field.SIZE)
	if rows == null:
		return false
	waves = rows
	return waves.size() <= Layout.Frame.MOST_WAVES and waves.all(func(row: PackedFloat64Array) -> bool:
		return (WeatherTables.is_index(row[Field.SHAPE], Layout.Shape.COUNT) and row[Field.WAVENUMBER] > 0.0
				and WeatherTables.is_index(row[Field.LAYER], layers) and WeatherTables.is_index(row[Field.RUN_END], waves.size() + 1.0)))
