#pragma once

#include <QWidget>

namespace undine {

/// A round length at the middle of the view, drawn in its corner, and the speed of flight.
class ScaleBar : public QWidget {
    Q_OBJECT

public:
    explicit ScaleBar(QWidget* viewport);

    /// `speed` is 0 while the camera is not flying.
    void follow(double metresPerPixel, double speed);
    double metres() const { return m_metres; }
    int pixels() const { return m_pixels; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    double m_metres = 0;
    int m_pixels = 0;
    QString m_text;
};

} // namespace undine
