// Rain, splashes and wakes.
#include "point/pixel.glsl"
#include "surface/rain.glsl"

void undineAddRain(inout UndinePixel here) {
#if UNDINE_RAIN
    vec3 rain = undineRain(here.mesh.rest, here.rippleBlur);
    here.ringSlope += rain.xy;
    here.rippleSlope += rain.xy;
    here.rippleVariance += rain.z;
#endif
}

void undineAddTouch(inout UndinePixel here) {
    float blur = mix(here.footprint.x, here.footprint.y, 0.3);
    vec4 simulated = undineSimulated(here.mesh.place.xz, blur);
    here.ringSlope += simulated.xy;
    here.touch = simulated + undineWakes(here.mesh.place.xz, 1.5 * blur);
    here.tangents.alongX.y += here.touch.x;
    here.tangents.alongZ.y += here.touch.y;
}
