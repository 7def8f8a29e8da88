#include "core/waves/WaveTable.h"

#include "core/preset/LayerParams.h"
#include "core/preset/SceneParams.h"
#include "core/waves/NoiseWaves.h"
#include "core/waves/Snapping.h"
#include "core/waves/WindWaves.h"

#include <undine/shader_data.hpp>

#include <algorithm>

namespace undine {
namespace {

/// The mean of ((1 + sin θ) / 2)^power over a period, by Wallis's integral.
double meanOfRaisedSine(double power)
{
    return power == 1 ? 0.5 : std::tgamma(power + 0.5) / (std::sqrt(pi) * std::tgamma(power + 1));
}

Wave singleWave(const Layer& layer)
{
    const Values& values = layer.values;
    const bool circular = values.has(layer::center);
    const glm::dvec2 heading = circular ? values.pair(layer::center) : headingOf(values.number(layer::direction));
    const double k = 2 * pi / values.number(layer::wavelength);
    const double sharpness = values.number(layer::sharpness);
    return {.shape = circular ? WaveShape::Circular : WaveShape::Directional,
            .heading = {heading.x, heading.y},
            .wavenumber = k,
            .frequency = k * values.numberOr(layer::speed, std::sqrt(gravity / k)),
            .phase = glm::radians(values.number(layer::phase)),
            .amplitude = values.number(layer::amplitude),
            .sway = layer.uses(layer::steepness) ? values.number(layer::steepness) / k : 0,
            .sharpness = sharpness,
            .mean = meanOfRaisedSine(sharpness)};
}

} // namespace

std::vector<Wave> wavesOf(const Layer& layer)
{
    std::vector<Wave> waves = layer.is("wind")    ? windWaves(layer.values)
                              : layer.is("noise") ? noiseWaves(layer.values)
                                                  : std::vector{singleWave(layer)};
    std::erase_if(waves, [](const Wave& wave) { return wave.amplitude == 0; });
    return waves;
}

double combinedSteepness(const std::vector<Wave>& waves)
{
    double xx = 0;
    double xz = 0;
    double zz = 0;
    double circular = 0;
    for (const Wave& wave : waves) {
        const double steepness = wave.sway * wave.wavenumber;
        if (wave.shape != WaveShape::Directional) {
            circular += steepness;
            continue;
        }
        xx += steepness * wave.heading.x * wave.heading.x;
        xz += steepness * wave.heading.x * wave.heading.z;
        zz += steepness * wave.heading.z * wave.heading.z;
    }
    return (xx + zz) / 2 + std::hypot((xx - zz) / 2, xz) + circular;
}

double significantHeight(const std::vector<Wave>& waves)
{
    double variance = 0;
    for (const Wave& wave : waves)
        variance +=
            4 * wave.amplitude * wave.amplitude * (meanOfRaisedSine(2 * wave.sharpness) - wave.mean * wave.mean);
    return 4 * std::sqrt(variance);
}

WaveTable compileWaves(const Preset& preset)
{
    WaveTable table;
    std::vector<std::pair<Wave, int>> rows;
    for (int index = 0; index < std::ssize(preset.layers); ++index) {
        if (!preset.isActive(preset.layers[index]))
            continue;
        for (Wave& wave : wavesOf(preset.layers[index])) {
            snapToTile(wave, preset.values.numberOr(scene::tileSize, 0));
            wave.frequency = loopedFrequency(wave.frequency, preset.values.numberOr(scene::loopPeriod, 0));
            if (rows.size() < maxWaves)
                rows.emplace_back(wave, index);
            else
                ++table.dropped;
        }
    }
    std::stable_sort(rows.begin(), rows.end(), [](const auto& a, const auto& b) {
        return std::pair(!isPlain(a.first), a.first.wavenumber) < std::pair(!isPlain(b.first), b.first.wavenumber);
    });
    for (const auto& [wave, index] : rows) {
        table.waves.push_back(wave);
        table.layerOf.push_back(index);
    }

    constexpr double rounding = 1e-9; // a sum that was typed to be the limit is not over it
    if (const double steepness = combinedSteepness(table.waves); steepness > steepnessLimit + rounding) {
        table.steepnessScale = steepnessLimit / steepness;
        for (Wave& wave : table.waves)
            wave.sway *= table.steepnessScale;
    }
    return table;
}

} // namespace undine
