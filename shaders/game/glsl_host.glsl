#define UNDINE_TEXTURE(map, at) texture(map, at)
#define UNDINE_TEXTURE_LEVEL(map, at, level) textureLod(map, at, level)
// blur: the size of a pixel, in tiles. This may be used under a condition, where derivatives are undefined.
#define UNDINE_TEXTURE_BLURRED(map, at, blur) textureLod(map, at, log2((blur) * float(textureSize(map, 0).x) + 0.000001))
#define UNDINE_FETCH(map, texel) texelFetch(map, ivec2(texel), 0)
#define UNDINE_TIMES(left, right) ((left) * (right))
