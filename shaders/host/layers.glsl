// The editor keeps maps of one size in array textures, which take one sampler each. The shared code names a map as if
// it had its own, so a layer is told from a sampler by its type.
uniform sampler2DArray undineTiles;
uniform sampler2DArray undineSimShapes;

#define undineFoamMap 0
#define undineGroundPattern 1
#define undinePatternMap 2
#define undineSimLocal 0u
#define undineSimTile 1u
#define undineSimCurvature 2u

float mipLevelOf(int side, float blur) {
    return log2(blur * float(side) + 0.000001);
}

vec4 blurred(sampler2D map, vec2 at, float blur) {
    return textureLod(map, at, mipLevelOf(textureSize(map, 0).x, blur));
}

vec4 blurred(int tile, vec2 at, float blur) {
    return textureLod(undineTiles, vec3(at, tile), mipLevelOf(textureSize(undineTiles, 0).x, blur));
}

vec4 blurred(uint shape, vec2 at, float blur) {
    return textureLod(undineSimShapes, vec3(at, shape), mipLevelOf(textureSize(undineSimShapes, 0).x, blur));
}

// Only the ground's pattern is read with derivatives.
#undef UNDINE_TEXTURE
#define UNDINE_TEXTURE(tile, at) texture(undineTiles, vec3(at, tile))
#undef UNDINE_TEXTURE_BLURRED
#define UNDINE_TEXTURE_BLURRED(map, at, blur) blurred(map, at, blur)
