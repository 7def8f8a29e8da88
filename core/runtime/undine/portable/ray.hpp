// Follows a ray to the surface.
#ifndef UNDINE_PORTABLE_RAY_HPP
#define UNDINE_PORTABLE_RAY_HPP

#include "query.hpp"

namespace undine {
namespace detail {

inline double reachOfWaves(const Water& water, std::size_t first, std::size_t end)
{
    double reach = 0;
    for (std::size_t i = first; i < end; ++i)
        reach += 2 * std::fabs(water.waves[i].amplitude) * (1 - water.waves[i].mean);
    return reach;
}

/// No zone makes a wave higher than this.
inline double zoneGainBound(const Zones& zones)
{
    return zones.greatestGain * (zones.hasCurrents ? mostActionGain : 1);
}

} // namespace detail

/// The surface stays within this distance of sea level. Water with weather must be that of a Moment.
inline double verticalReach(const Water& water)
{
    const Zones& zones = water.zones;
    double reach = detail::reachOfWaves(water, 0, water.waveCount);
    for (std::size_t slot = 0; slot < zones.heldCount; ++slot)
        reach = std::fmax(reach, detail::reachOfWaves(water, zones.held[slot].first, zones.held[slot].end));
    reach = reach * detail::zoneGainBound(zones) + zones.deepestFunnel;
    reach += detail::wakeReach(water.wakes, water.wakeCount);
    if (water.shore.codes == nullptr)
        return reach;
    constexpr double withHarmonic = 1.4;
    return reach * water.shore.greatestGain * withHarmonic + water.shore.setupStep * 65535;
}

namespace detail {

inline constexpr double longestRay = 1e7;
/// A ray that meets the surface under dry land or in a mask goes on from this much farther, so many times.
inline constexpr double rayRestart = 0.05;
inline constexpr int mostRayCrossings = 16;

/// What sets the length of a ray's steps.
struct RayBounds {
    double slope = 0;     ///< The surface is very seldom steeper.
    double shortest = 10; ///< The shortest wavelength.
};

/// The sum of all the waves' slopes is a true bound, but for a wind sea it is many times too high.
inline RayBounds rayBoundsOf(const Water& water)
{
    RayBounds bounds;
    double slopes = 0;
    double slopeVariance = 0;
    double squeezes = 0;
    double squeezeVariance = 0;
    for (std::size_t i = 0; i < water.waveCount; ++i) {
        const Wave& wave = water.waves[i];
        const double slope = std::fabs(wave.amplitude) * wave.wavenumber * std::sqrt(wave.sharpness);
        const double squeeze = wave.sway * wave.wavenumber;
        slopes += slope;
        slopeVariance += slope * slope / 2;
        squeezes += squeeze;
        squeezeVariance += squeeze * squeeze / 2;
        bounds.shortest = std::fmin(bounds.shortest, 2 * pi / wave.wavenumber);
    }
    const double tightest = std::fmin(std::fmin(squeezes, 2 * std::sqrt(squeezeVariance)), 0.9);
    bounds.slope = std::fmin(slopes, 3 * std::sqrt(slopeVariance)) / (1 - tightest) * water.zones.greatestGain;
    // Surf, wakes and zones can be about this steep, however calm the open sea.
    if (water.shore.codes != nullptr || water.wakeCount > 0 || water.zones.isPresent)
        bounds.slope = std::fmax(bounds.slope, 0.6);
    bounds.slope += water.bounds.steepest;
    return bounds;
}

/// How far a ray may go before a lake or a river could be in its way unseen.
inline double stepAmongFlow(const Flow& flow, Vec2 place, Vec2 way)
{
    if (flow.texels == nullptr)
        return endless;
    const double level = lengthFlat(way) + 1e-9;
    if (findFlowPage(flow, place) >= 0)
        return 0.5 * flow.cell / level;
    const double side = flow.cell * flowPageCells;
    const Vec2 page{(place.x - flow.low.x) / side, (place.z - flow.low.z) / side};
    const Vec2 ahead{way.x > 0 ? 1 - fractionOf(page.x) : fractionOf(page.x),
                     way.z > 0 ? 1 - fractionOf(page.z) : fractionOf(page.z)};
    const double toEdge =
        std::fmin((ahead.x + 1e-9) / (std::fabs(way.x) + 1e-30), (ahead.z + 1e-9) / (std::fabs(way.z) + 1e-30));
    const double outside = std::fmax(std::fmax(-page.x, page.x - flow.columns), std::fmax(-page.z, page.z - flow.rows));
    return side * std::fmax(outside / level, toEdge) + 1e-3;
}

/// The height of a point of the ray over the surface.
inline double rayGap(const Water& water, Vec3 origin, Vec3 way, double distance, double time)
{
    const Vec3 point = origin + way * distance;
    return point.y - heightAbove(water, flatPart(point), time, defaultTolerance);
}

/// Narrows two distances on either side of the surface, by the Illinois form of false position.
inline double refineCrossing(const Water& water, Vec3 origin, Vec3 way, double time, double a, double gapA, double b,
                             double gapB)
{
    for (int i = 0; i < 60; ++i) {
        if (std::fabs(gapB) < 1e-8 || std::fabs(b - a) < 1e-6)
            break;
        const double between = b - gapB * (b - a) / (gapB - gapA);
        const double gap = rayGap(water, origin, way, between, time);
        if (gap * gapB < 0) {
            a = b;
            gapA = gapB;
        } else {
            gapA /= 2;
        }
        b = between;
        gapB = gap;
    }
    return b;
}

/// The distances along a ray at which it enters and leaves a range of one axis.
inline Vec2 slabSpan(double origin, double way, double low, double high)
{
    const double perWay = 1 / (std::fabs(way) > 1e-12 ? way : 1e-12);
    return {std::fmin((low - origin) * perWay, (high - origin) * perWay),
            std::fmax((low - origin) * perWay, (high - origin) * perWay)};
}

/// The distance to the first crossing between `from` and `to`, from above or below, or infinity. `way` is a unit
/// vector.
inline double findCrossing(const Water& water, Vec3 origin, Vec3 way, double time, double from, double to)
{
    const double reach = verticalReach(water) + 1e-3;
    double top = water.seaLevel + reach - origin.y;
    double bottom = water.seaLevel - reach - origin.y;
    if (water.flow.texels != nullptr) {
        top += std::fmax(water.flow.highestLevel - water.seaLevel, 0) + highestLakeWave;
        bottom += std::fmin(water.flow.lowestLevel - water.seaLevel, 0) - highestLakeWave;
    }
    to = std::fmin(to, longestRay);
    if (hasEdge(water.bounds)) {
        const Vec2 inX = slabSpan(origin.x, way.x, water.bounds.low.x, water.bounds.high.x);
        const Vec2 inZ = slabSpan(origin.z, way.z, water.bounds.low.z, water.bounds.high.z);
        from = std::fmax(from, std::fmax(inX.x, inZ.x));
        to = std::fmin(to, std::fmin(inX.z, inZ.z));
        top += water.bounds.high.y;
        bottom += water.bounds.low.y;
    }
    if (way.y != 0) {
        from = std::fmax(from, std::fmin(top / way.y, bottom / way.y));
        to = std::fmin(to, std::fmax(top / way.y, bottom / way.y));
    }
    if (!(from < to) || (way.y == 0 && (top < 0 || bottom > 0)))
        return endless;

    const RayBounds bounds = rayBoundsOf(water);
    const double closingRate = std::fabs(way.y) + bounds.slope * lengthFlat(flatPart(way)) + 1e-12;
    const double start = from;
    double gap = rayGap(water, origin, way, from, time);
    while (from < to && isWithin(gap, longestRay)) {
        if (gap == 0)
            return from;
        // The step grows with distance, so that a ray that skims the waves for ever still ends.
        const double leastStep = std::fmax(bounds.shortest / 16, 1e-3 * (from - start));
        const double mostStep = stepAmongFlow(water.flow, flatPart(origin + way * from), flatPart(way));
        const double next =
            std::fmin(from + std::fmin(std::fmax(std::fabs(gap) / closingRate, leastStep), mostStep), to);
        const double nextGap = rayGap(water, origin, way, next, time);
        if (gap * nextGap <= 0)
            return refineCrossing(water, origin, way, time, from, gap, next, nextGap);
        from = next;
        gap = nextGap;
    }
    return endless;
}

} // namespace detail
} // namespace undine

#endif
