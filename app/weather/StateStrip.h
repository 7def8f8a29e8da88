#pragma once

#include "app/weather/StateThumbnails.h"
#include "app/weather/WeatherActions.h"

class QListWidget;

namespace undine {

/// The states, to choose from and to rename. It is hidden while the preset has none.
class StateStrip : public QWidget {
    Q_OBJECT

public:
    StateStrip(Document& document, const Viewport& viewport, WeatherActions& actions);

private:
    QWidget* controlsFor(const WeatherActions& actions);
    void refresh();

    Document& m_document;
    StateThumbnails m_thumbnails;
    QListWidget* m_list;
};

} // namespace undine
