#include "app/panels/LivePlot.h"

#include <QTimer>

namespace undine {

LivePlot::LivePlot(Workspace& workspace) : m_workspace(workspace)
{
    setMinimumHeight(90);
    const auto redraw = qOverload<>(&QWidget::update);
    connect(&workspace.document, &Document::changed, this, redraw);
    connect(&workspace.document, &Document::shoreChanged, this, redraw);
    connect(&workspace.document, &Document::flowChanged, this, redraw);
    connect(&workspace.selection, &Selection::layerChanged, this, redraw);
    connect(&workspace.playback, &Playback::changed, this, redraw);
    connect(&workspace.settings, &ToolSettings::changed, this, redraw);
    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, [this] {
        if (m_workspace.playback.isPlaying())
            update();
    });
    timer->start(50);
}

} // namespace undine
