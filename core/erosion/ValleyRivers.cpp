#include "core/erosion/ValleyRivers.h"

#include "core/base/Text.h"
#include "core/erosion/Drainage.h"
#include "core/erosion/Erosion.h"
#include "core/placed/Polylines.h"
#include "core/preset/FlowParams.h"

namespace undine {
namespace {

/// From the mouth up the largest branch, as long as that drains enough to be a stream.
std::vector<glm::ivec2> mainStreamOf(const Drainage& drainage, glm::ivec2 mouth)
{
    std::vector<glm::ivec2> course{drainage.receivers[mouth], mouth};
    const float leastArea = 0.04F * drainage.areas[mouth];
    for (;;) {
        const glm::ivec2 node = course.back();
        const auto areaFrom = [&](glm::ivec2 step) {
            return drainage.receivers.clamped(node + step) == node ? drainage.areas.clamped(node + step) : 0;
        };
        const glm::ivec2 branch = std::ranges::max(eightNeighbours, {}, areaFrom);
        if (areaFrom(branch) < leastArea)
            return course;
        course.push_back(node + branch);
    }
}

/// The outlet that the water at a place runs to.
glm::ivec2 mouthBelow(const Drainage& drainage, glm::ivec2 node)
{
    while (drainage.receivers[drainage.receivers[node]] != drainage.receivers[node])
        node = drainage.receivers[node];
    return node;
}

River riverAlong(const std::vector<glm::ivec2>& course, const ErosionGrid& ground, double area)
{
    std::vector<glm::dvec3> path;
    for (auto node = course.rbegin(); node != course.rend(); ++node)
        path.push_back(atHeight(ground.frame.worldOf(*node), 0));
    // Far more than its catchment would give, since a game's land is small and its rivers are not.
    const double width = roundSignificant(std::max(0.035 * std::sqrt(area), 2 * ground.cell()), 2);
    River made;
    for (const glm::dvec3& point : simplifiedPath(path, std::max(0.3 * width, ground.cell()), 32))
        made.points.push_back(glm::round(flat(point) * 100.0) / 100.0);
    made.values.set(river::width, width);
    made.values.set(river::depth, roundSignificant(0.3 * std::pow(width, 0.7), 2));
    made.values.set(river::discharge, roundSignificant(0.05 * width * width, 2));
    return made;
}

} // namespace

int addValleyRivers(Preset& preset, int count)
{
    const ErosionGrid ground = erosionGridOf(preset, 256);
    const Drainage drainage(ground.heights, ground.lakes);
    const glm::dvec2 lastNode = ground.frame.size - 1;
    const double leastArea = 0.002 * lastNode.x * lastNode.y;
    std::vector<glm::ivec2> mouths;
    std::ranges::copy_if(drainage.order, std::back_inserter(mouths), [&](glm::ivec2 node) {
        const glm::ivec2 below = drainage.receivers[node];
        return (ground.heights[below] <= 0 || ground.lakes[below]) && drainage.areas[node] > leastArea;
    });
    for (const River& one : preset.rivers) {
        const glm::dvec2 node = glm::round(ground.frame.nodeOf(one.points[(one.points.size() - 1) / 2]));
        std::erase(mouths, mouthBelow(drainage, glm::clamp(node, glm::dvec2(0), lastNode)));
    }
    std::ranges::stable_sort(mouths, std::greater<>(), [&](glm::ivec2 node) { return drainage.areas[node]; });
    mouths.resize(std::min({mouths.size(), static_cast<std::size_t>(count), maxWaters - preset.rivers.size()}));
    for (const glm::ivec2 mouth : mouths) {
        const double area = drainage.areas[mouth] * ground.cell() * ground.cell();
        preset.rivers.push_back(riverAlong(mainStreamOf(drainage, mouth), ground, area));
        preset.rivers.back().values.set(river::name, Text::tr("River %1").arg(preset.rivers.size()));
    }
    return static_cast<int>(mouths.size());
}

} // namespace undine
