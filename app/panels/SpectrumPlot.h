#pragma once

#include "app/document/Workspace.h"

#include <QWidget>

namespace undine {

/// The selected wind layer's spectrum and waves, with a handle for the gain of each octave.
class SpectrumPlot : public QWidget {
    Q_OBJECT

public:
    explicit SpectrumPlot(Workspace& workspace);

    QPointF handleAt(int octave, double gain) const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    QRectF area() const { return QRectF(rect()).adjusted(12, 22, -14, -20); }
    double xOf(double wavelength) const;
    Document::Change settingGain(double gain) const;

    Workspace& m_workspace;
    int m_octave = 6;
};

} // namespace undine
