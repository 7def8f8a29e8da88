#include "app/viewport/ScaleBar.h"

#include "core/base/Text.h"

#include <QPainter>

namespace undine {
namespace {

constexpr int longestBar = 130;
constexpr int barPadding = 7;

} // namespace

ScaleBar::ScaleBar(QWidget* viewport) : QWidget(viewport)
{
    setAttribute(Qt::WA_TransparentForMouseEvents);
    setAccessibleName(tr("Scale bar"));
}

void ScaleBar::follow(double metresPerPixel, double speed)
{
    const double most = longestBar * metresPerPixel;
    const double decade = std::pow(10.0, std::floor(std::log10(most)));
    m_metres = decade * (most >= 5 * decade ? 5 : most >= 2 * decade ? 2 : 1);
    QString text = m_metres >= 1000 ? tr("%1 km").arg(m_metres / 1000)
                   : m_metres >= 1  ? tr("%1 m").arg(m_metres)
                                    : tr("%1 cm").arg(m_metres * 100);
    if (speed > 0)
        text = tr("%1   flying at %2 m/s").arg(text).arg(roundSignificant(speed, 2));
    const auto pixels = static_cast<int>(std::lround(m_metres / metresPerPixel));
    const QSize size(pixels + fontMetrics().horizontalAdvance(text) + 3 * barPadding,
                     fontMetrics().height() + barPadding);
    setGeometry({{barPadding, parentWidget()->height() - size.height() - barPadding}, size});
    if (pixels == m_pixels && text == m_text)
        return;
    m_pixels = pixels;
    m_text = text;
    setAccessibleDescription(text);
    update();
}

void ScaleBar::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor(10, 16, 22, 140));
    painter.drawRoundedRect(rect(), 4, 4);
    const QColor ink(235, 240, 245);
    const int foot = height() / 2 + 2;
    painter.fillRect(barPadding, foot, m_pixels, 2, ink);
    for (const int x : {barPadding, barPadding + m_pixels - 1})
        painter.fillRect(x, foot - 5, 1, 5, ink);
    painter.setPen(ink);
    painter.drawText(rect().adjusted(m_pixels + 2 * barPadding, 0, 0, 0), Qt::AlignVCenter, m_text);
}

} // namespace undine
