#include "app/panels/ProfilePlot.h"

#include "app/tools/Tool.h"
#include "core/base/Text.h"
#include "core/preset/LayerParams.h"

#include <undine/query.hpp>

#include <QPainter>

namespace undine {

ProfilePlot::Curves ProfilePlot::curves() const
{
    const WaveTable& table = workspace().document.surface()->table;
    const Layer* layer = workspace().selection.layer();
    std::vector<Wave> own;
    for (std::size_t i = 0; i < table.waves.size(); ++i) {
        if (table.layerOf[i] == workspace().selection.layerIndex())
            own.push_back(table.waves[i]);
    }
    const auto& scaleFrom = own.empty() ? table.waves : own;
    const auto highest = std::max_element(scaleFrom.begin(), scaleFrom.end(),
                                          [](auto& a, auto& b) { return a.amplitude < b.amplitude; });
    const double span = highest == scaleFrom.end() ? 10 : roundSignificant(3 * wavelengthOf(*highest), 2);
    const glm::dvec2 start = layer && layer->center() ? layer->values.pair(*layer->center()) : glm::dvec2(0);
    const glm::dvec2 heading = headingOf(layer ? layer->values.number(layer::direction) : 0);

    constexpr int steps = 150;
    const double time = workspace().playback.time();
    Curves result;
    for (int i = 0; i <= steps; ++i) {
        const double along = span * i / steps;
        const glm::dvec2 place = start + heading * along;
        const auto pointOf = [&](const std::vector<Wave>& waves) {
            return QPointF(along, undine::height({waves.data(), waves.size()}, place.x, place.y, time, span * 1e-4));
        };
        result.layer << pointOf(own);
        result.sum << pointOf(table.waves);
    }
    return result;
}

void ProfilePlot::paintEvent(QPaintEvent*)
{
    const Curves lines = curves();
    const Surface& surface = *workspace().document.surface();
    const Layer* layer = workspace().selection.layer();
    const double ownAmplitude = layer && layer->is("ripple") ? layer->values.number(ripple::amplitude) : 0;
    const double reach =
        roundSignificant(std::max({1e-3, 0.8 * significantHeight(surface.table.waves), ownAmplitude}), 2);
    const double span = lines.sum.back().x();
    const QRectF area = QRectF(rect()).adjusted(0, 20, 0, -20);
    const QTransform toPixels =
        QTransform().translate(0, area.center().y()).scale(area.width() / span, -area.height() / (2 * reach));

    QPainter painter(this);
    painter.fillRect(rect(), palette().base());
    painter.setRenderHint(QPainter::Antialiasing);
    QColor water = palette().highlight().color();
    const QPolygonF sum = toPixels.map(lines.sum);
    painter.setPen(water);
    painter.drawPolyline(sum);
    painter.drawText(rect().adjusted(0, 3, -6, 0), Qt::AlignRight, tr("All layers"));
    water.setAlpha(45);
    painter.setPen(Qt::NoPen);
    painter.setBrush(water);
    painter.drawPolygon(QPolygonF(sum) << QPointF(width(), height()) << QPointF(0, height()));
    painter.setPen(QPen(ink::handle, 1.5));
    painter.drawPolyline(toPixels.map(lines.layer));
    painter.drawText(rect().adjusted(6, 3, 0, 0), tr("This layer"));
    painter.setPen(palette().placeholderText().color());
    painter.drawText(rect().adjusted(6, 0, -6, -3), Qt::AlignBottom,
                     tr("±%1 m over %2 m").arg(exactNumber(reach), shortNumber(span, 3)));
}

} // namespace undine
