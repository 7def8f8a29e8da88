// A quad round one splash.
layout(location = 0) in vec4 splash; // centre and radius in texels, depth
uniform float cells;

flat out vec4 shape;

void main() {
    vec2 corner = vec2((gl_VertexID & 1) == 0 ? -1.0 : 1.0, (gl_VertexID & 2) == 0 ? -1.0 : 1.0);
    shape = splash;
    gl_Position = vec4((splash.xy + 0.5 + corner * (3.5 * splash.z + 1.0)) / cells * 2.0 - 1.0, 0.0, 1.0);
}
