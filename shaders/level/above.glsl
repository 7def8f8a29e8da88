// The surface from above, in a level.
#include "level/behind.glsl"
#include "level/contact.glsl"
#include "water/no_hook.glsl"
#include "water/shade.glsl"

uniform bool undineHasMirror;
uniform float undineMirrorLevel;
uniform bool undineHasLand; // whether the preset's own is drawn

// A low ray runs far over the bed, and may miss it, where refraction would turn it down. The preset's own bed is known
// without a picture. Returns its depth, and how much it is to stand in for what the engine drew.
vec2 undineKnownBed(vec3 place, vec3 straight) {
#if UNDINE_TERRAIN && !UNDINE_TRACED_BED
    if (undineHasLand) {
        float depth = max(undineBedBelow(place).x, 0.0);
        return vec2(depth, smoothstep(3.5, 9.0, length(straight) / (depth + 0.5)));
    }
#endif
    return vec2(0.0);
}

// That bed as plain sand, which is lit with the water.
UndineBehind undineWithKnownBed(UndineMedium medium, UndineBehind behind, vec2 bed) {
    const float pathPerDepth = 1.45; // of a refracted ray that came in low
    vec3 kept = undineTransmittance(medium, pathPerDepth * bed.x);
    vec3 sand = undineBareGround(undineGravel(medium.inland, 0.0), 0.25, vec4(0.0), vec4(0.0));
    vec3 albedo = sand * kept * undineTransmittance(medium, bed.x / -undineSunUnderwater().y);
    albedo += medium.scatter * (1.0 - kept);
    return UndineBehind(behind.passed * (1.0 - bed.y), mix(behind.albedo, albedo, bed.y), 1.0);
}

UndineMirrored undineLevelMirrored(UndinePoint spot, UndineLens lens) {
    UndineMirrored mirrored = UndineMirrored(vec4(0.0), vec4(0.0));
#if (UNDINE_PHYSICAL || UNDINE_GRADIENT) && UNDINE_QUALITY > 0
    if (undineHasMirror) {
        vec2 uv = undineOnScreen(lens, undineToMirrored(spot.normal, spot.toEye, spot.range));
        mirrored.scenery = undineLayerAsLight(undineMirrorColor(uv));
    }
#if UNDINE_FLOW
    float suits = undineHasMirror ? undineMirrorSuits(spot.place, undineMirrorLevel, spot.range) : 0.0;
    float unmirrored = (1.0 - spot.seaShare) * (1.0 - suits);
    mirrored.scenery *= suits;
    if (unmirrored > 0.0) {
        vec3 direction = undineMirrorDirection(spot.normal, spot.toEye, spot.slopeVariance);
        mirrored.banks = unmirrored * undineMirroredBanks(spot.place, direction, true);
    }
#endif
#endif
#if UNDINE_TRACED_BED
    mirrored.scenery = undineWithPoolWalls(mirrored.scenery, spot);
#endif
    return mirrored;
}

// The depth and the bed's slope. The depth buffer gives them, unless the preset's own bed is traced.
vec3 undineLevelBed(UndineVertex vertex, UndineSight straight, vec2 known) {
    float thickness = undineThickness(straight.offset);
#if UNDINE_TRACED_BED
    return undineBedOf(vertex);
#else
    // Past this depth nothing changes, and paint would draw a line where it jumps.
    float deepest = UNDINE_PAINTED == 1 ? max(stylisedDepth, 2.0 * foamShore) : 1e3;
    return vec3(mix(min(thickness, deepest), min(known.x, deepest), known.y), 0.0, 0.0);
#endif
}

UndinePoint undineLevelPoint(UndineVertex vertex, vec4 perPixel, UndineLens lens, UndineSight straight, vec2 known) {
    vec3 bed = undineLevelBed(vertex, straight, known);
    float blur = sqrt(length(perPixel.xy) * length(perPixel.zw));
    float banks = UNDINE_EDGED == 1 ? 6.0 : 1.0; // a basin may be shallow all over, and is no beach
    float shallowness = min(banks * bed.x, undineNearness(lens, vertex.place.xyz, vertex.rest.xy, blur));
    UndinePoint spot = undineWaterPointOver(vertex, perPixel, bed, shallowness);
    spot.contactRange = undineContactRange(lens, vec2(vertex.tangentX.y, vertex.tangentZ.y), spot.toEye);
#if UNDINE_TRACED_BED && UNDINE_GRADIENT
    // Over a swimmer the paint is that of the swimmer's depth.
    float isThing = step(0.5, undineAboveBed(spot.place + straight.offset, spot.range));
    spot.depth = mix(spot.depth, min(spot.depth, undineThickness(straight.offset)), isThing);
#endif
    return spot;
}

// spot: as undineRefractingPoint gives it.
UndineBehind undineLevelBehind(UndineVertex vertex, UndinePoint spot, UndineLens lens, UndineSight straight,
                               vec2 known) {
#if !UNDINE_PHYSICAL && !UNDINE_GRADIENT
    return UndineBehind(vec3(0.0), vec3(0.0), 1.0);
#elif UNDINE_TRACED_BED && UNDINE_QUALITY + UNDINE_GRADIENT == 0
    return undineTracedBehind(spot, undineUnpackVertex(vertex), vec4(0.0));
#else
    UndineSight sight = undineSightThrough(spot, lens, straight);
#if UNDINE_TRACED_BED
    UndineBehind things = undineWithGlass(undineBehind(spot, lens, sight), spot, lens, sight);
    vec4 submerged = vec4(things.passed + undineDaylight() * things.albedo, things.cover);
    return undineTracedBehind(spot, undineUnpackVertex(vertex), submerged);
#else
    return undineWithGlass(undineWithKnownBed(spot.medium, undineBehind(spot, lens, sight), known), spot, lens, sight);
#endif
#endif
}

UndineLit undineLevelWater(UndineVertex drawn, vec4 perPixel, UndineLens lens) {
    UndineVertex vertex = undineInTexel(drawn);
    lens.at += UNDINE_TIMES(lens.viewFromLocal, vertex.place.xyz - drawn.place.xyz);
    UndineSight straight = undineStraightBehind(lens, vertex.place.xyz);
    vec2 known = undineKnownBed(vertex.place.xyz, straight.offset);
    UndinePoint spot = undineLevelPoint(vertex, perPixel, lens, straight, known);
    UndineMaterial material = undineMaterialOf(spot);
    undineMaterialHook(material, spot);
    spot.normal = material.normal;

    UndineBehind behind = undineLevelBehind(vertex, undineRefractingPoint(spot, material), lens, straight, known);
    UndineLit lit = undineLitOf(material, spot.toEye, behind, undineLevelMirrored(spot, lens));
#if UNDINE_TRACED_BED
    lit.alpha *= undineClearOfDeck(drawn.place.xyz, spot.toEye);
#endif
#if !UNDINE_SCENE_LIGHT
    lit.passed = undineToneMap(undineInPresetLight(lit, material, spot, undineUnpackVertex(vertex)));
#endif
    return lit;
}
