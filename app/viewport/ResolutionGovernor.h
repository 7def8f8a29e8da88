#pragma once

#include <algorithm>
#include <cmath>

namespace undine {

/// Chooses how far to lower the resolution while the user is dragging something, so that the picture keeps up.
class ResolutionGovernor {
public:
    double scale(bool interacting) const { return interacting ? m_scale : 1; }

    void recordFrame(double milliseconds, double drawnScale)
    {
        constexpr double budget = 33;
        constexpr double step = 0.125; // every new size costs new framebuffers
        const double ideal = drawnScale * std::sqrt(budget / std::max(milliseconds, 0.01));
        if (std::abs(ideal - m_scale) > step)
            m_scale = std::clamp(m_scale + std::copysign(step, ideal - m_scale), 0.5, 1.0);
    }

private:
    double m_scale = 1;
};

} // namespace undine
