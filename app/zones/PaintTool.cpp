#include "app/zones/PaintTool.h"

#include "app/tools/BrushRing.h"
#include "app/tools/ToolParams.h"
#include "app/zones/ZoneEdits.h"
#include "app/zones/ZoneToolParams.h"
#include "core/base/Text.h"

namespace undine {

void PaintTool::hover(const std::optional<Pointer>& pointer)
{
    m_cursor = pointer ? scenePointUnder(surface(), pointer->ray()) : std::nullopt;
}

glm::dvec3 PaintTool::pointOf(const Pointer& pointer) const
{
    return atHeight(roundedOnWater(flat(*m_cursor)), std::round(std::clamp(pointer.pressure, 0.0, 1.0) * 100) / 100);
}

bool PaintTool::press(const Pointer& pointer)
{
    hover(pointer);
    m_stroke = {PresetZone::Stroke};
    m_refusal = preset().paint.size() >= maxStrokes
                    ? Text::tr("There may be no more than %1 strokes. Clear some in the Zones panel.").arg(maxStrokes)
                    : giveChosenEffect(m_stroke, workspace(), {});
    if (!m_cursor || !m_refusal.isEmpty())
        return false;
    const bool erases = settings().flag(painting::erases) != pointer.modifiers.testFlag(Qt::ControlModifier);
    const double radius = settings().number(tool::radius);
    const double softness = settings().number(painting::softness);
    m_stroke.values.set(zone::erase, erases);
    m_stroke.values.set(zone::width, roundSignificant(2 * radius * (1 - softness), 3));
    m_stroke.values.set(zone::feather, roundSignificant(radius * softness, 3));
    m_stroke.values.set(zone::strength, settings().get(painting::strength));
    m_stroke.points << pointOf(pointer);
    document().beginGesture(erases ? Text::tr("Erase paint") : Text::tr("Paint"));
    // A current has no direction until the pointer has moved.
    if (erases || !m_stroke.values.has(zone::speed))
        document().preview([&](Preset& edited) { edited.paint << m_stroke; });
    return true;
}

void PaintTool::drag(const Pointer& pointer)
{
    constexpr double spacing = 0.25;      // radii
    constexpr double longestStride = 200; // a pointer that slips to the horizon must not paint all the way there
    hover(pointer);
    if (!m_cursor || m_stroke.points.size() >= maxZonePoints)
        return;
    const glm::dvec3 point = pointOf(pointer);
    const double radii = glm::distance(flat(point), flat(m_stroke.points.last())) / settings().number(tool::radius);
    if ((radii < spacing && point.y < m_stroke.points.last().y + 0.1) || radii > longestStride)
        return;
    m_stroke.points << point;
    document().preview([&](Preset& edited) { edited.paint << m_stroke; });
}

bool PaintTool::key(int key, bool /*repeated*/)
{
    return resizeBrush(workspace().settings, key);
}

void PaintTool::draw(Overlay& overlay) const
{
    if (!m_cursor)
        return;
    const double radius = settings().number(tool::radius);
    overlay.ring(*m_cursor, radius, QColor(10, 16, 22, 85), 3.5);
    overlay.ring(*m_cursor, radius, settings().flag(painting::erases) ? ink::highWater : ink::hovered, 1.5);
    overlay.ring(*m_cursor, radius * (1 - settings().number(painting::softness)), QColor(255, 255, 255, 130), 1);
}

} // namespace undine
