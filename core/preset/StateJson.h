#pragma once

#include "core/param/ParamJson.h"
#include "core/preset/Preset.h"

namespace undine {

/// The list may be absent. Throws Error.
std::vector<NamedState> readStates(const JsonNode& list, QStringList& warnings);
QString writeStates(const std::vector<NamedState>& states);

} // namespace undine
