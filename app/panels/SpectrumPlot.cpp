#include "app/panels/SpectrumPlot.h"

#include "app/tools/Tool.h"
#include "core/base/Text.h"
#include "core/preset/LayerParams.h"
#include "core/waves/Spectrum.h"

#include <QMouseEvent>
#include <QPainter>

namespace undine {

SpectrumPlot::SpectrumPlot(Workspace& workspace) : m_workspace(workspace)
{
    setFixedHeight(140);
    setFocusPolicy(Qt::StrongFocus);
    setAccessibleName(tr("Spectrum"));
    setToolTip(tr("Drag a handle to scale the waves of that length. A double click resets it."));
}

double SpectrumPlot::xOf(double wavelength) const
{
    return area().left() +
           area().width() * std::log2(wavelength / Spectrum::wavelengthOfGain(0)) / (wind::gains.length - 1);
}

// The square root puts a gain of 1 half way up.
QPointF SpectrumPlot::handleAt(int octave, double gain) const
{
    return {xOf(Spectrum::wavelengthOfGain(octave)),
            area().bottom() - area().height() * std::sqrt(gain / wind::gains.limits.high)};
}

void SpectrumPlot::paintEvent(QPaintEvent*)
{
    const Layer* layer = m_workspace.selection.layer();
    if (!layer || !layer->is("wind"))
        return;
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(palette().base());
    painter.drawRoundedRect(rect(), 4, 4);

    // The fourth root of the variance, so that the short waves show beside the peak.
    const Spectrum spectrum(layer->values);
    const double peak = std::max(spectrum.variancePerOctave(spectrum.peakWavelength()), 1e-30);
    const auto curveAt = [&](double wavelength) {
        const double share = 0.75 * std::pow(spectrum.variancePerOctave(wavelength) / peak, 0.25) *
                             std::sqrt(spectrum.gainAt(wavelength));
        return QPointF(xOf(wavelength), area().bottom() - area().height() * share);
    };
    const Range range = spectrum.range();
    QPolygonF curve{{xOf(range.low), area().bottom()}};
    for (int i = 0; i <= 120; ++i)
        curve << curveAt(range.low * std::pow(range.high / range.low, i / 120.0));
    QColor accent = palette().highlight().color();
    accent.setAlpha(70);
    painter.setBrush(accent);
    painter.drawPolygon(curve << QPointF(xOf(range.high), area().bottom()));
    painter.setPen(accent);
    for (const Wave& wave : wavesOf(*layer))
        painter.drawLine(curveAt(wavelengthOf(wave)), {xOf(wavelengthOf(wave)), area().bottom()});

    painter.setPen(palette().placeholderText().color());
    painter.drawText(rect().adjusted(8, 3, 0, 0), tr("Gain by wavelength"));
    const std::vector<double> gains = layer->values.numbers(wind::gains);
    QPolygonF handles;
    for (int octave = 0; octave < std::ssize(gains); ++octave) {
        handles << handleAt(octave, gains[octave]);
        if (octave % 2 == 0 && octave > 0)
            painter.drawText(QRectF(handles.back().x() - 30, area().bottom(), 60, 20), Qt::AlignCenter,
                             tr("%1 m").arg(Spectrum::wavelengthOfGain(octave)));
    }
    painter.setPen(QPen(ink::handle, 1));
    painter.drawPolyline(handles);
    for (int octave = 0; octave < handles.size(); ++octave) {
        painter.setBrush(hasFocus() && octave == m_octave ? ink::hovered : ink::handle);
        painter.drawEllipse(handles[octave], 3.5, 3.5);
    }
}

Document::Change SpectrumPlot::settingGain(double gain) const
{
    return [this, gain](Preset& preset) {
        Values& values = preset.layers[m_workspace.selection.layerIndex()].values;
        std::vector<double> gains = values.numbers(wind::gains);
        gains[m_octave] = std::round(gain * 100) / 100;
        values.set(wind::gains, gains);
    };
}

void SpectrumPlot::mousePressEvent(QMouseEvent* event)
{
    const int last = wind::gains.length - 1;
    m_octave = std::clamp(
        static_cast<int>(std::lround((event->position().x() - area().left()) / area().width() * last)), 0, last);
    m_workspace.document.beginGesture(tr("Change octave gain"));
    update();
}

void SpectrumPlot::mouseMoveEvent(QMouseEvent* event)
{
    const double share = std::clamp((area().bottom() - event->position().y()) / area().height(), 0.0, 1.0);
    m_workspace.document.preview(settingGain(share * share * wind::gains.limits.high));
}

void SpectrumPlot::mouseReleaseEvent(QMouseEvent*)
{
    m_workspace.document.commitGesture();
}

void SpectrumPlot::mouseDoubleClickEvent(QMouseEvent*)
{
    m_workspace.document.edit(tr("Reset octave gain"), settingGain(1));
}

void SpectrumPlot::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    if (key == Qt::Key_Left || key == Qt::Key_Right) {
        m_octave = std::clamp(m_octave + (key == Qt::Key_Left ? -1 : 1), 0, wind::gains.length - 1);
        update();
    } else if (key == Qt::Key_Up || key == Qt::Key_Down) {
        const double gain = m_workspace.selection.layer()->values.numbers(wind::gains)[m_octave];
        m_workspace.document.edit(tr("Change octave gain"), settingGain(gain + (key == Qt::Key_Up ? 0.1 : -0.1)));
    } else {
        QWidget::keyPressEvent(event);
    }
}

} // namespace undine
