#pragma once

#include "core/shore/ShoreSolver.h"

#include <QElapsedTimer>
#include <QFutureWatcher>
#include <QTimer>

namespace undine {

/// Keeps a shore field in step with the edits, in the background: coarse first, then in full. Each result is blended
/// in from what was on show, so the water never jumps, but for the weather's stacks, which are too large. A large level
/// keeps its field through an edit of the terrain, and then has the patches that changed solved again.
class ShoreFollower : public QObject {
    Q_OBJECT

public:
    ShoreFollower();
    ~ShoreFollower() override;

    /// Does nothing if that problem is already wanted. While `draft` is set, the full solve waits.
    void follow(const std::optional<ShoreProblem>& problem, bool draft);
    /// Drops what is on show, and starts from a coarse field that is solved at once.
    ShorePtr restart(const std::optional<ShoreProblem>& problem);

    /// On a large level, the waves here are solved first.
    void setFocus(const glm::dvec2& place) { m_focus = place; }

    bool isBusy() const { return m_progress || m_rest.isActive() || m_blendTimer.isActive(); }
    int solvesStarted() const { return m_solvesStarted; }

signals:
    /// `isFinal` marks the full solution of the latest problem.
    void fieldChanged(const undine::ShorePtr& field, bool isFinal);

private:
    enum class Stage { Unsolved, Coarse, Full };

    void startNext();
    void takeResult();
    void blendTo(const ShorePtr& field);
    void blend();

    std::optional<ShoreProblem> m_wanted;
    Stage m_stage = Stage::Full; ///< How far the wanted problem has been solved.
    bool m_draft = false;
    int m_solvesStarted = 0;

    QFutureWatcher<ShorePtr> m_job;
    std::shared_ptr<Progress> m_progress; ///< Null while no job runs.
    QElapsedTimer m_jobClock;
    QTimer m_rest; ///< No job starts while it runs, which leaves the processor to the picture.
    ShoreProblem m_jobProblem;
    Stage m_jobStage = Stage::Coarse;

    std::optional<glm::dvec2> m_focus;
    ShoreMemory m_memory; ///< The running job's, while there is one.

    ShorePtr m_shown;
    ShorePtr m_target;
    ShoreField::Values m_blendFrom;
    QElapsedTimer m_blendClock;
    QTimer m_blendTimer;
    float m_blended = 0;
};

} // namespace undine
