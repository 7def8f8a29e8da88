#if UNDINE_SCENE_LIGHT
void light() {
	UndineResponse response = UndineResponse(l_body, l_glow, l_foam, l_normal);
	vec3 toEye = undineViewBack.w > 0.5 ? vec3(0.0, 0.0, 1.0) : VIEW;
	vec3 added = undineRespond(response, LIGHT, toEye, VIEW_MATRIX[1].xyz) * LIGHT_COLOR * (ATTENUATION / PI);
#if CURRENT_RENDERER == RENDERER_COMPATIBILITY
	// This renderer adds a light with shadows in sRGB, where a faint glow would wash out what shows through the water.
	if (LIGHT_IS_DIRECTIONAL && undineSunHasShadows) {
		added = sqrt(l_passed + added) - sqrt(l_passed);
		added *= added;
	}
#endif
	// The engine would multiply diffuse light by the albedo, which is that for ambient light alone.
	SPECULAR_LIGHT += added;
}
#endif
