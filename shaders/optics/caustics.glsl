// Sunlight on the bed, focused by the surface at the point where it came in.
#include "optics/volume.glsl"
#include "style/caustics.glsl"
#include "surface/pixel_waves.glsl"
#include "surface/simulated.glsl"
#include "surface/tiling.glsl"

// The mean is about 1. blur: the size of a pixel on the bed.
float undineCaustics(vec3 place, float blur) {
#if UNDINE_QUALITY == 0
    return 1.0;
#else
    float depth = max(-place.y, 0.0);
    vec3 light = undineSunUnderwater();
    vec2 entry = place.xz - light.xz * (depth / -light.y);
#if UNDINE_GRADIENT
    return undineGraphicCaustics(entry, depth, blur);
#else

    // To first order, a patch of surface lights an area of 1 + depth * (1 - 1/n) * curvature.
    float bend = depth * (1.0 - 1.0 / waterRefractiveIndex);
    float area = 1.0 + bend * (undineWaveCurvature(entry, 0.5 * blur + 0.02 * depth) + undineSimulatedCurvature(entry, blur + 0.03 * depth));
    float waves = mix(1.0, 1.12 * inversesqrt(area * area + 0.25), UNDINE_QUALITY == 2 ? 0.8 : 0.65);

    // The fine ripples are traced in a pass of their own, at the depth where they focus best.
    float net = UNDINE_CAUSTIC_NET(undineTile(entry, detailSize, detailDirection), blur / detailSize);
#if UNDINE_QUALITY == 2
    vec2 turned = undineTurn(detailDirection, vec2(0.9, 0.436));
    net *= 0.55 + 0.45 * UNDINE_CAUSTIC_NET(undineTile(entry, detailSize * 3.37, turned), 0.3 * blur / detailSize);
#endif
    float focus = 60.0 * bend * detailStrength / detailSize;
    float ripples = mix(1.0, net, min(focus, 1.0) * 0.75 / (1.0 + 0.06 * focus));
    return max(mix(1.0, waves * ripples, waterCaustics), 0.0);
#endif
#endif
}

// The light on a submerged surface. sunShare: its cosine to the sun, times its share of sun.
vec3 undineBedLight(UndineMedium medium, vec3 place, float sunShare, float blur) {
    place.y -= medium.level;
    float path = max(-place.y, 0.0) / -undineSunUnderwater().y;
    return (undineAmbient + undineSun() * (sunShare * undineCaustics(place, blur))) * undineTransmittance(medium, path);
}
