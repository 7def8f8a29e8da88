// The first place where a ray meets the water.
#ifndef UNDINE_RAYCAST_HPP
#define UNDINE_RAYCAST_HPP

#include "query.hpp"

#include <optional>

namespace undine {

struct RayHit {
    double distance = 0;
    Vec3 position;
    Vec3 normal;
};

namespace detail {

struct MarchBounds {
    double slope = 0;     ///< No part of the surface is steeper.
    double shortest = 10; ///< The shortest wavelength.
};

inline MarchBounds marchBounds(const Water& water)
{
    MarchBounds bounds;
    double squeeze = 0;
    for (std::size_t i = 0; i < water.waveCount; ++i) {
        const Wave& wave = water.waves[i];
        bounds.slope += wave.amplitude * wave.wavenumber * std::sqrt(wave.sharpness);
        bounds.shortest = std::fmin(bounds.shortest, 2 * pi / wave.wavenumber);
        squeeze += wave.sway * wave.wavenumber;
    }
    bounds.slope /= 1 - std::fmin(squeeze, 0.95);
    constexpr double mostShortening = 6;
    if (water.shore.codes)
        bounds.slope *= mostShortening * water.shore.greatestGain;
    return bounds;
}

/// How far a ray may go before a lake or a river could be in its way unseen.
inline double stepAmongFlow(const Flow& flow, Vec3 place, Vec3 direction)
{
    const double level = std::hypot(direction.x, direction.z) + 1e-9;
    if (!flow.texels || flowPageAt(flow, {place.x, place.z}))
        return flow.texels ? 0.5 * flow.cell / level : 1e30;
    const double side = flow.cell * layout::flow::pageCells;
    const Vec2 page{(place.x - flow.low.x) / side, (place.z - flow.low.z) / side};
    const auto toEdge = [](double at, double way) {
        return ((way > 0 ? 1 : 0) + std::floor(at) - at) / (way != 0 ? way : -1e-30);
    };
    const double outside = std::fmax(std::fmax(-page.x, page.x - flow.columns), std::fmax(-page.z, page.z - flow.rows));
    return side * std::fmax(outside / level, std::fmin(toEdge(page.x, direction.x), toEdge(page.z, direction.z))) +
           1e-3;
}

} // namespace detail

/// Works from above and below. `direction` may have any length; distances are in metres. A ray that only clips a
/// crest over less than a sixteenth of the shortest wavelength may pass it.
inline std::optional<RayHit> raycast(const Water& water, Vec3 origin, Vec3 direction, double time,
                                     double maxDistance = 10000)
{
    if (water.weather)
        return raycast(Moment(water, time).water(), origin, direction, time, maxDistance);
    if (!(length(direction) > 0))
        return std::nullopt;
    direction = normalized(direction);

    const double reach = verticalReach(water) + 1e-3;
    const double above = origin.y - water.seaLevel;
    const Flow& flow = water.flow;
    constexpr double lakeWaves = 4; // metres, at the most
    const double highest = reach + (flow.texels ? std::fmax(flow.highestLevel - water.seaLevel, 0) + lakeWaves : 0);
    const double lowest = -reach + (flow.texels ? std::fmin(flow.lowestLevel - water.seaLevel, 0) - lakeWaves : 0);
    double from = 0;
    double to = std::fmin(maxDistance, 1e7);
    if (direction.y != 0) {
        const double top = (highest - above) / direction.y;
        const double bottom = (lowest - above) / direction.y;
        from = std::fmax(from, std::fmin(top, bottom));
        to = std::fmin(to, std::fmax(top, bottom));
    } else if (above > highest || above < lowest) {
        return std::nullopt;
    }

    const auto gapAt = [&](double distance) {
        const Vec3 p = origin + direction * distance;
        return p.y - height(water, p.x, p.z, time);
    };
    const detail::MarchBounds bounds = detail::marchBounds(water);
    const double closingRate = std::fabs(direction.y) + bounds.slope * std::hypot(direction.x, direction.z);
    double gap = gapAt(from);
    while (from < to && std::isfinite(gap)) {
        // The step grows with distance so that a ray that skims the waves for ever still ends.
        const double leastStep = std::fmax(bounds.shortest / 16, from * 1e-4);
        double next =
            gap == 0
                ? from
                : std::fmin(to, from + std::fmin(std::fmax(std::fabs(gap) / closingRate, leastStep),
                                                 detail::stepAmongFlow(flow, origin + direction * from, direction)));
        const double nextGap = gapAt(next);
        if (gap * nextGap <= 0) {
            while (next - from > 1e-6) {
                const double middle = (from + next) / 2;
                (gap * gapAt(middle) > 0 ? from : next) = middle;
            }
            const Vec3 position = origin + direction * next;
            return RayHit{next, position, sample(water, position.x, position.z, time).normal};
        }
        from = next;
        gap = nextGap;
    }
    return std::nullopt;
}

} // namespace undine

#endif
