// The surface from above, in a level.
#include "level/behind.glsl"
#include "level/lit.glsl"

uniform bool undineHasMirror;
uniform float undineMirrorLevel;
uniform bool undineHasLand; // whether the preset's own is drawn

// A low ray runs far over the bed, and may miss it, where refraction would turn it down. The preset's own bed is known
// without a picture. Returns its depth, and how much it is to stand in for what the engine drew.
vec2 undineKnownBed(vec3 place, vec3 straight) {
#if UNDINE_TERRAIN
    if (undineHasLand) {
        float depth = max(undineBedBelow(place).x, 0.0);
        return vec2(depth, smoothstep(3.5, 9.0, length(straight) / (depth + 0.5)));
    }
#endif
    return vec2(0.0);
}

// That bed as plain sand, which is lit with the water.
UndineBehind undineWithKnownBed(UndineMedium medium, UndineBehind behind, vec2 bed) {
    vec3 kept = undineTransmittance(medium, 1.45 * bed.x);
    vec3 albedo = undineBareGround(undineGravel(medium.inland, 0.0), 0.25, vec4(0.0), vec4(0.0)) * kept * undineTransmittance(medium, bed.x / -undineSunUnderwater().y);
    return UndineBehind(behind.passed * (1.0 - bed.y), mix(behind.albedo, albedo + medium.scatter * (1.0 - kept), bed.y), 1.0);
}

vec4 undineMirroredScenery(UndinePoint spot, UndineLens lens) {
    vec4 scenery = vec4(0.0);
#if UNDINE_QUALITY > 0
    if (undineHasMirror) {
        scenery = undineLayerAsLight(undineMirrorColor(undineOnScreen(lens, undineToMirrored(spot.normal, spot.toEye, spot.range))));
    }
#if UNDINE_FLOW
    scenery *= undineMirrorSuits(spot.place, undineMirrorLevel, spot.range);
#endif
#endif
    return scenery;
}

// What the mirror's plane cannot give: the albedo of the hills, premultiplied by their cover.
vec4 undineUnmirroredBanks(UndinePoint spot) {
#if UNDINE_FLOW
    float share = (1.0 - spot.seaShare) * (undineHasMirror ? 1.0 - undineMirrorSuits(spot.place, undineMirrorLevel, spot.range) : 1.0);
    if (share > 0.0) {
        return share * undineMirroredBanks(spot.place, undineMirrorDirection(spot.normal, spot.toEye, spot.slopeVariance), true);
    }
#endif
    return vec4(0.0);
}

// Splits undineShadeFromAbove by where its light comes from.
UndineLit undinePhysicalLit(UndinePoint spot, UndineBehind behind, vec4 scenery) {
    float foam = undineFoamOver(spot);
    UndineLit lit;
    lit.alpha = 1.0;
    lit.reflectance = undineReflectance(spot.normal, spot.toEye, spot.slopeVariance);
    lit.clarity = (1.0 - lit.reflectance) * (1.0 - foam);
    lit.passed = behind.passed * lit.clarity + scenery.rgb * (lit.reflectance * (1.0 - foam));
    vec4 banks = undineUnmirroredBanks(spot);
    lit.skyShare = (1.0 - foam) * max(1.0 - scenery.a - banks.a, 0.0);
    lit.skyNormal = normalize(spot.toEye + undineMirrorDirection(spot.normal, spot.toEye, 0.5 * spot.slopeVariance));
    lit.roughness = min(0.8 * sqrt(sqrt(spot.slopeVariance)), 1.0);

    float body = undineBody(spot);
    vec3 scattered = max(behind.albedo + spot.medium.scatter * (undineRelief(spot) * body), 0.0) + undineBubbleAlbedo(spot) * body;
    float glitter = waterGlitter * lit.skyShare * spot.sparks;
    lit.response = UndineResponse(vec4(scattered * lit.clarity + banks.rgb * (lit.reflectance * (1.0 - foam)), spot.slopeVariance),
                                  vec4(undineCrestAlbedo(spot) * (body * lit.clarity), glitter), foamColor * undineChurn(spot) * foam, spot.normal);
    lit.albedo = lit.response.body.rgb + 0.7 * lit.response.glow.rgb + lit.response.foam * (0.75 + 0.75 * spot.foamPattern.x);
    return lit;
}

#if !UNDINE_SCENE_LIGHT
// Does with the preset's sun and sky what an engine does with its own.
UndineLit undineInPresetLight(UndineLit lit, UndinePoint spot, vec3 haze) {
    vec3 mirrored = undineMirrorDirection(spot.normal, spot.toEye, spot.slopeVariance);
    vec3 sky = undineSky(mirrored, 1.5 * sqrt(spot.slopeVariance)) * (lit.reflectance * lit.skyShare);
    vec3 sun = undineRespond(lit.response, undineSunDirection, spot.toEye, vec3(0.0, 1.0, 0.0)) * undineSun();
    vec3 color = lit.passed + lit.albedo * undineAmbient + sky + sun * UNDINE_SUN_VISIBILITY(spot.place);
    UndineLit whole = undineUnlit(undineToneMap(undineApplyHaze(color, haze, spot.range)), lit.alpha);
    whole.clarity = lit.clarity;
    return whole;
}
#endif

#if !UNDINE_TRACED_BED
// The depth buffer gives the water's depth, and the engine's picture its bed.
UndineLit undineLevelWater(UndineVertex vertex, vec4 perPixel, UndineLens lens) {
    UndineSight straight = undineStraightBehind(lens, vertex.place.xyz);
    vec2 bed = undineKnownBed(vertex.place.xyz, straight.offset);
    // Past this depth nothing changes, and the stylised model would draw a line where it jumps.
    float deepest = UNDINE_STYLISED == 1 ? max(stylisedDepth, 2.0 * foamShore) : 1e3;
    float depth = mix(min(undineThickness(straight.offset), deepest), min(bed.x, deepest), bed.y);
    float blur = sqrt(length(perPixel.xy) * length(perPixel.zw));
    float shallowness = min(depth, undineNearness(lens, vertex.place.xyz, vertex.rest.xy, blur));
    UndinePoint spot = undineWaterPointOver(vertex, perPixel, vec3(depth, 0.0, 0.0), shallowness);
    UndineLit lit = undineUnlit(vec3(0.0), 1.0);
#if UNDINE_STYLISED
    lit.albedo = undineShadeStylised(spot);
    lit.response.body.rgb = lit.albedo;
#elif UNDINE_PHONG
    float foam = undineFoamOver(spot);
    // The preset's ambient colour is what a day's ambient light of about 0.4 gives.
    lit.albedo = mix(2.5 * phongAmbient, foamColor, foam);
    lit.response = UndineResponse(vec4(0.0, 0.0, 0.0, spot.slopeVariance), vec4(0.0, 0.0, 0.0, 1.0 - foam), foamColor * foam, spot.normal);
#else
    UndineSight sight = undineSightThrough(spot, lens, straight);
    UndineBehind behind = undineWithGlass(undineWithKnownBed(spot.medium, undineBehind(spot, lens, sight), bed), spot, lens, sight);
    lit = undinePhysicalLit(spot, behind, undineMirroredScenery(spot, lens));
#endif
    lit.alpha = undineWaterAlpha(spot);
#if !UNDINE_SCENE_LIGHT
    lit = undineInPresetLight(lit, spot, vertex.haze);
#endif
    return lit;
}
#else
// The preset's own bed is traced, and the engine's picture adds what stands on it.
UndineLit undineLevelWater(UndineVertex vertex, vec4 perPixel, UndineLens lens) {
    vec3 bed = undineBedOf(vertex);
    vec4 submerged = vec4(0.0);
#if UNDINE_QUALITY == 0
    UndinePoint spot = undineWaterPointOver(vertex, perPixel, bed, bed.x);
#else
    UndineSight straight = undineStraightBehind(lens, vertex.place.xyz);
    float blur = sqrt(length(perPixel.xy) * length(perPixel.zw));
    float shallowness = min(bed.x, undineNearness(lens, vertex.place.xyz, vertex.rest.xy, blur));
    UndinePoint spot = undineWaterPointOver(vertex, perPixel, bed, shallowness);
    UndineSight sight = undineSightThrough(spot, lens, straight);
    UndineBehind behind = undineWithGlass(undineBehind(spot, lens, sight), spot, lens, sight);
    submerged = vec4(behind.passed + undineDaylight() * behind.albedo, behind.cover);
#endif
    vec4 scenery = undineMirroredScenery(spot, lens) + undineUnmirroredBanks(spot) * vec4(undineDaylight(), 1.0);
    vec4 color = undineShadeWater(vertex, spot, scenery, submerged);
    UndineLit lit = undineUnlit(undineToneMap(color.rgb), color.a * undineClearOfDeck(spot));
#if !UNDINE_STYLISED && !UNDINE_PHONG
    lit.clarity = (1.0 - undineReflectance(spot.normal, spot.toEye, spot.slopeVariance)) * (1.0 - undineFoamOver(spot));
#endif
    return lit;
}
#endif
