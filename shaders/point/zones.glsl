// What the zones and their currents change at a pixel.
#include "point/pixel.glsl"
#include "style/swirl.glsl"

void undineAddZoneCurrent(inout UndinePixel here) {
#if UNDINE_ZONES
    here.stream.velocity += here.zoning.current;
#endif
}

// Call it once the wind's ripples are known. A calm takes most of them away too.
void undineCalmRipples(inout UndinePixel here) {
#if UNDINE_ZONES
    float kept = mix(0.3, 1.0, min(here.zoning.gains.x, 1.0));
    here.rippleSlope *= kept;
    here.rippleVariance *= kept * kept;
#endif
}

#if UNDINE_ZONES
// Bands that are logarithmic spirals, as the paths of a whirlpool's water are, and turn as its core does. From -1 to 1.
// wound: turns round the centre, across the bands. perPixel: how many of those a pixel spans.
float undineSpiralBands(float count, float wound, float core, float perPixel) {
    float bands = undineRoughSine(count * wound - undineCycles(0.2 * count * inversesqrt(core)));
    return bands * (1.0 - smoothstep(0.15, 0.5, count * perPixel));
}

// Foam that a whirlpool has drawn out into three arms, and those into threads.
float undineSpiralFoam(vec4 vortex, vec2 rest, float footprint) {
    const float winding = 2.6;
    float core = vortex.w;
    float cores = length(vortex.xy) + 1e-4;
    float way = vortex.z < 0.0 ? -1.0 : 1.0;
    float wound = (way * atan(vortex.y, vortex.x + 1e-9) + winding * log(cores + 0.12)) / (2.0 * UNDINE_PI);
    float perPixel = footprint * winding / (2.0 * UNDINE_PI * core * (cores + 0.12));
    vec2 wander = undineSwirl(rest, 3.1 * core, undineCycles(0.04)) * min(cores, 1.0) / (1.0 + 0.3 * cores);
    float arms = 0.5 + 0.5 * undineSpiralBands(3.0, wound + 0.03 * wander.x, core, perPixel);
    float threads = 0.45 * undineSpiralBands(8.0, wound + 0.03 * wander.y, core, perPixel) +
                    0.4 * undineSpiralBands(19.0, wound - 0.015 * wander.x, core, perPixel) +
                    0.3 * undineSpiralBands(43.0, wound + 0.01 * wander.y, core, perPixel);
    float near = 1.0 / (1.0 + 0.05 * cores * cores);
    float throat = smoothstep(0.1, 0.75, cores); // the middle of the funnel is too smooth and steep to hold any
    float amount = 0.2 * near + sqrt(near) * (0.5 * arms * arms + 0.42 * threads * (0.35 + 0.65 * arms)) - 0.06;
    return clamp(amount, 0.0, 0.95) * throat * smoothstep(0.0, 2.5, abs(vortex.z));
}

// Where waves meet a fast current they stand up and spill. patches: broad noise from -1 to 1.
float undineRaceFoam(UndineZoning zoning, float crest, float patches) {
    float against = smoothstep(1.15, 1.85, undineCapSteepening(zoning)) * smoothstep(0.0, 0.08, undineHeightDeviation);
    float speed = length(zoning.current);
    float spilling = against * smoothstep(0.7, 2.2, speed) * clamp(0.1 + 0.2 * crest + 0.3 * patches, 0.0, 0.9);
    return max(spilling * min(zoning.gains.x, 1.0), smoothstep(0.4, 3.0, speed) * max(0.02 + 0.3 * patches, 0.0));
}

// Broad noise from -1 to 1.
float undineZonePatches(UndinePixel here) {
    const float size = 51.0;
    vec2 uv = undineTile(here.mesh.rest, size, vec2(0.28, 0.96));
    float grain = UNDINE_TEXTURE_BLURRED(undineFoamMap, uv, max(here.footprint.x, 0.5) / size).b;
    return clamp(4.0 * (grain - 0.5), -1.0, 1.0);
}
#endif

void undineAddZoneLook(inout UndinePoint spot, UndinePixel here) {
#if UNDINE_ZONES
    UndineZoning zoning = here.zoning;
    float deviation = undineHeightDeviation * sqrt(zoning.look.x) * max(zoning.meanGain, 1.0);
    spot.crest = (here.mesh.height - zoning.funnel.z * spot.seaShare) / deviation;
    float patches = undineZonePatches(here);
    vec4 vortex = zoning.vortex + vec4(0.0, 0.0, 0.0, 1e-3);
    float swirling = smoothstep(0.0, 1.5, abs(vortex.z));
    float race = undineRaceFoam(zoning, spot.crest, patches) * min(2.0 * here.shoreGain, 1.0) * (1.0 - 0.6 * swirling);
    float spiral = 0.0;
    if (swirling > 0.0) {
        spiral = undineSpiralFoam(vortex, spot.rest, spot.footprint.x);
    }
    // Foam and colour billow where they fade out, as they would in real water.
    float foam = zoning.foam * (1.0 + 0.7 * patches * (1.0 - zoning.foam));
    zoning.color *= 1.0 + 0.9 * patches * (1.0 - zoning.color.a);
    spot.waveFoam = max(spot.waveFoam, max(foam, max(race, spiral)));
    spot.shoreFoam *= mix(0.35, 1.0, min(zoning.meanGain, 1.0));
    spot.medium = undineZonedMedium(spot.medium, zoning);
    // Little light reaches the throat of a funnel.
    spot.medium.scatter /= 1.0 + 2.5 * smoothstep(0.0, 4.0, abs(vortex.z)) / (0.5 + dot(vortex.xy, vortex.xy));
#endif
}
