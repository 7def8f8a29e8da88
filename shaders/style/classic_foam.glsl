// The foam of stylised water that has no gradient: three lines by depth, two tones on the crests, and glints.
#include "material/material.glsl"
#include "style/edges.glsl"

void undineAddClassicFoam(inout UndineMaterial material, UndinePoint spot) {
#if UNDINE_CLASSIC_FOAM
    float wobble = spot.foamPattern.x - 0.5;
    float crests = spot.waveFoam * (1.0 + 1.2 * wobble);
    float white = 0.35 * undineCut(0.3, crests) + 0.65 * undineCut(0.55, crests);
#if !UNDINE_SHORE_LINES
    float shore = spot.depth / max(foamShore, 1e-5) + 0.35 * wobble;
    float second = undineCut(0.8, shore) * (1.0 - undineCut(1.0, shore));
    float third = undineCut(1.6, shore) * (1.0 - undineCut(1.75, shore));
    white = max(white, 1.0 - undineCut(0.35, shore) + second + 0.5 * third);
#endif
#if !UNDINE_HIGHLIGHTS
    const float glintCosine = 0.997; // 4.4 degrees from the sun
    white = max(white, undineCut(glintCosine, dot(reflect(-spot.toEye, spot.normal), undineSunDirection)));
#endif
    undineLayFoam(material, foamColor, clamp(white, 0.0, 1.0));
#endif
}
