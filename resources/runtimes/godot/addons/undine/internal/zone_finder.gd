@tool
extends RefCounted
# Gives a water the zones of its world, after those that the game has set as numbers.

const Layout := preload("layout.gd")
const ZoneListScript := preload("generated/zone_list.gd")

var given: PackedFloat64Array = PackedFloat64Array()

# The instance IDs of the zones that have been reported as out of range.
var _refused: Dictionary[int, bool] = {}


func apply_to(sea: UndineSea) -> void:
	var count: int = sea.get_tree().get_node_count_in_group(UndineZone.GROUP) if sea.is_inside_tree() else 0
	if count == 0 and given.is_empty() and not sea.surface.has_zones():
		return
	var numbers: PackedFloat64Array = given.duplicate()
	for zone: UndineZone in sea.get_tree().get_nodes_in_group(UndineZone.GROUP) if count > 0 else []:
		if numbers.size() < Layout.Zone.MOST_LIVE * Layout.Zone.SIZE and zone.applies_to(sea):
			numbers.append_array(_row_of(zone, sea))
	if numbers != sea.surface.zone_numbers:
		sea.surface.zone_numbers = numbers


# Empty for a zone that does not reach the water, or that is out of range.
func _row_of(zone: UndineZone, sea: UndineSea) -> PackedFloat64Array:
	var row: PackedFloat64Array = zone.numbers_for(sea)
	if not ZoneListScript.is_sound_zone(row, 0, sea.weather_names().size()):
		if not _refused.has(zone.get_instance_id()):
			push_error("The zone %s has a number beyond the limits in Undine's README, and is ignored." % zone.name)
		_refused[zone.get_instance_id()] = true
		return PackedFloat64Array()
	return row if ZoneListScript.does_zone_reach(row, 0, sea.surface._cached.water) else PackedFloat64Array()
