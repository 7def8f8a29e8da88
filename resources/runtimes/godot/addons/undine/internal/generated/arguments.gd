@tool
extends RefCounted
# Generated from Undine's core/runtime/undine/portable/arguments.hpp. Do not edit.
# The arguments that may change the water's state. Each limit is far beyond any real use, and keeps every sum finite.

const Layout := preload("../layout.gd")


const SHORTEST_LENGTH: float = 0.001
const LONGEST_TIME: float = 1000.0 * Layout.Limit.KILOSECONDS


# False for NaN, as are the other checks here.
static func is_within(value: float, limit: float) -> bool:
	return absf(value) <= limit


static func is_place(place_x: float, place_z: float) -> bool:
	return is_within(place_x, float(Layout.Limit.DISTANCE)) and is_within(place_z, float(Layout.Limit.DISTANCE))


static func is_time(time: float) -> bool:
	return is_within(time, LONGEST_TIME)


static func is_duration(seconds: float) -> bool:
	return seconds >= 0.0 and is_time(seconds)


static func is_length(length: float, limit: float) -> bool:
	return length >= SHORTEST_LENGTH and length <= limit


static func is_index(number: float, count: float) -> bool:
	return number >= 0.0 and number < count and number == floorf(number)
