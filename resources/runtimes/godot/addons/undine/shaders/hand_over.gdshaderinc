// The end of a fragment function: hands `lit` to the engine.
#if UNDINE_SCENE_LIGHT
	ALBEDO = undineToGodot(min(lit.albedo, 1.0));
	EMISSION = undineToGodot(lit.passed / undineExposures.y);
	NORMAL = lens.viewFromLocal * lit.skyNormal;
	ROUGHNESS = lit.roughness;
	// The engine's reflectance head-on is 0.16 times the square of this. Below 2% it scales that at every angle.
	SPECULAR = (waterRefractiveIndex - 1.0) / (waterRefractiveIndex + 1.0) * sqrt(waterReflection * lit.skyShare / 0.16);
	if (undineViewBack.w > 0.5 && lit.skyShare > 0.0) {
		// The engine lights an orthographic view as if it had an eye, so it is given a normal and a reflectance that
		// come to the same sky from there. Its Fresnel term is close to Schlick's, or else Lazarov's.
		vec3 toEye = -normalize(VERTEX);
		NORMAL = normalize(toEye + reflect(vec3(0.0, 0.0, -1.0), NORMAL));
		float cosine = clamp(dot(NORMAL, toEye), 0.0, 0.9999);
#if CURRENT_RENDERER == RENDERER_FORWARD_PLUS
		float grazing = pow(1.0 - cosine, 5.0);
#else
		float grazing = 1.04 * exp2(-9.28 * cosine) * (1.0 - lit.roughness);
#endif
		float wanted = lit.reflectance * lit.skyShare;
		SPECULAR = sqrt(max((wanted - grazing) / max(1.0 - grazing, 0.01), wanted / (1.0 + 49.0 * grazing)) / 0.16);
	}
	l_passed = max(lit.passed, 0.0);
	l_body = lit.response.body;
	l_glow = lit.response.glow;
	l_foam = lit.response.foam;
	l_normal = lens.viewFromLocal * lit.response.normal;
#else
	ALBEDO = undineToGodot(lit.passed);
#endif
