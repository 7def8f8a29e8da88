@tool
extends "generated/wave_table.gd"._Wave
# A row of the wave table, with the names that UndineSurface.Wave has always had.

const RippleScript := preload("generated/ripple.gd")
const WaveTableScript := preload("generated/wave_table.gd")

var x: float:
	get:
		return heading_x
var z: float:
	get:
		return heading_z
var k: float:
	get:
		return wavenumber
var omega: float:
	get:
		return frequency
var layer: int:
	get:
		return shore_layer
var start: float:
	get:
		return envelope.start
var spread: float:
	get:
		return envelope.spread
var decay: float:
	get:
		return envelope.decay
var repeat: float:
	get:
		return envelope.repeat


func _init(row: PackedFloat64Array = PackedFloat64Array()) -> void:
	if not row.is_empty():
		WaveTableScript.read_wave(self, row, 0)


func ripple_age(time: float) -> float:
	return maxf(RippleScript.ripple_seconds(self, time), 1e-9)


func ripple_amplitude(age: float) -> float:
	return RippleScript.ripple_amplitude(self, age)


func ripple_height(radius: float, time: float) -> float:
	return RippleScript.ripple_height(self, heading_x + radius, heading_z, time)
