#pragma once

#include <QWidget>

class QDockWidget;

namespace undine {

/// Lets a control that was reached by the keyboard have Space and Home, which are otherwise the window's shortcuts.
/// One that was clicked does not take them. It also keeps text fields from swallowing the window's shortcuts.
class KeyboardClaims : public QObject {
public:
    explicit KeyboardClaims(QObject* parent);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    bool m_reachedByKeys = false;
};

/// Brings a panel to the front, and gives the keyboard to the first control in `part` of it.
void focusInto(QDockWidget& dock, QWidget& part);

} // namespace undine
