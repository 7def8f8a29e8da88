#include "app/level/SceneTree.h"

#include "app/level/RoleLabels.h"
#include "app/panels/ObjectsPanel.h"
#include "app/widgets/Actions.h"
#include "core/preset/LevelParams.h"
#include "core/preset/Placed.h"

#include <QHeaderView>
#include <QKeyEvent>

namespace undine {
namespace {

constexpr int sceneKindRole = Qt::UserRole;
constexpr int sceneIndexRole = Qt::UserRole + 1;

QString pathOfRow(const QTreeWidgetItem* row)
{
    QString path;
    for (; row; row = row->parent())
        path.prepend(row->text(SceneTree::NameColumn) + u'/');
    return path;
}

} // namespace

SceneTree::SceneTree(Workspace& workspace) : m_workspace(workspace)
{
    setAccessibleName(tr("Scene"));
    setColumnCount(3);
    setHeaderHidden(true);
    setUniformRowHeights(true);
    setAllColumnsShowFocus(true);
    setIndentation(12);
    header()->setStretchLastSection(false);
    header()->setMinimumSectionSize(0);
    header()->setSectionResizeMode(NameColumn, QHeaderView::Stretch);
    setColumnWidth(EyeColumn, 24);

    connect(&workspace.document, &Document::changed, this, &SceneTree::followDocument);
    connect(&workspace.document, &Document::wasReset, this, &SceneTree::followState, Qt::QueuedConnection);
    connect(&workspace.scene, &SceneState::changed, this, &SceneTree::followState);
    connect(this, &QTreeWidget::itemSelectionChanged, this, [this] {
        const QTreeWidgetItem* row = selectedItems().value(0);
        m_workspace.scene.select(row ? std::optional(itemOf(*row)) : std::nullopt);
    });
    const auto toggleIn = [this](const QTreeWidgetItem* row, int column) {
        if (column == EyeColumn)
            toggleVisibility(*row);
    };
    connect(this, &QTreeWidget::itemClicked, this, toggleIn);
    followDocument();
}

void SceneTree::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_H && currentItem())
        toggleVisibility(*currentItem());
    else
        QTreeWidget::keyPressEvent(event);
}

void SceneTree::toggleVisibility(const QTreeWidgetItem& row)
{
    const SceneItem item = itemOf(row);
    if (item.canBeHidden())
        m_workspace.scene.setHidden(item, !m_workspace.scene.isHidden(item));
}

SceneTree::Contents SceneTree::contentsOf(const Preset& preset)
{
    Contents contents;
    if (const std::optional<LevelLink>& link = preset.level) {
        contents.level = link->loaded;
        contents.patterns = link->patterns;
        const QString file = QFileInfo(link->values.text(linking::file)).fileName();
        contents.levelName = file.isEmpty() ? tr("Sample level") : file;
    }
    contents.hasTerrain = preset.terrain.has_value();
    for (const InlandItem& item : InlandItem::allOf(preset))
        contents.inlandNames << item.valuesIn(preset).text(*item.params().front());
    for (int index = 0; index < placedCount(preset); ++index)
        contents.placedNames << nameOf(placedAt(preset, index));
    for (const Values& object : preset.objects)
        contents.objectNames << titleOfObject(object);
    return contents;
}

SceneItem SceneTree::itemOf(const QTreeWidgetItem& row)
{
    return {static_cast<SceneItem::Kind>(row.data(NameColumn, sceneKindRole).toInt()),
            row.data(NameColumn, sceneIndexRole).toInt()};
}

QTreeWidgetItem* SceneTree::rowOf(const SceneItem& item) const
{
    const auto found = m_rows.find({item.kind, item.index});
    return found == m_rows.end() ? nullptr : found->second;
}

QTreeWidgetItem* SceneTree::addRow(const SceneItem& item, const QString& name, QTreeWidgetItem* parent)
{
    auto* row = new QTreeWidgetItem(parent ? parent : invisibleRootItem(), {name});
    row->setData(NameColumn, sceneKindRole, item.kind);
    row->setData(NameColumn, sceneIndexRole, item.index);
    return m_rows[{item.kind, item.index}] = row;
}

void SceneTree::addNodes(QTreeWidgetItem& root)
{
    const Level& level = *m_contents.level;
    const std::vector<NodeRole> own = ownRolesOf(level, m_contents.patterns);
    const std::vector<NodeRole> inherited = rolesOf(level, m_contents.patterns);
    const QBrush faint = palette().brush(QPalette::Disabled, QPalette::Text);
    for (int index = 0; const LevelNode& node : level.scene().nodes) {
        QTreeWidgetItem* row = addRow({SceneItem::Node, index}, node.name,
                                      node.parent < 0 ? &root : rowOf({SceneItem::Node, node.parent}));
        if (own[index] != NodeRole::Automatic)
            row->setText(RoleColumn, roleLabels()[static_cast<int>(own[index])]);
        row->setForeground(RoleColumn, faint);
        if (inherited[index] == NodeRole::Ignored)
            row->setForeground(NameColumn, faint);
        ++index;
    }
}

void SceneTree::followDocument()
{
    const Contents contents = contentsOf(m_workspace.document.preset());
    const Contents before = std::exchange(m_contents, contents);
    if (before == contents)
        return;
    const QSignalBlocker blocker(this);
    QSet<QString> expanded;
    for (const auto& [item, row] : m_rows) {
        if (row->isExpanded())
            expanded << pathOfRow(row);
    }
    m_rows.clear();
    clear();
    if (contents.levelName) {
        QTreeWidgetItem* root = addRow({SceneItem::Level}, *contents.levelName);
        if (contents.level)
            addNodes(*root);
        // A capture has one node at its top, which says nothing until it is opened.
        for (; root && !before.level; root = root->childCount() == 1 ? root->child(0) : nullptr)
            expanded << pathOfRow(root);
    }
    if (contents.hasTerrain)
        addRow({SceneItem::Terrain}, tr("Terrain"));
    if (!contents.inlandNames.isEmpty())
        addRow({SceneItem::Waters}, tr("Lakes and rivers"))->setExpanded(true);
    for (int index = 0; index < contents.inlandNames.size(); ++index)
        addRow({SceneItem::Inland, index}, contents.inlandNames[index], rowOf({SceneItem::Waters}));
    for (int index = 0; index < contents.placedNames.size(); ++index)
        addRow({SceneItem::Placed, index}, contents.placedNames[index]);
    for (int index = 0; index < contents.objectNames.size(); ++index)
        addRow({SceneItem::Object, index}, contents.objectNames[index]);
    for (const auto& [item, row] : m_rows) {
        if (row->childCount() > 0 && expanded.contains(pathOfRow(row)))
            row->setExpanded(true);
    }
    const int roleWidth = fontMetrics().horizontalAdvance(roleLabels()[static_cast<int>(NodeRole::Overhang)]) + 12;
    setColumnWidth(RoleColumn, contents.patterns == NodePatterns() ? 0 : roleWidth);
    followState();
}

void SceneTree::followState()
{
    // The state may hear of an edit before this does.
    if (contentsOf(m_workspace.document.preset()) != m_contents)
        return;
    const QSignalBlocker blocker(this);
    const SceneState& scene = m_workspace.scene;
    const QIcon shown = icon("shown");
    const QIcon hidden = icon("hidden");
    for (const auto& [key, row] : m_rows) {
        const SceneItem item = itemOf(*row);
        const bool isHidden = scene.isHidden(item);
        if (!item.canBeHidden() || row->data(EyeColumn, sceneKindRole) == isHidden)
            continue;
        row->setData(EyeColumn, sceneKindRole, isHidden);
        row->setIcon(EyeColumn, isHidden ? hidden : shown);
        row->setToolTip(EyeColumn, tr("Show or hide it in the viewport (H). The water does not change."));
    }
    QTreeWidgetItem* selected = scene.selected() ? rowOf(*scene.selected()) : nullptr;
    if (selected == selectedItems().value(0))
        return;
    clearSelection();
    setCurrentItem(selected);
    if (selected)
        scrollToItem(selected);
}

} // namespace undine
