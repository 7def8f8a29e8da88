// Fills what was wiped from its nearest side, so that a post leaves no stripe of sky in a mirrored hill.
shader_type spatial;
render_mode unshaded, cull_disabled, depth_test_disabled, depth_draw_never, fog_disabled;

#include "mirror.gdshaderinc"

uniform sampler2D scene_colors : hint_screen_texture, filter_nearest, repeat_disable;

void fragment() {
	vec2 uv = SCREEN_UV;
	float side = sideAt(uv, INV_PROJECTION_MATRIX, INV_VIEW_MATRIX, CLIP_SPACE_FAR);
	if (side >= 0.0) {
		discard;
	}
	float reach = 0.003;
	for (int i = 0; i < 12 && side < 0.0; i++) {
		uv.x = SCREEN_UV.x + reach;
		side = sideAt(uv, INV_PROJECTION_MATRIX, INV_VIEW_MATRIX, CLIP_SPACE_FAR);
		reach *= -1.4;
	}
	// A rim's own pixel may have a depth that is part the sky's, so the colour comes from a little further on.
	uv.x -= sign(reach) * 2.0 / VIEWPORT_SIZE.x;
	side = min(side, sideAt(uv, INV_PROJECTION_MATRIX, INV_VIEW_MATRIX, CLIP_SPACE_FAR));
	ALBEDO = textureLod(scene_colors, uv, 0.0).rgb;
	ALPHA = max(side, 0.0);
}
