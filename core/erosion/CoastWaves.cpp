#include "core/erosion/CoastWaves.h"

#include "core/shore/ShoreGrid.h"

namespace undine {
namespace {

/// Its three strongest. A single swell stands for a climate of swells, which come from either side of it too.
std::vector<Band> shapingBandsOf(const BandedSea& sea)
{
    std::vector<Band> bands = sea.bands;
    std::ranges::stable_sort(bands, std::greater<>(), &Band::squareSum);
    if (bands.size() > 1 && bands[1].squareSum < 0.15 * bands[0].squareSum)
        bands.resize(1);
    if (bands.size() == 1) {
        bands.resize(2, bands.front());
        bands[0].heading = headingOf(degreesOf(bands[0].heading) - 12);
        bands[1].heading = headingOf(degreesOf(bands[1].heading) + 12);
    }
    bands.resize(std::min<std::size_t>(bands.size(), 3));
    for (Band& band : bands)
        band.count = std::max(band.count, 2); // which smears out the fringes of one wave
    return bands;
}

/// The way of the waves round the land, before the shallows turn them toward it. That is the angle that drift needs.
Grid<glm::vec2> unrefractedWays(const Seabed& seabed, Band band)
{
    band.wavenumber = 1000 / seabed.frame().cell().x; // to which all water is deep
    const Arrivals arrivals = solveArrivals(seabed, band, incomingWaves(seabed, band));
    const Grid<float> shifts = phaseShifts(seabed, band, arrivals);
    const auto wayAt = [&](glm::ivec2 node) {
        return unitOf(glm::vec2(band.heading) + slopeAt(shifts, seabed.nearestWet(node)) / 1000.0F);
    };
    return blurred(tabulated(shifts.size(), wayAt), 3);
}

} // namespace

CoastWaves::CoastWaves(const GridFrame& frame, const Grid<float>& heights, const BandedSea& sea,
                       const Progress& progress)
    : m_exposure(frame.size)
{
    const Seabed seabed(frame, tabulated(frame.size, [&](glm::ivec2 node) { return -heights[node]; }));
    const ShoreProblem problem{.terrain = {},
                               .sea = {.bands = shapingBandsOf(sea), .rest = {}},
                               .strengths = {.shoaling = 0, .breaking = 0, .runUp = 0}};
    const std::vector<Band>& bands = problem.sea.bands;
    const ShoreGrid solved = solveShoreGrid(problem, seabed, inflowFromOpenSea(seabed, problem.sea), 1.5, progress);
    double energy = 1e-30;
    for (const Band& band : bands)
        energy += band.squareSum;
    m_bands.resize(bands.size());
    std::vector<Grid<float>> gains(bands.size());
    parallelFor(static_cast<int>(bands.size()), [&](int index) {
        const Grid<glm::vec2>& layer = solved.values.layers[firstBandLayer + index];
        Grid<float> gain = tabulated(frame.size, [&](glm::ivec2 node) { return std::min(layer[node].x, 1.3F); });
        seabed.blurOverWater(gain, 2);
        gains[index] =
            blurred(tabulated(frame.size, [&](glm::ivec2 node) { return gain[seabed.nearestWet(node)]; }), 2);
        const Grid<glm::vec2> ways = unrefractedWays(seabed, bands[index]);
        const auto share = static_cast<float>(bands[index].squareSum / energy);
        m_bands[index] = tabulated(frame.size, [&](glm::ivec2 node) {
            return glm::vec3(unitOf(ways[node]), share * std::pow(std::min(gains[index][node], 1.0F), 2.5F));
        });
    });
    forEachNode(frame.size, [&](glm::ivec2 node) {
        double sum = 0;
        for (std::size_t index = 0; index < bands.size(); ++index)
            sum += bands[index].squareSum * gains[index][node] * gains[index][node];
        m_exposure[node] = static_cast<float>(std::sqrt(sum / energy));
    });
}

float CoastWaves::driftAt(glm::ivec2 node, glm::vec2 seaward) const
{
    constexpr float at45Degrees = 0.7071F;
    const glm::vec2 along(-seaward.y, seaward.x);
    float drift = 0;
    for (const Grid<glm::vec3>& band : m_bands) {
        const glm::vec2 way(band[node]);
        const float cosine = -glm::dot(way, seaward);
        const float sine = std::clamp(glm::dot(way, along), -at45Degrees, at45Degrees);
        drift += band[node].z * sine * std::max(cosine, at45Degrees) * glm::smoothstep(-0.15F, 0.55F, cosine);
    }
    // Sand also moves from high waves to low ones (Ozasa and Brampton 1980).
    const float exposure = std::min(m_exposure[node], 1.0F);
    return drift - std::clamp(5 * exposure * glm::dot(slopeAt(m_exposure, node), along), -0.2F, 0.2F);
}

double heightOfBands(const BandedSea& sea)
{
    double squares = 0;
    for (const Band& band : sea.bands)
        squares += band.squareSum;
    return std::sqrt(8 * squares);
}

} // namespace undine
