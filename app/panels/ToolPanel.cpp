#include "app/panels/ToolPanel.h"

#include "app/panels/FormBinding.h"
#include "app/panels/NetProperties.h"
#include "app/panels/PointProperties.h"
#include "app/widgets/Icons.h"
#include "core/base/Text.h"
#include "core/preset/SceneParams.h"

#include <QHBoxLayout>
#include <QLabel>

namespace undine {

ToolPanel::ToolPanel(Workspace& workspace, const std::vector<ToolEntry>& tools, const QList<QAction*>& terrainActions)
    : m_points(new Fold(Text::tr("Selected points"), new PointProperties(workspace)))
{
    auto* buttons = new QWidget;
    auto* row = new QHBoxLayout(buttons);
    row->setContentsMargins({});
    row->setSpacing(0);
    for (QAction* action : terrainActions) {
        QToolButton* button = buttonFor(action);
        button->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
        button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        row->addWidget(button);
    }
    add(buttons);

    ToolSettings& settings = workspace.settings;
    for (const ToolEntry& tool : tools) {
        m_pages.push_back(nullptr);
        if (tool.settings.empty())
            continue;
        auto* form = new ParamForm(tool.settings);
        connect(form, &ParamForm::edited, &settings, &ToolSettings::set);
        connect(&settings, &ToolSettings::changed, form, [form, &settings] { form->display(settings.values()); });
        form->display(settings.values());
        add(m_pages.back() = new Fold(tool.name, form));
    }
    add(m_points);

    Document& document = workspace.document;
    auto* net = new Fold(Text::tr("Net"), new NetProperties(document));
    auto* none = new QLabel(Text::tr("The sea is open and deep. Choose New or Import, or draw with the Island tool."));
    none->setObjectName("summary");
    none->setWordWrap(true);
    add(none);
    auto* shore = new Fold(Text::tr("Waves at the shore"), presetForm(document, sectionNamed("shore").params));
    add(shore);
    add(net);
    add(new Fold(Text::tr("Sea"), presetForm(document, {&scene::seaLevel})));
    const auto follow = [net, shore, none, &document] {
        shore->setVisible(document.preset().terrain && !document.preset().values.flag(pool::enabled));
        net->setVisible(document.preset().terrain.has_value());
        none->setVisible(!document.preset().terrain);
    };
    connect(&document, &Document::changed, this, follow);
    follow();
}

void ToolPanel::showTool(int index)
{
    for (int i = 0; i < std::ssize(m_pages); ++i) {
        if (m_pages[i])
            m_pages[i]->setVisible(i == index);
    }
    m_points->setVisible(index == pointsToolIndex);
}

} // namespace undine
