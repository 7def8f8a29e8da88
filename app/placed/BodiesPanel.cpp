#include "app/placed/BodiesPanel.h"

#include "app/panels/FormBinding.h"
#include "app/placed/PlacedEdits.h"
#include "app/widgets/Actions.h"
#include "app/widgets/Fold.h"
#include "core/base/Text.h"
#include "core/preset/PlacedParams.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QLabel>
#include <QListWidget>

namespace undine {

BodiesPanel::BodiesPanel(Workspace& workspace, const QList<QAction*>& tools)
    : m_workspace(workspace), m_list(new QListWidget), m_summary(new QLabel),
      m_editsLook(new QCheckBox(tr("Edit its waves and look")))
{
    Document& document = workspace.document;
    m_summary->setObjectName("summary");
    m_summary->setWordWrap(true);
    m_editsLook->setObjectName("editsLook");
    m_editsLook->setToolTip(tr("The Layers, Look and Looks panels then change this water, and not the sea."));
    add(buttonRowFor(tools));
    add(m_listRow = listWithButtons());
    add(m_summary);
    addForms();
    add(m_editsLook);
    add(new Fold(tr("Sea"), presetForm(document, {&sea::enabled})));

    connect(m_editsLook, &QCheckBox::clicked, this, [&](bool isOn) {
        document.editBody(isOn ? std::optional(workspace.selection.placedIndex()) : std::nullopt);
    });
    connect(&document, &Document::changed, this, &BodiesPanel::refresh);
    connect(&workspace.selection, &Selection::placedChanged, this, &BodiesPanel::refresh);
    refresh();
}

QWidget* BodiesPanel::listWithButtons()
{
    QAction* duplicate = makeAction(this, tr("Duplicate the body or waterfall"), "duplicate");
    QAction* remove = makeAction(this, tr("Delete the body or waterfall"), "delete");
    m_list->setObjectName("placed");
    m_list->setAccessibleName(tr("Bodies, streams and waterfalls"));
    auto* holder = new QWidget;
    holder->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    auto* grid = new QGridLayout(holder);
    grid->setContentsMargins({});
    grid->addWidget(m_list, 0, 0, 2, 1);
    grid->addWidget(buttonFor(duplicate), 0, 1, Qt::AlignTop);
    grid->addWidget(buttonFor(remove), 1, 1, Qt::AlignTop);
    grid->setRowStretch(1, 1);
    connect(remove, &QAction::triggered, this, [this] { removeSelectedPlaced(m_workspace); });
    connect(duplicate, &QAction::triggered, this, [this] {
        if (m_workspace.selection.placedIndex() < 0)
            return;
        Placed copy = placedAt(m_workspace.document.preset(), m_workspace.selection.placedIndex());
        const auto [west, east] = std::ranges::minmax(copy.points, {}, [](const glm::dvec3& point) { return point.x; });
        movePlaced(copy, {}, {east.x - west.x + 1, 0, 0});
        addPlaced(m_workspace, copy);
    });
    connect(m_list, &QListWidget::currentRowChanged, &m_workspace.selection, &Selection::selectPlaced);
    return holder;
}

void BodiesPanel::addForms()
{
    for (const Placed::Form form : {Placed::Outline, Placed::Stream, Placed::Fall}) {
        m_forms[form] = new ParamForm(placedParams(form));
        m_forms[form]->setObjectName(iconNameOf(form));
        add(m_forms[form]);
        bindForm(*m_forms[form], m_workspace.document,
                 [this, form](Preset& preset, const Param& param, const Value& value) {
                     const int index = m_workspace.selection.placedIndex();
                     if (index >= 0 && index < placedCount(preset) && placedAt(preset, index).form == form)
                         placedAt(preset, index).values.set(param, value);
                 });
    }
}

QString BodiesPanel::summary() const
{
    const Preset& preset = m_workspace.document.preset();
    const int index = m_workspace.selection.placedIndex();
    if (index < 0)
        return tr("Pools, streams and waterfalls need no terrain, and may be at any height. Choose a tool above.");
    QStringList lines;
    for (const SurfacePtr& body : m_workspace.document.surface()->bodies) {
        const WaterBounds& bounds = body->bounds;
        if (body->boundary->origin.placedIndex(preset) != index || bounds.kind != layout::boundaryKind::fall)
            continue;
        const double ahead = detail::pointNumber(bounds, bounds.count - 1, layout::fallPoint::ahead);
        lines << tr("It falls %1 m, and lands %2 m out from the lip.")
                     .arg(shortNumber(detail::lipHeight(bounds), 1), shortNumber(ahead, 1));
    }
    const Placed& placed = placedAt(preset, index);
    if (placed.form != Placed::Fall && !placed.variation.layers)
        lines << tr("It is calm until it is given layers of its own.");
    return lines.mid(0, 4).join(u' ');
}

void BodiesPanel::refreshList()
{
    const Preset& preset = m_workspace.document.preset();
    const QSignalBlocker blocker(m_list);
    while (m_list->count() > placedCount(preset))
        delete m_list->takeItem(m_list->count() - 1);
    for (int row = 0; row < placedCount(preset); ++row) {
        QListWidgetItem* entry = row < m_list->count() ? m_list->item(row) : new QListWidgetItem(m_list);
        const Placed& placed = placedAt(preset, row);
        entry->setText(nameOf(placed));
        if (entry->data(Qt::UserRole) != iconNameOf(placed.form)) {
            entry->setData(Qt::UserRole, iconNameOf(placed.form));
            entry->setIcon(icon(iconNameOf(placed.form)));
        }
    }
    m_list->setCurrentRow(m_workspace.selection.placedIndex());
    m_list->setFixedHeight(std::clamp(m_list->count(), 3, 7) * std::max(m_list->sizeHintForRow(0), 1) + 6);
}

void BodiesPanel::refresh()
{
    const int index = m_workspace.selection.placedIndex();
    const Placed* selected = index < 0 ? nullptr : &placedAt(m_workspace.document.preset(), index);
    refreshList();
    m_listRow->setVisible(selected != nullptr);
    m_summary->setText(summary());
    m_summary->setVisible(!m_summary->text().isEmpty());
    m_editsLook->setVisible(selected != nullptr);
    m_editsLook->setChecked(m_workspace.document.editedBody().has_value());
    for (std::size_t form = 0; form < m_forms.size(); ++form)
        m_forms[form]->setVisible(selected && selected->form == form);
    if (selected)
        m_forms[selected->form]->display(selected->values);
}

} // namespace undine
