// What lies under the water: the terrain or the pool, found by tracing the refracted ray. Only what the ray meets can
// show, so nothing above the water leaks into it.
#include "optics/caustics.glsl"
#include "optics/ground.glsl"
#include "optics/pool.glsl"

struct UndineBed {
    vec3 color;
    float range;
};

// The depth of water under a point of the surface.
float undineDepthBelow(vec3 place) {
#if UNDINE_TERRAIN
    float beyond = max(undineApronShare(place.xz) - 0.6, 0.0) * (1.0 - undineLandlocked);
    return place.y - undineGround(place.xz).x + beyond * beyond * 10.0 * waterVisibility;
#elif UNDINE_POOL
    return place.y + poolDepth;
#else
    return 1e5;
#endif
}

vec3 undineSubmergedGround(vec3 place, vec4 ground, float blur) {
    vec3 normal = undineGroundNormal(ground);
    vec4 broad = vec4(0.0, 0.0, 0.0, 0.0);
    vec4 fine = broad;
#if UNDINE_QUALITY > 0
    broad = UNDINE_TEXTURE(undineGroundPattern, undineTile(place.xz, 31.0, vec2(0.8, 0.6))) - 0.5;
#endif
#if UNDINE_QUALITY == 2
    fine = UNDINE_TEXTURE(undineGroundPattern, undineTile(place.xz, 3.7, vec2(0.28, -0.96))) - 0.5;
#endif
    // Sand under water has no film to darken it, so it brightens again past the waterline.
    float wet = 1.0 - 0.75 * smoothstep(0.0, 0.7, -place.y);
    float sunShare = max(dot(normal, undineSunDirection), 0.0) * ground.w;
    return undineBareGround(normal, wet, broad, fine) * undineBedLight(place, sunShare, blur);
}

// depth: that of undineDepthBelow at `place`. blur: the size of a pixel there.
UndineBed undineTraceBed(vec3 place, vec3 direction, float depth, float blur) {
    UndineBed bed;
#if UNDINE_TERRAIN
    // Newton's method along the ray. The limit on its rate keeps it from leaping over ground that falls away.
    float descent = max(-direction.y, 0.1);
    bed.range = max(depth, 0.0) / descent;
    vec3 hit = place + direction * bed.range;
    vec4 ground = undineGround(hit.xz);
    #if UNDINE_QUALITY > 0
    for (int i = 0; i < UNDINE_QUALITY * UNDINE_QUALITY; i++) {
        float rate = max(descent + dot(ground.yz, direction.xz), 0.6 * descent);
        bed.range = clamp(bed.range + (hit.y - ground.x) / rate, 0.3 * bed.range, 3.0 * bed.range + 0.01);
        hit = place + direction * bed.range;
        ground = undineGround(hit.xz);
    }
#endif
    hit.y = ground.x;
    bed.color = undineSubmergedGround(hit, ground, blur);
    // The apron's far side fades into bottomless water.
    float faded = smoothstep(0.5, 0.95, undineApronShare(hit.xz)) * (1.0 - undineLandlocked);
    bed.range += faded * faded * 4.0 * waterVisibility;
#elif UNDINE_POOL
    vec4 wall = undinePoolExit(place, direction);
    bed.range = wall.w;
    vec3 hit = place + direction * bed.range;
    bed.color = undinePoolAlbedo(hit, wall.xyz, blur) * (undineBedLight(hit, undinePoolSunShare(hit, wall.xyz, blur), blur) +
                0.22 * poolTileColor * undineDaylight() * undineTransmittance(poolDepth));
#else
    bed.color = vec3(0.0, 0.0, 0.0);
    bed.range = 1e6;
#endif
    return bed;
}

// The light that comes up a ray in the water.
vec3 undineLightFromBelow(vec3 place, vec3 direction, float depth, float blur) {
#if UNDINE_TERRAIN || UNDINE_POOL
    UndineBed bed = undineTraceBed(place, direction, depth, blur);
    return mix(undineDeepColor(), bed.color, undineTransmittance(bed.range));
#else
    return undineDeepColor();
#endif
}
