#pragma once

#include "core/base/Geometry.h"

#include <QStringList>

namespace undine {

/// One way to read the numbers in the names of a set of tiles.
struct TileArrangement {
    QString order;                  ///< A choice of importing::tileOrder.
    std::vector<glm::ivec2> places; ///< Each tile's column and row, from the north-west.
    bool fitsLabels = true;         ///< False where it takes "x" for a row, or "row" for a column.
};

/// The usual ones first. None if the names do not number the tiles.
std::vector<TileArrangement> tileArrangements(const QStringList& paths);

/// The file, and those beside it whose names differ from its own only in a column and a row.
QStringList tilesBeside(const QString& path);

} // namespace undine
