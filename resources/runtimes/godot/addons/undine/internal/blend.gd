@tool
extends RefCounted
# The weather's seas blended into one wave table, and the taps that blend their shore fields. See moment.hpp in Undine.

const Layout := preload("layout.gd")
const Tables := preload("weather_tables.gd")
const Sea := Layout.Sea
const Share := Layout.Share

const LEAST_SWAYING: float = 0.15


# A sea that counts.
class Live:
	var index: int
	var weight: float
	var sway_weight: float
	var allowed: float
	var fading: float
	var restored: float
	var energy: float
	var layer: int
	# Where its fields are for the present level.
	var field: int
	var next_share: float


class Tap:
	var sea: Live
	var layer: int
	var weights: PackedFloat64Array
	var next: int

	func _init(of: Live, own_layer: int, first: float, second: float, after: int) -> void:
		sea = of
		layer = own_layer
		weights = [first, second]
		next = after


# One for each sea.
var weights: PackedFloat64Array
var taps: Array[Tap] = []
# For each wave that is live: its row in the tables, and what it is now.
var rows: PackedInt32Array
var amplitudes: PackedFloat64Array
var sways: PackedFloat64Array
var layers: PackedInt32Array

var _tables: Tables
var _live: Array[Live] = []


func _init(tables: Tables, sea_weights: PackedFloat64Array) -> void:
	_tables = tables
	weights = sea_weights
	for index: int in weights.size():
		if weights[index] > 0.0:
			var live: Live = Live.new()
			live.index = index
			live.weight = weights[index]
			live.restored = live.weight
			live.sway_weight = maxf(live.weight - LEAST_SWAYING, 0.0)
			live.allowed = lerpf(tables.seas[index][Sea.LEAST_WAVES], tables.seas[index][Sea.WAVE_COUNT], live.weight)
			live.fading = 1.0 + 0.5 * (1.0 - live.weight) * (live.allowed - tables.seas[index][Sea.LEAST_WAVES])
			_live.append(live)
	_weigh()
	_add_common_taps()
	_add_waves()


func set_level(level: float) -> void:
	for live: Live in _live:
		var sea: PackedFloat64Array = _tables.seas[live.index]
		var place: float = clampf((level - sea[Sea.LOWEST_LEVEL]) / sea[Sea.LEVEL_STEP], 0.0, sea[Sea.FIELD_COUNT] - 1.0)
		live.field = int(sea[Sea.FIRST_FIELD]) + int(place)
		live.next_share = place - int(place)


func _making_up(whole: float, left: float, most: float) -> float:
	return (whole + 1e-30) / (maxf(left, whole / most) + 1e-30)


func _weigh() -> void:
	var swaying: float = 0.0
	var wanted: float = 0.0
	var overlap: float = 0.0
	for live: Live in _live:
		swaying += live.sway_weight
		wanted += live.weight * _tables.seas[live.index][Sea.ENERGY]
		for other: Live in _live:
			overlap += _tables.seas[live.index][Sea.OVERLAPS + other.index] * sqrt(live.weight * other.weight)
	for live: Live in _live:
		live.sway_weight /= maxf(swaying, 0.1)
		live.restored *= _making_up(wanted, wanted + overlap, 4.0)
		if live.allowed >= _tables.seas[live.index][Sea.WAVE_COUNT]:
			continue
		var kept: float = 0.0
		for at: int in range(live.index, _tables.shares.size(), weights.size()):
			var share: PackedFloat64Array = _tables.shares[at]
			kept += pow(clampf((live.allowed - share[Share.RANK]) / live.fading, 0.0, 1.0) * share[Share.AMPLITUDE], 2.0)
		live.restored *= _making_up(_tables.seas[live.index][Sea.ENERGY], kept, 16.0)


func _add_common_taps() -> void:
	var guarded: float = 1.0
	for live: Live in _live:
		var own: float = maxf(1.0 - (1.0 - live.weight) / LEAST_SWAYING, 0.0)
		guarded -= own
		taps.append(Tap.new(live, 0, live.weight, own, taps.size() + 2 if _live.size() > 1 else 0))
		taps.append(Tap.new(live, 1, live.weight, live.weight, 0 if live == _live[-1] else taps.size() + 2))
	if _live.size() > 1:
		var guard: Live = Live.new()
		guard.field = int(_tables.header[Layout.Weather.GUARD_FIELD])
		taps.append(Tap.new(guard, 0, 0.0, guarded, 0))


func _close_band() -> void:
	var energy: float = 0.0
	for live: Live in _live:
		energy += live.energy if live.layer >= Layout.Shore.FIRST_BAND else 0.0
	var head: int = taps.size() if energy > 0.0 and taps.size() + _live.size() <= Layout.Frame.MOST_TAPS else 0
	for live: Live in _live:
		if head > 0 and live.layer >= Layout.Shore.FIRST_BAND:
			taps.append(Tap.new(live, live.layer, live.energy / energy, live.energy / energy, taps.size() + 1))
		live.energy = 0.0
		live.layer = 0
	if head > 0:
		taps[-1].next = 0
	while layers.size() < rows.size():
		layers.append(head)


func _add_waves() -> void:
	for row: int in _tables.waves.size():
		if layers.size() < rows.size() and _tables.waves[row][Layout.Wave.LAYER] != _tables.waves[row - 1][Layout.Wave.LAYER]:
			_close_band()
		var energy: float = 0.0
		var sway: float = 0.0
		for live: Live in _live:
			var share: PackedFloat64Array = _tables.shares[row * weights.size() + live.index]
			var kept: float = clampf((live.allowed - share[Share.RANK]) / live.fading, 0.0, 1.0)
			var amplitude: float = kept * share[Share.AMPLITUDE]
			if amplitude != 0.0:
				energy += live.restored * amplitude * amplitude
				sway += live.sway_weight * kept * share[Share.SWAY]
				live.energy += live.restored * amplitude * amplitude
				live.layer = int(share[Share.LAYER])
		if energy > 0.0 and rows.size() < Layout.Frame.MOST_WAVES:
			rows.append(row)
			amplitudes.append(sqrt(energy))
			sways.append(sway)
	_close_band()
