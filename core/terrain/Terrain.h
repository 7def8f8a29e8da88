#pragma once

#include "core/base/SharedGrid.h"
#include "core/param/Param.h"

#include <undine/nurbs.hpp>

#include <QJsonObject>

namespace undine {

inline constexpr int maxNetSide = 256;
inline constexpr int maxSourceFiles = 16384;
inline constexpr double maxCoordinate = 1e7;
inline constexpr double farthestOffset = 1e9;
inline constexpr double maxKnot = 1e9;
inline constexpr double minWeight = 1e-4;
inline constexpr double maxWeight = 1e4;

struct Terrain;

/// Values from -1 to 1 that span the box of a terrain's net; see core/sculpt/TerrainMaps.h.
using TerrainMap = SharedGrid<float, 64>;
inline constexpr int maxTerrainMaps = 16;
inline constexpr int maxTerrainMapSide = 2049;
inline constexpr double terrainMapStep = 1.0 / 256; ///< A map's values are multiples of this.

/// Where a terrain was imported from, so that it can be imported again.
struct TerrainSource {
    QStringList files;
    Values options;
    /// The terrain as it came in, with no source of its own. Whatever differs from it is the user's sculpting.
    std::shared_ptr<const Terrain> imported;
    /// What the import added to the file's x and z. Nothing for a file that has no coordinates in metres.
    std::optional<glm::dvec2> offset{};

    bool operator==(const TerrainSource& other) const;
};

/// The ground as the user edits it: a NURBS surface, plus heights added on top of it.
struct Terrain {
    glm::ivec2 degree{3, 3};
    std::vector<double> knotsU;
    std::vector<double> knotsV;
    /// (x, y, z, weight); columns run along u.
    SharedGrid<glm::dvec4, 16> points;
    /// Spans (u, v) from edge to edge. May be empty.
    SharedGrid<float, 64> detail;
    double detailStep = 1.0 / 1024; ///< Files hold the detail in multiples of this.
    std::optional<TerrainSource> source;
    QJsonObject unknown;
    QJsonObject unknownInDetail;
    std::map<QString, TerrainMap> maps; ///< The sculpting mask, painted materials and deposits. They move no ground.

    glm::ivec2 count() const { return points.size(); }
    /// Direction 0 is u and 1 is v.
    KnotAxis axis(int direction) const;
    std::vector<double>& knots(int direction) { return direction == 0 ? knotsU : knotsV; }
    /// The NURBS surface alone, without the detail.
    SurfacePoint evaluate(const glm::dvec2& uv) const;
    /// (u, v) scaled to run from 0 to 1.
    glm::dvec2 fractionOf(const glm::dvec2& uv) const;
    /// The inverse of fractionOf.
    glm::dvec2 uvAt(const glm::dvec2& fraction) const;
    double detailAt(const glm::dvec2& uv) const;
    /// Sets a control point, held within the limits of the file format.
    void setPoint(glm::ivec2 at, const glm::dvec4& point);

    bool operator==(const Terrain&) const = default;
};

/// Clamped and uniform, from 0 to 1.
std::vector<double> uniformKnots(int count, int degree);

/// What is wrong with a knot vector, or nothing.
QString knotProblem(const std::vector<double>& knots, int count, int degree);

/// The parameter at which a control point pulls hardest (its Greville abscissa).
double grevilleOf(const KnotAxis& axis, int index);

/// A level rectangle about the origin, on which x and z grow evenly with u and v.
Terrain flatTerrain(glm::ivec2 count, glm::ivec2 degree, const glm::dvec2& size, double height);

} // namespace undine
