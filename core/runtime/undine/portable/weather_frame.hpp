// What the shaders need of the weather. `weights` has one for each state.
#ifndef UNDINE_PORTABLE_WEATHER_FRAME_HPP
#define UNDINE_PORTABLE_WEATHER_FRAME_HPP

#include "blend.hpp"
#include "frame.hpp"

namespace undine::detail {

/// How far the level has lately been above what it is now. The sand is wet up to there.
inline double recentEbb(const WeatherRows& rows, const double* orders, double time)
{
    const bool hasTide = rows.header[layout::weather::tideAmplitude] != 0;
    const double drying = hasTide ? 0.7 * rows.header[layout::weather::tidePeriod] : 120;
    const double level = weatherAt(rows, orders, time, nullptr).level;
    double height = 0;
    for (int step = 1; step < 8; ++step) {
        const double earlier = weatherAt(rows, orders, time - drying * step / 8, nullptr).level;
        height = std::fmax(height, (earlier - level) * (1 - std::pow(step / 8.0, 4)));
    }
    return height;
}

/// How far the waves usually get from sea level.
inline double blendedReach(const WeatherRows& rows, const double* weights)
{
    double reach = 0;
    for (std::size_t state = 0; state < rows.stateCount; ++state)
        reach += weights[state] * rows.states[state * layout::state::size + layout::state::reach];
    return reach;
}

/// The head and the taps of shaders/surface/weather.glsl. `tide` is above the level that the ground's heights count
/// from. Returns how many texels that took.
inline std::size_t putTaps(float* frame, std::size_t first, const Shore& shore, std::size_t tapCount, double tide,
                           double ebb)
{
    const std::size_t count = shore.taps == nullptr ? 0 : tapCount;
    putTexel(frame, first, tide, ebb, shore.fields, static_cast<double>(count));
    for (std::size_t i = 0; i < count; ++i) {
        const ShoreTap& tap = shore.taps[i];
        const double code = tap.field + 32.0 * tap.layer + 1024.0 * tap.next;
        putTexel(frame, first + 1 + i, code, tap.nextShare, tap.weights[0], tap.weights[1]);
    }
    return count + 1;
}

/// The skies that count follow the `used` texels of putTaps. Each has the number of the next, or 0.
inline void putSkies(float* frame, std::size_t first, std::size_t used, const WeatherRows& rows, const double* weights)
{
    const double skies = rows.header[layout::weather::skies];
    for (std::size_t sky = 0; sky < static_cast<std::size_t>(skies); ++sky) {
        const double weight = weightWhere(rows, weights, layout::state::sky, sky);
        if (weight > 0) {
            putTexel(frame, first + used, static_cast<double>(sky), weight, skies, static_cast<double>(used));
            ++used;
        }
    }
    frame[4 * (first + used) - 1] = 0;
}

/// The waves that pixels sum. The seas take turns at these slots, each of which fades out before it changes hands. The
/// whole part of a phase says how far, in 255ths.
inline void putBlendedShading(float* frame, std::size_t first, const WeatherRows& rows, const double* seaWeights,
                              Vec2 origin, double time)
{
    namespace field = layout::slot;
    const double* shading = rows.shading;
    for (std::size_t slot = 0; slot < layout::shading::rows; ++slot) {
        const double turn = 0.1 + 0.8 * std::fmod(0.5 + 0.618034 * static_cast<double>(slot), 1);
        std::size_t row = slot * field::size;
        double fade = 1;
        double amplitude = 0;
        double energy = 0;
        double before = 0;
        for (std::size_t sea = 0; sea < rows.seaCount; ++sea) {
            const double weight = seaWeights[sea];
            const std::size_t own = (sea * layout::shading::rows + slot) * field::size;
            const double whole = shading[own + field::amplitude];
            energy += weight * whole * whole;
            if (turn >= before && shading[own + field::isCommon] == 0) {
                row = own;
                fade = std::clamp(10 * std::fmin(turn - before, before + weight - turn), 0.0, 1.0);
                amplitude = whole * fade * std::sqrt(std::fmin(2 * weight, 1));
            }
            before += weight;
        }
        const Vec2 perMetre{shading[row + field::x], shading[row + field::z]};
        const double turns =
            dotFlat(perMetre, origin) + shading[row + field::phase] - shading[row + field::frequency] * time;
        const double phase = fractionOf(turns) + std::floor(255 * (1 - fade) + 0.5);
        const bool isCommon = shading[row + field::isCommon] != 0;
        putTexel(frame, first + slot, perMetre.x, perMetre.z, phase, isCommon ? std::sqrt(energy) : amplitude);
    }
}

/// The root mean square of how far the waves squeeze the surface.
inline double typicalSqueeze(const Water& water)
{
    double variance = 0;
    for (std::size_t i = 0; i < water.waveCount; ++i)
        variance += std::pow(water.waves[i].sway * water.waves[i].wavenumber, 2) / 2;
    return std::fmax(std::sqrt(variance), 1e-4);
}

/// Blends a uniform, whose rows start at `look[first]`, into four `numbers`. Returns how many of them it has.
inline int blendUniform(double* numbers, const double* look, std::size_t first, const double* weights,
                        std::size_t stateCount, const Water& water)
{
    namespace field = layout::uniform;
    const double kind = look[first + field::blend];
    const double power = kind == layout::blend::squares ? 2 : (kind == layout::blend::roots ? 0.25 : 1);
    double squares = 1e-30;
    for (std::size_t i = 0; i < 4; ++i) {
        double sum = 0;
        for (std::size_t state = 0; state < stateCount; ++state)
            sum += weights[state] * std::pow(look[first + state * field::size + field::numbers + i], power);
        numbers[i] = std::pow(sum, 1 / power);
        squares += numbers[i] * numbers[i];
    }
    if (kind == layout::blend::direction) {
        for (std::size_t i = 0; i < 4; ++i)
            numbers[i] /= std::sqrt(squares);
    }
    if (kind == layout::blend::squeeze)
        numbers[0] = typicalSqueeze(water);
    return static_cast<int>(look[first + field::length]);
}

} // namespace undine::detail

#endif
