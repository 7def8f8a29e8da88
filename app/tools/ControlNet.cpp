#include "app/tools/ControlNet.h"

namespace undine {

ControlNet::ControlNet(const Terrain& terrain, glm::ivec2 focus) : m_terrain(terrain), m_shown(terrain.points.region())
{
    constexpr int reach = 7;
    if (std::max(terrain.count().x, terrain.count().y) > mostShown)
        m_shown = Region{focus - reach, focus + reach}.clipped(m_shown);
}

std::optional<glm::ivec2> ControlNet::focusUnder(const Surface& surface, const Ray& ray)
{
    const auto hit = surface.terrain ? surface.terrain->mesh().pick(ray) : std::nullopt;
    if (!hit)
        return std::nullopt;
    glm::ivec2 focus;
    for (int direction = 0; direction < 2; ++direction) {
        const Basis basis = basisAt(surface.terrain->source().axis(direction), hit->uv[direction]);
        focus[direction] =
            basis.first +
            static_cast<int>(std::max_element(std::begin(basis.value), std::end(basis.value)) - basis.value);
    }
    return focus;
}

std::optional<glm::ivec2> ControlNet::pick(const Pointer& pointer, const Selection& selection) const
{
    // A point whose dot is under the pointer beats one that is merely close to it, however near the camera that is.
    constexpr double dotRadius = 5;
    std::optional<glm::ivec2> best;
    std::pair bestScore(grabRadius, 0.0);
    const auto consider = [&](glm::ivec2 at) {
        const glm::dvec3 point(m_terrain.points[at]);
        const std::pair score(std::max(pointer.pixelsTo(point), dotRadius), pointer.view.depthOf(point));
        if (score < bestScore) {
            bestScore = score;
            best = at;
        }
    };
    m_shown.forEach(consider);
    std::for_each(selection.points().begin(), selection.points().end(), consider);
    return best;
}

float ControlNet::visibilityOf(glm::ivec2 point) const
{
    // The patch of a dense net fades toward its cut edges.
    int fromCut = 3;
    for (int direction = 0; direction < 2; ++direction) {
        if (m_shown.first[direction] > 0)
            fromCut = std::min(fromCut, point[direction] - m_shown.first[direction]);
        if (m_shown.last[direction] < m_terrain.count()[direction] - 1)
            fromCut = std::min(fromCut, m_shown.last[direction] - point[direction]);
    }
    return (fromCut + 1) / 4.0F;
}

void ControlNet::draw(Overlay& overlay, const Selection& selection, double seaLevel) const
{
    const auto positionOf = [&](glm::ivec2 at) { return glm::dvec3(m_terrain.points[at]); };
    const auto colorOf = [&](glm::ivec2 at, float opacity) {
        QColor color = m_terrain.points[at].y < seaLevel ? QColor(150, 215, 255) : QColor(240, 244, 248);
        color.setAlphaF(opacity * visibilityOf(at));
        return color;
    };
    m_shown.forEach([&](glm::ivec2 at) {
        if (at.x < m_shown.last.x)
            overlay.line(positionOf(at), positionOf(at + glm::ivec2(1, 0)), colorOf(at, 0.35F));
        if (at.y < m_shown.last.y)
            overlay.line(positionOf(at), positionOf(at + glm::ivec2(0, 1)), colorOf(at, 0.35F));
    });
    const auto radiusOf = [&](glm::ivec2 at) {
        return std::clamp(2.2 + 0.7 * std::log2(m_terrain.points[at].w), 1.0, 6.0);
    };
    m_shown.forEach([&](glm::ivec2 at) { overlay.dot(positionOf(at), colorOf(at, 0.95F), radiusOf(at)); });
    const double emphasis = selection.points().size() > 2000 ? -1 : 1.5;
    for (const glm::ivec2 at : selection.points())
        overlay.dot(positionOf(at), ink::handle, radiusOf(at) + emphasis);
}

} // namespace undine
