@tool
extends RefCounted
# Generated from Undine's core/runtime/undine/portable/frame.hpp. Do not edit.
# Turns the water into the floats that the shaders read. Time and distance are folded into each phase here, in double
# precision, so that no float holds a large value. Each function writes texels of four floats, from `first` on.

const BoundsScript := preload("bounds.gd")
const _WaterBounds := BoundsScript._WaterBounds
const FlowScript := preload("flow.gd")
const _Flow := FlowScript._Flow
const Layout := preload("../layout.gd")
const RippleScript := preload("ripple.gd")
const ShoreScript := preload("shore.gd")
const _Shore := ShoreScript._Shore
const VecScript := preload("vec.gd")
const _Vec3 := VecScript._Vec3
const WakeScript := preload("wake.gd")
const _WakePiece := WakeScript._WakePiece
const WaveTableScript := preload("wave_table.gd")
const _Water := WaveTableScript._Water
const _Wave := WaveTableScript._Wave
const _WaveShape := WaveTableScript._WaveShape
const ZonesScript := preload("zones.gd")
const _Zones := ZonesScript._Zones


const FLOATS_PER_WAVE: int = 12


# Plain waves are directional and unsharpened. Shaders sum those at the head of the table in a faster loop.
static func is_plain(wave: _Wave) -> bool:
	return wave.shape == _WaveShape.DIRECTIONAL and wave.sharpness == 1.0


# The texels of the bounds, with their head.
static func bounds_texel_count(bounds: _WaterBounds) -> int:
	var head: int = Layout.Frame.BOUNDS_HEAD
	if bounds.kind == Layout.BoundaryKind.OUTLINE:
		return head + int((bounds.count + 1) / float(2))
	if bounds.kind == Layout.BoundaryKind.STREAM:
		return head + 2 * bounds.count
	return head + 3 + bounds.count if bounds.kind == Layout.BoundaryKind.FALL else head


# Rounds up to whole rows of the wave table.
static func whole_row_texels(texels: int) -> int:
	var per_row: int = Layout.Frame.TEXELS_PER_WAVE
	return int((texels + per_row - 1) / float(per_row)) * per_row


# The texels of the zones, without the waves of their held seas.
static func zone_head_texels(zones: _Zones) -> int:
	var seas: int = Layout.Zone.SEA_TEXELS * (zones.held_count + 1)
	return whole_row_texels(Layout.Zone.HEAD_TEXELS + seas + Layout.Zone.TEXELS * zones.circle_count)


# The texels of the bounds and the zones.
static func texels_after_wakes(water: _Water) -> int:
	var zones: _Zones = water.zones
	if not zones.is_present:
		return bounds_texel_count(water.bounds)
	var held_waves: int = 0
	for slot: int in zones.held_count:
		held_waves += zones.held[slot].end - zones.held[slot].first
	var held_texels: int = Layout.Frame.TEXELS_PER_WAVE * held_waves
	return whole_row_texels(bounds_texel_count(water.bounds)) + zone_head_texels(zones) + held_texels


# The rows of the shaders' table that the bounds and the zones leave for waves and wakes.
static func wave_room(water: _Water) -> int:
	var texels: int = texels_after_wakes(water)
	var per_row: int = Layout.Frame.TEXELS_PER_WAVE
	return WaveTableScript.MAX_WAVES if texels == Layout.Frame.BOUNDS_HEAD \
			else WaveTableScript.MAX_WAVES - int(whole_row_texels(texels) / float(per_row))


static func drawn_wave_count(water: _Water) -> int:
	var room: int = wave_room(water)
	return water.wave_count if water.wave_count < room else room


static func drawn_wake_count(water: _Water) -> int:
	var left: int = wave_room(water) - drawn_wave_count(water)
	var room: int = left if left < Layout.Wake.MOST_PIECES else Layout.Wake.MOST_PIECES
	return water.wake_count if water.wake_count < room else room


# Where the bounds start, after the waves and the wakes.
static func bounds_texel(water: _Water) -> int:
	return Layout.Frame.TEXELS_PER_WAVE * (drawn_wave_count(water) + drawn_wake_count(water))


# Where the zones start, after the bounds.
static func zone_head_texel(water: _Water) -> int:
	return bounds_texel(water) + whole_row_texels(bounds_texel_count(water.bounds))


static func plain_waves_end(water: _Water, first: int, end: int) -> int:
	var index: int = first
	while index < end and is_plain(water.waves[index]):
		index += 1
	return index


static func plain_wave_count(water: _Water) -> int:
	return plain_waves_end(water, 0, drawn_wave_count(water))


# The fraction of a wave's shape in the shaders' table is its group, in these steps.
const WAVE_GROUP_STEP: float = 0.125


static func put_texel(frame: PackedFloat32Array, texel: int, x: float, y: float, z: float, w: float) -> void:
	var at: int = 4 * texel
	frame[at] = x
	frame[at + 1] = y
	frame[at + 2] = z
	frame[at + 3] = w


# From -pi to pi.
static func wrapped_angle(angle: float) -> float:
	var left: float = fmod(angle, 2.0 * PI)
	return left - 2.0 * PI * floorf(left / (2.0 * PI) + 0.5)


static func put_ripple(frame: PackedFloat32Array, first: int, wave: _Wave, arm_x: float, arm_z: float,
		time: float) -> void:
	var age: float = RippleScript.ripple_seconds(wave, time)
	var has_begun: bool = age > 1e-09
	var seconds: float = age if has_begun else 1.0
	var amplitude: float = RippleScript.ripple_amplitude(wave, seconds) if has_begun else 0.0
	var growth: float = RippleScript.ripple_growth(wave, seconds) if has_begun else 0.0
	put_texel(frame, first, arm_x, arm_z, wave.wavenumber, wrapped_angle(-wave.frequency * seconds))
	put_texel(frame, first + 1, 0.0, amplitude, wave.frequency, 0.0)
	put_texel(frame, first + 2, float(Layout.Shape.RIPPLE), 1.0 / (wave.envelope.spread * seconds), growth, seconds)


# Shaders look up the shore and the zones once for a run of plain waves.
static func is_in_run_of(wave: _Wave, first: _Wave) -> bool:
	return wave.shore_layer == first.shore_layer and wave.group == first.group and is_plain(wave)


# Writes the waves from `first` to `end` into the rows of the shaders' table from `row` on.
static func put_wave_range(frame: PackedFloat32Array, row: int, water: _Water, first: int, end: int, origin_x: float,
		origin_z: float, time: float) -> void:
	var run_end: int = 0
	for i: int in range(first, end):
		var wave: _Wave = water.waves[i]
		var texel: int = Layout.Frame.TEXELS_PER_WAVE * (row + i - first)
		var is_ring: bool = wave.shape != _WaveShape.DIRECTIONAL
		var heading_x: float = origin_x - wave.heading_x if is_ring else wave.heading_x
		var heading_z: float = origin_z - wave.heading_z if is_ring else wave.heading_z
		if wave.shape == _WaveShape.RIPPLE:
			put_ripple(frame, texel, wave, heading_x, heading_z, time)
			continue
		if run_end <= i:
			run_end = i + 1
			while run_end < end and is_in_run_of(water.waves[run_end], wave):
				run_end += 1
		var travelled: float = sqrt(heading_x * heading_x + heading_z * heading_z) if is_ring \
				else heading_x * origin_x + heading_z * origin_z
		var phase: float = wrapped_angle(wave.wavenumber * travelled - wave.frequency * time + wave.phase)
		put_texel(frame, texel, heading_x, heading_z, wave.wavenumber, phase)
		put_texel(frame, texel + 1, wave.amplitude, wave.sway, wave.frequency, float(wave.shore_layer))
		var shape: float = (1 if is_ring else 0) + wave.group * WAVE_GROUP_STEP
		put_texel(frame, texel + 2, shape, wave.sharpness, wave.mean, float(row + run_end - first))


static func put_waves(frame: PackedFloat32Array, water: _Water, origin_x: float, origin_z: float, time: float) -> void:
	put_wave_range(frame, 0, water, 0, drawn_wave_count(water), origin_x, origin_z, time)


# The wakes' pieces go after the waves, as far as there is room. Returns how many.
static func put_wakes(frame: PackedFloat32Array, first: int, water: _Water, origin_x: float, origin_z: float,
		time: float) -> int:
	var count: int = drawn_wake_count(water)
	for i: int in count:
		var piece: _WakePiece = water.wakes[i]
		var texel: int = first + Layout.Frame.TEXELS_PER_WAVE * (water.wave_count + i)
		var factor1: float = time - piece.time
		var bow_x: float = piece.bow_x + piece.drift_x * factor1 - origin_x
		var bow_z: float = piece.bow_z + piece.drift_z * factor1 - origin_z
		put_texel(frame, texel, bow_x, bow_z, piece.heading_x, piece.heading_z)
		put_texel(frame, texel + 1, piece.speed, time - piece.time, piece.before, piece.after)
		put_texel(frame, texel + 2, piece.amplitude, piece.beam, piece.length, piece.foam)
	return count


static func put_bounds_points(frame: PackedFloat32Array, first: int, bounds: _WaterBounds, origin_x: float,
		origin_z: float) -> void:
	var points: PackedFloat64Array = bounds.points
	var count: int = 2 * int((bounds.count + 1) / float(2)) if bounds.kind == Layout.BoundaryKind.OUTLINE \
			else bounds.count
	for i: int in count:
		var at: int = (i if i < bounds.count else i - 1) * Layout.BoundaryPoint.SIZE
		var place_x: float = points[at + Layout.BoundaryPoint.X] - origin_x
		var place_z: float = points[at + Layout.BoundaryPoint.Z] - origin_z
		if bounds.kind == Layout.BoundaryKind.OUTLINE:
			frame[4 * first + 2 * i] = place_x
			frame[4 * first + 2 * i + 1] = place_z
		else:
			if bounds.kind == Layout.BoundaryKind.STREAM:
				put_texel(frame, first + 2 * i, place_x, points[at + Layout.BoundaryPoint.Y], place_z,
						points[at + Layout.BoundaryPoint.ROW])
				put_texel(frame, first + 2 * i + 1, points[at + Layout.BoundaryPoint.TANGENT_X],
						points[at + Layout.BoundaryPoint.TANGENT_Z], points[at + Layout.BoundaryPoint.WHITE],
						points[at + Layout.BoundaryPoint.COVER])
			else:
				put_texel(frame, first + 3 + i, points[at], points[at + 1], points[at + 2], points[at + 3])


static func put_lip(frame: PackedFloat32Array, first: int, fall: _WaterBounds, origin_x: float,
		origin_z: float) -> void:
	var found1: _Vec3 = BoundsScript.sheet_point(fall, 0.0, 0.0, 0.0)
	var start_x: float = found1.x
	var start_y: float = found1.y
	var start_z: float = found1.z
	var found2: _Vec3 = BoundsScript.sheet_point(fall, 1.0, 0.0, 0.0)
	var end_x: float = found2.x
	var end_y: float = found2.y
	var end_z: float = found2.z
	var radius: float = BoundsScript.plunge_radius(fall,
			BoundsScript.point_number(fall, fall.count - 1, Layout.FallPoint.SPEED))
	put_texel(frame, first, start_x - origin_x, start_y, start_z - origin_z, fall.numbers[Layout.Boundary.HEADING_X])
	put_texel(frame, first + 1, end_x - origin_x, end_y, end_z - origin_z, fall.numbers[Layout.Boundary.HEADING_Z])
	put_texel(frame, first + 2, fall.numbers[Layout.Boundary.DISCHARGE], radius, 0.0, 0.0)


# The bounds follow the wakes, as shaders/surface/bounds.glsl describes. Open water gets a head with no
# points.
static func put_bounds(frame: PackedFloat32Array, water: _Water, origin_x: float, origin_z: float) -> void:
	var bounds: _WaterBounds = water.bounds
	var head: int = bounds_texel(water)
	var texels: int = bounds_texel_count(bounds)
	if head + texels > Layout.Frame.PIXEL_WAVES:
		return
	var is_open: bool = texels == Layout.Frame.BOUNDS_HEAD
	var speed: float = 0.0 if is_open else bounds.numbers[Layout.Boundary.SPEED]
	var neighbours: int = texels_after_wakes(water)
	put_texel(frame, head, float(zone_head_texel(water) if water.zones.is_present else 0), float(bounds.count),
			bounds.depth, bounds.fade)
	put_texel(frame, head + 1, bounds.width, speed, float(neighbours), float(neighbours))
	if is_open:
		return
	var low_x: float = bounds.low_x - origin_x
	var low_z: float = bounds.low_z - origin_z
	var high_x: float = bounds.high_x - origin_x
	var high_z: float = bounds.high_z - origin_z
	put_texel(frame, head + 2, low_x, low_z, high_x, high_z)
	put_bounds_points(frame, head + Layout.Frame.BOUNDS_HEAD, bounds, origin_x, origin_z)
	if bounds.kind == Layout.BoundaryKind.FALL:
		put_lip(frame, head + Layout.Frame.BOUNDS_HEAD, bounds, origin_x, origin_z)


static func put_shore(frame: PackedFloat32Array, first: int, shore: _Shore, origin_x: float, origin_z: float) -> void:
	put_texel(frame, first, shore.low_x - origin_x, shore.low_z - origin_z, 1.0 / shore.cell_x, 1.0 / shore.cell_z)
	var setup_step: float = -shore.setup_step if shore.is_paged else shore.setup_step
	put_texel(frame, first + 1, float(shore.columns), float(shore.rows), shore.phase_step, setup_step)


# The clock of lakes and rivers, which loops.
static func flow_clock(time: float) -> float:
	return time - FlowScript.FLOW_LOOP_SECONDS * floorf(time / FlowScript.FLOW_LOOP_SECONDS)


static func put_flow(frame: PackedFloat32Array, first: int, water: _Water, origin_x: float, origin_z: float,
		time: float) -> void:
	var flow: _Flow = water.flow
	put_texel(frame, first, flow.low_x - origin_x, flow.low_z - origin_z, 1.0 / flow.cell, flow_clock(time))
	put_texel(frame, first + 1, float(flow.columns), float(flow.rows), flow.lowest_level - water.sea_level,
			flow.level_step)
	put_texel(frame, first + 2, flow.solved_sea_level - water.sea_level, 0.0, 1.0 / maxf(float(flow.width), 1.0),
			1.0 / maxf(float(flow.height), 1.0))


# The waves that pixels sum, from a package's part `shading`.
static func put_shading(frame: PackedFloat32Array, first: int, shading: PackedFloat64Array, origin_x: float,
		origin_z: float, time: float) -> void:
	for slot: int in Layout.Shading.ROWS:
		var row: int = slot * Layout.Shading.SIZE
		var per_metre_x: float = shading[row + Layout.Shading.X]
		var per_metre_z: float = shading[row + Layout.Shading.Z]
		var turns: float = per_metre_x * origin_x + per_metre_z * origin_z + shading[row + Layout.Shading.PHASE] \
				- shading[row + Layout.Shading.FREQUENCY] * time
		put_texel(frame, first + slot, per_metre_x, per_metre_z, turns - floorf(turns),
				shading[row + Layout.Shading.AMPLITUDE])


# What sets the size of the mesh's finest cells, for a camera this far above sea level.
static func mesh_clearance(above: float, reach: float) -> float:
	return maxf(absf(above) - reach / 6.0, minf(0.25 + reach, 2.0))


# Fills a package's frame texture, all but the zones, the weather and the waves that pixels sum. `reach` is
# how far the waves usually get from sea level. Returns the origin that the shaders' positions are then
# relative to.
static func put_frame(frame: PackedFloat32Array, water: _Water, header: PackedFloat64Array, reach: float,
		camera_x: float, camera_y: float, camera_z: float, time: float) -> _Vec3:
	var origin_x: float = Layout.Frame.ORIGIN_STEP * floorf(camera_x / Layout.Frame.ORIGIN_STEP + 0.5)
	var origin_z: float = Layout.Frame.ORIGIN_STEP * floorf(camera_z / Layout.Frame.ORIGIN_STEP + 0.5)
	var eye_x: float = camera_x - origin_x
	var eye_y: float = camera_y - water.sea_level
	var eye_z: float = camera_z - origin_z
	put_waves(frame, water, origin_x, origin_z, time)
	var wake_count: int = put_wakes(frame, Layout.Frame.WAVES, water, origin_x, origin_z, time)
	put_bounds(frame, water, origin_x, origin_z)
	put_shore(frame, Layout.Frame.SHORE_FRAME, water.shore, origin_x, origin_z)
	put_flow(frame, Layout.Frame.FLOW_FRAME, water, origin_x, origin_z, time)
	put_texel(frame, Layout.Frame.CAMERA, eye_x, eye_y, eye_z, mesh_clearance(eye_y, reach))
	put_texel(frame, Layout.Frame.ORIGIN, origin_x, origin_z, float(drawn_wave_count(water)),
			float(plain_wave_count(water)))

	var first: float = header[Layout.Header.FIRST_RATE] * time
	var second: float = header[Layout.Header.SECOND_RATE] * time
	put_texel(frame, Layout.Frame.DETAIL_WEIGHTS, cos(first), sin(first), cos(second), sin(second))
	put_texel(frame, Layout.Frame.CLOCKS, 0.0, 0.0, float(wake_count), flow_clock(time))
	for i: int in 6:
		var turns: float = header[Layout.Header.SCROLL_RATES + i] * time
		frame[i + 4 * Layout.Frame.DETAIL_SCROLL] = turns - floorf(turns)
	var result1: _Vec3 = _Vec3.new()
	result1.x = origin_x
	result1.y = water.sea_level
	result1.z = origin_z
	return result1
