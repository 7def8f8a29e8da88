#pragma once

#include "core/waves/WaveTable.h"

namespace undine {

/// How many plain waves medium quality sums for each pixel. shaders/surface/pixel_waves.glsl has the same number.
inline constexpr std::size_t pixelWaveSlots = 20;
/// How many of them focus light on the bed at that quality.
inline constexpr std::size_t focusWaveSlots = 8;
/// How many waves make the tile of fine ripples. shaders/detail_waves.frag has the same number.
inline constexpr std::size_t detailWaveCount = 96;

/// The plain waves if they fit the slots. Otherwise neighbours in length are merged into one.
std::vector<Wave> pixelWavesOf(const WaveTable& table);

/// With cascades, only this many are summed for each pixel. Low quality sums the first two.
inline constexpr std::size_t leadingWaveSlots = 4;

/// Those: the steepest plain waves that were laid one by one, with the highest first. No random sea can stand in for
/// them.
std::vector<Wave> leadingWavesOf(const WaveTable& table);

/// The most curved of those, with their curvature in place of their amplitude.
std::vector<Wave> focusWavesOf(std::vector<Wave> pixelWaves);

/// Both of those, each padded with silent waves to fill its slots.
std::vector<Wave> shadingWavesOf(std::vector<Wave> pixelWaves);

/// The same for a table, with its leading waves in the first slots if the look has cascades.
std::vector<Wave> shadingWavesOf(const WaveTable& table, const Values& look);

/// A row of the package's table of them.
void writeShadingRow(const Wave& wave, double* row);

/// Small waves that repeat over a tile of side 1 and travel mostly along +x. Their slopes have a variance of 1.
std::vector<Wave> detailWavesOf(const Values& look);

/// How far each of the two scrolling maps moves in a second, in tiles.
std::array<glm::dvec2, 2> detailScrollOf(const Values& look);

/// (kx, kz, phase, amplitude) for each wave, with angles in turns, padded with silent ones to `count`.
std::vector<glm::vec4> packShadingWaves(const std::vector<Wave>& waves, std::size_t count, const glm::dvec2& origin,
                                        double time);

} // namespace undine
