#pragma once

#include "core/terrain/Contours.h"
#include "render/scene/Overlay.h"

namespace undine {

/// The shoreline and the depth contours, traced again only when the ground or the sea level changes.
class GroundLines {
public:
    /// With the high and the low water lines, if the level changes. A draft of a large terrain's shoreline skips
    /// samples.
    void drawShoreline(Overlay& overlay, const Surface& surface, bool isDraft);
    void drawContours(Overlay& overlay, const Surface& surface);

private:
    void follow(const Surface& surface);
    void drawLevel(Overlay& overlay, double level, double drawnAt, const QColor& color, double width);

    std::shared_ptr<const CompiledTerrain> m_terrain;
    bool m_shorelineIsFine = false;
    double m_seaLevel = 0;
    std::map<double, std::vector<Polyline>> m_lines;
};

} // namespace undine
