#include "core/preset/PlacedJson.h"

#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/preset/Placed.h"
#include "core/preset/StateJson.h"

namespace undine {
namespace {

glm::dvec3 readPlacedPoint(const JsonNode& node, Placed::Form form)
{
    const int length = form == Placed::Outline ? 2 : 3;
    const std::vector<JsonNode> numbers = node.items(length, length, Text::tr("numbers"));
    const auto at = [&](int index) { return numbers[index].number({-maxCoordinate, maxCoordinate}); };
    return form == Placed::Outline ? glm::dvec3(at(0), 0, at(1)) : glm::dvec3(at(0), at(1), at(2));
}

Placed readPlaced(const JsonNode& node, Placed::Form form, QStringList& warnings)
{
    Placed placed{form};
    readParams(node, placedParams(form), placed.values);
    const int least = form == Placed::Outline ? 3 : 2;
    const int most = form == Placed::Fall ? 2 : maxPlacedPoints;
    for (const JsonNode& point : node[pointsKeyOf(form)].items(least, most, Text::tr("points")))
        placed.points.push_back(readPlacedPoint(point, form));
    const VariationRules rules{isPlacedLookParam,
                               keysOf(placedParams(form)) << pointsKeyOf(form),
                               {},
                               Text::tr("this is the same for all of a preset's water")};
    placed.variation = readVariation(node, rules, warnings);
    return placed;
}

std::vector<JsonNode> placedItems(const JsonNode& list, const QString& what)
{
    return list.exists() ? list.items(0, maxPlaced, what) : std::vector<JsonNode>();
}

} // namespace

const char* pointsKeyOf(Placed::Form form)
{
    return std::array{"outline", "path", "lip"}[form];
}

std::vector<Placed> readBodies(const JsonNode& list, QStringList& warnings)
{
    std::vector<Placed> bodies;
    for (const JsonNode& node : placedItems(list, Text::tr("bodies"))) {
        if (node["outline"].exists() == node["path"].exists())
            throw Error(node.place(), Text::tr("a body has either an \"outline\" and a \"level\", or a \"path\""));
        bodies.push_back(readPlaced(node, node["path"].exists() ? Placed::Stream : Placed::Outline, warnings));
    }
    return bodies;
}

std::vector<Placed> readFalls(const JsonNode& list, QStringList& warnings)
{
    std::vector<Placed> falls;
    for (const JsonNode& node : placedItems(list, Text::tr("waterfalls")))
        falls.push_back(readPlaced(node, Placed::Fall, warnings));
    return falls;
}

QString writePlaced(const std::vector<Placed>& list)
{
    QStringList items;
    for (const Placed& placed : list) {
        QStringList points;
        for (const glm::dvec3& point : placed.points) {
            points << (placed.form == Placed::Outline ? jsonNumbers({point.x, point.z})
                                                      : jsonNumbers({point.x, point.y, point.z}));
        }
        JsonMembers members = writeParams(placedParams(placed.form), placed.values);
        members.add(pointsKeyOf(placed.form), u'[' + points.join(", ") + u']');
        members.add(writeVariation(placed.variation));
        items << members.onLines();
    }
    return jsonLines(items);
}

} // namespace undine
