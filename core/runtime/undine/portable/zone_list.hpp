// Checks zones, limits them so that they cannot fold or tear the surface, and lists them for the queries.
#ifndef UNDINE_PORTABLE_ZONE_LIST_HPP
#define UNDINE_PORTABLE_ZONE_LIST_HPP

#include "forecast.hpp"
#include "wave_table.hpp"

namespace undine::detail {

/// A zone's edge adds at most this to the slope of the waves that it scales.
inline constexpr double mostZoneSlope = 0.7;
inline constexpr double leastZoneFeather = 0.05;

/// Sums over the waves of one sea.
struct FadeSums {
    double squeeze = 0;
    double squeezeSquares = 0;
    double amplitude = 0;
    double amplitudeSquares = 0;
};

/// A wave's sway is greatest where it squeezes the surface least. So with a smooth step m over the distance F, it
/// squeezes by at most the greatest of sqrt((m sway k)² + (m' sway)²), which is below this.
inline void addFadedWave(FadeSums& sums, double amplitude, double sway, double wavenumber, double feather)
{
    const double shortness = 1 / (wavenumber * feather);
    const double squeeze = std::fabs(sway) * wavenumber * std::sqrt(std::fmax(0.625 + 2.25 * shortness * shortness, 1));
    sums.squeeze += squeeze;
    sums.squeezeSquares += squeeze * squeeze;
    sums.amplitude += std::fabs(amplitude);
    sums.amplitudeSquares += amplitude * amplitude;
}

/// Of one of the weather's seas, or without weather of the water's own table.
inline FadeSums fadeSumsOf(const Water& water, const WeatherRows& rows, std::size_t sea, double feather)
{
    FadeSums sums;
    for (std::size_t i = 0; i < (rows.stateCount == 0 ? water.waveCount : 0); ++i) {
        const Wave& wave = water.waves[i];
        if (wave.shape != WaveShape::Ripple)
            addFadedWave(sums, wave.amplitude, wave.sway, wave.wavenumber, feather);
    }
    for (std::size_t row = 0; row < rows.waveCount; ++row) {
        const std::size_t wave = row * layout::wave::size;
        const std::size_t share = (row * rows.seaCount + sea) * layout::share::size;
        if (rows.waves[wave + layout::wave::shape] != layout::shape::ripple) {
            addFadedWave(sums, rows.shares[share + layout::share::amplitude], rows.shares[share + layout::share::sway],
                         rows.waves[wave + layout::wave::wavenumber], feather);
        }
    }
    return sums;
}

/// A few waves may all meet. Many stay within five deviations, as the limit on their steepness assumes.
inline double likelySqueeze(const FadeSums& sums)
{
    return std::fmin(sums.squeeze, 5 * std::sqrt(sums.squeezeSquares / 2));
}

/// Sets `waveReach` and `swayFeather` for the steepest and the highest sea that the water can have.
inline void measureWavesForZones(Zones& zones, const Water& water, const WeatherRows& rows)
{
    zones.waveReach = 0;
    zones.swayFeather = leastZoneFeather;
    for (std::size_t sea = 0; sea < (rows.stateCount == 0 ? 1 : rows.seaCount); ++sea) {
        const FadeSums whole = fadeSumsOf(water, rows, sea, endless);
        const double allowed = std::fmax(0.99, 1.04 * likelySqueeze(whole));
        const double reach = std::fmin(whole.amplitude, 3 * std::sqrt(whole.amplitudeSquares / 2));
        zones.waveReach = std::fmax(zones.waveReach, reach);
        while (zones.swayFeather < layout::limit::wavelength) {
            const FadeSums faded = fadeSumsOf(water, rows, sea, zones.swayFeather);
            if (!(likelySqueeze(faded) > allowed))
                break;
            zones.swayFeather *= 1.15;
        }
    }
}

/// The shortest feather that leaves no step in the surface. Between two seas both must fade without folding.
inline double leastFeatherOf(const Zones& zones, double waves, bool hasCurrent, bool holdsState)
{
    const double scaled = std::fabs(waves - 1) + (hasCurrent ? waves * (mostActionGain - 1) : 0);
    const double change = holdsState ? std::fmax(scaled, 1) : scaled;
    const double sloped = 1.5 * change * zones.waveReach / mostZoneSlope;
    return std::fmax(std::fmax(sloped, holdsState ? 2 * zones.swayFeather : 0), leastZoneFeather);
}

inline bool isShare(double value)
{
    return value >= 0 && value <= 1;
}

/// Checks the row of layout::zone that starts at `row`.
inline bool isSoundZone(const double* rows, std::size_t row, std::size_t stateCount)
{
    namespace field = layout::zone;
    const double longest = layout::limit::wavelength;
    const bool hasSoundShape = isPlace({rows[row + field::x], rows[row + field::z]}) &&
                               isShare(rows[row + field::radius] / longest) &&
                               isShare(rows[row + field::feather] / longest) && isShare(rows[row + field::strength]);
    const bool hasSoundWaves = isShare(rows[row + field::waves] / field::mostGain) &&
                               isIndex(rows[row + field::group], field::groups) &&
                               isIndex(rows[row + field::state] + 1, std::fmax(static_cast<double>(stateCount), 1) + 1);
    const bool hasSoundColor = isShare(rows[row + field::red]) && isShare(rows[row + field::green]) &&
                               isShare(rows[row + field::blue]) && isShare(rows[row + field::colorShare]);
    const double clarity = rows[row + field::clarity];
    const bool hasSoundLook =
        isShare(rows[row + field::foam]) && clarity * field::mostClarity >= 1 && clarity <= field::mostClarity;
    const bool hasSoundCurrent = isWithin(rows[row + field::currentX], field::mostSpeed) &&
                                 isWithin(rows[row + field::currentZ], field::mostSpeed) &&
                                 isWithin(rows[row + field::swirl], field::mostSpeed) &&
                                 isLength(rows[row + field::core], longest);
    return hasSoundShape && hasSoundWaves && hasSoundColor && hasSoundLook && hasSoundCurrent;
}

/// Checks the `count` finite doubles of a part `zones`. `height` is that of the map's texture.
inline bool areSoundZones(const ZoneMap& map, std::size_t count, int height, std::size_t stateCount)
{
    namespace field = layout::zones;
    const double* numbers = map.numbers;
    if (count < field::size || !isIndex(numbers[field::whirlpools], layout::zone::mostWhirlpools + 1) ||
        !isIndex(numbers[field::heldCount], stateCount > 0 ? layout::zone::mostHeld + 1 : 1) ||
        !isShare(numbers[field::greatestGain] / layout::zone::mostGain))
        return false;
    const std::size_t whirlpools = static_cast<std::size_t>(numbers[field::whirlpools]);
    bool isSound = count >= field::size + whirlpools * layout::zone::size;
    for (std::size_t i = 0; i < whirlpools; ++i)
        isSound = isSound && isSoundZone(numbers, field::size + i * layout::zone::size, stateCount);
    for (std::size_t slot = 0; slot < static_cast<std::size_t>(numbers[field::heldCount]); ++slot)
        isSound = isSound && isIndex(numbers[field::heldStates + slot], static_cast<double>(stateCount));
    return isSound && (numbers[field::columns] == 0 || (map.texels != nullptr && isSoundZoneMap(map, height)));
}

/// The held sea of a state, which is added if it is new. -1 if there is no room for it.
inline int heldSeaFor(Zones& zones, HeldSea* held, std::size_t state)
{
    for (std::size_t slot = 0; slot < zones.heldCount; ++slot) {
        if (held[slot].state == state)
            return static_cast<int>(slot);
    }
    if (zones.heldCount == layout::zone::mostHeld)
        return -1;
    held[zones.heldCount].state = state;
    ++zones.heldCount;
    return static_cast<int>(zones.heldCount) - 1;
}

inline void listZoneCircle(Zones& zones, double* circles, HeldSea* held, const double* rows, std::size_t from,
                           bool hasStates)
{
    namespace field = layout::zone;
    const std::size_t row = zones.circleCount * field::size;
    for (std::size_t i = 0; i < field::size; ++i)
        circles[row + i] = rows[from + i];
    const double state = hasStates ? rows[from + field::state] : -1;
    const int slot = state < 0 ? -1 : heldSeaFor(zones, held, static_cast<std::size_t>(state));
    const double waves = rows[from + field::waves];
    const double swirl = rows[from + field::swirl];
    const bool hasCurrent = swirl != 0 || rows[from + field::currentX] != 0 || rows[from + field::currentZ] != 0;
    circles[row + field::state] = slot;
    circles[row + field::feather] =
        std::fmax(rows[from + field::feather], leastFeatherOf(zones, waves, hasCurrent, slot >= 0));
    zones.greatestGain = std::fmin(zones.greatestGain * std::fmax(waves, 1), field::mostGain);
    zones.deepestFunnel += swirl * swirl / earthGravity;
    zones.hasCurrents = zones.hasCurrents || hasCurrent;
    ++zones.circleCount;
}

/// Lists the preset's whirlpools, and then a game's `liveCount` rows of layout::zone, in `circles` and `held`. Set
/// `zones.map` first. False, with nothing changed, for too many rows or for a number that is out of range.
inline bool listZones(Zones& zones, double* circles, HeldSea* held, const double* live, std::size_t liveCount,
                      const Water& water, const WeatherRows& rows)
{
    namespace field = layout::zones;
    bool isSound = liveCount <= layout::zone::mostLive;
    for (std::size_t i = 0; i < liveCount; ++i)
        isSound = isSound && isSoundZone(live, i * layout::zone::size, rows.stateCount);
    if (!isSound)
        return false;
    const double* numbers = zones.map.numbers;
    const bool hasNumbers = numbers != nullptr;
    const std::size_t whirlpools = hasNumbers ? static_cast<std::size_t>(numbers[field::whirlpools]) : 0;
    if (!hasNumbers || numbers[field::columns] == 0)
        zones.map.texels = nullptr;
    zones.isPresent = zones.map.texels != nullptr || whirlpools + liveCount > 0;
    if (zones.isPresent && zones.waveReach < 0)
        measureWavesForZones(zones, water, rows);
    zones.circleCount = 0;
    zones.heldCount = hasNumbers ? static_cast<std::size_t>(numbers[field::heldCount]) : 0;
    zones.greatestGain = hasNumbers ? std::fmax(numbers[field::greatestGain], 1) : 1;
    zones.deepestFunnel = 0;
    zones.hasCurrents = hasNumbers && numbers[field::hasCurrents] != 0;
    for (std::size_t slot = 0; slot < zones.heldCount; ++slot)
        held[slot].state = static_cast<std::size_t>(numbers[field::heldStates + slot]);
    for (std::size_t i = 0; i < whirlpools; ++i)
        listZoneCircle(zones, circles, held, numbers, field::size + i * layout::zone::size, false);
    for (std::size_t i = 0; i < liveCount; ++i)
        listZoneCircle(zones, circles, held, live, i * layout::zone::size, rows.stateCount > 0);
    return true;
}

/// Whether the row of layout::zone at `row` may change a water. Bounded water has no use for one that is far off.
inline bool doesZoneReach(const double* rows, std::size_t row, const Water& water)
{
    namespace field = layout::zone;
    const WaterBounds& bounds = water.bounds;
    if (!isBoxed(bounds))
        return true;
    const Vec2 center{rows[row + field::x], rows[row + field::z]};
    const Vec2 nearest{std::clamp(center.x, bounds.low.x, bounds.high.x),
                       std::clamp(center.z, bounds.low.z, bounds.high.z)};
    const double least = leastFeatherOf(water.zones, rows[row + field::waves], true, true);
    const double reach = rows[row + field::radius] + std::fmax(rows[row + field::feather], least);
    return hasEdge(bounds) && !(lengthFlat(center - nearest) > reach);
}

} // namespace undine::detail

#endif
