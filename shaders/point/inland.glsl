// What a lake or a river changes at a pixel.
#include "point/pixel.glsl"

void undineFindStream(inout UndinePixel here) {
#if UNDINE_FLOW
    here.stream = undineStreamOf(here.mesh);
#endif
}

// Once the current is known.
void undineStartRide(inout UndinePixel here) {
#if UNDINE_CURRENT
    here.ride = undineRideOf(here.mesh.rest, here.stream.velocity, here.rippleBlur);
    here.running = smoothstep(0.05, 0.6, length(here.stream.velocity));
#endif
}

void undineAddInlandRipples(inout UndinePixel here) {
#if UNDINE_CURRENT
    // A lake's wind makes fewer ripples than the sea's, and a current wipes most of them out.
    float onLake = 0.12 + 0.6 * smoothstep(0.0, 110.0, here.stream.peakCode);
    float breeze = mix(onLake, 1.0, here.stream.seaShare) * (1.0 - 0.8 * here.running);
    vec3 own = undineStreamRipples(here.stream, here.ride, here.rippleBlur);
    here.rippleSlope = here.rippleSlope * breeze + own.xy;
    here.rippleVariance = here.rippleVariance * breeze * breeze + own.z;
#endif
#if UNDINE_FLOW && UNDINE_QUALITY > 0
    float blur = 0.8 * here.footprint.y;
    float windCode = undineFlowBytes(floor(here.stream.node) + vec2(85.0, 0.0)).w;
    vec2 lakeSlope = undineLakeWaves(here.mesh.rest, here.stream.peakCode, windCode, here.stream.depth, blur).yz;
#if UNDINE_ZONES
    lakeSlope *= here.zoning.gains.x;
#endif
    here.rippleSlope += (lakeSlope + undineInlandRipples(here.mesh.rest, blur).yz) * (1.0 - here.stream.seaShare);
#endif
}

// Its colours, its level, its edge and its white water.
void undineAddInlandWater(inout UndinePoint spot, UndinePixel here) {
#if UNDINE_FLOW
    float wet = smoothstep(-0.08, 0.0, here.stream.depth - 0.15 * here.stream.white);
    spot.medium = undineFlowMedium(here.stream.node, here.stream.colorShare);
    spot.medium.level = (1.0 - spot.seaShare) * (undineGround(spot.place.xz).x + spot.depth);
    spot.cover = mix(1.0, wet, here.stream.depthShare);
#if UNDINE_PLUNGES
    // On a cliff the river is drawn as a waterfall, and its mesh would only show through the rock in patches.
    float slope = length(vec2(here.mesh.tangentX.y, here.mesh.tangentZ.y));
    spot.cover *= 1.0 - smoothstep(2.0, 3.0, slope) * (1.0 - spot.seaShare);
#endif
    // Foam by depth alone would cover the whole of a thin sheet. Banks gather only what the current brings.
    float gathered = 0.6 * here.running * smoothstep(0.03, 0.15, here.stream.white);
    spot.shoreFoam *= mix(gathered, 1.0, spot.seaShare);
#endif
}
