#include "core/warnings/ZoneWarnings.h"

#include "core/base/Text.h"
#include "core/preset/WeatherParams.h"
#include "core/preset/ZoneParams.h"
#include "core/surface/Zoning.h"

#include <undine/portable/held_seas.hpp>

namespace undine {
namespace {

QString zoneName(const Preset& preset, int index)
{
    return index < 0 ? Text::tr("Some paint") : quoted(preset.zones[index].values.text(zone::name));
}

Warning featherWarning(const Preset& preset, int index, double feather)
{
    const double wanted = std::ceil(feather * 10) / 10;
    return {Text::tr("%1 fades over %2 m, and not %3 m: a sharper edge would tear or fold these waves.")
                .arg(zoneName(preset, index), shortNumber(wanted, 1),
                     shortNumber(preset.zones[index].values.number(zone::feather), 2)),
            Text::tr("Widen it"), [=](Preset& edited) { edited.zones[index].values.set(zone::feather, wanted); }};
}

void addZoneShapeWarnings(std::vector<Warning>& warnings, const ZonePlan& plan, const Surface& surface)
{
    const Preset& preset = *surface.zoning;
    const std::vector<Wave>& waves = surface.plan ? surface.plan->seas.all().waves : surface.table.waves;
    const ZoneAtlasPtr atlas = surface.zones ? surface.zones->atlas() : nullptr;
    for (std::size_t i = 0; i < plan.shapes.size(); ++i) {
        const ZoneShape& shape = plan.shapes[i];
        const int index = plan.zoneOf[i];
        if (index < 0)
            continue;
        const double given = preset.zones[index].values.number(zone::feather);
        if (shape.feather > std::max(1.05 * given, detail::leastZoneFeather))
            warnings.push_back(featherWarning(preset, index, shape.feather));
        else if (atlas && atlas->leastCell() > std::max(shape.feather, 0.5))
            warnings.push_back(
                {Text::tr("The edge of %1 is blurred over %2 m, because the zones are too long for a finer map.")
                     .arg(zoneName(preset, index), shortNumber(atlas->leastCell(), 1))});
        if (shape.action.waves && shape.action.group > 0 &&
            std::ranges::count(waves, shape.action.group, &Wave::group) == 0)
            warnings.push_back({Text::tr("%1 scales a group that has no layers. Choose its layers in the Zones panel.")
                                    .arg(zoneName(preset, index))});
    }
}

void addWhirlpoolWarning(std::vector<Warning>& warnings, const Surface& surface, int index)
{
    const Values& values = surface.zoning->zones[index].values;
    const double swirl = values.numberOr(zone::swirl, 0);
    if (swirl == 0 || !surface.bed || !surface.hasSea() || surface.flow || !surface.bodies.empty())
        return;
    const double depth = surface.seaLevel - surface.groundAt(values.pair(zone::center)).value_or(-infinity);
    if (depth > 0 && swirl * swirl / gravity > depth) {
        const double slower = std::copysign(std::floor(9 * std::sqrt(depth * gravity)) / 10, swirl);
        warnings.push_back(
            {Text::tr("The funnel of %1 is %2 m deep, and reaches the seabed %3 m down.")
                 .arg(zoneName(*surface.zoning, index), shortNumber(swirl * swirl / gravity, 1), shortNumber(depth, 1)),
             Text::tr("Slow it"), [=](Preset& edited) { edited.zones[index].values.set(zone::swirl, slower); }});
    }
}

void addRoomWarning(std::vector<Warning>& warnings, const Surface& surface)
{
    if (!surface.zones)
        return;
    const Zones zones = surface.zones->view();
    std::size_t wanted = surface.table.waves.size();
    for (const WaveTable& sea : surface.plan ? surface.plan->seas.seas() : std::vector<WaveTable>())
        wanted = std::max(wanted, sea.waves.size());
    for (std::size_t slot = 0; slot < zones.heldCount; ++slot)
        wanted += surface.plan->seas.seas()[surface.plan->seaOf[zones.held[slot].state]].waves.size();
    const std::size_t kept = zones.heldCount > 0 ? layout::frame::mostRipples + detail::wakeRowsBesideHeld : 0;
    const std::size_t room = maxWaves - kept - 1 - detail::zoneHeadTexels(zones) / layout::frame::texelsPerWave;
    if (wanted > room) {
        warnings.push_back(
            {Text::tr("With the states that its zones hold, the sea has %1 waves, and there is room for %2. "
                      "The rest are left out. Give the layers fewer.")
                 .arg(wanted)
                 .arg(room)});
    }
}

} // namespace

std::vector<Warning> zoneWarningsOf(const Surface& surface)
{
    std::vector<Warning> warnings;
    if (!surface.zoning)
        return warnings;
    const Preset& preset = *surface.zoning;
    const ZonePlan plan(preset, surface);
    addZoneShapeWarnings(warnings, plan, surface);
    for (int index = 0; index < preset.zones.size(); ++index)
        addWhirlpoolWarning(warnings, surface, index);
    if (!plan.withoutState.empty()) {
        warnings.push_back({Text::tr("%1 does not hold its weather: zones can hold at most %2 different states.")
                                .arg(zoneName(preset, plan.withoutState.front()))
                                .arg(layout::zone::mostHeld)});
    }
    if (!plan.withoutWhirlpool.empty()) {
        warnings.push_back({Text::tr("%1 has no whirlpool: a water can have at most %2.")
                                .arg(zoneName(preset, plan.withoutWhirlpool.front()))
                                .arg(layout::zone::mostWhirlpools)});
    }
    if (surface.look.number(tide::current) > 0 && tide::isOn(surface.look) && !surface.terrain && !surface.level())
        warnings.push_back(
            {Text::tr("The tide makes no current, because there is no terrain or level with a basin to fill.")});
    addRoomWarning(warnings, surface);
    return warnings;
}

} // namespace undine
