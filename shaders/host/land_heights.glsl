// The relief as OpenGL supplies it.
uniform sampler2D landHeights;
#define UNDINE_LAND_HEIGHT(node) (texelFetch(landHeights, ivec2(node), 0).r - undineSeaLevel)
#define UNDINE_LAND_LAST vec2(textureSize(landHeights, 0) - 1)
#include "surface/land_block.glsl"
