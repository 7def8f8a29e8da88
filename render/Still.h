#pragma once

#include "render/scene/Frame.h"

namespace undine {

/// Gives a frame that stands alone its textures and its floating objects. Its surface, time and options must be set.
/// Returns the warnings.
QStringList prepareStill(Frame& frame, const Preset& preset);

} // namespace undine
