#include "app/viewport/LookLoader.h"

#include "core/base/Parallel.h"

#include <QtConcurrentRun>

namespace undine {

LookLoader::LookLoader()
{
    connect(&m_job, &QFutureWatcherBase::finished, this, [this] {
        takeResult();
        emit baked();
    });
    m_job.setFuture(QtConcurrent::run(workerPool(), bakeCommonTextures)); // while the window is being built
}

void LookLoader::takeResult()
{
    m_textures = m_job.result();
    m_running = false;
    startIfStale();
}

void LookLoader::request(const Values& look, std::vector<Values> states, int skySide, bool draft)
{
    m_wanted = look;
    m_states = std::move(states);
    m_wantedSide = skySide;
    m_draft = draft;
    startIfStale();
}

const LookTextures& LookLoader::textures()
{
    while (!m_textures.sky)
        takeResult();
    return m_textures;
}

void LookLoader::startIfStale()
{
    if (m_running || m_wantedSide == 0)
        return;
    constexpr int draftSide = 256;
    const int heldSide = m_textures.sky ? m_textures.sky->map.size().x : draftSide;
    const bool hasSkies =
        m_states.empty() ? m_textures.skyMatches(m_wanted, heldSide) : m_textures.stateSkies.areOf(m_states);
    const int side = !hasSkies ? draftSide : m_draft ? heldSide : m_wantedSide;
    if (m_textures.matches(m_wanted, side, m_states))
        return;
    m_running = true;
    m_job.setFuture(QtConcurrent::run(workerPool(), [look = m_wanted, states = m_states, side, previous = m_textures] {
        return bakeLookTextures(look, side, previous, states);
    }));
}

} // namespace undine
