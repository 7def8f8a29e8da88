#include "app/coast/MaterialsPanel.h"

#include "app/panels/FormBinding.h"
#include "app/tools/ToolParams.h"
#include "core/preset/GroundMaterials.h"

#include <QVBoxLayout>

namespace undine {

MaterialsPanel::MaterialsPanel(Workspace& workspace)
{
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(presetForm(workspace.document, sectionNamed("materials").params));
    auto* choice = new ParamForm({&tool::material});
    connect(choice, &ParamForm::edited, &workspace.settings, &ToolSettings::set);
    column->addWidget(choice);
    std::map<QString, QWidget*> forms;
    for (const GroundMaterial& one : groundMaterials()) {
        ParamList params = one.params();
        if (one.lookColor)
            params.insert(params.end() - 3, one.lookColor); // where the others have their own colour
        column->addWidget(forms[one.key] = presetForm(workspace.document, params));
    }
    const auto follow = [choice, forms, &workspace] {
        const bool isOn = workspace.document.preset().values.flag(materials::enabled);
        choice->setVisible(isOn);
        choice->display(workspace.settings.values());
        for (const auto& [key, form] : forms)
            form->setVisible(isOn && key == workspace.settings.values().text(tool::material));
    };
    connect(&workspace.document, &Document::changed, this, follow);
    connect(&workspace.settings, &ToolSettings::changed, this, follow);
    follow();
}

} // namespace undine
