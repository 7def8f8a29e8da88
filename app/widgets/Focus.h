#pragma once

#include <QWidget>

class QDockWidget;

namespace undine {

/// Decides, for the whole application, who gets a key:
/// - A control that was reached by the keyboard has Space and Home; one that was clicked leaves them to the window.
/// - A text field does not swallow the window's shortcuts.
/// - A value that is typed but not entered is committed before any shortcut or click takes effect.
class FocusRules : public QObject {
public:
    FocusRules();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    bool m_reachedByKeys = false;
};

/// Enters what is typed in the parameter's field that has the keyboard.
void commitTyping();

/// Brings a panel to the front, and gives the keyboard to the first control in `part` of it.
void focusInto(QDockWidget& dock, QWidget& part);

} // namespace undine
