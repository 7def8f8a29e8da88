#include "app/tools/ControlNet.h"

namespace undine {

namespace {

/// Fainter points are not drawn, and cannot be picked.
constexpr float leastVisible = 0.2F;

} // namespace

ControlNet::ControlNet(const CompiledTerrain& terrain, glm::ivec2 focus)
    : m_compiled(terrain), m_terrain(terrain.source()), m_shown(m_terrain.points.region())
{
    constexpr int reach = 7;
    if (std::max(m_terrain.count().x, m_terrain.count().y) > mostShown)
        m_shown = Region{focus - reach, focus + reach}.clipped(m_shown);
}

std::optional<glm::ivec2> ControlNet::focusUnder(const Surface& surface, const Ray& ray)
{
    const auto hit = surface.terrain ? surface.terrain->pick(ray) : std::nullopt;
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
        if (score < bestScore && (selection.contains(at) || visibilityOf(at, pointer.view) >= leastVisible)) {
            bestScore = score;
            best = at;
        }
    };
    m_shown.forEach(consider);
    std::for_each(selection.points().begin(), selection.points().end(), consider);
    return best;
}

std::array<glm::dvec3, 2> ControlNet::armsOf(glm::ivec2 point) const
{
    const auto arm = [&](glm::ivec2 step) {
        const glm::ivec2 next = glm::min(point + step, m_terrain.count() - 1);
        return glm::dvec3(m_terrain.points[next] - m_terrain.points[next - step]);
    };
    return {arm({1, 0}), arm({0, 1})};
}

bool ControlNet::isBehindLand(glm::ivec2 point, const View& view) const
{
    // The surface only leans toward its points, so one may lie under the ground that it shapes.
    glm::dvec3 place(m_terrain.points[point]);
    place.y = std::max(place.y, m_compiled.heightAt(flat(place)));
    const auto [across, down] = armsOf(point);
    return m_compiled.hides(place, view.camera().position, 0.35 * (glm::length(across) + glm::length(down)));
}

float ControlNet::visibilityOf(glm::ivec2 point, const View& view) const
{
    const glm::dvec3 place(m_terrain.points[point]);
    if (view.depthOf(place) <= 0 || isBehindLand(point, view))
        return 0;
    const auto [across, down] = armsOf(point);
    const double facing = std::abs(glm::dot(glm::cross(across, down), glm::normalize(place - view.camera().position)));
    const double longest = std::max(glm::length(across), glm::length(down));
    const double pixelsApart = std::max(std::sqrt(facing), 0.25 * longest) / view.metresPerPixel(place);
    // The patch of a dense net fades toward its cut edges.
    int fromCut = 3;
    for (int direction = 0; direction < 2; ++direction) {
        if (m_shown.first[direction] > 0)
            fromCut = std::min(fromCut, point[direction] - m_shown.first[direction]);
        if (m_shown.last[direction] < m_terrain.count()[direction] - 1)
            fromCut = std::min(fromCut, m_shown.last[direction] - point[direction]);
    }
    return static_cast<float>((fromCut + 1) / 4.0 * glm::smoothstep(2.0, 11.0, pixelsApart));
}

void ControlNet::draw(Overlay& overlay, const Selection& selection, double seaLevel) const
{
    const auto positionOf = [&](glm::ivec2 at) { return glm::dvec3(m_terrain.points[at]); };
    Grid<float> visibilities(m_shown.last - m_shown.first + 1);
    m_shown.forEach([&](glm::ivec2 at) { visibilities[at - m_shown.first] = visibilityOf(at, overlay.view()); });
    const auto visibilityAt = [&](glm::ivec2 at) { return visibilities[at - m_shown.first]; };
    const auto colorOf = [&](glm::ivec2 at, float opacity) {
        QColor color = m_terrain.points[at].y < seaLevel ? QColor(150, 215, 255) : QColor(240, 244, 248);
        color.setAlphaF(opacity);
        return color;
    };
    m_shown.forEach([&](glm::ivec2 at) {
        for (const glm::ivec2 next : {at + glm::ivec2(1, 0), at + glm::ivec2(0, 1)}) {
            if (visibilities.contains(next - m_shown.first))
                overlay.line(positionOf(at), positionOf(next),
                             colorOf(at, 0.04F + 0.31F * std::min(visibilityAt(at), visibilityAt(next))));
        }
    });
    const auto radiusOf = [&](glm::ivec2 at) {
        return std::clamp(2.2 + 0.7 * std::log2(m_terrain.points[at].w), 1.0, 6.0);
    };
    m_shown.forEach([&](glm::ivec2 at) {
        if (visibilityAt(at) >= leastVisible)
            overlay.dot(positionOf(at), colorOf(at, 0.95F * visibilityAt(at)), radiusOf(at));
    });
    const double emphasis = selection.points().size() > 2000 ? -1 : 1.5;
    for (const glm::ivec2 at : selection.points())
        overlay.dot(positionOf(at), ink::handle, radiusOf(at) + emphasis);
}

} // namespace undine
