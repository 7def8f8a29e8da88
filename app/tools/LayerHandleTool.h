#pragma once

#include "app/tools/Tool.h"

namespace undine {

/// The selected layer's handle: an arrow for its direction, or a target at its centre.
class LayerHandleTool : public Tool {
public:
    using Tool::Tool;

    void hover(const std::optional<Pointer>& pointer) override;
    bool press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    void draw(Overlay& overlay) const override;

    struct Handle {
        glm::dvec3 base;
        glm::dvec3 grip; ///< The same as the base for a centre.
    };
    std::optional<Handle> handleIn(const View& view) const;

private:
    bool m_hovered = false;
    glm::dvec2 m_gripOffset{0};
};

} // namespace undine
