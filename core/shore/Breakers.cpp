#include "core/shore/Breakers.h"

#include "core/shore/ShoreField.h"

namespace undine {
namespace {

/// A bore this old no longer changes.
constexpr float oldestBore = 24;

/// The bed's slope over the last few depths of a wave's way, against the root of its steepness (Battjes, "Surf
/// Similarity", 1974).
float iribarrenNumber(const Seabed& seabed, const Band& band, glm::ivec2 node, float height)
{
    const Grid<float>& depths = seabed.depths();
    const auto cell = static_cast<float>(seabed.frame().cell().x);
    const float reach = std::max(1.0F, std::round(2 * depths[node] / cell));
    // A deep place on a small terrain reaches further than an int can count.
    const int steps = static_cast<int>(std::min(reach, static_cast<float>(depths.size().x + depths.size().y)));
    const auto fall = [&](glm::ivec2 way) {
        return depths.clamped(node + way * steps) - depths.clamped(node - way * steps);
    };
    const float slope = std::hypot(fall({1, 0}), fall({0, 1})) / (2 * reach * cell);
    return std::min(slope / std::sqrt(static_cast<float>(height * band.wavenumber / (2 * pi)) + 1e-6F), 8.0F);
}

/// Gives each node that a wave reaches unbroken the time that it has left, as a negative age.
void countDownToBreaks(Grid<float>& ages, const Grid<float>& turns, const Arrivals& arrivals)
{
    for (auto node = arrivals.order.rbegin(); node != arrivals.order.rend(); ++node) {
        glm::vec2 sum(0);
        for (const glm::ivec2 step : gridNeighbours) {
            const float lag = turns.clamped(*node + step) - turns[*node];
            if (lag > 0 && std::isfinite(arrivals.distances.clamped(*node + step)))
                sum += glm::vec2(ages[*node + step] - lag, 1) * lag;
        }
        if (ages[*node] < 0 && sum.y > 0)
            ages[*node] = std::clamp(sum.x / sum.y, noBreakers.x, 0.0F);
    }
}

} // namespace

Grid<glm::vec2> breakersOf(const Seabed& seabed, const Band& band, const Arrivals& arrivals,
                           const std::vector<IncomingWave>& incoming, const Grid<glm::vec2>& ripeness)
{
    const glm::ivec2 size = ripeness.size();
    Grid<float> turns(size);
    Grid<float> ages(size, noBreakers.x);
    Grid<float> kinds(size);
    for (const IncomingWave& wave : incoming)
        ages[wave.node] = wave.leads && wave.unbroken < 0.9 ? oldestBore : noBreakers.x;
    for (const glm::ivec2 node : arrivals.order) {
        turns[node] = static_cast<float>(arrivals.distances[node] * band.wavenumber);
        const float passed = turns[node] - arrivals.upstream(turns, node, turns[node]);
        const float before = arrivals.upstream(ages, node, ages[node]);
        const float ripe = ripeness[node].x;
        const float awaited = std::max(14 * (ripe - 0.875F), noBreakers.x);
        const bool isBroken = before > 0 && ripe > 0.5F;
        ages[node] = isBroken ? std::min(before + passed, oldestBore) : std::min(awaited, passed);
        kinds[node] = isBroken
                          ? arrivals.upstream(kinds, node, 0)
                          : iribarrenNumber(seabed, band, node, ripeness[node].y) * glm::smoothstep(0.5F, 0.62F, ripe);
    }
    countDownToBreaks(ages, turns, arrivals);
    Grid<glm::vec2> breakers(size);
    breakers.region().forEach([&](glm::ivec2 node) {
        const glm::ivec2 wet = seabed.nearestWet(node);
        breakers[node] = {ages[wet], kinds[wet]};
    });
    return breakers;
}

} // namespace undine
