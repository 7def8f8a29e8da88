#include "app/tools/SeaLevelTool.h"

#include "core/base/Text.h"
#include "core/preset/SceneParams.h"

namespace undine {

void SeaLevelTool::hover(const std::optional<Pointer>& pointer)
{
    m_grip = pointer ? scenePointUnder(surface(), pointer->ray()) : std::nullopt;
}

bool SeaLevelTool::press(const Pointer& pointer)
{
    hover(pointer);
    m_startLevel = surface().seaLevel;
    if (m_grip)
        document().beginGesture(Text::tr("Change sea level"));
    return m_grip.has_value();
}

void SeaLevelTool::drag(const Pointer& pointer)
{
    const double rise = slideAlong(pointer, *m_grip, {0, 1, 0}) * (pointer.modifiers & Qt::ControlModifier ? 0.1 : 1);
    document().preview(
        [&](Preset& preset) { preset.values.set(scene::seaLevel, std::round((m_startLevel + rise) * 1000) / 1000); });
}

void SeaLevelTool::draw(Overlay& overlay) const
{
    if (!m_grip)
        return;
    const glm::dvec3 middle = atHeight(flat(*m_grip), surface().seaLevel);
    const double size = 28 * overlay.view().metresPerPixel(middle);
    overlay.ring(middle, size, ink::handle, 1.5);
    for (const double way : {-1, 1})
        overlay.arrow(middle, middle + glm::dvec3(0, way * size, 0), ink::handle, 1.5);
}

} // namespace undine
