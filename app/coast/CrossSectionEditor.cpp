#include "app/coast/CrossSectionEditor.h"

#include "app/tools/Tool.h"
#include "core/features/FeatureShape.h"

#include <QMouseEvent>
#include <QPainter>

namespace undine {

CrossSectionEditor::CrossSectionEditor()
{
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    setFocusPolicy(Qt::StrongFocus);
    setAccessibleName(tr("Cross-section"));
    setToolTip(
        tr("The cross-section from left to right, looking along the curve. Drag a point, or use the arrow keys."));
}

void CrossSectionEditor::display(const std::vector<double>& shares, bool isDug)
{
    m_shares = shares;
    m_isDug = isDug;
    update();
}

QTransform CrossSectionEditor::toPixels() const
{
    const QRectF area = QRectF(rect()).adjusted(10, 10, -10, -10);
    return QTransform()
        .translate(area.left(), m_isDug ? area.top() : area.bottom())
        .scale(area.width(), m_isDug ? area.height() : -area.height());
}

void CrossSectionEditor::paintEvent(QPaintEvent*)
{
    constexpr int steps = 80;
    QPolygonF curve;
    for (int step = 0; step <= steps; ++step)
        curve << toPixels().map(QPointF(1.0 * step / steps, monotoneCubic(m_shares, 1.0 * step / steps)));
    curve.prepend({0, curve.front().y()});
    curve << QPointF(width(), curve.back().y()) << QPointF(width(), height()) << QPointF(0, height());

    QPainter painter(this);
    painter.fillRect(rect(), palette().base());
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor(190, 170, 125, 120));
    painter.drawPolygon(curve);
    const int last = static_cast<int>(m_shares.size()) - 1;
    for (int index = 1; index < last; ++index) {
        painter.setBrush(hasFocus() && index == m_chosen ? ink::hovered : ink::handle);
        painter.drawEllipse(toPixels().map(QPointF(1.0 * index / last, m_shares[index])), 3.5, 3.5);
    }
}

void CrossSectionEditor::setChosenShare(double share)
{
    std::vector<double> shares = m_shares;
    shares[m_chosen] = std::clamp(std::round(100 * share) / 100, 0.0, 1.0);
    emit edited(shares);
}

void CrossSectionEditor::mousePressEvent(QMouseEvent* event)
{
    const int last = static_cast<int>(m_shares.size()) - 1;
    m_chosen = std::clamp(qRound(toPixels().inverted().map(event->position()).x() * last), 1, last - 1);
    emit grabbed();
    mouseMoveEvent(event);
}

void CrossSectionEditor::mouseMoveEvent(QMouseEvent* event)
{
    setChosenShare(toPixels().inverted().map(event->position()).y());
}

void CrossSectionEditor::mouseReleaseEvent(QMouseEvent*)
{
    emit letGo();
}

void CrossSectionEditor::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    if (key == Qt::Key_Left || key == Qt::Key_Right) {
        m_chosen = std::clamp(m_chosen + (key == Qt::Key_Left ? -1 : 1), 1, static_cast<int>(m_shares.size()) - 2);
        update();
    } else if (key == Qt::Key_Up || key == Qt::Key_Down) {
        emit grabbed();
        setChosenShare(m_shares[m_chosen] + ((key == Qt::Key_Up) != m_isDug ? 0.05 : -0.05));
        emit letGo();
    } else {
        QWidget::keyPressEvent(event);
    }
}

} // namespace undine
