// What terrain.vert and land_block.vert hand to the pixels.
#include "optics/sky.glsl"
#include "optics/swash.glsl"

uniform vec2 lowestDrawn; // in the open sea, and where the shore has left no waves

out vec3 place;
out vec4 haze; // its colour, and how much shows through it
out vec3 meshSwash; // its height, and its phasor

// above: relative to the preset's origin, and to sea level.
void placeLand(vec3 above) {
    place = above - vec3(undineOrigin.x, 0.0, undineOrigin.y);
    vec4 surf = undineSurf(place.xz);
    meshSwash = vec3(surf.y, UNDINE_MIRROR_PASS == 1 ? vec2(0.0) : undineSwashPhasor(place.xz));
    haze = vec4(undineHazeColor(place - undineCamera), undineHazeClarity(distance(place, undineCamera)));
    gl_ClipDistance[0] = place.y - (lowestDrawn.y + (lowestDrawn.x - lowestDrawn.y) * min(1.3 * surf.z, 1.0));
#if UNDINE_MIRROR_PASS
    gl_Position = clipFromLocal * vec4(place.x, 2.0 * mirrorLevel - place.y, place.z, 1.0);
#else
    gl_Position = clipFromLocal * vec4(place, 1.0);
#endif
}
