#pragma once

#include <QColor>

namespace undine {

/// What marks a state, in the strip and on the timeline.
inline QColor colorOfState(int state)
{
    return QColor::fromHsv((195 + 137 * state) % 360, 130, 215);
}

} // namespace undine
