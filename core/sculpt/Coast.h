#pragma once

#include "core/terrain/CompiledTerrain.h"
#include "core/terrain/Contours.h"

namespace undine {

/// Carries the ground round a point of the shoreline along with it, so that the line passes exactly through `to`.
Terrain pullShoreline(const CompiledTerrain& start, double seaLevel, const glm::dvec2& from, const glm::dvec2& to,
                      double radius);

enum class Landform { Island, Lake };

/// Makes a closed outline a shoreline with a beach of the given slope, refining the net if it is too coarse for it.
/// An island only ever raises the ground, and a lake only lowers it.
void drawLandform(Terrain& terrain, Landform form, const Polyline& outline, double seaLevel, double slopeDegrees);

/// Level ground that has room for such an outline, for a preset that has none.
Terrain groundAround(Landform form, const Polyline& outline, double seaLevel, double slopeDegrees);

/// The point of a line, or of a closed outline, that is nearest to `place`.
glm::dvec2 nearestOnLine(const Polyline& line, const glm::dvec2& place);

} // namespace undine
