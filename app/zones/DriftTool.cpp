#include "app/zones/DriftTool.h"

#include "app/zones/ZoneEdits.h"
#include "app/zones/ZoneToolParams.h"
#include "core/surface/Drift.h"

namespace undine {

bool DriftTool::press(const Pointer& pointer)
{
    const auto hit = scenePointUnder(surface(), pointer.ray());
    if (!hit)
        return false;
    workspace().settings.set(painting::markerTime, std::floor(workspace().playback.time() * 10) / 10);
    workspace().settings.set(painting::marker, toValue(roundedOnWater(flat(*hit))));
    return true;
}

void DriftTool::draw(Overlay& overlay) const
{
    constexpr int steps = 1000;
    if (!settings().has(painting::marker))
        return;
    const double start = settings().number(painting::markerTime);
    const double span = settings().number(painting::markerSpan);
    if (m_tracedSurface.lock() != document().surface() || m_tracedSettings != settings()) {
        m_path = driftPath(surface(), settings().pair(painting::marker), start, span, steps);
        m_tracedSurface = document().surface();
        m_tracedSettings = settings();
    }
    if (m_path.empty())
        return;
    for (std::size_t i = 1; i < m_path.size(); ++i)
        overlay.line(m_path[i - 1], m_path[i], ink::shoreline, 1.5);
    for (std::size_t i = 0; i < m_path.size(); i += steps / 10)
        overlay.dot(m_path[i], ink::shoreline, 2.5);
    const auto now = static_cast<std::size_t>(glm::fract((workspace().playback.time() - start) / span) * steps);
    overlay.dot(m_path[std::min(now, m_path.size() - 1)], ink::highWater, 6);
}

} // namespace undine
