#pragma once

#include "app/panels/LivePlot.h"

namespace undine {

/// A cut through the open sea along the selected layer's direction: that layer against the sum of all.
class ProfilePlot : public LivePlot {
    Q_OBJECT

public:
    using LivePlot::LivePlot;

    /// Metres along the cut, and above sea level.
    struct Curves {
        QPolygonF layer;
        QPolygonF sum;
    };
    Curves curves() const;

protected:
    void paintEvent(QPaintEvent* event) override;
};

} // namespace undine
