// What the engine has drawn behind a pixel. The host defines these, for a place on the screen from 0 to 1:
//   float undineSceneDepth(vec2 uv, vec4 depthTerms)   along the camera's axis; 1e9 for nothing
//   vec3 undineSceneColor(vec2 uv)                     linear
//   vec4 undineMirrorColor(vec2 uv)                    the scenery upside down, premultiplied by its cover
// With UNDINE_GLASS it also has the same pair for transparent things, as undineGlassDepth and undineGlassColor.
#include "optics/caustics.glsl"
#include "optics/display.glsl"

// How much of the light on a submerged thing is taken to be the sun's, for caustics.
uniform float undineSunShare;

// How the camera sees the point that is being shaded.
struct UndineLens {
    mat3 viewFromLocal;
    vec3 at;         // the point, in view space
    vec4 spread;     // from clip space to x and y in view space at a depth of 1: the scale, and the offset
    vec4 depthTerms; // for the host
};

// Where on the screen a point is, given from the shaded one.
vec2 undineOnScreen(UndineLens lens, vec3 offset) {
    vec3 place = lens.at + UNDINE_TIMES(lens.viewFromLocal, offset);
    vec2 across = place.xy / mix(max(-place.z, 1e-4), 1.0, undineViewBack.w);
    return 0.5 + 0.5 * (across - lens.spread.zw) / lens.spread.xy;
}

// From the shaded point to one on the screen.
vec3 undineOffsetTo(UndineLens lens, vec2 uv, float depth) {
    vec2 across = (2.0 * uv - 1.0) * lens.spread.xy + lens.spread.zw;
    vec3 inView = vec3(across * (undineViewBack.w > 0.5 ? 1.0 : depth), -depth) - lens.at;
    return UNDINE_TIMES(inView, lens.viewFromLocal);
}

vec3 undineToScene(UndineLens lens, vec2 uv) {
    return undineOffsetTo(lens, uv, undineSceneDepth(uv, lens.depthTerms));
}

// A colour of the engine's as light. The preset's light is tone mapped here, and the scene's by the engine.
vec3 undineAsLight(vec3 color) {
#if UNDINE_SCENE_LIGHT
    return color;
#else
    return undineUndoToneMap(color);
#endif
}

vec4 undineLayerAsLight(vec4 layer) {
#if UNDINE_SCENE_LIGHT
    return layer;
#else
    return vec4(undineUndoToneMap(layer.rgb / max(layer.a, 0.01)) * max(layer.a, 0.01), layer.a);
#endif
}

// The engine lit a submerged thing as if in air. This is the share of that light that comes down through the water.
vec3 undineLightDown(UndineMedium medium, vec3 place, float depth, float blur) {
    vec3 kept = undineTransmittance(medium, depth / -undineSunUnderwater().y);
#if UNDINE_QUALITY > 0
    if (undineSunShare > 0.0 && depth < medium.visibility) {
        kept *= mix(1.0, undineCaustics(vec3(place.x, -depth, place.z), blur), undineSunShare);
    }
#endif
    return kept;
}
