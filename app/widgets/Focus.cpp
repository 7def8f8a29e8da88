#include "app/widgets/Focus.h"

#include "app/widgets/Inputs.h"
#include "app/widgets/ParamEditor.h"
#include "app/widgets/ScrollingColumn.h"

#include <QApplication>
#include <QDockWidget>
#include <QKeyEvent>
#include <QLineEdit>

namespace undine {

FocusRules::FocusRules()
{
    QCoreApplication::instance()->installEventFilter(this);
}

void commitTyping()
{
    auto* field = qobject_cast<QLineEdit*>(QApplication::focusWidget());
    if (field && field->isModified() &&
        (qobject_cast<NumberField*>(field) || qobject_cast<ParamEditor*>(field->parent())))
        emit field->editingFinished();
}

bool FocusRules::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() == QEvent::Shortcut || (event->type() == QEvent::MouseButtonPress && watched->isWidgetType() &&
                                              watched != QApplication::focusWidget()))
        commitTyping();
    if (event->type() == QEvent::MouseButtonPress) {
        m_reachedByKeys = false;
    } else if (event->type() == QEvent::FocusIn) {
        const Qt::FocusReason reason = static_cast<QFocusEvent*>(event)->reason();
        m_reachedByKeys = m_reachedByKeys || reason == Qt::TabFocusReason || reason == Qt::BacktabFocusReason;
    } else if (auto* field = event->type() == QEvent::ShortcutOverride ? qobject_cast<QLineEdit*>(watched) : nullptr) {
        // Fields know Emacs's Ctrl+D, E, H and K on Linux, and keep an undo of their own.
        const auto* key = static_cast<QKeyEvent*>(event);
        const QString windowKeys = field->isModified() ? "DEHK" : "DEHKYZ";
        return key->modifiers() & Qt::ControlModifier && key->key() <= Qt::Key_Z &&
               windowKeys.contains(QChar(key->key()));
    } else if (event->type() == QEvent::ShortcutOverride && m_reachedByKeys) {
        const QKeyCombination keys = static_cast<QKeyEvent*>(event)->keyCombination();
        if ((keys == QKeyCombination(Qt::Key_Space) &&
             (watched->inherits("QAbstractButton") || watched->inherits("QComboBox"))) ||
            (keys == QKeyCombination(Qt::Key_Home) &&
             (watched->inherits("QSlider") || watched->inherits("QAbstractItemView")))) {
            event->accept();
            return true;
        }
    }
    return false;
}

void focusInto(QDockWidget& dock, QWidget& part)
{
    dock.show();
    dock.raise();
    if (!dock.isActiveWindow())
        dock.activateWindow();
    QList<QWidget*> controls = part.findChildren<QWidget*>();
    controls.prepend(&part);
    if (auto* field = part.objectName() == "setting" ? part.findChild<NumberField*>() : nullptr)
        controls.prepend(field); // so that a value can be typed at once
    const auto first = std::find_if(controls.begin(), controls.end(), [&](const QWidget* control) {
        return control->focusPolicy() & Qt::TabFocus && control->isEnabled() && control->isVisibleTo(&dock);
    });
    QWidget* target = first == controls.end() ? &part : *first;
    target->setFocus(Qt::TabFocusReason);
    if (!target->hasFocus()) { // its window is not active yet, and the reason would be lost
        QFocusEvent early(QEvent::FocusIn, Qt::TabFocusReason);
        QCoreApplication::sendEvent(target, &early);
    }
    scrollIntoView(part);
}

} // namespace undine
