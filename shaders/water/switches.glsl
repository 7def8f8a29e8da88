// Switches that follow from others.
#include "surface/bounds_switches.glsl"

// Under its own light a preset traces its own bed, unless that is a game's level or the water has an edge. Otherwise
// the bed is what was drawn.
#if UNDINE_SCENE_LIGHT || UNDINE_GAME_BED || UNDINE_EDGED || UNDINE_FALL
#define UNDINE_TRACED_BED 0
#else
#define UNDINE_TRACED_BED 1
#endif

// The water's colour comes from a ramp, and not from absorption.
#if UNDINE_STYLISED || UNDINE_GRADIENT
#define UNDINE_PAINTED 1
#else
#define UNDINE_PAINTED 0
#endif

#if UNDINE_STYLISED || UNDINE_PHONG
#define UNDINE_PHYSICAL 0
#else
#define UNDINE_PHYSICAL 1
#endif
