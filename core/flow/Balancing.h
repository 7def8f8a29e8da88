#pragma once

#include "core/flow/FlowGrid.h"

namespace undine {

/// Moves the water, in blocks of cells, toward the levels at which each gives what it gets: one step of Newton's method
/// on a diffusive wave. A lake then need not fill in real time, nor a surplus run down the whole river. A steady flow
/// stays as it is. Returns the change that was called for, as a share of the flux where the water runs.
double balanceLevels(FlowGrid& grid);

/// Takes the last sloshing out of the mean fluxes, so that each cell passes on exactly what it gets.
void balanceFluxes(FlowGrid& grid);

/// Takes out the waves that cross a lake or a bay, which friction would need hours for.
void stopSloshing(FlowGrid& grid);

} // namespace undine
