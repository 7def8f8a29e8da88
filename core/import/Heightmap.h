#pragma once

#include "core/base/Progress.h"
#include "core/import/ImportParams.h"

namespace undine {

/// Heights as a file holds them. The first row is north. NODATA is NaN.
struct Heightmap {
    Grid<float> values;
    std::optional<glm::dvec2> cell{}; ///< Metres, where the file says.
    double highestCode = 0;           ///< 0 for a file in real units.
    QStringList notes{};              ///< What was guessed, for the user to check.
};

/// A file that a reader works on. The bytes are mapped, so a huge file is refused before it is read.
struct HeightmapSource {
    QString path;
    QByteArray bytes;
    const Values& options;
    Progress& progress;
};

// Each reader throws Error.
Heightmap readImageHeights(const HeightmapSource& source);
Heightmap readTiffHeights(const HeightmapSource& source);
Heightmap readRawHeights(const HeightmapSource& source);
Heightmap readTextHeights(const HeightmapSource& source);
Heightmap readMeshHeights(const HeightmapSource& source);

/// Metres in one degree of longitude and of latitude, on the WGS 84 ellipsoid.
glm::dvec2 metresPerDegree(double latitude);
inline constexpr double metresPerFoot = 0.3048;

} // namespace undine
