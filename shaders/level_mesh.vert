// A mesh of a linked level: in the picture, upside down for the planar reflection, or in the shadow map.
layout(location = 0) in vec3 meshPosition;
layout(location = 1) in vec3 meshNormal;
layout(location = 2) in vec3 meshColor;
layout(location = 3) in vec2 meshUv;
uniform mat4 localFromMesh;
uniform mat3 normalFromMesh;
uniform mat4 clipFromLocal;
uniform float mirrorLevel;

out vec3 place;
out vec3 normal;
out vec3 color;
out vec2 uv;

void main() {
    place = (localFromMesh * vec4(meshPosition, 1.0)).xyz;
    normal = normalFromMesh * meshNormal;
    color = meshColor;
    uv = meshUv;
#if UNDINE_MIRROR_PASS
    gl_ClipDistance[0] = place.y - mirrorLevel;
    gl_Position = clipFromLocal * vec4(place.x, 2.0 * mirrorLevel - place.y, place.z, 1.0);
#else
    gl_Position = clipFromLocal * vec4(place, 1.0);
#endif
}
