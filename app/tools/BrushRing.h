#pragma once

#include "app/tools/Tool.h"

namespace undine {

/// A ring that lies on the ground, or on the water where that is higher.
void drawGroundRing(Overlay& overlay, const Surface& surface, const glm::dvec2& center, double radius,
                    const QColor& color, double width);

/// Lets [ and ] change the radius setting. Returns whether the key was one of them.
bool resizeBrush(ToolSettings& settings, int key);

} // namespace undine
