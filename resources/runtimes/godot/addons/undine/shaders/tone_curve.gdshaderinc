// The Compatibility renderer's picture of the scene is tone mapped already, and the water would map it again. These
// undo each Environment.ToneMapper. Their constants are those of Godot 4.6's curves.

uniform int undineToneMapper;
uniform vec4 undineToneTerms; // see internal/exposure.gd

// The greater root of a x^2 + b x + c.
vec3 undineRoot(vec3 a, vec3 b, vec3 c) {
	return (sqrt(max(b * b - 4.0 * a * c, 0.0)) - b) / (2.0 * a);
}

vec3 undineUndoToneCurve(vec3 color) {
	vec4 terms = undineToneTerms;
	if (undineToneMapper == 1) {
		color = undineRoot(vec3(1.0 / (terms.x * terms.x)), 1.0 - color, -color);
	} else if (undineToneMapper == 2) {
		float white = terms.x * (0.88 * terms.x + 0.06) + 0.002;
		white = white / (terms.x * (0.88 * terms.x + 0.6) + 0.06) - 1.0 / 30.0;
		vec3 y = min(color * white + 1.0 / 30.0, 0.99);
		color = undineRoot(0.88 * (1.0 - y), 0.06 - 0.6 * y, 0.002 - 0.06 * y);
	} else if (undineToneMapper == 3) {
		float x = 1.8 * terms.x;
		float white = x * (x + 0.0245786) / (x * (0.983729 * x + 0.432951) + 0.238081);
		vec3 y = min(color * white * mat3(vec3(0.64304, 0.31119, 0.04578), vec3(0.05927, 0.93144, 0.00929), vec3(0.00596, 0.06393, 0.93012)), 1.0);
		color = undineRoot(1.0 - 0.983729 * y, 0.0245786 - 0.432951 * y, -0.00009054 - 0.238081 * y) / 1.8;
		color = color * mat3(vec3(1.76474, -0.67578, -0.08896), vec3(-0.14703, 1.16025, -0.01322), vec3(-0.03634, -0.16244, 1.19877));
	} else if (undineToneMapper == 4) {
		vec3 y = clamp(mat3(vec3(0.57077, 0.13062, 0.08907), vec3(0.37762, 0.84296, 0.18740), vec3(0.05161, 0.02642, 0.72353)) * color, 1e-6, 1.0);
		vec3 toe = pow(terms.y * y / max(1.0 - y, 0.01), vec3(1.0 / terms.x));
		vec3 over = max(y - 0.18, 0.0);
		vec3 shoulder = 0.18 + undineRoot(vec3(terms.z / terms.w), terms.z * (1.0 - over / 0.82), -over);
		color = mat3(vec3(2.11447, -0.37050, -0.16593), vec3(-1.02738, 1.55293, -0.25472), vec3(-0.08709, -0.18242, 1.42065)) * mix(toe, shoulder, step(0.18, y));
	}
	return max(color, 0.0);
}
