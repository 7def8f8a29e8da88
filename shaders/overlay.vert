// A quad round one stroke. Positions are in pixels from the top left.
layout(location = 0) in vec4 ends;
layout(location = 1) in vec4 strokeColor;
layout(location = 2) in float strokeRadius;
uniform vec2 viewSize;

out vec2 local; // along and across the stroke, from its first end
flat out vec2 shape; // length and radius
flat out vec4 color;

void main() {
    float span = length(ends.zw - ends.xy);
    vec2 along = span > 0.001 ? (ends.zw - ends.xy) / span : vec2(1.0, 0.0);
    float margin = strokeRadius + 1.0;
    local = vec2((gl_VertexID & 1) == 0 ? -margin : span + margin, (gl_VertexID & 2) == 0 ? -margin : margin);
    shape = vec2(span, strokeRadius);
    color = strokeColor;
    vec2 place = ends.xy + along * local.x + vec2(-along.y, along.x) * local.y;
    gl_Position = vec4((place / viewSize * 2.0 - 1.0) * vec2(1.0, -1.0), 0.0, 1.0);
}
