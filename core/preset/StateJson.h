#pragma once

#include "core/param/ParamJson.h"
#include "core/preset/Preset.h"

namespace undine {

/// What a variation of a preset may hold.
struct VariationRules {
    bool (*mayChange)(const Param&);
    QStringList own;    ///< Keys that the caller reads.
    QStringList shared; ///< Other keys of a preset, which it cannot change.
    QString reason;     ///< Why those, and the parameters that it may not change, have no effect.
};

/// Its layers and the values that it gives, without its name. Throws Error.
NamedState readVariation(const JsonNode& node, const VariationRules& rules, QStringList& warnings);
JsonMembers writeVariation(const NamedState& variation);

/// The list may be absent. Throws Error.
std::vector<NamedState> readStates(const JsonNode& list, QStringList& warnings);
QString writeStates(const std::vector<NamedState>& states);

} // namespace undine
