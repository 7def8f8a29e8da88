// A tiled box about the world's origin, traced with no geometry (after Wallace's "WebGL Water", 2011).
#include "optics/volume.glsl"

// How far a point is inside the walls; negative outside.
float undinePoolClearance(vec2 place) {
    vec2 inside = 0.5 * poolSize - abs(place + undineOrigin);
    return min(inside.x, inside.y);
}

// The wall or floor that a ray from inside meets: its normal, and in w the distance.
vec4 undinePoolExit(vec3 place, vec3 direction) {
    vec3 way = step(0.0, direction) * 2.0 - 1.0;
    vec2 wall = way.xz * 0.5 * poolSize - undineOrigin;
    vec3 ranges = (vec3(wall.x, way.y > 0.0 ? 1e6 : -poolDepth, wall.y) - place) * way / max(abs(direction), 1e-6);
    float range = min(ranges.x, min(ranges.y, ranges.z));
    vec3 normal = range == ranges.y ? vec3(0.0, 1.0, 0.0) : (range == ranges.x ? vec3(-way.x, 0.0, 0.0) : vec3(0.0, 0.0, -way.z));
    return vec4(normal.x, normal.y, normal.z, max(range, 0.0));
}

// Square tiles of slightly different shades, with joints. blur: the size of a pixel, in tiles.
float undineTileShade(vec2 tiles, float jointWidth, float jointShade, float blur) {
    vec2 cell = floor(tiles);
    cell -= 61.0 * floor(cell / 61.0);
    float shade = fract(cell.x * cell.y * 0.317 + cell.x * cell.x * 0.131 + cell.y * cell.y * 0.713) - 0.5;
    vec2 fromJoint = 0.5 - abs(fract(tiles) - 0.5);
    float width = jointWidth + blur;
    float joint = (1.0 - smoothstep(0.5 * jointWidth, width, min(fromJoint.x, fromJoint.y))) * jointWidth / width;
    return (1.0 + 0.16 * shade * max(1.0 - blur, 0.0)) * mix(1.0, jointShade, joint);
}

vec3 undinePoolAlbedo(vec3 place, vec3 normal, float blur) {
    vec2 world = place.xz + undineOrigin;
    vec2 onFace = normal.y > 0.5 ? world : vec2(abs(normal.x) > 0.5 ? world.y : world.x, place.y - poolRim);
    // A band of darker tiles runs along the waterline, and corners get less of the sky.
    float band = step(poolRim - 2.0 * poolTileSize, place.y) * (1.0 - normal.y);
    float corner = normal.y > 0.5 ? undinePoolClearance(place.xz) : place.y + poolDepth;
    vec3 color = poolTileColor * mix(vec3(1.0, 1.0, 1.0), poolTileColor * vec3(0.35, 0.5, 0.75), band);
    return color * undineTileShade(onFace / poolTileSize, 0.045, 0.55, blur / poolTileSize) * (0.72 + 0.28 * smoothstep(0.0, 0.6, corner));
}

// The cosine to the sun, less the shadow of the rim.
float undinePoolSunShare(vec3 place, vec3 normal, float blur) {
    vec3 light = undineSunUnderwater();
    float depth = max(-place.y, 0.0);
    vec2 entry = place.xz - light.xz * (depth / -light.y);
    vec2 atRim = entry + undineSunDirection.xz * ((poolRim - max(place.y, 0.0)) / max(undineSunDirection.y, 0.01));
    float softness = 0.01 + 0.05 * depth + blur;
    float cosine = depth > 0.0 ? dot(normal, -light) * undineSunDirection.y / -light.y : dot(normal, undineSunDirection);
    return max(cosine, 0.0) * smoothstep(-softness, softness, undinePoolClearance(atRim));
}

vec3 undineDryPoolWall(vec3 place, vec3 normal, float blur) {
    vec3 bounce = 0.2 * poolTileColor * undineDaylight();
    return undinePoolAlbedo(place, normal, blur) * (0.6 * undineAmbient + bounce + undineSun() * undinePoolSunShare(place, normal, blur));
}
