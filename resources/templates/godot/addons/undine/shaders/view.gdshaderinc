// What the surface and the underwater fog share: the engine's pictures, the choice of camera, and the lighting.
#include "color.gdshaderinc"

uniform sampler2D scene_colors : hint_screen_texture, filter_linear, repeat_disable;
uniform sampler2D scene_depths : hint_depth_texture, filter_nearest, repeat_disable;
uniform highp sampler2D undineMirrorMap : filter_linear, repeat_disable;
// What the engine multiplies its pictures by when it draws them, and what it will multiply emission by.
uniform vec2 undineExposures = vec2(1.0);
// The position and the z axis of each camera that has a copy of the water, this copy's first.
uniform vec4 undineViews[16];
uniform int undineViewCount;

#if CURRENT_RENDERER == RENDERER_COMPATIBILITY
#include "tone_curve.gdshaderinc"
#endif

float undineSceneDepth(vec2 uv, vec4 terms) {
	float stored = textureLod(scene_depths, uv, 0.0).r;
#if CURRENT_RENDERER == RENDERER_COMPATIBILITY
	float z = 2.0 * stored - 1.0;
#else
	float z = stored;
#endif
	return stored > 0.0 ? -(terms.x * z + terms.y) / (terms.z * z + terms.w) : 1e9;
}

vec3 undineSceneColor(vec2 uv) {
	vec3 color = undineFromGodot(textureLod(scene_colors, uv, 0.0).rgb);
#if CURRENT_RENDERER == RENDERER_COMPATIBILITY
	color = undineUndoToneCurve(color) / undineExposures.x;
#endif
	return color;
}

vec4 undineMirrorColor(vec2 uv) {
#if CURRENT_RENDERER == RENDERER_COMPATIBILITY
	vec4 color = textureLod(undineMirrorMap, 1.0 - uv, 0.0);
	return vec4(undineFromGodot(color.rgb / max(color.a, 0.01)) * color.a, color.a);
#else
	return textureLod(undineMirrorMap, vec2(1.0 - uv.x, uv.y), 0.0);
#endif
}

#include "level_water.gdshaderinc"

// Every camera is offered every copy, and takes that of the camera most like itself.
bool undineIsOwnView(mat4 camera, uint layers) {
	float own = distance(camera[3].xyz, undineViews[0].xyz) + distance(camera[2].xyz, undineViews[1].xyz);
	bool nearest = (layers & UNDINE_MIRROR_LAYER) == 0u;
	for (int i = 1; i < undineViewCount; i++) {
		nearest = nearest && own <= distance(camera[3].xyz, undineViews[2 * i].xyz) + distance(camera[2].xyz, undineViews[2 * i + 1].xyz);
	}
	return nearest;
}

UndineLens undineLensOf(mat4 viewFromClip, mat4 viewFromWorld, mat4 worldFromLocal, vec3 at) {
	return UndineLens(mat3(viewFromWorld) * mat3(worldFromLocal), at,
			vec4(viewFromClip[0].x, viewFromClip[1].y, viewFromClip[3].x, viewFromClip[3].y),
			vec4(viewFromClip[2].z, viewFromClip[3].z, viewFromClip[2].w, viewFromClip[3].w));
}

#if UNDINE_SCENE_LIGHT
uniform bool undineSunHasShadows;
varying vec3 l_passed;
varying vec4 l_body;
varying vec4 l_glow;
varying vec3 l_foam;
varying vec3 l_normal;
#endif
