#pragma once

#include <undine/zones.hpp>

#include <QString>

namespace undine {

/// An open sea with every kind of zone and of paint, all within 70 m of the origin, where many of them overlap.
inline QString zonedSea()
{
    return R"("name": "Zoned sea", "sky": {"clouds": 0},
        "layers": [{"wavelength": 30, "amplitude": 0.4, "direction": 0, "steepness": 0.3, "group": "a"},
                   {"type": "wind", "windSpeed": 6, "direction": 40, "count": 16}],
        "states": [{"name": "gale", "layers": [{"wavelength": 22, "amplitude": 0.7, "direction": 120}]}],
        "zones": [{"center": [-30, 15], "radius": 6, "feather": 9, "waves": 0.1},
                  {"outline": [[-22, 0], [0, -6], [4, 14], [-12, 9]], "feather": 8, "waves": 2, "group": "a",
                   "color": "#a04020", "clarity": 0.25},
                  {"path": [[40, -25], [10, -5], [-10, 20]], "width": 8, "feather": 8, "speed": 1.5},
                  {"center": [12, -6], "radius": 10, "feather": 10, "swirl": -3, "core": 4},
                  {"center": [40, -20], "radius": 8, "feather": 20, "state": "gale", "foam": 0.4}],
        "paint": [{"path": [[-40, 25, 0.3], [-20, 5], [20, 0, 0.6]], "width": 4, "feather": 6, "waves": 0.4},
                  {"path": [[-20, 5]], "width": 2, "feather": 4, "erase": true}])";
}

/// Eight of a game's zones of every kind, on a ring round a place.
inline std::vector<Zone> eightZones(Vec2 middle, double ring)
{
    std::vector<Zone> zones;
    for (int i = 0; i < 8; ++i) {
        const Vec2 way{std::cos(0.785 * i), std::sin(0.785 * i)};
        zones.push_back({.center = middle + way * ring, .radius = 0.2 * ring, .feather = 0.25 * ring});
    }
    zones[0].waves = 0.1;
    zones[1].waves = 2;
    zones[2].swirl = 3;
    zones[3].current = {-1.5, 0.5};
    zones[4].foam = 0.6;
    zones[5].color = {0.4, 0.1, 0};
    zones[5].colorShare = 1;
    zones[6].waves = 0;
    zones[6].group = 1;
    zones[7].swirl = -2;
    zones[7].strength = 0.5;
    return zones;
}

} // namespace undine
