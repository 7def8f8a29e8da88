#pragma once

#include "core/look/LookUniforms.h"

namespace undine {

/// GDScript that offers those of the look's parameters that are among `uniforms` in Godot's inspector and help.
QString godotLookProperties(const std::vector<Uniform>& uniforms);

/// The starts of those properties' names, as the items of a GDScript array.
QString godotLookGroups();

} // namespace undine
