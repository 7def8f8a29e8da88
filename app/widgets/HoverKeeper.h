#pragma once

#include <QAbstractButton>
#include <QCoreApplication>
#include <QPointer>

namespace undine {

/// Qt does not always tell a button that the pointer has left it by way of a menu, and it would stay lit as if chosen.
class HoverKeeper : public QObject {
public:
    explicit HoverKeeper(QObject* parent) : QObject(parent) { QCoreApplication::instance()->installEventFilter(this); }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override
    {
        if (event->type() != QEvent::Enter || !watched->isWidgetType() || watched == m_entered)
            return false;
        if (m_entered && m_entered->underMouse()) {
            QEvent leave(QEvent::Leave);
            QCoreApplication::sendEvent(m_entered, &leave);
            m_entered->update();
        }
        m_entered = qobject_cast<QAbstractButton*>(watched);
        return false;
    }

private:
    QPointer<QAbstractButton> m_entered;
};

} // namespace undine
