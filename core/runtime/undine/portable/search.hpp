// Finds the water that the waves have carried over a point. Every query runs this several times, so it has a wave sum
// of its own, which leaves out the slopes and the velocity.
#ifndef UNDINE_PORTABLE_SEARCH_HPP
#define UNDINE_PORTABLE_SEARCH_HPP

#include "motion.hpp"

#include <utility>

namespace undine::detail {

/// Metres, over which the derivatives hardly change.
inline constexpr double shortSearchStep = 0.01;

/// How the water that rests at a point is displaced.
struct Displacement {
    Vec2 rest;
    Vec3 offset;
    Vec2 byX; ///< The derivatives of the sideways offset by the rest position.
    Vec2 byZ;
};

inline void addSurfDisplacement(Displacement& moved, const Shore& shore, const ShoreCell& cell, double sine,
                                double cosine)
{
    ShoreValues values;
    readShoreLayer(values, shore, cell, layout::shore::gainLayer);
    const Vec2 sideways = flatPart(moved.offset);
    moved.byX = moved.byX * values.second + sideways * values.secondSlope.x;
    moved.byZ = moved.byZ * values.second + sideways * values.secondSlope.z;
    moved.offset = withY(sideways * values.second, moved.offset.y);
    readShoreLayer(values, shore, cell, layout::shore::surfLayer);
    moved.offset.y += surfHarmonic(sine, cosine, values.second) + values.first;
}

/// Without `wantsDerivatives` they are not summed, and must not be used.
inline void displace(Displacement& moved, const Water& water, Vec2 rest, double time, bool wantsDerivatives)
{
    const ShoreCell cell = findShoreCell(water.shore, rest);
    ShoreValues band;
    int layer = -1;
    double gain = 1;
    double shift = 0;
    Vec2 bend;
    Vec3 offset;
    Vec2 byX;
    Vec2 byZ;
    double surfSine = 0;
    double surfCosine = 0;
    const Wave* waves = water.waves;
    for (std::size_t i = 0; i < water.waveCount; ++i) {
        const Wave& wave = waves[i];
        if (wave.shoreLayer != layer) {
            layer = wave.shoreLayer;
            readShoreBand(band, water.shore, cell, layer);
            gain = band.first;
            shift = band.second;
            bend = band.secondSlope;
        }
        const double k = wave.wavenumber;
        Vec2 heading = wave.heading;
        double travelled = dotFlat(heading, rest);
        double sway = wave.sway;
        if (wave.shape != WaveShape::Directional) {
            if (wave.shape == WaveShape::Ripple) {
                offset.y += gain * rippleHeight(wave, rest, time);
                continue;
            }
            const Vec2 arm = rest - heading;
            travelled = std::fmax(lengthFlat(arm), 1e-12);
            heading = arm * (1 / travelled);
            sway *= ringTaper(k * travelled);
            const double angle = k * travelled - wave.frequency * time + wave.phase + shift;
            const Vec3 spread = ringSpread(wave, heading, travelled, std::cos(angle));
            byX += Vec2{spread.x, spread.y};
            byZ += Vec2{spread.y, spread.z};
        }
        const double theta = k * travelled - wave.frequency * time + wave.phase + shift;
        const double sine = std::sin(theta);
        const double cosine = std::cos(theta);
        const double size = gain * wave.amplitude;
        const double carried = sway * cosine;
        offset += withY(heading * carried, 0);
        offset.y += size * (wave.sharpness == 1 ? sine : 2 * (std::pow((1 + sine) / 2, wave.sharpness) - wave.mean));
        if (wantsDerivatives) {
            const double pull = -sway * sine;
            const Vec2 squeeze = (heading * k + bend) * pull;
            byX += heading * squeeze.x;
            byZ += heading * squeeze.z;
        }
        if (layer >= firstBandLayer) {
            surfSine += size * sine;
            surfCosine += size * cosine;
        }
    }
    moved.rest = rest;
    moved.offset = offset;
    moved.byX = byX;
    moved.byZ = byZ;
    if (cell.corner >= 0)
        addSurfDisplacement(moved, water.shore, cell, surfSine, surfCosine);
}

/// Undoes the sideways motion by Newton's method, to within `tolerance` metres. Steps that overshoot are halved, which
/// converges from any start while crests do not fold.
inline Displacement findWaterOver(const Water& water, Vec2 point, double time, double tolerance)
{
    constexpr int evaluationLimit = 200; // reached only with a tolerance below double precision
    Displacement best;
    Displacement tried;
    displace(best, water, point, time, true);
    Vec2 back; // the rest position less the point
    Vec2 miss = flatPart(best.offset);
    Vec2 a;
    Vec2 b;
    bool hasDerivatives = true;
    double share = 1;
    for (int i = 0; i < evaluationLimit; ++i) {
        const double error = dotFlat(miss, miss);
        if (!(error > tolerance * tolerance))
            break;
        if (hasDerivatives) {
            a = {1 + best.byX.x, best.byX.z};
            b = {best.byZ.x, 1 + best.byZ.z};
        }
        const double scale = share / std::fmax(a.x * b.z - b.x * a.z, 1e-6);
        const Vec2 step = Vec2{b.x * miss.z - b.z * miss.x, a.z * miss.x - a.x * miss.z} * scale;
        const Vec2 next = back + step;
        const bool wantsDerivatives = share < 1 || dotFlat(step, step) > shortSearchStep * shortSearchStep;
        displace(tried, water, point + next, time, wantsDerivatives);
        const Vec2 nextMiss = next + flatPart(tried.offset);
        if (dotFlat(nextMiss, nextMiss) < error * (1 - share / 2)) {
            std::swap(best, tried);
            hasDerivatives = wantsDerivatives;
            back = next;
            miss = nextMiss;
            share = std::fmin(share * 2, 1);
        } else {
            share /= 2;
        }
    }
    return best;
}

} // namespace undine::detail

#endif
