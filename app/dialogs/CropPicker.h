#pragma once

#include "app/dialogs/HeightPreview.h"

namespace undine {

/// A map of a whole file, on which the user draws or moves the rectangle to import.
class CropPicker : public HeightPreview {
    Q_OBJECT

public:
    CropPicker();

    /// In the samples of a file that has `whole` of them.
    void setCrop(const Region& crop, glm::ivec2 whole);

signals:
    void cropped(const undine::Region& crop);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    struct Drag {
        glm::ivec2 from;
        Region before;
        bool moves;
    };

    QRectF mapRect() const;
    QRectF cropRect() const;
    glm::ivec2 sampleAt(const QPointF& pixel) const;
    bool grabs(const QPointF& pixel) const;

    Region m_crop;
    glm::ivec2 m_whole{2};
    std::optional<Drag> m_drag;
};

} // namespace undine
