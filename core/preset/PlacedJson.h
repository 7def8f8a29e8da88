#pragma once

#include "core/param/ParamJson.h"
#include "core/preset/Preset.h"

namespace undine {

// Either list may be absent. Both throw Error.
std::vector<Placed> readBodies(const JsonNode& list, QStringList& warnings);
std::vector<Placed> readFalls(const JsonNode& list, QStringList& warnings);

QString writePlaced(const std::vector<Placed>& list);

/// The key of a form's points: "outline", "path" or "lip".
const char* pointsKeyOf(Placed::Form form);

} // namespace undine
