#include "app/panels/LookPanel.h"

#include "app/panels/FormBinding.h"
#include "app/placed/EditedBodyBar.h"
#include "app/widgets/Fold.h"
#include "core/base/Text.h"
#include "core/preset/WeatherParams.h"

namespace undine {

LookPanel::LookPanel(Document& document)
{
    add(editedBodyBar(document));
    ParamList own = topLevelParams();
    std::erase(own, &forecast::period); // it is beside the forecast
    add(new Fold(Text::tr("Preset"), presetForm(document, own), false));
    for (const Section& section : sections()) {
        if (!section.inLook)
            continue;
        auto* fold =
            new Fold(Text::tr(section.label), presetForm(document, section.params), &section < &sectionNamed("detail"));
        fold->setObjectName(QString("section ") + section.key);
        add(fold);
        if (!section.relevant)
            continue;
        const auto follow = [fold, &section, &document] { fold->setVisible(section.relevant(document.preset())); };
        connect(&document, &Document::changed, fold, follow);
        follow();
    }
}

} // namespace undine
