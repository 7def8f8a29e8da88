#include "host/scene.glsl"
#include "optics/sky.glsl"

layout(location = 0) in vec3 modelPosition;
layout(location = 1) in vec3 modelNormal;
layout(location = 2) in vec3 modelColor;
layout(location = 3) in vec2 modelUv;
uniform mat4 localFromModel;
uniform vec4 waterPlane; // the normal, and the height at the object

out vec3 place;
out vec3 normal;
out vec3 color;
out vec2 uv;
out float depth;

void main() {
    place = (localFromModel * vec4(modelPosition, 1.0)).xyz;
    normal = mat3(localFromModel) * modelNormal;
    color = modelColor;
    uv = modelUv;
    float surface = waterPlane.w - dot(waterPlane.xz, place.xz - localFromModel[3].xz) / waterPlane.y;
    depth = surface - place.y;

    vec3 drawn = place;
#if UNDINE_MIRROR_PASS
    drawn.y = surface + depth;
    gl_ClipDistance[0] = -depth;
#elif UNDINE_SUBMERGED_PASS
    // Snell's law raises the point by the ratio of the two angles' tangents. Each round improves the angle.
    float across = length(place.xz - undineCamera.xz);
    float index = waterRefractiveIndex;
    for (int i = 0; i < 4; i++) {
        float cosine = normalize(vec2(across, max(undineCamera.y - drawn.y, 1e-4))).y;
        drawn.y = surface - depth * cosine * inversesqrt(index * index - 1.0 + cosine * cosine);
    }
    gl_ClipDistance[0] = depth + 0.01 * length(localFromModel[0].xyz);
#endif
    gl_Position = clipFromLocal * vec4(drawn, 1.0);
}
