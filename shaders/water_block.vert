// A block of a lake's or a river's own mesh.
#include "host/scene.glsl"
#include "water/vertex.glsl"

layout(location = 0) in vec2 grid;
layout(location = 1) in vec3 block;
uniform float inlandClearance;
uniform float inlandSharpness;

out UndineVertex vertex;

void main() {
    vec3 rest = undineInlandRest(grid, block, inlandClearance, inlandSharpness);
    vertex = undineWaterVertex(rest.xy, rest.z);
    gl_Position = clipFromLocal * vec4(vertex.place.xyz, 1.0);
}
