#pragma once

#include "core/shore/Bands.h"

namespace undine {

/// The waves of several seas. One that they share is one wave, so that a blend changes only its height.
class SeaSet {
public:
    SeaSet() = default;
    explicit SeaSet(std::vector<WaveTable> seas);

    const std::vector<WaveTable>& seas() const { return m_seas; }
    /// Each wave once, as the first sea that has it has it.
    const WaveTable& all() const { return m_all; }
    /// What a row of `all` is in a sea, or null.
    const Wave* waveIn(std::size_t sea, std::size_t row) const
    {
        const int own = m_rows[{sea, row}];
        return own < 0 ? nullptr : &m_seas[sea].waves[own];
    }

    /// The sum of the squared amplitudes.
    double energyOf(std::size_t sea) const;
    /// Waves of two seas that differ only in phase add or cancel everywhere alike. This is the sum of a · b · cos.
    double overlapOf(std::size_t sea, std::size_t other) const;
    /// How many waves each sea keeps however little it counts, so that no blend passes the limit.
    int assuredWaves() const;

    /// For each sea. A shared wave is in the same band in all, or its crests would move in a blend.
    std::vector<BandedSea> banded() const;
    /// For each row of `all`, its band among those of the seas that have it; nothing for a wave without one.
    std::vector<std::optional<Band>> bandsOfRows(const std::vector<std::vector<Band>>& bandsOfSeas) const;

private:
    std::vector<std::vector<Band>> clustered() const;

    std::vector<WaveTable> m_seas;
    WaveTable m_all;
    Grid<int> m_rows;
};

} // namespace undine
