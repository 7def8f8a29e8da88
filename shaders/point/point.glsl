// The surface under one pixel, which the material is made from.
#include "optics/medium.glsl"

struct UndinePoint {
    vec3 place; // from the shaders' origin, which is at sea level and at undineOrigin in x and z
    vec3 toEye;
    float range;
    vec3 normal;
    float slopeVariance; // of what is too small for the pixel
    float squeeze;       // 1 less the area of a patch of the surface
    float crest;         // the height of the waves, in standard deviations
    float depth;
    vec3 bed;       // the depth again, and the bed's slope
    float blur;     // the size of the pixel, in metres
    float foam;     // the amount, from every cause
    float waveFoam; // the part that is not the shore's
    vec2 foamPattern;
    vec2 touchSlope; // of wakes and simulated waves
    vec2 phasor;     // of the banded waves
    UndineMedium medium;
    float seaShare; // 0 on a lake or a river
    float cover;    // 0 where their mesh lies over dry land
    float sparks;   // how much more than its share of the glitter the pixel has
    float thinness; // of a breaker that stands up
    vec3 foamNormal;
    float unseenFoam; // the cover of whitecaps too small for the pixel
    vec2 rest;        // where this water would be without waves. A pattern that is placed by it rides them.
    vec4 perPixel;    // the screen derivatives of `rest`, across (xy) and up (zw)
    vec2 footprint;   // the short and the long side of the pixel
    vec2 current;     // of a river
    vec2 ringSlope;   // of rain and splashes
    float shoreFoam;
    float contactRange; // metres to the nearest thing that pierces the surface, where the host knows that
};
