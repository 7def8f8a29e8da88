#pragma once

#include <QWidget>

namespace undine {

/// A feature's cross-section, as a row of points that are dragged up and down. Its ends stay on the ground.
class CrossSectionEditor : public QWidget {
    Q_OBJECT

public:
    CrossSectionEditor();

    /// A channel's is drawn hanging down.
    void display(const std::vector<double>& shares, bool isDug);
    QSize sizeHint() const override { return {200, 84}; }

signals:
    void grabbed();
    void edited(const std::vector<double>& shares);
    void letGo();

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// From a place across it and a share, both from 0 to 1.
    QTransform toPixels() const;
    void setChosenShare(double share);

    std::vector<double> m_shares{0, 0, 0};
    bool m_isDug = false;
    int m_chosen = 1;
};

} // namespace undine
