#pragma once

#include "core/base/Geometry.h"

#include <undine/wake.hpp>

namespace undine {

/// A hull that leaves the origin along +x at a steady speed, and turns toward +z.
struct Voyage {
    double speed = 4;
    double turn = 0; ///< Radians a second.
    double length = 6;
    double beam = 2;

    Vec2 placeAt(double time) const
    {
        return turn == 0 ? Vec2{speed * time, 0}
                         : Vec2{speed / turn * std::sin(turn * time), speed / turn * (1 - std::cos(turn * time))};
    }

    std::vector<WakePiece> wakeAt(double time) const
    {
        Wake wake;
        wake.length = length;
        wake.beam = beam;
        for (int step = 0; step <= std::lround(60 * time); ++step) {
            const double now = step / 60.0;
            wake.follow(placeAt(now), {speed * std::cos(turn * now), speed * std::sin(turn * now)}, now);
        }
        std::vector<WakePiece> pieces;
        wake.addTo(pieces);
        return pieces;
    }
};

} // namespace undine
