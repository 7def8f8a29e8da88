// Does with the preset's sun and sky what an engine does with its own.
#include "material/lit.glsl"
#include "optics/ground.glsl"
#include "water/mesh_point.glsl"

vec3 undinePresetSky(UndineMaterial material, UndinePoint spot, UndineMeshPoint mesh) {
#if UNDINE_QUALITY == 0
    return mesh.mirroredSky;
#else
    vec3 mirrored = undineMirrorDirection(material.normal, spot.toEye, material.roughness * material.roughness);
    return undineSky(mirrored, 1.5 * material.roughness);
#endif
}

vec3 undinePresetShade(UndineMaterial material, UndinePoint spot, float sunShare) {
#if UNDINE_SHADOW_TINT && UNDINE_TERRAIN && !UNDINE_GAME_BED
    sunShare *= smoothstep(0.4, 0.6, undineCoarseGround(spot.place.xz).w);
#endif
    return mix(material.shadowTint, vec3(1.0), sunShare);
}

// In linear light, with the haze.
vec3 undineInPresetLight(UndineLit lit, UndineMaterial material, UndinePoint spot, UndineMeshPoint mesh) {
    float sunShare = UNDINE_SUN_VISIBILITY(spot.place);
#if UNDINE_STYLISED && !UNDINE_GAME_BED && !UNDINE_SCENE_LIGHT
    // The artist's colours are shown as they are. Over a linked level they are lit, as the game will light them.
    vec3 color = lit.albedo + material.highlight * sunShare;
#else
    vec3 ambient = UNDINE_PHONG > UNDINE_GRADIENT ? vec3(UNDINE_PHONG_AMBIENT) : undineAmbient;
    vec3 sun = undineRespond(lit.response, undineSunDirection, spot.toEye, vec3(0.0, 1.0, 0.0)) * undineSun();
    vec3 color = lit.albedo * ambient + sun * sunShare;
#endif
#if UNDINE_PHYSICAL
    color += undinePresetSky(material, spot, mesh) * (lit.reflectance * lit.skyShare);
#endif
    return undineApplyHaze(lit.passed + color * undinePresetShade(material, spot, sunShare), mesh.haze, spot.range);
}
