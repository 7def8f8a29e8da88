#pragma once

#include "app/tools/Tool.h"

namespace undine {

/// Drags the sea up and down, from wherever it is grabbed.
class SeaLevelTool : public Tool {
public:
    using Tool::Tool;

    void hover(const std::optional<Pointer>& pointer) override;
    bool press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    void draw(Overlay& overlay) const override;

private:
    std::optional<glm::dvec3> m_grip;
    double m_startLevel = 0;
};

} // namespace undine
