#include "core/waves/Cascades.h"

#include "core/base/Random.h"
#include "core/preset/SceneParams.h"
#include "core/preset/WaterParams.h"
#include "core/waves/ShadingWaves.h"

#include <undine/shader_data.hpp>

#include <unsupported/Eigen/FFT>

namespace undine {
namespace {

constexpr double shortestRipple = 1.0 / mostCascadeCrests;
constexpr double middleCrests = 32;

int cascadeOf(double wavelength, int count)
{
    return std::clamp(static_cast<int>(std::floor(std::log2(wavelength / shortestRipple) / 2)), 0, count - 1);
}

double frequencyOn(int cascade, double crests)
{
    return std::sqrt(gravity * 2 * pi * crests / std::pow(4.0, cascade));
}

double nearestLooped(double turnsPerSecond, const Values& look)
{
    const double period = look.numberOr(scene::loopPeriod, 0);
    return period > 0 ? std::round(turnsPerSecond * period) / period : turnsPerSecond;
}

struct TileWave {
    glm::ivec2 crests;
    double slope;
    double phase;
};

std::vector<TileWave> makeTileWaves()
{
    constexpr double spread = 0.75; // radians; it gives the ratio of slopes along and across that Cox and Munk found
    std::vector<TileWave> waves;
    double variance = 0;
    Region{glm::ivec2(-mostCascadeCrests), glm::ivec2(mostCascadeCrests)}.forEach([&](glm::ivec2 crests) {
        const double count = glm::length(glm::dvec2(crests));
        const double stray = std::atan2(crests.y, crests.x) / spread;
        if (count < fewestCascadeCrests || count >= mostCascadeCrests || std::abs(stray) > 3)
            return;
        const double rayleigh = std::sqrt(-std::log(1 - randomUnit(11, waves.size())));
        waves.push_back({crests, rayleigh * std::exp(-stray * stray / 4) / count, randomUnit(12, waves.size())});
        variance += waves.back().slope * waves.back().slope / 2;
    });
    for (TileWave& wave : waves)
        wave.slope /= std::sqrt(variance);
    return waves;
}

using Complex = std::complex<float>;

/// In place, without scaling. Rows beyond the shortest wave are empty.
void toPlaces(Grid<Complex>& grid)
{
    Eigen::FFT<float> fft;
    fft.SetFlag(Eigen::FFT<float>::Unscaled);
    std::array<Complex, cascadeTexels> from;
    std::array<Complex, cascadeTexels> to;
    for (const bool byColumn : {false, true}) {
        for (int line = 0; line < cascadeTexels; ++line) {
            if (!byColumn && std::min(line, cascadeTexels - line) > mostCascadeCrests)
                continue;
            const auto at = [&](int i) { return byColumn ? glm::ivec2(line, i) : glm::ivec2(i, line); };
            for (int i = 0; i < cascadeTexels; ++i)
                from[i] = grid[at(i)];
            fft.inv(to.data(), from.data(), cascadeTexels);
            for (int i = 0; i < cascadeTexels; ++i)
                grid[at(i)] = to[i];
        }
    }
}

} // namespace

bool hasCascades(const Values& look)
{
    return !ripples::isTile(look);
}

CascadeSlopes cascadeSlopesOf(const WaveTable& table, const Values& look)
{
    CascadeSlopes slopes;
    double held = std::pow(look.number(water::roughness), 2);
    for (const Wave& wave : table.waves) {
        held += slopeVarianceOf(wave);
        if (isPlain(wave))
            slopes.ofTable[cascadeOf(wavelengthOf(wave), cascadeCount)] += slopeVarianceOf(wave);
    }
    for (const Wave& wave : leadingWavesOf(table)) {
        double& variance = slopes.ofTable[cascadeOf(wavelengthOf(wave), cascadeCount)];
        variance = std::max(variance - slopeVarianceOf(wave), 0.0);
    }

    // Water without a wind layer gets the ripples of a light breeze, on top of whatever waves it has.
    const bool isWindless = table.wind.peakWavelength == 0;
    const Wind wind = isWindless ? Wind{.speed = 1.5, .shortestWavelength = 0.5, .lastSlopeVariance = 1} : table.wind;
    const double measured = measuredSlopeVariance(wind.speed);
    const double missing = isWindless ? measured : std::max(measured - held, 0.15 * measured);
    // They carry on from the table's last octave, and grow steeper as the wind demands (Elfouhaily and others 1997).
    const double longest = std::clamp(wind.shortestWavelength, 4 * shortestRipple, 4.0);
    const double octaves = std::log2(longest / shortestRipple);
    const double first = std::clamp(wind.lastSlopeVariance, 0.6 * missing / octaves, missing / octaves);
    constexpr int steps = 64;
    for (int step = 0; step < steps; ++step) {
        const double along = (step + 0.5) / steps;
        slopes.shorter[cascadeOf(longest * std::exp2(-octaves * along), shortCascadeCount)] +=
            glm::mix(first * octaves, 2 * missing - first * octaves, along) / steps;
    }
    return slopes;
}

glm::dvec2 cascadeRatesOf(const Values& look)
{
    const double turns = frequencyOn(cascadeCount - 1, middleCrests) / (2 * pi);
    const double sliding = nearestLooped(turns / (2 * middleCrests), look);
    const double period = look.numberOr(scene::loopPeriod, infinity);
    return {sliding, std::max(nearestLooped(turns - sliding * middleCrests, look), 1 / period)};
}

std::vector<unsigned char> cascadeTile(int cascade, double time, const Values& look)
{
    static const std::vector<TileWave> waves = makeTileWaves();
    const glm::dvec2 played = cascadeRatesOf(look) * std::exp2(cascadeCount - 1 - cascade);
    const double period = look.numberOr(scene::loopPeriod, 0);
    const double turnsPerRoot = frequencyOn(cascade, 1) / (2 * pi);
    std::array<Grid<Complex>, 2> slopes{Grid<Complex>(glm::ivec2(cascadeTexels)),
                                        Grid<Complex>(glm::ivec2(cascadeTexels))};
    for (const TileWave& wave : waves) {
        const double count = glm::length(glm::dvec2(wave.crests));
        double rate = turnsPerRoot * std::sqrt(count) - played.x * wave.crests.x - played.y;
        rate = period > 0 ? std::round(rate * period) / period : rate;
        const Complex slope = std::polar<float>(wave.slope / count, 2 * pi * glm::fract(wave.phase - rate * time));
        for (const int axis : {0, 1})
            slopes[axis][(wave.crests + cascadeTexels) % cascadeTexels] = slope * static_cast<float>(wave.crests[axis]);
    }
    std::vector<unsigned char> bytes(4UL * cascadeTexels * cascadeTexels);
    const auto byteOf = [](float slope) {
        return static_cast<unsigned char>(std::clamp(128 + 42.5F * slope, 0.0F, 255.0F));
    };
    for (const int axis : {0, 1}) {
        toPlaces(slopes[axis]);
        for (std::size_t texel = axis; const Complex& slope : slopes[axis].values()) {
            bytes[texel] = byteOf(slope.real());
            bytes[texel + 2] = byteOf(slope.imag());
            texel += 4;
        }
    }
    return bytes;
}

} // namespace undine
