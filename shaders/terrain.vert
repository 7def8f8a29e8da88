#include "host/scene.glsl"
#include "host/land_vertex.glsl"

layout(location = 0) in vec3 worldPosition;
layout(location = 1) in vec3 worldNormal;

out vec3 meshNormal;

void main() {
    meshNormal = worldNormal;
    placeLand(worldPosition - vec3(0.0, undineSeaLevel, 0.0));
}
