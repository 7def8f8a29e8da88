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
    /// Whether they have the same length, direction and origin, whatever their heights.
    bool isAlike(const Band& other) const
    {
        return wavenumber == other.wavenumber && heading == other.heading && fromWind == other.fromWind;
    }
    bool operator==(const Band&) const = default;
};

/// What the solver needs to know of the waves. Phases and speeds are not in it, so changing them solves nothing.
struct BandedSea {
    std::vector<Band> bands;
    Band rest; ///< The waves in no band. Only its sums mean anything.
    double steepness = 0;

    /// Once the bands are filled. Raised peaks pass the limit only as a plain sum, so they count as they were before.
    void takeSteepnessOf(const WaveTable& table);
    bool operator==(const BandedSea&) const = default;
};

Band bandOfOne(const WaveTable& table, std::size_t row);

/// Merges the bands that `chosen` lists until maxBands are left, and returns for each the one that it went into.
std::vector<std::size_t> mergeBands(std::vector<Band>& bands, const std::vector<std::size_t>& chosen);

BandedSea groupIntoBands(const WaveTable& table);

/// There must be one.
const Band& strongestBand(const BandedSea& sea);

/// The index of the band most like `like`; there must be one.
int nearestBand(const std::vector<Band>& bands, const Band& like);

/// Points each wave at its layer of a shore field that has these bands, and orders the table as the shaders expect.
void assignBands(WaveTable& table, const std::vector<Band>& bands);

} // namespace undine
