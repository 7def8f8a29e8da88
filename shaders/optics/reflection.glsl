// The sky in the water.
#include "optics/fresnel.glsl"
#include "optics/sky.glsl"

// Seen from low down, the slopes that face the eye hide those that face away. So rough water far off mirrors a higher,
// darker sky than flat water would, and less of it (Ross, Dion and Potvin 2005).
vec3 undineMirrorDirection(vec3 normal, vec3 toEye, float slopeVariance) {
    vec3 mirrored = reflect(-toEye, normal);
    mirrored.y = sqrt(mirrored.y * mirrored.y + 2.2 * slopeVariance);
    return normalize(mirrored);
}

float undineReflectance(vec3 normal, vec3 toEye, float slopeVariance) {
    float cosine = max(dot(normal, toEye), 0.0);
    cosine = min(sqrt(cosine * cosine + 1.1 * slopeVariance), 1.0);
    return min(undineFresnel(cosine, waterRefractiveIndex) * waterReflection, 1.0);
}
