#pragma once

#include "app/weather/WeatherActions.h"

#include <QWidget>

namespace undine {

/// The timeline of a preset with weather: the blend of its states, the forecast's keys and the tide's curve. A drag
/// moves a key, or else the clock.
class ForecastTrack : public QWidget {
    Q_OBJECT

public:
    ForecastTrack(Workspace& workspace, WeatherActions& actions);

    /// In the widget's pixels.
    double placeOf(double time) const;
    QPoint placeOfKey(int key) const;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    /// The seconds on show. They hold still during a drag.
    Range span() const;
    double timeAt(double place) const;
    /// What a key's time is short of the time at which it is drawn, in a forecast that repeats.
    double shiftOf(int key) const;
    int keyAt(QPoint point) const;
    bool hasKey() const;
    void scrubTo(double time);
    void removeKey();
    bool takeKey(const QKeyEvent& event, bool act);

    Workspace& m_workspace;
    Document& m_document;
    WeatherActions& m_actions;
    int m_key = -1; ///< The selected one, by its place in the preset.
    std::optional<Range> m_heldSpan;
    double m_gripShift = 0;
    int m_pressedAt = 0;
    bool m_resume = false;
};

} // namespace undine
