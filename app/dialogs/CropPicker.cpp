#include "app/dialogs/CropPicker.h"

#include <QMouseEvent>
#include <QPainter>

namespace undine {

CropPicker::CropPicker()
{
    setObjectName("cropPicker");
    setMouseTracking(true);
}

void CropPicker::setCrop(const Region& crop, glm::ivec2 whole)
{
    m_crop = crop;
    m_whole = whole;
    update();
}

QRectF CropPicker::mapRect() const
{
    QRectF map({}, pixmap().deviceIndependentSize());
    map.moveCenter(QRectF(rect()).center());
    return map;
}

QRectF CropPicker::cropRect() const
{
    const QRectF map = mapRect();
    const auto pixelOf = [&](glm::ivec2 sample) {
        return map.topLeft() +
               QPointF(map.width() * sample.x / (m_whole.x - 1), map.height() * sample.y / (m_whole.y - 1));
    };
    return {pixelOf(m_crop.first), pixelOf(m_crop.last)};
}

glm::ivec2 CropPicker::sampleAt(const QPointF& pixel) const
{
    const QRectF map = mapRect();
    const glm::dvec2 share((pixel.x() - map.left()) / map.width(), (pixel.y() - map.top()) / map.height());
    return glm::round(glm::clamp(share, 0.0, 1.0) * glm::dvec2(m_whole - 1));
}

bool CropPicker::grabs(const QPointF& pixel) const
{
    return m_crop.last - m_crop.first + 1 != m_whole && cropRect().adjusted(-2, -2, 2, 2).contains(pixel);
}

void CropPicker::paintEvent(QPaintEvent* event)
{
    HeightPreview::paintEvent(event);
    if (pixmap().isNull())
        return;
    QPainter painter(this);
    painter.setClipRegion(QRegion(mapRect().toAlignedRect()) - cropRect().toRect());
    painter.fillRect(rect(), QColor(10, 14, 18, 110));
    painter.setClipping(false);
    painter.setPen(QPen(Qt::white, 1.5));
    painter.drawRect(cropRect().intersected(mapRect().adjusted(0.5, 0.5, -0.5, -0.5)));
}

void CropPicker::mousePressEvent(QMouseEvent* event)
{
    if (event->button() == Qt::LeftButton && !pixmap().isNull())
        m_drag = Drag{sampleAt(event->position()), m_crop, grabs(event->position())};
}

void CropPicker::mouseMoveEvent(QMouseEvent* event)
{
    if (!m_drag) {
        setCursor(pixmap().isNull() ? Qt::ArrowCursor : grabs(event->position()) ? Qt::SizeAllCursor : Qt::CrossCursor);
        return;
    }
    const glm::ivec2 to = sampleAt(event->position());
    const Region& before = m_drag->before;
    const glm::ivec2 shift = glm::clamp(to - m_drag->from, -before.first, m_whole - 1 - before.last);
    m_crop = m_drag->moves ? Region{before.first + shift, before.last + shift}
                           : Region{glm::min(m_drag->from, to), glm::max(m_drag->from, to)};
    update();
}

void CropPicker::mouseReleaseEvent(QMouseEvent*)
{
    const std::optional<Drag> drag = std::exchange(m_drag, std::nullopt);
    if (!drag)
        return;
    if (!drag->moves && std::min(cropRect().width(), cropRect().height()) < 2) // a slip of the hand
        m_crop = drag->before;
    update();
    if (m_crop.first != drag->before.first || m_crop.last != drag->before.last)
        emit cropped(m_crop);
}

} // namespace undine
