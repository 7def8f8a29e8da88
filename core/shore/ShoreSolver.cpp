#include "core/shore/ShoreSolver.h"

#include "core/base/Holes.h"
#include "core/shore/Dispersion.h"
#include "core/shore/Parabolic.h"
#include "core/shore/SurfZone.h"

namespace undine {
namespace {

/// The band's amplitude against the open sea, before anything breaks.
Grid<float> unbrokenGains(const Seabed& seabed, const Band& band, const ShoreStrengths& strengths)
{
    const glm::ivec2 size = seabed.frame().size;
    auto marched = marchEnergy(seabed, band, strengths.refraction, 3 * std::max(size.x, size.y));
    Grid<float>& energy = marched.energy; // Clang before 16 cannot capture a structured binding
    Grid<float>& fetch = marched.fetch;
    // One wave has sharp fringes of interference, which the many waves of a band smear out.
    const auto wavelength = static_cast<float>(2 * pi / band.wavenumber);
    const double nodesPerWavelength = wavelength / seabed.frame().cell().x;
    const double smear = band.count > 1           ? std::max(0.4 * nodesPerWavelength, 1.0)
                         : nodesPerWavelength < 4 ? 1
                                                  : nodesPerWavelength / 16;
    seabed.blurOverWater(energy, static_cast<int>(std::min(smear, size.x / 16.0)));

    // The wind raises its waves again behind the land. A lake has no sea, so all of its layers count as its own.
    const bool regrows = band.fromWind || seabed.isLandlocked();
    const float growthLength = wavelength * (seabed.isLandlocked() ? 0.5F : 40.0F);
    for (float& value : fetch.values())
        value = regrows && value < 1e8F ? value / (value + growthLength) : 0;
    seabed.blurOverWater(fetch, static_cast<int>(std::clamp(nodesPerWavelength / 2, 2.0, 2 + size.x / 32.0)));

    constexpr float wrapsRound = 0.1F; // what gets round corners too sharp for the march
    constexpr float greatestFocus = 3;
    Grid<float> gains(size, std::numeric_limits<float>::quiet_NaN());
    gains.region().forEach([&](glm::ivec2 node) {
        if (!seabed.isWet(node))
            return;
        float gain = std::max({seabed.reachesSea(node)
                                   ? std::clamp(std::sqrt(std::max(energy[node], 0.0F)), wrapsRound, greatestFocus)
                                   : 0,
                               fetch[node]});
        // Without refraction, what is above 1 is only the fringe of a shadow.
        gain = glm::mix(1.0F, gain, gain < 1 ? strengths.shelter : std::max(strengths.shelter, strengths.refraction));
        gains[node] =
            gain * std::pow(depthEffect(band.wavenumber * seabed.depths()[node]).shoaling, strengths.shoaling);
    });
    fillHoles(gains);
    return gains;
}

void fadeIntoOpenSea(ShoreField::Values& values, const Seabed& seabed)
{
    const ShoreField::Values open = ShoreField::Values::neutral({{0, 0}, {1, 1}, {1, 1}}, values.bands);
    values.surf.region().forEach([&](glm::ivec2 node) {
        const float share = seabed.openness(node);
        for (std::size_t layer = 0; layer < values.layers.size(); ++layer)
            values.layers[layer][node] = glm::mix(values.layers[layer][node], open.layers[layer][{0, 0}], share);
        values.surf[node] = glm::mix(values.surf[node], glm::vec4(0, 0, 1, values.surf[node].w), share);
    });
}

} // namespace

int fullShoreCells(const ShoreProblem& problem)
{
    return problem.sea.bands.size() <= 3 ? 448 : 288;
}

ShorePtr solveShore(const ShoreProblem& problem, int cells, Progress& progress)
{
    const Seabed seabed(problem.terrain->field(), problem.seaLevel, cells, swayRecoveryDistance(problem.sea));
    const std::vector<Band>& bands = problem.sea.bands;
    ShoreField::Values values = ShoreField::Values::neutral(seabed.frame(), bands);
    if (std::none_of(seabed.depths().values().begin(), seabed.depths().values().end(),
                     [](float depth) { return depth > 0; })) {
        for (Grid<glm::vec2>& layer : values.layers)
            layer = Grid<glm::vec2>(layer.size(), {0, 0});
        fadeIntoOpenSea(values, seabed);
        return std::make_shared<ShoreField>(std::move(values));
    }

    // A band's heights and its phases do not depend on each other, so even one band keeps two cores busy.
    std::vector<Arrivals> arrivals(bands.size());
    parallelFor(2 * static_cast<int>(bands.size()), [&](int task) {
        if (progress.isCancelled())
            return;
        const int index = task / 2;
        const int channel = task % 2;
        if (channel == 1)
            arrivals[index] = solveArrivals(seabed, bands[index]);
        const Grid<float> solved = channel == 0 ? unbrokenGains(seabed, bands[index], problem.strengths)
                                                : phaseShifts(seabed, bands[index], arrivals[index]);
        const float scale = channel == 0 ? 1 : problem.strengths.refraction;
        solved.region().forEach(
            [&](glm::ivec2 node) { values.layers[firstBandLayer + index][node][channel] = solved[node] * scale; });
    });
    progress.report(0.8);
    breakWaves(values, seabed, problem, arrivals);
    progress.report(0.9);
    fadeIntoOpenSea(values, seabed);
    limitSway(values, seabed, problem.sea);
    return std::make_shared<ShoreField>(std::move(values));
}

} // namespace undine
