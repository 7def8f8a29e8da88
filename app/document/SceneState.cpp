#include "app/document/SceneState.h"

#include "core/preset/Placed.h"

namespace undine {

SceneState::SceneState(const Document& document, Selection& selection) : m_document(document), m_selection(selection)
{
    connect(&document, &Document::wasReset, this, &SceneState::reset);
    connect(&document, &Document::changed, this, &SceneState::followDocument);
    connect(&selection, &Selection::objectChanged, this, [this] {
        select(SceneItem{SceneItem::Object, m_selection.objectIndex()});
    });
    connect(&selection, &Selection::placedChanged, this, [this] {
        select(SceneItem{SceneItem::Placed, m_selection.placedIndex()});
    });
    connect(&selection, &Selection::inlandChanged, this, [this] {
        const std::vector<InlandItem> all = InlandItem::allOf(m_document.preset());
        select(
            SceneItem{SceneItem::Inland, static_cast<int>(std::ranges::find(all, m_selection.inland()) - all.begin())});
    });
}

const Level* SceneState::level() const
{
    return m_resolvedLevel.get();
}

bool SceneState::exists(const SceneItem& item) const
{
    const Preset& preset = m_document.preset();
    const auto isBelow = [&item](std::size_t count) { return item.index >= 0 && std::cmp_less(item.index, count); };
    switch (item.kind) {
    case SceneItem::Level:
        return preset.level.has_value();
    case SceneItem::Node:
        return level() && isBelow(level()->scene().nodes.size());
    case SceneItem::Terrain:
        return preset.terrain.has_value();
    case SceneItem::Waters:
    case SceneItem::Inland:
        return isBelow(InlandItem::allOf(preset).size());
    case SceneItem::Placed:
        return isBelow(placedCount(preset));
    case SceneItem::Object:
        break;
    }
    return isBelow(preset.objects.size());
}

bool SceneState::isHidden(const SceneItem& item) const
{
    switch (item.kind) {
    case SceneItem::Level:
        return m_hidesLevel;
    case SceneItem::Node:
        return !m_hiddenPaths.empty() && m_hiddenPaths.contains(level()->pathOf(item.index));
    case SceneItem::Terrain:
        return m_display.hidesTerrain;
    case SceneItem::Waters:
    case SceneItem::Inland:
        return m_display.hidesInland;
    case SceneItem::Placed:
        return false;
    case SceneItem::Object:
        break;
    }
    return m_display.hiddenObjects.contains(item.index);
}

void SceneState::setHidden(const SceneItem& item, bool hidden)
{
    const auto mark = [hidden](auto& members, const auto& member) {
        if (hidden)
            members.insert(member);
        else
            members.erase(member);
    };
    if (item.kind == SceneItem::Level)
        m_hidesLevel = hidden;
    else if (item.kind == SceneItem::Node)
        mark(m_hiddenPaths, level()->pathOf(item.index));
    else if (item.kind == SceneItem::Terrain)
        m_display.hidesTerrain = hidden;
    else if (item.kind == SceneItem::Object)
        mark(m_display.hiddenObjects, item.index);
    else
        m_display.hidesInland = hidden;
    resolveNodes();
    emit changed();
}

void SceneState::select(const std::optional<SceneItem>& item)
{
    const std::optional<SceneItem> wanted = item && exists(*item) ? item : std::nullopt;
    if (std::exchange(m_selected, wanted) == wanted)
        return;
    const bool isNode = wanted && wanted->kind == SceneItem::Node;
    m_display.selectedNode = isNode ? wanted->index : -1;
    m_selectedPath = isNode ? level()->pathOf(wanted->index) : QString();
    if (wanted && wanted->kind == SceneItem::Object)
        m_selection.selectObject(wanted->index);
    if (wanted && wanted->kind == SceneItem::Placed)
        m_selection.selectPlaced(wanted->index);
    if (wanted && wanted->kind == SceneItem::Inland)
        m_selection.selectInland(InlandItem::allOf(m_document.preset())[wanted->index]);
    emit changed();
}

void SceneState::reset()
{
    m_display = {};
    m_selected.reset();
    m_hiddenPaths.clear();
    m_hidesLevel = false;
}

void SceneState::followDocument()
{
    const Preset& preset = m_document.preset();
    // The objects have no identity, so after a deletion nobody can tell which were hidden.
    if (std::exchange(m_objectCount, preset.objects.size()) > preset.objects.size())
        m_display.hiddenObjects.clear();
    const LevelPtr loaded = preset.level ? preset.level->loaded : nullptr;
    if (std::exchange(m_resolvedLevel, loaded) != loaded) {
        resolveNodes();
        if (m_selected && m_selected->kind == SceneItem::Node) {
            int node = loaded ? static_cast<int>(loaded->scene().nodes.size()) - 1 : -1;
            while (node >= 0 && loaded->pathOf(node) != m_selectedPath)
                --node;
            m_selected->index = m_display.selectedNode = node;
        }
    }
    if (m_selected && !exists(*m_selected))
        select(std::nullopt);
}

void SceneState::resolveNodes()
{
    m_display.hiddenInstances.clear();
    if (!level() || (m_hiddenPaths.empty() && !m_hidesLevel))
        return;
    std::vector<bool> hiddenNodes;
    for (int index = 0; const LevelNode& node : level()->scene().nodes) {
        const bool isParentHidden = node.parent < 0 ? m_hidesLevel : hiddenNodes[node.parent];
        hiddenNodes.push_back(isHidden({SceneItem::Node, index++}) || isParentHidden);
    }
    for (const LevelInstance& instance : level()->scene().instances)
        m_display.hiddenInstances.push_back(hiddenNodes[instance.node]);
}

} // namespace undine
