#pragma once

#include "core/shore/ShoreField.h"

namespace undine {

/// Packs square pages of one size into one field, each with its cells halved so often. Neighbours agree along their
/// edges afterwards, whatever their cells.
ShoreField::Values atlasOf(const Grid<ShoreField::Values>& pages, const Grid<int>& halvings);

} // namespace undine
