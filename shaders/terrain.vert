#include "host/scene.glsl"
#include "optics/sky.glsl"
#include "optics/surf.glsl"

layout(location = 0) in vec3 worldPosition;
layout(location = 1) in vec3 worldNormal;
uniform float lowestDrawn;

out vec3 place;
out vec3 meshNormal;
out vec3 haze;
out float meshSwash;

void main() {
    place = worldPosition - vec3(undineOrigin.x, undineSeaLevel, undineOrigin.y);
    meshNormal = worldNormal;
    meshSwash = undineSurf(place.xz).y;
    haze = undineHazeColor(place - undineCamera);
    gl_ClipDistance[0] = place.y - lowestDrawn;
#if UNDINE_MIRROR_PASS
    gl_Position = clipFromLocal * vec4(place.x, -place.y, place.z, 1.0);
#else
    gl_Position = clipFromLocal * vec4(place, 1.0);
#endif
}
