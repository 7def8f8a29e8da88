#pragma once

#include "app/tools/Tool.h"

namespace undine {

/// A new outline, stream or waterfall, while it is being drawn.
class PlacedSketch {
public:
    /// Nothing if the pointer is on the sky. `surface` must not change during the drag.
    static std::optional<PlacedSketch> start(Placed::Form form, const Surface& surface, const Pointer& pointer);

    void extend(const Surface& surface, const Pointer& pointer);
    /// Nothing if too little was drawn. A click with an outline traces the hollow there.
    std::optional<Placed> finish(const Surface& surface) const;
    void draw(Overlay& overlay) const;

private:
    PlacedSketch(Placed::Form form, const Pointer& pointer) : m_form(form), m_pressed(pointer) {}

    /// The surface of new water over what the pointer is on: a little above ground, and level with other water.
    std::optional<glm::dvec3> layUnder(const Surface& surface, const Pointer& pointer) const;
    std::optional<Placed> tracedBody(const Surface& surface) const;
    std::optional<Placed> drawnBody(const Surface& surface) const;
    std::optional<Placed> drawnStream() const;
    std::optional<Placed> drawnFall() const;

    Placed::Form m_form;
    Pointer m_pressed;
    double m_metresPerPixel = 1;
    double m_streamWidth = 1;
    bool m_isClick = true;
    std::vector<glm::dvec3> m_points;
};

} // namespace undine
