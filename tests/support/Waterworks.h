#pragma once

#include "tests/support/Testing.h"

namespace undine {

/// Placed water over a calm sea at 0, with no ground. Along z = 0, toward +x:
///
///     Stream     at 6 m, from x = -12 to -3, where it falls into the pool
///     Pool       at 3 m, from x = -3 to 3, over the Cistern at 1 m
///     Outlet     from the pool down to the sea at x = 16
///     Dock       at -3 m, in a hole in the sea about (25, 15)
///     Weir       a fall of 3 m into the sea, about (-20, 20)
inline QString waterworks()
{
    return R"("name": "Waterworks", "foam": {"crests": 0}, "sky": {"clouds": 0},
        "layers": [{"type": "sine", "wavelength": 12, "amplitude": 0.03}],
        "bodies": [
            {"name": "Stream", "path": [[-12, 6, 0], [-3, 6, 0]], "width": 2, "depth": 0.6, "speed": 1.5},
            {"name": "Pool", "outline": [[-3, -4], [3, -4], [3, 4], [-3, 4]], "level": 3, "depth": 1.5, "fade": 1,
             "layers": [{"type": "sine", "wavelength": 3, "amplitude": 0.04, "direction": 0}],
             "water": {"scatter": "#a00000", "tint": "#ff4040", "visibility": 1}},
            {"name": "Outlet", "path": [[2, 3, 0], [4, 3, 0], [16, 0, 0]], "width": 3, "depth": 0.8, "speed": 2},
            {"name": "Cistern", "outline": [[-3, -4], [3, -4], [3, 4], [-3, 4]], "level": 1, "depth": 0.5},
            {"name": "Dock", "outline": [[20, 10], [30, 10], [30, 20], [20, 20]], "level": -3, "depth": 2,
             "water": {"scatter": "#00a000", "tint": "#40ff40", "visibility": 1}}],
        "falls": [{"name": "Weir", "lip": [[-20, 3, 18], [-20, 3, 22]], "direction": 0, "discharge": 4}])";
}

} // namespace undine
