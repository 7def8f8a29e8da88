#include "app/panels/FormBinding.h"

#include "core/base/Text.h"
#include "core/preset/Placed.h"
#include "core/preset/States.h"

namespace undine {

void bindForm(ParamForm& form, Document& document, const ParamWriter& write)
{
    const auto stepName = [](const Param& param) { return Text::tr("Change %1").arg(Text::tr(param.label).toLower()); };
    // An undo may end the document's gesture while the slider is still held; the rest of that drag then does nothing.
    const auto dragging = std::make_shared<bool>(false);
    QObject::connect(&form, &ParamForm::gestureStarted, &document, [=, &document](const Param& param) {
        *dragging = true;
        document.beginGesture(stepName(param));
    });
    QObject::connect(&form, &ParamForm::edited, &document, [=, &document](const Param& param, const Value& value) {
        const auto change = [&](Preset& preset) { write(preset, param, value); };
        if (*dragging)
            document.preview(change);
        else
            document.edit(stepName(param), change);
    });
    QObject::connect(&form, &ParamForm::gestureFinished, &document, [=, &document](bool accepted) {
        *dragging = false;
        if (accepted)
            document.commitGesture();
        else
            document.cancelGesture();
    });
}

ParamForm* presetForm(Document& document, const ParamList& params)
{
    auto* form = new ParamForm(params);
    bindForm(*form, document,
             [](Preset& preset, const Param& param, const Value& value) { preset.values.set(param, value); });
    const auto follow = [form, &document] {
        if (document.editedBody())
            form->display(document.preset().values, document.whole().values, placedLookParams());
        else if (document.state() == 0)
            form->display(document.preset().values);
        else
            form->display(document.preset().values, document.whole().values, stateParams());
    };
    QObject::connect(&document, &Document::changed, form, follow);
    follow();
    return form;
}

} // namespace undine
