#include "app/tools/BrushRing.h"

#include "app/tools/ToolParams.h"
#include "core/base/Text.h"

namespace undine {

void drawGroundRing(Overlay& overlay, const Surface& surface, const glm::dvec2& center, double radius,
                    const QColor& color, double width)
{
    constexpr int step = 5;
    const auto pointAt = [&](int degrees) {
        const glm::dvec2 place = center + headingOf(degrees) * radius;
        return atHeight(place, std::max(surface.seaLevel, surface.terrain->heightAt(place)));
    };
    for (const auto& [shade, extra] : {std::pair(QColor(10, 16, 22, color.alpha() / 3), 2.0), {color, 0.0}}) {
        for (int degrees = 0; degrees < 360; degrees += step)
            overlay.line(pointAt(degrees), pointAt(degrees + step), shade, width + extra);
    }
}

bool resizeBrush(ToolSettings& settings, int key)
{
    if (key != Qt::Key_BracketLeft && key != Qt::Key_BracketRight)
        return false;
    settings.set(
        tool::radius,
        roundSignificant(settings.values().number(tool::radius) * (key == Qt::Key_BracketLeft ? 0.8 : 1.25), 3));
    return true;
}

} // namespace undine
