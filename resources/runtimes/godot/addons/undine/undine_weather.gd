@tool
class_name UndineWeather
extends RefCounted
## A preset's forecast and tide, and what a game has ordered in their place. It needs no scene.
##
## In a scene, give the orders to an [UndineWater] instead: it knows its own clock.

const ForecastScript := preload("internal/generated/forecast.gd")
const Layout := preload("internal/layout.gd")
const Tables := preload("internal/weather_tables.gd")
const Header := Layout.Weather
const Orders := Layout.Orders


## The weather at one time.
class Conditions:
	## One for each state. They add up to 1.
	var weights: PackedFloat64Array
	var tide: float
	## With the tide.
	var level: float
	## Metres a second.
	var rise: float


var tables: Tables
## Those of the states. The first is "base".
var names: PackedStringArray
## It changes with every order.
var revision: int = 0
## The state of all weather and tide commands. With the clock, these give another machine the same sea.
var numbers: PackedFloat64Array:
	get:
		return _orders.duplicate()
	set(value):
		if ForecastScript.take_orders(_rows, _orders, value, value.size()):
			revision += 1
		else:
			push_error("These numbers are not those of this preset's weather.")

var _rows: ForecastScript._WeatherRows
var _orders: PackedFloat64Array


func _init(from: Tables) -> void:
	tables = from
	names = tables.names.slice(0, tables.states.size())
	_orders.resize(Orders.WEIGHTS + names.size())
	_rows = tables.joined_rows()
	ForecastScript.start_orders(_orders)


## From wherever the sea is at [param time], blends to a state and stays there.
func set_weather(state: String, seconds: float, time: float) -> void:
	if state in names:
		_accept(ForecastScript.order_state(_rows, _orders, names.find(state), seconds, time))
	else:
		push_error('There is no state "%s"; the preset has %s.' % [state, ", ".join(names)])


## Blends back to the forecast.
func follow_forecast(seconds: float, time: float) -> void:
	_accept(ForecastScript.order_state(_rows, _orders, -1, seconds, time))


## Brings the tide to a height above the sea's level, and holds it there.
func set_tide(height: float, seconds: float, time: float) -> void:
	_accept(ForecastScript.order_tide(_rows, _orders, true, height, seconds, time))


## Blends back to the preset's tide.
func follow_tide(seconds: float, time: float) -> void:
	_accept(ForecastScript.order_tide(_rows, _orders, false, 0.0, seconds, time))


## Takes on the states that have been ordered of another weather of the same preset, but not its tide.
func follow(other: UndineWeather) -> void:
	if other.names.size() == names.size():
		ForecastScript.follow_orders(_rows, _orders, other._orders)
		revision += 1


## Half the height from the preset's low water to its high water.
func tide_amplitude() -> float:
	return tables.header[Header.TIDE_AMPLITUDE]


## How much each state counts at a time, and the level of the water.
func at(time: float) -> Conditions:
	var now: Conditions = Conditions.new()
	now.weights.resize(names.size())
	var found: ForecastScript._WaterLevel = ForecastScript.weather_at(_rows, _orders, time, now.weights)
	now.tide = found.tide
	now.level = found.level
	now.rise = found.rise
	return now


func _accept(was_taken: bool) -> void:
	if was_taken:
		revision += 1
		return
	push_error("The weather takes finite numbers, no negative seconds, and a tide within %d m." % Layout.Limit.HEIGHT)
