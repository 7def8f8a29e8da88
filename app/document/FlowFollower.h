#pragma once

#include "core/flow/FlowField.h"

#include <QFutureWatcher>

namespace undine {

/// Keeps the lakes and rivers in step with the edits, in the background: coarse first, then in full.
class FlowFollower : public QObject {
    Q_OBJECT

public:
    FlowFollower();
    ~FlowFollower() override;

    /// Does nothing if that plan is already wanted. While `draft` is set, the full solve waits.
    void follow(const InlandPlanPtr& plan, bool draft);
    /// Drops what is on show, and whatever is on its way.
    void forget();

    bool isBusy() const { return m_progress != nullptr; }
    int solvesStarted() const { return m_solvesStarted; }

signals:
    void fieldChanged(const undine::FlowPtr& field);

private:
    void startNext();
    void takeResult();

    InlandPlanPtr m_wanted;
    bool m_draft = false;
    FlowPtr m_shown;
    int m_solvesStarted = 0;

    QFutureWatcher<FlowPtr> m_job;
    std::shared_ptr<Progress> m_progress; ///< Null while no job runs.
    bool m_jobIsDraft = false;
};

} // namespace undine
