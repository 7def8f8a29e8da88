#pragma once

#include "core/level/LevelScene.h"

namespace undine {

/// The sample level, for a sea level of 0: a quay, a pier, a bridge over a canal, a beach and a sea cave.
LevelScene generateQuay();

} // namespace undine
