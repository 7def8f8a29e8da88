#pragma once

#include "core/level/LevelScene.h"

namespace undine {

/// A sample level with no sea: three terraces with basins, an aqueduct, a fountain and a roofed cistern.
LevelScene generateGarden();

} // namespace undine
