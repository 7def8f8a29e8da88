#pragma once

// Water placed by hand, as a variation of its preset.

#include "core/preset/Preset.h"

namespace undine {

/// The settings of one form of placed water. The first is its name.
const ParamList& placedParams(Placed::Form form);

/// The next two count the bodies and then the waterfalls.
inline int placedCount(const Preset& preset)
{
    return static_cast<int>(preset.bodies.size() + preset.falls.size());
}

template <typename AnyPreset>
auto& placedAt(AnyPreset& preset, std::size_t index)
{
    return index < preset.bodies.size() ? preset.bodies[index] : preset.falls[index - preset.bodies.size()];
}

QString nameOf(const Placed& placed);

/// The parameters of the look that placed water may change. The others are baked into textures that it shares.
const ParamList& placedLookParams();
bool isPlacedLookParam(const Param& param);

/// The preset with this water's layers and look in place of its own.
Preset inPlaced(Preset preset, const Placed& placed);

/// Takes on the changes that were made to `inPlaced(preset, placedAt(preset, index))`. What that water may not change
/// goes to the preset.
Preset withPlacedEdited(const Preset& preset, Preset edited, int index);

/// The same water as a preset of its own, with no ground. It follows the weather's look, but keeps its own waves.
Preset presetOfPlaced(const Preset& preset, const Placed& placed, double level);

/// Without the waves and the tide, if the sea is off.
Preset withSeaSetting(Preset preset);

} // namespace undine
