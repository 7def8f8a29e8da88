#pragma once

#include "core/base/Error.h"
#include "core/base/Text.h"

#include <QMessageBox>
#include <QPushButton>

namespace undine {

/// A message box whose text is never read as HTML, since it may quote a file.
inline int showMessage(QWidget* parent, QMessageBox::Icon kind, const QString& title, const QString& text,
                       QMessageBox::StandardButtons buttons = QMessageBox::Ok)
{
    QMessageBox box(kind, title, text, buttons, parent);
    box.setTextFormat(Qt::PlainText);
    return box.exec();
}

/// A question whose buttons say what they do. Enter gives the first answer.
inline int ask(QWidget* parent, const QString& title, const QString& text,
               const std::vector<std::pair<QMessageBox::StandardButton, QString>>& answers)
{
    QMessageBox box(QMessageBox::Question, title, text, QMessageBox::NoButton, parent);
    box.setTextFormat(Qt::PlainText);
    for (const auto& [button, label] : answers)
        box.addButton(button)->setText(label);
    box.setDefaultButton(answers.front().first);
    return box.exec();
}

/// Escape and Enter both decline.
inline bool confirm(QWidget* parent, const QString& title, const QString& text, const QString& yes,
                    const QString& no = Text::tr("Cancel"))
{
    return ask(parent, title, text, {{QMessageBox::No, no}, {QMessageBox::Yes, yes}}) == QMessageBox::Yes;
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
