// Which water is at a place: the sea, or a lake or a river with its own colours and level.
#include "style/gradient.glsl"
#include "surface/bounds.glsl"
#include "surface/flow.glsl"

// The scattering of water whose fog, seen from within, has about the colour of a paint of 1.
#define UNDINE_PAINT_SCATTER 0.3

struct UndineMedium {
    vec3 extinction; // for each metre
    vec3 scatter;
    float visibility;
    float level;
    float inland; // from 0 in the sea's own colours to 1 in those of a river or a zone
};

UndineMedium undineMediumOf(vec3 tint, vec3 scatter, float visibility) {
    return UndineMedium((2.0 - 4.0 * log(max(tint, 0.0001))) / visibility, scatter, visibility, 0.0, 0.0);
}

vec3 undineTintOf(UndineMedium medium) {
    return min(exp(0.5 - 0.25 * medium.extinction * medium.visibility), 1.0);
}

UndineMedium undineSeaMedium() {
#if UNDINE_PAINTED
    vec3 paint = undineGradientAt(0.6).rgb + 0.001;
    vec3 tint = sqrt(sqrt(paint / max(paint.r, max(paint.g, paint.b))));
    return undineMediumOf(tint, UNDINE_PAINT_SCATTER * paint, waterVisibility);
#else
    return undineMediumOf(waterTint, waterScatter, waterVisibility);
#endif
}

#if UNDINE_ZONES
UndineMedium undineZonedMedium(UndineMedium medium, UndineZoning zoning) {
    float share = zoning.color.a;
    vec3 root = zoning.color.rgb / max(share, 0.004) + 0.03;
    vec3 tint = sqrt(root / max(root.r, max(root.g, root.b)));
    UndineMedium own = undineMediumOf(tint, UNDINE_PAINT_SCATTER * min(root * root, 1.0), medium.visibility);
    // Mixed as square roots, a bright colour fades evenly into a dark sea.
    vec3 scatter = mix(sqrt(medium.scatter), sqrt(own.scatter), share);
    return UndineMedium(mix(medium.extinction, own.extinction, share) / zoning.clarity, scatter * scatter,
                        medium.visibility * zoning.clarity, medium.level, max(medium.inland, share));
}
#endif

// Seen from above, a gradient by depth says by itself how much of the bed shows. Any other fades it with depth.
UndineMedium undineUnderPaint(UndineMedium medium) {
#if UNDINE_GRADIENT
    medium.visibility = stylisedRamp < 0.5 ? 600.0 : medium.visibility;
    medium.extinction = vec3(2.0 / medium.visibility);
    medium.scatter /= UNDINE_PAINT_SCATTER;
#endif
    return medium;
}

#if UNDINE_FLOW
// For the look, the texture unit may interpolate.
vec4 undineFlowTap(vec2 node, float layer) {
    return UNDINE_TEXTURE_LEVEL(undineFlowMap, (node + vec2(17.0 * layer + 0.5, 0.5)) * undineFlowMore.zw, 0.0);
}

// Within a hundredth of the sRGB curve, but for the darkest colours.
vec3 undineFlowColor(vec3 coded) {
    return coded * (coded * (coded * 0.305306 + 0.682171) + 0.012523);
}

// share: how much of it is the river's own water.
UndineMedium undineFlowMedium(vec2 node, float share) {
#if UNDINE_GRADIENT
    share *= stylisedLakesOwnColors;
#endif
    vec4 tint = undineFlowTap(node, 4.0);
    UndineMedium own = undineMediumOf(undineFlowColor(tint.rgb), undineFlowColor(undineFlowTap(node, 5.0).rgb), exp2(12.0 * tint.a - 4.0));
    UndineMedium sea = undineSeaMedium();
    return UndineMedium(mix(sea.extinction, own.extinction, share), mix(sea.scatter, own.scatter, share),
                        1.0 / mix(1.0 / sea.visibility, 1.0 / own.visibility, share), 0.0, share);
}
#endif

UndineMedium undineMediumWithoutZones(vec3 bed) {
#if UNDINE_FLOW
    vec2 node = undineFlowNode(bed.xz);
    vec4 kind = undineFlowTap(node, 2.0);
    UndineMedium medium = undineFlowMedium(node, kind.x * undineFlowTap(node, 3.0).w);
    float level = bed.y + undineFlowDepth(255.0 * kind.w);
    medium.level = kind.x * mix(level, max(level, 0.0), kind.y);
    return medium;
#elif UNDINE_STREAM
    UndineMedium medium = undineSeaMedium();
    medium.level = undineBoundsAt(bed.xz).lift;
    return medium;
#else
    return undineSeaMedium();
#endif
}

// bed: a point of the ground.
UndineMedium undineMediumOver(vec3 bed) {
#if UNDINE_ZONES
    return undineZonedMedium(undineMediumWithoutZones(bed), undineZoningAt(bed.xz));
#else
    return undineMediumWithoutZones(bed);
#endif
}
