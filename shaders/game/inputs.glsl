// What a game supplies. Everything that changes from frame to frame is in one float texture, a row of texels that the
// runtime's `pack` fills; see core/runtime/undine/package.hpp. The host defines the UNDINE_TEXTURE macros and
// UNDINE_FETCH, and declares the look's uniforms and the textures.
#include "generated/frame_layout.glsl"
#ifndef UNDINE_IN_LEVEL
#define UNDINE_IN_LEVEL 0
#define UNDINE_SCENE_LIGHT 0
#endif
// Presets of the first release set neither.
#ifndef UNDINE_RELIEF
#define UNDINE_RELIEF 0
#define UNDINE_PAGED_SHORE 0
#endif
// Nor do those without weather set these.
#ifndef UNDINE_WEATHER
#define UNDINE_WEATHER 0
#define UNDINE_EBB 0
#endif
#ifndef UNDINE_FLOW
#define UNDINE_FLOW 0
#endif
// Nor do those of preset version 1 set these.
#ifndef UNDINE_CASCADES
#define UNDINE_CASCADES 0
#define UNDINE_WHITECAPS 0
#define UNDINE_BREAKERS 0
#define foamSpray 0.0
#define UNDINE_RAIN 0
#define UNDINE_WAKES 1
#endif
#ifndef UNDINE_GAME_BED
#define UNDINE_GAME_BED 0
#endif
// Nor do those from before the style layers.
#ifndef UNDINE_PATTERN
#define UNDINE_PATTERN 0
#endif
#ifndef UNDINE_GRADIENT
#define UNDINE_CLASSIC_FOAM UNDINE_STYLISED
#define foamSurf 1.0
#define UNDINE_GRADIENT 0
#define UNDINE_HARD_FOAM 0
#define UNDINE_BUBBLE_FOAM 0
#define UNDINE_PATTERN_SHADE 0
#define UNDINE_SHORE_LINES 0
#define UNDINE_CONTACT_FOAM 0
#define UNDINE_HIGHLIGHTS 0
#define UNDINE_SPARKLES 0
#define UNDINE_SHADOW_TINT 0
#define UNDINE_EMISSION 0
#define UNDINE_FACETS 0
#define UNDINE_PIXEL_ART 0
#endif
// Nor do those from before the ground's materials.
#ifndef UNDINE_MATERIALS
#define UNDINE_MATERIALS 0
#endif
// Nor do those from before the underwater effects.
#ifndef UNDINE_DIVING
#define underwaterShafts 0.0
#define underwaterDimming 0.0
#define underwaterParticles 0.0
#define underwaterBubbles 0.0
#define underwaterLand 0.0
#endif
#define UNDINE_ANY_PROJECTION UNDINE_IN_LEVEL
#define UNDINE_SUN_VISIBILITY(place) 1.0
#define undineReliefRise 0.0
#if UNDINE_IN_LEVEL
// A runtime that draws inside a level chooses the quality and the light, and defines UNDINE_MASK_ROW.
#undef UNDINE_QUALITY
#define UNDINE_QUALITY UNDINE_LEVEL_QUALITY
uniform vec4 undineViewBack; // the camera's z axis, and 1 if it is orthographic
#endif
#if UNDINE_IN_LEVEL && !defined(UNDINE_MAP_ROW)
// It may define UNDINE_WAVE_ROW, and give the rest of the row as uniforms, which are faster, for one camera at a time.
uniform vec4 undineRows[UNDINE_FRAME_SHARED_TEXELS];
#define UNDINE_ROW(index) undineRows[index - UNDINE_FRAME_PIXEL_WAVES]
#if UNDINE_WEATHER > 0
uniform vec4 undineWeatherRows[UNDINE_WEATHER];
#define UNDINE_WEATHER_ROW(index) undineWeatherRows[min(index, UNDINE_WEATHER - 1)]
#endif
#else
#ifndef UNDINE_MAP_ROW
#define UNDINE_MAP_ROW 0.0
#endif
#define UNDINE_ROW(index) UNDINE_FETCH(undineFrameMap, vec2(float(index), UNDINE_MAP_ROW))
#define UNDINE_WAVE_ROW(index) UNDINE_ROW(index)
#define UNDINE_WEATHER_ROW(index) UNDINE_ROW(UNDINE_FRAME_WEATHER + index)
#endif
#define UNDINE_PIXEL_WAVE(slot) UNDINE_ROW(UNDINE_FRAME_PIXEL_WAVES + slot)
#define UNDINE_FOCUS_WAVE(slot) UNDINE_ROW(UNDINE_FRAME_FOCUS_WAVES + slot)
#define undineShoreFrame UNDINE_ROW(UNDINE_FRAME_SHORE_FRAME)
#define undineShoreSize UNDINE_ROW(UNDINE_FRAME_SHORE_SIZE)
#define undineFlowFrame UNDINE_ROW(UNDINE_FRAME_FLOW_FRAME)
#define undineFlowSize UNDINE_ROW(UNDINE_FRAME_FLOW_SIZE)
#define undineFlowMore UNDINE_ROW(UNDINE_FRAME_FLOW_MORE)
#ifndef undineCamera
#define undineCamera UNDINE_ROW(UNDINE_FRAME_CAMERA).xyz
#endif
#define undineClearance UNDINE_ROW(UNDINE_FRAME_CAMERA).w
#define undineOrigin UNDINE_ROW(UNDINE_FRAME_ORIGIN).xy
#define undineWaveCount int(UNDINE_ROW(UNDINE_FRAME_ORIGIN).z)
#define undinePlainWaveCount int(UNDINE_ROW(UNDINE_FRAME_ORIGIN).w)
#define undineWakeCount int(UNDINE_ROW(UNDINE_FRAME_CLOCKS).z)
#define undineSeconds UNDINE_ROW(UNDINE_FRAME_CLOCKS).w
#define undineSkyLevels 10.0
// The zone map lies below the flow map, because some renderers have no sampler to spare.
#define UNDINE_ZONE_TEXEL(texel) UNDINE_FETCH(undineFlowMap, texel)

// Each 16-bit code is two 8-bit channels, which every engine and GPU keeps exactly.
vec2 undineUnpackCodes(vec4 bytes) {
    vec4 whole = floor(bytes * 255.0 + 0.5);
    return whole.xz + 256.0 * whole.yw;
}
#define UNDINE_SHORE_CODES(node) undineUnpackCodes(UNDINE_FETCH(undineShoreMap, node))

// The fine ripples without a render target: each map holds the cosine and sine parts of waves that share a frequency,
// or else one of two scrolling slope maps.
vec2 undineStoredDetail(vec2 tileUv, float blur) {
    vec4 weights = UNDINE_ROW(UNDINE_FRAME_DETAIL_WEIGHTS);
    vec4 scroll = UNDINE_ROW(UNDINE_FRAME_DETAIL_SCROLL);
    vec4 first = UNDINE_TEXTURE_BLURRED(undineFirstDetail, tileUv - scroll.xy, blur) - 0.5;
    vec4 second = UNDINE_TEXTURE_BLURRED(undineSecondDetail, tileUv - scroll.zw, blur) - 0.5;
    return 4.0 * (first.xy * weights.x + first.zw * weights.y + second.xy * weights.z + second.zw * weights.w);
}
#define UNDINE_DETAIL_SLOPE(tileUv, blur) undineStoredDetail(tileUv, blur)

// With cascades the first map is their baked frame, and the second's scroll is their clock.
#define undineCascadeClock UNDINE_ROW(UNDINE_FRAME_DETAIL_SCROLL).zw
#define UNDINE_CASCADE(tileUv, blur, cascade) UNDINE_TEXTURE_BLURRED(undineFirstDetail, tileUv, blur)

#define UNDINE_STILL_NET(tileUv, blur) UNDINE_TEXTURE_BLURRED(undineFoamMap, tileUv, blur).a
#define UNDINE_CAUSTIC_DRIFT UNDINE_ROW(UNDINE_FRAME_CLOCKS).xy
#include "optics/stored_caustics.glsl"
#define UNDINE_CAUSTIC_NET(tileUv, blur) undineStoredCaustics(tileUv, blur)
