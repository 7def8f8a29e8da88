#include "app/zones/ZoneEdits.h"

#include "app/tools/Tool.h"
#include "app/zones/ZoneToolParams.h"
#include "core/base/Text.h"
#include "core/preset/States.h"
#include "core/surface/Drift.h"

namespace undine {

QString iconNameOf(const PresetZone& given)
{
    return given.values.has(zone::swirl) ? "whirlpool"
                                         : std::array{"zone", "zone-outline", "zone-path", "paint"}[given.form];
}

QString giveChosenEffect(PresetZone& made, const Workspace& workspace, const glm::dvec2& heading)
{
    const Values& settings = workspace.settings.values();
    Values& values = made.values;
    const qsizetype effect = painting::effect.choiceKeys().indexOf(settings.text(painting::effect));
    if (made.form != PresetZone::Stroke)
        values.set(zone::name, painting::effect.choiceLabels()[effect]);
    for (const auto& [from, to] : {std::pair(&painting::calm, &zone::waves),
                                   {&painting::swell, &zone::waves},
                                   {&painting::group, &zone::group},
                                   {&painting::foam, &zone::foam},
                                   {&painting::color, &zone::color},
                                   {&painting::clarity, &zone::clarity}}) {
        if (from->relevant(settings))
            values.set(*to, settings.get(*from));
    }
    const bool followsPath = made.form == PresetZone::Path || made.form == PresetZone::Stroke;
    if (painting::is(settings, "current") && followsPath)
        values.set(zone::speed, settings.get(painting::speed));
    else if (painting::is(settings, "current"))
        values.set(zone::current, toValue(roundedOnWater(heading * settings.number(painting::speed))));
    if (!painting::is(settings, "weather"))
        return {};
    const QStringList names = stateNames(workspace.document.whole());
    if (names.size() < 2)
        return Text::tr("This preset has only one weather. Add a state in the strip under the view first.");
    values.set(zone::state, names.contains(settings.text(painting::state)) ? settings.text(painting::state) : names[1]);
    return {};
}

bool addZone(Workspace& workspace, PresetZone made)
{
    const QList<PresetZone>& zones = workspace.document.preset().zones;
    if (zones.size() >= maxZones)
        return false;
    const auto isTaken = [&](const PresetZone& other) {
        return other.values.text(zone::name) == made.values.text(zone::name);
    };
    const QString wanted = made.values.text(zone::name);
    for (int number = 2; std::ranges::any_of(zones, isTaken); ++number)
        made.values.set(zone::name, wanted + u' ' + QString::number(number));
    const auto index = static_cast<int>(zones.size());
    workspace.document.edit(Text::tr("Add %1").arg(made.values.text(zone::name)),
                            [&](Preset& edited) { edited.zones << made; });
    workspace.selection.selectZone(index);
    return true;
}

void removeSelectedZone(Workspace& workspace)
{
    const int index = workspace.selection.zoneIndex();
    if (index < 0)
        return;
    const QString name = workspace.document.preset().zones[index].values.text(zone::name);
    workspace.document.edit(Text::tr("Delete %1").arg(name), [&](Preset& edited) { edited.zones.removeAt(index); });
}

glm::dvec2 middleOf(const PresetZone& given)
{
    if (given.form == PresetZone::Circle)
        return given.values.pair(zone::center);
    glm::dvec2 sum(0);
    for (const glm::dvec3& point : given.points)
        sum += flat(point);
    return sum / static_cast<double>(given.points.size());
}

void moveZone(PresetZone& moved, std::optional<qsizetype> point, const glm::dvec2& offset)
{
    if (offset == glm::dvec2(0))
        return;
    if (moved.form == PresetZone::Circle)
        moved.values.set(zone::center, toValue(roundedOnWater(moved.values.pair(zone::center) + offset)));
    for (qsizetype index = 0; index < moved.points.size(); ++index) {
        if (index == point.value_or(index))
            moved.points[index] = atHeight(roundedOnWater(flat(moved.points[index]) + offset), 1);
    }
}

glm::dvec2 roundedOnWater(const glm::dvec2& place)
{
    return glm::clamp(glm::round(place * 100.0) / 100.0, -maxCoordinate, maxCoordinate);
}

double zoneLevelAt(const Surface& surface, const glm::dvec2& place)
{
    const auto onBody = surface.bodies.empty() ? std::nullopt : drifterAt(surface, SurfaceWaters(surface), place, 0);
    return onBody ? onBody->place.y : restingLevelAt(surface, place);
}

} // namespace undine
