// Undine's waves for an OpenGL 3.3 vertex shader. See the README beside this folder.
#define UNDINE_SHORE 1
#define UNDINE_PAGED_SHORE 1
#define UNDINE_BREAKERS 0
#ifndef UNDINE_WEATHER
#define UNDINE_WEATHER 0
#endif
#ifndef UNDINE_FLOW
#define UNDINE_FLOW 0
#endif
#ifndef UNDINE_ZONES
#define UNDINE_ZONES 0
#endif
#if UNDINE_ZONES
#define undineWakeCount 0
#endif
#if UNDINE_FLOW
#define UNDINE_SHAPED_WAVES 1
#define UNDINE_FETCH(map, texel) texelFetch(map, ivec2(texel), 0)
#endif
#define UNDINE_OWN_ZONE_MAP
#include "host/wave_table.glsl"
#include "surface/flow.glsl"
