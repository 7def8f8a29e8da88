shader_type spatial;
render_mode unshaded, blend_mul, cull_disabled, depth_test_disabled, depth_draw_never, fog_disabled;

#include "mirror.gdshaderinc"

void fragment() {
	if (sideAt(SCREEN_UV, INV_PROJECTION_MATRIX, INV_VIEW_MATRIX, CLIP_SPACE_FAR) >= 0.0) {
		discard;
	}
	ALBEDO = vec3(0.0);
	ALPHA = 0.0;
}
