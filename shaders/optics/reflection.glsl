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

// From a point of the water to where a picture of the scenery, drawn upside down, has what the point mirrors.
vec3 undineToMirrored(vec3 normal, vec3 toEye, float range) {
    // Turned much further, the ray would find scenery that stands in front of this water.
    vec3 turned = reflect(-toEye, normal);
    float steepness = max(toEye.y, 0.0);
    turned.y = -clamp(turned.y, 0.3 * steepness, 1.6 * steepness + 0.02);
    return turned * (waterDistortion * range / (1.0 + range / 150.0) * (1.0 - 0.7 * min(2.0 * steepness, 1.0)));
}
