#include "core/preset/TerrainJson.h"

#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/preset/DetailCodec.h"
#include "core/preset/SourceJson.h"

#include <QJsonArray>

namespace undine {
namespace {

glm::ivec2 readCounts(const JsonNode& node, Range limitsU, Range limitsV)
{
    const auto items = node.items(2, 2, Text::tr("whole numbers"));
    return {items[0].integer(limitsU), items[1].integer(limitsV)};
}

std::vector<double> readKnots(const JsonNode& node, int count, int degree)
{
    if (!node.exists())
        return uniformKnots(count, degree);
    std::vector<double> knots;
    const int needed = count + degree + 1;
    for (const JsonNode& item : node.items(needed, needed, Text::tr("knots (count + degree + 1)")))
        knots.push_back(item.number({-maxKnot, maxKnot}));
    if (const QString problem = knotProblem(knots, count, degree); !problem.isEmpty())
        throw Error(node.place(), problem);
    return knots;
}

glm::dvec4 readControlPoint(const JsonNode& node)
{
    const auto items = node.items(3, 4, Text::tr("numbers (x, y, z, weight)"));
    const Range space{-maxCoordinate, maxCoordinate};
    return {items[0].number(space), items[1].number(space), items[2].number(space),
            items.size() > 3 ? items[3].number({minWeight, maxWeight}) : 1.0};
}

/// Without `count`, a square number of points makes a square net.
glm::ivec2 impliedCount(const JsonNode& points)
{
    const qsizetype total = points.value().toArray().size();
    const int side = static_cast<int>(std::lround(std::sqrt(total)));
    return glm::ivec2(side * side == total && side >= 2 && side <= maxNetSide ? side : 4);
}

} // namespace

Terrain readTerrain(const JsonNode& node, const QDir& folder, QStringList& warnings, Progress& progress)
{
    const Range sides{2, maxNetSide};
    const glm::ivec2 count =
        node["count"].exists() ? readCounts(node["count"], sides, sides) : impliedCount(node["points"]);
    glm::ivec2 degree = glm::min(count - 1, 3);
    if (node["degree"].exists()) {
        degree = readCounts(node["degree"], {1, maxDegree}, {1, maxDegree});
        if (degree.x >= count.x || degree.y >= count.y)
            throw Error(
                node["degree"].place(),
                Text::tr("expected a degree below the count of points, which is %1 by %2").arg(count.x).arg(count.y));
    }

    Terrain terrain = flatTerrain(count, degree, {100, 100}, -5);
    terrain.knotsU = readKnots(node["knotsU"], count.x, degree.x);
    terrain.knotsV = readKnots(node["knotsV"], count.y, degree.y);
    if (node["points"].exists()) {
        const int total = count.x * count.y;
        const auto items =
            node["points"].items(total, total, Text::tr("points (count is %1 by %2)").arg(count.x).arg(count.y));
        terrain.points.region().forEach(
            [&](glm::ivec2 at) { terrain.points.set(at, readControlPoint(items[at.y * count.x + at.x])); });
    }
    if (node["detail"].exists())
        readDetail(node["detail"], terrain, warnings, progress);
    if (node["source"].exists())
        terrain.source = readTerrainSource(node["source"], terrain, folder, warnings);
    if (node["maps"].exists())
        readTerrainMaps(node["maps"], terrain, progress);
    terrain.unknown =
        node.unknownMembers({"source", "detail", "maps", "degree", "count", "knotsU", "knotsV", "points"}, warnings);
    return terrain;
}

QString writeTerrain(const Terrain& terrain, const QDir& folder, Progress& progress)
{
    const auto pairText = [](const glm::dvec2& pair) { return jsonNumbers({pair.x, pair.y}); };
    QStringList points;
    terrain.points.region().forEach([&](glm::ivec2 at) {
        const glm::dvec4& point = terrain.points[at];
        points << jsonNumbers({point.x, point.y, point.z, point.w});
    });

    JsonMembers members;
    members.add("degree", pairText(terrain.degree));
    members.add("count", pairText(terrain.count()));
    members.add("knotsU", jsonNumbers(terrain.knotsU));
    members.add("knotsV", jsonNumbers(terrain.knotsV));
    members.add(terrain.unknown);
    members.add("points", jsonLines(points));
    if (!terrain.detail.empty())
        members.add("detail", writeDetail(terrain, progress));
    if (!terrain.maps.empty())
        members.add("maps", writeTerrainMaps(terrain, progress));
    if (terrain.source)
        members.add("source", writeTerrainSource(*terrain.source, terrain, folder));
    return members.onLines();
}

} // namespace undine
