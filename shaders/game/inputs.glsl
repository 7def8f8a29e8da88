// What a game supplies. Everything that changes from frame to frame is in one float texture, a row of texels that the
// runtime's `pack` fills; see core/runtime/undine/package.hpp. The host defines the UNDINE_TEXTURE macros and
// UNDINE_FETCH, and declares the look's uniforms and the textures.
#define UNDINE_ROW(index) UNDINE_FETCH(undineFrameMap, vec2(float(index), 0.0))
#define UNDINE_WAVE_ROW(index) UNDINE_ROW(index)
#define UNDINE_PIXEL_WAVE(slot) UNDINE_ROW(768 + slot)
#define UNDINE_FOCUS_WAVE(slot) UNDINE_ROW(788 + slot)
#define undineShoreFrame UNDINE_ROW(796)
#define undineShoreSize UNDINE_ROW(797)
#define undineCamera UNDINE_ROW(798).xyz
#define undineClearance UNDINE_ROW(798).w
#define undineOrigin UNDINE_ROW(799).xy
#define undineWaveCount int(UNDINE_ROW(799).z)
#define undinePlainWaveCount int(UNDINE_ROW(799).w)
#define undineSkyLevels 10.0

// Each 16-bit code is two 8-bit channels, which every engine and GPU keeps exactly.
vec2 undineUnpackCodes(vec4 bytes) {
    vec4 whole = floor(bytes * 255.0 + 0.5);
    return whole.xz + 256.0 * whole.yw;
}
#define UNDINE_SHORE_CODES(node) undineUnpackCodes(UNDINE_FETCH(undineShoreMap, node))

// The fine ripples without a render target: each map holds the cosine and sine parts of waves that share a frequency,
// or else one of two scrolling slope maps.
vec2 undineStoredDetail(vec2 tileUv, float blur) {
    vec4 weights = UNDINE_ROW(800);
    vec4 scroll = UNDINE_ROW(801);
    vec4 first = UNDINE_TEXTURE_BLURRED(undineFirstDetail, tileUv - scroll.xy, blur) - 0.5;
    vec4 second = UNDINE_TEXTURE_BLURRED(undineSecondDetail, tileUv - scroll.zw, blur) - 0.5;
    return 4.0 * (first.xy * weights.x + first.zw * weights.y + second.xy * weights.z + second.zw * weights.w);
}
#define UNDINE_DETAIL_SLOPE(tileUv, blur) undineStoredDetail(tileUv, blur)

// Two copies of one still net, in the foam map's alpha, slide over each other.
float undineStoredCaustics(vec2 tileUv, float blur) {
    vec2 drift = UNDINE_ROW(802).xy;
    return 4.3 * sqrt(UNDINE_TEXTURE_BLURRED(undineFoamMap, tileUv + drift, blur).a *
                      UNDINE_TEXTURE_BLURRED(undineFoamMap, tileUv.yx + vec2(0.4, 0.3) - drift, blur).a);
}
#define UNDINE_CAUSTIC_NET(tileUv, blur) undineStoredCaustics(tileUv, blur)
