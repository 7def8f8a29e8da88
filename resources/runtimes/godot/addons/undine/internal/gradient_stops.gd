@tool
extends RefCounted
# Between a Gradient and the uniforms of its eight stops. A gradient of fewer repeats its last.

const COUNT: int = 8


static func uniforms_of(gradient: Gradient) -> Dictionary[StringName, Variant]:
	var uniforms: Dictionary[StringName, Variant] = {}
	for stop: int in COUNT:
		var point: int = mini(stop, gradient.get_point_count() - 1)
		var color: Color = gradient.get_color(point).srgb_to_linear()
		uniforms[StringName("stylisedAt%d" % (stop + 1))] = gradient.get_offset(point)
		uniforms[StringName("stylisedColor%d" % (stop + 1))] = Vector3(color.r, color.g, color.b)
		uniforms[StringName("stylisedOpacity%d" % (stop + 1))] = color.a
	return uniforms


# `value_of` takes a uniform's name.
static func gradient_of(value_of: Callable) -> Gradient:
	var offsets: PackedFloat32Array = []
	var colors: PackedColorArray = []
	for stop: int in range(1, COUNT + 1):
		var at: float = value_of.call(StringName("stylisedAt%d" % stop))
		var linear: Vector3 = value_of.call(StringName("stylisedColor%d" % stop))
		var opacity: float = value_of.call(StringName("stylisedOpacity%d" % stop))
		var color: Color = Color(linear.x, linear.y, linear.z, opacity).linear_to_srgb()
		if offsets.is_empty() or not (is_equal_approx(offsets[-1], at) and colors[-1] == color):
			offsets.append(at)
			colors.append(color)
	var gradient: Gradient = Gradient.new()
	gradient.offsets = offsets
	gradient.colors = colors
	gradient.interpolation_color_space = Gradient.GRADIENT_COLOR_SPACE_LINEAR_SRGB
	return gradient
