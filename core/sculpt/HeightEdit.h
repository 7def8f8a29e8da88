#pragma once

#include "core/sculpt/TerrainMaps.h"

namespace undine {

/// Gives a terrain a detail map with cells of about this size, or makes the one that it has finer. A new one has at
/// most `mostNewCells` a side, and a finer one 1,024.
void refineDetail(Terrain& terrain, double cell, double mostNewCells = 1024);

/// The nodes of the detail that may lie under a box.
Region detailNodesUnder(const Terrain& terrain, const Box& box);

/// Moves the ground at these nodes of the detail to the height that `edit` gives.
void editHeights(Terrain& terrain, const Region& nodes, const PlaceEdit& edit);
inline void editHeights(Terrain& terrain, const Box& box, const PlaceEdit& edit)
{
    editHeights(terrain, detailNodesUnder(terrain, box), edit);
}

/// Undoes an edit's change of heights as far as the mask protects them. The detail makes up for the net's movement.
void keepMaskedGround(const Terrain& before, Terrain& after);

} // namespace undine
