// Godot's cameras have no slanted near plane, so a mirror's camera also draws what is under the water. This wipes it.
shader_type spatial;
render_mode unshaded, blend_mul, cull_disabled, depth_test_disabled, depth_draw_never, fog_disabled;

uniform sampler2D scene_depths : hint_depth_texture, filter_nearest, repeat_disable;
uniform float level;

void vertex() {
	bool isMirror = (CAMERA_VISIBLE_LAYERS >> 20u) == 1u && CAMERA_POSITION_WORLD.y < level;
	POSITION = isMirror ? vec4(VERTEX.xy, 1.0, 1.0) : vec4(2.0, 2.0, 0.0, 1.0);
}

void fragment() {
	float stored = textureLod(scene_depths, SCREEN_UV, 0.0).r;
	vec4 seen = INV_PROJECTION_MATRIX * vec4(2.0 * SCREEN_UV - 1.0, mix(CLIP_SPACE_FAR, 1.0, stored), 1.0);
	if (stored <= 0.0 || (INV_VIEW_MATRIX * vec4(seen.xyz / seen.w, 1.0)).y > level) {
		discard;
	}
	ALBEDO = vec3(0.0);
	ALPHA = 0.0;
}
