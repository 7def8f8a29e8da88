@tool
extends RefCounted
# The weather's parts of a package, as rows.

const ForecastScript := preload("generated/forecast.gd")
const Layout := preload("layout.gd")
const Sea := Layout.Sea
const State := Layout.State
const Weather := Layout.Weather

var header: PackedFloat64Array
var keys: Array[PackedFloat64Array]
var states: Array[PackedFloat64Array]
var seas: Array[PackedFloat64Array]
var waves: Array[PackedFloat64Array]
var shares: Array[PackedFloat64Array]
var shading: Array[PackedFloat64Array]
var look: Array[PackedFloat64Array]
# Those of the states, and then those of the uniforms.
var names: PackedStringArray


static func is_index(number: float, count: float) -> bool:
	return number >= 0.0 and number < count and number == floorf(number)


# A table for the generated code, without the columns that a later Undine may have added.
static func joined(rows: Array[PackedFloat64Array], size: int) -> PackedFloat64Array:
	var numbers: PackedFloat64Array = PackedFloat64Array()
	for row: PackedFloat64Array in rows:
		numbers.append_array(row.slice(0, size))
	return numbers


func joined_rows() -> ForecastScript._WeatherRows:
	var rows: ForecastScript._WeatherRows = ForecastScript._WeatherRows.new()
	rows.header = header
	rows.keys = joined(keys, Layout.Key.SIZE)
	rows.states = joined(states, State.SIZE)
	rows.seas = joined(seas, Sea.SIZE)
	rows.waves = joined(waves, Layout.Wave.SIZE)
	rows.shares = joined(shares, Layout.Share.SIZE)
	rows.shading = joined(shading, Layout.Slot.SIZE)
	rows.look = joined(look, Layout.Uniform.SIZE)
	rows.key_count = keys.size()
	rows.state_count = states.size()
	rows.sea_count = seas.size()
	rows.wave_count = waves.size()
	return rows


# `rows_of` takes a part's name and its columns, and gives null for a damaged one. Returns the name of such a part.
func read(rows_of: Callable, name_bytes: PackedByteArray, fields: int, layers: float) -> String:
	var headers: Array[PackedFloat64Array] = []
	var wanted: Dictionary[String, Array] = {
		"weather": [headers, Weather.SIZE], "weatherKeys": [keys, Layout.Key.SIZE], "weatherStates": [states, State.SIZE],
		"weatherSeas": [seas, Sea.SIZE], "weatherWaves": [waves, Layout.Wave.SIZE], "weatherShares": [shares, Layout.Share.SIZE],
		"weatherShading": [shading, Layout.Slot.SIZE], "weatherLook": [look, Layout.Uniform.SIZE],
	}
	for part: String in wanted:
		var found: Variant = rows_of.call(part, wanted[part][1])
		if found == null:
			return part
		var table: Array = wanted[part][0]
		var rows: Array = found
		table.assign(rows)
	if headers.size() != 1:
		return "weather"
	header = headers[0]
	var start: int = 0
	while name_bytes.find(0, start) >= 0:
		names.append(name_bytes.slice(start, name_bytes.find(0, start)).get_string_from_utf8())
		start = name_bytes.find(0, start) + 1
	return _first_misfit(fields, layers)


func _all_indices(rows: Array[PackedFloat64Array], column: int, count: float) -> bool:
	return rows.all(func(row: PackedFloat64Array) -> bool: return is_index(row[column], count))


func _first_misfit(fields: int, layers: float) -> String:
	var state_count: int = maxi(states.size(), 1)
	var checks: Dictionary[String, bool] = {
		"weather": (header[Weather.TIDE_PERIOD] > 0.0 and is_index(header[Weather.GUARD_FIELD], fields)
				and is_index(header[Weather.SKIES] - 1.0, Weather.MOST_STATES)),
		"weatherStates": (is_index(states.size() - 1, Weather.MOST_STATES) and _all_indices(states, State.SEA, seas.size())
				and _all_indices(states, State.SKY, header[Weather.SKIES])),
		"weatherKeys": _all_indices(keys, Layout.Key.STATE, states.size()),
		"weatherSeas": seas.size() <= states.size() and _all_indices(seas, Sea.FIRST_FIELD, fields) and seas.all(
				func(row: PackedFloat64Array) -> bool:
					return row[Sea.LEVEL_STEP] > 0.0 and is_index(row[Sea.FIELD_COUNT] - 1.0, fields - row[Sea.FIRST_FIELD])),
		"weatherWaves": (_all_indices(waves, Layout.Wave.SHAPE, Layout.Shape.COUNT) and _all_indices(waves, Layout.Wave.LAYER, Layout.Format.LONGEST_SIDE)
				and waves.all(func(row: PackedFloat64Array) -> bool: return row[Layout.Wave.WAVENUMBER] > 0.0)),
		"weatherShares": shares.size() == waves.size() * seas.size() and _all_indices(shares, Layout.Share.LAYER, layers),
		"weatherShading": shading.size() == Layout.Shading.ROWS * seas.size(),
		"weatherLook": look.size() % state_count == 0 and look.all(
				func(row: PackedFloat64Array) -> bool: return is_index(row[Layout.Uniform.LENGTH] - 1.0, 4.0)),
		"weatherNames": (names.size() - state_count) * state_count == look.size(),
	}
	for part: String in checks:
		if not checks[part]:
			return part
	return ""
