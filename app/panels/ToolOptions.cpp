#include "app/panels/ToolOptions.h"

#include "app/panels/PointProperties.h"
#include "app/widgets/Fold.h"
#include "app/widgets/ParamForm.h"
#include "core/base/Text.h"

#include <QVBoxLayout>

namespace undine {

ToolOptions::ToolOptions(Workspace& workspace, const std::vector<ToolEntry>& tools, const std::vector<ToolKind>& kinds)
{
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    const auto addPage = [&](int index, QWidget* page) { column->addWidget(m_pages.emplace(index, page)->second); };
    ToolSettings& settings = workspace.settings;
    for (int index = 0; index < std::ssize(tools); ++index) {
        const ToolEntry& tool = tools[index];
        if (tool.settings.empty() || std::find(kinds.begin(), kinds.end(), tool.kind) == kinds.end())
            continue;
        auto* form = new ParamForm(tool.settings);
        connect(form, &ParamForm::edited, &settings, &ToolSettings::set);
        connect(&settings, &ToolSettings::changed, form, [form, &settings] { form->display(settings.values()); });
        form->display(settings.values());
        addPage(index, new Fold(tool.name, form));
        if (index == pointsToolIndex)
            addPage(index, new Fold(Text::tr("Selected points"), new PointProperties(workspace)));
    }
}

void ToolOptions::showTool(int index)
{
    for (const auto& [owner, page] : m_pages)
        page->setVisible(owner == index);
    setVisible(m_pages.contains(index));
}

} // namespace undine
