#include "core/waves/ShadingWaves.h"

#include "core/base/Random.h"
#include "core/preset/SceneParams.h"
#include "core/preset/WaterParams.h"
#include "core/waves/Cascades.h"
#include "core/waves/Snapping.h"

#include <undine/shader_data.hpp>

#include <set>

namespace undine {

std::vector<Wave> pixelWavesOf(const WaveTable& table)
{
    const std::size_t count = plainWaveCount({table.waves.data(), table.waves.size()});
    std::vector<Wave> plain(table.waves.begin(), table.waves.begin() + count);
    std::stable_sort(plain.begin(), plain.end(),
                     [](const Wave& a, const Wave& b) { return a.wavenumber < b.wavenumber; });
    const std::size_t slotCount = std::min(count, pixelWaveSlots);
    const auto slopeOf = [](const Wave& wave) { return wave.amplitude * wave.wavenumber; };
    std::vector<Wave> merged;
    for (std::size_t slot = 0; slot < slotCount; ++slot) {
        const auto first = plain.begin() + slot * count / slotCount;
        const auto last = plain.begin() + (slot + 1) * count / slotCount;
        // The first stands for the group unless another is much steeper, so that the choice holds while sliders move.
        Wave kept = *first;
        double variance = 0;
        for (auto wave = first; wave != last; ++wave) {
            variance += slopeOf(*wave) * slopeOf(*wave);
            if (slopeOf(*wave) > 1.5 * slopeOf(kept))
                kept = *wave;
        }
        // One wave with all of a large group's slope would show as stripes; the rest of it becomes roughness.
        kept.amplitude = std::min(std::sqrt(variance), 1.45 * slopeOf(kept)) / kept.wavenumber;
        merged.push_back(kept);
    }
    return merged;
}

std::vector<Wave> leadingWavesOf(const WaveTable& table)
{
    std::vector<Wave> leading;
    for (std::size_t row = 0; row < table.waves.size(); ++row) {
        if (table.roleOf[row] == ShoreRole::Swell && isPlain(table.waves[row]))
            leading.push_back(table.waves[row]);
    }
    std::ranges::stable_sort(leading, std::greater(), slopeVarianceOf);
    leading.resize(std::min(leading.size(), leadingWaveSlots));
    std::ranges::stable_sort(leading, std::greater(), &Wave::amplitude);
    return leading;
}

std::vector<Wave> focusWavesOf(std::vector<Wave> pixelWaves)
{
    for (Wave& wave : pixelWaves)
        wave.amplitude *= wave.wavenumber * wave.wavenumber;
    // Waves much shorter than a metre focus above a bed that is deep enough to show a pattern.
    const auto effect = [](const Wave& wave) { return wave.amplitude / (1 + std::pow(wave.wavenumber / 12, 2)); };
    std::stable_sort(pixelWaves.begin(), pixelWaves.end(),
                     [&](const Wave& a, const Wave& b) { return effect(a) > effect(b); });
    pixelWaves.resize(std::min(pixelWaves.size(), focusWaveSlots));
    return pixelWaves;
}

std::vector<Wave> shadingWavesOf(std::vector<Wave> pixelWaves)
{
    static_assert(pixelWaveSlots == layout::frame::focusWaves - layout::frame::pixelWaves &&
                  pixelWaveSlots + focusWaveSlots == layout::shading::rows);
    const std::vector<Wave> focusing = focusWavesOf(pixelWaves);
    const Wave silent{.wavenumber = 0};
    pixelWaves.resize(pixelWaveSlots, silent);
    pixelWaves.insert(pixelWaves.end(), focusing.begin(), focusing.end());
    pixelWaves.resize(layout::shading::rows, silent);
    return pixelWaves;
}

std::vector<Wave> shadingWavesOf(const WaveTable& table, const Values& look)
{
    std::vector<Wave> waves = shadingWavesOf(pixelWavesOf(table));
    if (hasCascades(look)) {
        std::fill_n(waves.begin(), pixelWaveSlots, Wave{.wavenumber = 0});
        std::ranges::copy(leadingWavesOf(table), waves.begin());
    }
    return waves;
}

void writeShadingRow(const Wave& wave, double* row)
{
    namespace field = layout::shading;
    row[field::x] = wave.heading.x * wave.wavenumber / (2 * pi);
    row[field::z] = wave.heading.z * wave.wavenumber / (2 * pi);
    row[field::phase] = wave.phase / (2 * pi);
    row[field::frequency] = wave.frequency / (2 * pi);
    row[field::amplitude] = wave.amplitude;
}

std::vector<Wave> detailWavesOf(const Values& look)
{
    constexpr double fewestCrests = 4;
    constexpr double mostCrests = 40;
    std::vector<Wave> waves;
    std::set<std::pair<int, int>> taken;
    for (std::uint64_t draw = 0; waves.size() < detailWaveCount; ++draw) {
        const double rank = std::pow((waves.size() + 0.5) / detailWaveCount, 0.8);
        const double scatter = randomUnit(1, draw) + randomUnit(2, draw) - 1;
        const glm::ivec2 crests =
            glm::round(headingOf(scatter * 125) * fewestCrests * std::pow(mostCrests / fewestCrests, rank));
        if (!taken.insert({crests.x, crests.y}).second)
            continue;
        const glm::dvec2 heading = glm::normalize(glm::dvec2(crests));
        const double k = 2 * pi * glm::length(glm::dvec2(crests));
        const double frequency = look.number(ripples::speed) * std::sqrt(gravity * k / look.number(ripples::size));
        waves.push_back({.heading = {heading.x, heading.y},
                         .wavenumber = k,
                         .frequency = loopedFrequency(frequency, look.numberOr(scene::loopPeriod, 0)),
                         .phase = 2 * pi * randomUnit(3, draw),
                         .amplitude = (1.35 - 0.7 * rank) * std::sqrt(2.0 / detailWaveCount) / k});
    }
    return waves;
}

std::array<glm::dvec2, 2> detailScrollOf(const Values& look)
{
    const double rate = 0.1 * look.number(ripples::speed) / std::sqrt(look.number(ripples::size));
    const auto looped = [&](double speed) {
        return loopedFrequency(2 * pi * rate * speed, look.numberOr(scene::loopPeriod, 0)) / (2 * pi);
    };
    return {{{looped(1), looped(0.35)}, {looped(0.3), looped(-0.7)}}};
}

std::vector<glm::vec4> packShadingWaves(const std::vector<Wave>& waves, std::size_t count, const glm::dvec2& origin,
                                        double time)
{
    std::vector<glm::vec4> rows;
    for (const Wave& wave : waves) {
        const glm::dvec2 k = glm::dvec2(wave.heading.x, wave.heading.z) * wave.wavenumber;
        rows.emplace_back(k / (2 * pi),
                          glm::fract((glm::dot(k, origin) - wave.frequency * time + wave.phase) / (2 * pi)),
                          wave.amplitude);
    }
    rows.resize(count, glm::vec4(0));
    return rows;
}

} // namespace undine
