#include "app/viewport/GroundLines.h"

#include "app/tools/Tool.h"

namespace undine {

namespace {

/// A round interval that cuts the terrain's depths into at most ten steps.
double contourInterval(const Surface& surface)
{
    const double least = std::max(surface.seaLevel - surface.bed->mesh().bounds().low.y, 0.01) / 10;
    const double decade = std::pow(10.0, std::floor(std::log10(least)));
    return decade * (least <= decade ? 1 : least <= 2 * decade ? 2 : least <= 5 * decade ? 5 : 10);
}

} // namespace

void GroundLines::follow(const Surface& surface)
{
    constexpr std::size_t mostLevels = 32; // a drag of the tide leaves many
    if (surface.bed != m_terrain || surface.seaLevel != m_seaLevel || m_lines.size() > mostLevels) {
        m_lines.clear();
        m_shorelineIsFine = false;
    }
    m_terrain = surface.bed;
    m_seaLevel = surface.seaLevel;
}

void GroundLines::drawLevel(Overlay& overlay, double level, double drawnAt, const QColor& color, double width)
{
    if (!m_lines.contains(level))
        m_lines[level] = contoursAt(m_terrain->mesh(), level);
    QColor faint = color;
    faint.setAlpha(color.alpha() / 5);
    // Points closer than a few pixels are passed over.
    for (const Polyline& line : m_lines[level]) {
        glm::dvec3 from = atHeight(line.front(), drawnAt);
        for (const glm::dvec2& point : line) {
            const glm::dvec3 to = atHeight(point, drawnAt);
            if (&point == &line.back() || glm::distance(from, to) > 4 * overlay.view().metresPerPixel(to))
                overlay.line(std::exchange(from, to), to,
                             m_terrain->hides(to, overlay.view().camera().position) ? faint : color, width);
        }
    }
}

void GroundLines::drawShoreline(Overlay& overlay, const Surface& surface, bool isDraft)
{
    follow(surface);
    if (!m_terrain)
        return;
    if (!isDraft && !std::exchange(m_shorelineIsFine, true))
        m_lines[m_seaLevel] = fineContoursAt(*m_terrain, m_seaLevel);
    drawLevel(overlay, m_seaLevel, m_seaLevel, ink::shoreline, 1.5);
    const Range levels = surface.plan ? surface.plan->levels() : Range{m_seaLevel, m_seaLevel};
    for (const auto& [level, color] : {std::pair(levels.low, ink::lowWater), {levels.high, ink::highWater}}) {
        if (level != m_seaLevel)
            drawLevel(overlay, level, level, color, 1.5);
    }
}

void GroundLines::drawContours(Overlay& overlay, const Surface& surface)
{
    follow(surface);
    for (int step = 1; m_terrain && step <= 10; ++step) {
        // A little above the level, so that a flat bed at a round depth gives one line and not a maze of rounding.
        const double level = m_seaLevel - (step - 0.001) * contourInterval(surface);
        // On the water, as on a chart.
        drawLevel(overlay, level, m_seaLevel, QColor(205, 235, 255, step % 5 == 0 ? 210 : 110), 1);
    }
}

} // namespace undine
