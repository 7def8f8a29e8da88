#include "app/document/FlowFollower.h"

#include <QtConcurrentRun>

namespace undine {

FlowFollower::FlowFollower()
{
    connect(&m_job, &QFutureWatcherBase::finished, this, &FlowFollower::takeResult);
}

FlowFollower::~FlowFollower()
{
    forget();
    m_job.waitForFinished();
}

void FlowFollower::forget()
{
    if (m_progress)
        m_progress->cancel();
    m_wanted.reset();
    m_shown.reset();
}

void FlowFollower::follow(const InlandPlanPtr& plan, bool draft)
{
    m_draft = draft;
    if (!plan)
        return forget();
    if (!m_wanted || *m_wanted != *plan) {
        m_wanted = plan;
        // A coarse solve is left to finish, or a steady drag would never show one.
        if (m_progress && !m_jobIsDraft)
            m_progress->cancel();
    }
    startNext();
}

void FlowFollower::startNext()
{
    if (m_progress || !m_wanted || (m_shown && m_shown->solves(*m_wanted)))
        return;
    const bool isDrafted = m_shown && m_shown->plan() == *m_wanted;
    if (isDrafted && m_draft)
        return;
    // A colour or a lake's level changes no current, and the rest is quick.
    const bool hasCurrent =
        m_shown && m_shown->current() && m_shown->current()->isFinest && m_shown->plan().problem == m_wanted->problem;
    m_jobIsDraft = !isDrafted && (m_draft || !hasCurrent);
    ++m_solvesStarted;
    m_progress = std::make_shared<Progress>();
    m_job.setFuture(QtConcurrent::run(
        workerPool(), [plan = m_wanted, earlier = m_shown, isDraft = m_jobIsDraft, progress = m_progress]() -> FlowPtr {
            try {
                return solveFlow(plan, earlier, isDraft, *progress);
            } catch (const Cancelled&) {
                return nullptr;
            }
        }));
}

void FlowFollower::takeResult()
{
    const bool isWanted = !std::exchange(m_progress, nullptr)->isCancelled();
    if (isWanted)
        m_shown = m_job.result();
    const FlowPtr shown = m_shown;
    startNext();
    if (isWanted)
        emit fieldChanged(shown);
}

} // namespace undine
