// Foam as lace that thickens to a sheet.
#include "material/material.glsl"
#include "optics/foam.glsl"

float undineFoamOver(UndinePoint spot) {
    return mix(undineFoamCover(spot.foam, spot.foamPattern, spot.blur), 1.0, spot.unseenFoam);
}

void undineAddSoftFoam(inout UndineMaterial material, UndinePoint spot) {
#if !UNDINE_CLASSIC_FOAM && !UNDINE_HARD_FOAM
    material.foam = undineFoamOver(spot);
#if UNDINE_PHYSICAL
    material.foamAmbient = 0.75 + 0.75 * spot.foamPattern.x;
#endif
#if UNDINE_PHYSICAL && (UNDINE_QUALITY > 0 || !UNDINE_TRACED_BED)
    // White water is heaped, and its hollows are in shade.
    const vec3 hollowTint = vec3(0.42, 0.56, 0.6);
    float heaped = max(1.0 - spot.seaShare, 0.8 * undineHeaped(spot.foam));
    float hollow = 1.0 - smoothstep(0.1, 0.75, spot.foamPattern.x);
    material.foamAlbedo *= mix(vec3(1.0), hollowTint, 0.8 * heaped * hollow);
#endif
#endif
}
