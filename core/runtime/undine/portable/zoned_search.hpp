// The sea's surface where there are zones. A zone changes the waves by their rest position, as the shore does. How fast
// it changes them is found by differences, so that no zone needs derivatives of its own.
#ifndef UNDINE_PORTABLE_ZONED_SEARCH_HPP
#define UNDINE_PORTABLE_ZONED_SEARCH_HPP

#include "search.hpp"
#include "zoned_shore.hpp"

namespace undine::detail {

/// One of the seas: 0 is the forecast's, and the held ones follow. No zone changes a ripple. Returns the sine and
/// the cosine part of its banded waves.
inline Vec2 addZonedSea(Displacement& moved, const Water& water, const Zoning& zoning, const ShoreCell& cell,
                        std::size_t sea, double time, bool wantsDerivatives)
{
    const Vec2 rest = moved.rest;
    const Vec2 current = zoning.current;
    const bool hasCurrent = dotFlat(current, current) > 0;
    const double weight = zonedSeaWeight(zoning, sea);
    const std::size_t first = sea == 0 ? 0 : water.zones.held[sea - 1].first;
    const std::size_t end = sea == 0 ? water.waveCount : water.zones.held[sea - 1].end;
    ShoreValues band;
    int layer = -1;
    int group = -1;
    double gain = 0;
    double swayGain = 0;
    double shift = 0;
    Vec2 bend;
    Vec3 offset;
    Vec2 byX;
    Vec2 byZ;
    double surfSine = 0;
    double surfCosine = 0;
    const Wave* waves = water.waves;
    for (std::size_t i = first; i < end; ++i) {
        const Wave& wave = waves[i];
        if (wave.shoreLayer != layer || wave.group != group) {
            layer = wave.shoreLayer;
            group = wave.group;
            readZonedBand(band, water.shore, cell, water.zones, sea, layer);
            gain = band.first * weight * zoning.gains[group];
            swayGain = std::fmin(weight * weight, zoning.sways[group]);
            shift = band.second;
            bend = band.secondSlope;
        }
        const double k = wave.wavenumber;
        Vec2 heading = wave.heading;
        double travelled = dotFlat(heading, rest);
        double sway = wave.sway * swayGain;
        if (wave.shape != WaveShape::Directional) {
            if (wave.shape == WaveShape::Ripple) {
                offset.y += band.first * rippleHeight(wave, rest, time);
                continue;
            }
            const Vec2 arm = rest - heading;
            travelled = std::fmax(lengthFlat(arm), 1e-12);
            heading = arm * (1 / travelled);
            sway *= ringTaper(k * travelled);
            const double angle = k * travelled - wave.frequency * time + wave.phase + shift;
            const Vec3 spread = ringSpread(wave, heading, travelled, std::cos(angle)) * swayGain;
            byX += Vec2{spread.x, spread.y};
            byZ += Vec2{spread.y, spread.z};
        } else if (weight == 0) {
            continue;
        }
        const double theta = k * travelled - wave.frequency * time + wave.phase + shift;
        const double sine = std::sin(theta);
        const double cosine = std::cos(theta);
        double size = gain * wave.amplitude;
        if (hasCurrent)
            size *= actionGain(dotFlat(current, heading), k, wave.frequency);
        const double shape = wave.sharpness == 1 ? sine : 2 * (std::pow((1 + sine) / 2, wave.sharpness) - wave.mean);
        offset += withY(heading * (sway * cosine), size * shape);
        if (wantsDerivatives) {
            const Vec2 squeeze = (heading * k + bend) * (-sway * sine);
            byX += heading * squeeze.x;
            byZ += heading * squeeze.z;
        }
        if (layer >= firstBandLayer) {
            surfSine += size * sine;
            surfCosine += size * cosine;
        }
    }
    moved.offset += offset;
    moved.byX += byX;
    moved.byZ += byZ;
    return {surfSine, surfCosine};
}

/// As `displace`, and it fills `zoning`. The derivatives take the zones to be the same all round.
inline void displaceInZones(Displacement& moved, Zoning& zoning, const Water& water, Vec2 rest, double time,
                            bool wantsDerivatives)
{
    findZoning(zoning, water.zones, rest, water.seaLevel, water.rise);
    if (!zoning.isInZone) {
        displace(moved, water, rest, time, wantsDerivatives);
        return;
    }
    const ShoreCell cell = findShoreCell(water.shore, rest);
    moved.rest = rest;
    moved.offset = {};
    moved.byX = {};
    moved.byZ = {};
    Vec2 banded;
    for (std::size_t sea = 0; sea < water.zones.heldCount + 1; ++sea) {
        if (sea > 0 && zonedSeaWeight(zoning, sea) == 0)
            continue;
        const Vec2 own = addZonedSea(moved, water, zoning, cell, sea, time, wantsDerivatives);
        banded += own;
    }
    if (cell.corner >= 0) {
        ZonedSurf surf;
        findZonedSurf(surf, water.shore, cell, water.zones, zoning);
        const Vec2 sideways = flatPart(moved.offset);
        const double rise = moved.offset.y + surfHarmonic(banded.x, banded.z, surf.nearness);
        moved.byX = moved.byX * surf.swayGain + sideways * surf.swaySlope.x;
        moved.byZ = moved.byZ * surf.swayGain + sideways * surf.swaySlope.z;
        moved.offset = withY(sideways * surf.swayGain, rise * surf.heightGain + surf.setup);
    }
    moved.offset.y += zoning.lift;
}

/// Metres or seconds. It is a power of two, so that a place or a time keeps all of it.
inline constexpr double zoneDifference = 1.0 / 16384;

/// The derivative of the offset along a unit `step` in x, time and z. `spare` is only room to work in.
inline Vec3 zonedChange(const Displacement& moved, Zoning& spare, const Water& water, double time, Vec3 step)
{
    Displacement stepped;
    const Vec2 rest = moved.rest + flatPart(step) * zoneDifference;
    displaceInZones(stepped, spare, water, rest, time + step.y * zoneDifference, false);
    return (stepped.offset - moved.offset) * (1 / zoneDifference);
}

/// The same for the sideways motion alone, along a step in x and z.
inline Vec2 zonedSwayChange(const Displacement& moved, Zoning& spare, const Water& water, double time, Vec2 step)
{
    Displacement stepped;
    displaceInZones(stepped, spare, water, moved.rest + step * zoneDifference, time, false);
    return flatPart(stepped.offset - moved.offset) * (1 / zoneDifference);
}

/// Two places with the same number have the same gains of the sideways motion.
inline double zonedSwayKey(const Zoning& zoning)
{
    const double groups = zoning.sways[0] + 2 * zoning.sways[1] + 3 * zoning.sways[2] + 5 * zoning.sways[3];
    return groups + 7 * zoning.held[0] + 11 * zoning.held[1] + 13 * zoning.held[2];
}

/// As findWaterOver. The derivatives leave out how a zone's edge fades the sideways motion, so where that makes a step
/// fall short, the next one takes them from differences.
inline Displacement findWaterInZones(const Water& water, Vec2 point, double time, double tolerance)
{
    constexpr int stepLimit = 60;
    constexpr double slowStep = 0.01; // of the squared miss
    Zoning zoning;
    Displacement best;
    Displacement tried;
    displaceInZones(best, zoning, water, point, time, true);
    double swayKey = zonedSwayKey(zoning);
    Vec2 back;
    Vec2 miss = flatPart(best.offset);
    Vec2 a = best.byX;
    Vec2 b = best.byZ;
    double share = 1;
    for (int i = 0; i < stepLimit; ++i) {
        const double error = dotFlat(miss, miss);
        if (!(error > tolerance * tolerance))
            break;
        const double scale = share / std::fmax((1 + a.x) * (1 + b.z) - b.x * a.z, 1e-6);
        const Vec2 next = back + Vec2{b.x * miss.z - (1 + b.z) * miss.x, a.z * miss.x - (1 + a.x) * miss.z} * scale;
        const bool wantsDerivatives = share < 1 || lengthFlat(next - back) > shortSearchStep;
        displaceInZones(tried, zoning, water, point + next, time, wantsDerivatives);
        const Vec2 nextMiss = next + flatPart(tried.offset);
        const double left = dotFlat(nextMiss, nextMiss) / error;
        const double nextKey = zonedSwayKey(zoning);
        const bool isOnEdge = nextKey != swayKey;
        if (left < 1 - share / 2) {
            std::swap(best, tried);
            swayKey = nextKey;
            back = next;
            miss = nextMiss;
            share = std::fmin(share * 2, 1);
            if (wantsDerivatives) {
                a = best.byX;
                b = best.byZ;
            }
        } else {
            share /= 2;
        }
        if (isOnEdge && left > slowStep) {
            a = zonedSwayChange(best, zoning, water, time, {1, 0});
            b = zonedSwayChange(best, zoning, water, time, {0, 1});
        }
    }
    return best;
}

/// As seaMotion, for water that has been displaced already. Its velocity has the current.
inline Motion zonedMotion(const Displacement& found, const Water& water, double time)
{
    Zoning zoning;
    findZoning(zoning, water.zones, found.rest, water.seaLevel, water.rise);
    if (!zoning.isInZone)
        return seaMotion(water, found.rest, time);
    const Vec3 carried = withY(zoning.current, water.rise + dotFlat(zoning.current, zoning.slope));
    const Vec3 byX = zonedChange(found, zoning, water, time, {1, 0, 0});
    const Vec3 byZ = zonedChange(found, zoning, water, time, {0, 0, 1});
    const Vec3 byTime = zonedChange(found, zoning, water, time, {0, 1, 0});
    Motion motion;
    motion.offset = found.offset;
    motion.tangentX += byX;
    motion.tangentZ += byZ;
    motion.velocity = byTime + carried;
    return motion;
}

/// The sea's water that is over a point, with or without zones.
inline Displacement findSeaOver(const Water& water, Vec2 point, double time, double tolerance)
{
    if (water.zones.isPresent)
        return findWaterInZones(water, point, time, tolerance);
    return findWaterOver(water, point, time, tolerance);
}

inline Motion seaMotionOver(const Water& water, Vec2 point, double time, double tolerance)
{
    const Displacement found = findSeaOver(water, point, time, tolerance);
    if (water.zones.isPresent)
        return zonedMotion(found, water, time);
    return seaMotion(water, found.rest, time);
}

/// As inlandInPage, with the zones.
inline Inland inlandAbove(const Water& water, int page, Vec2 place, double time, double halfWidth, double depth)
{
    Inland inland = inlandInPage(water.flow, page, place, water.seaLevel, time, halfWidth, depth);
    if (!water.zones.isPresent)
        return inland;
    Zoning zoning;
    findZoning(zoning, water.zones, place, water.seaLevel, water.rise);
    if (!zoning.isInZone)
        return inland;
    const Inland still = inlandInPage(water.flow, page, place, water.seaLevel, time, endless, depth);
    const double gain = zoning.gains[0];
    const double own = inland.ownShare;
    const Vec3 carried = withY(zoning.current, dotFlat(zoning.current, zoning.slope));
    inland.lift = still.lift + gain * (inland.lift - still.lift) + own * zoning.lift;
    inland.slope = still.slope + (inland.slope - still.slope) * gain + zoning.slope * own;
    inland.velocity = still.velocity + (inland.velocity - still.velocity) * gain + carried * own;
    return inland;
}

} // namespace undine::detail

#endif
