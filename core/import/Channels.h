#pragma once

#include "core/import/Heightmap.h"

namespace undine {

/// The channels of an image, or the bands of a raster.
struct Channels {
    QStringList names;
    std::function<Grid<float>(int channel, const SampleWindow&, Progress&)> read;
    bool blendsColors = false; ///< Whether plain colours give their mean, and not the first of them.
};

/// The one that --channel names, or else one whose name speaks of height, or -1. Throws Error.
int namedChannel(const QStringList& names, const HeightmapSource& source);

/// Fills in the values of `map`, whose window and highest code are set, and says where they came from. Returns the
/// channel that gave them, or the first of several.
int readChannels(const Channels& channels, const HeightmapSource& source, Heightmap& map);

} // namespace undine
