#pragma once

#include "core/erosion/ErosionGrid.h"
#include "core/shore/Bands.h"

namespace undine {

struct SeaClimate {
    BandedSea sea; ///< It must have a band.
    double tideAmplitude = 0;
};

struct SeaErosionReport {
    double moved = 0;     ///< Cubic metres.
    double deanScale = 0; ///< The A of its beaches.
    double closureDepth = 0;
};

/// Drives exposed coasts back into cliffs, and builds beaches, spits and salients of what they lose. Without a coast it
/// does nothing. Throws Cancelled.
SeaErosionReport erodeBySea(ErosionGrid& ground, const SeaClimate& climate, double amount, unsigned seed,
                            Progress& progress, const HeightsWatcher& watcher);

} // namespace undine
