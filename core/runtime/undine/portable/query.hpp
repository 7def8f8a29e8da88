// Height, normal and velocity of the water above a point: the sea and its zones, with lakes, rivers and wakes on top.
#ifndef UNDINE_PORTABLE_QUERY_HPP
#define UNDINE_PORTABLE_QUERY_HPP

#include "zoned_search.hpp"

namespace undine {

/// How close, in metres, the water that a query finds must be to the point asked for.
inline constexpr double defaultTolerance = 1e-6;

struct Sample {
    double height = 0; ///< World Y.
    Vec3 normal{0, 1, 0};
    Vec3 velocity; ///< Of the water at the surface.
};

namespace detail {

/// That of one of the seas: 0 is the forecast's, and the held ones follow.
inline Vec2 stokesDriftOf(const Water& water, const ShoreCell& cell, const Zoning& zoning, std::size_t sea)
{
    const double weight = zonedSeaWeight(zoning, sea);
    const std::size_t first = sea == 0 ? 0 : water.zones.held[sea - 1].first;
    const std::size_t end = sea == 0 ? water.waveCount : water.zones.held[sea - 1].end;
    ShoreValues band;
    Vec2 drift;
    for (std::size_t i = first; i < end; ++i) {
        const Wave& wave = water.waves[i];
        if (i == first || wave.shoreLayer != water.waves[i - 1].shoreLayer)
            readZonedBand(band, water.shore, cell, water.zones, sea, wave.shoreLayer);
        const double gain = band.first * weight * zoning.gains[wave.group];
        const double amplitude = wave.shape == WaveShape::Directional ? wave.amplitude * gain : 0;
        const double speed = 0.5 * wave.frequency * wave.wavenumber * amplitude * amplitude;
        drift += wave.heading * speed;
    }
    return drift;
}

} // namespace detail

/// The slow current that waves make along their way (Stokes 1847). Water with weather must be that of a Moment.
inline Vec3 stokesDrift(const Water& water, Vec2 place)
{
    const detail::ShoreCell cell = detail::findShoreCell(water.shore, place);
    detail::Zoning zoning;
    detail::findZoning(zoning, water.zones, place, water.seaLevel, water.rise);
    Vec2 drift;
    for (std::size_t sea = 0; sea < water.zones.heldCount + 1; ++sea) {
        const Vec2 own = detail::stokesDriftOf(water, cell, zoning, sea);
        drift += own;
    }
    return detail::withY(drift, 0);
}

namespace detail {

/// How far a lake or a river at rest stands above the sea's level.
inline double inlandLiftAt(const Water& water, Vec2 place)
{
    const int page = findFlowPage(water.flow, place);
    return page < 0 ? 0 : inlandInPage(water.flow, page, place, water.seaLevel, 0, endless, 0).lift;
}

/// Whether the water there is that of a lake or a river, more than the sea's.
inline bool isInland(const Water& water, Vec2 place)
{
    const int page = findFlowPage(water.flow, place);
    return page >= 0 && inlandInPage(water.flow, page, place, water.seaLevel, 0, endless, 0).ownShare > 0.5;
}

/// Whether a point is inside the water's edge, and not below its floor. A waterfall holds no point.
inline bool isWithinBounds(const Water& water, Vec3 point)
{
    const WaterBounds& bounds = water.bounds;
    if (bounds.kind == layout::boundaryKind::inland)
        return isInland(water, flatPart(point));
    if (!hasEdge(bounds))
        return bounds.kind == layout::boundaryKind::open;
    const BoundsSpot spot = boundsSpotAt(bounds, flatPart(point));
    return spot.edge >= 0 && point.y >= water.seaLevel + spot.lift - bounds.depth;
}

/// Fades a surface toward the water's edge, and lays it on a stream's slope and current.
inline void bindSurface(Sample& sample, Vec2 slope, const Water& water, Vec2 place)
{
    const BoundsSpot spot = boundsSpotAt(water.bounds, place);
    const double share = waveShareAt(water.bounds, spot);
    const Vec2 shareSlope = waveShareSlope(water.bounds, spot);
    const double rise = sample.height - water.seaLevel;
    const Vec2 whole = slope * share + shareSlope * rise + spot.slope;
    const double upright = 1 / std::sqrt(1 + dotFlat(whole, whole));
    sample.height = water.seaLevel + spot.lift + share * rise;
    sample.normal = withY(whole * -upright, upright);
    sample.velocity = sample.velocity * share + withY(spot.current, dotFlat(spot.current, spot.slope));
}

/// Adds lakes, rivers, wakes and the bounds to the sea's own height above its level.
inline double heightOverSea(const Water& water, Vec2 place, double time, double sea)
{
    double height = water.seaLevel + sea;
    const int page = findFlowPage(water.flow, place);
    if (page >= 0) {
        const Inland inland = inlandAbove(water, page, place, time, 0, 0);
        height += inland.lift - inland.ownShare * sea;
        for (std::size_t i = 0; i < water.waveCount; ++i) {
            if (water.waves[i].shape == WaveShape::Ripple)
                height += inland.ownShare * rippleHeight(water.waves[i], place, time);
        }
    }
    if (water.wakeCount > 0)
        height += sumWakes(water.wakes, water.wakeCount, place, time, 0, 0).height;
    if (!hasEdge(water.bounds))
        return height;
    const BoundsSpot spot = boundsSpotAt(water.bounds, place);
    return water.seaLevel + spot.lift + waveShareAt(water.bounds, spot) * (height - water.seaLevel);
}

/// Whether a lake or a river shuts the sea out wholly, so that its waves need no search.
inline bool isWhollyInland(const Flow& flow, Vec2 place)
{
    const int page = findFlowPage(flow, place);
    if (page < 0)
        return false;
    const int column = static_cast<int>(std::fmod((place.x - flow.low.x) / flow.cell, flowPageCells));
    const int row = static_cast<int>(std::fmod((place.z - flow.low.z) / flow.cell, flowPageCells));
    const int kinds = page + 4 * (row * flow.width + column) + 2 * flowLayerBytes;
    return flowValue(flow, kinds, 1, {0.5, 0.5}) == 255 && flowValue(flow, kinds + 1, 1, {0.5, 0.5}) == 0;
}

inline double heightAbove(const Water& water, Vec2 place, double time, double tolerance)
{
    if (isWhollyInland(water.flow, place))
        return heightOverSea(water, place, time, 0);
    const Displacement found = findSeaOver(water, place, time, tolerance);
    return heightOverSea(water, place, time, found.offset.y);
}

inline Sample sampleAbove(const Water& water, Vec2 place, double time, double tolerance)
{
    double height = 0;
    Vec2 slope;
    Vec3 velocity;
    if (!isWhollyInland(water.flow, place)) {
        const Motion motion = seaMotionOver(water, place, time, tolerance);
        const Vec3 area = cross(motion.tangentZ, motion.tangentX);
        height = motion.offset.y;
        slope = flatPart(area) * (-1 / std::fmax(area.y, 1e-12));
        velocity = motion.velocity;
    }
    const int page = findFlowPage(water.flow, place);
    if (page >= 0) {
        const Inland inland = inlandAbove(water, page, place, time, 0, 0);
        const Motion rings = inlandRipples(water, inland.ownShare, place, time, 0, 0);
        const double seaShare = 1 - inland.ownShare;
        height = height * seaShare + inland.lift + rings.offset.y;
        slope = slope * seaShare + inland.slope + Vec2{rings.tangentX.y, rings.tangentZ.y};
        velocity = velocity * seaShare + inland.velocity + rings.velocity;
    }
    const WakeRise wake = sumWakes(water.wakes, water.wakeCount, place, time, 0, 0);
    slope += wake.slope;
    const double upright = 1 / std::sqrt(1 + dotFlat(slope, slope));
    Sample sample;
    sample.height = water.seaLevel + height + wake.height;
    sample.normal = withY(slope * -upright, upright);
    sample.velocity = velocity + Vec3{0, wake.rate, 0};
    if (hasEdge(water.bounds))
        bindSurface(sample, slope, water, place);
    return sample;
}

/// The current of rivers, streams, zones and the tide, without the waves' motion. It needs no blend of the waves.
inline Vec2 currentAbove(const Water& water, Vec2 place)
{
    Vec2 current;
    if (water.zones.hasCurrents) {
        Zoning zoning;
        findZoning(zoning, water.zones, place, water.seaLevel, water.rise);
        current = zoning.current;
    }
    const int page = findFlowPage(water.flow, place);
    if (page >= 0) {
        const Inland inland = inlandInPage(water.flow, page, place, water.seaLevel, 0, endless, 0);
        current += flatPart(inland.velocity);
    }
    if (!hasEdge(water.bounds))
        return current;
    const BoundsSpot spot = boundsSpotAt(water.bounds, place);
    return current * waveShareAt(water.bounds, spot) + spot.current;
}

/// The waves' drift where lakes and rivers let the sea in.
inline Vec3 driftAbove(const Water& water, Vec2 place)
{
    const int page = findFlowPage(water.flow, place);
    const double ownShare =
        page < 0 ? 0 : inlandInPage(water.flow, page, place, water.seaLevel, 0, endless, 0).ownShare;
    const Vec3 drift = stokesDrift(water, place);
    return drift * (1 - ownShare);
}

} // namespace detail
} // namespace undine

#endif
