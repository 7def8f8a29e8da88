#include "app/panels/ObjectsPanel.h"

#include "app/panels/FormBinding.h"
#include "app/widgets/Actions.h"
#include "app/widgets/Fold.h"
#include "core/base/Text.h"
#include "core/preset/TouchParams.h"

#include <QFileDialog>
#include <QHBoxLayout>
#include <QListWidget>
#include <QMenu>

namespace undine {

QString titleOfObject(const Values& values)
{
    const QString shape = values.text(object::shape);
    const QString name = shape == "mesh" ? QFileInfo(values.text(object::file)).fileName()
                                         : object::shape.choiceLabels()[object::shape.choiceKeys().indexOf(shape)];
    return ObjectsPanel::tr("%1, %2 m").arg(name, shortNumber(values.number(object::size), 2));
}

ObjectsPanel::ObjectsPanel(Workspace& workspace, QWidget* toolOptions, std::function<glm::dvec2()> dropPlace)
    : m_workspace(workspace), m_dropPlace(std::move(dropPlace)), m_menu(new QMenu(tr("&Object"), this)),
      m_remove(makeAction(this, tr("&Delete object"), "delete")), m_list(new QListWidget),
      m_form(new ParamForm(objectParams()))
{
    QMenu* shapes = m_menu->addMenu(icon("add"), tr("Drop &in"));
    for (int i = 0; i < object::shape.choiceKeys().size(); ++i) {
        QAction* action = makeAction(this, object::shape.choiceLabels()[i]);
        connect(action, &QAction::triggered, this, [this, i] { drop(object::shape.choiceKeys()[i]); });
        shapes->addAction(action);
    }
    m_menu->addAction(m_remove);
    QToolButton* dropButton = buttonFor(shapes->menuAction());
    dropButton->setPopupMode(QToolButton::InstantPopup);
    dropButton->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    auto* buttons = new QWidget;
    auto* row = new QHBoxLayout(buttons);
    row->setContentsMargins({});
    row->addWidget(dropButton);
    row->addStretch();
    row->addWidget(buttonFor(m_remove));
    m_list->setAccessibleName(tr("Objects"));
    m_list->setFixedHeight(4 * fontMetrics().height() + 12);
    m_form->setObjectName("object");
    for (QWidget* widget : std::initializer_list<QWidget*>{toolOptions, buttons, m_list, m_form})
        add(widget);
    add(new Fold(tr("Splashes and rain"), presetForm(workspace.document, sectionNamed("simulation").params)));

    Selection& selection = workspace.selection;
    bindForm(*m_form, workspace.document, [&selection](Preset& preset, const Param& param, const Value& value) {
        for (int i = 0; i < std::ssize(preset.objects); ++i) {
            if (i == selection.objectIndex())
                preset.objects[i].set(param, value);
            else if (&param == &object::followed) // the square can follow only one
                preset.objects[i].set(param, false);
        }
    });
    connect(m_remove, &QAction::triggered, this, [this, &selection] {
        m_workspace.document.edit(tr("Delete object"), [&](Preset& preset) {
            preset.objects.erase(preset.objects.begin() + selection.objectIndex());
        });
    });
    connect(m_list, &QListWidget::currentRowChanged, &selection, &Selection::selectObject);
    connect(&workspace.document, &Document::changed, this, &ObjectsPanel::refresh);
    connect(&selection, &Selection::objectChanged, this, &ObjectsPanel::refresh);
    refresh();
}

void ObjectsPanel::drop(const QString& shape)
{
    const std::map<QString, glm::dvec2> sizeAndDensity{
        {"buoy", {1.8, 400}}, {"crate", {0.8, 400}}, {"ball", {0.5, 150}}, {"boat", {6, 170}}, {"mesh", {2, 300}}};
    Values values;
    values.set(object::shape, shape);
    values.set(object::size, sizeAndDensity.at(shape).x);
    values.set(object::density, sizeAndDensity.at(shape).y);
    if (shape == "mesh") {
        values.set(object::file,
                   QFileDialog::getOpenFileName(this, tr("Choose a mesh"), {},
                                                tr("Meshes (%1);;All files (*)").arg(object::file.patterns)));
        if (values.isDefault(object::file))
            return;
    }
    // Objects pass through one another, so each new one falls a little to the side.
    const auto count = static_cast<double>(m_workspace.document.preset().objects.size());
    values.set(object::position, toValue(glm::round((m_dropPlace() + headingOf(137.5 * count) * std::sqrt(count) *
                                                                         values.number(object::size)) *
                                                    100.0) /
                                         100.0));
    m_workspace.playback.setPlaying(true);
    m_workspace.document.edit(tr("Add object"), [&](Preset& preset) { preset.objects.push_back(values); });
    m_workspace.selection.selectObject(static_cast<int>(count));
}

void ObjectsPanel::refresh()
{
    const std::vector<Values> objects = m_workspace.document.preset().objects;
    const int selected = m_workspace.selection.objectIndex();
    const QSignalBlocker blocker(m_list);
    while (m_list->count() > std::ssize(objects))
        delete m_list->takeItem(m_list->count() - 1);
    for (int i = 0; i < std::ssize(objects); ++i)
        (i < m_list->count() ? m_list->item(i) : new QListWidgetItem(m_list))->setText(titleOfObject(objects[i]));
    m_list->setCurrentRow(selected);
    m_list->setVisible(selected >= 0);
    m_form->setVisible(selected >= 0);
    m_remove->setEnabled(selected >= 0);
    m_menu->actions().front()->setEnabled(objects.size() < maxObjects);
    if (selected >= 0)
        m_form->display(objects[selected]);
}

} // namespace undine
