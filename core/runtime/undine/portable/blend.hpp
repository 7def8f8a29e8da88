// The weather's seas blended into one wave table, and the taps that blend their shore fields.
#ifndef UNDINE_PORTABLE_BLEND_HPP
#define UNDINE_PORTABLE_BLEND_HPP

#include "forecast.hpp"
#include "wave_table.hpp"

namespace undine::detail {

/// Only a sea that counts for more than this moves the water sideways. So while one counts for all but this, no other
/// does, and the shore may allow it its own sideways motion. In between, the guard field's suits them all.
inline constexpr double leastSwaying = 0.15;

/// A sea that counts. It has no initialisers, so that an array of them costs nothing until it is filled.
struct LiveSea {
    std::size_t index;
    double weight;
    double swayWeight;
    double allowed;  ///< How many of its waves, from the highest.
    double fading;   ///< How many of those, from the lowest, are on their way in or out.
    double restored; ///< The weight, raised to make up for those that are left out.
    double energy;   ///< In the band at hand.
    int layer;       ///< That band's layer in its fields.
};

/// Its arrays are the caller's.
struct SeaBlend {
    double* seaWeights = nullptr; ///< maxStates, as is the next.
    LiveSea* live = nullptr;
    Wave* waves = nullptr;    ///< maxWaves.
    ShoreTap* taps = nullptr; ///< layout::frame::mostTaps, as is the next.
    int* tapSeas = nullptr;   ///< The sea of each tap, or -1 for the guard field.
    std::size_t liveCount = 0;
    std::size_t waveCount = 0;
    std::size_t tapCount = 0;
};

/// Adds up the weights of the states whose `column` holds `value`: those of one sea, or of one sky.
inline double weightWhere(const WeatherRows& rows, const double* weights, std::size_t column, std::size_t value)
{
    double sum = 0;
    for (std::size_t state = 0; state < rows.stateCount; ++state) {
        if (static_cast<std::size_t>(rows.states[state * layout::state::size + column]) == value)
            sum += weights[state];
    }
    return sum;
}

/// From `seaWeights`.
inline void findLiveSeas(SeaBlend& blend, const WeatherRows& rows)
{
    namespace field = layout::sea;
    blend.liveCount = 0;
    for (std::size_t index = 0; index < rows.seaCount; ++index) {
        const double weight = blend.seaWeights[index];
        if (!(weight > 0))
            continue;
        const double least = rows.seas[index * field::size + field::leastWaves];
        const double atStake = rows.seas[index * field::size + field::waveCount] - least;
        LiveSea& sea = blend.live[blend.liveCount];
        sea.index = index;
        sea.weight = weight;
        sea.swayWeight = std::fmax(weight - leastSwaying, 0);
        sea.allowed = least + weight * atStake;
        sea.fading = 1 + 0.5 * weight * (1 - weight) * atStake;
        sea.restored = weight;
        sea.energy = 0;
        sea.layer = 0;
        ++blend.liveCount;
    }
}

inline double keptShare(const LiveSea& sea, double rank)
{
    return std::clamp((sea.allowed - rank) / sea.fading, 0.0, 1.0);
}

/// The factor that brings `left` back to `whole`, up to `most`.
inline double makingUp(double whole, double left, double most)
{
    return (whole + 1e-30) / (std::fmax(left, whole / most) + 1e-30);
}

inline double keptEnergy(const LiveSea& sea, const WeatherRows& rows)
{
    namespace field = layout::share;
    double energy = 0;
    for (std::size_t row = 0; row < rows.waveCount; ++row) {
        const std::size_t share = (row * rows.seaCount + sea.index) * field::size;
        const double amplitude =
            keptShare(sea, rows.shares[share + field::rank]) * rows.shares[share + field::amplitude];
        energy += amplitude * amplitude;
    }
    return energy;
}

/// Sways add up in full, and so never to more than the steepest sea's. Energies do too.
inline void weighLiveSeas(SeaBlend& blend, const WeatherRows& rows)
{
    namespace field = layout::sea;
    double swaying = 0;
    double wanted = 0;
    double overlap = 0;
    for (std::size_t i = 0; i < blend.liveCount; ++i) {
        const LiveSea& sea = blend.live[i];
        const std::size_t row = sea.index * field::size;
        swaying += sea.swayWeight;
        wanted += sea.weight * rows.seas[row + field::energy];
        for (std::size_t j = 0; j < blend.liveCount; ++j) {
            const LiveSea& other = blend.live[j];
            overlap += rows.seas[row + field::overlaps + other.index] * std::sqrt(sea.weight * other.weight);
        }
    }
    for (std::size_t i = 0; i < blend.liveCount; ++i) {
        LiveSea& sea = blend.live[i];
        const std::size_t row = sea.index * field::size;
        sea.swayWeight /= std::fmax(swaying, 0.1);
        sea.restored *= makingUp(wanted, wanted + overlap, 4);
        if (sea.allowed < rows.seas[row + field::waveCount])
            sea.restored *= makingUp(rows.seas[row + field::energy], keptEnergy(sea, rows), 16);
    }
}

inline void addTap(SeaBlend& blend, int sea, int layer, double first, double second, std::size_t next)
{
    ShoreTap& tap = blend.taps[blend.tapCount];
    tap.layer = layer;
    tap.weights[0] = first;
    tap.weights[1] = second;
    tap.next = static_cast<int>(next);
    blend.tapSeas[blend.tapCount] = sea;
    ++blend.tapCount;
}

/// Layers 0 and 1 take turns, so that each starts at its own number.
inline void addCommonTaps(SeaBlend& blend)
{
    const bool isMixed = blend.liveCount > 1;
    double guarded = 1;
    for (std::size_t i = 0; i < blend.liveCount; ++i) {
        const LiveSea& sea = blend.live[i];
        const int index = static_cast<int>(sea.index);
        const double own = std::fmax(1 - (1 - sea.weight) / leastSwaying, 0);
        guarded -= own;
        addTap(blend, index, 0, sea.weight, own, isMixed ? blend.tapCount + 2 : 0);
        addTap(blend, index, 1, sea.weight, sea.weight, i + 1 < blend.liveCount ? blend.tapCount + 2 : 0);
    }
    if (isMixed)
        addTap(blend, -1, 0, 0, guarded, 0);
}

/// Gives the waves from `first` on the fields of the seas that they come from, by their energy in each.
inline void closeBand(SeaBlend& blend, std::size_t first)
{
    double energy = 0;
    for (std::size_t i = 0; i < blend.liveCount; ++i)
        energy += blend.live[i].layer >= firstBandLayer ? blend.live[i].energy : 0;
    const bool hasRoom = blend.tapCount + blend.liveCount <= layout::frame::mostTaps;
    const std::size_t head = energy > 0 && hasRoom ? blend.tapCount : 0;
    for (std::size_t i = 0; i < blend.liveCount; ++i) {
        LiveSea& sea = blend.live[i];
        if (head > 0 && sea.layer >= firstBandLayer) {
            const double share = sea.energy / energy;
            addTap(blend, static_cast<int>(sea.index), sea.layer, share, share, blend.tapCount + 1);
        }
        sea.energy = 0;
        sea.layer = 0;
    }
    if (head > 0)
        blend.taps[blend.tapCount - 1].next = 0;
    for (std::size_t i = first; i < blend.waveCount; ++i)
        blend.waves[i].shoreLayer = static_cast<int>(head);
}

/// Adds one of all the seas' waves, if any live sea has it.
inline void addBlendedWave(SeaBlend& blend, const WeatherRows& rows, std::size_t row)
{
    namespace field = layout::share;
    double energy = 0;
    double sway = 0;
    for (std::size_t i = 0; i < blend.liveCount; ++i) {
        LiveSea& sea = blend.live[i];
        const std::size_t share = (row * rows.seaCount + sea.index) * field::size;
        const double whole = rows.shares[share + field::amplitude];
        const double kept = whole == 0 ? 0 : keptShare(sea, rows.shares[share + field::rank]);
        if (kept == 0)
            continue;
        const double own = sea.restored * kept * whole * kept * whole;
        energy += own;
        sway += sea.swayWeight * kept * rows.shares[share + field::sway];
        sea.energy += own;
        sea.layer = static_cast<int>(rows.shares[share + field::layer]);
    }
    if (energy == 0)
        return;
    Wave& wave = blend.waves[blend.waveCount];
    readWave(wave, rows.waves, row * layout::wave::size);
    wave.amplitude = std::sqrt(energy);
    wave.sway = sway;
    ++blend.waveCount;
}

/// Fills the waves and the taps, after findLiveSeas.
inline void blendLiveSeas(SeaBlend& blend, const WeatherRows& rows)
{
    blend.waveCount = 0;
    blend.tapCount = 0;
    weighLiveSeas(blend, rows);
    addCommonTaps(blend);
    std::size_t bandStart = 0;
    double layer = 0;
    for (std::size_t row = 0; row < rows.waveCount; ++row) {
        if (blend.waveCount == maxWaves)
            break;
        const double own = rows.waves[row * layout::wave::size + layout::wave::layer];
        if (bandStart < blend.waveCount && own != layer) {
            closeBand(blend, bandStart);
            bandStart = blend.waveCount;
        }
        layer = own;
        addBlendedWave(blend, rows, row);
    }
    closeBand(blend, bandStart);
}

/// The field of a sea that was solved for a level. Its fraction is the share of the next field.
inline double shoreFieldAt(const WeatherRows& rows, std::size_t sea, double level)
{
    namespace field = layout::sea;
    const std::size_t row = sea * field::size;
    const double levels = (level - rows.seas[row + field::lowestLevel]) / rows.seas[row + field::levelStep];
    const double above = levels > 0 ? std::fmin(levels, rows.seas[row + field::fieldCount] - 1) : 0;
    return rows.seas[row + field::firstField] + above;
}

/// Points each tap at the two fields that were solved for the levels round this one.
inline void placeTaps(SeaBlend& blend, const WeatherRows& rows, double level)
{
    for (std::size_t i = 0; i < blend.tapCount; ++i) {
        const int sea = blend.tapSeas[i];
        const double field = sea < 0 ? rows.header[layout::weather::guardField]
                                     : shoreFieldAt(rows, static_cast<std::size_t>(sea), level);
        blend.taps[i].field = static_cast<int>(field);
        blend.taps[i].nextShare = fractionOf(field);
    }
}

} // namespace undine::detail

#endif
