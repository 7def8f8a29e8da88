#include "app/document/ShoreFollower.h"

#include "core/base/Parallel.h"

#include <QtConcurrentRun>

namespace undine {

ShoreFollower::ShoreFollower()
{
    connect(&m_job, &QFutureWatcherBase::finished, this, &ShoreFollower::takeResult);
    connect(&m_blendTimer, &QTimer::timeout, this, &ShoreFollower::blend);
    m_blendTimer.setInterval(16);
    connect(&m_rest, &QTimer::timeout, this, &ShoreFollower::startNext);
    m_rest.setSingleShot(true);
}

ShoreFollower::~ShoreFollower()
{
    if (m_progress)
        m_progress->cancel();
    m_job.waitForFinished();
}

void ShoreFollower::follow(const std::optional<ShoreProblem>& problem, bool draft)
{
    if (std::exchange(m_draft, draft) && !draft)
        m_rest.stop();
    if (problem != m_wanted) {
        const bool onlyGroundChanged = problem && m_wanted && m_wanted->sea == problem->sea &&
                                       m_wanted->seas == problem->seas && m_wanted->seaLevel == problem->seaLevel &&
                                       m_wanted->terrain->field().frame() == problem->terrain->field().frame();
        const bool keepsField = onlyGroundChanged && m_stage != Stage::Unsolved && m_target && m_target->view().isPaged;
        m_wanted = problem;
        m_stage = !problem ? Stage::Full : keepsField ? Stage::Coarse : Stage::Unsolved;
        // A coarse solve is left to finish, or a steady drag would never show one.
        if (m_progress && (m_jobStage == Stage::Full || !problem))
            m_progress->cancel();
    }
    if (!problem) {
        m_blendTimer.stop();
        m_shown.reset();
        m_target.reset();
    }
    startNext();
}

ShorePtr ShoreFollower::restart(const std::optional<ShoreProblem>& problem)
{
    follow(std::nullopt, false);
    if (!problem)
        return nullptr;
    Progress progress;
    m_shown = solveShore(*problem, coarseShoreCells, progress);
    m_wanted = problem;
    m_stage = Stage::Coarse;
    m_rest.start(200); // until the first picture has been drawn
    return m_shown;
}

void ShoreFollower::startNext()
{
    if (m_progress || m_rest.isActive() || m_stage == Stage::Full || (m_stage == Stage::Coarse && m_draft))
        return;
    ++m_solvesStarted;
    m_jobClock.start();
    m_jobProblem = *m_wanted;
    m_jobStage = m_stage == Stage::Unsolved ? Stage::Coarse : Stage::Full;
    m_progress = std::make_shared<Progress>();
    m_memory.focus = m_focus;
    m_memory.showSoFar = [this, progress = m_progress](const ShorePtr& field) {
        QMetaObject::invokeMethod(this, [this, progress, field] {
            if (progress == m_progress && !progress->isCancelled())
                blendTo(field);
        });
    };
    m_job.setFuture(QtConcurrent::run(
        workerPool(), [this, problem = m_jobProblem, stage = m_jobStage, progress = m_progress]() -> ShorePtr {
            try {
                return stage == Stage::Coarse ? solveShore(problem, coarseShoreCells, *progress)
                                              : solveFullShore(problem, *progress, m_memory);
            } catch (const Cancelled&) {
                return nullptr;
            }
        }));
}

void ShoreFollower::takeResult()
{
    if (!std::exchange(m_progress, nullptr)->isCancelled()) {
        if (m_jobProblem == m_wanted)
            m_stage = m_jobStage;
        blendTo(m_job.result());
    }
    m_jobProblem = {};
    // In a drag, solves that ran back to back would take half of the processor.
    if (m_draft)
        m_rest.start(static_cast<int>(std::min<qint64>(2 * m_jobClock.elapsed(), 400)));
    startNext();
}

void ShoreFollower::blendTo(const ShorePtr& field)
{
    m_target = field;
    const bool isStack = !field->seas().empty() || (m_shown && !m_shown->seas().empty());
    if (!isStack)
        m_blendFrom = m_shown ? m_shown->values().resampled(field->values())
                              : ShoreField::Values::neutral({}, {}).resampled(field->values());
    m_blended = isStack ? 1 : 0;
    m_blendClock.start();
    // Results may come faster than the timer, which must not be put off by each of them.
    if (!m_blendTimer.isActive())
        m_blendTimer.start();
}

void ShoreFollower::blend()
{
    // On a slow machine it takes longer, and still takes several steps.
    constexpr float duration = 350; // milliseconds
    m_blended += std::clamp(static_cast<float>(m_blendClock.restart()) / duration, 0.04F, 0.25F);
    const bool done = m_blended >= 1;
    m_shown = done ? m_target : std::make_shared<ShoreField>(m_blendFrom.mixed(m_target->values(), m_blended));
    if (done) {
        m_blendTimer.stop();
        m_blendFrom = {};
    }
    emit fieldChanged(m_shown, done && m_stage == Stage::Full);
}

} // namespace undine
