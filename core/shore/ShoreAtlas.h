#pragma once

#include "core/shore/ShoreField.h"

namespace undine {

/// Packs square pages of one size into one field, each with its cells halved so often. Neighbours agree along their
/// edges afterwards, whatever their cells. A field that is to be blended with others needs its phases on dry land too,
/// and so shares no tiles.
ShoreField::Values atlasOf(const Grid<ShoreField::Values>& pages, const Grid<int>& halvings, bool sharesTiles);

/// Open sea, in pages that are each as fine as the finest of these fields has them, if a texture can hold so many.
ShoreField::Values atlasForAll(const std::vector<const ShoreField::Values*>& fields, int layerCount);

/// Makes neighbouring pages agree along their edges.
void stitchPages(ShoreField::Values& values);

} // namespace undine
