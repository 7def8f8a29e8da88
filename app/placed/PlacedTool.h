#pragma once

#include "app/placed/PlacedEdits.h"
#include "app/placed/PlacedSketch.h"

namespace undine {

/// Draws new water of one form, and moves, adds and removes the points of any placed water.
class PlacedTool : public Tool {
public:
    PlacedTool(Workspace& workspace, Placed::Form form) : Tool(workspace), m_form(form) {}

    void hover(const std::optional<Pointer>& pointer) override;
    bool press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    QString complaint() const override { return m_complaint; }
    void cancel() override;
    bool key(int key, bool repeated) override;
    void draw(Overlay& overlay) const override;

private:
    struct Grip {
        int placed = 0;
        std::optional<std::size_t> point{}; ///< Nothing for the handle in the middle, which moves it all.
        bool isNewPoint = false;            ///< It is on the line before that point.
        glm::dvec3 position{0};
    };

    /// The points and the lines of the selected water, and the middles of all.
    std::vector<Grip> gripsNear(const Pointer& pointer) const;
    void removePoint();
    glm::dvec3 dragOffset(const Pointer& pointer) const;
    void drawPlaced(Overlay& overlay, int index) const;

    Placed::Form m_form;
    std::optional<Grip> m_grip;
    /// How far the dragged point was above the ground, if it lay on that.
    std::optional<double> m_clearance;
    Pointer m_pressed;
    std::optional<PlacedSketch> m_sketch;
    QString m_complaint;
};

} // namespace undine
