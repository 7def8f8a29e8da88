#pragma once

#include "core/terrain/CompiledTerrain.h"
#include "core/waves/WaveTable.h"

namespace undine {

/// A compiled preset: what the viewport, the queries and the exporters work from. It never changes.
struct Surface {
    WaveTable table;
    double seaLevel = 0;
    std::shared_ptr<const CompiledTerrain> terrain; ///< Null where the sea is open.
    Values look;                                    ///< The preset's sections.
    QStringList warnings;

    Water water() const { return {table.waves.data(), table.waves.size(), seaLevel}; }
    Ground ground() const { return terrain ? terrain->ground() : Ground(); }
};

using SurfacePtr = std::shared_ptr<const Surface>;

/// `previous` only saves time: the result is the same without it.
SurfacePtr compile(const Preset& preset, const SurfacePtr& previous = {});

} // namespace undine
