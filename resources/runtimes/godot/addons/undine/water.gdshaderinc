uniform sampler2D scene_colors : hint_screen_texture, filter_linear, repeat_disable;
uniform sampler2D scene_depths : hint_depth_texture, filter_nearest, repeat_disable;

varying vec4 v_place;
varying vec4 v_rest;
varying vec4 v_tangent_x;
varying vec4 v_tangent_z;
varying vec4 v_surf;
varying vec3 v_haze;
varying vec4 v_below;
varying vec3 v_above;

void vertex() {
	vec3 rest = undineGameRest(VERTEX);
	UndineVertex v = undineWaterVertex(rest.xy, rest.z);
	VERTEX = v.place.xyz;
	v_place = v.place;
	v_rest = v.rest;
	v_tangent_x = v.tangentX;
	v_tangent_z = v.tangentZ;
	v_surf = v.surf;
	v_haze = v.haze;
	v_below = v.below;
	v_above = v.above;
}

void fragment() {
	UndineVertex v = UndineVertex(v_place, v_rest, v_tangent_x, v_tangent_z, v_surf, v_haze, v_below, v_above);
	UndinePoint spot = undineWaterPoint(v, vec4(dFdx(v_rest.xy), dFdy(v_rest.xy)));

	// Clip-space depth runs from -1 to 1 in the Compatibility renderer, and from 0 to 1 in the others.
	vec2 behind = SCREEN_UV + undineSceneShift(spot);
	float depth = textureLod(scene_depths, behind, 0.0).r;
#if CURRENT_RENDERER == RENDERER_COMPATIBILITY
	vec4 seen = INV_PROJECTION_MATRIX * vec4(behind * 2.0 - 1.0, depth * 2.0 - 1.0, 1.0);
#else
	vec4 seen = INV_PROJECTION_MATRIX * vec4(behind * 2.0 - 1.0, depth, 1.0);
#endif
	float scene_range = depth > 0.0 ? length(seen.xyz / seen.w) : 0.0;

	vec4 color = undineGameWater(v, spot, UNDINE_FROM_ENGINE(textureLod(scene_colors, behind, 0.0).rgb), scene_range);
	ALBEDO = UNDINE_TO_ENGINE(color.rgb);
	ALPHA = color.a;
#if UNDINE_DISCARDS
	if (undineIsUnseen(v, color.a)) {
		discard;
	}
#endif
}
