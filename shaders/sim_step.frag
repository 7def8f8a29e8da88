// One step of the wave simulation; core/runtime/undine/ripple_sim.hpp is the same for the CPU.
// A texel holds the height, the speed, whether there is water, and foam.
uniform sampler2D state;
uniform sampler2D tile; // the tiling simulation, one step on already
uniform int isLocal;
uniform vec2 tileOffset; // the tile's texel under this grid's first
uniform vec4 scheme; // stiffness, viscosity, the share of speed kept, and the sponge's rate at the edge
uniform vec2 foaming; // the share of foam kept, and foam for each metre of speed

layout(location = 0) out vec4 next;

void main() {
    ivec2 at = ivec2(gl_FragCoord.xy);
    int cells = textureSize(state, 0).x;
    ivec2 low = ivec2(at.x > 0 ? at.x - 1 : cells - 1, at.y > 0 ? at.y - 1 : cells - 1);
    ivec2 high = ivec2(at.x + 1 < cells ? at.x + 1 : 0, at.y + 1 < cells ? at.y + 1 : 0);
    vec4 own = texelFetch(state, at, 0);

    // Dry texels hold no height, so leaving their weight out makes a wall that reflects.
    vec3 sides = texelFetch(state, ivec2(low.x, at.y), 0).xyz + texelFetch(state, ivec2(high.x, at.y), 0).xyz +
                 texelFetch(state, ivec2(at.x, low.y), 0).xyz + texelFetch(state, ivec2(at.x, high.y), 0).xyz;
    vec3 corners = texelFetch(state, low, 0).xyz + texelFetch(state, high, 0).xyz +
                   texelFetch(state, ivec2(low.x, high.y), 0).xyz + texelFetch(state, ivec2(high.x, low.y), 0).xyz;
    vec3 around = sides * (2.0 / 3.0) + corners * (1.0 / 6.0);
    float speed = (own.y + dot(scheme.xy, around.xy - own.xy * around.z)) * scheme.z;
    next = vec4(own.x + speed, speed, 1.0, max(own.w * foaming.x, min(abs(speed) * foaming.y - 0.35, 0.75)));

    // Toward its edge the local grid is drawn to the tile, which swallows its own waves and lets the rain's in.
    // Without rain the tile is flat.
    if (isLocal == 1) {
        ivec2 inside = min(at, cells - 1 - at);
        float depth = max(1.0 - float(min(inside.x, inside.y)) / (0.14 * float(cells)), 0.0);
        if (depth > 0.0) {
            ivec2 onTile = at + ivec2(tileOffset);
            vec4 outer = texelFetch(tile, onTile - cells * ivec2(greaterThanEqual(onTile, ivec2(cells))), 0);
            next = mix(next, vec4(outer.xy, 1.0, outer.w), min(scheme.w * depth * depth, 1.0));
        }
    }
    next = vec4(next.xy, 1.0, next.w) * own.z;
}
