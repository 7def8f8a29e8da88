#include "app/panels/ProbePlot.h"

#include "app/tools/Tool.h"
#include "app/tools/ToolParams.h"
#include "core/base/Text.h"

#include <undine/query.hpp>

#include <QPainter>

namespace undine {

QPolygonF ProbePlot::curve() const
{
    const Values& settings = workspace().settings.values();
    if (!settings.has(tool::probe))
        return {};
    constexpr int steps = 160;
    const Surface& surface = *workspace().document.surface();
    const glm::dvec2 place = settings.pair(tool::probe);
    const double step = settings.number(tool::probeSpan) / steps;
    // The samples keep their own times as the plot scrolls, or short waves would shimmer.
    const double now = workspace().playback.time();
    const double first = std::floor(now / step - 0.75 * steps) * step;
    QPolygonF points;
    for (int i = 0; i <= steps; ++i)
        points << QPointF(first + i * step - now,
                          undine::height(surface.water(), place.x, place.y, first + i * step, 1e-4) -
                              surface.levelAt(now));
    return points;
}

void ProbePlot::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    painter.fillRect(rect(), palette().base());
    painter.setPen(palette().placeholderText().color());
    const QPolygonF points = curve();
    if (points.isEmpty()) {
        painter.drawText(rect().adjusted(8, 0, -8, 0), Qt::AlignCenter | Qt::TextWordWrap,
                         tr("Pin a point with the Probe tool."));
        return;
    }
    const Values& settings = workspace().settings.values();
    const double span = settings.number(tool::probeSpan);
    const QRectF bounds = points.boundingRect();
    const double reach = std::exp2(std::ceil(std::log2(std::max({-bounds.top(), bounds.bottom(), 1e-3}))));
    const QTransform toPixels =
        QTransform().translate(0.75 * width(), height() / 2.0).scale(width() / span, -(height() / 2.0 - 20) / reach);
    painter.drawText(rect().adjusted(6, 0, -6, -3), Qt::AlignBottom,
                     tr("%1 m from low to high in %2 s").arg(roundSignificant(bounds.height(), 3)).arg(span));
    painter.setPen(palette().mid().color());
    painter.drawLine(0, height() / 2, width(), height() / 2);
    painter.drawLine(width() * 3 / 4, 20, width() * 3 / 4, height() - 20);

    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(palette().highlight(), 1.5));
    painter.drawPolyline(toPixels.map(points));
    const Surface& surface = *workspace().document.surface();
    const glm::dvec2 place = settings.pair(tool::probe);
    const double level = undine::height(surface.water(), place.x, place.y, workspace().playback.time());
    painter.setPen(ink::handle);
    painter.setBrush(ink::handle);
    painter.drawEllipse(toPixels.map(QPointF(0, level - surface.levelAt(workspace().playback.time()))), 3, 3);
    painter.drawText(rect().adjusted(6, 3, 0, 0), tr("Height %1 m").arg(level, 0, 'f', 3));
}

} // namespace undine
