#pragma once

#include "app/tools/BrushTool.h"

namespace undine {

/// A brush that moves no ground while it is dragged, so the net does not limit how fine it is.
class PaintingBrush : public BrushTool {
public:
    explicit PaintingBrush(Workspace& workspace) : BrushTool(workspace, BrushKind::Raise) {}

protected:
    double radiusAt(const glm::dvec2& center) const override;
};

/// Paints the mask that protects ground from brushes and erosion. Delete clears it.
class MaskTool : public PaintingBrush {
public:
    using PaintingBrush::PaintingBrush;

    bool key(int key, bool repeated) override;

protected:
    QString strokeName() const override;
    void apply(Preset& preset, const Dab& dab, bool isInverted) override;
};

/// Paints the chosen material over the rules' choice, and turns materials on if they are off.
class GroundPaintTool : public PaintingBrush {
public:
    using PaintingBrush::PaintingBrush;

protected:
    QString strokeName() const override;
    void apply(Preset& preset, const Dab& dab, bool isInverted) override;
};

/// Marks an area, and erodes it when the stroke ends.
class ErodeTool : public PaintingBrush {
public:
    using PaintingBrush::PaintingBrush;

    void release(const Pointer& pointer) override;
    void cancel() override;
    void draw(Overlay& overlay) const override;

protected:
    void apply(Preset& preset, const Dab& dab, bool isInverted) override;

private:
    std::vector<Dab> m_dabs;
};

/// As a stipple over the ground.
void drawMask(Overlay& overlay, const Surface& surface);

} // namespace undine
