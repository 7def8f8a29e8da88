#pragma once

#include "app/dialogs/FormDialog.h"
#include "core/base/Text.h"
#include "core/export/ExportTarget.h"
#include "core/preset/ExportParams.h"

namespace undine {

/// The target, its folder and its options. It says what each target was run in.
class ExportDialog : public FormDialog {
    Q_OBJECT

public:
    ExportDialog(QWidget* parent, const Values& values)
        : FormDialog(parent, tr("Export"), tr("Export"), sectionNamed("export").params, nullptr)
    {
        const auto describe = [this] {
            const QString about = Text::tr(findExportTarget(options().text(exporting::target))->description);
            const bool homeless = options().isDefault(exporting::folder);
            setMessage(homeless ? about + tr("\n\nChoose a folder.") : about);
            setAcceptable(!homeless);
        };
        connect(this, &FormDialog::optionsSettled, this, describe);
        setOptions(values);
        describe();
    }
};

} // namespace undine
