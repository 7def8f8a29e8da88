#pragma once

#include "core/export/PackageWriter.h"
#include "core/look/GroundMap.h"
#include "core/surface/Surface.h"

namespace undine {

/// How a runtime draws a relief: in blocks with levels of detail, or from one stored mesh.
enum class LandForm { Blocks, Mesh };

/// The ground's map for the shaders, and its grid, with the relief if the terrain has one.
void addLandParts(PackageWriter& package, const GroundMap& ground, const Surface& surface, LandForm form);

} // namespace undine
