#include "core/flow/InlandPlan.h"

#include "core/preset/FlowParams.h"
#include "core/preset/SceneParams.h"

namespace undine {

std::vector<Spring> springsOf(const Preset& preset)
{
    std::vector<Spring> springs;
    springs.reserve(preset.sources.size() + preset.rivers.size());
    for (const Values& source : preset.sources)
        springs.push_back(
            {source.pair(spring::point), source.number(spring::radius), source.number(spring::discharge)});
    for (const River& one : preset.rivers)
        springs.push_back(
            {one.points.front(), 0.3 * one.values.number(river::width), one.values.number(river::discharge)});
    return springs;
}

InlandPlanPtr InlandPlan::of(const Preset& preset, std::shared_ptr<const CompiledTerrain> terrain, Range seaLevels)
{
    if (!terrain || preset.values.flag(pool::enabled))
        return nullptr;
    InlandPlan plan{{std::move(terrain), seaLevels.low, preset.values.number(flow::roughness), springsOf(preset)},
                    seaLevels.high,
                    preset.lakes,
                    {}};
    std::erase_if(plan.problem.springs, [&](const Spring& spring) {
        return spring.discharge == 0 || !plan.problem.terrain->covers(spring.point);
    });
    for (const Param* param : sectionNamed("flow").params)
        plan.look.set(*param, preset.values.get(*param));
    return plan.lakes.empty() && plan.problem.springs.empty() ? nullptr : std::make_shared<InlandPlan>(std::move(plan));
}

} // namespace undine
