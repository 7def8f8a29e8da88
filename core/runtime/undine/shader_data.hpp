// Turns the wave table into the floats that the shaders read.
#ifndef UNDINE_SHADER_DATA_HPP
#define UNDINE_SHADER_DATA_HPP

#include "water.hpp"

namespace undine {

inline constexpr std::size_t floatsPerWave = 12;

/// Plain waves are directional and unsharpened. Shaders sum those at the head of the table in a faster loop.
inline bool isPlain(const Wave& wave)
{
    return wave.shape == WaveShape::Directional && wave.sharpness == 1;
}

inline std::size_t plainWaveCount(const Water& water)
{
    std::size_t count = 0;
    while (count < water.waveCount && isPlain(water.waves[count]))
        ++count;
    return count;
}

/// Writes `floatsPerWave` floats for each wave; call it every frame. The shader's positions are then relative to
/// `origin`, which should lie near the camera. Time and distance are folded into each phase here, in double precision,
/// so that no float holds a large value. Water with weather must be that of a Moment.
inline void packWaves(const Water& water, Vec2 origin, double time, float* rows)
{
    std::size_t runEnd = 0; // of the plain waves that share a shore layer with this one
    for (std::size_t i = 0; i < water.waveCount; ++i) {
        const Wave& wave = water.waves[i];
        for (runEnd = (std::max)(runEnd, i + 1); runEnd < water.waveCount; ++runEnd) {
            if (!isPlain(water.waves[runEnd]) || water.waves[runEnd].shoreLayer != wave.shoreLayer)
                break;
        }
        const bool circular = wave.shape != WaveShape::Directional;
        const Vec2 heading = circular ? Vec2{origin.x - wave.heading.x, origin.z - wave.heading.z} : wave.heading;
        const double travelled =
            circular ? std::hypot(heading.x, heading.z) : heading.x * origin.x + heading.z * origin.z;
        const double phase = std::remainder(wave.wavenumber * travelled - wave.frequency * time + wave.phase, 2 * pi);
        const double parts[3][4] = {{heading.x, heading.z, wave.wavenumber, phase},
                                    {wave.amplitude, wave.sway, wave.frequency, static_cast<double>(wave.shoreLayer)},
                                    {circular ? 1.0 : 0.0, wave.sharpness, wave.mean, static_cast<double>(runEnd)}};
        const bool ripple = wave.shape == WaveShape::Ripple;
        const detail::RippleAge age = ripple ? detail::rippleAge(wave, time) : detail::RippleAge();
        const double rippleParts[3][4] = {
            {heading.x, heading.z, wave.wavenumber, std::remainder(-wave.frequency * age.seconds, 2 * pi)},
            {0, age.amplitude, wave.frequency, 0},
            {2, 1 / (wave.envelope.spread * age.seconds), age.growth, age.seconds}};
        for (std::size_t j = 0; j < floatsPerWave; ++j)
            rows[i * floatsPerWave + j] = static_cast<float>((ripple ? rippleParts : parts)[j / 4][j % 4]);
    }
}

/// Writes the wakes' pieces after the waves, in the same `rows`, as far as there is room. Returns how many.
inline std::size_t packWakes(const Water& water, Vec2 origin, double time, float* rows)
{
    const std::size_t count =
        (std::min)({water.wakeCount, maxWaves - water.waveCount, std::size_t{layout::wake::mostPieces}});
    rows += water.waveCount * floatsPerWave;
    for (std::size_t i = 0; i < count; ++i) {
        const WakePiece& piece = water.wakes[i];
        const double parts[3][4] = {{piece.bow.x - origin.x, piece.bow.z - origin.z, piece.heading.x, piece.heading.z},
                                    {piece.speed, time - piece.time, piece.before, piece.after},
                                    {piece.amplitude, piece.beam, piece.length, piece.foam}};
        for (std::size_t j = 0; j < floatsPerWave; ++j)
            *rows++ = static_cast<float>(parts[j / 4][j % 4]);
    }
    return count;
}

/// Writes eight floats: the uniforms `undineShoreFrame` and `undineShoreSize`, for the same origin as the waves.
inline void packShore(const Shore& shore, Vec2 origin, float* values)
{
    const double parts[] = {shore.low.x - origin.x,
                            shore.low.z - origin.z,
                            1 / shore.cell.x,
                            1 / shore.cell.z,
                            static_cast<double>(shore.columns),
                            static_cast<double>(shore.rows),
                            shore.phaseStep,
                            shore.isPaged ? -shore.setupStep : shore.setupStep};
    for (const double part : parts)
        *values++ = static_cast<float>(part);
}

/// Writes twelve floats: the uniforms `undineFlowFrame`, `undineFlowSize` and `undineFlowMore`, for the same origin.
/// Water with weather must be that of a Moment.
inline void packFlow(const Water& water, Vec2 origin, double time, float* values)
{
    const Flow& flow = water.flow;
    const double parts[3][4] = {
        {flow.low.x - origin.x, flow.low.z - origin.z, 1 / flow.cell,
         time - layout::flow::loop * std::floor(time / layout::flow::loop)},
        {1.0 * flow.columns, 1.0 * flow.rows, flow.lowestLevel - water.seaLevel, flow.levelStep},
        {flow.solvedSeaLevel - water.seaLevel, 0, 1.0 / (std::max)(flow.width, 1), 1.0 / (std::max)(flow.height, 1)}};
    for (std::size_t i = 0; i < 12; ++i)
        values[i] = static_cast<float>(parts[i / 4][i % 4]);
}

} // namespace undine

#endif
