#pragma once

#include "app/tools/BrushRing.h"

namespace undine {

/// Grabs the waterline and pulls it.
class ShorelineTool : public Tool {
public:
    using Tool::Tool;

    void hover(const std::optional<Pointer>& pointer) override;
    bool press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    bool key(int key, bool) override { return resizeBrush(workspace().settings, key); }
    void draw(Overlay& overlay) const override;

private:
    std::optional<glm::dvec2> m_grip;
    glm::dvec2 m_from{0};
    std::shared_ptr<const CompiledTerrain> m_start;
};

} // namespace undine
