#pragma once

#include "core/shore/Eikonal.h"

namespace undine {

/// `ShoreField::Values::breakers` for a band. `ripeness`: the sea's height against the most that the depth can carry,
/// and that height.
Grid<glm::vec2> breakersOf(const Seabed& seabed, const Band& band, const Arrivals& arrivals,
                           const std::vector<IncomingWave>& incoming, const Grid<glm::vec2>& ripeness);

} // namespace undine
