#include "color.gdshaderinc"
#include "level_land.gdshaderinc"

varying vec3 v_place;
varying vec3 v_normal;

void vertex() {
	VERTEX = undinePlacedLand(VERTEX, INSTANCE_CUSTOM);
	v_place = VERTEX - vec3(undineOrigin.x, 0.0, undineOrigin.y);
	v_normal = NORMAL;
}

void fragment() {
	mat3 viewFromLocal = mat3(VIEW_MATRIX) * mat3(MODEL_MATRIX);
#if UNDINE_SCENE_LIGHT
	UndineLand land = undineLevelLand(v_place, round(v_normal));
	ALBEDO = undineToGodot(land.albedo);
	NORMAL = viewFromLocal * land.normal;
	SPECULAR = 0.0;
#else
	ALBEDO = undineToGodot(undineToneMap(undineGroundSeen(v_place, undineLevelGround(v_place), VERTEX * viewFromLocal)));
#endif
}
