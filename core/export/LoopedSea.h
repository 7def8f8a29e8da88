#pragma once

#include "core/surface/Surface.h"

namespace undine {

/// A preset's waves made to repeat, for exports that hold frames and not formulas.
struct LoopedSea {
    SurfacePtr surface;
    double tileSize = 0;
    double period = 0;
    // The largest changes that snapping made to any wave that was kept.
    double wavelengthChange = 0; ///< A share of the wavelength.
    double directionChange = 0;  ///< Degrees.
    double frequencyChange = 0;  ///< A share of the frequency.
    int leftOut = 0;

    QString summary() const;
};

/// Uses the preset's tile and loop, or else ones that suit its highest wave. Waves too short for `cells` samples along
/// the tile, or too quick for `frames`, are left out. With `tiled`, so are rings and the shore; without it, the tile
/// only says how large a patch to take.
LoopedSea loopSea(const Preset& preset, const Surface& surface, bool tiled, int cells, int frames);

} // namespace undine
