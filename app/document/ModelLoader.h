#pragma once

#include "core/objects/Playground.h"

#include <QObject>

#include <set>

namespace undine {

/// Reads objects' mesh files in the background.
class ModelLoader : public QObject {
    Q_OBJECT

public:
    /// Does nothing while that file is being read.
    void request(const QString& path);
    bool isBusy() const { return !m_reading.empty(); }

signals:
    void loaded(const QString& path, const undine::LoadedModel& model);

private:
    std::set<QString> m_reading;
};

} // namespace undine
