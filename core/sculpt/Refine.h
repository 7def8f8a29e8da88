#pragma once

#include "core/terrain/Terrain.h"

namespace undine {

/// Adds a row or column of points without changing the shape (Boehm 1980). Direction 0 is u.
/// Returns false, and does nothing, where the net is full or a knot is there already.
bool insertKnot(Terrain& terrain, int direction, double parameter);

/// Halves every knot span, or as many of the longest as the limit on the net allows.
void refineWhole(Terrain& terrain);

/// Scales the net about its middle, so that it spans `size` in x and z.
void resizeTerrain(Terrain& terrain, const glm::dvec2& size);

/// The box round the control points.
Box netBounds(const Terrain& terrain);

/// The usual distance between neighbouring points near a place.
double netSpacingNear(const Terrain& terrain, const glm::dvec2& place);

} // namespace undine
