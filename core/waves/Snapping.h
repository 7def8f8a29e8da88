#pragma once

#include <undine/water.hpp>

namespace undine {

/// The nearest frequency that makes whole cycles in `period`. What moves keeps moving. A period of 0 changes nothing.
double loopedFrequency(double frequency, double period);

/// Does that to a wave. A ripple instead repeats a whole number of times in the period.
void snapToLoop(Wave& wave, double period);

/// Gives a directional wave the nearest length and direction that repeat over a square tile, keeping its steepness and
/// its relation of speed to length. A size of 0 changes nothing.
void snapToTile(Wave& wave, double tileSize);

} // namespace undine
