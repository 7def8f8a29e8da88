shader_type spatial;
render_mode unshaded, cull_disabled, fog_disabled;

#include "look.gdshaderinc"

varying vec3 v_place;

void vertex() {
	VERTEX = undineLandPlace(VERTEX);
	v_place = VERTEX;
}

void fragment() {
	ALBEDO = UNDINE_TO_ENGINE(undineGameLand(v_place));
}
