#pragma once

#include "app/panels/LivePlot.h"

namespace undine {

/// The height of the water at the pinned point, over the last seconds and the next.
class ProbePlot : public LivePlot {
    Q_OBJECT

public:
    using LivePlot::LivePlot;

    /// Seconds from now, and metres above sea level. Empty without a pin.
    QPolygonF curve() const;

protected:
    void paintEvent(QPaintEvent* event) override;
};

} // namespace undine
