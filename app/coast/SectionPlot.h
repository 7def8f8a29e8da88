#pragma once

#include "app/document/Workspace.h"
#include "core/coast/CoastSection.h"

#include <QWidget>

namespace undine {

/// The profile of the ground along the Section tool's line, with the tide, the waves and where they break. Dragging the
/// profile sculpts the terrain there.
class SectionPlot : public QWidget {
    Q_OBJECT

public:
    explicit SectionPlot(Workspace& workspace);

    QSize sizeHint() const override { return {600, 170}; }
    /// Nothing without a line or without ground.
    std::optional<CoastSection> section() const;
    /// From a distance along the line and a height.
    QTransform toPixels(const CoastSection& shown) const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    struct Drag {
        QTransform toPixels; ///< It is held, or the plot would be scaled away under the pointer.
        glm::dvec2 place;
        double height;
    };

    std::array<glm::dvec2, 2> ends() const;
    void paintScales(QPainter& painter, const CoastSection& shown) const;
    void paintWaves(QPainter& painter, const CoastSection& shown) const;

    Workspace& m_workspace;
    std::optional<Drag> m_drag;
};

} // namespace undine
