// Moves a grid on the tile of fine ripples to where its light lands (Wallace, "Rendering Realtime Caustics in WebGL").
layout(location = 0) in vec2 place; // a little more than 0 to 1, so that light crosses the tile's edges
uniform sampler2D detailMap;
uniform float detailLevel;
uniform float cell;

out float brightness;

vec2 landing(vec2 from) {
    return from + (textureLod(detailMap, from, detailLevel).xy - 0.5) * (6.0 * 0.0125);
}

void main() {
    vec2 here = landing(place);
    vec2 alongX = (landing(place + vec2(0.5 * cell, 0.0)) - landing(place - vec2(0.5 * cell, 0.0))) / cell;
    vec2 alongY = (landing(place + vec2(0.0, 0.5 * cell)) - landing(place - vec2(0.0, 0.5 * cell))) / cell;
    float area = alongX.x * alongY.y - alongX.y * alongY.x;
    brightness = inversesqrt(area * area + 0.06);
    gl_Position = vec4(here * 2.0 - 1.0, 0.0, 1.0);
}
