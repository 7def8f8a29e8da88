#pragma once

#include "core/waves/WaveTable.h"

namespace undine {

inline constexpr int maxBands = 8;

/// Waves so alike in length and direction that one solution serves them all.
struct Band {
    double wavenumber = 1;
    glm::dvec2 heading{1, 0};
    bool fromWind = false;
    int count = 0;
    double amplitudeSum = 0;
    double squareSum = 0; ///< Of the amplitudes.
    double swaySum = 0;

    void add(const Wave& wave);
    bool operator==(const Band&) const = default;
};

/// What the solver needs to know of the waves. Phases and speeds are not in it, so changing them solves nothing.
struct BandedSea {
    std::vector<Band> bands;
    Band rest; ///< The waves in no band. Only its sums mean anything.
    double steepness = 0;

    bool operator==(const BandedSea&) const = default;
};

BandedSea groupIntoBands(const WaveTable& table);

/// There must be one.
const Band& strongestBand(const BandedSea& sea);

/// The index of the band most like `like`; there must be one.
int nearestBand(const std::vector<Band>& bands, const Band& like);

/// Points each wave at its layer of a shore field that has these bands, and orders the table as the shaders expect.
void assignBands(WaveTable& table, const std::vector<Band>& bands);

} // namespace undine
