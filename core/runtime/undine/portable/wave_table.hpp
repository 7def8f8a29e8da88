// The wave table, and the view of a preset's water that holds it.
#ifndef UNDINE_PORTABLE_WAVE_TABLE_HPP
#define UNDINE_PORTABLE_WAVE_TABLE_HPP

#include "arguments.hpp"
#include "bounds.hpp"
#include "flow.hpp"
#include "shore.hpp"
#include "wake.hpp"
#include "zones.hpp"

namespace undine {

inline constexpr std::size_t maxWaves = layout::frame::mostWaves;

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
    int group = 0; ///< A zone may scale the waves of one group alone.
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
    WaterBounds bounds{};
    Zones zones{};
};

namespace detail {

/// Reads the row of a package's table that starts at `first`.
inline void readWave(Wave& wave, const double* rows, std::size_t first)
{
    namespace field = layout::wave;
    wave.shape = static_cast<WaveShape>(static_cast<int>(rows[first + field::shape]));
    wave.heading = {rows[first + field::x], rows[first + field::z]};
    wave.wavenumber = rows[first + field::wavenumber];
    wave.frequency = rows[first + field::frequency];
    wave.phase = rows[first + field::phase];
    wave.amplitude = rows[first + field::amplitude];
    wave.sway = rows[first + field::sway];
    wave.sharpness = rows[first + field::sharpness];
    wave.mean = rows[first + field::mean];
    wave.shoreLayer = static_cast<int>(rows[first + field::layer]);
    RippleEnvelope& envelope = wave.envelope;
    envelope.start = rows[first + field::start];
    envelope.spread = rows[first + field::spread];
    envelope.decay = rows[first + field::decay];
    const bool isRipple = wave.shape == WaveShape::Ripple;
    const double group = rows[first + field::group];
    envelope.repeat = isRipple ? rows[first + field::repeat] : 0;
    wave.group = !isRipple && isIndex(group, layout::zone::groups) ? static_cast<int>(group) : 0;
}

/// Takes the shore field's frame and scales from the doubles of a package's part `header`.
inline void readShoreNumbers(Shore& shore, const double* header)
{
    namespace field = layout::header;
    shore.columns = static_cast<int>(header[field::shoreColumns]);
    shore.rows = static_cast<int>(header[field::shoreRows]);
    shore.layers = static_cast<int>(header[field::shoreLayers]);
    shore.low = {header[field::shoreLowX], header[field::shoreLowZ]};
    shore.cell = {header[field::shoreCellX], header[field::shoreCellZ]};
    shore.phaseStep = header[field::phaseStep];
    shore.setupStep = header[field::setupStep];
    shore.greatestGain = header[field::greatestGain];
}

} // namespace detail
} // namespace undine

#endif
