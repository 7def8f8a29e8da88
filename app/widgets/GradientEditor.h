#pragma once

#include "core/param/Gradient.h"

#include <QWidget>

namespace undine {

class ColorButton;
class Slider;

/// Over a chequerboard, so that its opacity shows.
void paintGradient(QPainter& painter, const QRect& area, const Gradient& gradient);

/// A bar whose stops are dragged, added by a click and removed by a right click or Delete. Under it are the colour and
/// the opacity of the chosen stop.
class GradientEditor : public QWidget {
    Q_OBJECT

public:
    GradientEditor();

    void setGradient(const Gradient& gradient);
    /// Where a place on the gradient is on the bar.
    QPoint pointAt(double at) const;

signals:
    void grabbed();
    void edited(const undine::Gradient& gradient);
    void finished(bool accepted);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    bool event(QEvent* event) override;

private:
    QRect bar() const;
    double placeOf(const QMouseEvent& event) const;
    void addStop(double at);
    void moveChosen(double at);
    void removeChosen();
    void report();

    Gradient m_gradient;
    std::size_t m_chosen = 0;
    bool m_isDragging = false;
    ColorButton* m_color;
    Slider* m_opacity;
};

} // namespace undine
