#include "core/preset/Preset.h"

#include "core/preset/LayerParams.h"
#include "core/preset/SceneParams.h"

#include <algorithm>

namespace undine {

double Preset::seaLevel() const
{
    return values.number(scene::seaLevel);
}

bool Preset::isActive(const Layer& layer) const
{
    const auto isSolo = [](const Layer& other) { return other.values.flag(layer::solo); };
    return !layer.values.flag(layer::muted) && (isSolo(layer) || std::none_of(layers.begin(), layers.end(), isSolo));
}

} // namespace undine
