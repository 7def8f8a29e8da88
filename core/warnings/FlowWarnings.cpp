#include "core/warnings/FlowWarnings.h"

#include "core/base/Text.h"
#include "core/preset/FlowParams.h"
#include "core/preset/SceneParams.h"
#include "core/warnings/RiverWarnings.h"

namespace undine {
namespace {

/// A share of the land that running water covers, past which the level is flooded.
constexpr double floodShare = 0.2;

void addStrayWarnings(std::vector<Warning>& warnings, const Surface& surface)
{
    const Preset& preset = *surface.shaping;
    const std::vector<Spring> springs = springsOf(preset, surface.bed.get());
    for (std::size_t i = 0; i < springs.size(); ++i) {
        if (surface.bed && surface.bed->covers(springs[i].point))
            continue;
        warnings.push_back(
            {Text::tr("%1 starts off the terrain, so no water comes from it.").arg(nameOfSpring(preset, i)),
             Text::tr("Delete it"), [i](Preset& edited) {
                 if (i < edited.sources.size())
                     edited.sources.erase(edited.sources.begin() + static_cast<std::ptrdiff_t>(i));
                 else
                     edited.rivers.erase(edited.rivers.begin() +
                                         static_cast<std::ptrdiff_t>(i - edited.sources.size()));
             }});
    }
    for (std::size_t i = 0; i < preset.lakes.size(); ++i) {
        const FoundLake* found = surface.flow && surface.flowIsFinal ? &surface.flow->lakes()[i] : nullptr;
        const QString name = quoted(preset.lakes[i].text(lake::name));
        if (!surface.bed || (found && !found->exists))
            warnings.push_back(
                {Text::tr("The lake %1 is in no hollow that would hold water.").arg(name), Text::tr("Delete it"),
                 [i](Preset& edited) { edited.lakes.erase(edited.lakes.begin() + static_cast<std::ptrdiff_t>(i)); }});
        else if (found && found->level <= found->bottom.y)
            warnings.push_back({Text::tr("The lake %1 is dry: its hollow is no lower than %2 m.")
                                    .arg(name, shortNumber(found->bottom.y, 2)),
                                Text::tr("Fill it"), [i](Preset& edited) { edited.lakes[i].set(lake::level, {}); }});
    }
}

double landAreaOf(const FlowProblem& problem)
{
    const HeightField& field = problem.terrain->field();
    const auto dry =
        std::ranges::count_if(field.heights().values(), [&](float height) { return height > problem.seaLevel; });
    return static_cast<double>(dry) * field.frame().cell().x * field.frame().cell().y;
}

/// A bed along the way that the water takes, which cuts through the rims that hold it back.
River outletFor(const FlowBed& bed, const FlowProblem& problem, const Spring& spring)
{
    const std::vector<Descent::Step> route = Descent(bed, spring.point, &problem, {}).route();
    River outlet;
    outlet.values.set(river::name, Text::tr("Outlet"));
    outlet.values.set(river::width, roundSignificant(std::max(4 * std::sqrt(spring.discharge), 2 * bed.cell()), 2));
    outlet.values.set(river::depth, roundSignificant(std::max(std::pow(spring.discharge, 0.4), 0.5), 2));
    outlet.values.set(river::discharge, 0.0);
    outlet.values.set(river::gorge, true);
    const std::size_t stride = std::max<std::size_t>(route.size() / 16, 1);
    for (std::size_t i = 0; i + stride / 2 < route.size(); i += stride)
        outlet.points.push_back(bed.placeOfCorner(route[i].corner));
    outlet.points.push_back(bed.placeOfCorner(route.back().corner));
    return outlet;
}

void scaleDischarges(Preset& preset, double scale)
{
    for (Values& source : preset.sources)
        source.set(spring::discharge, roundSignificant(scale * source.number(spring::discharge), 2));
    for (River& one : preset.rivers)
        one.values.set(river::discharge, roundSignificant(scale * one.values.number(river::discharge), 2));
}

Warning floodWarning(const Surface& surface, double share)
{
    const FlowField& flow = *surface.flow;
    const std::vector<Spring> springs = springsOf(*surface.shaping, surface.bed.get());
    const auto greatest = std::ranges::max_element(
        springs, {}, [&](const Spring& one) { return surface.bed->covers(one.point) ? one.discharge : 0; });
    const QString name = nameOfSpring(*surface.shaping, greatest - springs.begin());
    const QString percent = shortNumber(100 * share, 0);
    if (flow.stillArea() < 0.5 * flow.wetArea() || surface.shaping->rivers.size() >= maxWaters)
        return {
            Text::tr("%1 brings more water than the ground can carry, and floods %2% of the land.").arg(name, percent),
            Text::tr("Lower the discharge"),
            // The width of the water in a shallow valley goes as the discharge to the 3/8.
            [share](Preset& preset) {
                scaleDischarges(preset, std::max(std::pow(0.6 * floodShare / share, 8.0 / 3), 0.002));
            }};
    const FlowBed& bed = flow.current()->bed;
    return {Text::tr("The water of %1 has no way out until it has flooded %2% of the land.").arg(name, percent),
            Text::tr("Cut an outlet"),
            [coarse = bed.resized(std::max(bed.cell(), bed.longerSide() / 200)), problem = flow.plan().problem,
             spring = *greatest](Preset& preset) { preset.rivers.push_back(outletFor(coarse, problem, spring)); }};
}

} // namespace

std::vector<Warning> flowWarningsOf(const Surface& surface)
{
    std::vector<Warning> warnings;
    if (surface.shaping && !surface.look.flag(pool::enabled))
        addStrayWarnings(warnings, surface);
    if (surface.shaping && surface.terrain && !surface.look.flag(pool::enabled)) {
        std::ranges::copy(barrierWarningsOf(*surface.shaping), std::back_inserter(warnings));
        std::ranges::copy(inventedBedNotesOf(*surface.shaping), std::back_inserter(warnings));
    }
    if (!surface.flow || !surface.flowIsFinal || !surface.flow->current())
        return warnings;
    const FlowProblem& problem = surface.inland->problem;
    if (const double share = surface.flow->wetArea() / (landAreaOf(problem) + 1e-9);
        share > floodShare && share * landAreaOf(problem) > 5000)
        warnings.push_back(floodWarning(surface, std::min(share, 1.0)));
    if (surface.flow->current()->hasSettled()) {
        std::ranges::copy(edgeWarningsOf(surface), std::back_inserter(warnings));
    } else {
        const bool isSmooth = problem.roughness < 0.06;
        warnings.push_back(
            {Text::tr("The flow does not settle, so the rivers are drawn as they were at one moment."),
             isSmooth ? Text::tr("Roughen the bed") : Text::tr("Lower the discharge"), [isSmooth](Preset& preset) {
                 if (isSmooth)
                     preset.values.set(flow::roughness, std::max(2 * preset.values.number(flow::roughness), 0.03));
                 else
                     scaleDischarges(preset, 0.5);
             }});
    }
    return warnings;
}

} // namespace undine
