#include "core/waves/Snapping.h"

#include "core/base/Geometry.h"

namespace undine {

double loopedFrequency(double frequency, double period)
{
    if (period <= 0 || frequency == 0)
        return frequency;
    const double step = 2 * pi / period;
    return std::copysign(std::max(1.0, std::round(std::abs(frequency) / step)) * step, frequency);
}

void snapToLoop(Wave& wave, double period)
{
    double& repeat = wave.envelope.repeat;
    if (wave.shape != WaveShape::Ripple)
        wave.frequency = loopedFrequency(wave.frequency, period);
    else if (period > 0)
        repeat = repeat > 0 ? 2 * pi / loopedFrequency(2 * pi / repeat, period) : period;
}

void snapToTile(Wave& wave, double tileSize)
{
    if (tileSize <= 0 || wave.shape != WaveShape::Directional)
        return;
    const double step = 2 * pi / tileSize;
    const glm::dvec2 heading(wave.heading.x, wave.heading.z);
    const glm::dvec2 crests = glm::round(heading * std::max(1.0, wave.wavenumber / step));
    const double ratio = glm::length(crests) * step / wave.wavenumber;
    const glm::dvec2 snapped = glm::normalize(crests);
    wave.heading = {snapped.x, snapped.y};
    wave.wavenumber *= ratio;
    wave.frequency *= std::sqrt(ratio);
    wave.sway /= ratio;
}

} // namespace undine
