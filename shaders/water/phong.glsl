// Phong's model (1975).
#include "water/point.glsl"

vec3 undineShadePhong(UndinePoint spot) {
    float diffuse = max(dot(spot.normal, undineSunDirection), 0.0);
    float mirrored = max(dot(reflect(-undineSunDirection, spot.normal), spot.toEye), 1e-6);
    // Slopes too small to draw widen the highlight and dim it (Toksvig 2005), which keeps the horizon from sparkling.
    float kept = 1.0 / (1.0 + 4.0 * phongShininess * max(spot.slopeVariance - waterRoughness * waterRoughness, 0.0));
    vec3 color = phongAmbient + undineSun() * (phongDiffuse * diffuse + phongSpecular * (kept * pow(mirrored, phongShininess * kept)));
    return mix(color, foamColor * undineDaylight(), undineFoamCover(spot.foam, spot.foamPattern, spot.blur));
}
