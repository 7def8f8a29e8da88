#include "host/scene.glsl"
#include "host/land_heights.glsl"
#include "host/land_vertex.glsl"

layout(location = 0) in vec2 vertex;
uniform vec3 blockPlace;
uniform vec2 blockShape;

void main() {
    placeLand(undineLandVertex(vertex, blockPlace, blockShape));
}
