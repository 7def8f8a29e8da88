#include "app/panels/LayerList.h"

#include "app/widgets/Actions.h"
#include "core/base/Text.h"
#include "core/preset/LayerParams.h"

#include <QDropEvent>
#include <QHeaderView>

namespace undine {

LayerList::LayerList(Workspace& workspace) : m_workspace(workspace)
{
    setAccessibleName(tr("Layers"));
    setColumnCount(3);
    setHeaderHidden(true);
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setAllColumnsShowFocus(true);
    setEditTriggers(NoEditTriggers);
    setDragDropMode(InternalMove);
    header()->setStretchLastSection(false);
    header()->setMinimumSectionSize(24);
    header()->setSectionResizeMode(NameColumn, QHeaderView::Stretch);
    setColumnWidth(MuteColumn, 24);
    setColumnWidth(SoloColumn, 24);

    connect(&workspace.document, &Document::changed, this, &LayerList::refresh);
    connect(&workspace.selection, &Selection::layerChanged, this, &LayerList::refresh);
    connect(this, &QTreeWidget::currentItemChanged, this,
            [this](QTreeWidgetItem* item) { m_workspace.selection.selectLayer(indexOfTopLevelItem(item)); });
    const auto toggleIn = [this](QTreeWidgetItem*, int column) {
        if (column != NameColumn)
            toggleSelected(column == MuteColumn ? layer::muted : layer::solo);
    };
    connect(this, &QTreeWidget::itemClicked, this, toggleIn);
    connect(this, &QTreeWidget::itemDoubleClicked, this, [this, toggleIn](QTreeWidgetItem* item, int column) {
        if (column == NameColumn)
            editItem(item, NameColumn);
        toggleIn(item, column);
    });
    connect(this, &QTreeWidget::itemChanged, this, [this](QTreeWidgetItem* item) {
        m_workspace.document.edit(tr("Rename layer"), [&](Preset& preset) {
            preset.layers[indexOfTopLevelItem(item)].values.set(layer::name, item->text(NameColumn).trimmed());
        });
        refresh();
    });
}

void LayerList::refresh()
{
    const QSignalBlocker blocker(this);
    const Preset& preset = m_workspace.document.preset();
    while (topLevelItemCount() > std::ssize(preset.layers))
        delete takeTopLevelItem(topLevelItemCount() - 1);
    for (int row = 0; row < std::ssize(preset.layers); ++row) {
        QTreeWidgetItem* item = row < topLevelItemCount() ? topLevelItem(row) : new QTreeWidgetItem(this);
        const Layer& layer = preset.layers[row];
        const bool muted = layer.values.flag(layer::muted);
        const bool solo = layer.values.flag(layer::solo);
        const bool active = preset.isActive(layer);
        const QVariantList state{layer.title(), layer.type->key, muted, solo, active};
        if (item->data(NameColumn, Qt::UserRole) == state && item->text(NameColumn) == layer.title())
            continue;
        item->setData(NameColumn, Qt::UserRole, state);
        item->setFlags(Qt::ItemIsEnabled | Qt::ItemIsSelectable | Qt::ItemIsEditable | Qt::ItemIsDragEnabled);
        item->setText(NameColumn, layer.title());
        item->setIcon(NameColumn, icon(layer.type->key));
        item->setForeground(NameColumn,
                            palette().brush(active ? QPalette::Active : QPalette::Disabled, QPalette::Text));
        item->setIcon(MuteColumn, icon(muted ? "hidden" : "shown"));
        item->setIcon(SoloColumn, icon(solo ? "solo-on" : "solo"));
        item->setToolTip(MuteColumn, tr("Mute"));
        item->setToolTip(SoloColumn, tr("Solo"));
    }
    if (QTreeWidgetItem* selected = topLevelItem(m_workspace.selection.layerIndex()); selected != currentItem())
        setCurrentItem(selected);
}

void LayerList::toggleSelected(const Param& flag)
{
    m_workspace.document.edit(Text::tr(flag.label), [&](Preset& preset) {
        Values& values = preset.layers[m_workspace.selection.layerIndex()].values;
        values.set(flag, !values.flag(flag));
    });
}

void LayerList::moveSelected(int to)
{
    const int from = m_workspace.selection.layerIndex();
    if (to < 0 || to >= topLevelItemCount())
        return;
    m_workspace.document.edit(tr("Reorder layers"), [&](Preset& preset) {
        const Layer moved = preset.layers[from];
        preset.layers.erase(preset.layers.begin() + from);
        preset.layers.insert(preset.layers.begin() + to, moved);
    });
    m_workspace.selection.selectLayer(to);
}

void LayerList::dropEvent(QDropEvent* event)
{
    const QModelIndex under = indexAt(event->position().toPoint());
    const int gap = !under.isValid() ? topLevelItemCount()
                                     : under.row() + (event->position().y() > visualRect(under).center().y() ? 1 : 0);
    // The document moves the layer. Told that a move happened, the view would remove the row as well.
    event->setDropAction(Qt::IgnoreAction);
    event->accept();
    setState(NoState);
    moveSelected(gap > m_workspace.selection.layerIndex() ? gap - 1 : gap);
    viewport()->update();
}

} // namespace undine
