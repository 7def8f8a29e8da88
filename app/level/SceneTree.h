#pragma once

#include "app/document/Workspace.h"

#include <QTreeWidget>

namespace undine {

/// The level's nodes, the terrain, the inland water and the objects, with switches for their visibility.
class SceneTree : public QTreeWidget {
    Q_OBJECT

public:
    enum Column { NameColumn, RoleColumn, EyeColumn };

    explicit SceneTree(Workspace& workspace);

    /// Null if it is not listed.
    QTreeWidgetItem* rowOf(const SceneItem& item) const;

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// All that decides the rows.
    struct Contents {
        LevelPtr level;
        NodePatterns patterns;
        std::optional<QString> levelName;
        bool hasTerrain = false;
        QStringList inlandNames;
        QStringList placedNames;
        QStringList objectNames;

        bool operator==(const Contents&) const = default;
    };

    static Contents contentsOf(const Preset& preset);
    static SceneItem itemOf(const QTreeWidgetItem& row);
    QTreeWidgetItem* addRow(const SceneItem& item, const QString& name, QTreeWidgetItem* parent = nullptr);
    void addNodes(QTreeWidgetItem& root);
    void followDocument();
    void followState();
    void toggleVisibility(const QTreeWidgetItem& row);

    Workspace& m_workspace;
    Contents m_contents;
    std::map<std::pair<int, int>, QTreeWidgetItem*> m_rows;
};

} // namespace undine
