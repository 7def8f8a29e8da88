#include "core/shore/Eikonal.h"

#include "core/base/Holes.h"
#include "core/shore/Dispersion.h"

#include <queue>

namespace undine {
namespace {

double openSeaDistance(const Seabed& seabed, const Band& band, glm::ivec2 node)
{
    return glm::dot(band.heading, glm::dvec2(node)) * seabed.frame().cell().x;
}

} // namespace

std::vector<IncomingWave> incomingWaves(const Seabed& seabed, const Band& band)
{
    const Grid<float>& depths = seabed.depths();
    const auto indexAt = [&](glm::ivec2 node) { return depthEffect(band.wavenumber * depths[node]).index; };
    const glm::ivec2 size = depths.size();
    const glm::ivec2 corner(band.heading.x < 0 ? size.x - 1 : 0, band.heading.y < 0 ? size.y - 1 : 0);
    const std::array<glm::ivec2, 2> steps{{{band.heading.x < 0 ? -1 : 1, 0}, {0, band.heading.y < 0 ? -1 : 1}}};
    // The open sea arrives along the deeper border, the front.
    glm::dvec2 claims(0);
    for (int axis = 0; axis < 2; ++axis) {
        for (glm::ivec2 node = corner; depths.contains(node); node += steps[axis])
            claims[axis] += seabed.isWet(node) ? 1 / indexAt(node) / size[axis] : 0;
        const double inflow = std::abs(band.heading[1 - axis]);
        claims[axis] *= inflow < 1e-6 ? 0 : 1 + 0.01 * inflow;
    }
    const int front = claims.x > claims.y ? 0 : 1;
    // The heading holds where the front is deepest. Beyond the grid the bed does not change along the front, so
    // Snell's law gives the waves there.
    double frontIndex = greatestIndex;
    for (glm::ivec2 node = corner; depths.contains(node); node += steps[front])
        frontIndex = std::min<double>(frontIndex, indexAt(node));
    const double along = band.heading[front] * frontIndex;
    const double inward = band.heading[1 - front];
    const auto inwardIndexAt = [&](glm::ivec2 node) {
        return std::sqrt(std::max(1e-12, std::pow(indexAt(node), 2) - along * along));
    };
    const auto shiftAlongFront = [&](glm::ivec2 node) {
        return (along - band.heading[front]) * (node[front] - size[front] / 2.0) * seabed.frame().cell().x;
    };
    std::vector<IncomingWave> waves;
    const auto add = [&](glm::ivec2 node, double shift) {
        glm::dvec2 direction(std::copysign(inwardIndexAt(node), inward));
        direction[front] = along;
        direction = glm::normalize(direction);
        waves.push_back({node, shift, direction, inward / direction[1 - front]});
    };
    for (glm::ivec2 node = corner; depths.contains(node) && claims[front] > 0; node += steps[front])
        add(node, shiftAlongFront(node));
    double shift = shiftAlongFront(corner);
    for (glm::ivec2 node = corner + steps[1 - front];
         std::abs(along) > 1e-6 && depths.contains(node) && seabed.isWet(node); node += steps[1 - front])
        add(node, shift += seabed.frame().cell().x * (inwardIndexAt(node) - std::abs(inward)));
    return waves;
}

Arrivals solveArrivals(const Seabed& seabed, const Band& band, const std::vector<IncomingWave>& incoming)
{
    const Grid<float>& depths = seabed.depths();
    Grid<float> indices(depths.size());
    depths.region().forEach(
        [&](glm::ivec2 node) { indices[node] = depthEffect(band.wavenumber * depths[node]).index; });

    Arrivals arrivals{Grid<double>(depths.size(), infinity), {}};
    Grid<double> offered = arrivals.distances;
    Grid<double>& settled = arrivals.distances;
    using Offer = std::pair<double, int>;
    std::priority_queue<Offer, std::vector<Offer>, std::greater<>> queue;
    const auto offer = [&](glm::ivec2 node, double distance) {
        if (seabed.isWet(node) && distance < offered[node]) {
            offered[node] = distance;
            queue.emplace(distance, node.y * depths.size().x + node.x);
        }
    };
    const auto letIn = [&](bool leads) {
        for (const IncomingWave& wave : incoming) {
            if (wave.leads == leads && seabed.reachesSea(wave.node) && settled[wave.node] == infinity)
                offer(wave.node, openSeaDistance(seabed, band, wave.node) + wave.shift);
        }
        return !queue.empty();
    };
    letIn(true);

    const double cell = seabed.frame().cell().x;
    // Water that only leaves a grid inside another, or stands at its side, takes its crests from there last.
    while (!queue.empty() || letIn(false)) {
        const glm::ivec2 node(queue.top().second % depths.size().x, queue.top().second / depths.size().x);
        queue.pop();
        if (settled[node] < infinity)
            continue;
        settled[node] = offered[node];
        arrivals.order.push_back(node);
        for (const glm::ivec2 step : gridNeighbours) {
            const glm::ivec2 next = node + step;
            if (!depths.contains(next) || settled[next] < infinity)
                continue;
            const glm::ivec2 side(step.y, step.x);
            const double a = settled[node];
            const double b = std::min(settled.clamped(next + side), settled.clamped(next - side));
            const double cost = cell * indices[next];
            offer(next, std::abs(a - b) >= cost ? std::min(a, b) + cost
                                                : (a + b + std::sqrt(2 * cost * cost - (a - b) * (a - b))) / 2);
        }
    }
    return arrivals;
}

float Arrivals::upstream(const Grid<float>& values, glm::ivec2 node, float fromOpenSea) const
{
    double sum = 0;
    double weights = 0;
    for (const glm::ivec2 step : gridNeighbours) {
        if (const double lead = distances[node] - distances.clamped(node + step); lead > 0) {
            sum += lead * values[node + step];
            weights += lead;
        }
    }
    return weights > 0 ? static_cast<float>(sum / weights) : fromOpenSea;
}

Grid<float> phaseShifts(const Seabed& seabed, const Band& band, const Arrivals& arrivals)
{
    Grid<float> shifts(seabed.frame().size, arrivals.order.empty() ? 0 : std::numeric_limits<float>::quiet_NaN());
    for (const glm::ivec2 node : arrivals.order)
        shifts[node] =
            static_cast<float>(band.wavenumber * (arrivals.distances[node] - openSeaDistance(seabed, band, node)));
    fillHoles(shifts);
    return shifts;
}

} // namespace undine
