// Finds the surface under one pixel. Each step is in point/, and does nothing while its feature is off.
#include "point/far_swell.glsl"
#include "point/fine_ripples.glsl"
#include "point/foam_amount.glsl"
#include "point/foam_texture.glsl"
#include "point/inland.glsl"
#include "point/placed.glsl"
#include "point/sparks.glsl"
#include "point/touch.glsl"
#include "point/wave_slopes.glsl"
#include "point/zones.glsl"
#include "style/facets.glsl"

// perPixel: the screen derivatives of vertex.rest.xy, across (xy) and up (zw). bed: as undineBedBelow gives it.
// shallowness: the depth that decides the shore's foam.
UndinePoint undineWaterPointOver(UndineVertex vertex, vec4 perPixel, vec3 bed, float shallowness) {
    UndinePixel here = undinePixelOf(undineUnpackVertex(vertex), perPixel);
    undineFindStream(here);
    undineFindPlacedStream(here);
    undineAddWaveSlopes(here);
    undineAddPlunges(here);
    undineAddZoneCurrent(here);
    undineStartRide(here);
    undineAddFineRipples(here);
    undineCalmRipples(here);
    undineAddFarSwell(here);
    undineAddInlandRipples(here);
    undineAddRain(here);
    undineAddTouch(here);

    UndinePoint spot = undineBarePoint(here, bed);
    undineFlattenFacets(spot);
    undineAddSparks(spot, here);
    undineAddWhitecaps(spot, here);
    undineAddSurfFoam(spot, here);
    undineAddShoreFoam(spot, here, shallowness);
    undineAddInlandWater(spot, here);
    undineAddPlacedWater(spot, here);
    undineAddZoneLook(spot, here);
    undineSumFoam(spot);
    undineAddFoamTexture(spot, here);
    return spot;
}

vec3 undineBedOf(UndineVertex vertex) {
    UndineMeshPoint mesh = undineUnpackVertex(vertex);
    // A vertex under a hill would make the water beside it look dry.
    if (UNDINE_QUALITY + UNDINE_FLOW + UNDINE_GRADIENT == 0 && mesh.depth >= 0.5) {
        return vec3(mesh.depth, 0.0, 0.0);
    }
    vec3 bed = undineBedBelow(mesh.place);
#if UNDINE_FLOW
    UndineStream stream = undineStreamOf(mesh);
    bed.x = mix(bed.x, mix(stream.depth, max(bed.x, 1.0), smoothstep(1.0, 3.0, stream.depth)), stream.depthShare);
#endif
    return bed;
}

UndinePoint undineWaterPoint(UndineVertex vertex, vec4 perPixel) {
    vec3 bed = undineBedOf(vertex);
    return undineWaterPointOver(vertex, perPixel, bed, bed.x);
}

// The water thins to nothing at the waterline, over a few pixels at least.
float undineWaterAlpha(UndinePoint spot) {
    float alpha = smoothstep(0.0, 0.012 + 0.05 * spot.blur, spot.depth);
#if UNDINE_RELIEF && UNDINE_TRACED_BED
    // Far off, the land's blocks may leave out a rock that the relief has. The water then stands in for it.
    float standsIn = smoothstep(40.0, 90.0, spot.range * undineReliefNodes.x);
    alpha = max(alpha, standsIn * step(undineApronShare(spot.place.xz), 0.01) * spot.seaShare);
#endif
    return alpha * spot.cover;
}
