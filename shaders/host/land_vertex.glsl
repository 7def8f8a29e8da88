// What terrain.vert and land_block.vert hand to the pixels.
#include "optics/sky.glsl"
#include "optics/surf.glsl"

uniform float lowestDrawn;

out vec3 place;
out vec3 haze;
out float meshSwash;

// above: relative to the preset's origin, and to sea level.
void placeLand(vec3 above) {
    place = above - vec3(undineOrigin.x, 0.0, undineOrigin.y);
    meshSwash = undineSurf(place.xz).y;
    haze = undineHazeColor(place - undineCamera);
    gl_ClipDistance[0] = place.y - lowestDrawn;
#if UNDINE_MIRROR_PASS
    gl_Position = clipFromLocal * vec4(place.x, 2.0 * mirrorLevel - place.y, place.z, 1.0);
#else
    gl_Position = clipFromLocal * vec4(place, 1.0);
#endif
}
