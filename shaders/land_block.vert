#include "host/scene.glsl"
#include "host/land_heights.glsl"
#include "host/land_vertex.glsl"

layout(location = 0) in vec2 vertex;
uniform vec3 blockPlace;
uniform vec2 blockShape;

out vec2 meshSlopes; // at low quality

vec2 slopesAt(vec2 node) {
    vec2 onward = vec2(undineLandNode(node + vec2(1.0, 0.0)).y, undineLandNode(node + vec2(0.0, 1.0)).y);
    return (onward - undineLandNode(node).y) * undineReliefNodes.xy;
}

void main() {
    meshSlopes = vec2(0.0);
#if UNDINE_QUALITY == 0
    vec2 inner = clamp(vertex, 0.0, 32.0);
    vec2 node = blockPlace.xy + inner * blockPlace.z;
    vec2 odd = 2.0 * fract(0.5 * inner) * blockPlace.z;
    meshSlopes = mix(0.5 * (slopesAt(node - odd) + slopesAt(node + odd)), slopesAt(node), blockShape.x);
#endif
    placeLand(undineLandVertex(vertex, blockPlace, blockShape));
}
