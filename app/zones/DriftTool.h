#pragma once

#include "app/tools/Tool.h"

namespace undine {

/// Drops a marker on the water, and shows where the currents take it.
class DriftTool : public Tool {
public:
    using Tool::Tool;

    void hover(const std::optional<Pointer>&) override {}
    bool press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override { press(pointer); }
    void draw(Overlay& overlay) const override;

private:
    // The path, and what it was traced for.
    mutable std::vector<glm::dvec3> m_path;
    mutable std::weak_ptr<const Surface> m_tracedSurface;
    mutable Values m_tracedSettings;
};

} // namespace undine
