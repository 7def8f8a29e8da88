// Between linear light and the colours that Godot takes and gives.

#if CURRENT_RENDERER == RENDERER_COMPATIBILITY
// This renderer turns a material's colours from sRGB by a cubic. Newton's method inverts that, for any brightness.
vec3 undineToGodot(vec3 light) {
	light = max(light, 0.0);
	vec3 color = min(sqrt(light), sqrt(sqrt(light)) * 1.3);
	for (int i = 0; i < 3; i++) {
		vec3 error = color * (color * (color * 0.305306 + 0.682171) + 0.012523) - light;
		color -= error / (color * (color * 0.915918 + 1.364342) + 0.012523);
	}
	return color;
}

vec3 undineFromGodot(vec3 color) {
	return mix(pow((color + 0.055) / 1.055, vec3(2.4)), color / 12.92, step(color, vec3(0.04045)));
}
#else
vec3 undineToGodot(vec3 light) {
	return light;
}

vec3 undineFromGodot(vec3 color) {
	return color;
}
#endif
