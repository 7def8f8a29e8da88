#include "host/scene.glsl"
#include "host/land_pixel.glsl"
#include "host/sun_shadow.glsl"

in vec3 meshNormal;

layout(location = 0) out vec4 pixel;

void main() {
    vec4 ground = undineCoarseGround(place.xz);
    // The map is finer than the drawn mesh, but cannot hold a cliff or an overhang.
    vec3 onMesh = normalize(meshNormal);
    vec3 facing = faceforward(onMesh, place - undineCamera, onMesh);
#if UNDINE_GAME_BED
    // In a level the map holds more than this terrain.
    pixel = landPixel(vec4(ground.xyz, sunVisibility(place, facing)), facing);
#else
    pixel = landPixel(ground, normalize(mix(facing, undineGroundNormal(ground), smoothstep(0.15, 0.4, abs(onMesh.y)))));
#endif
}
