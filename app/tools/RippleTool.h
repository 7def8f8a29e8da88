#pragma once

#include "app/tools/LayerHandleTool.h"

namespace undine {

/// Places a ripple layer where the water is clicked, or drags the selected one.
class RippleTool : public LayerHandleTool {
public:
    using LayerHandleTool::LayerHandleTool;

    bool press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    void draw(Overlay& overlay) const override;

private:
    std::optional<glm::dvec3> placeUnder(const Pointer& pointer) const;
    bool rippleIsSelected() const { return selection().layer() && selection().layer()->is("ripple"); }

    bool m_placing = false;
};

} // namespace undine
