// The foam's pattern and its lumps.
#include "point/pixel.glsl"

vec2 undineFoamPatternAt(UndinePoint spot, UndinePixel here) {
    const float jostle = 0.012; // tiles that the ripples move it for a slope of 1
    float thinned = (1.0 - smoothstep(0.2, 0.7, spot.foam)) * (1.0 - 0.6 * here.mesh.whiteWater);
    float age = UNDINE_CASCADES == 1 ? thinned : 0.5;
    float leastBlur = UNDINE_HARD_FOAM == 1 ? 0.014 * foamSize : 0.0; // a hard edge would be ragged without it
    vec2 pattern =
        undineFoamPattern(spot.rest + here.rippleSlope * (jostle * foamSize), max(spot.blur, leastBlur), age);
#if UNDINE_CURRENT
    pattern = mix(pattern, undineStreamFoam(here.ride, max(here.rippleBlur, leastBlur)),
                  max(here.running, 1.0 - spot.seaShare));
#endif
#if UNDINE_CURRENT && UNDINE_QUALITY > 0
    vec2 slope = vec2(here.mesh.tangentX.y, here.mesh.tangentZ.y);
    float falling = 0.85 * smoothstep(0.35, 0.8, length(slope)) * (1.0 - spot.seaShare);
    pattern = mix(pattern, undineFallFoam(spot.place, slope, spot.footprint.x), falling);
#endif
    return pattern;
}

void undineAddFoamTexture(inout UndinePoint spot, UndinePixel here) {
#if UNDINE_QUALITY > 0
    vec3 lumps = vec3(3.5 * here.rippleSlope.x, 0.4, 3.5 * here.rippleSlope.y) * undineHeaped(spot.foam);
    spot.foamNormal = normalize(spot.normal + vec3(0.0, 0.5, 0.0) - lumps);
#endif
    // Hard edges take the pattern's derivatives, so it must not jump where the foam ends.
    if (spot.foam + spot.thinness > 0.0 || UNDINE_CLASSIC_FOAM + UNDINE_HARD_FOAM > 0) {
        spot.foamPattern = undineFoamPatternAt(spot, here);
    }
}
