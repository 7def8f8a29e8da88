#include "core/preset/StateJson.h"

#include "core/base/Text.h"
#include "core/preset/LayerJson.h"
#include "core/preset/States.h"

namespace undine {
namespace {

/// Returns the members that have no effect. `own` are keys that the caller reads, and `shared` those of the base alone.
QJsonObject readGiven(const JsonNode& node, const ParamList& params, const QStringList& own, QStringList shared,
                      NamedState& state, QStringList& warnings)
{
    QJsonObject kept = node.unknownMembers(keysOf(params) + own + shared, warnings);
    for (const Param* param : params) {
        if (!isStateParam(*param)) {
            shared << param->key;
        } else if (node.object().contains(param->key)) {
            readParams(node, {param}, state.values);
            state.given.insert(param);
        }
    }
    for (const QString& key : shared) {
        if (!node.object().contains(key))
            continue;
        warnings << Text::tr("%1: this is the same in every state; it has no effect here, and is kept")
                        .arg(node[key].place());
        kept[key] = node[key].value();
    }
    return kept;
}

NamedState readState(const JsonNode& node, const QStringList& taken, QStringList& warnings)
{
    NamedState state{node["name"].text()};
    if (state.name.isEmpty() || state.name.size() > longestStateName || state.name.contains(QChar(0)))
        node["name"].reject(Text::tr("a name of 1 to %1 letters").arg(longestStateName));
    if (taken.contains(state.name))
        node["name"].reject(Text::tr("a name that no other state has, and not %1").arg(quoted(baseStateName)));
    if (node["layers"].exists())
        state.layers = readLayerList(node["layers"], warnings);
    QStringList own{"name", "layers"};
    for (const Section& section : sections()) {
        own << section.key;
        if (!node[section.key].exists())
            continue;
        if (const QJsonObject kept = readGiven(node[section.key], section.params, {}, {}, state, warnings);
            !kept.isEmpty())
            state.unknownInSections[section.key] = kept;
    }
    ParamList topLevel = topLevelParams();
    std::erase_if(topLevel, [&](const Param* param) { return own.contains(param->key); });
    state.values.unknown =
        readGiven(node, topLevel, own, {"terrain", "objects", "cameras", "forecast", "states"}, state, warnings);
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
        members.add(writeGiven(topLevelParams(), state));
        if (state.layers)
            members.add("layers", writeLayers(*state.layers));
        for (const Section& section : sections()) {
            JsonMembers given = writeGiven(section.params, state);
            if (state.unknownInSections.contains(section.key))
                given.add(state.unknownInSections.at(section.key));
            if (!given.empty())
                members.add(section.key, given.onOneLine());
        }
        members.add(state.values.unknown);
        items << members.onLines();
    }
    return jsonLines(items);
}

} // namespace undine
