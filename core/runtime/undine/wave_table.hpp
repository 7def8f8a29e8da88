// The wave table, and the view of a preset's water that holds it.
#ifndef UNDINE_WAVE_TABLE_HPP
#define UNDINE_WAVE_TABLE_HPP

#include "flow.hpp"
#include "shore.hpp"
#include "wake.hpp"

#include <cstddef>

namespace undine {

inline constexpr std::size_t maxWaves = 256;

enum class WaveShape { Directional, Circular, Ripple };

/// How a ripple's rings widen and die away.
struct RippleEnvelope {
    double start = 0;  ///< Seconds.
    double spread = 1; ///< Square metres per second.
    double decay = 0;  ///< Per second squared.
    double repeat = 0; ///< Seconds; 0 for never.
};

/// One row of the wave table.
struct Wave {
    WaveShape shape = WaveShape::Directional;
    Vec2 heading{1, 0};    ///< The unit direction of travel, or the centre of rings.
    double wavenumber = 1; ///< Radians per metre.
    double frequency = 0;  ///< Radians per second.
    double phase = 0;      ///< Radians.
    double amplitude = 0;  ///< Half the height from trough to crest.
    double sway = 0;       ///< The amplitude of the sideways motion.
    double sharpness = 1;
    double mean = 0.5;  ///< The mean of ((1 + sin) / 2)^sharpness.
    int shoreLayer = 0; ///< The layer of the shore field that shifts and scales it.
    RippleEnvelope envelope{};
};

class Weather;

/// A view of a preset's water. It owns nothing.
struct Water {
    const Wave* waves = nullptr; ///< With weather, only those that are added to its own, such as ripples.
    std::size_t waveCount = 0;
    double seaLevel = 0;
    Shore shore{};
    const Weather* weather = nullptr; ///< Null where the sea never changes. A Moment is such water at one time.
    double rise = 0;                  ///< Of the level, in metres a second.
    Flow flow{};
    const WakePiece* wakes = nullptr;
    std::size_t wakeCount = 0;
};

namespace detail {

inline bool isIndex(double number, double count)
{
    return number >= 0 && number < count && number == std::floor(number);
}

/// `layers`: how many the row may choose from.
inline bool isSoundWave(const double* row, double layers)
{
    namespace field = layout::wave;
    return isIndex(row[field::shape], layout::shape::count) && row[field::wavenumber] > 0 &&
           isIndex(row[field::layer], layers);
}

inline Wave waveOfRow(const double* row)
{
    namespace field = layout::wave;
    return {static_cast<WaveShape>(static_cast<int>(row[field::shape])),
            {row[field::x], row[field::z]},
            row[field::wavenumber],
            row[field::frequency],
            row[field::phase],
            row[field::amplitude],
            row[field::sway],
            row[field::sharpness],
            row[field::mean],
            static_cast<int>(row[field::layer]),
            {row[field::start], row[field::spread], row[field::decay], row[field::repeat]}};
}

} // namespace detail
} // namespace undine

#endif
