#include "core/warnings/RiverWarnings.h"

#include "core/base/Text.h"
#include "core/flow/LakeBeds.h"
#include "core/flow/RiverBeds.h"
#include "core/preset/FlowParams.h"

namespace undine {
namespace {

QString textOfPlace(const glm::dvec2& place)
{
    return QString("(%1, %2)").arg(shortNumber(place.x, 0), shortNumber(place.y, 0));
}

Warning barrierWarning(const Preset& preset, std::size_t index, const RiverProfile& profile, const Barrier& barrier)
{
    const QString text = Text::tr("The river %1 would have to cut %2 m deep at %3. It keeps its own depth there, so "
                                  "its water backs up or leaves its course.");
    Warning warning{text.arg(quoted(preset.rivers[index].values.text(river::name)), shortNumber(barrier.cut, 1),
                             textOfPlace(barrier.place)),
                    Text::tr("Cut a gorge"),
                    [index](Preset& edited) { edited.rivers[index].values.set(river::gorge, true); }};
    if (barrier.canPond && preset.lakes.size() < maxWaters) {
        warning.choices.push_back({Text::tr("Let it fill a lake"), [point = barrier.hollow](Preset& edited) {
                                       edited.lakes.emplace_back().set(lake::point, toValue(glm::round(point)));
                                   }});
    }
    if (profile.runsUphill) {
        warning.choices.push_back({Text::tr("Reverse its direction"),
                                   [index](Preset& edited) { std::ranges::reverse(edited.rivers[index].points); }});
    }
    warning.choices.push_back({Text::tr("Leave the ground alone"),
                               [index](Preset& edited) { edited.rivers[index].values.set(river::carve, false); }});
    return warning;
}

/// Water is meant to leave where a river is drawn to. Land with no sea must also drain somewhere.
bool isMeant(const EdgeExit& way, const Surface& surface)
{
    const auto endsThere = [&](const River& one) {
        const glm::dvec2 end = lastPlaceOn(*surface.bed, one);
        return glm::distance(end, way.place) < 4 * one.values.number(river::width);
    };
    if (std::ranges::any_of(surface.shaping->rivers, endsThere))
        return true;
    const FlowBed& bed = surface.flow->current()->bed;
    const auto isLarger = [&](const EdgeExit& other) {
        const bool isElsewhere = glm::distance(other.place, way.place) > bed.longerSide() / 5;
        return isElsewhere && other.discharge > way.discharge &&
               std::ranges::count(other.springs, way.springs.front()) > 0;
    };
    const double run = glm::distance(surface.inland->problem.springs[way.springs.front()].point, way.place);
    return bed.isLandlocked() && run > bed.longerSide() / 10 && std::ranges::none_of(surface.flow->exits(), isLarger);
}

} // namespace

std::vector<Warning> barrierWarningsOf(const Preset& preset)
{
    std::vector<Warning> warnings;
    for (std::size_t index = 0; index < preset.rivers.size(); ++index) {
        if (!preset.rivers[index].values.flag(river::carve))
            continue;
        if (const RiverProfile profile = profileOf(preset, preset.rivers[index]); profile.barrier)
            warnings.push_back(barrierWarning(preset, index, profile, *profile.barrier));
    }
    return warnings;
}

std::vector<Warning> edgeWarningsOf(const Surface& surface)
{
    constexpr double largeShare = 0.15;
    const std::vector<Spring> all = springsOf(*surface.shaping, surface.bed.get());
    const std::vector<Spring>& running = surface.inland->problem.springs;
    std::vector<Warning> warnings;
    for (const EdgeExit& way : surface.flow->exits()) {
        double supply = 0;
        for (const std::size_t spring : way.springs)
            supply += running[spring].discharge;
        if (way.discharge < largeShare * supply || isMeant(way, surface))
            continue;
        const double lost = std::min(way.discharge, supply);
        const std::size_t named = std::ranges::find(all, running[way.springs.front()]) - all.begin();
        const QString text = way.springs.size() == 1
                                 ? Text::tr("%1 m³/s, or %2% of the water of %3, leaves by the terrain's edge at %4.")
                                 : Text::tr("%1 m³/s, or %2% of the water of %3 and the sources that join it, leaves "
                                            "by the terrain's edge at %4.");
        warnings.push_back({text.arg(exactNumber(roundSignificant(lost, 2)), shortNumber(100 * lost / supply, 0),
                                     nameOfSpring(*surface.shaping, named), textOfPlace(way.place))});
    }
    return warnings;
}

std::vector<Warning> inventedBedNotesOf(const Preset& preset)
{
    std::vector<Warning> notes;
    for (const Values& one : preset.lakes) {
        if (const auto flat = SurveyedFlat::under(*preset.terrain, one)) {
            notes.push_back({Text::tr("The lake %1 lies on level ground at %2 m, as lakes do in surveys. Its bed is "
                                      "invented, and is up to %3 m deep.")
                                 .arg(quoted(one.text(lake::name)), shortNumber(flat->height(), 2),
                                      shortNumber(flat->depth(), 1))});
        }
    }
    return notes;
}

QString nameOfSpring(const Preset& preset, std::size_t index)
{
    return quoted(index < preset.sources.size()
                      ? preset.sources[index].text(spring::name)
                      : preset.rivers[index - preset.sources.size()].values.text(river::name));
}

} // namespace undine
