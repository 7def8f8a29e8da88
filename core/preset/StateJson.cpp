#include "core/preset/StateJson.h"

#include "core/base/Text.h"
#include "core/preset/LayerJson.h"
#include "core/preset/States.h"

namespace undine {
namespace {

/// Returns the members that have no effect.
QJsonObject readGiven(const JsonNode& node, const ParamList& params, VariationRules rules, NamedState& state,
                      QStringList& warnings)
{
    QJsonObject kept = node.unknownMembers(keysOf(params) + rules.own + rules.shared, warnings);
    for (const Param* param : params) {
        if (!rules.mayChange(*param)) {
            rules.shared << param->key;
        } else if (node.object().contains(param->key)) {
            readParams(node, {param}, state.values);
            state.given.insert(param);
        }
    }
    for (const QString& key : rules.shared) {
        if (!node.object().contains(key))
            continue;
        warnings << Text::tr("%1: %2; it has no effect here, and is kept").arg(node[key].place(), rules.reason);
        kept[key] = node[key].value();
    }
    return kept;
}

NamedState readState(const JsonNode& node, const QStringList& taken, QStringList& warnings)
{
    const QString name = node["name"].text();
    if (name.isEmpty() || name.size() > longestStateName || name.contains(QChar(0)))
        node["name"].reject(Text::tr("a name of 1 to %1 letters").arg(longestStateName));
    if (taken.contains(name))
        node["name"].reject(Text::tr("a name that no other state has, and not %1").arg(quoted(baseStateName)));
    const VariationRules rules{isStateParam,
                               {"name"},
                               {"terrain", "objects", "cameras", "forecast", "states", "bodies", "falls"},
                               Text::tr("this is the same in every state")};
    NamedState state = readVariation(node, rules, warnings);
    state.name = name;
    return state;
}

JsonMembers writeGiven(const ParamList& params, const NamedState& state)
{
    JsonMembers members;
    for (const Param* param : params) {
        if (state.given.contains(param))
            members.add(param->key, valueText(*param, state.values.get(*param)));
    }
    return members;
}

} // namespace

NamedState readVariation(const JsonNode& node, const VariationRules& rules, QStringList& warnings)
{
    NamedState state;
    if (node["layers"].exists())
        state.layers = readLayerList(node["layers"], warnings);
    VariationRules outer = rules;
    outer.own << "layers";
    for (const Section& section : sections()) {
        outer.own << section.key;
        if (!node[section.key].exists())
            continue;
        const VariationRules inner{rules.mayChange, {}, {}, rules.reason};
        if (const QJsonObject kept = readGiven(node[section.key], section.params, inner, state, warnings);
            !kept.isEmpty())
            state.unknownInSections[section.key] = kept;
    }
    ParamList topLevel = topLevelParams();
    std::erase_if(topLevel, [&](const Param* param) { return outer.own.contains(param->key); });
    state.values.unknown = readGiven(node, topLevel, outer, state, warnings);
    return state;
}

JsonMembers writeVariation(const NamedState& variation)
{
    JsonMembers members = writeGiven(topLevelParams(), variation);
    if (variation.layers)
        members.add("layers", writeLayers(*variation.layers));
    for (const Section& section : sections()) {
        JsonMembers given = writeGiven(section.params, variation);
        if (variation.unknownInSections.contains(section.key))
            given.add(variation.unknownInSections.at(section.key));
        if (!given.empty())
            members.add(section.key, given.onOneLine());
    }
    members.add(variation.values.unknown);
    return members;
}

std::vector<NamedState> readStates(const JsonNode& list, QStringList& warnings)
{
    std::vector<NamedState> states;
    QStringList taken{baseStateName};
    for (const JsonNode& node :
         list.exists() ? list.items(0, maxNamedStates, Text::tr("states")) : std::vector<JsonNode>())
        taken << states.emplace_back(readState(node, taken, warnings)).name;
    return states;
}

QString writeStates(const std::vector<NamedState>& states)
{
    QStringList items;
    for (const NamedState& state : states) {
        JsonMembers members;
        members.add("name", jsonText(state.name));
        members.add(writeVariation(state));
        items << members.onLines();
    }
    return jsonLines(items);
}

} // namespace undine
