#include "core/objects/Splashes.h"

#include "core/base/Random.h"
#include "core/preset/TouchParams.h"

namespace undine {

RippleSettings rippleSettingsOf(const Values& look)
{
    using namespace simulation;
    return {look.integer(cells), look.number(size), look.number(speed), look.number(damping), look.number(smoothing)};
}

std::vector<Splash> rainIn(const Values& look, qint64 step)
{
    constexpr double mostDrops = 64;
    const RippleSettings settings = rippleSettingsOf(look);
    const RippleScheme scheme(settings);
    const double expected = look.number(simulation::rain) * settings.size * settings.size * scheme.timeStep;
    std::vector<Splash> drops(static_cast<std::size_t>(std::min(expected + randomUnit(step, 0), mostDrops)));
    // A drop cannot be smaller than the grid allows, so on a coarse one it is kept shallow.
    for (std::size_t i = 0; i < drops.size(); ++i) {
        drops[i] = {{settings.size * randomUnit(step, i, 1), settings.size * randomUnit(step, i, 2)},
                    1.7 * scheme.cell,
                    std::min(0.06, 1.3 * scheme.cell) * (0.4 + 0.6 * randomUnit(step, i, 3))};
    }
    return drops;
}

std::vector<Splash> wakeBetween(const glm::dvec2& from, const glm::dvec2& to, double seconds, double radius,
                                const RippleSettings& settings)
{
    radius = std::max(radius, 2 * settings.size / settings.cells);
    const double distance = glm::distance(from, to);
    const double count = std::min(std::ceil(2 * distance / radius), 64.0);
    const double pace = distance / (seconds * settings.speed + 1e-9);
    std::vector<Splash> splashes;
    for (int i = 0; i < count; ++i) {
        const glm::dvec2 place = glm::mix(from, to, (i + 0.5) / count);
        splashes.push_back({{place.x, place.y}, radius, 0.4 * std::min(distance / count, radius) * pace / (1 + pace)});
    }
    return splashes;
}

} // namespace undine
