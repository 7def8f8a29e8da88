#include "app/panels/ToolPanel.h"

#include "app/panels/PointProperties.h"
#include "app/widgets/ParamForm.h"
#include "core/base/Text.h"

namespace undine {

ToolPanel::ToolPanel(Workspace& workspace, const std::vector<ToolEntry>& tools)
    : m_points(new Fold(Text::tr("Selected points"), new PointProperties(workspace)))
{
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
