#pragma once

#include "core/import/Heightmap.h"

#include <deque>

namespace undine {

/// Points, and perhaps triangles between them. They are held from the first, so that floats keep the millimetres of a
/// survey that lies thousands of kilometres from its origin.
struct PointCloud {
    glm::dvec3 origin{0};
    std::deque<glm::vec3> points;
    std::vector<glm::uvec3> triangles;

    /// The third coordinate may be NaN, for a place that has no height. Throws Error past the limit.
    void add(const glm::dvec3& point, const QString& path);
    /// Cuts a polygon of points that were added into triangles. Throws Error past the limit.
    void addPolygon(std::vector<unsigned> corners, const QString& path);
    Box bounds() const;
};

/// For points whose x is east, y north and z up. Those of a regular grid, in any order, keep their values.
Heightmap layPointsOnGrid(PointCloud cloud, const HeightmapSource& source);

/// A smooth surface through points given as (column, row, height).
Grid<float> surfaceThrough(std::vector<glm::vec3> points, glm::ivec2 size, Progress& progress);

// These keep a file's doubles, which Assimp rounds to floats. Each throws Error or Cancelled.
PointCloud readObjPoints(const HeightmapSource& source);
PointCloud readTextStlPoints(const HeightmapSource& source);
PointCloud readPlyPoints(const HeightmapSource& source);

} // namespace undine
