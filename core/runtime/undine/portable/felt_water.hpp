// All the water round a body, as a moving plane and a mean flow; and the velocity at a point under the surface.
#ifndef UNDINE_PORTABLE_FELT_WATER_HPP
#define UNDINE_PORTABLE_FELT_WATER_HPP

#include "felt_waves.hpp"
#include "query.hpp"

namespace undine::detail {

/// Keep one for each body: the next search starts from its answer, and then seldom needs a second step.
struct FeltWater {
    double height = 0; ///< Of the surface over the footprint's centre.
    Vec2 slope;
    Vec3 velocity;
    Vec3 acceleration;
    Vec2 drift;

    double time = endless; ///< Of the last answer.
    Vec2 place;
    Vec3 seaOffset; ///< Of the sea's water at the body's top.
    Vec3 seaVelocity;
    Zoning zoning; ///< Where that water rests.

    /// With this set, the spectrum is kept until the body has moved enough to change it. That is far faster, and good
    /// to a few percent. Set `spectrumLevel` to infinity when the wave table changes.
    bool keepsSpectrum = false;
    FeltSpectrum spectrum;
    double spectrumLevel = endless; ///< This and the next two are what it was found for.
    Vec2 spectrumAlong;
    WetSpan spectrumSpan;
};

/// How far two zonings are apart, in gains and in m/s. A zone may move or fade while a body stays where it is.
inline double zoningChange(const Zoning& one, const Zoning& other)
{
    double change = 0.3 * lengthFlat(one.current - other.current);
    for (std::size_t group = 0; group < layout::zone::groups; ++group)
        change = std::fmax(change, std::fabs(one.gains[group] - other.gains[group]));
    for (std::size_t slot = 0; slot < layout::zone::mostHeld; ++slot)
        change = std::fmax(change, std::fabs(one.held[slot] - other.held[slot]));
    return change;
}

inline bool isSpectrumStale(const FeltWater& felt, const Water& water, const Footprint& footprint, const WetSpan& span,
                            Vec2 rest)
{
    constexpr double slack = 0.5; // metres
    const Vec2 moved = rest - felt.spectrum.anchor;
    const Vec2 turned = footprint.along - felt.spectrumAlong;
    const double sunk = std::fabs(span.top - felt.spectrumSpan.top) + std::fabs(span.bottom - felt.spectrumSpan.bottom);
    const bool isSamePlace = lengthFlat(moved) < (felt.spectrum.isUniform ? 30 * slack : slack);
    const bool isSameHeading = lengthFlat(turned) * std::fmax(footprint.halfAlong, footprint.halfAcross) < slack;
    const bool isSameDepth = sunk < 0.2 * footprint.halfHeight && std::fabs(water.seaLevel - felt.spectrumLevel) < 0.02;
    const bool isSameZone =
        water.zones.isPresent ? zoningChange(felt.zoning, felt.spectrum.zoning) < 0.02 : !felt.spectrum.zoning.isInZone;
    return !(felt.keepsSpectrum && isSamePlace && isSameHeading && isSameDepth && isSameZone);
}

inline FeltWaves feltWavesAt(FeltWater& felt, const Water& water, const Footprint& footprint, const WetSpan& span,
                             Vec2 rest, double time)
{
    if (isSpectrumStale(felt, water, footprint, span, rest)) {
        findFeltSpectrum(felt.spectrum, water, footprint, span, rest);
        felt.spectrumLevel = water.seaLevel;
        felt.spectrumAlong = footprint.along;
        felt.spectrumSpan = span;
    }
    FeltWaves sum = sumFeltWaves(felt.spectrum, rest, time);
    if (felt.spectrum.hasRipples)
        addFeltRipples(sum, water, std::sqrt(footprint.halfAlong * footprint.halfAcross), span, rest, time);
    return sum;
}

/// A guess at `seaOffset`: from the last answer if that was close by, and else that of the surface itself.
inline void startSearch(FeltWater& felt, const Water& water, Vec2 place, double time)
{
    const Vec2 moved = place - felt.place;
    if (std::fabs(time - felt.time) < 0.5 && lengthFlat(moved) < 3)
        felt.seaOffset += felt.seaVelocity * (time - felt.time);
    else
        felt.seaOffset = findSeaOver(water, place, time, 0.01).offset;
}

/// The depth at which a body feels the waves, when its bottom is at `depth`. Linear theory takes the pressure on a
/// floating hull at its mean draught, so its bobbing does not count.
inline double feltBottom(const Footprint& footprint, double depth)
{
    const double bobbing = 0.5 * footprint.halfHeight + 1e-9;
    const double sunk = depth - footprint.draught;
    return footprint.draught + sunk * smoothly(bobbing, 2 * bobbing, std::fabs(sunk));
}

/// A zone's current is the same at every depth. A whirlpool's funnel pushes a body round with its water.
inline void feelZones(FeltWater& felt)
{
    const Zoning& zoning = felt.zoning;
    felt.height += zoning.lift;
    felt.slope += zoning.slope;
    felt.velocity += withY(zoning.current, dotFlat(zoning.current, zoning.slope));
    felt.acceleration += withY(zoning.slope * -earthGravity, 0);
}

/// Finds the water at the body's top by Newton's method, to within `tolerance` metres.
inline void feelSea(FeltWater& felt, const Water& water, const Footprint& footprint, double bed, double time,
                    double tolerance)
{
    constexpr int mostSteps = 24;
    const Vec2 place = flatPart(footprint.center);
    startSearch(felt, water, place, time);
    double level = water.seaLevel;
    if (water.zones.isPresent) {
        findZoning(felt.zoning, water.zones, place - flatPart(felt.seaOffset), water.seaLevel, water.rise);
        level += felt.zoning.lift;
    }
    WetSpan span;
    for (int i = 0; i < mostSteps; ++i) {
        const double middle = level + felt.seaOffset.y - footprint.center.y;
        span.bottom = std::fmax(feltBottom(footprint, middle + footprint.halfHeight), 0);
        span.top = std::fmax(span.bottom - 2 * footprint.halfHeight, 0);
        span.bed = std::fmax(water.seaLevel - bed, span.bottom + 0.01);
        const FeltWaves sea = feltWavesAt(felt, water, footprint, span, place - flatPart(felt.seaOffset), time);

        const Vec2 a{1 + sea.squeeze.x, sea.squeeze.y};
        const Vec2 b{sea.squeeze.y, 1 + sea.squeeze.z};
        const double perArea = 1 / std::fmax(a.x * b.z - b.x * a.z, 0.05);
        const Vec2 miss = flatPart(felt.seaOffset - sea.offset);
        const Vec2 whole = Vec2{b.z * miss.x - b.x * miss.z, a.x * miss.z - a.z * miss.x} * perArea;
        // Near a cusp a whole step would overshoot.
        const double share = std::fmin((3 * lengthFlat(miss) + 1e-30) / (lengthFlat(whole) + 1e-30), 1);
        const Vec2 step = whole * share;
        const double rise = dotFlat(sea.slope, step);
        const double lifted = sea.offset.y + rise - felt.seaOffset.y;
        felt.seaOffset += withY(step * -1, lifted);
        felt.height = water.seaLevel + sea.height + rise;
        felt.slope = Vec2{b.z * sea.slope.x - a.z * sea.slope.z, a.x * sea.slope.z - b.x * sea.slope.x} * perArea;
        felt.velocity = sea.velocity + Vec3{0, water.rise, 0};
        felt.acceleration = sea.acceleration;
        if (!(dotFlat(step, step) + lifted * lifted > tolerance * tolerance))
            break;
    }
    felt.drift = felt.spectrum.drift;
    felt.seaVelocity = felt.velocity;
    felt.place = place;
    felt.time = time;
    if (water.zones.isPresent)
        feelZones(felt);
}

/// A river's current is the same at every depth.
inline void feelInland(FeltWater& felt, const Water& water, int page, const Footprint& footprint, double time)
{
    constexpr double moment = 0.01;
    constexpr double mostAcceleration = 20; // which the edge of a fall would exceed
    const Vec2 place = flatPart(footprint.center);
    const double halfWidth = std::sqrt(footprint.halfAlong * footprint.halfAcross);
    const double level = water.seaLevel + inlandInPage(water.flow, page, place, water.seaLevel, time, endless, 0).lift;
    const double depth = std::fmax(level - footprint.center.y, 0);
    const Inland inland = inlandAbove(water, page, place, time, halfWidth, depth);
    const Motion rings = inlandRipples(water, inland.ownShare, place, time, halfWidth, depth);
    const double seaShare = 1 - inland.ownShare;
    felt.height = water.seaLevel + seaShare * (felt.height - water.seaLevel) + inland.lift + rings.offset.y;
    felt.slope = felt.slope * seaShare + inland.slope + Vec2{rings.tangentX.y, rings.tangentZ.y};
    felt.velocity = felt.velocity * seaShare + inland.velocity + rings.velocity;
    felt.acceleration = felt.acceleration * seaShare;
    felt.drift = felt.drift * seaShare;

    const Vec2 carried = place + flatPart(inland.velocity) * moment;
    const int nextPage = findFlowPage(water.flow, carried);
    if (nextPage < 0)
        return;
    const Inland later = inlandAbove(water, nextPage, carried, time + moment, halfWidth, depth);
    const Vec3 change = later.velocity - inland.velocity;
    const double scale = std::fmin(1 / moment, mostAcceleration / (length(change) + 1e-30));
    felt.acceleration += change * scale;
}

/// A stream's current is the same at every depth.
inline void feelBounds(FeltWater& felt, const Water& water, const BoundsSpot& spot)
{
    const double share = waveShareAt(water.bounds, spot);
    felt.height = water.seaLevel + spot.lift + share * (felt.height - water.seaLevel);
    felt.slope = felt.slope * share + spot.slope;
    felt.velocity = felt.velocity * share + withY(spot.current, dotFlat(spot.current, spot.slope));
    felt.acceleration = felt.acceleration * share;
    felt.drift = felt.drift * share;
}

/// `bed` is the height of the ground there, or minus infinity.
inline void feelUnboundedWater(FeltWater& felt, const Water& water, const Footprint& footprint, double bed, double time,
                               double tolerance)
{
    const Vec2 place = flatPart(footprint.center);
    if (isWhollyInland(water.flow, place))
        felt.time = endless;
    else
        feelSea(felt, water, footprint, bed, time, tolerance);
    const int page = findFlowPage(water.flow, place);
    if (page >= 0)
        feelInland(felt, water, page, footprint, time);
    if (water.wakeCount > 0) {
        const double halfWidth = std::sqrt(footprint.halfAlong * footprint.halfAcross);
        const double depth = std::fmax(felt.height - footprint.center.y, 0);
        const WakeRise wake = sumWakes(water.wakes, water.wakeCount, place, time, halfWidth, depth);
        felt.height += wake.height;
        felt.slope += wake.slope;
        felt.velocity.y += wake.rate;
    }
}

/// The same, within the water's bounds.
inline void feelWater(FeltWater& felt, const Water& water, const Footprint& footprint, double bed, double time,
                      double tolerance)
{
    if (!hasEdge(water.bounds)) {
        feelUnboundedWater(felt, water, footprint, bed, time, tolerance);
        return;
    }
    const BoundsSpot spot = boundsSpotAt(water.bounds, flatPart(footprint.center));
    Footprint lowered = footprint;
    lowered.center.y -= spot.lift;
    feelUnboundedWater(felt, water, lowered, bed - spot.lift, time, tolerance);
    feelBounds(felt, water, spot);
}

/// Above the surface it is that of the surface. `felt` is only room to work in.
inline Vec3 velocityWithin(FeltWater& felt, const Water& water, Vec3 point, double bed, double time)
{
    constexpr double tolerance = 1e-4;
    Footprint footprint;
    footprint.center = point;
    felt.time = endless;
    feelWater(felt, water, footprint, bed, time, tolerance);
    return felt.velocity;
}

} // namespace undine::detail

#endif
