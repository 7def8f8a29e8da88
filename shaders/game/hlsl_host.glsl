// What the shared code asks of a host, for hlslOf to put before it. The host defines UNDINE_REPEAT and UNDINE_CLAMP as
// trilinear samplers.
float undineWidthOf(Texture2D map) {
    uint width;
    uint height;
    map.GetDimensions(width, height);
    return float(width);
}
#define UNDINE_TEXTURE(map, at) map.Sample(UNDINE_REPEAT, at)
#define UNDINE_TEXTURE_LEVEL(map, at, level) map.SampleLevel(UNDINE_CLAMP, at, level)
#define UNDINE_TEXTURE_BLURRED(map, at, blur) map.SampleLevel(UNDINE_REPEAT, at, log2((blur) * undineWidthOf(map) + 0.000001))
#define UNDINE_FETCH(map, texel) map.Load(int3(int2(texel), 0))
#define UNDINE_TIMES(left, right) mul(left, right)

// The frame map's second row has the masks, then texels for the view and the eye, and then the places of the self-test.
#define UNDINE_MASK_ROW(index) undineFrameMap.Load(int3(index, 1, 0))
// The cells from the middle of a ring to its edge, the number of masks, the water's level, and its turn in radians.
#define undineView UNDINE_MASK_ROW(UNDINE_FRAME_VIEW)
#define UNDINE_LAND_IN_PLACE
