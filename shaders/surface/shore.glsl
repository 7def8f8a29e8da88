// The shore field. core/runtime/undine/shore.hpp describes its layers, and is the same for the CPU.
// It is interpolated by hand, because texture units round their weights to eight bits.

// Each value comes with its derivatives in x and z.
struct UndineShorePair {
    vec3 first;
    vec3 second;
};

// In codes.
UndineShorePair undineShoreLayer(vec2 rest, float layer) {
    vec2 place = (rest - undineShoreFrame.xy) * undineShoreFrame.zw;
    vec2 last = undineShoreSize.xy - 1.0;
    vec2 held = clamp(place, vec2(0.0, 0.0), last);
    vec2 node = min(floor(held), last - 1.0);
    vec2 share = held - node;
    node.y += layer * undineShoreSize.y;
    vec2 a = UNDINE_SHORE_CODES(node);
    vec2 b = UNDINE_SHORE_CODES(node + vec2(1.0, 0.0));
    vec2 c = UNDINE_SHORE_CODES(node + vec2(0.0, 1.0));
    vec2 twist = UNDINE_SHORE_CODES(node + vec2(1.0, 1.0)) - c - b + a;
    vec2 alongX = b - a + twist * share.y;
    vec2 alongZ = c - a + twist * share.x;
    vec2 value = a + (b - a) * share.x + alongZ * share.y;
    vec2 perMetre = place.x == held.x && place.y == held.y ? undineShoreFrame.zw : vec2(0.0, 0.0);

    UndineShorePair pair;
    pair.first = vec3(value.x, alongX.x * perMetre.x, alongZ.x * perMetre.y);
    pair.second = vec3(value.y, alongX.y * perMetre.x, alongZ.y * perMetre.y);
    return pair;
}

// The gain of the waves that belong to no band, and that of all sideways motion.
UndineShorePair undineShoreGains(vec2 rest) {
    UndineShorePair pair = undineShoreLayer(rest, 0.0);
    pair.first /= 8192.0;
    pair.second /= 8192.0;
    return pair;
}

// The rise of the mean level, and how near the waves are to breaking.
UndineShorePair undineShoreSurf(vec2 rest) {
    UndineShorePair pair = undineShoreLayer(rest, 1.0);
    pair.first *= undineShoreSize.w;
    pair.second /= 8192.0;
    return pair;
}

// The gain and the phase shift of a wave's layer.
UndineShorePair undineShoreBand(vec2 rest, float layer) {
    UndineShorePair pair = undineShoreLayer(rest, layer);
    pair.first /= 8192.0;
    pair.second = (pair.second - vec3(32768.0, 0.0, 0.0)) * (layer > 1.5 ? undineShoreSize.z : 0.0);
    return pair;
}
