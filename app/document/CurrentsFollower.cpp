#include "app/document/CurrentsFollower.h"

namespace undine {

CurrentsFollower::CurrentsFollower()
{
    connect(&m_job, &LatestJob::failureChanged, this, &CurrentsFollower::failureChanged);
}

void CurrentsFollower::forget()
{
    m_job.cancel();
    m_started.reset();
}

void CurrentsFollower::follow(const Surface& surface, bool isWaiting)
{
    if (m_started == surface.currentsProblem)
        return;
    forget();
    if (surface.currentsAreFinal() || isWaiting)
        return;
    m_started = surface.currentsProblem;
    m_job.start([this, problem = surface.currentsProblem, earlier = surface.currents](Progress& progress) {
        return [this, currents = solveCurrents(problem, earlier, progress)] {
            m_started.reset();
            emit solved(currents);
        };
    });
}

} // namespace undine
