#pragma once

#include "app/window/MainWindow.h"

#include <QApplication>
#include <QFileOpenEvent>

namespace undine {

/// Opens the files that macOS hands to a running program, where other systems start a new one.
class OpenRequests : public QObject {
public:
    OpenRequests() { QCoreApplication::instance()->installEventFilter(this); }

protected:
    bool eventFilter(QObject*, QEvent* event) override
    {
        if (event->type() != QEvent::FileOpen)
            return false;
        for (QWidget* widget : QWidgetList{QApplication::activeWindow()} + QApplication::topLevelWidgets()) {
            if (auto* window = qobject_cast<MainWindow*>(widget)) {
                window->openSoon({static_cast<QFileOpenEvent*>(event)->file()});
                break;
            }
        }
        return true;
    }
};

} // namespace undine
