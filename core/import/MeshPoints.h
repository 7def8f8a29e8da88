#pragma once

#include "core/import/PointCloud.h"

namespace undine {

/// A mesh or a cloud in its file's own axes and units.
struct MeshPoints {
    PointCloud cloud;
    std::optional<bool> zUp{}; ///< Where the format says.
    double unit = 1;           ///< Metres.
    double rounding = 0;       ///< How far single precision may have moved a vertex.
};

/// Throws Error or Cancelled.
MeshPoints readMeshPoints(const HeightmapSource& source);

} // namespace undine
