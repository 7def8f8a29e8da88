// The land's final colour, for the mesh and for the blocks.
#include "host/seabed.glsl"
#include "optics/bed.glsl"
#include "optics/display.glsl"
#include "optics/footprint.glsl"
#include "optics/land.glsl"
#include "optics/swash.glsl"
#include "optics/underwater.glsl"

in vec3 place;
in vec4 haze;
in vec3 meshSwash;

vec4 landPixel(vec4 ground, vec3 normal) {
    vec3 fromCamera = place - undineCamera;
#if UNDINE_WIREFRAME
    return vec4(0.0, 0.0, 0.0, 0.3);
#elif UNDINE_DEBUG
    return vec4(seabedColor(place, normal), 1.0);
#elif UNDINE_UNDERWATER
    float blur = UNDINE_MATERIALS > 0 ? undineFootprintAt(place) : length(fwidth(place));
    vec3 color = undineSubmergedGround(undineMediumOver(place), place, ground, blur);
    // The apron fades out as if it were far away.
    float fading = smoothstep(0.5, 0.95, undineApronShare(place.xz));
    color = undineSeenFromUnderwater(color, fromCamera / max(1.0 - fading, 0.001));
    return vec4(undineDisplay(color), 1.0);
#else
    float wet = undineSoakedAt(place.y, meshSwash.x, meshSwash.yz);
    float clarity = UNDINE_QUALITY == 0 ? haze.a : undineHazeClarity(length(fromCamera));
    vec3 lit = undineLandColor(place, normal, ground.w, wet, fromCamera, haze.rgb, undineFootprintAt(place));
    vec3 color = mix(haze.rgb, lit, clarity);
#if UNDINE_MIRROR_PASS
    return vec4(sqrt(clamp(0.25 * color, 0.0, 1.0)), 1.0);
#else
    return vec4(undineDisplay(color), 1.0);
#endif
#endif
}
