// What the shaders need of the weather: its rows of floats, the waves that pixels sum, and the look.
#ifndef UNDINE_WEATHER_FRAME_HPP
#define UNDINE_WEATHER_FRAME_HPP

#include "moment.hpp"

namespace undine {

/// How far the level has lately been above what it is now. The sand is wet up to there.
inline double ebbHeight(const Weather& weather, double time)
{
    const double* header = weather.tables().header[0];
    const double drying = header[layout::weather::tideAmplitude] != 0 ? header[layout::weather::tidePeriod] * 0.7 : 120;
    const double level = weather.at(time).level;
    double height = 0;
    for (int step = 1; step < 8; ++step)
        height =
            std::fmax(height, (weather.at(time - drying * step / 8).level - level) * (1 - std::pow(step / 8.0, 4)));
    return height;
}

/// Writes the rows of shaders/surface/weather.glsl, at most layout::frame::weatherTexels of four floats. `datum` is the
/// level that the ground's heights are above.
inline void packWeather(const Weather& weather, const Moment& now, double time, double datum, float* rows)
{
    const auto skyCount = static_cast<std::size_t>(weather.tables().header[0][layout::weather::skies]);
    Weights skies{};
    for (std::size_t state = 0; state < weather.stateCount(); ++state)
        skies[static_cast<std::size_t>(weather.tables().states[state][layout::state::sky])] +=
            now.conditions().states[state];
    const auto put = [&](double x, double y, double z, double w) {
        for (const double value : {x, y, z, w})
            *rows++ = static_cast<float>(value);
    };
    const Shore& shore = now.water().shore;
    std::size_t taps = now.tapCount();
    put(now.conditions().level - datum, ebbHeight(weather, time), shore.fields, static_cast<double>(taps));
    for (std::size_t i = 0; i < taps; ++i) {
        const ShoreTap& tap = shore.taps[i];
        put(tap.field + 32.0 * tap.layer + 1024.0 * tap.next, tap.nextShare, tap.weights[0], tap.weights[1]);
    }
    for (std::size_t sky = 0; sky < skyCount; ++sky) {
        if (skies[sky] > 0)
            put(static_cast<double>(sky), skies[sky], static_cast<double>(skyCount), static_cast<double>(++taps));
    }
    rows[-1] = 0;
}

/// Writes four floats for each of the layout::shading::rows waves that pixels sum. The seas take turns at these slots,
/// each of which fades out before it changes hands. The whole part of a phase says how far, in 255ths.
inline void packShading(const Weather& weather, const Moment& now, Vec2 origin, double time, float* rows)
{
    namespace field = layout::slot;
    const WeatherTables& tables = weather.tables();
    for (std::size_t slot = 0; slot < layout::shading::rows; ++slot) {
        const double turn = 0.1 + 0.8 * std::fmod(0.5 + 0.618034 * static_cast<double>(slot), 1);
        const double* row = tables.shading[slot];
        double fade = 1;
        double amplitude = 0;
        double energy = 0;
        double before = 0;
        for (std::size_t sea = 0; sea < tables.seas.size(); ++sea) {
            const double weight = now.seaWeights()[sea];
            const double* own = tables.shading[sea * layout::shading::rows + slot];
            energy += weight * own[field::amplitude] * own[field::amplitude];
            if (turn >= before && own[field::isCommon] == 0) {
                row = own;
                fade = std::clamp(10 * std::fmin(turn - before, before + weight - turn), 0.0, 1.0);
                amplitude = own[field::amplitude] * fade * std::sqrt(std::fmin(2 * weight, 1));
            }
            before += weight;
        }
        const double turns =
            row[field::x] * origin.x + row[field::z] * origin.z + row[field::phase] - row[field::frequency] * time;
        for (const double value :
             {row[field::x], row[field::z], turns - std::floor(turns) + std::round(255 * (1 - fade)),
              row[field::isCommon] != 0 ? std::sqrt(energy) : amplitude})
            *rows++ = static_cast<float>(value);
    }
}

/// A uniform of the shaders that changes with the weather.
struct LookValue {
    const char* name = "";
    int length = 1;
    std::array<double, 4> numbers{};
};

/// `rows`: those of the table `look` for one uniform.
inline LookValue blendedLook(const double* rows, std::size_t stateCount, const Moment& now)
{
    namespace field = layout::uniform;
    LookValue value{"", static_cast<int>(rows[field::length])};
    if (rows[field::blend] == layout::blend::squeeze) {
        for (std::size_t i = 0; i < now.water().waveCount; ++i)
            value.numbers[0] += std::pow(now.water().waves[i].sway * now.water().waves[i].wavenumber, 2) / 2;
        value.numbers[0] = std::fmax(std::sqrt(value.numbers[0]), 1e-4);
        return value;
    }
    const double power = rows[field::blend] == layout::blend::squares ? 2
                         : rows[field::blend] == layout::blend::roots ? 0.25
                                                                      : 1;
    double squares = 1e-30;
    for (std::size_t i = 0; i < 4; ++i) {
        for (std::size_t state = 0; state < stateCount; ++state)
            value.numbers[i] +=
                now.conditions().states[state] * std::pow(rows[state * field::size + field::numbers + i], power);
        value.numbers[i] = std::pow(value.numbers[i], 1 / power);
        squares += value.numbers[i] * value.numbers[i];
    }
    for (double& number : value.numbers)
        number /= rows[field::blend] == layout::blend::direction ? std::sqrt(squares) : 1;
    return value;
}

/// Set these on the shaders every frame. The names last as long as the weather.
inline std::vector<LookValue> lookOf(const Weather& weather, const Moment& now)
{
    std::vector<LookValue> look;
    const std::size_t states = weather.stateCount();
    for (std::size_t row = 0; states > 0 && row < weather.tables().look.size(); row += states) {
        look.push_back(blendedLook(weather.tables().look[row], states, now));
        look.back().name = weather.tables().names[states + row / states].c_str();
    }
    return look;
}

} // namespace undine

#endif
