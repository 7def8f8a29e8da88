#include "core/shore/ShoreGrid.h"

#include "core/base/Holes.h"
#include "core/shore/Dispersion.h"
#include "core/shore/Parabolic.h"
#include "core/shore/Reflection.h"
#include "core/shore/SurfZone.h"

namespace undine {
namespace {

/// The band's amplitude against the open sea, before anything breaks. Smooths the energy that was marched.
Grid<float> unbrokenGains(const Seabed& seabed, const Band& band, Spreading& marched, const ShoreStrengths& strengths)
{
    const glm::ivec2 size = seabed.frame().size;
    Grid<float>& energy = marched.energy;
    Grid<float> fetch = marched.fetch;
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
        value = regrows && value < endlessFetch / 10 ? value / (value + growthLength) : 0;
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

} // namespace

Inflow inflowFromOpenSea(const Seabed& seabed, const BandedSea& sea)
{
    Inflow inflow;
    for (const Band& band : sea.bands)
        inflow.push_back(incomingWaves(seabed, band));
    return inflow;
}

ShoreGrid solveShoreGrid(const ShoreProblem& problem, const Seabed& seabed, const Inflow& inflow, double stepsPerCell,
                         const Progress& progress)
{
    const std::vector<Band>& bands = problem.sea.bands;
    const glm::ivec2 size = seabed.frame().size;
    ShoreGrid grid{ShoreField::Values::neutral(seabed.frame(), bands),
                   std::vector(bands.size(), Grid<glm::vec4>(size, {0, 0, 0, 1})),
                   std::vector(bands.size(), Grid<glm::vec2>({1, 1}, {1, 0})), Grid<float>(size)};
    if (std::ranges::none_of(seabed.depths().values(), [](float depth) { return depth > 0; })) {
        for (Grid<glm::vec2>& layer : grid.values.layers)
            layer = Grid<glm::vec2>(size, {0, 0});
        return grid;
    }
    grid.joined.region().forEach([&](glm::ivec2 node) { grid.joined[node] = seabed.reachesSea(node) ? 1 : 0; });

    // A band's heights and its phases do not depend on each other, so even one band keeps two cores busy.
    std::vector<Arrivals> arrivals(bands.size());
    parallelFor(2 * static_cast<int>(bands.size()), [&](int task) {
        progress.throwIfCancelled();
        const int index = task / 2;
        const Band& band = bands[index];
        Grid<glm::vec2>& layer = grid.values.layers[firstBandLayer + index];
        Grid<glm::vec4>& passing = grid.passing[index];
        if (task % 2 == 0) {
            Spreading marched = marchEnergy(seabed, band, inflow[index], problem.strengths.refraction,
                                            static_cast<int>(stepsPerCell * std::max(size.x, size.y)));
            const Grid<float> gains = unbrokenGains(seabed, band, marched, problem.strengths);
            layer.region().forEach([&](glm::ivec2 node) {
                const glm::ivec2 wet = seabed.nearestWet(node);
                layer[node].x = gains[node];
                passing[node].x = seabed.reachesSea(wet) ? std::max(marched.energy[wet], 0.0F) : 0;
                passing[node].z = marched.fetch[wet] < endlessFetch / 10 ? marched.fetch[wet]
                                                                         : std::numeric_limits<float>::quiet_NaN();
            });
            // The fringes of a band of many waves are smeared out anyway.
            if (band.count == 1 && !marched.phases.empty())
                grid.lags[index] = std::move(marched.phases);
            return;
        }
        arrivals[index] = solveArrivals(seabed, band, inflow[index]);
        const Grid<float> shifts = phaseShifts(seabed, band, arrivals[index]);
        layer.region().forEach([&](glm::ivec2 node) {
            layer[node].y = shifts[node] * problem.strengths.refraction;
            passing[node].y = static_cast<float>(shifts[node] / band.wavenumber);
        });
    });
    for (std::size_t index = 0; index < bands.size(); ++index) {
        if (Grid<glm::vec2>& lags = grid.lags[index]; lags.size() == size) {
            lags.region().forEach([&](glm::ivec2 node) {
                const float lag =
                    std::atan2(lags[node].y, lags[node].x) - grid.values.layers[firstBandLayer + index][node].y;
                lags[node] = {std::cos(lag), std::sin(lag)};
            });
        }
    }
    breakWaves(grid, seabed, problem, inflow, arrivals);
    addReflections(grid.values, seabed, problem, progress);
    return grid;
}

} // namespace undine
