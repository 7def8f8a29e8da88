// Flat bands of colour and hard-edged foam.
#include "water/point.glsl"

// 0 below the edge and 1 above it, softened over one pixel.
float undineCut(float edge, float value) {
    return clamp((value - edge) / max(fwidth(value), 1e-5) + 0.5, 0.0, 1.0);
}

vec3 undineShadeStylised(UndinePoint spot) {
    float byDepth = sqrt(clamp(spot.depth / stylisedDepth, 0.0, 1.0));
    float ramp = mix(byDepth, clamp(0.5 - 0.27 * spot.crest, 0.0, 1.0), stylisedRamp) * (stylisedBands - 0.001);
    float band = floor(ramp + 0.5);
    float banded = clamp((band - 1.0 + undineCut(0.0, ramp - band)) / (stylisedBands - 1.0), 0.0, 1.0);
    vec3 color = mix(mix(stylisedLight, stylisedMiddle, min(2.0 * banded, 1.0)), stylisedDark, max(2.0 * banded - 1.0, 0.0));

    // Faces turned from the eye catch the sky, and a few catch the sun.
    float away = -dot(spot.normal.xz, spot.toEye.xz) / (sqrt(undineSlopeVariance) + 0.1 * detailStrength + 0.01);
    color = mix(color, stylisedLight, 0.13 * undineCut(0.35, away)) * (1.0 - 0.13 * undineCut(0.45, -away));
    float glint = undineCut(0.997, dot(reflect(-spot.toEye, spot.normal), undineSunDirection));

    float wobble = spot.foamPattern.x - 0.5;
    float shore = spot.depth / max(foamShore, 1e-5) + 0.35 * wobble;
    float lines = 1.0 - undineCut(0.35, shore) + undineCut(0.8, shore) * (1.0 - undineCut(1.0, shore)) +
                  0.5 * undineCut(1.6, shore) * (1.0 - undineCut(1.75, shore));
    float crests = spot.waveFoam * (1.0 + 1.2 * wobble);
    float white = max(lines, 0.35 * undineCut(0.3, crests) + 0.65 * undineCut(0.55, crests));
    return mix(color, foamColor, clamp(max(white, glint), 0.0, 1.0));
}
