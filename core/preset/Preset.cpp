#include "core/preset/Preset.h"

#include "core/preset/LayerParams.h"
#include "core/preset/LevelParams.h"
#include "core/preset/SceneParams.h"

#include <algorithm>

namespace undine {

void NamedState::give(const Param& param, const std::optional<Value>& value)
{
    values.set(param, value.value_or(param.defaultValue()));
    if (value)
        given.insert(&param);
    else
        given.erase(&param);
}

double Preset::seaLevel() const
{
    return values.number(scene::seaLevel);
}

void Preset::forFiles(const std::function<void(Values&, const Param&, const QString&)>& visit)
{
    const auto visitIn = [&](Values& holder, const ParamList& params, const QString& place) {
        for (const Param* param : params) {
            if (param->kind == ParamKind::File && !holder.isDefault(*param))
                visit(holder, *param, place + u'.' + param->key);
        }
    };
    for (const Section& section : sections()) {
        visitIn(values, section.params, section.key);
        for (std::size_t i = 0; i < states.size(); ++i)
            visitIn(states[i].values, section.params, QString("states[%1].%2").arg(i).arg(section.key));
    }
    for (std::size_t i = 0; i < objects.size(); ++i)
        visitIn(objects[i], objectParams(), QString("objects[%1]").arg(i));
    if (level)
        visitIn(level->values, linking::all, "level");
}

Preset Preset::withoutUnknownKeys() const
{
    Preset known = *this;
    known.values.unknown = {};
    if (values.unknown.contains(schemaKey))
        known.values.unknown[schemaKey] = values.unknown[schemaKey];
    known.unknownInSections = {};
    for (Layer& layer : known.layers)
        layer.values.unknown = {};
    for (std::vector<Values>* records :
         {&known.cameras, &known.objects, &known.forecast, &known.lakes, &known.sources}) {
        for (Values& record : *records)
            record.unknown = {};
    }
    for (River& one : known.rivers)
        one.values.unknown = {};
    for (QList<PresetZone>* list : {&known.zones, &known.paint}) {
        for (PresetZone& one : *list)
            one.values.unknown = {};
    }
    for (Feature& one : known.features)
        one.values.unknown = {};
    const auto clear = [](NamedState& state) {
        state.values.unknown = {};
        state.unknownInSections = {};
        for (std::size_t i = 0; state.layers && i < state.layers->size(); ++i)
            (*state.layers)[i].values.unknown = {};
    };
    std::ranges::for_each(known.states, clear);
    std::ranges::for_each(known.bodies, clear, &Placed::variation);
    std::ranges::for_each(known.falls, clear, &Placed::variation);
    if (known.level)
        known.level->values.unknown = {};
    if (known.terrain)
        known.terrain->unknown = known.terrain->unknownInDetail = {};
    if (known.terrain && known.terrain->source)
        known.terrain->source->options.unknown = {};
    return known;
}

bool Preset::isActive(const Layer& layer) const
{
    const auto isSolo = [](const Layer& other) { return other.values.flag(layer::solo); };
    return !layer.values.flag(layer::muted) && (isSolo(layer) || std::none_of(layers.begin(), layers.end(), isSolo));
}

} // namespace undine
