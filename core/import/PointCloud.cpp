#include "core/import/PointCloud.h"

#include "core/base/Text.h"

namespace undine {

void PointCloud::add(const glm::dvec3& point, const QString& path)
{
    if (points.size() >= static_cast<std::size_t>(maxImagePixels))
        throw Error(path, Text::tr("more than the limit of 67 million points; thin them first"));
    if (!(std::max(std::abs(point.x), std::abs(point.y)) < 1e12))
        throw Error(path, Text::tr("the file is damaged: point %1 is not at a finite place").arg(points.size() + 1));
    // A first height that stands for NODATA must not cost the others their precision.
    if (points.empty())
        origin = {point.x, point.y, std::abs(point.z) > 1e5 && std::abs(point.z) < 1e8 ? point.z : 0};
    points.emplace_back(point.x - origin.x, point.y - origin.y,
                        std::abs(point.z) < 1e12 ? point.z - origin.z : noHeight);
}

// By clipping ears, since a fan would roof a concave polygon over.
void PointCloud::addPolygon(std::vector<unsigned> corners, const QString& path)
{
    constexpr std::size_t mostTriangles = 20'000'000;
    constexpr std::size_t mostClipped = 500; // the time grows with the cube
    if (triangles.size() + corners.size() > mostTriangles + 2)
        throw Error(path, Text::tr("more than the limit of 20 million triangles; decimate it, or export a heightmap"));
    glm::dvec3 normal(0);
    const auto turn = [&](unsigned a, unsigned b, unsigned c) {
        return glm::cross(glm::dvec3(points[b] - points[a]), glm::dvec3(points[c] - points[a]));
    };
    for (std::size_t i = 2; corners.size() > 3 && i < corners.size(); ++i)
        normal += turn(corners[0], corners[i - 1], corners[i]);
    const auto earAt = [&](std::size_t i) {
        return glm::uvec3(corners[(i + corners.size() - 1) % corners.size()], corners[i],
                          corners[(i + 1) % corners.size()]);
    };
    const auto isEar = [&](const glm::uvec3& ear) {
        const auto left = [&](unsigned a, unsigned b, unsigned c) { return glm::dot(turn(a, b, c), normal); };
        return left(ear.x, ear.y, ear.z) > 0 && std::ranges::none_of(corners, [&](unsigned other) {
                   return left(ear.x, ear.y, other) > 0 && left(ear.y, ear.z, other) > 0 &&
                          left(ear.z, ear.x, other) >= 0;
               });
    };
    while (corners.size() >= 3) {
        std::size_t tip = corners.size() > mostClipped ? corners.size() - 1 : 1;
        while (corners.size() > 3 && tip + 1 < corners.size() && !isEar(earAt(tip)))
            ++tip;
        triangles.push_back(earAt(tip));
        corners.erase(corners.begin() + static_cast<std::ptrdiff_t>(tip));
    }
}

Box PointCloud::bounds() const
{
    Box box;
    for (const glm::vec3& point : points)
        box.add(glm::dvec3(point.x, point.y, std::isnan(point.z) ? 0 : point.z));
    return box;
}

} // namespace undine
