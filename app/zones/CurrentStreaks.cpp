#include "app/zones/CurrentStreaks.h"

#include "core/surface/Drift.h"

namespace undine {
namespace {

constexpr int streakCellsFromMiddle = 22;
constexpr int streakSteps = 4;
constexpr double streakSeconds = 3;

/// Three numbers from 0 to 1.
glm::dvec3 chancesOfCell(glm::ivec2 cell)
{
    const auto chance = [&](int salt) {
        return static_cast<double>(qHashMulti(0, cell.x, cell.y, salt) % 1024) / 1024;
    };
    return {chance(1), chance(2), chance(3)};
}

} // namespace

void drawCurrentStreaks(Overlay& overlay, const Surface& surface, double time)
{
    if (!surface.zones && !surface.flow && surface.bodies.empty())
        return;
    const Camera& camera = overlay.view().camera();
    const SurfaceWaters waters(surface);
    const double cell = std::exp2(std::round(std::log2(34 * overlay.view().metresPerPixel(camera.target))));
    const glm::ivec2 middle(glm::clamp(flat(camera.target) / cell, -1e9, 1e9));
    const auto advanced = [&](const std::optional<Drifter>& from, double cells) -> std::optional<Drifter> {
        if (!from)
            return std::nullopt;
        // Slow currents are drawn longer than they would be, and fast ones shorter, so that both can be read.
        const glm::dvec2 stride = from->current * (cells * cell / std::sqrt(glm::length(from->current) + 0.05));
        const auto halfway = drifterAt(surface, waters, flat(from->place) + stride / 2.0, time);
        const glm::dvec2 way = glm::normalize(halfway.value_or(*from).current + 1e-12);
        return drifterAt(surface, waters, flat(from->place) + way * glm::length(stride), time);
    };
    Region{middle - streakCellsFromMiddle, middle + streakCellsFromMiddle}.forEach([&](glm::ivec2 node) {
        const glm::dvec3 chances = chancesOfCell(node);
        std::optional<Drifter> at = drifterAt(surface, waters, (glm::dvec2(node) + flat(chances)) * cell, time);
        if (!at || glm::length(at->current) < 0.03)
            return;
        const double age = glm::fract(time / streakSeconds + chances.y);
        const double nearness =
            1 - glm::smoothstep(0.7, 1.0, glm::length(glm::dvec2(node - middle)) / streakCellsFromMiddle);
        const double opacity = std::sin(pi * age) * nearness * glm::smoothstep(0.03, 0.2, glm::length(at->current));
        at = advanced(advanced(at, 0.6 * age), 0.6 * age);
        for (int step = 1; step <= streakSteps; ++step) {
            const std::optional<Drifter> next = advanced(at, 0.2);
            if (!next || (surface.terrain && surface.terrain->hides(next->place, camera.position)))
                break;
            // Yellow, so that they are not taken for foam.
            const QColor color(255, 226, 70, static_cast<int>(235 * opacity * step / streakSteps));
            overlay.line(at->place, next->place, color, 0.8 + 0.3 * step);
            at = next;
        }
    });
}

} // namespace undine
