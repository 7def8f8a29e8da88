#pragma once

#include "core/base/Error.h"
#include "core/base/Text.h"

#include <QMessageBox>

namespace undine {

/// A message box whose text is never read as HTML, since it may quote a file.
inline int showMessage(QWidget* parent, QMessageBox::Icon kind, const QString& title, const QString& text,
                       QMessageBox::StandardButtons buttons = QMessageBox::Ok)
{
    QMessageBox box(kind, title, text, buttons, parent);
    box.setTextFormat(Qt::PlainText);
    return box.exec();
}

/// Runs `work` and shows the Error that it throws, if any. Returns whether it succeeded.
template <typename Work>
bool reportingErrors(QWidget* parent, const QString& title, const Work& work)
{
    try {
        work();
        return true;
    } catch (const Error& error) {
        showMessage(parent, QMessageBox::Warning, title, error.message());
        return false;
    }
}

} // namespace undine
