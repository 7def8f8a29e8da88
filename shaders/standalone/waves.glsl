// Undine's waves for an OpenGL 3.3 vertex shader. See the README beside this folder.
#define UNDINE_SHORE 1
#define UNDINE_PAGED_SHORE 1
#ifndef UNDINE_WEATHER
#define UNDINE_WEATHER 0
#endif
#include "host/wave_table.glsl"
#include "surface/waves.glsl"
