#pragma once

#include <QCoreApplication>
#include <QKeyEvent>

namespace undine {

/// Knows whether what is happening comes from a key that repeats, whichever widget or shortcut has taken it.
class HeldKey : public QObject {
public:
    HeldKey() { QCoreApplication::instance()->installEventFilter(this); }

    bool isRepeating() const { return m_repeating; }

protected:
    bool eventFilter(QObject*, QEvent* event) override
    {
        const QEvent::Type type = event->type();
        if (type == QEvent::ShortcutOverride || type == QEvent::KeyPress || type == QEvent::KeyRelease)
            m_repeating = static_cast<QKeyEvent*>(event)->isAutoRepeat();
        else if (type == QEvent::MouseButtonPress || type == QEvent::WindowDeactivate)
            m_repeating = false;
        return false;
    }

private:
    bool m_repeating = false;
};

} // namespace undine
