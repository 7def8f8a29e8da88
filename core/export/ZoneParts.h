#pragma once

#include "core/export/PackageWriter.h"
#include "core/surface/Surface.h"

namespace undine {

/// Adds the part `zones` where the water has zones, states or groups of layers, and the texture `undineFlowMap`, which
/// has the map of its lakes and rivers and below that the map of its zones.
void addZoneAndFlowMaps(PackageWriter& package, const Surface& surface);

} // namespace undine
