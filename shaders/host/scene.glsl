// What OpenGL supplies to the files in surface/ and optics/. Positions are relative to undineOrigin in x and z, and to
// sea level in y.
#include "game/glsl_host.glsl"
#define UNDINE_ANY_PROJECTION UNDINE_ORTHOGRAPHIC
#define UNDINE_SCENE_LIGHT 0
#define UNDINE_SUN_VISIBILITY(place) 1.0
#define UNDINE_OWN_WEATHER_BLOCK 1
#define UNDINE_PIXEL_WAVE(slot) undinePixelWaves[slot]
#define UNDINE_FOCUS_WAVE(slot) undineFocusWaves[slot]
#define UNDINE_DETAIL_SLOPE(uv, blur) ((UNDINE_TEXTURE_BLURRED(undineDetailMap, uv, blur).xy - 0.5) * 6.0)
#if UNDINE_QUALITY == 2
#define UNDINE_CASCADE(uv, blur, cascade) textureLod(undineCascadeMaps, vec3(uv, min(cascade, 4.0)), log2((blur) * 256.0 + 0.000001))
#else
#define UNDINE_CASCADE(uv, blur, cascade) UNDINE_TEXTURE_BLURRED(undineCascadeMap, uv, blur)
#endif

#include "generated/look_uniforms.glsl"
#include "host/layers.glsl"
#include "host/wave_table.glsl"

uniform vec4 undinePixelWaves[20]; // wave vector and phase in turns, amplitude
uniform vec4 undineFocusWaves[8];  // the same, with curvature in place of amplitude
uniform vec3 undineCamera;
uniform vec4 undineViewBack; // the camera's z axis, and 1 if it is orthographic
uniform vec2 undineOrigin; // a multiple of 256 m
uniform mat4 clipFromLocal;
uniform float mirrorLevel;

uniform sampler2D undineSkyMap;
uniform float undineSkyLevels; // log2 of the map's side
uniform sampler2D undineDetailMap;
uniform sampler2D undineCascadeMap;
uniform sampler2DArray undineCascadeMaps;
uniform vec2 undineCascadeClock;
uniform int undineWakeCount;
uniform float undineSeconds; // they start again after 256
uniform sampler2D undineCausticsMap;
uniform vec4 undineSimSquare; // its corner, and that corner's place on the tile
uniform vec2 undineSimAwake;  // 1 or 0, for the square and for the tile
uniform sampler2D undineSurfMap;
uniform sampler2D undineGroundMap;
uniform float undineReliefRise; // from sea level to the level that the relief's heights are above

#if UNDINE_GAME_BED || UNDINE_BOUNDS == 1 || UNDINE_BOUNDS == 2
// In a level or a body they are those that the game will draw.
uniform vec2 causticDrift;
#define UNDINE_STILL_NET(uv, blur) UNDINE_TEXTURE_BLURRED(undineFoamMap, uv, blur).a
#define UNDINE_CAUSTIC_DRIFT causticDrift
#include "optics/stored_caustics.glsl"
#define UNDINE_CAUSTIC_NET(uv, blur) undineStoredCaustics(uv, blur)
#else
#define UNDINE_CAUSTIC_NET(uv, blur) (4.0 * UNDINE_TEXTURE_BLURRED(undineCausticsMap, uv, blur).r)
#endif
