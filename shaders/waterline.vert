// A grid over the near plane.
#include "host/scene.glsl"
#include "host/view_ray.glsl"
#include "surface/mesh.glsl"
#include "surface/query.glsl"
#include "surface/simulated.glsl"

layout(location = 0) in vec2 screen;
uniform float nearPlane;
uniform float meshHalfCells;
uniform float meshClearance;

out float under; // how far it is below the drawn surface

void main() {
    vec3 ray = viewRay(screen);
    vec3 place = undineCamera + ray * (nearPlane / dot(ray, viewRay(vec2(0.0))));
    float spacing = undineMeshSpacing(place.xz, meshHalfCells, vec3(undineCamera.x, meshClearance, undineCamera.z));
    under = (undineMeshAbove(place.xz, spacing).offset.y + undineSimulated(place.xz, 1.5 * spacing).z) * waterDisplace - place.y;
    gl_Position = vec4(screen, 0.0, 1.0);
}
