#include "app/tools/ShorelineTool.h"

#include "app/tools/ToolParams.h"
#include "core/base/Text.h"
#include "core/sculpt/Coast.h"

namespace undine {

void ShorelineTool::hover(const std::optional<Pointer>& pointer)
{
    m_grip.reset();
    const auto under = pointer && surface().terrain ? pointer->ray().hitLevel(surface().seaLevel) : std::nullopt;
    if (!under)
        return;
    double nearest = 3 * grabRadius;
    for (const Polyline& line : contoursAt(surface().terrain->mesh(), surface().seaLevel)) {
        const glm::dvec2 point = nearestOnLine(line, flat(*under));
        if (const double pixels = pointer->pixelsTo(atHeight(point, surface().seaLevel)); pixels < nearest) {
            nearest = pixels;
            m_grip = point;
        }
    }
}

bool ShorelineTool::press(const Pointer& pointer)
{
    hover(pointer);
    if (!m_grip)
        return false;
    m_from = *m_grip;
    m_start = surface().terrain;
    document().beginGesture(Text::tr("Pull the shoreline"));
    return true;
}

void ShorelineTool::drag(const Pointer& pointer)
{
    const auto under = pointer.ray().hitLevel(surface().seaLevel);
    if (!under)
        return;
    const Box& bounds = m_start->mesh().bounds();
    const glm::dvec3 inset = bounds.size() * 1e-3;
    m_grip = flat(glm::clamp(*under, bounds.low + inset, bounds.high - inset));
    document().preview([&](Preset& preset) {
        // Only the points, since the compiled terrain has the rivers' beds in its detail.
        preset.terrain->points =
            pullShoreline(*m_start, preset.seaLevel(), m_from, *m_grip, settings().number(tool::radius)).points;
    });
}

void ShorelineTool::draw(Overlay& overlay) const
{
    if (!m_grip || !surface().terrain)
        return;
    drawGroundRing(overlay, surface(), *m_grip, settings().number(tool::radius), QColor(255, 255, 255, 150), 1);
    overlay.dot(atHeight(*m_grip, surface().seaLevel), ink::handle, 5);
}

} // namespace undine
