#pragma once

#include "core/import/Heightmap.h"

namespace undine {

/// One file of a set. Its samples stay in the file if the set is too large to hold.
struct HeightTile {
    QString path;
    Values options;
    Heightmap map;        ///< Of all its samples, or of a few.
    glm::ivec2 corner{0}; ///< Of its first sample, in the set.

    glm::ivec2 size() const { return map.window.whole; }
    /// Throws Error or Cancelled.
    Grid<float> read(const Region& region, int stride, Progress& progress) const;
};

/// Sets the tiles' corners, by their places on a map or else by their names and edges. Returns what was assumed.
/// Throws Error or Cancelled.
QStringList placeTiles(std::vector<HeightTile>& tiles, const Values& options, Progress& progress);

/// Several files as one, on one scale. Throws Error or Cancelled.
Heightmap readTileSet(const QStringList& paths, const Values& options, const WindowRequest& request,
                      Progress& progress);

} // namespace undine
