// The land in a level. Under the scene's light it is an ordinary matte surface, above and below the water.
#include "game/library.glsl"
#include "optics/footprint.glsl"

#if UNDINE_RELIEF && !defined(UNDINE_LAND_IN_PLACE)
#include "level/relief.glsl"
#else
#define undinePlacedLand(vertex, block) (vertex)
#endif

vec4 undineLevelGround(vec3 place) {
    vec4 ground = undineCoarseGround(place.xz);
#if UNDINE_RELIEF && !defined(UNDINE_LAND_IN_PLACE)
    ground.yz = undineLandSlopes(place.xz + undineOrigin, ground.yz, 0.3 * length(fwidth(place)));
#endif
    return ground;
}

// meshNormal: only a pool's mesh has one.
UndineLand undineLevelLand(vec3 place, vec3 meshNormal) {
#if UNDINE_POOL
    float blur = 0.5 * length(fwidth(place));
    vec3 deck = undineDeckAlbedo(place.xz, blur);
    bool onDeck = meshNormal.y > 0.5 && place.y > 0.5 * (poolRim - poolDepth);
    return UndineLand(onDeck ? deck : undinePoolAlbedo(place, meshNormal, blur), meshNormal, 0.0);
#else
    // Sand under water has no film to darken it, so it brightens again past the waterline.
    float wet = undineSoaked(place) * (1.0 - 0.75 * smoothstep(0.0, 0.7, -place.y));
    vec3 normal = undineGroundNormal(undineLevelGround(place));
    UndineLand land = undineLandSurface(place, normal, wet, undineFootprintAt(place));
    // The apron ends in the deep, and takes the water's colour so that its edge does not show.
    land.albedo = mix(land.albedo, waterScatter, smoothstep(0.5, 0.95, undineApronShare(place.xz)) * (1.0 - undineLandlocked));
    return land;
#endif
}
