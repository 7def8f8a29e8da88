#include "core/preset/Placed.h"

#include "core/preset/LookFile.h"
#include "core/preset/PlacedParams.h"
#include "core/preset/SceneParams.h"
#include "core/preset/TouchParams.h"
#include "core/preset/WaterParams.h"
#include "core/preset/WeatherParams.h"

namespace undine {

const ParamList& placedParams(Placed::Form form)
{
    static const std::array<ParamList, 3> params{{
        {&body::name, &body::level, &body::depth, &body::fade, &body::replacesSea},
        {&stream::name, &stream::width, &stream::depth, &stream::speed, &stream::white, &stream::rounding,
         &stream::falls, &body::replacesSea},
        {&fall::name, &fall::direction, &fall::discharge, &fall::foot},
    }};
    return params[form];
}

QString nameOf(const Placed& placed)
{
    return placed.values.text(*placedParams(placed.form).front());
}

const ParamList& placedLookParams()
{
    static const ParamList params = [] {
        ParamList all = lookParams();
        all.push_back(&simulation::rain);
        std::erase_if(all, [](const Param* param) { return param->kind == ParamKind::File; });
        for (const Param* baked : {&ripples::source, &ripples::size, &ripples::speed, &ripples::green})
            std::erase(all, baked);
        return all;
    }();
    return params;
}

bool isPlacedLookParam(const Param& param)
{
    return std::ranges::count(placedLookParams(), &param) > 0;
}

Preset inPlaced(Preset preset, const Placed& placed)
{
    for (const Param* param : placed.variation.given)
        preset.values.set(*param, placed.variation.values.get(*param));
    preset.layers = placed.variation.layers.value_or(std::vector<Layer>());
    return preset;
}

Preset withPlacedEdited(const Preset& preset, Preset edited, int index)
{
    const Preset before = inPlaced(preset, placedAt(preset, index));
    Placed* placed = placedCount(edited) == placedCount(preset) ? &placedAt(edited, index) : nullptr;
    for (const Param* param : placedLookParams()) {
        if (const Value value = edited.values.get(*param); placed && value != before.values.get(*param))
            placed->variation.give(*param, value == preset.values.get(*param) ? std::nullopt : std::optional(value));
        edited.values.set(*param, preset.values.get(*param));
    }
    if (placed && edited.layers != before.layers)
        placed->variation.layers = edited.layers.empty() ? std::nullopt : std::optional(edited.layers);
    edited.layers = preset.layers;
    return edited;
}

Preset presetOfPlaced(const Preset& preset, const Placed& placed, double level)
{
    Preset own = inPlaced({.values = preset.values, .states = preset.states, .forecast = preset.forecast}, placed);
    own.values.set(scene::seaLevel, level);
    for (const Param* unused : {&tide::amplitude, &pool::enabled, &sea::enabled, &scene::tileSize})
        own.values.set(*unused, unused->defaultValue());
    if (pattern::isTexture(own.values) && !pattern::isTexture(preset.values)) // there is no such texture to share
        own.values.set(pattern::source, preset.values.get(pattern::source));
    for (NamedState& state : own.states) {
        state.layers.reset();
        state.give(scene::seaLevel, std::nullopt);
        for (const Param* param : placed.variation.given)
            state.give(*param, std::nullopt);
    }
    return own;
}

Preset withSeaSetting(Preset preset)
{
    if (preset.values.flag(sea::enabled))
        return preset;
    preset.layers.clear();
    preset.values.set(tide::amplitude, 0.0);
    for (NamedState& state : preset.states) {
        state.layers.reset();
        state.give(scene::seaLevel, std::nullopt);
    }
    return preset;
}

} // namespace undine
