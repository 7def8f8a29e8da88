// The water under the preset's light and over its own bed, for a host that has no picture of the scene.
#include "material/preset_light.glsl"
#include "water/material.glsl"
#include "water/traced.glsl"

// scenery: the mirrored terrain and objects. submerged: the objects under water. Both are premultiplied by alpha.
// Returns linear light, with the water's cover in alpha.
vec4 undineShadeMaterial(UndineMaterial material, UndineVertex vertex, UndinePoint spot, vec4 scenery, vec4 submerged) {
#if UNDINE_UNDERWATER
    return vec4(undineSeenFromUnderwater(undineTracedUnderside(material, spot), spot.place - undineCamera), 1.0);
#else
    UndineMeshPoint mesh = undineUnpackVertex(vertex);
    UndineBehind behind = undineTracedBehind(undineRefractingPoint(spot, material), mesh, submerged);
    UndineLit lit =
        undineLitOf(material, spot.toEye, behind, UndineMirrored(undineWithPoolWalls(scenery, spot), vec4(0.0)));
    return vec4(undineInPresetLight(lit, material, spot, mesh), lit.alpha);
#endif
}

vec4 undineShadeWater(UndineVertex vertex, UndinePoint spot, vec4 scenery, vec4 submerged) {
    return undineShadeMaterial(undineMaterialOf(spot), vertex, spot, scenery, submerged);
}
