@tool
extends "generated/cached_water.gd"._CachedWater
# Hands a package to the generated code, and keeps the list of its wakes.

const Arguments := preload("generated/arguments.gd")
const BoundsScript := preload("generated/bounds.gd")
const CachedWaterScript := preload("generated/cached_water.gd")
const Layout := preload("layout.gd")
const Package := preload("package.gd")
const TrailScript := preload("generated/trail.gd")
const Wake := preload("wake.gd")
const Wave := preload("wave.gd")
const WeatherTables := preload("weather_tables.gd")

var wakes_have_moved: bool = false

var _wakes: Array[Wake] = []


# A package that cannot be read gives a flat sea. `forecast` may be null.
func open(package: Package, forecast: UndineWeather) -> void:
	for i: int in waves.size():
		waves[i] = Wave.new()
	header = package.header
	shading = package.shading
	if not package.error.is_empty():
		CachedWaterScript.open_water(self, PackedFloat64Array(), 0)
		return
	water.shore.codes = package.parts["undineShoreMap"].data
	water.shore.is_paged = package.parts.has("shorePages")
	water.shore.fields = package.fields
	water.shore.blocks_across = package.blocks_across
	if package.flow != null:
		water.flow = package.flow.view
	water.zones.map.numbers = package.zones.numbers
	water.zones.map.texels = package.zones.texels
	water.zones.map.width = package.zones.width
	if forecast != null:
		weather = forecast._rows
		orders = forecast._orders
	bound_by(package.boundary, package.boundary_points)
	CachedWaterScript.open_water(self, WeatherTables.joined(package.waves, Layout.Wave.SIZE), package.waves.size())


# They must be sound. With no numbers the water reaches the horizon.
func bound_by(numbers: PackedFloat64Array, points: PackedFloat64Array) -> void:
	water.bounds = BoundsScript._WaterBounds.new()
	if not numbers.is_empty():
		var count: int = floori(points.size() / float(Layout.BoundaryPoint.SIZE))
		BoundsScript.read_bounds(water.bounds, numbers, points, count)


func note_wake(wake: Wake) -> void:
	if not _wakes.has(wake):
		_wakes.append(wake)
	wakes_have_moved = true


func drop_old_wakes(time: float) -> void:
	if not Arguments.is_time(time):
		return
	for i: int in range(_wakes.size() - 1, -1, -1):
		if TrailScript.is_trail_over(_wakes[i], time):
			_wakes.remove_at(i)
			wakes_have_moved = true


func list_wake_pieces() -> void:
	if not wakes_have_moved:
		return
	wakes_have_moved = false
	water.wake_count = 0
	for wake: Wake in _wakes:
		CachedWaterScript.add_trail_pieces(self, wake)
