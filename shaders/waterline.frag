// The view from below and the dark line at its edge, premultiplied by their cover.
#include "optics/lens.glsl"

in float under;
uniform sampler2D viewFromBelow;

layout(location = 0) out vec4 pixel;

void main() {
    float pixels = undinePixelsUnder(under);
    float cover = clamp(pixels + 0.5, 0.0, 1.0);
    float kept = 1.0 - undineMeniscus(pixels, float(textureSize(viewFromBelow, 0).y));
    pixel = vec4(texelFetch(viewFromBelow, ivec2(gl_FragCoord.xy), 0).rgb * (cover * kept), 1.0 - (1.0 - cover) * kept);
}
