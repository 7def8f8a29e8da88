#pragma once

#include "core/look/LookTextures.h"
#include "core/look/LookUniforms.h"

namespace undine {

/// The surface's weather, with the uniforms that differ between its states, and their skies. It must have weather.
Weather weatherWithLook(const Surface& surface, const LookTextures& textures, const GroundMap& ground);

} // namespace undine
