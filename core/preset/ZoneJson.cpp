#include "core/preset/ZoneJson.h"

#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/preset/States.h"
#include "core/preset/ZoneParams.h"

namespace undine {
namespace {

glm::dvec3 readZonePoint(const JsonNode& node, PresetZone::Form form)
{
    const std::vector<JsonNode> numbers = node.items(2, form == PresetZone::Stroke ? 3 : 2, Text::tr("numbers"));
    const auto at = [&](int index) { return numbers[index].number({-maxCoordinate, maxCoordinate}); };
    return {at(0), numbers.size() > 2 ? numbers[2].number({0, 1}) : 1, at(1)};
}

PresetZone readZone(const JsonNode& node, PresetZone::Form form, const Preset& preset, QStringList& warnings)
{
    PresetZone read{form};
    readParams(node, zoneParams(form), read.values);
    if (read.values.has(zone::state))
        stateNamed(preset, read.values.text(zone::state), node["state"].place());
    QStringList known = keysOf(zoneParams(form));
    if (form != PresetZone::Circle) {
        known << pointsKeyOf(form);
        for (const JsonNode& point : node[known.last()].items(leastPointsOf(form), maxZonePoints, Text::tr("points")))
            read.points << readZonePoint(point, form);
    }
    read.values.unknown = node.unknownMembers(known, warnings);
    return read;
}

} // namespace

const ParamList& zoneParams(PresetZone::Form form)
{
    using namespace zone;
    static const std::array<ParamList, 4> params{{
        {&name, &center, &radius, &feather, &strength, &waves, &group, &zone::foam, &color, &clarity, &state, &current,
         &swirl, &core},
        {&name, &feather, &strength, &waves, &group, &zone::foam, &color, &clarity, &state, &current},
        {&name, &width, &feather, &strength, &waves, &group, &zone::foam, &color, &clarity, &state, &speed},
        {&erase, &width, &feather, &strength, &waves, &group, &zone::foam, &color, &clarity, &state, &speed},
    }};
    return params[form];
}

const char* pointsKeyOf(PresetZone::Form form)
{
    return std::array{"", "outline", "path", "path"}[form];
}

int leastPointsOf(PresetZone::Form form)
{
    return std::array{0, 3, 2, 1}[form];
}

QList<PresetZone> readZones(const JsonNode& list, const Preset& preset, QStringList& warnings)
{
    QList<PresetZone> zones;
    for (const JsonNode& node : list.exists() ? list.items(0, maxZones, Text::tr("zones")) : std::vector<JsonNode>()) {
        const std::array<bool, 3> given{node["center"].exists(), node["outline"].exists(), node["path"].exists()};
        if (std::ranges::count(given, true) != 1)
            throw Error(node.place(), Text::tr("a zone has one of \"center\", \"outline\" and \"path\""));
        const auto form = static_cast<PresetZone::Form>(std::ranges::find(given, true) - given.begin());
        zones << readZone(node, form, preset, warnings);
    }
    return zones;
}

QList<PresetZone> readPaint(const JsonNode& list, const Preset& preset, QStringList& warnings)
{
    QList<PresetZone> strokes;
    for (const JsonNode& node :
         list.exists() ? list.items(0, maxStrokes, Text::tr("strokes")) : std::vector<JsonNode>())
        strokes << readZone(node, PresetZone::Stroke, preset, warnings);
    return strokes;
}

QString writeZones(const QList<PresetZone>& zones)
{
    QStringList lines;
    for (const PresetZone& one : zones) {
        QStringList points;
        for (const glm::dvec3& point : one.points)
            points << (point.y == 1 ? jsonNumbers({point.x, point.z}) : jsonNumbers({point.x, point.z, point.y}));
        JsonMembers members = writeParams(zoneParams(one.form), one.values);
        if (one.form != PresetZone::Circle)
            members.add(pointsKeyOf(one.form), u'[' + points.join(", ") + u']');
        lines << recordText(members, {}, one.values);
    }
    return jsonLines(lines);
}

} // namespace undine
