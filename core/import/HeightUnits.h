#pragma once

#include "core/import/GdalModule.h"
#include "core/import/Heightmap.h"

namespace undine {

/// For a length's name as files spell it, such as "ft" or "US survey foot".
std::optional<double> metresIn(const QString& unit);

/// Marks as NaN what the file uses for NODATA without saying so, and applies its scale and offset.
void unpackValues(Heightmap& map, const Values& options);

/// Turns unpacked values into metres upward. `size` is the terrain's, in metres.
void scaleToMetres(Heightmap& map, const std::optional<CrsFacts>& crs, const glm::dvec2& size, const Values& options);

} // namespace undine
