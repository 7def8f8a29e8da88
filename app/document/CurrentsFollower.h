#pragma once

#include "app/document/LatestJob.h"
#include "core/surface/Surface.h"

namespace undine {

/// Keeps the steered and the tidal currents in step with the edits, in the background. Until a solve is done, the
/// currents are shown as they were painted, with the last steering.
class CurrentsFollower : public QObject {
    Q_OBJECT

public:
    CurrentsFollower();

    /// Solves what the surface lacks. Nothing starts while `isWaiting`, as during a stroke.
    void follow(const Surface& surface, bool isWaiting);
    /// Drops whatever is on its way, and a failure.
    void forget();

    bool isBusy() const { return m_job.isBusy(); }
    const QString& failure() const { return m_job.failure(); }

signals:
    void solved(const undine::CurrentsPtr& currents);
    void failureChanged();

private:
    std::optional<CurrentsProblem> m_started;
    LatestJob m_job;
};

} // namespace undine
