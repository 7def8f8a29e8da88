// UNDINE_BOUNDS is a layout::boundaryKind. Presets from before placed water set none of these, and a runtime that gives
// a preset bounds or neighbours of its own overrides them.
#ifndef UNDINE_BOUNDS
#define UNDINE_BOUNDS 0
#define UNDINE_HOLES 0
#define UNDINE_PLUNGES 0
#endif
#ifdef UNDINE_LEVEL_OUTLINE
#undef UNDINE_BOUNDS
#define UNDINE_BOUNDS 1
#endif
#ifdef UNDINE_LEVEL_HOLES
#undef UNDINE_HOLES
#define UNDINE_HOLES 1
#endif
#ifdef UNDINE_LEVEL_PLUNGES
#undef UNDINE_PLUNGES
#define UNDINE_PLUNGES 1
#endif

// UNDINE_ZONES is 1 for circles alone, and 2 where there is a map too. A runtime turns it on for a game's zones.
#ifndef UNDINE_ZONES
#define UNDINE_ZONES 0
#endif
#ifdef UNDINE_LEVEL_ZONES
#if UNDINE_ZONES == 0
#undef UNDINE_ZONES
#define UNDINE_ZONES 1
#endif
#endif
#if UNDINE_ZONES == 2
#define UNDINE_ZONE_MAP 1
#else
#define UNDINE_ZONE_MAP 0
#endif

#if UNDINE_BOUNDS == 1
#define UNDINE_OUTLINE 1
#else
#define UNDINE_OUTLINE 0
#endif

#if UNDINE_BOUNDS == 2
#define UNDINE_STREAM 1
#else
#define UNDINE_STREAM 0
#endif

#if UNDINE_BOUNDS == 3
#define UNDINE_FALL 1
#else
#define UNDINE_FALL 0
#endif

#if UNDINE_BOUNDS == 4
#define UNDINE_HAS_SEA 0
#else
#define UNDINE_HAS_SEA 1
#endif

#if UNDINE_OUTLINE || UNDINE_STREAM
#define UNDINE_EDGED 1
#else
#define UNDINE_EDGED 0
#endif

// Some of the water runs, and carries its ripples and foam along.
#if UNDINE_FLOW || UNDINE_STREAM || UNDINE_PLUNGES || UNDINE_ZONES
#define UNDINE_CURRENT 1
#else
#define UNDINE_CURRENT 0
#endif

// Some pixels of the mesh are not water.
#if UNDINE_FLOW || UNDINE_EDGED || UNDINE_HOLES
#define UNDINE_DISCARDS 1
#else
#define UNDINE_DISCARDS 0
#endif
