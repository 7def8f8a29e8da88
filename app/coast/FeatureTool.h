#pragma once

#include "app/tools/Tool.h"

namespace undine {

/// Draws new features, and drags the control points of any feature.
class FeatureTool : public Tool {
public:
    /// Without a kind, it draws the one that the tools are set to.
    FeatureTool(Workspace& workspace, std::optional<Feature::Kind> kind) : Tool(workspace), m_kind(kind) {}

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
        int feature = 0;
        std::optional<qsizetype> point; ///< Nothing for the curve itself, which moves the whole.
        glm::dvec3 position{0};
    };

    /// On the water, or on the ground where that is higher.
    glm::dvec3 drawnAt(const glm::dvec2& place) const;
    /// Removes the gripped point, or adds one where the curve is gripped.
    void togglePoint();
    void drawFeature(Overlay& overlay, int index) const;

    std::optional<Feature::Kind> m_kind;
    std::optional<Grip> m_grip;
    Pointer m_pressed;
    std::vector<glm::dvec3> m_sketch;
    double m_sketchPixels = 0;
    QString m_complaint;
};

} // namespace undine
