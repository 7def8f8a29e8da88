@tool
extends RefCounted
# Generated from Undine's core/runtime/undine/portable/felt_waves.hpp. Do not edit.
# The sea's waves as a body feels them: each is averaged over the body's footprint and over its depth.
#
# Over a rectangle, the mean of a wave is a product of two sincs, and the best-fitting slope is their derivative. With
# the acceleration averaged over the draught, that gives the Froude-Krylov force on a box (Faltinsen, "Sea Loads on
# Ships and Offshore Structures", 1990, chapter 3). Motion decays with depth as in linear theory over a level bed.

const FiltersScript := preload("filters.gd")
const MotionScript := preload("motion.gd")
const _SurfWave := MotionScript._SurfWave
const RippleScript := preload("ripple.gd")
const _Motion := RippleScript._Motion
const ShoreScript := preload("shore.gd")
const _ShoreCell := ShoreScript._ShoreCell
const _ShoreValues := ShoreScript._ShoreValues
const VecScript := preload("vec.gd")
const _Vec2 := VecScript._Vec2
const _Vec3 := VecScript._Vec3
const WaveTableScript := preload("wave_table.gd")
const _Water := WaveTableScript._Water
const _Wave := WaveTableScript._Wave
const _WaveShape := WaveTableScript._WaveShape
const ZoneMapScript := preload("zone_map.gd")
const _Zoning := ZoneMapScript._Zoning
const ZonedShoreScript := preload("zoned_shore.gd")
const _ZonedSurf := ZonedShoreScript._ZonedSurf
const ZonesScript := preload("zones.gd")


# The upright box that a body fills. With no size, it is a point.
class _Footprint:
	var center_x: float
	var center_y: float
	var center_z: float
	# A unit vector.
	var along_x: float
	var along_z: float = 1.0
	var half_along: float
	var half_across: float
	var half_height: float
	# The depth of its bottom when it floats at rest.
	var draught: float

	func assign(other: _Footprint) -> _Footprint:
		center_x = other.center_x
		center_y = other.center_y
		center_z = other.center_z
		along_x = other.along_x
		along_z = other.along_z
		half_along = other.half_along
		half_across = other.half_across
		half_height = other.half_height
		draught = other.draught
		return self


# Depths below the water at rest.
class _WetSpan:
	var top: float
	var bottom: float
	var bed: float = VecScript.ENDLESS

	func assign(other: _WetSpan) -> _WetSpan:
		top = other.top
		bottom = other.bottom
		bed = other.bed
		return self


# How a wave's motion decays over a WetSpan, as shares of that at the surface.
class _Decay:
	var top_sideways: float = 1.0
	var top_upward: float = 1.0
	var mean_sideways: float = 1.0
	var mean_upward: float = 1.0
	var bottom_pressure: float = 1.0


# One wave after the averaging, as a plane wave about FeltSpectrum::anchor. Its amplitudes are grouped by
# what scales them, so that GDScript sums three at once.
class _FeltWave:
	var wave_vector_x: float
	var wave_vector_z: float
	var frequency: float
	var phase: float
	var sharpness: float = 1.0
	var mean: float = 0.5
	# The surface's height; the lift of the water at the body's top; its upward acceleration.
	var by_crest: Vector3
	# The slope in x; the upward velocity; the slope in z.
	var by_face: Vector3
	# The sideways offset at the body's top, by the cosine. Its y is 0.
	var carried: Vector3
	# The sideways velocity, by the sine. Its y is 0.
	var surge: Vector3
	# The derivatives of the offset in xx, xz and zz, by the sine.
	var squeezing: Vector3


# All that does not change with time, for one place and one footprint.
class _FeltSpectrum:
	var waves: Array[_FeltWave]
	var count: int
	# The first of those that make surf. They run up to `count`.
	var first_banded: int
	var anchor_x: float
	var anchor_z: float
	# It would be the same at any anchor.
	var is_uniform: bool
	var has_ripples: bool
	var setup: float
	# To breaking.
	var nearness: float
	# At the anchor.
	var zoning: _Zoning = _Zoning.new()
	# The slow current that waves make along their way (Stokes 1847).
	var drift_x: float
	var drift_z: float

	func _init() -> void:
		for _index: int in 256:
			waves.append(_FeltWave.new())


# The sums over the waves, for one rest position.
class _FeltWaves:
	# Of the water at the body's top.
	var offset_x: float
	var offset_y: float
	var offset_z: float
	# The derivatives of `offset` by the rest position, in xx, xz and zz.
	var squeeze_x: float
	var squeeze_y: float
	var squeeze_z: float
	# Of the surface.
	var height: float
	# By the rest position.
	var slope_x: float
	var slope_z: float
	var velocity_x: float
	var velocity_y: float
	var velocity_z: float
	var acceleration_x: float
	var acceleration_y: float
	var acceleration_z: float

	func assign(other: _FeltWaves) -> _FeltWaves:
		offset_x = other.offset_x
		offset_y = other.offset_y
		offset_z = other.offset_z
		squeeze_x = other.squeeze_x
		squeeze_y = other.squeeze_y
		squeeze_z = other.squeeze_z
		height = other.height
		slope_x = other.slope_x
		slope_z = other.slope_z
		velocity_x = other.velocity_x
		velocity_y = other.velocity_y
		velocity_z = other.velocity_z
		acceleration_x = other.acceleration_x
		acceleration_y = other.acceleration_y
		acceleration_z = other.acceleration_z
		return self


# Ratios of cosh and sinh, as a wave from the surface and its image in the bed.
static func find_decay(decay: _Decay, k: float, span: _WetSpan) -> void:
	# a wavenumber times a depth, past which the bed changes less than 0.1%
	var deep_water: float = 7.0
	var at_top: float = exp(-k * span.top)
	var thickness: float = k * (span.bottom - span.top) + 1e-07
	var at_bottom: float = at_top * exp(-thickness)
	var mean: float = (at_top - at_bottom) / thickness
	var image: float = exp(-2.0 * k * span.bed) if k * span.bed < deep_water else 0.0
	var top_image: float = image / at_top if image > 0.0 else 0.0
	var bottom_image: float = image / at_bottom if image > 0.0 else 0.0
	var mean_image: float = (bottom_image - top_image) / thickness
	decay.top_sideways = (at_top + top_image) / (1.0 + image)
	decay.top_upward = (at_top - top_image) / (1.0 - image)
	decay.mean_sideways = (mean + mean_image) / (1.0 + image)
	decay.mean_upward = (mean - mean_image) / (1.0 - image)
	decay.bottom_pressure = (at_bottom + bottom_image) / (1.0 + image)


# Sets the amplitudes. `sway` is the direction and the amplitude of the wave's sideways motion.
static func average_wave(felt: _FeltWave, amplitude: float, sway_x: float, sway_z: float, footprint: _Footprint,
		decay: _Decay) -> void:
	var along_x: float = footprint.along_x
	var along_z: float = footprint.along_z
	var across_x: float = along_z
	var across_z: float = -along_x
	var wave_vector_x: float = felt.wave_vector_x
	var wave_vector_z: float = felt.wave_vector_z
	var k_along: float = wave_vector_x * along_x + wave_vector_z * along_z
	var k_across: float = wave_vector_x * across_x + wave_vector_z * across_z
	# which keeps the sincs from 0 / 0
	var u: float = absf(k_along * footprint.half_along) + 0.001
	var v: float = absf(k_across * footprint.half_across) + 0.001
	var sinc_u: float = sin(u) / u
	var sinc_v: float = sin(v) / v
	var tilt: float = 3.0 * amplitude * decay.bottom_pressure
	var slope_along: float = tilt * k_along * sinc_v * (sinc_u - cos(u)) / (u * u)
	var slope_across: float = tilt * k_across * sinc_u * (sinc_v - cos(v)) / (v * v)
	var mean: float = sinc_u * sinc_v
	var height: float = amplitude * mean
	var heave: float = -felt.frequency * height * decay.mean_upward
	var surge: float = felt.frequency * mean * decay.mean_sideways
	var reach: float = mean * decay.top_sideways
	var carried_x: float = sway_x * reach
	var carried_z: float = sway_z * reach
	felt.by_crest = Vector3(height, height * decay.top_upward, felt.frequency * heave)
	felt.by_face = Vector3(along_x * slope_along + across_x * slope_across, heave,
			along_z * slope_along + across_z * slope_across)
	felt.carried = Vector3(carried_x, 0.0, carried_z)
	felt.surge = Vector3(sway_x * surge, 0.0, sway_z * surge)
	felt.squeezing = Vector3(-carried_x * wave_vector_x,
			-0.5 * (carried_x * wave_vector_z + carried_z * wave_vector_x), -carried_z * wave_vector_z)


# Sets the wave vector and the phase at `anchor`, and returns the direction of its sideways motion, which
# rings taper.
static func linearise(felt: _FeltWave, wave: _Wave, band: _ShoreValues, anchor_x: float, anchor_z: float) -> _Vec2:
	var heading_x: float = wave.heading_x
	var heading_z: float = wave.heading_z
	var travelled: float = heading_x * anchor_x + heading_z * anchor_z
	var taper: float = 1.0
	if wave.shape == _WaveShape.CIRCULAR:
		var arm_x: float = anchor_x - heading_x
		var arm_z: float = anchor_z - heading_z
		travelled = maxf(sqrt(arm_x * arm_x + arm_z * arm_z), 1e-12)
		var factor1: float = 1.0 / travelled
		heading_x = arm_x * factor1
		heading_z = arm_z * factor1
		taper = MotionScript.ring_taper(wave.wavenumber * travelled)
	felt.wave_vector_x = heading_x * wave.wavenumber + band.second_slope_x
	felt.wave_vector_z = heading_z * wave.wavenumber + band.second_slope_z
	felt.frequency = wave.frequency
	felt.phase = wave.wavenumber * travelled + wave.phase + band.second
	felt.sharpness = wave.sharpness
	felt.mean = wave.mean
	var result1: _Vec2 = _Vec2.new()
	result1.x = heading_x * taper
	result1.z = heading_z * taper
	return result1


# Adds the waves that are in the shore's bands, or those that are not. Sea 0 is the forecast's, and the held
# ones follow.
static func add_felt_waves(spectrum: _FeltSpectrum, water: _Water, cell: _ShoreCell, footprint: _Footprint,
		span: _WetSpan, surf: _ZonedSurf, sea: int, wants_bands: bool) -> void:
	# metres
	var least_felt: float = 0.0003
	var zoning: _Zoning = spectrum.zoning
	var weight: float = ZonesScript.zoned_sea_weight(zoning, sea)
	if weight == 0.0:
		return
	var first: int = 0 if sea == 0 else water.zones.held[sea - 1].first
	var end: int = water.wave_count if sea == 0 else water.zones.held[sea - 1].end
	var narrowest: float = minf(footprint.half_along, footprint.half_across)
	var is_body: bool = narrowest > 0.0
	var band: _ShoreValues = _ShoreValues.new()
	var decay: _Decay = _Decay.new()
	var layer: int = -1
	for i: int in range(first, end):
		var wave: _Wave = water.waves[i]
		if (wave.shore_layer >= ShoreScript.FIRST_BAND_LAYER) != wants_bands or wave.shape == _WaveShape.RIPPLE:
			continue
		if wave.shore_layer != layer:
			layer = wave.shore_layer
			ZonedShoreScript.read_zoned_band(band, water.shore, cell, water.zones, sea, layer)
		var felt: _FeltWave = spectrum.waves[spectrum.count]
		var found1: _Vec2 = linearise(felt, wave, band, spectrum.anchor_x, spectrum.anchor_z)
		var heading_x: float = found1.x
		var heading_z: float = found1.z
		var amplitude: float = band.first * wave.amplitude
		var sway_gain: float = surf.sway_gain
		if zoning.is_in_zone:
			var steepened: float = ZonesScript.action_gain(zoning.current_x * heading_x
					+ zoning.current_z * heading_z, wave.wavenumber, wave.frequency)
			amplitude *= weight * zoning.gains[wave.group] * surf.height_gain * steepened
			sway_gain *= minf(weight * weight, zoning.sways[wave.group])
		find_decay(decay, sqrt(felt.wave_vector_x * felt.wave_vector_x + felt.wave_vector_z * felt.wave_vector_z), span)
		var factor1: float = wave.sway * sway_gain
		average_wave(felt, amplitude, heading_x * factor1, heading_z * factor1, footprint, decay)
		var drifting: float = amplitude * decay.mean_sideways
		if wave.shape == _WaveShape.DIRECTIONAL:
			var factor2: float = 0.5 * wave.frequency * wave.wavenumber * drifting * drifting
			spectrum.drift_x += heading_x * factor2
			spectrum.drift_z += heading_z * factor2
		else:
			spectrum.is_uniform = false
		var a1: Vector3 = felt.by_face
		var size: float = absf(felt.by_crest.x) + felt.carried.length() + sqrt(a1.x * a1.x + a1.z * a1.z) * narrowest
		if not is_body or size > least_felt:
			spectrum.count += 1


static func find_felt_spectrum(spectrum: _FeltSpectrum, water: _Water, footprint: _Footprint, span: _WetSpan,
		anchor_x: float, anchor_z: float) -> void:
	var cell: _ShoreCell = ShoreScript.find_shore_cell(water.shore, anchor_x, anchor_z)
	spectrum.anchor_x = anchor_x
	spectrum.anchor_z = anchor_z
	ZonesScript.find_zoning(spectrum.zoning, water.zones, anchor_x, anchor_z, water.sea_level, water.rise)
	spectrum.is_uniform = cell.corner < 0 and not spectrum.zoning.is_in_zone
	var surf: _ZonedSurf = _ZonedSurf.new()
	if cell.corner >= 0:
		ZonedShoreScript.find_zoned_surf(surf, water.shore, cell, water.zones, spectrum.zoning)
	spectrum.setup = surf.setup
	spectrum.nearness = surf.nearness
	spectrum.count = 0
	spectrum.drift_x = 0.0
	spectrum.drift_z = 0.0
	for sea: int in water.zones.held_count + 1:
		add_felt_waves(spectrum, water, cell, footprint, span, surf, sea, false)
	spectrum.first_banded = spectrum.count
	for sea: int in water.zones.held_count + 1:
		add_felt_waves(spectrum, water, cell, footprint, span, surf, sea, true)
	spectrum.has_ripples = false
	for i: int in water.wave_count:
		spectrum.has_ripples = spectrum.has_ripples or water.waves[i].shape == _WaveShape.RIPPLE


static func add_felt_surf(sum: _FeltWaves, surf: _SurfWave, nearness: float) -> void:
	var found1: _Vec3 = MotionScript.surf_harmonic_change(surf, nearness, 0.0, 0.0)
	var change_x: float = found1.x
	var change_y: float = found1.y
	var change_z: float = found1.z
	var harmonic: float = MotionScript.surf_harmonic(surf.sine, surf.cosine, nearness)
	sum.height += harmonic
	sum.offset_y += harmonic
	sum.slope_x += change_x
	sum.slope_z += change_z
	sum.velocity_y += change_y


# This loop is most of the cost of a floating body.
static func sum_felt_waves(spectrum: _FeltSpectrum, rest_x: float, rest_z: float, time: float) -> _FeltWaves:
	var least_nearness: float = 0.001
	var arm_x: float = rest_x - spectrum.anchor_x
	var arm_z: float = rest_z - spectrum.anchor_z
	var first_surf: int = spectrum.first_banded if spectrum.nearness > least_nearness else spectrum.count
	var crests: Vector3 = Vector3.ZERO
	var faces: Vector3 = Vector3.ZERO
	var offset: Vector3 = Vector3.ZERO
	var surge: Vector3 = Vector3.ZERO
	var pull: Vector3 = Vector3.ZERO
	var squeeze: Vector3 = Vector3.ZERO
	var surf_sine: float = 0.0
	var surf_cosine: float = 0.0
	var sine_change: Vector3 = Vector3.ZERO
	var cosine_change: Vector3 = Vector3.ZERO
	var waves: Array[_FeltWave] = spectrum.waves
	for i: int in spectrum.count:
		var wave: _FeltWave = waves[i]
		var frequency: float = wave.frequency
		var theta: float = wave.wave_vector_x * arm_x + wave.wave_vector_z * arm_z - frequency * time + wave.phase
		var sine: float = sin(theta)
		var cosine: float = cos(theta)
		var own_surge: Vector3 = wave.surge
		offset += wave.carried * cosine
		surge += own_surge * sine
		pull += own_surge * (frequency * cosine)
		squeeze += wave.squeezing * sine
		if wave.sharpness == 1.0:
			crests += wave.by_crest * sine
			faces += wave.by_face * cosine
		else:
			var sharpness: float = wave.sharpness
			var power: float = pow((1.0 + sine) / 2.0, sharpness - 1.0)
			var shape: float = power * (1.0 + sine) - 2.0 * wave.mean
			crests += wave.by_crest * Vector3(shape, shape, sharpness * power * (sharpness * sine - sharpness + 1.0))
			faces += wave.by_face * (sharpness * power * cosine)
		if i >= first_surf:
			var lift: float = wave.by_crest.y
			var by_theta: Vector3 = Vector3(wave.wave_vector_x, -frequency, wave.wave_vector_z)
			surf_sine += lift * sine
			surf_cosine += lift * cosine
			sine_change += by_theta * (lift * cosine)
			cosine_change += by_theta * (-lift * sine)
	var sum: _FeltWaves = _FeltWaves.new()
	var vector1: Vector3 = offset + Vector3(0.0, spectrum.setup + crests.y, 0.0)
	sum.offset_x = vector1.x
	sum.offset_y = vector1.y
	sum.offset_z = vector1.z
	sum.squeeze_x = squeeze.x
	sum.squeeze_y = squeeze.y
	sum.squeeze_z = squeeze.z
	sum.height = spectrum.setup + crests.x
	sum.slope_x = faces.x
	sum.slope_z = faces.z
	var vector2: Vector3 = surge + Vector3(0.0, faces.y, 0.0)
	sum.velocity_x = vector2.x
	sum.velocity_y = vector2.y
	sum.velocity_z = vector2.z
	var vector3: Vector3 = Vector3(0.0, crests.z, 0.0) - pull
	sum.acceleration_x = vector3.x
	sum.acceleration_y = vector3.y
	sum.acceleration_z = vector3.z
	if first_surf < spectrum.count:
		var surf: _SurfWave = _SurfWave.new()
		surf.sine = surf_sine
		surf.cosine = surf_cosine
		surf.sine_change_x = sine_change.x
		surf.sine_change_y = sine_change.y
		surf.sine_change_z = sine_change.z
		surf.cosine_change_x = cosine_change.x
		surf.cosine_change_y = cosine_change.y
		surf.cosine_change_z = cosine_change.z
		add_felt_surf(sum, surf, spectrum.nearness)
	return sum


static func add_felt_ripples(sum: _FeltWaves, water: _Water, half_width: float, span: _WetSpan, rest_x: float,
		rest_z: float, time: float) -> void:
	var cell: _ShoreCell = ShoreScript.find_shore_cell(water.shore, rest_x, rest_z)
	var band: _ShoreValues = _ShoreValues.new()
	var rings: _Motion = _Motion.new()
	var layer: int = -1
	for i: int in water.wave_count:
		var wave: _Wave = water.waves[i]
		if wave.shape != _WaveShape.RIPPLE:
			continue
		if wave.shore_layer != layer:
			layer = wave.shore_layer
			ShoreScript.read_shore_band(band, water.shore, cell, layer)
		var before: float = rings.offset_y
		RippleScript.add_ripple(rings, wave, band.first * FiltersScript.felt_share(wave.wavenumber, half_width), 0.0,
				0.0, rest_x, rest_z, time, (span.top + span.bottom) / 2.0)
		sum.offset_y += (rings.offset_y - before) * exp(-wave.wavenumber * span.top)
	sum.height += rings.offset_y
	sum.slope_x += rings.tangent_x_y
	sum.slope_z += rings.tangent_z_y
	sum.velocity_y += rings.velocity_y
