// Spray in a level.
#include "material/lit.glsl"

UndinePuff undineLevelPuff(vec3 node, mat4 clipFromLocal) {
    vec4 rest = vec4(0.0, 0.0, 0.0, 1.0);
    rest.xz = undinePuffRest(floor(node + 0.5)).xy;
    return undineSprayPuff(floor(node + 0.5), undineMayShow(UNDINE_TIMES(clipFromLocal, rest)));
}

UndineLit undineLevelSpray(vec3 place, vec2 corner, vec4 look, float blur) {
#if UNDINE_SCENE_LIGHT
    UndineLit lit = undineUnlit(vec3(0.0), undineSprayCover(corner, look, blur));
    lit.albedo = foamColor;
    lit.response.foam = 0.6 * foamColor;
    lit.response.glow.rgb = 1.2 * foamColor;
    lit.passed = undineSprayEmission();
    return lit;
#else
    return undineUnlit(undineToneMap(undineSprayColor(place)), undineSprayCover(corner, look, blur));
#endif
}
