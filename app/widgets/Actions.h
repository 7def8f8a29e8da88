// Actions, and their icons and buttons.
#pragma once

#include <QAction>
#include <QHBoxLayout>
#include <QIcon>
#include <QToolButton>

namespace undine {

inline QIcon icon(const QString& name)
{
    return QIcon(":/icons/" + name + "." UNDINE_ICON_FORMAT);
}

#ifdef Q_OS_MACOS
inline constexpr bool onMacOs = true;
#else
inline constexpr bool onMacOs = false;
#endif

/// The key that a Mac calls delete is Backspace.
inline QKeySequence deleteKey()
{
    return onMacOs ? QKeySequence(Qt::Key_Backspace) : QKeySequence(QKeySequence::Delete);
}

inline QString withoutMnemonic(QString text)
{
    for (qsizetype at = 0; (at = text.indexOf(u'&', at)) >= 0; ++at)
        text.remove(at, 1); // which leaves one of a doubled pair
    return text.remove(u'…').trimmed();
}

/// An action whose tooltip shows its shortcut. Its object name is its text without the mnemonic or the dots.
inline QAction* makeAction(QObject* parent, const QString& text, const QString& iconName = {},
                           const QKeySequence& shortcut = {})
{
    auto* action = new QAction(iconName.isEmpty() ? QIcon() : icon(iconName), text, parent);
    action->setObjectName(withoutMnemonic(text));
    action->setShortcut(shortcut);
    if (!shortcut.isEmpty())
        action->setToolTip(QString("%1 (%2)").arg(action->objectName(), shortcut.toString(QKeySequence::NativeText)));
    return action;
}

inline QToolButton* buttonFor(QAction* action)
{
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setAutoRaise(true);
    return button;
}

/// Wide buttons, with their names under their icons.
inline QWidget* buttonRowFor(const QList<QAction*>& actions)
{
    auto* buttons = new QWidget;
    auto* row = new QHBoxLayout(buttons);
    row->setContentsMargins({});
    row->setSpacing(0);
    for (QAction* action : actions) {
        QToolButton* button = buttonFor(action);
        button->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
        button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        row->addWidget(button);
    }
    return buttons;
}

} // namespace undine
