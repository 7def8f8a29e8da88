#pragma once

#include "app/tools/BrushRing.h"
#include "core/sculpt/Brush.h"

#include <QTimer>

namespace undine {

class BrushTool : public Tool {
public:
    BrushTool(Workspace& workspace, BrushKind kind);

    void hover(const std::optional<Pointer>& pointer) override;
    bool press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    void cancel() override;
    bool key(int key, bool) override { return resizeBrush(workspace().settings, key); }
    void draw(Overlay& overlay) const override;

protected:
    /// Names the stroke's undo step.
    virtual QString strokeName() const;
    /// The net makes a sculpting brush wider than it is set to be, if that is too narrow for it.
    virtual double radiusAt(const glm::dvec2& center) const;
    /// The preset has a terrain. `isInverted` is true if Ctrl was held as the stroke began.
    virtual void apply(Preset& preset, const Dab& dab, bool isInverted);

private:
    void dabAt(const std::vector<glm::dvec2>& centers);

    BrushKind m_kind;
    std::optional<glm::dvec2> m_cursor;
    /// The pointer is traced against the ground as the stroke found it, or rising ground would creep toward the camera.
    SurfacePtr m_strokeStart;
    Dab m_dab;
    bool m_isInverted = false;
    double m_pressure = 1;
    QTimer m_whileHeld;
};

} // namespace undine
