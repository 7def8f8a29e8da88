#pragma once

#include "app/tools/Tool.h"

namespace undine {

enum class ZoneToolForm { Circle, Outline, Path, Whirlpool };

/// A new zone, while it is being drawn on the level where the drag began.
class ZoneSketch {
public:
    ZoneSketch(ZoneToolForm form, const Pointer& pointer, const glm::dvec3& start);

    void extend(const Pointer& pointer);
    /// Its shape, and a whirlpool's swirl. Nothing if too little was drawn. A click makes a circle that suits the view.
    std::optional<PresetZone> finish() const;
    /// From where the drag began to the farthest that it went.
    glm::dvec2 heading() const;
    void draw(Overlay& overlay) const;

private:
    bool isRound() const { return m_form == ZoneToolForm::Circle || m_form == ZoneToolForm::Whirlpool; }

    ZoneToolForm m_form;
    double m_metresPerPixel;
    std::vector<glm::dvec3> m_points;
};

} // namespace undine
