@tool
extends RefCounted
# Generated from Undine's core/runtime/undine/portable/wave_table.hpp. Do not edit.
# The wave table, and the view of a preset's water that holds it.

const ArgumentsScript := preload("arguments.gd")
const BoundsScript := preload("bounds.gd")
const _WaterBounds := BoundsScript._WaterBounds
const FlowScript := preload("flow.gd")
const _Flow := FlowScript._Flow
const Layout := preload("../layout.gd")
const ShoreScript := preload("shore.gd")
const _Shore := ShoreScript._Shore
const WakeScript := preload("wake.gd")
const _WakePiece := WakeScript._WakePiece
const ZonesScript := preload("zones.gd")
const _Zones := ZonesScript._Zones


const MAX_WAVES: int = Layout.Frame.MOST_WAVES


enum _WaveShape { DIRECTIONAL, CIRCULAR, RIPPLE }


# How a ripple's rings widen and die away.
class _RippleEnvelope:
	# Seconds.
	var start: float
	# Square metres per second.
	var spread: float = 1.0
	# Per second squared.
	var decay: float
	# Seconds; 0 for never.
	var repeat: float

	func assign(other: _RippleEnvelope) -> _RippleEnvelope:
		start = other.start
		spread = other.spread
		decay = other.decay
		repeat = other.repeat
		return self


# One row of the wave table.
class _Wave:
	var shape: int = _WaveShape.DIRECTIONAL
	# The unit direction of travel, or the centre of rings.
	var heading_x: float = 1.0
	var heading_z: float
	# Radians per metre.
	var wavenumber: float = 1.0
	# Radians per second.
	var frequency: float
	# Radians.
	var phase: float
	# Half the height from trough to crest.
	var amplitude: float
	# The amplitude of the sideways motion.
	var sway: float
	var sharpness: float = 1.0
	# The mean of ((1 + sin) / 2)^sharpness.
	var mean: float = 0.5
	# The layer of the shore field that shifts and scales it.
	var shore_layer: int
	var envelope: _RippleEnvelope = _RippleEnvelope.new()
	# A zone may scale the waves of one group alone.
	var group: int

	func assign(other: _Wave) -> _Wave:
		shape = other.shape
		heading_x = other.heading_x
		heading_z = other.heading_z
		wavenumber = other.wavenumber
		frequency = other.frequency
		phase = other.phase
		amplitude = other.amplitude
		sway = other.sway
		sharpness = other.sharpness
		mean = other.mean
		shore_layer = other.shore_layer
		envelope.assign(other.envelope)
		group = other.group
		return self


# A view of a preset's water. It owns nothing.
class _Water:
	# With weather, only those that are added to its own, such as ripples.
	var waves: Array[_Wave]
	var wave_count: int
	var sea_level: float
	var shore: _Shore = _Shore.new()
	# Of the level, in metres a second.
	var rise: float
	var flow: _Flow = _Flow.new()
	var wakes: Array[_WakePiece]
	var wake_count: int
	var bounds: _WaterBounds = _WaterBounds.new()
	var zones: _Zones = _Zones.new()


# Reads the row of a package's table that starts at `first`.
static func read_wave(wave: _Wave, rows: PackedFloat64Array, first: int) -> void:
	wave.shape = int(rows[first + Layout.Wave.SHAPE])
	wave.heading_x = rows[first + Layout.Wave.X]
	wave.heading_z = rows[first + Layout.Wave.Z]
	wave.wavenumber = rows[first + Layout.Wave.WAVENUMBER]
	wave.frequency = rows[first + Layout.Wave.FREQUENCY]
	wave.phase = rows[first + Layout.Wave.PHASE]
	wave.amplitude = rows[first + Layout.Wave.AMPLITUDE]
	wave.sway = rows[first + Layout.Wave.SWAY]
	wave.sharpness = rows[first + Layout.Wave.SHARPNESS]
	wave.mean = rows[first + Layout.Wave.MEAN]
	wave.shore_layer = int(rows[first + Layout.Wave.LAYER])
	var envelope: _RippleEnvelope = wave.envelope
	envelope.start = rows[first + Layout.Wave.START]
	envelope.spread = rows[first + Layout.Wave.SPREAD]
	envelope.decay = rows[first + Layout.Wave.DECAY]
	var is_ripple: bool = wave.shape == _WaveShape.RIPPLE
	var group: float = rows[first + Layout.Wave.GROUP]
	envelope.repeat = rows[first + Layout.Wave.REPEAT] if is_ripple else 0.0
	wave.group = int(group) if not is_ripple and ArgumentsScript.is_index(group, float(Layout.Zone.GROUPS)) else 0


# Takes the shore field's frame and scales from the doubles of a package's part `header`.
static func read_shore_numbers(shore: _Shore, header: PackedFloat64Array) -> void:
	shore.columns = int(header[Layout.Header.SHORE_COLUMNS])
	shore.rows = int(header[Layout.Header.SHORE_ROWS])
	shore.layers = int(header[Layout.Header.SHORE_LAYERS])
	shore.low_x = header[Layout.Header.SHORE_LOW_X]
	shore.low_z = header[Layout.Header.SHORE_LOW_Z]
	shore.cell_x = header[Layout.Header.SHORE_CELL_X]
	shore.cell_z = header[Layout.Header.SHORE_CELL_Z]
	shore.phase_step = header[Layout.Header.PHASE_STEP]
	shore.setup_step = header[Layout.Header.SETUP_STEP]
	shore.greatest_gain = header[Layout.Header.GREATEST_GAIN]
