#include "core/flow/InlandPlan.h"

#include "core/flow/RiverProfile.h"
#include "core/preset/FlowParams.h"
#include "core/preset/SceneParams.h"

namespace undine {
namespace {

glm::dvec2 firstPlaceOn(const CompiledTerrain* ground, const std::vector<glm::dvec2>& points, double width)
{
    if (!ground || ground->covers(points.front()))
        return points.front();
    const std::vector<glm::dvec2> course = courseOfRiver(points, width / 4);
    const auto first = std::ranges::find_if(course, [&](const glm::dvec2& place) { return ground->covers(place); });
    return first != course.end() ? *first : points.front();
}

} // namespace

glm::dvec2 lastPlaceOn(const CompiledTerrain& ground, const River& one)
{
    return firstPlaceOn(&ground, {one.points.rbegin(), one.points.rend()}, one.values.number(river::width));
}

std::vector<Spring> springsOf(const Preset& preset, const CompiledTerrain* ground)
{
    std::vector<Spring> springs;
    springs.reserve(preset.sources.size() + preset.rivers.size());
    for (const Values& source : preset.sources)
        springs.push_back(
            {source.pair(spring::point), source.number(spring::radius), source.number(spring::discharge)});
    for (const River& one : preset.rivers) {
        const double width = one.values.number(river::width);
        springs.push_back({firstPlaceOn(ground, one.points, width), 0.3 * width, one.values.number(river::discharge)});
    }
    return springs;
}

InlandPlanPtr InlandPlan::of(const Preset& preset, std::shared_ptr<const CompiledTerrain> terrain, Range seaLevels)
{
    if (!terrain || preset.values.flag(pool::enabled))
        return nullptr;
    std::vector<Spring> springs = springsOf(preset, terrain.get());
    InlandPlan plan{{std::move(terrain), seaLevels.low, preset.values.number(flow::roughness), std::move(springs)},
                    seaLevels.high,
                    preset.lakes,
                    {}};
    std::erase_if(plan.problem.springs, [&](const Spring& spring) {
        return spring.discharge == 0 || !plan.problem.terrain->covers(spring.point);
    });
    for (const Param* param : sectionNamed("flow").params) {
        if (param != &flow::falls) // which changes nothing that is solved
            plan.look.set(*param, preset.values.get(*param));
    }
    return plan.lakes.empty() && plan.problem.springs.empty() ? nullptr : std::make_shared<InlandPlan>(std::move(plan));
}

} // namespace undine
