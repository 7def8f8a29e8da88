// Phong's model (1975).
#include "material/material.glsl"

// The preset's ambient colour is what paint shows in this much ambient light, which is about a day's.
#define UNDINE_PHONG_AMBIENT 0.4

void undineAddPhong(inout UndineMaterial material) {
#if UNDINE_PHONG
    material.baseColor = phongAmbient / UNDINE_PHONG_AMBIENT;
    material.opacity = 1.0;
    material.specular = 1.0;
#endif
}

vec3 undinePhongLight(vec3 normal, vec3 toEye, vec3 toLight, float slopeVariance) {
    float diffuse = max(dot(normal, toLight), 0.0);
    float mirrored = max(dot(reflect(-toLight, normal), toEye), 1e-6);
    // Slopes too small to draw widen the highlight and dim it (Toksvig 2005), which keeps the horizon from sparkling.
    float kept = 1.0 / (1.0 + 4.0 * phongShininess * max(slopeVariance - waterRoughness * waterRoughness, 0.0));
    return phongDiffuse * diffuse + phongSpecular * (kept * pow(mirrored, phongShininess * kept));
}
