#pragma once

#include "app/tools/Tool.h"

#include <QElapsedTimer>

namespace undine {

/// Splashes, makes wakes, and tows the floating objects.
class TouchTool : public Tool {
public:
    using Tool::Tool;

    void hover(const std::optional<Pointer>& pointer) override;
    bool press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    void cancel() override;
    void draw(Overlay& overlay) const override;

private:
    double radius() const;

    std::optional<glm::dvec2> m_place;
    std::optional<int> m_object;
    glm::dvec2 m_gripOffset{0};
    QElapsedTimer m_sinceMove;
};

} // namespace undine
