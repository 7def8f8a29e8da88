// The ground's eight materials. core/look/MaterialAtlas.h describes their texture, and GroundCover.h their weights.
// UNDINE_MATERIALS is the number of the texture's cells along a side.
#include "optics/ground.glsl"

#if UNDINE_MATERIALS > 0
struct UndineGroundLook {
    vec3 albedo;
    vec3 normal;
    float sand;   // the share of sand and mud, which hold water
    vec2 patches; // two noises about 0, a few metres across
};

// A tile's texel, less 0.5. blur: the size of a pixel, in tiles. It fades to 0 before its repeats would show.
vec4 undineMaterialTile(float cell, vec2 inTiles, float blur, float fadeFrom) {
    float across = float(UNDINE_MATERIALS);
    float row = floor((cell + 0.5) / across);
    vec2 uv = (vec2(cell - row * across, row) + 0.0625 + 0.875 * fract(inTiles)) / across;
    vec4 texel = UNDINE_TEXTURE_BLURRED(undineGroundPattern, uv, min(blur, 0.06) * 0.875 / across);
    return (texel - 0.5) * (1.0 - smoothstep(fadeFrom, 5.0 * fadeFrom, blur));
}

// A material's mean colour, and the size of its tile.
vec4 undineMaterialOf(float index) {
    vec4 sand = undineCover0 * vec4(groundSand, 1.0);
    vec4 rock = undineCover5 * vec4(groundRock, 1.0);
    vec4 grass = undineCover6 * vec4(groundGrass, 1.0);
    vec4 first = index < 1.5 ? (index < 0.5 ? sand : undineCover1) : (index < 2.5 ? undineCover2 : undineCover3);
    vec4 last = index < 5.5 ? (index < 4.5 ? undineCover4 : rock) : (index < 6.5 ? grass : undineCover7);
    return index < 3.5 ? first : last;
}

float undineGreatestOf(vec4 first, vec4 last) {
    vec4 greater = max(first, last);
    return max(max(greater.x, greater.y), max(greater.z, greater.w));
}

// The indices of the two greatest weights, and those weights. Each is sorted with its index in its lowest bits.
vec4 undineTwoStrongest(vec4 first, vec4 last) {
    first = floor(first * 2048.0) * 8.0 + vec4(0.0, 1.0, 2.0, 3.0);
    last = floor(last * 2048.0) * 8.0 + vec4(4.0, 5.0, 6.0, 7.0);
    float best = undineGreatestOf(first, last);
    float next = undineGreatestOf(first * step(first, vec4(best - 0.5)), last * step(last, vec4(best - 0.5)));
    vec2 weights = floor(vec2(best, next) / 8.0);
    return vec4(vec2(best, next) - 8.0 * weights, weights / 2048.0);
}

// Colour varies from place to place. Grass runs from dry to lush, and corals are of many hues.
vec3 undineMaterialTint(float index, vec4 texel, vec2 patches, vec2 regions) {
    float lush = clamp(3.0 * regions.x + 1.6 * patches.y, -1.0, 1.0);
    vec3 grass = (1.0 + lush * vec3(-0.42, -0.2, -0.16)) * (1.0 + 0.9 * patches.x);
    vec3 coral = 1.0 + 0.38 * cos(vec3(0.0, 2.1, 3.6) + 14.0 * patches.x + 7.0 * texel.w);
    vec3 stone = 1.0 + vec3(0.9, 0.75, 0.55) * (patches.x + regions.y) + vec3(0.3, 0.0, -0.35) * regions.x;
    vec3 sand = vec3(1.0 + 0.22 * patches.x + 0.3 * regions.x);
    bool isStone = abs(abs(index - 3.0) - 2.0) < 0.5; // shingle or rock
    bool isPlant = abs(abs(index - 4.5) - 1.5) < 0.5; // seagrass or grass
    return isStone ? stone : isPlant ? grass : abs(index - 4.0) < 0.5 ? coral : sand;
}

// The slope of sand ripples, and their height from -1 to 1. They take the nearest of eight directions, and die out
// where that changes, as real ones fork. doubled: the waves' direction, as GroundCover has it.
vec3 undineSandRipples(vec2 place, vec2 doubled, vec4 noise, float blur) {
    float eighths = atan(doubled.y, doubled.x + 1e-5) * 1.2732395 + 0.5 + 1.2 * noise.w;
    float angle = fract(floor(eighths) / 8.0) * 3.14159265;
    vec2 heading = vec2(cos(angle), sin(angle));
    const float spacing = 0.42;
    float phase = 6.2831853 * fract(undineTile(place, spacing, heading).x) + 26.0 * noise.w + 9.0 * noise.x;
    float strength = length(doubled) * smoothstep(0.0, 0.12, 0.5 - abs(fract(eighths) - 0.5));
    strength *= 1.0 - smoothstep(0.06 * spacing, 0.35 * spacing, blur);
    return vec3(heading * (-0.36 * sin(phase)), cos(phase)) * strength;
}

// place: above the preset's sea level. blur: the size of a pixel. gravel: the share of a river's bed.
// isNear: false leaves out what a refracted view would not show.
UndineGroundLook undineGroundLookAt(vec3 place, vec3 normal, float blur, float gravel, bool isNear) {
    vec2 sheared = place.xz + place.y * vec2(0.55, -0.4);
    vec4 noise = undineMaterialTile(8.0, undineTile(sheared, 23.0, vec2(0.8, 0.6)), blur / 23.0, 0.012);
    float regionSize = 0.7 * undineApronWidth;
    vec2 regions = undineMaterialTile(8.0, (sheared + undineOrigin) / regionSize, blur / regionSize, 1.0).xw;

    vec2 uv = undineGroundUv(place.xz) + vec2(0.0, undineCoverRows.x);
    vec4 first = UNDINE_TEXTURE_LEVEL(undineGroundMap, uv, 0.0);
    vec4 last = UNDINE_TEXTURE_LEVEL(undineGroundMap, uv + vec2(0.0, undineCoverRows.y), 0.0);
    vec4 more = UNDINE_TEXTURE_LEVEL(undineGroundMap, uv + vec2(0.0, 2.0 * undineCoverRows.y), 0.0);
    float cliff = more.w * (1.0 - smoothstep(-0.06, 0.06, normal.y - undineCoverRows.z));
    first = mix(first, vec4(0.0, 1.0, 0.0, 0.0), gravel) * (1.0 - cliff);
    last = mix(last * (1.0 - gravel), vec4(0.0, 1.0, 0.0, 0.0), cliff);
    // Noise frays the borders, which hides the map's grid.
    first *= max(1.0 + 3.0 * vec4(-noise.x, noise.w, -noise.w, noise.x), 0.1);
    last *= max(1.0 + 3.0 * vec4(noise.x, noise.w, noise.x - noise.w, -noise.x), 0.1);
    vec4 pair = undineTwoStrongest(first, last);

    // Textures are projected along the nearest axis, so that cliffs do not stretch them. Noise frays the seams.
    vec3 facing = abs(normal) + vec3(0.3 * noise.x, 0.04 + 0.25 * noise.w, 0.0);
    bool isLevel = facing.y > max(facing.x, facing.z);
    vec3 right = isLevel || facing.z > facing.x ? vec3(1.0, 0.0, 0.0) : vec3(0.0, 0.0, 1.0);
    vec3 down = isLevel ? vec3(0.0, 0.0, 1.0) : vec3(0.0, -1.0, 0.0);
    // The noise bends the rows of tiles too.
    vec2 onPlane = vec2(dot(place, right), dot(place, down)) + vec2(0.12 * noise.w, 1.2 * regions.x);

    vec4 strongest = undineMaterialOf(pair.x);
    vec4 other = undineMaterialOf(pair.y);
    vec4 texel = undineMaterialTile(pair.x, undineTile(onPlane, strongest.w, vec2(1.0, 0.0)), blur / strongest.w, 0.02);
    vec4 otherTexel = undineMaterialTile(pair.y, undineTile(onPlane, other.w, vec2(1.0, 0.0)), blur / other.w, 0.02);
    // Whichever stands higher shows, so sand fills the gaps between stones.
    float lead = (pair.w - pair.z) / (pair.z + pair.w + 1e-4) + 0.9 * (otherTexel.w - texel.w);
    float softness = UNDINE_STYLISED == 1 ? 0.01 + 0.1 * min(blur, 1.0) : 0.06 + 0.5 * min(3.0 * blur, 1.0);
    float share = smoothstep(-softness, softness, lead) * smoothstep(0.0, 0.08, pair.w);
    float index = share < 0.5 ? pair.x : pair.y;
    float size = share < 0.5 ? strongest.w : other.w;
    texel = mix(texel, otherTexel, share);

    UndineGroundLook look;
    look.patches = noise.xw;
    look.sand = dot(step(abs(abs(pair.xy - 1.0) - 1.0), vec2(0.5)), vec2(1.0 - share, share));
    vec3 ripples = undineSandRipples(place.xz, more.yz, noise, blur) * look.sand;
#if UNDINE_STYLISED
    // Flat colours, with a second tone for cracks, tufts and shade.
    float dark = max(step(texel.x, -0.14), step(more.x + 0.25 * noise.x, 0.7));
    float variation = step(0.05, regions.x + 0.5 * noise.w) * (1.0 - look.sand);
    look.albedo = mix(strongest.rgb, other.rgb, share) * (1.0 - 0.2 * dark) * (1.0 - 0.16 * variation);
    look.albedo *= 1.0 - 0.08 * step(0.45, ripples.z);
    look.normal = normal;
#else
    vec3 color = strongest.rgb * undineMaterialTint(pair.x, texel, noise.xw, regions) * (1.0 - share);
    color += other.rgb * undineMaterialTint(pair.y, texel, noise.xw, regions) * share;
#if UNDINE_MATERIALS > 3
    vec2 inOwn = undineTile(onPlane, size, vec2(1.0, 0.0));
    vec3 own = 1.0 + 2.0 * undineMaterialTile(9.0 + index, inOwn, blur / size, 0.02).rgb;
    color *= own * own;
#endif
    if (isNear) {
        // Rock is its own grain at a smaller size. The others have the sand's.
        bool isRock = abs(index - 5.0) < 0.5;
        float grainSize = isRock ? 0.17 * size : 0.37;
        vec2 inGrain = undineTile(onPlane, grainSize, vec2(1.0, 0.0));
        texel += undineMaterialTile(isRock ? 5.0 : 0.0, inGrain, blur / grainSize, 0.01) * (isRock ? 0.45 : 0.7);
    }
    look.albedo = color * max(1.0 + 2.0 * texel.x + 0.2 * ripples.z, 0.1) * more.x;
    vec2 tilt = 4.0 * texel.yz + ripples.xy;
    vec2 hummocks = undineTurn(noise.yz, vec2(0.8, 0.6)) * (2.2 - 1.8 * look.sand);
    look.normal = normalize(normal - right * tilt.x - down * tilt.y - vec3(hummocks.x, 0.0, hummocks.y));
#endif
    return look;
}

// How water darkens the ground.
vec3 undineWetTint(float wet) {
    return mix(vec3(1.0), vec3(0.6, 0.57, 0.53), UNDINE_STYLISED == 1 ? 0.6 * step(0.5, wet) : wet);
}
#endif
