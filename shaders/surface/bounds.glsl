// The edge of water that does not reach the horizon. core/runtime/undine/portable/bounds.hpp is the same for the CPU.
// Its rows follow the wakes in the wave table, as undine::packBounds writes them:
//
//     0    the first row of the zones, or 0; the number of points; the depth; the distance over which the waves fade
//     1    a stream's width and speed; the first row of the neighbours, and the row after their last
//     2    a box round it
//     3+   an outline: two corners to a row
//          a stream: for each point its place and its row of the mesh, then its tangent, white water and cover
//          a waterfall: see water/fall_mesh.glsl
//
// A neighbour starts with its kind, its number of rows and a plunge pool's radius. A hole then has a box and its
// corners, and a plunge pool the ends of the line on which the fall lands.
#include "surface/bounds_switches.glsl"
#include "surface/waves.glsl"

struct UndineBoundsSpot {
    float edge; // the distance to it, which is negative outside
    vec2 inward;
    float lift; // of a stream's surface
    vec2 slope;
    vec2 current;
    float white;
    float cover; // 0 where a stream has faded into the water that it joins
};

#if UNDINE_EDGED || UNDINE_FALL || UNDINE_HOLES || UNDINE_PLUNGES
int undineBoundsStart() {
    return 3 * (undineWaveCount + undineWakeCount);
}

vec4 undineBoundsRow(int index) {
    return UNDINE_WAVE_ROW(undineBoundsStart() + index);
}

// A table that the waves fill has no room for any.
vec2 undineNeighbourRows() {
    int head = undineBoundsStart();
    return head < 768 ? UNDINE_WAVE_ROW(min(head + 1, 767)).zw : vec2(0.0);
}

// Both ends are relative to a place. Returns -1 if the side crosses the line from there toward +x, and otherwise 1.
float undineCrossing(vec2 from, vec2 to) {
    bool crosses = (from.y > 0.0) != (to.y > 0.0) && (from.x * to.y - to.x * from.y > 0.0) == (to.y > from.y);
    return crosses ? -1.0 : 1.0;
}

// The corners are in `pairs` rows from `first` on.
bool undineEncloses(int first, int pairs, vec2 place) {
    vec2 from = undineBoundsRow(first + pairs - 1).zw - place;
    float parity = 1.0;
    for (int i = 0; i < pairs; i++) {
        vec4 pair = undineBoundsRow(first + i) - place.xyxy;
        parity *= undineCrossing(from, pair.xy) * undineCrossing(pair.xy, pair.zw);
        from = pair.zw;
    }
    return parity < 0.0;
}

// The point of a segment that is nearest to the origin.
vec2 undineNearestOn(vec2 from, vec2 to) {
    vec2 side = to - from;
    return from + side * clamp(-dot(from, side) / (dot(side, side) + 1e-12), 0.0, 1.0);
}
#endif

#if UNDINE_OUTLINE
int undineOutlinePairs() {
    return (int(undineBoundsRow(0).y) + 1) / 2;
}

UndineBoundsSpot undineBoundsAt(vec2 place) {
    int pairs = undineOutlinePairs();
    vec2 from = undineBoundsRow(2 + pairs).zw - place;
    vec2 toEdge = from;
    for (int i = 0; i < pairs; i++) {
        vec4 pair = undineBoundsRow(3 + i) - place.xyxy;
        vec2 one = undineNearestOn(from, pair.xy);
        vec2 other = undineNearestOn(pair.xy, pair.zw);
        toEdge = dot(one, one) < dot(toEdge, toEdge) ? one : toEdge;
        toEdge = dot(other, other) < dot(toEdge, toEdge) ? other : toEdge;
        from = pair.zw;
    }
    float side = undineEncloses(3, pairs, place) ? 1.0 : -1.0;
    float range = length(toEdge);
    return UndineBoundsSpot(side * range, toEdge * (-side / (range + 1e-12)), 0.0, vec2(0.0), vec2(0.0), 0.0, 1.0);
}

// node: a column and a row of an even grid over the outline's box. Returns its rest position and its spacing.
vec3 undineOutlineRest(vec2 node) {
    const float margin = 1.0; // for the waves' sway
    vec4 box = undineBoundsRow(2);
    vec2 cell = (box.zw - box.xy + 2.0 * margin) / UNDINE_OUTLINE_CELLS;
    return vec3(box.xy - margin + node * cell, max(cell.x, cell.y));
}
#endif

#if UNDINE_STREAM
UndineBoundsSpot undineBoundsAt(vec2 place) {
    const float slack = 0.002; // so that rounding does not put the mesh's own ends outside
    vec2 stream = undineBoundsRow(1).xy;
    int count = int(undineBoundsRow(0).y);
    UndineBoundsSpot spot = UndineBoundsSpot(-1e9, vec2(0.0), 0.0, vec2(0.0), vec2(0.0), 0.0, 1.0);
    vec4 before = vec4(0.0);
    vec4 wayBefore = vec4(0.0);
    float past = -1.0;
    for (int i = 0; i < count; i++) {
        vec4 node = undineBoundsRow(3 + 2 * i);
        vec4 way = undineBoundsRow(4 + 2 * i);
        vec2 arm = place - node.xz;
        float left = -dot(arm, way.xy);
        if (-length(arm) - slack > spot.edge) {
            spot.edge = -length(arm) - slack;
            spot.lift = node.y;
        }
        vec3 stride = node.xyz - before.xyz;
        vec2 heading = stride.xz / (length(stride.xz) + 1e-12);
        float across = heading.x * arm.y - heading.y * arm.x;
        float edge = 0.5 * stream.x - abs(across);
        float span = past + left;
        if (past >= -slack && left >= -slack && span > 1e-6 && edge > spot.edge) {
            vec2 onward = wayBefore.xy * left + way.xy * past;
            vec2 look = mix(wayBefore.zw, way.zw, clamp(past / span, 0.0, 1.0));
            spot = UndineBoundsSpot(edge, vec2(heading.y, -heading.x) * (across < 0.0 ? -1.0 : 1.0),
                                    before.y + stride.y * past / span, onward * (stride.y / (span * span)),
                                    onward * (stream.y / (length(onward) + 1e-12)), look.x, look.y);
        }
        before = node;
        wayBefore = way;
        past = -left;
    }
    return spot;
}

// node: a column and a row of the stream's mesh. Returns its rest position and its spacing.
vec3 undineStreamRest(vec2 node) {
    int last = int(undineBoundsRow(0).y) - 1;
    int next = 1;
    while (next < last && undineBoundsRow(3 + 2 * next).w < node.y) {
        next++;
    }
    vec4 from = undineBoundsRow(1 + 2 * next);
    vec4 to = undineBoundsRow(3 + 2 * next);
    float rows = max(to.w - from.w, 1.0);
    float share = clamp((node.y - from.w) / rows, 0.0, 1.0);
    vec2 tangent = mix(undineBoundsRow(2 + 2 * next).xy, undineBoundsRow(4 + 2 * next).xy, share);
    float width = undineBoundsRow(1).x;
    vec2 rest =
        mix(from.xz, to.xz, share) + vec2(tangent.y, -tangent.x) * ((node.x / UNDINE_STRIP_COLUMNS - 0.5) * width);
    float meanCell = length(undineBoundsRow(2).zw - undineBoundsRow(2).xy) / (undineBoundsRow(3 + 2 * last).w + 1.0);
    return vec3(rest.x, rest.y, max(width / UNDINE_STRIP_COLUMNS, meanCell));
}
#endif

#if UNDINE_EDGED
float undineBoundsDepth() {
    return undineBoundsRow(0).z;
}

float undineWaveShare(UndineBoundsSpot spot) {
    return smoothstep(0.0, undineBoundsRow(0).w, spot.edge);
}

// Fades a surface toward the edge, and lays it on a stream's slope and current. It sways as before.
UndineMotion undineWithinBounds(UndineMotion motion, UndineBoundsSpot spot) {
    float share = undineWaveShare(spot);
    float fade = undineBoundsRow(0).w;
    float x = clamp(spot.edge / fade, 0.0, 1.0);
    vec2 slope = spot.slope + spot.inward * (6.0 * x * (1.0 - x) / fade * motion.offset.y);
    motion.tangentX.y = motion.tangentX.y * share + dot(slope, motion.tangentX.xz);
    motion.tangentZ.y = motion.tangentZ.y * share + dot(slope, motion.tangentZ.xz);
    motion.offset.y = motion.offset.y * share + spot.lift;
    motion.velocity = motion.velocity * share + vec3(spot.current.x, dot(spot.current, spot.slope), spot.current.y);
    return motion;
}
#endif

// Whether a place is beyond an outline, or in a hole that a body cuts in the sea. A stream's mesh ends at its edge.
bool undineIsCutAway(vec2 place) {
    bool isCut = false;
#if UNDINE_OUTLINE
    isCut = !undineEncloses(3, undineOutlinePairs(), place);
#endif
#if UNDINE_HOLES
    vec2 rows = undineNeighbourRows();
    int row = int(rows.x);
    while (row < int(rows.y)) {
        vec4 head = undineBoundsRow(row);
        vec4 box = undineBoundsRow(row + 1);
        bool isNear = head.x < 1.5 && place.x > box.x && place.y > box.y && place.x < box.z && place.y < box.w;
        if (isNear && undineEncloses(row + 2, int(head.y) - 2, place)) {
            isCut = true;
        }
        row += max(int(head.y), 1);
    }
#endif
    return isCut;
}

// Whether a point that is below the surface is in the water's volume.
bool undineIsInVolume(vec3 place) {
#if UNDINE_EDGED
    UndineBoundsSpot spot = undineBoundsAt(place.xz);
    return spot.edge >= 0.0 && place.y >= spot.lift - undineBoundsDepth();
#else
    return !undineIsCutAway(place.xz);
#endif
}
