@tool
extends RefCounted
# Generated from Undine's core/runtime/undine/portable/filters.hpp. Do not edit.
# Smooth steps, and how much of a short wave a body feels.


# GLSL's smoothstep, which here may also fall.
static func smoothly(from: float, to: float, value: float) -> float:
	var x: float = clampf((value - from) / (to - from), 0.0, 1.0)
	return x * x * (3.0 - 2.0 * x)


# The mean of a wave over a body, as a share of its amplitude: a Gaussian with the width of the body's sinc.
static func felt_share(wavenumber: float, half_width: float) -> float:
	return exp(-wavenumber * wavenumber * half_width * half_width / 6.0)
