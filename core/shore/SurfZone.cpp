#include "core/shore/SurfZone.h"

#include "core/shore/Breakers.h"

#include <numeric>

namespace undine {
namespace {

/// McCowan 1894.
constexpr float breakerIndex = 0.78F;
constexpr double mostSqueeze = 0.98;

struct SeaState {
    float height = 0; ///< Of the highest waves, from trough to crest.
    float bandedAmplitude = 0;
};

/// A few waves add crest on crest. Many seldom do, and their highest is about 1.75 significant heights.
SeaState seaStateAt(const ShoreField::Values& values, const BandedSea& sea, glm::ivec2 node)
{
    double sum = 0;
    double squares = 0;
    for (std::size_t i = 0; i < sea.bands.size(); ++i) {
        const double gain = values.layers[firstBandLayer + i][node].x;
        sum += gain * sea.bands[i].amplitudeSum;
        squares += gain * gain * sea.bands[i].squareSum;
    }
    const double local = values.layers[0][node].x;
    const double significant = std::sqrt(8 * (squares + local * local * sea.rest.squareSum));
    return {static_cast<float>(std::min(2 * (sum + local * sea.rest.amplitudeSum), 1.75 * significant)),
            static_cast<float>(std::sqrt(squares))};
}

/// Short wind waves have no band, and take some of the shelter of the long ones.
void shelterShortWaves(ShoreField::Values& values, const BandedSea& sea)
{
    values.surf.region().forEach([&](glm::ivec2 node) {
        double kept = 1e-30;
        double whole = 1e-30;
        for (std::size_t i = 0; i < sea.bands.size(); ++i) {
            const double gain = std::min(values.layers[firstBandLayer + i][node].x, 1.0F);
            kept += sea.bands[i].fromWind ? gain * gain * sea.bands[i].squareSum : 0;
            whole += sea.bands[i].fromWind ? sea.bands[i].squareSum : 0;
        }
        values.layers[0][node].x = static_cast<float>(std::min(1.0, std::sqrt(0.1 + kept / whole)));
    });
}

/// Carries values along a band's rays: each node becomes `step(its own value, the one from upstream)`.
template <typename Step>
Grid<float> carried(const Arrivals& arrivals, Grid<float> values, float fromOpenSea, const Step& step)
{
    for (const glm::ivec2 node : arrivals.order)
        values[node] = step(values[node], arrivals.upstream(values, node, fromOpenSea));
    return values;
}

/// Gives dry nodes the value of the nearest wet one.
void spreadOverLand(Grid<float>& values, const Seabed& seabed)
{
    values.region().forEach([&](glm::ivec2 node) { values[node] = values[seabed.nearestWet(node)]; });
}

/// The height of the swash, from trough to crest. On land it dies out with distance, and ends where the ground falls
/// again, so that a storm does not fill the low ground behind a dyke.
Grid<float> swashOf(const ShoreField::Values& values, const Seabed& seabed, const ShoreProblem& problem,
                    float openHeight)
{
    const Grid<float>& depths = seabed.depths();
    Grid<float> swash(depths.size());
    depths.region().forEach([&](glm::ivec2 node) {
        const float height =
            seabed.isWet(node) ? std::min(seaStateAt(values, problem.sea, node).height, openHeight) : 0;
        swash[node] = 0.25F * problem.strengths.runUp * height / (1 + height / 8); // a storm's waves break far out
    });
    seabed.blurOverWater(swash, depths.size().x / 96);

    const auto lossPerNode = static_cast<float>(seabed.frame().cell().x / 60);
    std::vector<std::pair<glm::ivec2, float>> front; // with the highest ground passed
    depths.region().forEach([&](glm::ivec2 node) {
        if (seabed.isWet(node))
            front.emplace_back(node, 0);
    });
    for (std::size_t i = 0; i < front.size(); ++i) {
        const auto [node, highest] = front[i];
        for (const glm::ivec2 step : gridNeighbours) {
            const glm::ivec2 next = node + step;
            const float left = swash[node] - (seabed.isWet(node) ? 0 : lossPerNode);
            if (!depths.contains(next) || seabed.isWet(next) || swash[next] > 0 || left <= 0 ||
                -depths[next] < highest - 0.1F * left)
                continue;
            swash[next] = left;
            if (-depths[next] < 1.1F * left)
                front.emplace_back(next, std::max(highest, -depths[next]));
        }
    }
    return swash;
}

} // namespace

void breakWaves(ShoreGrid& grid, const Seabed& seabed, const ShoreProblem& problem, const Inflow& inflow,
                const std::vector<Arrivals>& arrivals)
{
    ShoreField::Values& values = grid.values;
    const BandedSea& sea = problem.sea;
    const ShoreStrengths& strengths = problem.strengths;
    const Region nodes = values.surf.region();
    const Grid<float>& depths = seabed.depths();
    const auto cell = static_cast<float>(seabed.frame().cell().x);
    const float openHeight = std::max(
        seaStateAt(ShoreField::Values::neutral({{0, 0}, {1, 1}, {1, 1}}, sea.bands), sea, {0, 0}).height, 1e-9F);
    shelterShortWaves(values, sea);

    const Grid<float> swash = swashOf(values, seabed, problem, openHeight);

    // With breaking turned off the waves must still end at the waterline.
    const float heightPerDepth = breakerIndex / std::max(strengths.breaking, 0.1F);
    const auto allowedAt = [&](glm::ivec2 node) {
        return std::max(heightPerDepth * depths[node], swash[node] - 0.5F * std::max(depths[node], 0.0F));
    };
    Grid<float> limits(depths.size());
    nodes.forEach([&](glm::ivec2 node) {
        limits[node] = std::min(1.0F, allowedAt(node) / std::max(seaStateAt(values, sea, node).height, 1e-9F));
    });

    // What a wave loses on a bar it does not get back in the trough behind; it only fills in again slowly.
    parallelFor(strengths.breaking > 0 ? sea.bands.size() : 0, [&](int index) {
        const float recovery = std::min<float>(1, cell * sea.bands[index].wavenumber / (2 * pi * 60));
        Grid<float> left = limits;
        for (const IncomingWave& wave : inflow[index])
            left[wave.node] = std::min(left[wave.node], wave.leads ? static_cast<float>(wave.unbroken) : 1);
        left = carried(arrivals[index], std::move(left), 1,
                       [&](float own, float upstream) { return std::min(own, glm::mix(upstream, 1.0F, recovery)); });
        spreadOverLand(left, seabed);
        nodes.forEach([&](glm::ivec2 node) {
            values.layers[firstBandLayer + index][node].x *= left[node];
            grid.passing[index][node].w = left[node];
        });
    });

    Grid<float> whiteWater(depths.size());
    Grid<glm::vec2> ripeness(depths.size());
    nodes.forEach([&](glm::ivec2 node) {
        const float allowed = allowedAt(node);
        if (strengths.breaking > 0)
            values.layers[0][node].x *= std::sqrt(limits[node]);
        const SeaState state = seaStateAt(values, sea, node);
        const float fullness = std::min(1.0F, state.height / std::max(breakerIndex * depths[node], 1e-9F));
        const float nearBreaking = glm::smoothstep(0.08F, 1.0F, fullness) * std::min(strengths.shoaling, 1.0F);
        // Leaning adds to a wave's height; see addSurfShape in undine/water.hpp.
        const float scale =
            std::min(1.0F, allowed / std::max(state.height, 1e-9F)) / (1 + 0.15F * std::pow(nearBreaking, 4.0F));
        for (std::size_t layer = 0; layer < values.layers.size(); ++layer)
            values.layers[layer][node].x *= scale;
        const float setup =
            allowed > 0 ? 0.4F * swash[node] * (1 - glm::smoothstep(0.0F, 5 * swash[node] + 1e-9F, depths[node])) : 0;
        values.layers[1][node] = {setup, nearBreaking};
        ripeness[node] = {state.height / std::max(heightPerDepth * depths[node], 1e-9F), state.height};
        const float breaking = glm::smoothstep(0.75F, 1.0F, ripeness[node].x);
        // Ripples that lap a bank make no foam.
        whiteWater[node] =
            breaking * std::min(strengths.breaking * 4, 1.0F) * glm::smoothstep(0.03F, 0.3F, state.height * scale);
        values.surf[node] = {0, 0, state.height * scale / openHeight, state.bandedAmplitude * scale};
    });

    if (!sea.bands.empty()) {
        const Band* strongest = &strongestBand(sea);
        const float lasting = std::exp(-cell * strongest->wavenumber / (2 * pi * 0.35));
        whiteWater = carried(arrivals[strongest - sea.bands.data()], whiteWater, 0,
                             [&](float own, float upstream) { return std::max(own, upstream * lasting); });
        if (const auto index = strongest - sea.bands.data(); strengths.breaking > 0)
            values.breakers = breakersOf(seabed, *strongest, arrivals[index], inflow[index], ripeness);
    }
    spreadOverLand(whiteWater, seabed);
    // The band of wet sand is a height, so it must not drop to nothing just past the last node that the swash reaches.
    Grid<float> wetted = swash;
    nodes.forEach([&](glm::ivec2 node) {
        for (const glm::ivec2 step : gridNeighbours)
            wetted[node] = std::max(wetted[node], swash.clamped(node + step));
        values.surf[node].x = whiteWater[node];
        values.surf[node].y = wetted[node];
    });
}

double swaySumOf(const BandedSea& sea)
{
    return std::accumulate(sea.bands.begin(), sea.bands.end(), sea.rest.swaySum,
                           [](double sum, const Band& band) { return sum + band.swaySum; });
}

double swayRecoveryDistance(const BandedSea& sea)
{
    // The integral of the bound in settledSway, from a gain of 0 to 1.
    return sea.steepness > 1e-9
               ? std::sqrt(2.0) * swaySumOf(sea) / sea.steepness * std::log(mostSqueeze / (mostSqueeze - sea.steepness))
               : 0;
}

Grid<glm::vec2> swayBounds(const ShoreField::Values& values, const BandedSea& sea,
                           const std::function<bool(glm::ivec2)>& isAshore)
{
    const double swaySum = swaySumOf(sea);
    const double cell = values.frame.cell().x;
    Grid<glm::vec2> bounds(values.frame.size);
    bounds.region().forEach([&](glm::ivec2 node) {
        double kept = sea.rest.swaySum * std::min(values.layers[0][node].x, 1.0F);
        double squeeze = sea.steepness;
        for (std::size_t i = 0; i < sea.bands.size(); ++i) {
            const Grid<glm::vec2>& layer = values.layers[firstBandLayer + i];
            glm::vec2 change(0);
            for (const glm::ivec2 step : gridNeighbours)
                change = glm::max(change, glm::abs(glm::vec2(step) * (layer.clamped(node + step).y - layer[node].y)));
            squeeze += sea.bands[i].swaySum * glm::length(change) / cell;
            kept += sea.bands[i].swaySum * std::min(layer[node].x, 1.0F);
        }
        const double most = swaySum > 0 ? std::min(kept / swaySum, (steepnessLimit + 1e-6) / squeeze) : 1;
        bounds[node] = {isAshore(node) ? 0 : most, squeeze};
    });
    return bounds;
}

Grid<float> settledSway(const Grid<glm::vec2>& bounds, const ShoreExtent& extent, const BandedSea& sea)
{
    Grid<float> sway(bounds.size());
    sway.region().forEach([&](glm::ivec2 node) { sway[node] = bounds[node].x; });
    // With a gain w, the surface is squeezed by at most w · squeeze + |∇w| · swaySum.
    const auto rate = static_cast<float>(extent.frame.cell().x / (std::max(swaySumOf(sea), 1e-12) * std::sqrt(2.0)));
    for (const int way : {1, -1, 1, -1}) {
        sway.region().forEach([&](glm::ivec2 counted) {
            const glm::ivec2 node = way > 0 ? counted : sway.size() - 1 - counted;
            const float lowest =
                std::min(sway.clamped(node - glm::ivec2(way, 0)), sway.clamped(node - glm::ivec2(0, way)));
            sway[node] = std::min<float>(sway[node], (lowest + rate * mostSqueeze) / (1 + rate * bounds[node].y));
        });
    }
    // The border must be open sea exactly, or the field would end in a step.
    sway.region().forEach([&](glm::ivec2 node) { sway[node] = glm::mix(sway[node], 1.0F, extent.nearBorder(node)); });
    return sway;
}

} // namespace undine
