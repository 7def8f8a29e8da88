// A collar of foam round whatever pierces the surface. The host measures the distance; see level/contact.glsl.
#include "material/material.glsl"
#include "style/edges.glsl"

void undineAddContactFoam(inout UndineMaterial material, UndinePoint spot) {
#if UNDINE_CONTACT_FOAM
    float swirl = undineSwirl(spot.place.xz, clamp(3.0 * contactFoamWidth, 0.3, 20.0), undineCycles(0.3)).x;
    float width = contactFoamWidth * (1.0 + 0.4 * contactFoamWobble * swirl);
    // The distance jumps at silhouettes, so its own derivatives would not do.
    float softness = (UNDINE_PIXEL_ART == 1 ? 0.0 : spot.blur) + contactFoamSoftness * width + 1e-4;
    float cover = clamp((width - spot.contactRange) / softness + 0.5, 0.0, 1.0);
    undineLayFoam(material, foamColor, cover * min(width / (spot.blur + 1e-4), 1.0));
#endif
}
