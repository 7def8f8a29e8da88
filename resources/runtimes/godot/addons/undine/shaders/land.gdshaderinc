#include "color.gdshaderinc"
#include "level_land.gdshaderinc"

varying vec3 v_place;
varying vec3 v_normal;

void vertex() {
	VERTEX = undinePlacedLand(VERTEX, INSTANCE_CUSTOM);
	v_place = undineLandPlace(VERTEX);
	v_normal = NORMAL;
}

void fragment() {
	mat3 viewFromLocal = mat3(VIEW_MATRIX) * mat3(MODEL_MATRIX);
#if UNDINE_SCENE_LIGHT
	UndineLand land = undineLevelLand(v_place, round(v_normal));
	ALBEDO = undineToGodot(land.albedo);
	NORMAL = viewFromLocal * land.normal;
	SPECULAR = 0.25 * land.film;
#if UNDINE_EBB || UNDINE_BREAKERS
	ROUGHNESS = 1.0 - 0.85 * land.film;
	NORMAL = normalize(mix(NORMAL, viewFromLocal[1], 0.85 * land.film));
#endif
#else
	ALBEDO = undineToGodot(undineToneMap(undineGroundSeen(v_place, undineLevelGround(v_place), VERTEX * viewFromLocal)));
#endif
}
