// Physical shading, from above and from below.
#include "optics/reflection.glsl"
#include "water/point.glsl"

vec3 undineCrestAlbedo(UndinePoint spot) {
    return waterCrestColor * (waterCrestGlow * (undineCrestShare(spot.crest, spot.normal, spot.toEye) + spot.thinness * (0.15 + 0.9 * spot.foamPattern.x) * 0.75) * spot.seaShare);
}

// Faces that lean to the sun let more of it in, and troughs see less of the sky.
float undineRelief(UndinePoint spot) {
    float relief = 1.1 * dot(spot.normal.xz, undineSunDirection.xz) + clamp(spot.crest, -2.5, 2.5) * min(0.3 * undineHeightDeviation, 0.15);
    return max(relief, -0.7);
}

// Bubbles under the foam light the water up.
vec3 undineBubbleAlbedo(UndinePoint spot) {
    return mix(mix(waterCrestColor, 4.0 * spot.medium.scatter, spot.medium.inland), foamColor, 0.12) * (0.6 * spot.foam * spot.foamPattern.x);
}

// White water is heaped, and its hollows are in shade.
vec3 undineChurn(UndinePoint spot) {
    return mix(vec3(1.0, 1.0, 1.0), vec3(0.42, 0.56, 0.6), max(1.0 - spot.seaShare, 0.8 * undineHeaped(spot.foam)) * (1.0 - smoothstep(0.1, 0.75, spot.foamPattern.x)) * 0.8);
}

// How much water there is to glow, from 0 at the waterline to 1.
float undineBody(UndinePoint spot) {
    return 1.0 - exp(-max(spot.depth, 0.0) * 0.5);
}

// scenery: the mirrored terrain and objects. submerged: the objects under water. Both are premultiplied by alpha.
vec3 undineShadeFromAbove(UndineVertex vertex, UndinePoint spot, vec4 scenery, vec4 submerged) {
    float sunShare = 1.0;
#if UNDINE_QUALITY == 0
    vec3 below = vertex.below.rgb;
    vec3 above = vertex.above;
#else
    vec3 bent = refract(-spot.toEye, spot.normal, 1.0 / waterRefractiveIndex);
    vec3 below = undineLightFromBelow(spot.medium, spot.place, bent, spot.bed, spot.blur);
    vec3 mirrored = undineMirrorDirection(spot.normal, spot.toEye, spot.slopeVariance);
    vec3 above = undineSky(mirrored, 1.5 * sqrt(spot.slopeVariance)) * (1.0 - scenery.a) + scenery.rgb;
    sunShare = 1.0 - scenery.a;
#if UNDINE_POOL
    vec4 wall = undinePoolExit(spot.place, mirrored);
    vec3 onWall = spot.place + mirrored * wall.w;
    float walled = 1.0 - smoothstep(poolRim - spot.blur, poolRim + 1e-4, onWall.y);
    above = mix(above, undineDryPoolWall(onWall, wall.xyz, spot.blur), walled);
    sunShare *= 1.0 - walled;
#endif
#endif
    below *= 1.0 - clamp(2.4 * dot(spot.touchSlope, 0.6 * undineSunDirection.xz + spot.toEye.xz), -0.45, 0.45);
#if UNDINE_QUALITY == 0
    below *= 1.0 + undineRelief(spot) * min(0.1 * spot.depth, 1.0);
#else
    float body = undineBody(spot);
    below += (undineDeepColor(spot.medium) * undineRelief(spot) + undineCrestAlbedo(spot) * undineCrestLight(spot.toEye)) * body;
    below = below * (1.0 - submerged.a) + submerged.rgb;
    below += undineBubbleAlbedo(spot) * undineDaylight() * body;
#endif

    vec3 color = mix(below, above, undineReflectance(spot.normal, spot.toEye, spot.slopeVariance));
    color += undineGlitter(spot.normal, spot.toEye, spot.slopeVariance) * (sunShare * spot.sparks);

    float sunCosine = max(dot(spot.foamNormal, undineSunDirection), 0.0);
    vec3 foam = foamColor * (undineAmbient * (0.75 + 0.75 * spot.foamPattern.x) + undineSun() * (0.08 + 0.7 * sunCosine));
#if UNDINE_QUALITY > 0
    foam *= undineChurn(spot);
#endif
    return mix(color, foam, undineFoamOver(spot));
}

// The whole sky fits in Snell's window. Outside it the surface mirrors the water and the bed.
vec3 undineShadeFromBelow(UndinePoint spot) {
    float cosine = max(dot(-spot.normal, spot.toEye), 0.0);
    float reflectance = undineFresnel(cosine, 1.0 / waterRefractiveIndex);
    vec3 outward = refract(-spot.toEye, -spot.normal, waterRefractiveIndex) + vec3(0.0, 1e-4, 0.0);
    float towardSun = max(dot(outward, undineSunDirection), 0.0);
    vec3 window = undineSky(normalize(outward), sqrt(spot.slopeVariance)) + undineSun() * (abs(undineSunDisc) * 6.0 * pow(towardSun + 1e-6, 300.0));

    vec3 down = reflect(-spot.toEye, -spot.normal);
    down.y = -abs(down.y);
    UndineBed bed = undineTraceBed(spot.medium, spot.place, down, spot.bed, spot.blur * 2.0);
    vec3 mirrored = mix(undineUnderwaterFog(down), bed.color, undineTransmittance(spot.medium, bed.range));

    vec3 color = mix(window * (waterRefractiveIndex * waterRefractiveIndex), mirrored, reflectance);
    return mix(color, 0.4 * foamColor * undineDaylight(), 0.8 * undineFoamOver(spot));
}
