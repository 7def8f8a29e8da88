#pragma once

#include "app/weather/WeatherActions.h"

#include <QToolBar>

namespace undine {

/// Play, pause, scrub and speed. With weather, the forecast takes the scrubber's place.
class Timeline : public QToolBar {
    Q_OBJECT

public:
    Timeline(Workspace& workspace, WeatherActions& weather);

    QList<QAction*> transportActions() const { return actions().first(2); }
};

} // namespace undine
