// Light that the water gives off, for lava or poison.
#include "material/material.glsl"

void undineAddEmission(inout UndineMaterial material) {
#if UNDINE_EMISSION
    // Paint glows in its own colours, and in proportion to its opacity.
    vec3 body = UNDINE_PAINTED == 1 ? material.baseColor * material.opacity : vec3(1.0);
    material.emission =
        mix(body * emissionColor * emissionStrength, material.foamAlbedo * emissionMarks, material.foam);
#endif
}
