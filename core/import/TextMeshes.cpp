#include "core/base/Text.h"
#include "core/import/PointCloud.h"
#include "core/import/TextRows.h"

#include <charconv>

namespace undine {
namespace {

glm::dvec3 vertexIn(const TextRows& rows)
{
    const glm::dvec3 point(rows.number(1), rows.number(2), rows.number(3));
    if (!(glm::length(point) < 1e12))
        rows.fail(Text::tr("the mesh is damaged: a vertex is not a finite point"));
    return point;
}

/// A corner is "vertex/texture/normal", counted from 1, or back from the last vertex. A backslash continues the line.
std::vector<unsigned> objCorners(TextRows& rows, qint64 vertices)
{
    std::vector<unsigned> corners;
    for (std::size_t field = 1; field < rows.fields().size();) {
        const std::string_view text = rows.fields()[field++];
        if (text == "\\") {
            rows.next();
            field = 0;
            continue;
        }
        qint64 number = 0;
        std::from_chars(text.data(), text.data() + text.size(), number);
        if (number == 0 || number > vertices || number < -vertices)
            rows.fail(Text::tr("expected one of the %1 vertices so far, found %2")
                          .arg(vertices)
                          .arg(quoted(rows.text(field - 1))));
        corners.push_back(number > 0 ? number - 1 : vertices + number);
    }
    return corners;
}

} // namespace

PointCloud readObjPoints(const HeightmapSource& source)
{
    PointCloud cloud;
    for (TextRows rows(source.bytes, source.path, TextRows::Dialect::Mesh); rows.next();) {
        source.progress.report(0.6 * rows.fractionRead());
        if (rows.fields().front() == "v")
            cloud.add(vertexIn(rows), source.path);
        else if (rows.fields().front() == "f")
            cloud.addPolygon(objCorners(rows, std::ssize(cloud.points)), source.path);
    }
    return cloud;
}

PointCloud readTextStlPoints(const HeightmapSource& source)
{
    PointCloud cloud;
    std::vector<unsigned> corners;
    TextRows rows(source.bytes, source.path, TextRows::Dialect::Mesh);
    while (rows.next()) {
        source.progress.report(0.6 * rows.fractionRead());
        const QString word = rows.text(0).toLower();
        if (word == "vertex") {
            corners.push_back(cloud.points.size());
            cloud.add(vertexIn(rows), source.path);
        } else if (word == "endloop") {
            cloud.addPolygon(std::exchange(corners, {}), source.path);
        }
    }
    if (!corners.empty())
        rows.fail(Text::tr("the file is cut short"));
    return cloud;
}

} // namespace undine
