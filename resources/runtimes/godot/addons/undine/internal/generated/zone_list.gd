@tool
extends RefCounted
# Generated from Undine's core/runtime/undine/portable/zone_list.hpp. Do not edit.
# Checks zones, limits them so that they cannot fold or tear the surface, and lists them for the queries.

const ArgumentsScript := preload("arguments.gd")
const BoundsScript := preload("bounds.gd")
const _WaterBounds := BoundsScript._WaterBounds
const ForecastScript := preload("forecast.gd")
const _WeatherRows := ForecastScript._WeatherRows
const Layout := preload("../layout.gd")
const VecScript := preload("vec.gd")
const WaveTableScript := preload("wave_table.gd")
const _Water := WaveTableScript._Water
const _Wave := WaveTableScript._Wave
const _WaveShape := WaveTableScript._WaveShape
const ZoneMapScript := preload("zone_map.gd")
const _ZoneMap := ZoneMapScript._ZoneMap
const ZonesScript := preload("zones.gd")
const _HeldSea := ZonesScript._HeldSea
const _Zones := ZonesScript._Zones


# A zone's edge adds at most this to the slope of the waves that it scales.
const MOST_ZONE_SLOPE: float = 0.7
const LEAST_ZONE_FEATHER: float = 0.05


# Sums over the waves of one sea.
class _FadeSums:
	var squeeze: float
	var squeeze_squares: float
	var amplitude: float
	var amplitude_squares: float

	func assign(other: _FadeSums) -> _FadeSums:
		squeeze = other.squeeze
		squeeze_squares = other.squeeze_squares
		amplitude = other.amplitude
		amplitude_squares = other.amplitude_squares
		return self


# A wave's sway is greatest where it squeezes the surface least. So with a smooth step m over the distance
# F, it squeezes by at most the greatest of sqrt((m sway k)² + (m' sway)²), which is below this.
static func add_faded_wave(sums: _FadeSums, amplitude: float, sway: float, wavenumber: float, feather: float) -> void:
	var shortness: float = 1.0 / (wavenumber * feather)
	var squeeze: float = absf(sway) * wavenumber * sqrt(maxf(0.625 + 2.25 * shortness * shortness, 1.0))
	sums.squeeze += squeeze
	sums.squeeze_squares += squeeze * squeeze
	sums.amplitude += absf(amplitude)
	sums.amplitude_squares += amplitude * amplitude


# Of one of the weather's seas, or without weather of the water's own table.
static func fade_sums_of(water: _Water, rows: _WeatherRows, sea: int, feather: float) -> _FadeSums:
	var sums: _FadeSums = _FadeSums.new()
	for i: int in water.wave_count if rows.state_count == 0 else 0:
		var wave: _Wave = water.waves[i]
		if wave.shape != _WaveShape.RIPPLE:
			add_faded_wave(sums, wave.amplitude, wave.sway, wave.wavenumber, feather)
	for row: int in rows.wave_count:
		var wave: int = row * Layout.Wave.SIZE
		var share: int = (row * rows.sea_count + sea) * Layout.Share.SIZE
		if rows.waves[wave + Layout.Wave.SHAPE] != Layout.Shape.RIPPLE:
			add_faded_wave(sums, rows.shares[share + Layout.Share.AMPLITUDE], rows.shares[share + Layout.Share.SWAY],
					rows.waves[wave + Layout.Wave.WAVENUMBER], feather)
	return sums


# A few waves may all meet. Many stay within five deviations, as the limit on their steepness assumes.
static func likely_squeeze(sums: _FadeSums) -> float:
	return minf(sums.squeeze, 5.0 * sqrt(sums.squeeze_squares / 2.0))


# Sets `waveReach` and `swayFeather` for the steepest and the highest sea that the water can have.
static func measure_waves_for_zones(zones: _Zones, water: _Water, rows: _WeatherRows) -> void:
	zones.wave_reach = 0.0
	zones.sway_feather = LEAST_ZONE_FEATHER
	for sea: int in 1 if rows.state_count == 0 else rows.sea_count:
		var whole: _FadeSums = fade_sums_of(water, rows, sea, VecScript.ENDLESS)
		var allowed: float = maxf(0.99, 1.04 * likely_squeeze(whole))
		var reach: float = minf(whole.amplitude, 3.0 * sqrt(whole.amplitude_squares / 2.0))
		zones.wave_reach = maxf(zones.wave_reach, reach)
		while zones.sway_feather < Layout.Limit.WAVELENGTH:
			var faded: _FadeSums = fade_sums_of(water, rows, sea, zones.sway_feather)
			if not (likely_squeeze(faded) > allowed):
				break
			zones.sway_feather *= 1.15


# The shortest feather that leaves no step in the surface. Between two seas both must fade without folding.
static func least_feather_of(zones: _Zones, waves: float, has_current: bool, holds_state: bool) -> float:
	var scaled: float = absf(waves - 1.0) + (waves * (ZonesScript.MOST_ACTION_GAIN - 1.0) if has_current else 0.0)
	var change: float = maxf(scaled, 1.0) if holds_state else scaled
	var sloped: float = 1.5 * change * zones.wave_reach / MOST_ZONE_SLOPE
	return maxf(maxf(sloped, 2.0 * zones.sway_feather if holds_state else 0.0), LEAST_ZONE_FEATHER)


static func is_share(value: float) -> bool:
	return value >= 0.0 and value <= 1.0


# Checks the row of layout::zone that starts at `row`.
static func is_sound_zone(rows: PackedFloat64Array, row: int, state_count: int) -> bool:
	var longest: float = float(Layout.Limit.WAVELENGTH)
	var has_sound_shape: bool = ArgumentsScript.is_place(rows[row + Layout.Zone.X], rows[row + Layout.Zone.Z]) \
			and is_share(rows[row + Layout.Zone.RADIUS] / longest) \
			and is_share(rows[row + Layout.Zone.FEATHER] / longest) and is_share(rows[row + Layout.Zone.STRENGTH])
	var has_sound_waves: bool = is_share(rows[row + Layout.Zone.WAVES] / Layout.Zone.MOST_GAIN) \
			and ArgumentsScript.is_index(rows[row + Layout.Zone.GROUP], float(Layout.Zone.GROUPS)) \
			and ArgumentsScript.is_index(rows[row + Layout.Zone.STATE] + 1.0, maxf(float(state_count), 1.0) + 1.0)
	var has_sound_color: bool = is_share(rows[row + Layout.Zone.RED]) and is_share(rows[row + Layout.Zone.GREEN]) \
			and is_share(rows[row + Layout.Zone.BLUE]) and is_share(rows[row + Layout.Zone.COLOR_SHARE])
	var clarity: float = rows[row + Layout.Zone.CLARITY]
	var has_sound_look: bool = is_share(rows[row + Layout.Zone.FOAM]) and clarity * Layout.Zone.MOST_CLARITY >= 1.0 \
			and clarity <= Layout.Zone.MOST_CLARITY
	var has_sound_current: bool = ArgumentsScript.is_within(rows[row + Layout.Zone.CURRENT_X],
			float(Layout.Zone.MOST_SPEED)) \
			and ArgumentsScript.is_within(rows[row + Layout.Zone.CURRENT_Z], float(Layout.Zone.MOST_SPEED)) \
			and ArgumentsScript.is_within(rows[row + Layout.Zone.SWIRL], float(Layout.Zone.MOST_SPEED)) \
			and ArgumentsScript.is_length(rows[row + Layout.Zone.CORE], longest)
	return has_sound_shape and has_sound_waves and has_sound_color and has_sound_look and has_sound_current


# Checks the `count` finite doubles of a part `zones`. `height` is that of the map's texture.
static func are_sound_zones(map: _ZoneMap, count: int, height: int, state_count: int) -> bool:
	var numbers: PackedFloat64Array = map.numbers
	if count < Layout.Zones.SIZE or not ArgumentsScript.is_index(numbers[Layout.Zones.WHIRLPOOLS],
			float(Layout.Zone.MOST_WHIRLPOOLS + 1)) \
			or not ArgumentsScript.is_index(numbers[Layout.Zones.HELD_COUNT],
			float(Layout.Zone.MOST_HELD + 1 if state_count > 0 else 1)) \
			or not is_share(numbers[Layout.Zones.GREATEST_GAIN] / Layout.Zone.MOST_GAIN):
		return false
	var whirlpools: int = int(numbers[Layout.Zones.WHIRLPOOLS])
	var is_sound: bool = count >= Layout.Zones.SIZE + whirlpools * Layout.Zone.SIZE
	for i: int in whirlpools:
		is_sound = is_sound and is_sound_zone(numbers, Layout.Zones.SIZE + i * Layout.Zone.SIZE, state_count)
	for slot: int in int(numbers[Layout.Zones.HELD_COUNT]):
		is_sound = is_sound and ArgumentsScript.is_index(numbers[Layout.Zones.HELD_STATES + slot], float(state_count))
	return is_sound and (numbers[Layout.Zones.COLUMNS] == 0.0
			or (not map.texels.is_empty() and ZoneMapScript.is_sound_zone_map(map, height)))


# The held sea of a state, which is added if it is new. -1 if there is no room for it.
static func held_sea_for(zones: _Zones, held: Array[_HeldSea], state: int) -> int:
	for slot: int in zones.held_count:
		if held[slot].state == state:
			return slot
	if zones.held_count == Layout.Zone.MOST_HELD:
		return -1
	held[zones.held_count].state = state
	zones.held_count += 1
	return zones.held_count - 1


static func list_zone_circle(zones: _Zones, circles: PackedFloat64Array, held: Array[_HeldSea],
		rows: PackedFloat64Array, from: int, has_states: bool) -> void:
	var row: int = zones.circle_count * Layout.Zone.SIZE
	for i: int in Layout.Zone.SIZE:
		circles[row + i] = rows[from + i]
	var state: float = rows[from + Layout.Zone.STATE] if has_states else -1.0
	var slot: int = -1 if state < 0.0 else held_sea_for(zones, held, int(state))
	var waves: float = rows[from + Layout.Zone.WAVES]
	var swirl: float = rows[from + Layout.Zone.SWIRL]
	var has_current: bool = swirl != 0.0 or rows[from + Layout.Zone.CURRENT_X] != 0.0 \
			or rows[from + Layout.Zone.CURRENT_Z] != 0.0
	circles[row + Layout.Zone.STATE] = float(slot)
	circles[row + Layout.Zone.FEATHER] = maxf(rows[from + Layout.Zone.FEATHER],
			least_feather_of(zones, waves, has_current, slot >= 0))
	zones.greatest_gain = minf(zones.greatest_gain * maxf(waves, 1.0), float(Layout.Zone.MOST_GAIN))
	zones.deepest_funnel += swirl * swirl / VecScript.EARTH_GRAVITY
	zones.has_currents = zones.has_currents or has_current
	zones.circle_count += 1


# Lists the preset's whirlpools, and then a game's `liveCount` rows of layout::zone, in `circles` and
# `held`. Set `zones.map` first. False, with nothing changed, for too many rows or for a number that is out
# of range.
static func list_zones(zones: _Zones, circles: PackedFloat64Array, held: Array[_HeldSea], live: PackedFloat64Array,
		live_count: int, water: _Water, rows: _WeatherRows) -> bool:
	var is_sound: bool = live_count <= Layout.Zone.MOST_LIVE
	for i: int in live_count:
		is_sound = is_sound and is_sound_zone(live, i * Layout.Zone.SIZE, rows.state_count)
	if not is_sound:
		return false
	var numbers: PackedFloat64Array = zones.map.numbers
	var has_numbers: bool = not numbers.is_empty()
	var whirlpools: int = int(numbers[Layout.Zones.WHIRLPOOLS]) if has_numbers else 0
	if not has_numbers or numbers[Layout.Zones.COLUMNS] == 0.0:
		zones.map.texels = PackedByteArray()
	zones.is_present = not zones.map.texels.is_empty() or whirlpools + live_count > 0
	if zones.is_present and zones.wave_reach < 0.0:
		measure_waves_for_zones(zones, water, rows)
	zones.circle_count = 0
	zones.held_count = int(numbers[Layout.Zones.HELD_COUNT]) if has_numbers else 0
	zones.greatest_gain = maxf(numbers[Layout.Zones.GREATEST_GAIN], 1.0) if has_numbers else 1.0
	zones.deepest_funnel = 0.0
	zones.has_currents = has_numbers and numbers[Layout.Zones.HAS_CURRENTS] != 0.0
	for slot: int in zones.held_count:
		held[slot].state = int(numbers[Layout.Zones.HELD_STATES + slot])
	for i: int in whirlpools:
		list_zone_circle(zones, circles, held, numbers, Layout.Zones.SIZE + i * Layout.Zone.SIZE, false)
	for i: int in live_count:
		list_zone_circle(zones, circles, held, live, i * Layout.Zone.SIZE, rows.state_count > 0)
	return true


# Whether the row of layout::zone at `row` may change a water. Bounded water has no use for one that is far
# off.
static func does_zone_reach(rows: PackedFloat64Array, row: int, water: _Water) -> bool:
	var bounds: _WaterBounds = water.bounds
	if not BoundsScript.is_boxed(bounds):
		return true
	var center_x: float = rows[row + Layout.Zone.X]
	var center_z: float = rows[row + Layout.Zone.Z]
	var nearest_x: float = clampf(center_x, bounds.low_x, bounds.high_x)
	var nearest_z: float = clampf(center_z, bounds.low_z, bounds.high_z)
	var least: float = least_feather_of(water.zones, rows[row + Layout.Zone.WAVES], true, true)
	var reach: float = rows[row + Layout.Zone.RADIUS] + maxf(rows[row + Layout.Zone.FEATHER], least)
	var a_x1: float = center_x - nearest_x
	var a_z1: float = center_z - nearest_z
	return BoundsScript.has_edge(bounds) and not (sqrt(a_x1 * a_x1 + a_z1 * a_z1) > reach)
