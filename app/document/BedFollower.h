#pragma once

#include "app/document/LatestJob.h"
#include "core/level/LevelBed.h"

namespace undine {

/// Keeps a level's bed in step with the edits, in the background.
class BedFollower : public QObject {
    Q_OBJECT

public:
    BedFollower();

    /// `shown` may be null. While `draft` is set, a bed that is under way is finished, or a drag would never show one.
    void follow(const std::optional<BedProblem>& problem, const LevelBedPtr& shown, bool draft);
    /// After a failure, nothing is made until this is called or the problem changes.
    void retry();

    bool isBusy() const { return m_job.isBusy(); }
    const QString& failure() const { return m_job.failure(); }

signals:
    void bedChanged(const undine::LevelBedPtr& bed);
    void failureChanged();

private:
    void startNext();

    std::optional<BedProblem> m_wanted;
    LevelBedPtr m_shown;
    LatestJob m_job;
};

} // namespace undine
