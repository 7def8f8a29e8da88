#include "app/coast/SectionPlot.h"

#include "app/tools/BrushSettings.h"
#include "app/tools/Tool.h"
#include "app/tools/ToolParams.h"
#include "core/base/Text.h"

#include <QMouseEvent>
#include <QPainter>

namespace undine {
namespace {

/// 1, 2 or 5 times a power of ten, and at least `least`.
double roundStepOver(double least)
{
    const double decade = std::pow(10.0, std::floor(std::log10(least)));
    return decade * (least <= decade ? 1 : least <= 2 * decade ? 2 : least <= 5 * decade ? 5 : 10);
}

} // namespace

SectionPlot::SectionPlot(Workspace& workspace) : m_workspace(workspace)
{
    setMinimumHeight(110);
    setAccessibleName(tr("Section"));
    setCursor(Qt::SizeVerCursor);
    const auto redraw = qOverload<>(&QWidget::update);
    connect(&workspace.document, &Document::changed, this, redraw);
    connect(&workspace.document, &Document::shoreChanged, this, redraw);
    connect(&workspace.settings, &ToolSettings::changed, this, redraw);
}

std::array<glm::dvec2, 2> SectionPlot::ends() const
{
    const std::vector<double> numbers = m_workspace.settings.values().numbers(tool::sectionLine);
    return {{{numbers[0], numbers[1]}, {numbers[2], numbers[3]}}};
}

std::optional<CoastSection> SectionPlot::section() const
{
    const Surface& surface = *m_workspace.document.surface();
    if (!surface.bed || !m_workspace.settings.values().has(tool::sectionLine) || ends()[0] == ends()[1])
        return std::nullopt;
    return CoastSection(surface, ends()[0], ends()[1], 400);
}

QTransform SectionPlot::toPixels(const CoastSection& shown) const
{
    if (m_drag)
        return m_drag->toPixels;
    double lowest = shown.tide.low;
    double highest = shown.tide.high;
    double crest = shown.tide.high;
    for (const CoastSection::Station& station : shown.stations) {
        lowest = std::min(lowest, station.ground);
        highest = std::max(highest, station.ground);
        crest = std::max(crest, shown.tide.high + station.waveHeight);
    }
    // High land is cut off, or it would flatten the seabed.
    const double top = std::max(crest, lowest < shown.tide.low ? std::min(highest, 2 * crest - lowest) : highest);
    const double span = std::max(top - lowest, 0.1);
    const QRectF area = QRectF(rect()).adjusted(0, 18, 0, -20);
    return QTransform()
        .translate(0, area.bottom())
        .scale(area.width() / shown.stations.back().distance, -area.height() / span)
        .translate(0, -lowest);
}

void SectionPlot::paintScales(QPainter& painter, const CoastSection& shown) const
{
    const QTransform pixels = toPixels(shown);
    const double seaLevel = m_workspace.document.surface()->seaLevel;
    const QRectF visible = pixels.inverted().mapRect(QRectF(rect()).adjusted(0, 12, 0, -16));
    const double rise = roundStepOver(24 / -pixels.m22());
    for (int step = qCeil((visible.top() - seaLevel) / rise); step * rise < visible.bottom() - seaLevel; ++step) {
        const double y = pixels.map(QPointF(0, seaLevel + step * rise)).y();
        painter.setPen(QColor(255, 255, 255, 22));
        painter.drawLine(QLineF(0, y, width(), y));
        painter.setPen(palette().text().color());
        painter.drawText(QPointF(4, y - 2), tr("%1 m").arg(shortNumber(step * rise, 3)));
    }
    const double run = roundStepOver(80 / pixels.m11());
    for (int step = 1; step * run < visible.right(); ++step)
        painter.drawText(QPointF(step * run * pixels.m11() - 12, height() - 4),
                         tr("%1 m").arg(shortNumber(step * run, 3)));
}

void SectionPlot::paintWaves(QPainter& painter, const CoastSection& shown) const
{
    const QTransform pixels = toPixels(shown);
    const double seaLevel = m_workspace.document.surface()->seaLevel;
    const double columnWidth = 1.0 * width() / static_cast<double>(shown.stations.size() - 1);
    painter.setRenderHint(QPainter::Antialiasing, false);
    for (const CoastSection::Station& station : shown.stations) {
        const double white = station.whiteWater;
        const QColor color = QColor::fromRgbF(0.25 + 0.7 * white, 0.62 + 0.35 * white, 0.8 + 0.2 * white);
        const QPointF crest = pixels.map(QPointF(station.distance, seaLevel + station.waveHeight / 2));
        painter.fillRect(QRectF(crest, QSizeF(columnWidth + 1, -station.waveHeight * pixels.m22())), color);
    }
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(ink::hovered);
    double labelEnd = -infinity;
    for (const std::size_t index : shown.breakPoints) {
        const CoastSection::Station& station = shown.stations[index];
        const QPointF foot = pixels.map(QPointF(station.distance, station.ground));
        painter.drawLine(QLineF(foot, QPointF(foot.x(), 16)));
        const QString label = tr("Breaks in %1 m of water").arg(shortNumber(seaLevel - station.ground, 1));
        const int labelWidth = fontMetrics().horizontalAdvance(label);
        const double left = std::max(std::min<double>(foot.x() - labelWidth / 2.0, width() - labelWidth - 4), 44.0);
        if (left > labelEnd) {
            painter.drawText(QPointF(left, 13), label);
            labelEnd = left + labelWidth + 8;
        }
    }
}

void SectionPlot::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    painter.fillRect(rect(), palette().base());
    const std::optional<CoastSection> shown = section();
    if (!shown) {
        painter.setPen(palette().placeholderText().color());
        painter.drawText(rect(), Qt::AlignCenter, tr("Drag a line over the coast with the Section tool."));
        return;
    }
    const QTransform pixels = toPixels(*shown);
    const auto rowOf = [&](double height) { return pixels.map(QPointF(0, height)).y(); };
    if (m_workspace.document.surface()->hasSea())
        painter.fillRect(QRectF(0, rowOf(m_workspace.document.surface()->seaLevel), width(), height()),
                         QColor(22, 66, 100));
    paintWaves(painter, *shown);
    for (const auto& [level, color] : {std::pair(shown->tide.low, ink::lowWater), {shown->tide.high, ink::highWater}}) {
        painter.setPen(shown->tide.high > shown->tide.low ? QPen(color, 1, Qt::DashLine) : QPen(Qt::NoPen));
        painter.drawLine(QLineF(0, rowOf(level), width(), rowOf(level)));
    }
    QPolygonF ground;
    for (const CoastSection::Station& station : shown->stations)
        ground << pixels.map(QPointF(station.distance, station.ground));
    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor(104, 92, 68));
    painter.drawPolygon(QPolygonF(ground) << QPointF(width(), height()) << QPointF(0, height()));
    painter.setPen(QPen(ink::handle, 1.5));
    painter.drawPolyline(ground);
    paintScales(painter, *shown);
}

void SectionPlot::mousePressEvent(QMouseEvent* event)
{
    const std::optional<CoastSection> shown = section();
    if (!shown || !m_workspace.document.preset().terrain || event->button() != Qt::LeftButton)
        return;
    const QTransform pixels = toPixels(*shown);
    const QPointF pressed = pixels.inverted().map(event->position());
    m_drag = {pixels, glm::mix(ends()[0], ends()[1], pressed.x() / shown->stations.back().distance), pressed.y()};
    m_workspace.document.beginGesture(tr("Drag the profile"));
}

void SectionPlot::mouseMoveEvent(QMouseEvent* event)
{
    if (!m_drag)
        return;
    const double lift = m_drag->toPixels.inverted().map(event->position()).y() - m_drag->height;
    const Dab brush = dabFromSettings(m_workspace.settings.values(), BrushKind::Raise, m_drag->place);
    m_workspace.document.preview([&](Preset& edited) { liftGround(*edited.terrain, brush, lift); });
}

void SectionPlot::mouseReleaseEvent(QMouseEvent* event)
{
    if (event->button() == Qt::LeftButton && std::exchange(m_drag, std::nullopt))
        m_workspace.document.commitGesture();
    update();
}

} // namespace undine
