// Water in a linked level lies in that level's shadows.
#if UNDINE_GAME_BED
#include "host/sun_shadow.glsl"
#undef UNDINE_SUN_VISIBILITY
#define UNDINE_SUN_VISIBILITY(place) sunVisibility(place, vec3(0.0, 1.0, 0.0))
#endif
