@tool
extends RefCounted
# Generated from Undine's core/runtime/undine/portable/forecast.hpp. Do not edit.
# How much each state of a preset counts at a time, and the level of the tide.
# `orders` are the doubles that layout::orders names: the state of all weather and tide commands.

const ArgumentsScript := preload("arguments.gd")
const Layout := preload("../layout.gd")
const VecScript := preload("vec.gd")


const MAX_STATES: int = Layout.Weather.MOST_STATES
const LONG_AGO: float = -1000000000000.0


# A preset's weather, as rows of doubles with no gaps. See WeatherTables.
class _WeatherRows:
	var header: PackedFloat64Array
	var keys: PackedFloat64Array
	var states: PackedFloat64Array
	var seas: PackedFloat64Array
	var waves: PackedFloat64Array
	var shares: PackedFloat64Array
	var shading: PackedFloat64Array
	var look: PackedFloat64Array
	var key_count: int
	var state_count: int
	var sea_count: int
	var wave_count: int


# A value, and its derivative in time.
class _Eased:
	var value: float
	var rate: float

	func assign(other: _Eased) -> _Eased:
		value = other.value
		rate = other.rate
		return self


# The way from one state to the next.
class _ForecastLeg:
	var from: int
	var to: int
	var start: float
	var seconds: float

	func assign(other: _ForecastLeg) -> _ForecastLeg:
		from = other.from
		to = other.to
		start = other.start
		seconds = other.seconds
		return self


class _WaterLevel:
	var tide: float
	# With the tide.
	var level: float
	# Metres a second.
	var rise: float

	func assign(other: _WaterLevel) -> _WaterLevel:
		tide = other.tide
		level = other.level
		rise = other.rise
		return self


# From 0 to 1.
static func eased_from(start: float, seconds: float, time: float) -> _Eased:
	var eased: _Eased = _Eased.new()
	if time >= start + seconds:
		eased.value = 1.0
	else:
		if time > start:
			var x: float = (time - start) / seconds
			eased.value = x * x * (3.0 - 2.0 * x)
			eased.rate = 6.0 * x * (1.0 - x) / seconds
	return eased


# A forecast that repeats ends with its first key, a period on.
static func forecast_clock(rows: _WeatherRows, time: float) -> float:
	var period: float = rows.header[Layout.Weather.FORECAST_PERIOD]
	if rows.key_count == 0 or not (period > 0.0):
		return time
	return time - period * floorf((time - rows.keys[Layout.Key.TIME]) / period)


static func forecast_leg_at(rows: _WeatherRows, orders: PackedFloat64Array, clock: float) -> _ForecastLeg:
	var leg: _ForecastLeg = _ForecastLeg.new()
	if orders[Layout.Orders.STATE] >= 0.0 or rows.key_count == 0:
		leg.from = int(maxf(orders[Layout.Orders.STATE], 0.0))
		leg.to = leg.from
		return leg
	var key: int = 0
	while key + 1 < rows.key_count and rows.keys[(key + 1) * Layout.Key.SIZE + Layout.Key.TIME] <= clock:
		key += 1
	var next: int = key + 1 if key + 1 < rows.key_count else key
	leg.from = int(rows.keys[key * Layout.Key.SIZE + Layout.Key.STATE])
	leg.to = int(rows.keys[next * Layout.Key.SIZE + Layout.Key.STATE])
	leg.start = rows.keys[key * Layout.Key.SIZE + Layout.Key.TIME]
	leg.seconds = rows.keys[next * Layout.Key.SIZE + Layout.Key.TIME] - leg.start
	return leg


static func tide_at(rows: _WeatherRows, orders: PackedFloat64Array, time: float) -> _Eased:
	var goal: float = orders[Layout.Orders.TIDE]
	var goal_rate: float = 0.0
	if orders[Layout.Orders.TIDE_IS_HELD] == 0.0:
		var amplitude: float = rows.header[Layout.Weather.TIDE_AMPLITUDE]
		var frequency: float = 2.0 * PI / rows.header[Layout.Weather.TIDE_PERIOD]
		var angle: float = frequency * time + rows.header[Layout.Weather.TIDE_PHASE]
		goal = amplitude * sin(angle)
		goal_rate = amplitude * frequency * cos(angle)
	var taken: _Eased = eased_from(orders[Layout.Orders.TIDE_START], orders[Layout.Orders.TIDE_SECONDS], time)
	var before: float = orders[Layout.Orders.TIDE_BEFORE]
	var result1: _Eased = _Eased.new()
	result1.value = before * (1.0 - taken.value) + goal * taken.value
	result1.rate = goal_rate * taken.value + (goal - before) * taken.rate
	return result1


# Gives a body of a preset the weather of its sea, but not the tide.
static func follow_orders(rows: _WeatherRows, orders: PackedFloat64Array, of_sea: PackedFloat64Array) -> void:
	for i: int in Layout.Orders.WEIGHTS + rows.state_count:
		if i < Layout.Orders.TIDE_IS_HELD or i >= Layout.Orders.WEIGHTS:
			orders[i] = of_sea[i]


# `weights`, which may be null, gets how much each state counts.
static func weather_at(rows: _WeatherRows, orders: PackedFloat64Array, time: float,
		weights: PackedFloat64Array) -> _WaterLevel:
	var clock: float = forecast_clock(rows, time)
	var leg: _ForecastLeg = forecast_leg_at(rows, orders, clock)
	var done: _Eased = eased_from(leg.start, leg.seconds, -VecScript.ENDLESS if leg.from == leg.to else clock)
	var taken: _Eased = eased_from(orders[Layout.Orders.START], orders[Layout.Orders.SECONDS], time)
	var tide: _Eased = tide_at(rows, orders, time)
	var now: _WaterLevel = _WaterLevel.new()
	now.tide = tide.value
	now.level = tide.value
	now.rise = tide.rate
	for state: int in rows.state_count:
		var toward: float = float((1 if state == leg.to else 0) - (1 if state == leg.from else 0))
		var goal: float = (1 if state == leg.from else 0) + toward * done.value
		var start: float = orders[Layout.Orders.WEIGHTS + state]
		var weight: float = start * (1.0 - taken.value) + goal * taken.value
		var level: float = rows.states[state * Layout.State.SIZE + Layout.State.SEA_LEVEL]
		now.level += weight * level
		now.rise += ((goal - start) * taken.rate + toward * done.rate * taken.value) * level
		if not weights.is_empty():
			weights[state] = weight
	return now


# For orders that are all 0: the forecast, and the preset's tide.
static func start_orders(orders: PackedFloat64Array) -> void:
	orders[Layout.Orders.STATE] = -1.0
	orders[Layout.Orders.START] = LONG_AGO
	orders[Layout.Orders.TIDE_START] = LONG_AGO
	orders[Layout.Orders.WEIGHTS] = 1.0


# State -1 is the forecast. This and the other commands return false, with nothing changed, for a bad
# number.
static func order_state(rows: _WeatherRows, orders: PackedFloat64Array, state: int, seconds: float,
		time: float) -> bool:
	if not ArgumentsScript.is_duration(seconds) or not ArgumentsScript.is_time(time):
		return false
	var before: PackedFloat64Array = PackedFloat64Array()
	before.resize(16)
	weather_at(rows, orders, time, before)
	for i: int in rows.state_count:
		orders[Layout.Orders.WEIGHTS + i] = before[i]
	orders[Layout.Orders.STATE] = float(state)
	# what takes no time holds even if the clock is set back
	orders[Layout.Orders.START] = time if seconds > 0.0 else LONG_AGO
	orders[Layout.Orders.SECONDS] = seconds
	return true


static func order_tide(rows: _WeatherRows, orders: PackedFloat64Array, is_held: bool, height: float, seconds: float,
		time: float) -> bool:
	if not ArgumentsScript.is_within(height, float(Layout.Limit.HEIGHT)) or not ArgumentsScript.is_duration(seconds) \
			or not ArgumentsScript.is_time(time):
		return false
	orders[Layout.Orders.TIDE_BEFORE] = tide_at(rows, orders, time).value
	orders[Layout.Orders.TIDE_IS_HELD] = float(1 if is_held else 0)
	orders[Layout.Orders.TIDE] = height
	orders[Layout.Orders.TIDE_START] = time if seconds > 0.0 else LONG_AGO
	orders[Layout.Orders.TIDE_SECONDS] = seconds
	return true


# Takes another machine's orders, if this preset could have given them.
static func take_orders(rows: _WeatherRows, orders: PackedFloat64Array, given: PackedFloat64Array, count: int) -> bool:
	if count != Layout.Orders.WEIGHTS + rows.state_count:
		return false
	var sum: float = 0.0
	for i: int in count:
		if not ArgumentsScript.is_time(given[i]) or (i >= Layout.Orders.WEIGHTS and given[i] < 0.0):
			return false
		sum += given[i] if i >= Layout.Orders.WEIGHTS else 0.0
	var highest: float = float(Layout.Limit.HEIGHT)
	var has_sound_tide: bool = ArgumentsScript.is_within(given[Layout.Orders.TIDE], highest) \
			and ArgumentsScript.is_within(given[Layout.Orders.TIDE_BEFORE], highest + 1.0)
	var has_sound_times: bool = given[Layout.Orders.SECONDS] >= 0.0 and given[Layout.Orders.TIDE_SECONDS] >= 0.0
	var has_sound_state: bool = ArgumentsScript.is_index(given[Layout.Orders.STATE] + 1.0, float(rows.state_count + 1))
	if not has_sound_tide or not has_sound_times or not has_sound_state \
			or not ArgumentsScript.is_within(sum - 1.0, 0.0001):
		return false
	for i: int in count:
		orders[i] = given[i] / sum if i >= Layout.Orders.WEIGHTS else given[i]
	return true
