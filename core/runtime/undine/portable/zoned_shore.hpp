// The shore field in a zone, which may hold other seas, or scale the waves that it was solved for.
#ifndef UNDINE_PORTABLE_ZONED_SHORE_HPP
#define UNDINE_PORTABLE_ZONED_SHORE_HPP

#include "shore.hpp"
#include "zones.hpp"

namespace undine::detail {

/// What the shore does to the sum of the waves.
struct ZonedSurf {
    double swayGain = 1;
    Vec2 swaySlope;
    double heightGain = 1; ///< Below 1 where a raised swell has broken.
    double setup = 0;
    double nearness = 0;
};

/// As readShoreLayer, for one of the seas: 0 is the forecast's, and the held ones follow.
inline void readZonedLayer(ShoreValues& values, const Shore& shore, const ShoreCell& cell, const Zones& zones,
                           std::size_t sea, int layer)
{
    if (sea == 0) {
        readShoreLayer(values, shore, cell, layer);
        return;
    }
    const HeldSea& held = zones.held[sea - 1];
    const double firstStep = layer == layout::shore::surfLayer ? shore.setupStep : 1 / shoreUnit;
    const double secondStep = layer >= firstBandLayer ? shore.phaseStep : 1 / shoreUnit;
    const double zero = layer >= firstBandLayer ? shorePhaseZero : 0;
    const int block = layer * shore.fields + held.field;
    readShoreBlock(values, shore, cell, block, firstStep, secondStep, zero);
    if (!(held.nextShare > 0))
        return;
    const double first = values.first;
    const Vec3 second = withY(values.secondSlope, values.second);
    readShoreBlock(values, shore, cell, block + 1, firstStep, secondStep, zero);
    const Vec3 mixed = second + (withY(values.secondSlope, values.second) - second) * held.nextShare;
    values.first = first + (values.first - first) * held.nextShare;
    values.second = mixed.y;
    values.secondSlope = flatPart(mixed);
}

/// As readShoreBand.
inline void readZonedBand(ShoreValues& band, const Shore& shore, const ShoreCell& cell, const Zones& zones,
                          std::size_t sea, int layer)
{
    if (cell.corner < 0)
        return;
    readZonedLayer(band, shore, cell, zones, sea, layer);
    if (layer < firstBandLayer) {
        band.second = 0;
        band.secondSlope = {};
    }
}

/// The solved waves' height over the most that the depth can carry. It undoes the smooth step that makes their
/// nearness to breaking from that, to within a few hundredths.
inline double surfFullness(double nearness)
{
    const double root = std::sqrt(std::fmax(nearness, 0));
    return std::fmin(0.08 + root * (0.53 + 0.39 * nearness * nearness), 1);
}

/// Fills a new `surf`. The cell must be on the grid.
inline void findZonedSurf(ZonedSurf& surf, const Shore& shore, const ShoreCell& cell, const Zones& zones,
                          const Zoning& zoning)
{
    surf.swayGain = 0;
    ShoreValues values;
    for (std::size_t sea = 0; sea < zones.heldCount + 1; ++sea) {
        const double weight = zonedSeaWeight(zoning, sea);
        if (!(weight > 0))
            continue;
        readZonedLayer(values, shore, cell, zones, sea, layout::shore::gainLayer);
        surf.swayGain += weight * values.second;
        surf.swaySlope += values.secondSlope * weight;
        readZonedLayer(values, shore, cell, zones, sea, layout::shore::surfLayer);
        surf.setup += weight * values.first;
        surf.nearness += weight * values.second;
    }
    const double gain = meanZoneGain(zoning, zones);
    surf.heightGain = 1 / std::fmax(gain * surfFullness(surf.nearness), 1);
    surf.setup *= std::fmin(gain, 1);
    surf.nearness = std::fmin(surf.nearness * gain * gain, std::fmax(surf.nearness, 1));
}

} // namespace undine::detail

#endif
