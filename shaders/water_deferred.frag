// Shades what water_gather.frag stored. Toward the horizon the mesh's triangles are thinner than a pixel, and shading
// them directly does the work of each pixel about three times.
#include "host/scene.glsl"
#include "host/view_ray.glsl"
#include "host/water_pixel.glsl"
#include "surface/mesh.glsl"

in vec2 screen;
uniform sampler2DArray gathered;
uniform float meshHalfCells;
uniform float meshClearance;

layout(location = 0) out vec4 pixel;

void main() {
    ivec2 texel = ivec2(gl_FragCoord.xy);
    vec4 place = texelFetch(gathered, ivec3(texel, 0), 0);
    vec4 shape = texelFetch(gathered, ivec3(texel, 1), 0);
    vec4 air = texelFetch(gathered, ivec3(texel, 2), 0);
    vec4 surf = UNDINE_SHORE == 1 ? texelFetch(gathered, ivec3(texel, 3), 0) : vec4(0.0, 0.0, 0.0, 1.0);
    vec3 ray = viewRay(screen);
    float spacing = undineMeshSpacing(place.xy, meshHalfCells, vec3(undineCamera.x, meshClearance, undineCamera.z));
    UndineVertex vertex = UndineVertex(vec4(undineCamera + ray * place.w, shape.z),
                                       vec4(place.xy, undineNormalSpacing(spacing), place.z), vec4(1.0, shape.x, 0.0, shape.w),
                                       vec4(0.0, shape.y, 1.0, air.a), surf, air.rgb, vec4(0.0), vec3(0.0));

    // The pixel's footprint on the tangent plane. Differences between neighbours would jump at every crest.
    vec3 up = vec3(-shape.x, 1.0, -shape.y);
    float facing = dot(ray, up);
    vec3 slant = ray / (max(abs(facing), 0.3 * abs(ray.y) + 1e-5) * (facing < 0.0 ? -1.0 : 1.0));
    vec3 across = dFdx(ray) * place.w;
    vec3 upward = dFdy(ray) * place.w;
    pixel = waterPixel(vertex, vec4((across - slant * dot(across, up)).xz, (upward - slant * dot(upward, up)).xz));
}
