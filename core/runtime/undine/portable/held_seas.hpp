// The seas of the states that zones hold. Their waves are kept at the end of the wave table.
#ifndef UNDINE_PORTABLE_HELD_SEAS_HPP
#define UNDINE_PORTABLE_HELD_SEAS_HPP

#include "blend.hpp"
#include "frame.hpp"

namespace undine::detail {

/// The rows of the shaders' table that held seas leave for wakes.
inline constexpr int wakeRowsBesideHeld = 18;

/// Fills `waves` backward from `held.end` with the highest `room` waves of its sea, in their own order.
inline void listHeldWaves(HeldSea& held, Wave* waves, const WeatherRows& rows, std::size_t sea, int room)
{
    namespace field = layout::share;
    held.first = held.end;
    for (std::size_t back = 0; back < rows.waveCount; ++back) {
        const std::size_t row = rows.waveCount - 1 - back;
        const std::size_t share = (row * rows.seaCount + sea) * field::size;
        const bool isRipple = rows.waves[row * layout::wave::size + layout::wave::shape] == layout::shape::ripple;
        const bool hasRoom = rows.shares[share + field::rank] < room && static_cast<int>(held.end - held.first) < room;
        if (rows.shares[share + field::amplitude] == 0 || isRipple || !hasRoom)
            continue;
        --held.first;
        Wave& wave = waves[held.first];
        readWave(wave, rows.waves, row * layout::wave::size);
        wave.amplitude = rows.shares[share + field::amplitude];
        wave.sway = rows.shares[share + field::sway];
        wave.shoreLayer = static_cast<int>(rows.shares[share + field::layer]);
    }
}

inline std::size_t seaOfState(const WeatherRows& rows, std::size_t state)
{
    return static_cast<std::size_t>(rows.states[state * layout::state::size + layout::state::sea]);
}

/// `waves` is the water's table, whose first `blendedCount` are the forecast's. Where they do not all fit, the held
/// seas share what is left.
inline void holdSeas(HeldSea* held, Wave* waves, const Water& water, const WeatherRows& rows, std::size_t blendedCount)
{
    const int otherTexels = boundsTexelCount(water.bounds) + zoneHeadTexels(water.zones);
    const int taken =
        static_cast<int>(blendedCount + layout::frame::mostRipples) + wakeRowsBesideHeld + otherTexels / 3;
    std::size_t end = maxWaves;
    for (std::size_t slot = 0; slot < water.zones.heldCount; ++slot) {
        const int room = (static_cast<int>(end) - taken) / static_cast<int>(water.zones.heldCount - slot);
        held[slot].end = end;
        listHeldWaves(held[slot], waves, rows, seaOfState(rows, held[slot].state), room);
        end = held[slot].first;
    }
}

/// Points each held sea at its shore fields for this level, and notes the whitecaps of the states' `weights`.
inline void placeHeldSeas(Zones& zones, HeldSea* held, const WeatherRows& rows, const double* weights, double level)
{
    for (std::size_t slot = 0; slot < zones.heldCount; ++slot) {
        const double field = shoreFieldAt(rows, seaOfState(rows, held[slot].state), level);
        held[slot].field = static_cast<int>(field);
        held[slot].nextShare = fractionOf(field);
    }
    zones.forecastCover = 0;
    for (std::size_t state = 0; state < (zones.map.numbers == nullptr ? 0 : rows.stateCount); ++state)
        zones.forecastCover += weights[state] * zones.map.numbers[layout::zones::covers + state];
}

/// The sky and the look are those of the weather at the camera. This turns the forecast's `weights` of the states into
/// those there, and fills the seas' weights to match.
inline void takeWeatherAt(double* weights, double* seaWeights, const Water& water, const WeatherRows& rows, Vec2 camera)
{
    Zoning zoning;
    findZoning(zoning, water.zones, camera, water.seaLevel, water.rise);
    for (std::size_t state = 0; state < rows.stateCount; ++state)
        weights[state] *= zonedSeaWeight(zoning, 0);
    for (std::size_t slot = 0; slot < water.zones.heldCount; ++slot)
        weights[water.zones.held[slot].state] += zoning.held[slot];
    for (std::size_t sea = 0; sea < rows.seaCount; ++sea)
        seaWeights[sea] = weightWhere(rows, weights, layout::state::sea, sea);
}

/// The first of the waves of all the held seas, which run to the end of the water's table.
inline std::size_t firstHeldWave(const Zones& zones)
{
    return zones.heldCount > 0 ? zones.held[zones.heldCount - 1].first : maxWaves;
}

/// How far the waves usually get from sea level in any zone, if the forecast's get to `reach`.
inline double zonedReach(const Zones& zones, double reach)
{
    const double highest = zones.heldCount > 0 ? std::fmax(reach, 2 * zones.waveReach) : reach;
    return highest * zones.greatestGain + zones.deepestFunnel;
}

} // namespace undine::detail

#endif
