// The water's colour from a gradient, with flat shading of the waves and a stepped reflection.
#include "material/material.glsl"
#include "style/edges.glsl"

// Where on the gradient a point is.
float undineRampOf(UndinePoint spot) {
    const float perDeviation = 0.27; // so that the gradient spans nearly all the waves
    float byDepth = clamp(spot.depth / stylisedDepth, 0.0, 1.0);
    float byHeight = clamp(0.5 - perDeviation * spot.crest, 0.0, 1.0);
    float glancing = 1.0 - clamp(dot(spot.normal, spot.toEye), 0.0, 1.0);
    // Three plain colours have no stops to place, so the shallows are given more of them.
    float ramp = UNDINE_GRADIENT == 1 ? byDepth : sqrt(byDepth);
    ramp = stylisedRamp > 1.5 ? glancing * glancing : mix(ramp, byHeight, stylisedRamp);
#if UNDINE_GRADIENT
    return mix(undineBanded(ramp, stylisedBands), ramp, stylisedSmooth);
#else
    return undineBanded(ramp, stylisedBands);
#endif
}

// A lake or a river runs from its own shallow tint to its own deep colour.
vec3 undineInlandPaint(UndineMedium medium, float ramp) {
    vec3 deep = min(medium.scatter / UNDINE_PAINT_SCATTER, 1.0);
    return mix(mix(undineTintOf(medium), deep, 0.4), deep, ramp);
}

void undineAddPaint(inout UndineMaterial material, UndinePoint spot) {
#if UNDINE_PAINTED
    float ramp = undineRampOf(spot);
    vec4 paint = undineGradientAt(ramp);
    material.baseColor = paint.rgb;
    material.opacity = paint.a;
#if UNDINE_FLOW || UNDINE_ZONES
    material.baseColor = mix(paint.rgb, undineInlandPaint(spot.medium, ramp), spot.medium.inland);
#endif
#endif
#if UNDINE_GRADIENT
    material.medium = undineUnderPaint(spot.medium);
    material.medium.scatter = material.baseColor;
    material.refraction = stylisedRefraction;
    vec3 hue = (material.baseColor + 0.001) /
               (max(material.baseColor.r, max(material.baseColor.g, material.baseColor.b)) + 0.001);
    material.transmission = mix(vec3(1.0), hue, stylisedTint);
#endif
}

// Faces that are turned from the eye catch the sky, and those that face it are darker.
void undineAddWaveShade(inout UndineMaterial material, UndinePoint spot) {
#if UNDINE_STYLISED
    float strength = 0.13;
    vec3 light = undineGradientAt(0.0).rgb;
#if UNDINE_GRADIENT
    strength *= stylisedWaveShade;
    light = mix(3.0 * material.baseColor, vec3(1.0), 0.15);
#endif
    float away = -dot(spot.normal.xz, spot.toEye.xz) / (sqrt(undineSlopeVariance) + 0.1 * detailStrength + 0.01);
    material.baseColor = mix(material.baseColor, light, strength * undineCut(0.35, away));
    material.baseColor *= 1.0 - strength * undineCut(0.45, -away);
#endif
}

void undineAddPaintedReflection(inout UndineMaterial material, UndinePoint spot) {
#if UNDINE_GRADIENT
    // A far rough sea shows the eye its steeper faces, and so reflects less than its mean normal would.
    float cosine = max(dot(spot.normal, spot.toEye), 0.0);
    float glancing = 1.0 - min(sqrt(cosine * cosine + spot.slopeVariance), 1.0);
    float fresnel = glancing * glancing * glancing;
    float stepped = undineBanded(fresnel, max(stylisedReflectionSteps, 1.0) + 1.0);
    material.paintedReflectance = stylisedReflection * (stylisedReflectionSteps > 0.5 ? stepped : fresnel);
    material.paintedSky = stylisedSky;
#endif
}
