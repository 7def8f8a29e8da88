#include "app/document/BedFollower.h"

namespace undine {

BedFollower::BedFollower()
{
    connect(&m_job, &LatestJob::ended, this, &BedFollower::startNext);
    connect(&m_job, &LatestJob::failureChanged, this, &BedFollower::failureChanged);
}

void BedFollower::follow(const std::optional<BedProblem>& problem, const LevelBedPtr& shown, bool draft)
{
    m_shown = shown;
    const bool isNew = std::exchange(m_wanted, problem) != problem;
    const bool isMade = !problem || (shown && shown->problem() == *problem);
    if (isMade || (isNew && !(draft && isBusy())))
        m_job.cancel();
    startNext();
}

void BedFollower::retry()
{
    m_job.cancel();
    startNext();
}

void BedFollower::startNext()
{
    if (isBusy() || !failure().isEmpty() || !m_wanted || (m_shown && m_shown->problem() == *m_wanted))
        return;
    m_job.start([this, problem = *m_wanted, earlier = m_shown](Progress& progress) {
        return [this, bed = std::make_shared<const LevelBed>(problem, earlier.get(), progress)] {
            m_shown = bed;
            emit bedChanged(bed);
        };
    });
}

} // namespace undine
