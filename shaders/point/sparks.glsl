// Breaks the sun's glitter into points.
#include "optics/glitter.glsl"
#include "point/pixel.glsl"

void undineAddSparks(inout UndinePoint spot, UndinePixel here) {
#if UNDINE_QUALITY > 0 && UNDINE_CASCADES
    vec2 longSlope = vec2(here.mesh.tangentX.y, here.mesh.tangentZ.y);
    spot.sparks = undineSparks(spot.rest, spot.perPixel, spot.footprint.y, longSlope);
#endif
}
