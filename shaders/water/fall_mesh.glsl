// The vertices of a waterfall: its sheets and its mist. They are drawn as spray is. After the head that
// surface/bounds.glsl describes, its rows are:
//
//     3, 4   the ends of the lip, with the x and the z of its heading
//     5      its discharge for each metre of width; the radius of its plunge pool
//     6+     for each row of the mesh: how far it is out from the lip, and below it; its seconds; its speed
#include "style/swirl.glsl"
#include "surface/bounds.glsl"
#include "water/puff.glsl"

#if UNDINE_FALL
vec2 undineFallHeading() {
    return vec2(undineBoundsRow(3).w, undineBoundsRow(4).w);
}

// The drop over which a free jet breaks up into spray (Horeni 1956).
float undineBreakUpLength() {
    return 6.0 * pow(undineBoundsRow(5).x + 1e-5, 0.32);
}

// From 0 to 1. It repeats after 256 cells, as the clock does.
float undineValueNoise(vec2 at) {
    vec2 cell = floor(at);
    vec2 share = smoothstep(0.0, 1.0, at - cell);
    return mix(mix(undineHash(cell).x, undineHash(cell + vec2(1.0, 0.0)).x, share.x),
               mix(undineHash(cell + vec2(0.0, 1.0)).x, undineHash(cell + 1.0).x, share.x), share.y);
}

// along: the lip, from 0 to 1. path: a row of the sheet.
vec3 undineSheetPlace(float along, vec4 path) {
    vec2 ahead = undineFallHeading() * path.x;
    return mix(undineBoundsRow(3).xyz, undineBoundsRow(4).xyz, along) + vec3(ahead.x, -path.y, ahead.y);
}

// The sheets lie on each other at the lip, and the outer ones bulge as air gets in. Its look holds the metres from the
// middle of the lip, the seconds of its fall, its sheet, and less one more than its drop.
UndinePuff undineSheetVertex(vec3 node) {
    float sheet = -2.0 - node.y;
    float side = 2.0 * node.x / UNDINE_FALL_COLUMNS - 1.0;
    vec4 path = undineBoundsRow(6 + int(node.z));
    float width = undineBoundsRow(1).x;
    float broken = min(path.y / undineBreakUpLength(), 1.0);
    float spread = path.y * broken * mix(0.012, 0.075, smoothstep(0.02, 0.6, undineBoundsRow(5).x));
    float thickness = undineBoundsRow(5).x / (path.w + 0.1) * min(path.y, 1.0);
    float flutter = undineValueNoise(vec2(3.0 * side + 17.0 * sheet + 8.0, 2.0 * (path.z - undineSeconds)));
    float bulge = (0.5 * sheet * (thickness + spread) * sqrt(max(1.0 - side * side, 0.0)) + 0.5 * spread * flutter);

    UndinePuff puff;
    puff.place = undineSheetPlace(0.5 + side * (0.5 + spread / width), path + vec4(bulge, 0.0, 0.0, 0.0));
    puff.radius = 0.0;
    puff.look = vec4(0.5 * side * width, path.z, sheet, -1.0 - path.y);
    return puff;
}

// The row of the sheet at a drop.
vec4 undineSheetAt(float drop) {
    int next = 1;
    while (next < int(UNDINE_FALL_ROWS) && undineBoundsRow(6 + next).y < drop) {
        next++;
    }
    vec4 from = undineBoundsRow(5 + next);
    vec4 to = undineBoundsRow(6 + next);
    return mix(from, to, clamp((drop - from.y) / (to.y - from.y + 1e-6), 0.0, 1.0));
}

// The first rows of puffs are mist that billows out from the foot, and the next peel off the sheet. The last are the
// splashes that it throws up.
UndinePuff undineMistPuff(vec2 node) {
    float height = 0.5 * (undineBoundsRow(3).y + undineBoundsRow(4).y);
    float reach = undineBoundsRow(5).y;
    bool isSplash = node.y > 5.5;
    bool isPeeling = node.y > 3.5 && !isSplash;
    float cycles = undineCycles((isSplash ? 1.3 : 0.33) * inversesqrt(reach)) + undineHash(node + 31.0).z;
    float age = fract(cycles);
    vec3 chance = undineHash(node * vec2(7.0, 23.0) + floor(cycles));
    float along = (node.x + chance.x) / UNDINE_PUFF_COLUMNS;
    float drop = isPeeling ? height * (0.25 + 0.5 * chance.y + 0.25 * age) : height;
    vec2 way = undineTurn(undineFallHeading(), undineSinCos((chance.y - 0.5) * (isSplash ? 5.0 : 3.6)).yx);
    float travel = reach * age * (isSplash ? 0.7 : (isPeeling ? 0.35 : 1.7)) * (0.3 + chance.z);
    float size = max(reach * (isSplash ? 0.2 + 0.16 * age : 0.4 + 0.9 * age), 0.05 * undineBoundsRow(1).x);
    size *= isPeeling ? 0.7 * drop / (height + 1e-3) : 1.0;
    float rise = isSplash ? 1.5 * age * (1.0 - age) * (0.2 + chance.z) : (isPeeling ? 0.0 : 0.7 * age * chance.x);
    float misty = smoothstep(0.2, 2.5, drop / undineBreakUpLength()) * smoothstep(0.6, 3.0, reach);
    float density = isSplash ? 0.9 * smoothstep(0.2, 1.2, reach) : (isPeeling ? 0.3 * misty : 0.05 + 0.4 * misty);

    UndinePuff puff;
    puff.place = undineSheetPlace(along, undineSheetAt(drop));
    puff.place += vec3(way.x * travel, 0.5 * size + rise * reach, way.y * travel);
    density *= foamSpray * smoothstep(1.2, 4.0, length(puff.place - undineCamera) / size);
    puff.look = vec4(chance.xy, age, density * undinePuffLife(age));
    puff.radius = UNDINE_QUALITY > 0 || isSplash ? size * step(0.005, puff.look.w) : 0.0;
    return puff;
}

// node: the column, the sheet and the row of a vertex, with sheets counted down from -2; or a puff, with a y of 0.
UndinePuff undineFallVertex(vec3 node) {
    if (node.y < -1.5) {
        return undineSheetVertex(node);
    }
    return undineMistPuff(node.xz);
}
#endif
