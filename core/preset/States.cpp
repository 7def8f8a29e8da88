#include "core/preset/States.h"

#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/preset/ExportParams.h"
#include "core/preset/LayerParams.h"
#include "core/preset/SceneParams.h"
#include "core/preset/ShoreParams.h"
#include "core/preset/SkyParams.h"
#include "core/preset/TouchParams.h"
#include "core/preset/WaterParams.h"
#include "core/preset/WeatherParams.h"
#include "core/preset/ZoneParams.h"

namespace undine {

const ParamList& stateParams()
{
    static const ParamList params = [] {
        ParamList all{&scene::seaLevel, &ripples::strength, &ripples::gusts, &simulation::rain, &breakers::plunge};
        // Sizes and speeds are left out, since a blend of them would slide the pattern about.
        all.insert(all.end(), {&pattern::strength, &pattern::color, &pattern::thickness, &pattern::softness,
                               &pattern::breakUp, &pattern::shade, &shoreLines::thickness, &shoreLines::dissolve,
                               &sparkles::amount, &sparkles::color});
        for (const char* key : {"shore", "water", "phong", "stylised", "foam", "contactFoam", "highlights", "shadows",
                                "emission", "sky", "ground"})
            std::ranges::copy(sectionNamed(key).params, std::back_inserter(all));
        for (const Param* fixed :
             {&shore::enabled, &water::shading, &water::displace, &stylised::ramp, &stylised::bands, &stylised::smooth,
              &stylised::causticsSize, &stylised::reflectionSteps, &foam::style, &foam::size, &foam::texture,
              &sky::toneMapping})
            std::erase(all, fixed);
        return all;
    }();
    return params;
}

bool isStateParam(const Param& param)
{
    return std::ranges::count(stateParams(), &param) > 0;
}

QStringList stateNames(const Preset& preset)
{
    QStringList names{baseStateName};
    for (const NamedState& state : preset.states)
        names << state.name;
    return names;
}

int stateNamed(const Preset& preset, const QString& name, const QString& place)
{
    QStringList names = stateNames(preset);
    if (names.contains(name))
        return static_cast<int>(names.indexOf(name));
    for (QString& known : names)
        known = quoted(known);
    throw Error(place, Text::tr("there is no state %1; the preset has %2").arg(quoted(name), names.join(", ")));
}

QString unusedStateName(const Preset& preset, const QString& wanted)
{
    QString name = wanted.left(longestStateName);
    for (int number = 2; stateNames(preset).contains(name); ++number)
        name = wanted.left(longestStateName - 3) + u' ' + QString::number(number);
    return name;
}

Preset inState(Preset preset, int state)
{
    if (state == 0)
        return preset;
    const NamedState& chosen = preset.states[state - 1];
    for (const Param* param : chosen.given)
        preset.values.set(*param, chosen.values.get(*param));
    if (chosen.layers)
        preset.layers = *chosen.layers;
    return preset;
}

Preset stateAlone(const Preset& preset, int state)
{
    Preset alone = inState(preset, state);
    // The spectrum's ripples cannot turn with the weather, and keep the way of its strongest wind.
    const bool followsWind = !ripples::isTile(alone.values) && alone.values.isDefault(ripples::direction);
    double strongest = 0;
    for (int other = 0; followsWind && !preset.states.empty() && other <= std::ssize(preset.states); ++other) {
        const Preset held = inState(preset, other);
        for (const Layer& layer : held.layers) {
            if (!layer.is("wind") || !held.isActive(layer) || layer.values.number(wind::windSpeed) <= strongest)
                continue;
            strongest = layer.values.number(wind::windSpeed);
            alone.values.set(ripples::direction, layer.values.number(layer::direction) + 360); // never the default
        }
    }
    alone.states.clear();
    alone.forecast.clear();
    alone.values.set(tide::amplitude, 0.0);
    if (alone.values.flag(pool::enabled)) // its walls are measured from the water
        alone.values.set(scene::seaLevel, preset.seaLevel());
    return alone;
}

Preset withStateEdited(const Preset& preset, int state, Preset edited)
{
    if (state == 0)
        return edited;
    const Preset before = inState(preset, state);
    NamedState& chosen = edited.states[state - 1];
    for (const Param* param : stateParams()) {
        if (const Value value = edited.values.get(*param); value != before.values.get(*param))
            chosen.give(*param, value == preset.values.get(*param) ? std::nullopt : std::optional(value));
        edited.values.set(*param, preset.values.get(*param));
    }
    if (edited.layers != before.layers)
        chosen.layers = edited.layers == preset.layers ? std::nullopt : std::optional(edited.layers);
    edited.layers = preset.layers;
    return edited;
}

namespace {

void replaceHeldState(Preset& preset, const QString& before, const Value& after)
{
    for (QList<PresetZone>* list : {&preset.zones, &preset.paint}) {
        for (qsizetype i = 0; i < list->size(); ++i) {
            if (list->at(i).values.get(zone::state) == Value(before))
                (*list)[i].values.set(zone::state, after);
        }
    }
}

} // namespace

void renameState(Preset& preset, int state, const QString& name)
{
    const QString before = std::exchange(preset.states[state - 1].name, name);
    if (preset.values.text(exporting::state) == before)
        preset.values.set(exporting::state, name);
    for (Values& key : preset.forecast) {
        if (key.text(forecast::state) == before)
            key.set(forecast::state, name);
    }
    replaceHeldState(preset, before, name);
}

void removeState(Preset& preset, int state)
{
    std::erase_if(preset.forecast,
                  [&](const Values& key) { return key.text(forecast::state) == preset.states[state - 1].name; });
    if (preset.values.text(exporting::state) == preset.states[state - 1].name)
        preset.values.set(exporting::state, QString(baseStateName));
    const Value name = preset.states[state - 1].name;
    preset.paint.removeIf([&](const PresetZone& stroke) { return stroke.values.get(zone::state) == name; });
    replaceHeldState(preset, preset.states[state - 1].name, {});
    preset.states.erase(preset.states.begin() + state - 1);
}

} // namespace undine
