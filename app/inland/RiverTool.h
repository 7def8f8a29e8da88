#pragma once

#include "app/inland/InlandTool.h"

namespace undine {

/// Draws a river's course, and moves, adds and removes its points.
class RiverTool : public InlandTool {
public:
    using InlandTool::InlandTool;

    void hover(const std::optional<Pointer>& pointer) override;
    bool press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    void cancel() override;
    void draw(Overlay& overlay) const override;

private:
    /// A point of a river, or the place on its course before that point.
    struct Grip {
        std::size_t river = 0;
        std::size_t point = 0;
        std::optional<glm::dvec2> between{};
    };

    void addRiver(const Pointer& pointer);

    std::optional<Grip> m_grip;
    std::vector<glm::dvec3> m_path; ///< While a new one is drawn.
};

} // namespace undine
