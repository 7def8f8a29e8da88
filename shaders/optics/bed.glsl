// What lies under the water: the terrain or the pool, found by tracing the refracted ray. Only what the ray meets can
// show, so nothing above the water leaks into it.
#include "optics/caustics.glsl"
#include "optics/materials.glsl"
#include "optics/pool.glsl"

struct UndineBed {
    vec3 color;
    float range;
};

// The depth of water under a point of the surface, and the slopes of the bed there.
vec3 undineBedBelow(vec3 place) {
#if UNDINE_TERRAIN
    float beyond = max(undineApronShare(place.xz) - 0.5, 0.0) * (1.0 - undineLandlocked);
    vec4 ground = undineGround(place.xz);
    return vec3(place.y - ground.x + beyond * beyond * 12.0 * waterVisibility, ground.y, ground.z);
#elif UNDINE_POOL
    return vec3(place.y + poolDepth, 0.0, 0.0);
#else
    return vec3(1e5, 0.0, 0.0);
#endif
}

vec3 undineSubmergedGround(UndineMedium medium, vec3 place, vec4 ground, float blur) {
    vec3 normal = undineGroundNormal(ground);
    // Sand under water has no film to darken it, so it brightens again past the waterline.
    // A gradient absorbs nothing, and the bed would outshine the beach.
    float wet = UNDINE_GRADIENT == 1 ? 1.0 : 1.0 - 0.75 * smoothstep(0.0, 0.7, medium.level - place.y);
#if UNDINE_MATERIALS > 0
    bool isNear = UNDINE_QUALITY == 2 || (UNDINE_QUALITY == 1 && UNDINE_UNDERWATER == 1);
    UndineGroundLook look = undineGroundLookAt(place + vec3(0.0, undineRise, 0.0), normal, blur, medium.inland, isNear);
    float sunShare = max(dot(look.normal, undineSunDirection), 0.0) * ground.w;
    return look.albedo * undineWetTint(wet) * undineBedLight(medium, place, sunShare, blur);
#else
    vec4 broad = vec4(0.0, 0.0, 0.0, 0.0);
    vec4 fine = broad;
#if UNDINE_QUALITY > 0
    broad = UNDINE_TEXTURE_BLURRED(undineGroundPattern, undineTile(place.xz, 31.0, vec2(0.8, 0.6)), blur / 31.0) - 0.5;
#endif
#if UNDINE_QUALITY == 2
    fine = UNDINE_TEXTURE_BLURRED(undineGroundPattern, undineTile(place.xz, 3.7, vec2(0.28, -0.96)), blur / 3.7) - 0.5;
#endif
    float sunShare = max(dot(normal, undineSunDirection), 0.0) * ground.w;
    return undineBareGround(max(undineRockShare(normal, broad.x + 0.4 * fine.x), undineGravel(medium.inland, broad.x)), wet, broad, fine) *
           undineBedLight(medium, place, sunShare, blur);
#endif
}

// under: what undineBedBelow gives at `place`. blur: the size of a pixel there.
UndineBed undineTraceBed(UndineMedium medium, vec3 place, vec3 direction, vec3 under, float blur) {
    UndineBed bed;
#if UNDINE_TERRAIN
    // Newton's method along the ray. The limit on its rate keeps it from leaping over ground that falls away.
    float descent = max(-direction.y, 0.1);
    bed.range = max(under.x, 0.0) / max(descent + dot(under.yz, direction.xz), 0.6 * descent);
    vec3 hit = place + direction * bed.range;
    vec4 ground = undineGround(hit.xz);
#if UNDINE_QUALITY == 2
    float faded = under.x - (place.y - undineGround(place.xz).x); // the depth that hides the apron's far side, or a river's own
    for (int i = 0; i < 3; i++) {
        float rate = max(descent + dot(ground.yz, direction.xz), 0.6 * descent);
        bed.range = clamp(bed.range + (hit.y + faded - ground.x) / rate, 0.3 * bed.range, 3.0 * bed.range + 0.01);
        hit = place + direction * bed.range;
        ground = undineGround(hit.xz);
    }
#endif
    hit.y = ground.x;
    bed.color = undineSubmergedGround(medium, hit, ground, blur);
#elif UNDINE_POOL
    vec4 wall = undinePoolExit(place, direction);
    bed.range = wall.w;
    vec3 hit = place + direction * bed.range;
    bed.color = undinePoolAlbedo(hit, wall.xyz, blur) * (undineBedLight(medium, hit, undinePoolSunShare(hit, wall.xyz, blur), blur) +
                0.22 * poolTileColor * undineDaylight() * undineTransmittance(medium, poolDepth));
#else
    bed.color = vec3(0.0, 0.0, 0.0);
    bed.range = 1e6;
#endif
    return bed;
}

// The light that comes up a ray in the water.
vec3 undineLightFromBelow(UndineMedium medium, vec3 place, vec3 direction, vec3 under, float blur) {
    vec3 color = undineDeepColor(medium);
#if UNDINE_TERRAIN || UNDINE_POOL
    if (under.x < 2.0 * medium.visibility) {
        UndineBed bed = undineTraceBed(medium, place, direction, under, blur);
        color = mix(color, bed.color, undineTransmittance(medium, bed.range));
    }
#endif
    return color;
}
