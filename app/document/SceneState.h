#pragma once

#include "app/document/Selection.h"
#include "render/scene/SceneDisplay.h"

namespace undine {

/// Something that the Scene panel lists.
struct SceneItem {
    /// `Waters` is all the lakes, sources and rivers, which are drawn as one. `Inland` is one of them.
    enum Kind { Level, Node, Terrain, Waters, Inland, Object, Placed };

    Kind kind = Level;
    int index = 0; ///< Among the level's nodes, InlandItem::allOf, the objects, or the placed water.

    bool canBeHidden() const { return kind != Inland && kind != Placed; }
    bool operator==(const SceneItem&) const = default;
};

/// What is hidden and what is selected, for the Scene panel and the viewport. None of it is saved.
class SceneState : public QObject {
    Q_OBJECT

public:
    SceneState(const Document& document, Selection& selection);

    const SceneDisplay& display() const { return m_display; }
    /// By its own switch. A node is not drawn under a hidden parent either.
    bool isHidden(const SceneItem& item) const;
    void setHidden(const SceneItem& item, bool hidden);
    const std::optional<SceneItem>& selected() const { return m_selected; }
    void select(const std::optional<SceneItem>& item);

signals:
    void changed();

private:
    const Level* level() const;
    bool exists(const SceneItem& item) const;
    void reset();
    void followDocument();
    void resolveNodes();

    const Document& m_document;
    Selection& m_selection;
    SceneDisplay m_display;
    std::optional<SceneItem> m_selected;
    // Nodes are kept by their paths, which outlast a new version of the file.
    std::set<QString> m_hiddenPaths;
    QString m_selectedPath;
    bool m_hidesLevel = false;
    LevelPtr m_resolvedLevel;
    std::size_t m_objectCount = 0;
};

} // namespace undine
