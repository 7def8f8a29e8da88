#pragma once

#include <QObject>

namespace undine {

/// What a tool or a panel has to report about work that it has done. The status line shows it.
class Notices : public QObject {
    Q_OBJECT

public:
    /// An empty one is dropped.
    void post(const QString& message)
    {
        if (!message.isEmpty())
            emit posted(message);
    }

signals:
    void posted(const QString& message);
};

} // namespace undine
