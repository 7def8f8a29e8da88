#include "app/panels/ProfilePlot.h"

#include "app/tools/Tool.h"
#include "core/base/Text.h"
#include "core/preset/LayerParams.h"

#include <undine/query.hpp>

#include <QPainter>
#include <QTimer>

namespace undine {

ProfilePlot::ProfilePlot(Workspace& workspace) : m_workspace(workspace)
{
    setMinimumHeight(90);
    const auto redraw = qOverload<>(&QWidget::update);
    connect(&workspace.document, &Document::changed, this, redraw);
    connect(&workspace.selection, &Selection::layerChanged, this, redraw);
    connect(&workspace.playback, &Playback::changed, this, redraw);
    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, [this] {
        if (m_workspace.playback.isPlaying())
            update();
    });
    timer->start(50);
}

ProfilePlot::Curves ProfilePlot::curves() const
{
    const WaveTable& table = m_workspace.document.surface()->table;
    const Layer* layer = m_workspace.selection.layer();
    std::vector<Wave> own;
    for (std::size_t i = 0; i < table.waves.size(); ++i) {
        if (table.layerOf[i] == m_workspace.selection.layerIndex())
            own.push_back(table.waves[i]);
    }
    const auto& scaleFrom = own.empty() ? table.waves : own;
    const auto highest = std::max_element(scaleFrom.begin(), scaleFrom.end(),
                                          [](auto& a, auto& b) { return a.amplitude < b.amplitude; });
    const double span = highest == scaleFrom.end() ? 10 : roundSignificant(3 * wavelengthOf(*highest), 2);
    const glm::dvec2 start =
        layer && layer->values.has(layer::center) ? layer->values.pair(layer::center) : glm::dvec2(0);
    const glm::dvec2 heading = headingOf(layer ? layer->values.number(layer::direction) : 0);

    constexpr int steps = 150;
    const double time = m_workspace.playback.time();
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
    const Surface& surface = *m_workspace.document.surface();
    const double reach = roundSignificant(
        std::max(1e-3, std::min(verticalReach(surface.water()), 0.8 * significantHeight(surface.table.waves))), 2);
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
