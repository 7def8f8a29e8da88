@tool
extends RefCounted
# Generated from Undine's core/runtime/undine/portable/zoned_shore.hpp. Do not edit.
# The shore field in a zone, which may hold other seas, or scale the waves that it was solved for.

const Layout := preload("../layout.gd")
const ShoreScript := preload("shore.gd")
const _Shore := ShoreScript._Shore
const _ShoreCell := ShoreScript._ShoreCell
const _ShoreValues := ShoreScript._ShoreValues
const ZoneMapScript := preload("zone_map.gd")
const _Zoning := ZoneMapScript._Zoning
const ZonesScript := preload("zones.gd")
const _HeldSea := ZonesScript._HeldSea
const _Zones := ZonesScript._Zones


# What the shore does to the sum of the waves.
class _ZonedSurf:
	var sway_gain: float = 1.0
	var sway_slope_x: float
	var sway_slope_z: float
	# Below 1 where a raised swell has broken.
	var height_gain: float = 1.0
	var setup: float
	var nearness: float


# As readShoreLayer, for one of the seas: 0 is the forecast's, and the held ones follow.
static func read_zoned_layer(values: _ShoreValues, shore: _Shore, cell: _ShoreCell, zones: _Zones, sea: int,
		layer: int) -> void:
	if sea == 0:
		ShoreScript.read_shore_layer(values, shore, cell, layer)
		return
	var held: _HeldSea = zones.held[sea - 1]
	var first_step: float = shore.setup_step if layer == Layout.Shore.SURF_LAYER else 1.0 / ShoreScript.SHORE_UNIT
	var second_step: float = shore.phase_step if layer >= ShoreScript.FIRST_BAND_LAYER else 1.0 / ShoreScript.SHORE_UNIT
	var zero: float = ShoreScript.SHORE_PHASE_ZERO if layer >= ShoreScript.FIRST_BAND_LAYER else 0.0
	var block: int = layer * shore.fields + held.field
	ShoreScript.read_shore_block(values, shore, cell, block, first_step, second_step, zero)
	if not (held.next_share > 0.0):
		return
	var first: float = values.first
	var second_x: float = values.second_slope_x
	var second_y: float = values.second
	var second_z: float = values.second_slope_z
	ShoreScript.read_shore_block(values, shore, cell, block + 1, first_step, second_step, zero)
	var mixed_x: float = second_x + (values.second_slope_x - second_x) * held.next_share
	var mixed_y: float = second_y + (values.second - second_y) * held.next_share
	var mixed_z: float = second_z + (values.second_slope_z - second_z) * held.next_share
	values.first = first + (values.first - first) * held.next_share
	values.second = mixed_y
	values.second_slope_x = mixed_x
	values.second_slope_z = mixed_z


# As readShoreBand.
static func read_zoned_band(band: _ShoreValues, shore: _Shore, cell: _ShoreCell, zones: _Zones, sea: int,
		layer: int) -> void:
	if cell.corner < 0:
		return
	read_zoned_layer(band, shore, cell, zones, sea, layer)
	if layer < ShoreScript.FIRST_BAND_LAYER:
		band.second = 0.0
		band.second_slope_x = 0.0
		band.second_slope_z = 0.0


# The solved waves' height over the most that the depth can carry. It undoes the smooth step that makes
# their nearness to breaking from that, to within a few hundredths.
static func surf_fullness(nearness: float) -> float:
	var root: float = sqrt(maxf(nearness, 0.0))
	return minf(0.08 + root * (0.53 + 0.39 * nearness * nearness), 1.0)


# Fills a new `surf`. The cell must be on the grid.
static func find_zoned_surf(surf: _ZonedSurf, shore: _Shore, cell: _ShoreCell, zones: _Zones, zoning: _Zoning) -> void:
	surf.sway_gain = 0.0
	var values: _ShoreValues = _ShoreValues.new()
	for sea: int in zones.held_count + 1:
		var weight: float = ZonesScript.zoned_sea_weight(zoning, sea)
		if not (weight > 0.0):
			continue
		read_zoned_layer(values, shore, cell, zones, sea, Layout.Shore.GAIN_LAYER)
		surf.sway_gain += weight * values.second
		surf.sway_slope_x += values.second_slope_x * weight
		surf.sway_slope_z += values.second_slope_z * weight
		read_zoned_layer(values, shore, cell, zones, sea, Layout.Shore.SURF_LAYER)
		surf.setup += weight * values.first
		surf.nearness += weight * values.second
	var gain: float = ZonesScript.mean_zone_gain(zoning, zones)
	surf.height_gain = 1.0 / maxf(gain * surf_fullness(surf.nearness), 1.0)
	surf.setup *= minf(gain, 1.0)
	surf.nearness = minf(surf.nearness * gain * gain, maxf(surf.nearness, 1.0))
