#pragma once

#include "core/look/LookTextures.h"

#include <QFutureWatcher>

namespace undine {

/// Bakes the sky and the other textures off the UI thread. The old ones stay on show until the new are ready.
class LookLoader : public QObject {
    Q_OBJECT

public:
    LookLoader();
    ~LookLoader() override { m_job.waitForFinished(); }

    /// A small sky comes first. While `draft` is set, the full one does not follow.
    void request(const Values& look, std::vector<Values> states, int skySide, bool draft);
    /// Waits for the first bake, if none has finished yet. There must have been a request.
    const LookTextures& textures();
    bool isBusy() const { return m_running; }

signals:
    void baked();

private:
    void startIfStale();
    void takeResult();

    LookTextures m_textures;
    Values m_wanted;
    std::vector<Values> m_states;
    int m_wantedSide = 0;
    bool m_draft = false;
    bool m_running = true;
    QFutureWatcher<LookTextures> m_job;
};

} // namespace undine
