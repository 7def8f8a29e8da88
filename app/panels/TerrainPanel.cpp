#include "app/panels/TerrainPanel.h"

#include "app/coast/FeatureList.h"
#include "app/coast/MaterialsPanel.h"
#include "app/inland/InlandPanel.h"
#include "app/panels/FormBinding.h"
#include "app/panels/NetProperties.h"

#include "app/widgets/Actions.h"
#include "app/widgets/Fold.h"
#include "core/base/Text.h"
#include "core/preset/LevelParams.h"
#include "core/preset/PlacedParams.h"
#include "core/preset/SceneParams.h"

#include <QLabel>

namespace undine {
namespace {

ParamForm* floorForm(Document& document)
{
    auto* form = new ParamForm({&linking::floor});
    bindForm(*form, document, [](Preset& preset, const Param& param, const Value& value) {
        // Ticking the box starts from the floor that is in use.
        const bool isNew = !preset.level->values.has(param) && value == param.initialValue();
        preset.level->values.set(param, isNew ? preset.seaLevel() - usualFloorDepth : value);
    });
    QObject::connect(&document, &Document::changed, form, [form, &document] {
        if (document.preset().level)
            form->display(document.preset().level->values);
    });
    return form;
}

} // namespace

TerrainPanel::TerrainPanel(Workspace& workspace, QWidget* toolOptions, const QList<QList<QAction*>>& buttonRows)
{
    for (const QList<QAction*>& row : buttonRows)
        add(buttonRowFor(row));
    add(toolOptions);

    Document& document = workspace.document;
    auto* net = new Fold(Text::tr("Net"), new NetProperties(document));
    auto* none = new QLabel(Text::tr("The sea is open and deep. Choose New or Import, or draw with the Island tool."));
    none->setObjectName("summary");
    none->setWordWrap(true);
    add(none);
    auto* features = new Fold(Text::tr("Features"), new FeatureList(workspace));
    add(features);
    auto* inland = new Fold(Text::tr("Lakes and rivers"), new InlandPanel(workspace));
    auto* running = new Fold(Text::tr("Running water"), presetForm(document, sectionNamed("flow").params));
    add(inland);
    add(running);
    add(net);
    auto* materials = new Fold(Text::tr("Ground materials"), new MaterialsPanel(workspace));
    add(materials);
    auto* shore = new Fold(Text::tr("Waves at the shore"), presetForm(document, sectionNamed("shore").params));
    add(shore);
    add(new Fold(Text::tr("Sea"), presetForm(document, {&scene::seaLevel, &sea::enabled})));
    auto* invented = new Fold(Text::tr("Invented seabed"), floorForm(document));
    add(invented);
    auto* tide = new Fold(Text::tr("Tide"), presetForm(document, sectionNamed("tide").params));
    add(tide);
    const auto follow = [=, &document] {
        features->setVisible(!document.preset().features.empty());
        materials->setVisible(document.preset().terrain && !document.preset().values.flag(pool::enabled));
        inland->setVisible(!InlandItem::allOf(document.preset()).empty());
        running->setVisible(!document.preset().sources.empty() || !document.preset().rivers.empty());
        shore->setVisible(document.preset().hasGround() && !document.preset().values.flag(pool::enabled));
        tide->setVisible(!document.preset().values.flag(pool::enabled));
        invented->setVisible(document.preset().level.has_value());
        net->setVisible(document.preset().terrain.has_value());
        none->setVisible(!document.preset().hasGround());
    };
    connect(&document, &Document::changed, this, follow);
    follow();
}

} // namespace undine
