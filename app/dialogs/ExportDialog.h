#pragma once

#include "app/dialogs/FormDialog.h"

#include <QDir>

namespace undine {

/// The target, its folder and its options. It says what each target was run in.
class ExportDialog : public FormDialog {
    Q_OBJECT

public:
    /// A relative folder is taken from `base`.
    ExportDialog(QWidget* parent, const Values& values, const QDir& base);

    /// The options, with the folder's whole path.
    Values choices() const;

private:
    void describe();

    QDir m_base;
};

} // namespace undine
