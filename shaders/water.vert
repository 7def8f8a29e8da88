#include "host/scene.glsl"
#include "surface/mesh.glsl"
#include "water/vertex.glsl"

layout(location = 0) in vec2 grid;
uniform float meshCell;
uniform float meshHalfCells;
uniform float meshClearance;
uniform bool meshOutermost;

out UndineVertex vertex;

void main() {
#if UNDINE_STREAM
    vec3 rest = undineStreamRest(grid);
#else
    vec3 rest = undineMeshVertex(grid, meshCell, meshHalfCells, vec3(undineCamera.x, meshClearance, undineCamera.z), meshOutermost);
#endif
    vertex = undineWaterVertex(rest.xy, rest.z);
    gl_Position = clipFromLocal * vec4(vertex.place.xyz, 1.0);
}
