#pragma once

#include "core/param/ParamJson.h"
#include "core/preset/Layer.h"

namespace undine {

// These throw Error.
Layer readLayer(const JsonNode& node, QStringList& warnings);
std::vector<Layer> readLayerList(const JsonNode& list, QStringList& warnings);

QString writeLayers(const std::vector<Layer>& layers);

} // namespace undine
