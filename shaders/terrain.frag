#include "host/scene.glsl"
#include "optics/bed.glsl"
#include "optics/display.glsl"
#include "optics/land.glsl"

in vec3 place;
in vec3 meshNormal;
in vec3 haze;
in float meshSwash;

layout(location = 0) out vec4 pixel;

void main() {
    vec4 ground = undineGround(place.xz);
    vec3 fromCamera = place - undineCamera;
#if UNDINE_WIREFRAME
    pixel = vec4(0.0, 0.0, 0.0, 0.3);
#elif UNDINE_UNDERWATER
    vec3 color = undineSubmergedGround(place, ground, length(fwidth(place)));
    color = mix(undineSeenFromUnderwater(color, fromCamera), undineUnderwaterFog(normalize(fromCamera)),
                smoothstep(0.5, 0.95, undineApronShare(place.xz)));
    pixel = vec4(undineDisplay(color), 1.0);
#else
    // The map is finer than the drawn mesh, but cannot hold a cliff or an overhang.
    vec3 onMesh = normalize(meshNormal);
    vec3 normal = normalize(mix(faceforward(onMesh, fromCamera, onMesh), undineGroundNormal(ground), smoothstep(0.15, 0.4, abs(onMesh.y))));
    float reach = 0.03 + meshSwash;
    float wet = 1.0 - smoothstep(0.85 * reach, 1.3 * reach, place.y);
    vec3 color = undineApplyHaze(undineLandColor(place, normal, ground.w, wet), haze, length(fromCamera));
#if UNDINE_MIRROR_PASS
    pixel = vec4(sqrt(clamp(0.25 * color, 0.0, 1.0)), 1.0);
#else
    pixel = vec4(undineDisplay(color), 1.0);
#endif
#endif
}
