#include "app/weather/ForecastPainting.h"

#include "app/weather/StateColors.h"
#include "core/base/Text.h"

#include <QPainter>

namespace undine {
namespace {

constexpr QColor trackText{135, 148, 161};
constexpr int ribbonHalf = 8;

void paintBlend(QPainter& painter, const TimeAxis& axis, const Weather& weather)
{
    for (int x = TimeAxis::margin; x < axis.area.width() - TimeAxis::margin; x += 2) {
        const Weights weights = weather.at(axis.timeAt(x + 1)).states;
        glm::dvec3 color(0);
        for (int state = 0; state < static_cast<int>(weather.stateCount()); ++state) {
            const QColor own = colorOfState(state).darker(170);
            color += weights[state] * glm::dvec3(own.red(), own.green(), own.blue());
        }
        painter.fillRect(x, TimeAxis::keyHeight - ribbonHalf, 2, 2 * ribbonHalf, QColor(color.r, color.g, color.b));
    }
}

void paintLevel(QPainter& painter, const TimeAxis& axis, const Weather& weather, Range levels, int top)
{
    const int bottom = axis.area.height() - 3;
    QPolygonF curve;
    for (int x = TimeAxis::margin; x <= axis.area.width() - TimeAxis::margin; x += 2)
        curve << QPointF(
            x, glm::mix<double>(bottom, top,
                                (weather.at(axis.timeAt(x)).level - levels.low) / (levels.high - levels.low)));
    if (curve.isEmpty())
        return;
    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor(63, 182, 211, 35));
    painter.drawPolygon(QPolygonF(curve) << QPointF(curve.back().x(), bottom) << QPointF(curve.front().x(), bottom));
    painter.setPen(QPen(QColor(63, 182, 211), 1.5));
    painter.drawPolyline(curve);
}

void paintTicks(QPainter& painter, const TimeAxis& axis, int end)
{
    const double least = axis.timeAt(110) - axis.timeAt(0);
    const double decade = std::pow(10.0, std::floor(std::log10(least)));
    const double step = decade * (least <= 2 * decade ? 2 : least <= 5 * decade ? 5 : 10);
    painter.setPen(trackText);
    for (int i = 0; i < axis.area.width() / 100; ++i) {
        const double time = (std::ceil(axis.span.low / step) + i) * step;
        const int x = qRound(axis.placeOf(std::min(time, axis.span.high)));
        if (x > end - 60)
            break;
        painter.drawLine(x, axis.area.height() - 6, x, axis.area.height() - 2);
        painter.drawText(x + 3, axis.area.height() - 4, Text::tr("%1 s").arg(shortNumber(time, 3)));
    }
}

void paintKeys(QPainter& painter, const TimeAxis& axis, std::vector<DrawnKey> keys)
{
    std::ranges::stable_sort(keys, {}, [](const DrawnKey& key) { return key.place.x(); });
    for (std::size_t i = 0; i < keys.size(); ++i) {
        const DrawnKey& key = keys[i];
        const int end = i + 1 < keys.size() ? keys[i + 1].place.x() : axis.area.width();
        const QRect room(key.place.x() + 9, key.place.y() - ribbonHalf, end - key.place.x() - 16, 2 * ribbonHalf);
        painter.setPen(QColor(238, 243, 247));
        if (room.width() > 20 && (i == 0 || keys[i - 1].state != key.state))
            painter.drawText(room, Qt::AlignVCenter,
                             painter.fontMetrics().elidedText(key.name, Qt::ElideRight, room.width()));
        painter.setPen(key.isSelected ? QPen(Qt::white, 2) : QPen(QColor(18, 22, 26), 1));
        painter.setBrush(colorOfState(key.state));
        painter.drawPolygon(QPolygon({{-6, 0}, {0, -8}, {6, 0}, {0, 8}}).translated(key.place));
    }
}

} // namespace

void paintForecast(QPainter& painter, const TimeAxis& axis, const Surface& surface, std::vector<DrawnKey> keys,
                   double now, bool isHeld)
{
    painter.fillRect(axis.area, QColor(18, 22, 26));
    Weather forecast = surface.weather;
    forecast.followForecast(0, 0);
    const bool hasStates = forecast.stateCount() > 1;
    painter.setOpacity(isHeld ? 0.55 : 1);
    if (hasStates)
        paintBlend(painter, axis, forecast);
    painter.setOpacity(1);
    painter.setRenderHint(QPainter::Antialiasing);
    const Range levels = surface.plan->levels();
    if (levels.high > levels.low) {
        paintLevel(painter, axis, surface.weather, levels, hasStates ? 2 * TimeAxis::keyHeight + 1 : 4);
        painter.setPen(QColor(127, 220, 242));
        painter.drawText(axis.area.adjusted(0, 0, -TimeAxis::margin, -1), Qt::AlignRight | Qt::AlignBottom,
                         Text::tr("%1 m").arg(surface.levelAt(now), 0, 'f', 2));
    }
    paintTicks(painter, axis, axis.area.width() - (levels.high > levels.low ? 50 : 0));
    if (hasStates && keys.empty()) {
        painter.setPen(QColor(217, 224, 231));
        painter.drawText(QRect(0, 0, axis.area.width(), 2 * TimeAxis::keyHeight), Qt::AlignCenter,
                         Text::tr("Double-click to add a key for the chosen state"));
    }
    paintKeys(painter, axis, std::move(keys));
    painter.setPen(QPen(Qt::white, 1.5));
    painter.drawLine(QLineF(axis.placeOf(now), 0, axis.placeOf(now), axis.area.height()));
}

} // namespace undine
