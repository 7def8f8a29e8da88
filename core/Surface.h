#pragma once

#include "core/shore/ShoreSolver.h"

namespace undine {

/// A compiled preset: what the viewport, the queries and the exporters work from. It never changes.
struct Surface {
    WaveTable table;
    double seaLevel = 0;
    std::shared_ptr<const CompiledTerrain> terrain; ///< Null where the sea is open.
    Values look;                                    ///< The preset's sections.
    QStringList warnings;
    std::optional<ShoreProblem> shoreProblem; ///< Nothing where the waves do not feel the bed.
    ShorePtr shore;
    bool shoreIsFinal = true; ///< False while `shore` is missing, coarse, or left from an earlier edit.

    Water water() const { return {table.waves.data(), table.waves.size(), seaLevel, shore ? shore->view() : Shore()}; }
    Ground ground() const { return terrain ? terrain->ground() : Ground(); }
};

using SurfacePtr = std::shared_ptr<const Surface>;

/// `previous` only saves time: the result is the same without it.
SurfacePtr compile(const Preset& preset, const SurfacePtr& previous = {});

/// Throws Cancelled.
SurfacePtr compile(const Preset& preset, const SurfacePtr& previous, Progress&& progress);

/// The quick part of compile. It solves no shore field, and keeps that of `previous`. `terrain` stands in for its
/// terrain, if the preset's has been compiled already.
SurfacePtr compileDraft(const Preset& preset, const SurfacePtr& previous = {},
                        const std::shared_ptr<const CompiledTerrain>& terrain = {});

SurfacePtr withShore(Surface surface, ShorePtr shore, bool isFinal);

} // namespace undine
