#include "render/scene/Overlay.h"

namespace undine {

void Overlay::screenLine(const glm::dvec2& from, const glm::dvec2& to, const QColor& color, double width)
{
    const glm::dvec2 low = glm::min(from, to) - width;
    const glm::dvec2 high = glm::max(from, to) + width;
    if (high.x >= 0 && high.y >= 0 && low.x <= m_view.size().x && low.y <= m_view.size().y)
        m_strokes.push_back(
            {{from, to}, {color.redF(), color.greenF(), color.blueF(), color.alphaF()}, static_cast<float>(width / 2)});
}

void Overlay::line(glm::dvec3 from, glm::dvec3 to, const QColor& color, double width)
{
    if (m_view.depthOf(from) > m_view.depthOf(to))
        std::swap(from, to);
    const double closest = m_view.depthOf(to) * 0.01;
    if (closest <= 0)
        return;
    if (m_view.depthOf(from) < closest)
        from = glm::mix(from, to, (closest - m_view.depthOf(from)) / (m_view.depthOf(to) - m_view.depthOf(from)));
    const auto start = m_view.pixelOf(from);
    const auto end = m_view.pixelOf(to);
    if (start && end)
        screenLine(*start, *end, color, width);
}

void Overlay::dot(const glm::dvec3& point, const QColor& color, double radius)
{
    if (const auto pixel = m_view.pixelOf(point)) {
        screenLine(*pixel, *pixel, QColor(10, 16, 22, color.alpha() * 3 / 4), 2 * radius + 2);
        screenLine(*pixel, *pixel, color, 2 * radius);
    }
}

void Overlay::arrow(const glm::dvec3& from, const glm::dvec3& to, const QColor& color, double width)
{
    const auto start = m_view.pixelOf(from);
    const auto tip = m_view.pixelOf(to);
    if (!start || !tip || *start == *tip)
        return;
    const glm::dvec2 back = glm::normalize(*start - *tip) * (5 + 3 * width);
    const glm::dvec2 side(-back.y / 2, back.x / 2);
    for (const auto& [ink, extra] : {std::pair(QColor(10, 16, 22, 150), 2.0), {color, 0.0}}) {
        for (const glm::dvec2& end : {*start, *tip + back + side, *tip + back - side})
            screenLine(end, *tip, ink, width + extra);
    }
}

void Overlay::ring(const glm::dvec3& center, double radius, const QColor& color, double width)
{
    constexpr int step = 5;
    const auto pointAt = [&](int degrees) { return center + atHeight(headingOf(degrees) * radius, 0); };
    for (int degrees = 0; degrees < 360; degrees += step)
        line(pointAt(degrees), pointAt(degrees + step), color, width);
}

} // namespace undine
