#pragma once

#include "core/surface/Surface.h"

#include <QRect>

class QPainter;

namespace undine {

/// Seconds, laid along a widget.
struct TimeAxis {
    static constexpr int margin = 9;
    static constexpr int keyHeight = 11;

    Range span;
    QRect area;

    double placeOf(double time) const
    {
        return margin + (time - span.low) / (span.high - span.low) * (area.width() - 2 * margin);
    }
    double timeAt(double place) const
    {
        return glm::mix(span.low, span.high, (place - margin) / (area.width() - 2 * margin));
    }
};

struct DrawnKey {
    QPoint place;
    QString name;
    int state = 0;
    bool isSelected = false;
};

/// The surface must have weather. While `isHeld`, the forecast is dimmed.
void paintForecast(QPainter& painter, const TimeAxis& axis, const Surface& surface, std::vector<DrawnKey> keys,
                   double now, bool isHeld);

} // namespace undine
