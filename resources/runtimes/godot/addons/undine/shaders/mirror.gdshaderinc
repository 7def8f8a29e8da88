// Godot's cameras have no slanted near plane, so a mirror's camera also draws what is under the water. Two quads over its
// picture take that out again.

uniform sampler2D scene_depths : hint_depth_texture, filter_nearest, repeat_disable;
uniform float level;

void vertex() {
	bool isMirror = (CAMERA_VISIBLE_LAYERS >> 20u) == 1u && CAMERA_POSITION_WORLD.y < level;
	POSITION = isMirror ? vec4(VERTEX.xy, 1.0, 1.0) : vec4(2.0, 2.0, 0.0, 1.0);
}

// 1 for something above the water, -1 for something under it, and 0 for nothing.
float sideAt(vec2 uv, mat4 viewFromClip, mat4 worldFromView, float farClip) {
	float stored = textureLod(scene_depths, uv, 0.0).r;
	vec4 seen = viewFromClip * vec4(2.0 * uv - 1.0, mix(farClip, 1.0, stored), 1.0);
	return stored > 0.0 ? sign((worldFromView * vec4(seen.xyz / seen.w, 1.0)).y - level) : 0.0;
}
