// Moves the local grid by whole texels, fills what comes into it from the tile, and marks where there is water.
#include "host/scene.glsl"
#include "optics/bed.glsl"

uniform sampler2D state;
uniform sampler2D tile;
uniform vec2 moved;
uniform vec2 tileOffset;
uniform vec3 grid; // the first texel's place, and the cell

layout(location = 0) out vec4 next;

void main() {
    ivec2 at = ivec2(gl_FragCoord.xy);
    int cells = textureSize(state, 0).x;
    ivec2 from = at + ivec2(moved);
    ivec2 held = clamp(from, 0, cells - 1);
    next = from == held ? texelFetch(state, held, 0) : texelFetch(tile, (at + ivec2(tileOffset)) % cells, 0);

    vec2 place = grid.xy + vec2(at) * grid.z;
#if UNDINE_EDGED
    bool water = undineBoundsAt(place).edge > 0.0;
#elif UNDINE_POOL
    bool water = undinePoolClearance(place) > 0.0;
#else
    bool water = undineBedBelow(vec3(place.x, 0.0, place.y)).x > 0.0;
#endif
#if UNDINE_FLOW
    vec4 kind = undineFlowTap(undineFlowNode(place), 2.0);
    water = water || (kind.x > 0.5 && kind.w > 0.502);
#endif
    next = water ? vec4(next.xy, 1.0, next.w) : vec4(0.0);
}
