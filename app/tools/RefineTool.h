#pragma once

#include "app/tools/Tool.h"

namespace undine {

/// Inserts a knot in each direction under the pointer.
class RefineTool : public Tool {
public:
    using Tool::Tool;

    void hover(const std::optional<Pointer>& pointer) override;
    bool press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override { hover(pointer); }
    void draw(Overlay& overlay) const override;

private:
    std::optional<glm::dvec2> m_uv;
};

} // namespace undine
