// Phong's model (1975).
#include "water/point.glsl"

vec3 undinePhongLight(vec3 normal, vec3 toEye, vec3 toLight, float slopeVariance) {
    float diffuse = max(dot(normal, toLight), 0.0);
    float mirrored = max(dot(reflect(-toLight, normal), toEye), 1e-6);
    // Slopes too small to draw widen the highlight and dim it (Toksvig 2005), which keeps the horizon from sparkling.
    float kept = 1.0 / (1.0 + 4.0 * phongShininess * max(slopeVariance - waterRoughness * waterRoughness, 0.0));
    return phongDiffuse * diffuse + phongSpecular * (kept * pow(mirrored, phongShininess * kept));
}

vec3 undineShadePhong(UndinePoint spot) {
    vec3 color = phongAmbient + undineSun() * undinePhongLight(spot.normal, spot.toEye, undineSunDirection, spot.slopeVariance);
    return mix(color, foamColor * undineDaylight(), undineFoamOver(spot));
}
