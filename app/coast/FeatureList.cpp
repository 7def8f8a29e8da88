#include "app/coast/FeatureList.h"

#include "app/coast/CrossSectionEditor.h"
#include "app/coast/FeatureEdits.h"
#include "app/panels/FormBinding.h"
#include "app/widgets/Actions.h"
#include "core/preset/FeatureJson.h"
#include "core/preset/FeatureParams.h"

#include <QListWidget>
#include <QPushButton>

namespace undine {

FeatureList::FeatureList(Workspace& workspace)
    : m_workspace(workspace), m_list(new QListWidget), m_swept(new ParamForm(featureTypes()[Feature::Sandbar].params)),
      m_scattered(new ParamForm(featureTypes()[Feature::Boulders].params)),
      m_fitted(new ParamForm(featureTypes()[Feature::SurfBreak].params)), m_section(new CrossSectionEditor),
      m_refit(new QPushButton(tr("Fit to the present waves")))
{
    m_list->setObjectName("featureList");
    m_list->setAccessibleName(tr("Features"));
    m_list->setToolTip(tr("Each lies over those above it in the list. Untick one to mute it."));
    m_swept->setObjectName("sweptFeature");
    m_refit->setObjectName("refitSurfBreak");
    m_refit->setToolTip(tr("Shapes the reef again, after its line or the waves have changed."));
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    for (QWidget* part :
         std::initializer_list<QWidget*>{m_list, buttonRow(), m_swept, m_scattered, m_fitted, m_section, m_refit})
        column->addWidget(part);
    connectEditors();
    connect(&workspace.document, &Document::changed, this, &FeatureList::refresh);
    connect(&workspace.selection, &Selection::featureChanged, this, &FeatureList::refresh);
    refresh();
}

QWidget* FeatureList::buttonRow()
{
    auto* holder = new QWidget;
    auto* row = new QHBoxLayout(holder);
    row->setContentsMargins({});
    const auto addButton = [&](const QString& text, const QString& iconName,
                               const std::function<void(Workspace&)>& act) {
        QAction* action = makeAction(this, text, iconName);
        connect(action, &QAction::triggered, this, [this, act] { act(m_workspace); });
        row->addWidget(buttonFor(action));
    };
    addButton(tr("Move the feature earlier"), "up", [](Workspace& in) { moveSelectedFeature(in, -1); });
    addButton(tr("Move the feature later, over the others"), "down", [](Workspace& in) { moveSelectedFeature(in, 1); });
    addButton(tr("Duplicate the feature"), "duplicate", duplicateSelectedFeature);
    addButton(tr("Bake the feature, and those before it, into the terrain"), "bake", bakeSelectedFeature);
    addButton(tr("Delete the feature"), "delete", removeSelectedFeature);
    row->addStretch();
    return holder;
}

void FeatureList::writeSelected(Preset& preset, const Param& param, const Value& value) const
{
    const int index = m_workspace.selection.featureIndex();
    if (index < 0 || index >= preset.features.size())
        return;
    if (std::ranges::count(featureTypes()[preset.features[index].kind].params, &param) > 0)
        preset.features[index].values.set(param, value);
}

void FeatureList::connectEditors()
{
    Document& document = m_workspace.document;
    for (ParamForm* form : {m_swept, m_scattered, m_fitted})
        bindForm(*form, document, std::bind_front(&FeatureList::writeSelected, this));
    connect(m_list, &QListWidget::currentRowChanged, &m_workspace.selection, &Selection::selectFeature);
    connect(m_list, &QListWidget::itemChanged, this, [this, &document](const QListWidgetItem* entry) {
        const bool isMuted = entry->checkState() == Qt::Unchecked;
        document.edit(isMuted ? tr("Mute the feature") : tr("Unmute the feature"),
                      [&](Preset& edited) { edited.features[m_list->row(entry)].values.set(feature::muted, isMuted); });
    });
    connect(m_section, &CrossSectionEditor::grabbed, this,
            [&document] { document.beginGesture(tr("Change the cross-section")); });
    connect(m_section, &CrossSectionEditor::edited, this, [this, &document](const std::vector<double>& shares) {
        document.preview([&](Preset& edited) { writeSelected(edited, feature::section, shares); });
    });
    connect(m_section, &CrossSectionEditor::letGo, &document, &Document::commitGesture);
    connect(m_refit, &QPushButton::clicked, this,
            [this] { m_workspace.notices.post(refitSelectedSurfBreak(m_workspace)); });
}

void FeatureList::refreshList()
{
    const QList<Feature>& features = m_workspace.document.preset().features;
    const QSignalBlocker blocker(m_list);
    while (m_list->count() != features.size()) {
        if (m_list->count() < features.size())
            m_list->addItem(QString());
        else
            delete m_list->takeItem(0);
    }
    for (int row = 0; row < features.size(); ++row) {
        m_list->item(row)->setText(features[row].values.text(feature::name));
        m_list->item(row)->setCheckState(features[row].values.flag(feature::muted) ? Qt::Unchecked : Qt::Checked);
    }
    m_list->setCurrentRow(m_workspace.selection.featureIndex());
    m_list->setFixedHeight(std::clamp(m_list->count(), 2, 6) * std::max(m_list->sizeHintForRow(0), 1) + 6);
}

void FeatureList::refresh()
{
    refreshList();
    const int index = m_workspace.selection.featureIndex();
    if (index < 0)
        return;
    const Feature selected = m_workspace.document.preset().features[index];
    ParamForm* shown = selected.isScatter() ? m_scattered : selected.kind == Feature::SurfBreak ? m_fitted : m_swept;
    for (ParamForm* form : {m_swept, m_scattered, m_fitted})
        form->setVisible(form == shown);
    shown->display(selected.values);
    m_section->setVisible(shown == m_swept);
    m_section->display(selected.values.numbers(feature::section), selected.kind == Feature::Channel);
    m_refit->setVisible(shown == m_fitted && m_workspace.document.preset().terrain);
}

} // namespace undine
