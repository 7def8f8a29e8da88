// What the shaders need of the weather: its rows of floats, the waves that pixels sum, and the look.
#ifndef UNDINE_WEATHER_FRAME_HPP
#define UNDINE_WEATHER_FRAME_HPP

#include "moment.hpp"
#include "portable/weather_frame.hpp"

namespace undine {

/// How far the level has lately been above what it is now. The sand is wet up to there.
inline double ebbHeight(const Weather& weather, double time)
{
    return detail::recentEbb(weather.rows(), weather.orders(), time);
}

/// Writes the rows of shaders/surface/weather.glsl, at most layout::frame::weatherTexels of four floats. `datum` is the
/// level that the ground's heights are above.
inline void packWeather(const Weather& weather, const Moment& now, double time, double datum, float* rows)
{
    const double tide = now.conditions().level - datum;
    const std::size_t used =
        detail::putTaps(rows, 0, now.water().shore, now.tapCount(), tide, ebbHeight(weather, time));
    detail::putSkies(rows, 0, used, weather.rows(), now.conditions().states.data());
}

/// Writes four floats for each of the layout::shading::rows waves that pixels sum.
inline void packShading(const Weather& weather, const Moment& now, Vec2 origin, double time, float* rows)
{
    detail::putBlendedShading(rows, 0, weather.rows(), now.seaWeights().data(), origin, time);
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
    LookValue value;
    value.length =
        detail::blendUniform(value.numbers.data(), rows, 0, now.conditions().states.data(), stateCount, now.water());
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
