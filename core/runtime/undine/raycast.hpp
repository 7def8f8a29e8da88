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
    double from = 0;
    double to = std::fmin(maxDistance, 1e7);
    if (direction.y != 0) {
        const double top = (reach - above) / direction.y;
        const double bottom = (-reach - above) / direction.y;
        from = std::fmax(from, std::fmin(top, bottom));
        to = std::fmin(to, std::fmax(top, bottom));
    } else if (std::fabs(above) > reach) {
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
        double next = gap == 0 ? from : std::fmin(to, from + std::fmax(std::fabs(gap) / closingRate, leastStep));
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
