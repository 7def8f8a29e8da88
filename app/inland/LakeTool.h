#pragma once

#include "app/inland/InlandTool.h"

namespace undine {

/// Fills the hollow that is clicked, and drags the level of its lake.
class LakeTool : public InlandTool {
public:
    using InlandTool::InlandTool;

    void hover(const std::optional<Pointer>& pointer) override;
    bool press(const Pointer& pointer) override;
    QString refusal() const override { return m_refusal; }
    void drag(const Pointer& pointer) override;
    void draw(Overlay& overlay) const override;

private:
    /// On cells that are large enough to follow the pointer.
    Hollow hollowAbout(const glm::dvec2& place);
    Values newLakeAt(const glm::dvec2& place) const;
    /// Puts a lake on the level ground under the pointer, if there is any.
    bool fillFlat();

    std::optional<FlowBed> m_bed;
    std::optional<Hollow> m_hollow;
    glm::dvec3 m_grip{0};
    double m_startLevel = 0;
    std::size_t m_lake = 0;
    QString m_refusal;
};

} // namespace undine
