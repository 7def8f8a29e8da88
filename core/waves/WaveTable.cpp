#include "core/waves/WaveTable.h"

#include "core/preset/LayerParams.h"
#include "core/preset/SceneParams.h"
#include "core/waves/NoiseWaves.h"
#include "core/waves/Snapping.h"
#include "core/waves/WindWaves.h"

#include <undine/shader_data.hpp>

#include <algorithm>
#include <numeric>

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

Wave rippleWave(const Values& values)
{
    const glm::dvec2 center = values.pair(ripple::center);
    const double k = 2 * pi / values.number(ripple::wavelength);
    return {.shape = WaveShape::Ripple,
            .heading = {center.x, center.y},
            .wavenumber = k,
            .frequency = k * values.numberOr(ripple::speed, std::sqrt(gravity / k)),
            .amplitude = values.number(ripple::amplitude),
            .envelope = {values.number(ripple::startTime), values.number(ripple::spread), values.number(ripple::decay),
                         values.numberOr(ripple::repeat, 0)}};
}

/// The steepness limit holds though all the waves meet at one point. Of many, few ever do: the squeeze is Gaussian, and
/// a layer may spend its share of the limit on this many deviations.
constexpr double peakDeviations = 5;

void raisePeaks(WaveTable& table, int layerIndex, double peaks)
{
    std::vector<Wave> own;
    for (std::size_t row = 0; row < table.waves.size(); ++row) {
        if (table.layerOf[row] == layerIndex)
            own.push_back(table.waves[row]);
    }
    const double sum = combinedSteepness(own);
    double longestReach = 0; // of a wave's sway, against its amplitude
    for (Wave& wave : own) {
        longestReach = std::max(longestReach, wave.sway / wave.amplitude);
        wave.sway *= wave.sway * wave.wavenumber / 2;
    }
    const double room = std::min(sum / (peakDeviations * std::sqrt(combinedSteepness(own)) + 1e-12),
                                 mostSwayPerAmplitude / (longestReach + 1e-12));
    for (std::size_t row = 0; row < table.waves.size(); ++row) {
        if (table.layerOf[row] == layerIndex)
            table.waves[row].sway *= 1 + peaks * std::max(room - 1, 0.0);
    }
}

} // namespace

double slopeVarianceOf(const Wave& wave)
{
    return std::pow(lastingAmplitude(wave) * wave.wavenumber, 2) / 2;
}

std::vector<Wave> wavesOf(const Layer& layer)
{
    std::vector<Wave> waves = layer.is("wind") ? windWaves(layer.values)
                              : layer.is("noise")
                                  ? noiseWaves(layer.values)
                                  : std::vector{layer.is("ripple") ? rippleWave(layer.values) : singleWave(layer)};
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
            4 * std::pow(lastingAmplitude(wave), 2) * (meanOfRaisedSine(2 * wave.sharpness) - wave.mean * wave.mean);
    return 4 * std::sqrt(variance);
}

double usualReach(const std::vector<Wave>& waves, const Shore& shore)
{
    return std::min(verticalReach({waves.data(), waves.size(), 0, shore}), 1.5 * significantHeight(waves));
}

void sortForShaders(WaveTable& table)
{
    std::vector<std::size_t> order(table.waves.size());
    std::iota(order.begin(), order.end(), 0);
    const auto keyOf = [&](std::size_t row) {
        const Wave& wave = table.waves[row];
        return std::tuple(!isPlain(wave), wave.shoreLayer, wave.group, wave.wavenumber, table.layerOf[row]);
    };
    std::stable_sort(order.begin(), order.end(), [&](std::size_t a, std::size_t b) { return keyOf(a) < keyOf(b); });
    const WaveTable before = table;
    for (std::size_t row = 0; row < order.size(); ++row) {
        table.waves[row] = before.waves[order[row]];
        table.layerOf[row] = before.layerOf[order[row]];
        table.roleOf[row] = before.roleOf[order[row]];
    }
}

WaveTable compileWaves(const Preset& preset)
{
    WaveTable table;
    for (int index = 0; index < std::ssize(preset.layers); ++index) {
        const Layer& layer = preset.layers[index];
        const std::vector<Wave> waves = preset.isActive(layer) ? wavesOf(layer) : std::vector<Wave>();
        const auto highest =
            std::max_element(waves.begin(), waves.end(), [](auto& a, auto& b) { return a.amplitude < b.amplitude; });
        for (Wave wave : waves) {
            if (table.waves.size() == maxWaves) {
                ++table.dropped;
                continue;
            }
            const bool local =
                layer.is("noise") || wave.shape != WaveShape::Directional || wave.wavenumber > 5 * highest->wavenumber;
            snapToTile(wave, preset.values.numberOr(scene::tileSize, 0));
            snapToLoop(wave, preset.values.numberOr(scene::loopPeriod, 0));
            wave.group = static_cast<int>(layer::group.choiceKeys().indexOf(layer.values.text(layer::group)));
            table.waves.push_back(wave);
            table.layerOf.push_back(index);
            table.roleOf.push_back(local ? ShoreRole::Local : layer.is("wind") ? ShoreRole::Wind : ShoreRole::Swell);
        }
    }
    sortForShaders(table);

    constexpr double rounding = 1e-9; // a sum that was typed to be the limit is not over it
    if (const double steepness = combinedSteepness(table.waves); steepness > steepnessLimit + rounding) {
        table.steepnessScale = steepnessLimit / steepness;
        for (Wave& wave : table.waves)
            wave.sway *= table.steepnessScale;
    }
    table.steepness = combinedSteepness(table.waves);

    double roughest = -1;
    for (int index = 0; index < std::ssize(preset.layers); ++index) {
        const Layer& layer = preset.layers[index];
        if (!layer.is("wind") || !preset.isActive(layer))
            continue;
        raisePeaks(table, index, layer.values.number(wind::peaks));
        double variance = 0;
        for (std::size_t row = 0; row < table.waves.size(); ++row)
            variance += table.layerOf[row] == index ? slopeVarianceOf(table.waves[row]) : 0;
        if (variance > roughest) {
            roughest = variance;
            table.wind = windOf(layer.values);
        }
    }
    return table;
}

} // namespace undine
