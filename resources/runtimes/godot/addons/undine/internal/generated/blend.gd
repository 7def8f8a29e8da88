@tool
extends RefCounted
# Generated from Undine's core/runtime/undine/portable/blend.hpp. Do not edit.
# The weather's seas blended into one wave table, and the taps that blend their shore fields.

const ForecastScript := preload("forecast.gd")
const _WeatherRows := ForecastScript._WeatherRows
const Layout := preload("../layout.gd")
const ShoreScript := preload("shore.gd")
const _ShoreTap := ShoreScript._ShoreTap
const WaveTableScript := preload("wave_table.gd")
const _Wave := WaveTableScript._Wave


# Only a sea that counts for more than this moves the water sideways. So while one counts for all but this,
# no other does, and the shore may allow it its own sideways motion. In between, the guard field's suits
# them all.
const LEAST_SWAYING: float = 0.15


# A sea that counts. It has no initialisers, so that an array of them costs nothing until it is filled.
class _LiveSea:
	var index: int
	var weight: float
	var sway_weight: float
	# How many of its waves, from the highest.
	var allowed: float
	# How many of those, from the lowest, are on their way in or out.
	var fading: float
	# The weight, raised to make up for those that are left out.
	var restored: float
	# In the band at hand.
	var energy: float
	# That band's layer in its fields.
	var layer: int


# Its arrays are the caller's.
class _SeaBlend:
	# maxStates, as is the next.
	var sea_weights: PackedFloat64Array
	var live: Array[_LiveSea]
	# maxWaves.
	var waves: Array[_Wave]
	# layout::frame::mostTaps, as is the next.
	var taps: Array[_ShoreTap]
	# The sea of each tap, or -1 for the guard field.
	var tap_seas: PackedInt32Array
	var live_count: int
	var wave_count: int
	var tap_count: int


# Adds up the weights of the states whose `column` holds `value`: those of one sea, or of one sky.
static func weight_where(rows: _WeatherRows, weights: PackedFloat64Array, column: int, value: int) -> float:
	var sum: float = 0.0
	for state: int in rows.state_count:
		if int(rows.states[state * Layout.State.SIZE + column]) == value:
			sum += weights[state]
	return sum


# From `seaWeights`.
static func find_live_seas(blend: _SeaBlend, rows: _WeatherRows) -> void:
	blend.live_count = 0
	for index: int in rows.sea_count:
		var weight: float = blend.sea_weights[index]
		if not (weight > 0.0):
			continue
		var least: float = rows.seas[index * Layout.Sea.SIZE + Layout.Sea.LEAST_WAVES]
		var at_stake: float = rows.seas[index * Layout.Sea.SIZE + Layout.Sea.WAVE_COUNT] - least
		var sea: _LiveSea = blend.live[blend.live_count]
		sea.index = index
		sea.weight = weight
		sea.sway_weight = maxf(weight - LEAST_SWAYING, 0.0)
		sea.allowed = least + weight * at_stake
		sea.fading = 1.0 + 0.5 * weight * (1.0 - weight) * at_stake
		sea.restored = weight
		sea.energy = 0.0
		sea.layer = 0
		blend.live_count += 1


static func kept_share(sea: _LiveSea, rank: float) -> float:
	return clampf((sea.allowed - rank) / sea.fading, 0.0, 1.0)


# The factor that brings `left` back to `whole`, up to `most`.
static func making_up(whole: float, left: float, most: float) -> float:
	return (whole + 1e-30) / (maxf(left, whole / most) + 1e-30)


static func kept_energy(sea: _LiveSea, rows: _WeatherRows) -> float:
	var energy: float = 0.0
	for row: int in rows.wave_count:
		var share: int = (row * rows.sea_count + sea.index) * Layout.Share.SIZE
		var amplitude: float = kept_share(sea, rows.shares[share + Layout.Share.RANK]) \
				* rows.shares[share + Layout.Share.AMPLITUDE]
		energy += amplitude * amplitude
	return energy


# Sways add up in full, and so never to more than the steepest sea's. Energies do too.
static func weigh_live_seas(blend: _SeaBlend, rows: _WeatherRows) -> void:
	var swaying: float = 0.0
	var wanted: float = 0.0
	var overlap: float = 0.0
	for i: int in blend.live_count:
		var sea: _LiveSea = blend.live[i]
		var row: int = sea.index * Layout.Sea.SIZE
		swaying += sea.sway_weight
		wanted += sea.weight * rows.seas[row + Layout.Sea.ENERGY]
		for j: int in blend.live_count:
			var other: _LiveSea = blend.live[j]
			overlap += rows.seas[row + Layout.Sea.OVERLAPS + other.index] * sqrt(sea.weight * other.weight)
	for i: int in blend.live_count:
		var sea: _LiveSea = blend.live[i]
		var row: int = sea.index * Layout.Sea.SIZE
		sea.sway_weight /= maxf(swaying, 0.1)
		sea.restored *= making_up(wanted, wanted + overlap, 4.0)
		if sea.allowed < rows.seas[row + Layout.Sea.WAVE_COUNT]:
			sea.restored *= making_up(rows.seas[row + Layout.Sea.ENERGY], kept_energy(sea, rows), 16.0)


static func add_tap(blend: _SeaBlend, sea: int, layer: int, first: float, second: float, next: int) -> void:
	var tap: _ShoreTap = blend.taps[blend.tap_count]
	tap.layer = layer
	tap.weights[0] = first
	tap.weights[1] = second
	tap.next = next
	blend.tap_seas[blend.tap_count] = sea
	blend.tap_count += 1


# Layers 0 and 1 take turns, so that each starts at its own number.
static func add_common_taps(blend: _SeaBlend) -> void:
	var is_mixed: bool = blend.live_count > 1
	var guarded: float = 1.0
	for i: int in blend.live_count:
		var sea: _LiveSea = blend.live[i]
		var index: int = sea.index
		var own: float = maxf(1.0 - (1.0 - sea.weight) / LEAST_SWAYING, 0.0)
		guarded -= own
		add_tap(blend, index, 0, sea.weight, own, blend.tap_count + 2 if is_mixed else 0)
		add_tap(blend, index, 1, sea.weight, sea.weight, blend.tap_count + 2 if i + 1 < blend.live_count else 0)
	if is_mixed:
		add_tap(blend, -1, 0, 0.0, guarded, 0)


# Gives the waves from `first` on the fields of the seas that they come from, by their energy in each.
static func close_band(blend: _SeaBlend, first: int) -> void:
	var energy: float = 0.0
	for i: int in blend.live_count:
		energy += blend.live[i].energy if blend.live[i].layer >= ShoreScript.FIRST_BAND_LAYER else 0.0
	var has_room: bool = blend.tap_count + blend.live_count <= Layout.Frame.MOST_TAPS
	var head: int = blend.tap_count if energy > 0.0 and has_room else 0
	for i: int in blend.live_count:
		var sea: _LiveSea = blend.live[i]
		if head > 0 and sea.layer >= ShoreScript.FIRST_BAND_LAYER:
			var share: float = sea.energy / energy
			add_tap(blend, sea.index, sea.layer, share, share, blend.tap_count + 1)
		sea.energy = 0.0
		sea.layer = 0
	if head > 0:
		blend.taps[blend.tap_count - 1].next = 0
	for i: int in range(first, blend.wave_count):
		blend.waves[i].shore_layer = head


# Adds one of all the seas' waves, if any live sea has it.
static func add_blended_wave(blend: _SeaBlend, rows: _WeatherRows, row: int) -> void:
	var energy: float = 0.0
	var sway: float = 0.0
	for i: int in blend.live_count:
		var sea: _LiveSea = blend.live[i]
		var share: int = (row * rows.sea_count + sea.index) * Layout.Share.SIZE
		var whole: float = rows.shares[share + Layout.Share.AMPLITUDE]
		var kept: float = 0.0 if whole == 0.0 else kept_share(sea, rows.shares[share + Layout.Share.RANK])
		if kept == 0.0:
			continue
		var own: float = sea.restored * kept * whole * kept * whole
		energy += own
		sway += sea.sway_weight * kept * rows.shares[share + Layout.Share.SWAY]
		sea.energy += own
		sea.layer = int(rows.shares[share + Layout.Share.LAYER])
	if energy == 0.0:
		return
	var wave: _Wave = blend.waves[blend.wave_count]
	WaveTableScript.read_wave(wave, rows.waves, row * Layout.Wave.SIZE)
	wave.amplitude = sqrt(energy)
	wave.sway = sway
	blend.wave_count += 1


# Fills the waves and the taps, after findLiveSeas.
static func blend_live_seas(blend: _SeaBlend, rows: _WeatherRows) -> void:
	blend.wave_count = 0
	blend.tap_count = 0
	weigh_live_seas(blend, rows)
	add_common_taps(blend)
	var band_start: int = 0
	var layer: float = 0.0
	for row: int in rows.wave_count:
		if blend.wave_count == WaveTableScript.MAX_WAVES:
			break
		var own: float = rows.waves[row * Layout.Wave.SIZE + Layout.Wave.LAYER]
		if band_start < blend.wave_count and own != layer:
			close_band(blend, band_start)
			band_start = blend.wave_count
		layer = own
		add_blended_wave(blend, rows, row)
	close_band(blend, band_start)


# The field of a sea that was solved for a level. Its fraction is the share of the next field.
static func shore_field_at(rows: _WeatherRows, sea: int, level: float) -> float:
	var row: int = sea * Layout.Sea.SIZE
	var levels: float = (level - rows.seas[row + Layout.Sea.LOWEST_LEVEL]) / rows.seas[row + Layout.Sea.LEVEL_STEP]
	var above: float = minf(levels, rows.seas[row + Layout.Sea.FIELD_COUNT] - 1.0) if levels > 0.0 else 0.0
	return rows.seas[row + Layout.Sea.FIRST_FIELD] + above


# Points each tap at the two fields that were solved for the levels round this one.
static func place_taps(blend: _SeaBlend, rows: _WeatherRows, level: float) -> void:
	for i: int in blend.tap_count:
		var sea: int = blend.tap_seas[i]
		var field: float = rows.header[Layout.Weather.GUARD_FIELD] if sea < 0 else shore_field_at(rows, sea, level)
		blend.taps[i].field = int(field)
		blend.taps[i].next_share = field - floorf(field)
