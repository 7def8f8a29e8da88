#pragma once

#include "app/tools/Tool.h"

namespace undine {

/// Paints the chosen effect on the water, or erases it. Each drag is one stroke, and one undo step.
class PaintTool : public Tool {
public:
    using Tool::Tool;

    void hover(const std::optional<Pointer>& pointer) override;
    bool press(const Pointer& pointer) override;
    QString refusal() const override { return m_refusal; }
    void drag(const Pointer& pointer) override;
    bool key(int key, bool repeated) override;
    void draw(Overlay& overlay) const override;

private:
    glm::dvec3 pointOf(const Pointer& pointer) const;

    std::optional<glm::dvec3> m_cursor;
    PresetZone m_stroke;
    QString m_refusal;
};

} // namespace undine
