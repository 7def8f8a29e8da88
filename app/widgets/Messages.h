#pragma once

#include "core/base/Error.h"
#include "core/base/Text.h"

#include <QAbstractButton>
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

/// A question whose buttons say what they do. Escape and Enter both decline.
inline bool confirm(QWidget* parent, const QString& title, const QString& text, const QString& yes,
                    const QString& no = Text::tr("Cancel"))
{
    QMessageBox box(QMessageBox::Question, title, text, QMessageBox::Yes | QMessageBox::No, parent);
    box.setTextFormat(Qt::PlainText);
    box.button(QMessageBox::Yes)->setText(yes);
    box.button(QMessageBox::No)->setText(no);
    box.setDefaultButton(QMessageBox::No);
    return box.exec() == QMessageBox::Yes;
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
