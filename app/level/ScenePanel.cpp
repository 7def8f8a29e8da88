#include "app/level/ScenePanel.h"

#include "app/level/RoleLabels.h"
#include "app/level/SceneTree.h"
#include "app/widgets/Actions.h"
#include "app/widgets/Inputs.h"

#include <QBoxLayout>
#include <QLabel>

namespace undine {
namespace {

QString noteOnLevel(const Document& document)
{
    const Surface& surface = *document.surface();
    if (!document.preset().level)
        return Text::tr("Link your game's level to fit the water to it.");
    if (!surface.levelBed)
        return surface.bedProblem ? Text::tr("Finding the coast…") : QString();
    return surface.hasSea() ? surface.levelBed->inventionNote() : QString();
}

} // namespace

ScenePanel::ScenePanel(Workspace& workspace, const QList<QAction*>& levelActions)
    : m_workspace(workspace), m_roleRow(new QWidget), m_role(new ChoiceBox), m_note(new QLabel)
{
    auto* buttons = new QHBoxLayout;
    buttons->setSpacing(0);
    for (QAction* action : levelActions) {
        QToolButton* button = buttonFor(action);
        button->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        buttons->addWidget(button);
    }
    m_role->setObjectName("role");
    m_role->setAccessibleName(tr("Role"));
    m_role->addItems(roleLabels());
    m_role->setToolTip(tr("Automatic: the facing of its surfaces decides.\nGround: no water passes under it.\n"
                          "Overhang: it is drawn, but the water does not feel it.\nIgnored: it is left out."));
    auto* roleRow = new QHBoxLayout(m_roleRow);
    roleRow->setContentsMargins({});
    roleRow->addWidget(new QLabel(tr("Role")));
    roleRow->addWidget(m_role, 1);
    m_note->setObjectName("summary");
    m_note->setTextFormat(Qt::PlainText);
    m_note->setWordWrap(true);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(4, 4, 4, 4);
    column->setSpacing(4);
    column->addLayout(buttons);
    column->addWidget(new SceneTree(workspace), 1);
    for (QWidget* widget : std::initializer_list<QWidget*>{m_roleRow, m_note})
        column->addWidget(widget);

    Document& document = workspace.document;
    connect(m_role, &QComboBox::activated, this, [this](int index) { setRole(static_cast<NodeRole>(index)); });
    connect(&document, &Document::changed, this, &ScenePanel::refresh);
    connect(&document, &Document::bedChanged, this, &ScenePanel::refresh);
    connect(&workspace.scene, &SceneState::changed, this, &ScenePanel::refresh);
    refresh();
}

void ScenePanel::setRole(NodeRole role)
{
    const int node = m_workspace.scene.display().selectedNode;
    m_workspace.document.editWhole(tr("Change a node's role"), [&](Preset& preset) {
        assignRole(preset.level->patterns, *preset.level->loaded, node, role);
    });
}

void ScenePanel::refresh()
{
    const std::optional<LevelLink>& link = m_workspace.document.preset().level;
    const int node = m_workspace.scene.display().selectedNode;
    m_roleRow->setVisible(link && link->loaded);
    m_roleRow->setEnabled(node >= 0);
    m_role->setCurrentIndex(node < 0 ? -1 : static_cast<int>(ownRolesOf(*link->loaded, link->patterns)[node]));
    m_note->setText(noteOnLevel(m_workspace.document));
    m_note->setVisible(!m_note->text().isEmpty());
}

} // namespace undine
