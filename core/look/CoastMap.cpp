#include "core/look/CoastMap.h"

#include "core/base/Parallel.h"
#include "core/flow/SparseGrid.h"
#include "core/weather/CompiledWeather.h"

#include <undine/flow.hpp>

namespace undine {
namespace {

constexpr glm::vec2 nowhere(1e9F);

/// Positive under water, with the sea `rise` above its own level.
Grid<float> depthsAt(const GroundMap& map, const Grid<glm::vec2>& places, const Surface& surface, double rise)
{
    const Flow flow = surface.water().flow;
    Grid<float> depths(places.size());
    depths.region().forEach([&](glm::ivec2 at) {
        const Inland inland = inlandAt(flow, {places[at].x, places[at].y}, surface.seaLevel + rise, std::nullopt);
        depths[at] = static_cast<float>(rise + inland.lift) - map.nodes[at].r;
    });
    return depths;
}

/// For a node beside the waterline: the nearest point of the line through its crossings along x and z.
glm::vec2 footOf(glm::ivec2 at, const Grid<float>& depths, const Grid<glm::vec2>& places)
{
    glm::vec2 perCrossing(0);
    for (const glm::ivec2 side : sideSteps) {
        if (!depths.contains(at + side) || (depths[at] > 0) == (depths[at + side] > 0))
            continue;
        const int axis = std::abs(side.y);
        const float share = std::max(depths[at] / (depths[at] - depths[at + side]), 1e-3F);
        const float inverse = 1 / (share * (places[at + side] - places[at])[axis]);
        if (std::abs(inverse) > std::abs(perCrossing[axis]))
            perCrossing[axis] = inverse;
    }
    return perCrossing == glm::vec2(0) ? nowhere : places[at] + perCrossing / glm::dot(perCrossing, perCrossing);
}

/// Each node takes its neighbours' feet if they are nearer (Danielsson, "Euclidean Distance Mapping", 1980).
void spreadFeet(Grid<glm::vec2>& feet, const Grid<glm::vec2>& places)
{
    const glm::ivec2 size = feet.size();
    const auto take = [&](glm::ivec2 at, glm::ivec2 step) {
        const glm::vec2 offered = feet.clamped(at + step) - places[at];
        const glm::vec2 own = feet[at] - places[at];
        if (glm::dot(offered, offered) < glm::dot(own, own))
            feet[at] = feet.clamped(at + step);
    };
    for (const int down : {1, -1}) {
        for (int row = down > 0 ? 0 : size.y - 1; row >= 0 && row < size.y; row += down) {
            for (int column = 0; column < size.x; ++column) {
                for (const glm::ivec2 step : {glm::ivec2(-1, 0), {-1, -down}, {0, -down}, {1, -down}})
                    take({column, row}, step);
            }
            for (int column = size.x - 1; column >= 0; --column)
                take({column, row}, {1, 0});
        }
    }
}

Grid<float> distancesOf(const Grid<float>& depths, const Grid<glm::vec2>& places)
{
    Grid<glm::vec2> feet(places.size());
    feet.region().forEach([&](glm::ivec2 at) { feet[at] = footOf(at, depths, places); });
    spreadFeet(feet, places);
    Grid<float> distances(places.size());
    distances.region().forEach([&](glm::ivec2 at) {
        const float distance = std::min(glm::distance(feet[at], places[at]), farthestFromCoast);
        distances[at] = depths[at] > 0 ? distance : -distance;
    });
    return distances;
}

} // namespace

void addCoast(GroundMap& map, const Surface& surface)
{
    if (surface.plan)
        map.coastRises = {surface.plan->levels().low - surface.seaLevel,
                          surface.plan->levels().high - surface.seaLevel};
    Grid<glm::vec2> places(map.nodes.size());
    places.region().forEach([&](glm::ivec2 at) { places[at] = map.worldOf(at); });
    std::vector<Grid<float>> levels(map.coastRises.high > map.coastRises.low ? 4 : 1);
    parallelFor(static_cast<int>(levels.size()), [&](int level) {
        const double rise = glm::mix(map.coastRises.low, map.coastRises.high, level / 3.0);
        levels[level] = distancesOf(depthsAt(map, places, surface, rise), places);
    });
    map.coast = FloatImage(places.size());
    places.region().forEach([&](glm::ivec2 at) {
        for (int level = 0; level < 4; ++level)
            map.coast[at][level] = levels[level % levels.size()][at];
    });
}

} // namespace undine
