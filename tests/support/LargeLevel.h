#pragma once

#include "tests/support/Basin.h"

namespace undine {

/// A square of wall 110 m across and 8 m thick, with a gap of 30 m in its west side, on a level bed.
inline double walledHarbour(const glm::dvec2& place)
{
    const bool isWall = std::abs(std::max(std::abs(place.x), std::abs(place.y)) - 55) < 4;
    return isWall && !(place.x < 0 && std::abs(place.y) < 15) ? 3 : -10;
}

/// Off every lattice that the solver has.
inline const glm::dvec2 harbourPlace{346, -218};

/// 4 km with a sample every 2 m: that harbour, and a winding beach in the east.
inline Terrain harbourInALevel()
{
    return fittedTerrain({4096, 4096}, 2049, 48, [](const glm::dvec2& place) {
        const double beach = (place.x - 1300 - 200 * std::sin(place.y / 400)) / 30;
        return std::max(walledHarbour(place - harbourPlace), std::min(beach, 20.0));
    });
}

inline Preset presetOver(const Terrain& terrain, const QString& members)
{
    Preset preset = presetOf(members);
    preset.terrain = terrain;
    return preset;
}

} // namespace undine
