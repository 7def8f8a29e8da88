// What a stream, the edge of a body, and the foot of a waterfall change at a pixel.
#include "point/pixel.glsl"
#include "style/swirl.glsl"

// A stream has no shore, so its vertices hand on its current as the phasor, and its fading as the white water.
void undineFindPlacedStream(inout UndinePixel here) {
#if UNDINE_STREAM
    float cover = 1.0 - here.mesh.whiteWater;
    here.stream.velocity = here.mesh.phasor * cover;
    here.stream.white = here.mesh.foam;
    here.stream.seaShare = 1.0 - 0.98 * cover;
#endif
}

// The water boils up round the line on which a fall lands, spreads out from there, and sends rings on ahead.
void undineAddPlunges(inout UndinePixel here) {
#if UNDINE_PLUNGES
    vec2 rows = undineNeighbourRows();
    int row = int(rows.x);
    while (row < int(rows.y)) {
        vec4 head = undineBoundsRow(row);
        vec4 landing = undineBoundsRow(row + 1) - here.mesh.place.xzxz;
        vec2 away = -undineNearestOn(landing.xy, landing.zw);
        float radius = max(head.z, 0.01);
        float range = length(away);
        float radii = range / radius;
        if (head.x > 2.5 && radii < 7.0) {
            vec2 outward = away / (range + 0.1 * radius);
            vec2 surge = undineSwirl(here.mesh.place.xz, 2.5 * radius, undineCycles(0.35 * inversesqrt(radius)));
            float ragged = radii + 0.3 * surge.x * min(radii, 1.0);
            float white = 0.9 * exp(-1.8 * ragged * ragged) + 0.36 * (1.0 - smoothstep(0.4, 2.2, ragged));
            here.stream.white = max(here.stream.white, min(white, 0.95) * smoothstep(-0.1, 1.2, radius));
            here.stream.velocity += outward * (0.9 * sqrt(radius) * (1.0 - smoothstep(0.7, 4.0, radii)));

            float wavelength = clamp(0.4 * radius, 0.1, 2.5);
            float turns = range / wavelength - undineCycles(1.25 * inversesqrt(wavelength)) + 0.45 * surge.y;
            float steepness = 0.16 * (1.0 - smoothstep(1.5, 7.0, radii)) * (0.75 + 0.5 * surge.x);
            steepness *= 1.0 - smoothstep(0.15, 0.45, here.footprint.y / wavelength);
            here.ringSlope += outward * (steepness * undineRoughSine(turns));
        }
        row += max(int(head.y), 1);
    }
    here.tangents.alongX.y += here.ringSlope.x;
    here.tangents.alongZ.y += here.ringSlope.y;
#endif
}

#if UNDINE_STREAM
// A wide stream thins out toward an uneven edge, for where no bank hides that. A narrow one fills its channel.
float undineBankCover(vec2 rest) {
    float margin = clamp(0.15 * (undineBoundsRow(1).x - 2.0), 0.0, 2.0);
    if (margin <= 0.0) {
        return 1.0;
    }
    UndineBoundsSpot spot = undineBoundsAt(rest);
    float uneven = undineSwirl(rest, 7.0, 0.0).x + 0.5 * undineSwirl(rest, 2.0, 0.0).y;
    return smoothstep(0.0, 0.5, spot.edge / margin - clamp(0.3 + 0.25 * uneven, 0.0, 0.6));
}
#endif

void undineAddPlacedWater(inout UndinePoint spot, UndinePixel here) {
#if UNDINE_CURRENT
    spot.waveFoam = max(spot.waveFoam, here.stream.white);
#endif
#if UNDINE_EDGED
    // Still water gathers little foam at its walls.
    float stirred = max(smoothstep(0.0, 0.06, undineHeightDeviation), smoothstep(0.0, 0.5, here.stream.white));
    spot.shoreFoam *= mix(0.4, 1.0, stirred);
#endif
#if UNDINE_STREAM
    spot.cover = smoothstep(0.0, 1.0, 1.0 - here.mesh.whiteWater) * undineBankCover(here.mesh.rest);
    spot.medium.level = spot.place.y - here.mesh.height;
#endif
}
