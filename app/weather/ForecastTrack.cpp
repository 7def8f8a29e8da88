#include "app/weather/ForecastTrack.h"

#include "app/weather/ForecastPainting.h"
#include "core/base/Text.h"
#include "core/preset/States.h"
#include "core/preset/WeatherParams.h"

#include <QContextMenuEvent>
#include <QMenu>
#include <QPainter>

namespace undine {

ForecastTrack::ForecastTrack(Workspace& workspace, WeatherActions& actions)
    : m_workspace(workspace), m_document(workspace.document), m_actions(actions)
{
    setAccessibleName(tr("Forecast"));
    setToolTip("<p>" +
               tr("Drag to scrub, or drag a key. A double click adds a key for the chosen state. Page Up and Page Down "
                  "choose a key, Shift and the arrows move it, and Delete removes it.") +
               "</p>");
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    setFixedHeight(2 * fontMetrics().height() + 22);
    connect(&m_document, &Document::changed, this, qOverload<>(&QWidget::update));
    connect(&m_document, &Document::heldStateChanged, this, qOverload<>(&QWidget::update));
    connect(&m_document, &Document::wasReset, this, [this] { m_key = -1; });
}

Range ForecastTrack::span() const
{
    if (m_heldSpan)
        return *m_heldSpan;
    const Values& values = m_document.whole().values;
    const std::vector<WeatherPlan::Key> keys = forecastKeysOf(m_document.whole());
    const double now = m_workspace.playback.time();
    const double tideSpan = tide::isOn(values) ? values.number(tide::period) : 120;
    if (!keys.empty() && !values.has(forecast::period)) {
        const double first = std::min({keys.front().time, now, 0.0});
        const double length = std::max(1.25 * (keys.back().time - first), tideSpan);
        return {first, first + length * (1 + std::floor((now - first) / length))};
    }
    const double length = keys.empty() ? tideSpan : values.number(forecast::period);
    const double first = std::floor(now / length) * length;
    return {first, first + length};
}

double ForecastTrack::placeOf(double time) const
{
    return TimeAxis{span(), rect()}.placeOf(time);
}

double ForecastTrack::timeAt(double place) const
{
    return TimeAxis{span(), rect()}.timeAt(place);
}

double ForecastTrack::shiftOf(int key) const
{
    const Preset& preset = m_document.whole();
    const double period = preset.values.numberOr(forecast::period, 0);
    const double time = preset.forecast[key].number(forecast::time);
    return period == 0 ? 0 : period * std::ceil((span().low - time) / period);
}

QPoint ForecastTrack::placeOfKey(int key) const
{
    return {qRound(placeOf(m_document.whole().forecast[key].number(forecast::time) + shiftOf(key))),
            TimeAxis::keyHeight};
}

bool ForecastTrack::hasKey() const
{
    return m_key >= 0 && m_key < std::ssize(m_document.whole().forecast);
}

int ForecastTrack::keyAt(QPoint point) const
{
    int found = -1;
    int nearest = 12;
    for (int key = 0; key < std::ssize(m_document.whole().forecast); ++key) {
        if (const int distance = (placeOfKey(key) - point).manhattanLength(); distance <= nearest) {
            nearest = distance;
            found = key;
        }
    }
    return found;
}

void ForecastTrack::paintEvent(QPaintEvent*)
{
    const Surface& surface = *m_document.surface();
    if (!surface.plan)
        return;
    std::vector<DrawnKey> keys;
    for (int key = 0; const Values& values : m_document.whole().forecast) {
        const QString name = values.text(forecast::state);
        keys.push_back({placeOfKey(key), name, static_cast<int>(surface.plan->names.indexOf(name)), key == m_key});
        ++key;
    }
    QPainter painter(this);
    paintForecast(painter, {span(), rect()}, surface, keys, m_workspace.playback.time(),
                  m_document.heldState().has_value());
    if (hasFocus()) {
        painter.setPen(palette().highlight().color());
        painter.setBrush(Qt::NoBrush);
        painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 3, 3);
    }
}

void ForecastTrack::scrubTo(double time)
{
    m_document.showForecast();
    m_workspace.playback.setTime(time);
}

void ForecastTrack::mousePressEvent(QMouseEvent* event)
{
    if (event->button() != Qt::LeftButton)
        return;
    m_key = keyAt(event->pos());
    m_gripShift = hasKey() ? shiftOf(m_key) : 0;
    m_heldSpan = span();
    m_pressedAt = event->pos().x();
    m_resume = m_workspace.playback.isPlaying();
    m_workspace.playback.setPlaying(false);
    if (hasKey())
        m_document.beginGesture(tr("Move forecast key"));
    mouseMoveEvent(event);
}

void ForecastTrack::mouseMoveEvent(QMouseEvent* event)
{
    if (!m_heldSpan)
        return setCursor(keyAt(event->pos()) >= 0 ? Qt::SizeHorCursor : Qt::ArrowCursor);
    const double length = m_heldSpan->high - m_heldSpan->low;
    const double time = std::clamp(timeAt(event->position().x()), m_heldSpan->low, m_heldSpan->high - 1e-4 * length);
    if (!hasKey())
        return scrubTo(time);
    const double step = std::pow(10.0, std::floor(std::log10(length / 100)));
    const double moved = std::min(std::round(time / step) * step, m_heldSpan->high - step) - m_gripShift;
    const bool isClick = std::abs(event->pos().x() - m_pressedAt) < 3;
    m_document.preview([&](Preset& preset) {
        if (!isClick)
            preset.forecast[m_key].set(forecast::time, roundSignificant(moved, 12));
    });
}

void ForecastTrack::mouseReleaseEvent(QMouseEvent* event)
{
    if (event->button() != Qt::LeftButton || !std::exchange(m_heldSpan, std::nullopt))
        return;
    m_document.commitGesture();
    m_workspace.playback.setPlaying(m_resume);
}

void ForecastTrack::mouseDoubleClickEvent(QMouseEvent* event)
{
    if (event->button() == Qt::LeftButton && keyAt(event->pos()) < 0 && !m_document.whole().states.empty())
        m_actions.addKeyAt(std::round(timeAt(event->position().x())));
}

void ForecastTrack::removeKey()
{
    m_document.edit(tr("Delete forecast key"), [key = std::exchange(m_key, -1)](Preset& preset) {
        preset.forecast.erase(preset.forecast.begin() + key);
    });
}

void ForecastTrack::contextMenuEvent(QContextMenuEvent* event)
{
    if (event->reason() == QContextMenuEvent::Mouse)
        m_key = keyAt(event->pos());
    if (!hasKey() || m_heldSpan)
        return;
    update();
    QMenu menu(this);
    for (const QString& name : stateNames(m_document.whole())) {
        QAction* action = menu.addAction(QString(name).replace(u'&', "&&"), [this, name] {
            if (hasKey())
                m_document.edit(tr("Change forecast key"),
                                [&](Preset& preset) { preset.forecast[m_key].set(forecast::state, name); });
        });
        action->setCheckable(true);
        action->setChecked(name == m_document.whole().forecast[m_key].text(forecast::state));
    }
    menu.addSeparator();
    menu.addAction(tr("&Delete the key"), [this] {
        if (hasKey())
            removeKey();
    });
    menu.exec(event->globalPos());
}

bool ForecastTrack::takeKey(const QKeyEvent& event, bool act)
{
    const int count = static_cast<int>(m_document.whole().forecast.size());
    const int way = event.key() == Qt::Key_Left || event.key() == Qt::Key_PageUp ? -1 : 1;
    const bool isArrow = event.key() == Qt::Key_Left || event.key() == Qt::Key_Right;
    std::function<void()> action;
    if (m_heldSpan) {
        if (event.key() == Qt::Key_Escape)
            action = [&] { m_document.cancelGesture(); };
    } else if (isArrow && (event.modifiers() & ~Qt::KeypadModifier) == Qt::ShiftModifier && hasKey()) {
        action = [&] {
            m_document.edit(tr("Move forecast key"), [&](Preset& preset) {
                preset.forecast[m_key].set(forecast::time, preset.forecast[m_key].number(forecast::time) + way);
            });
        };
    } else if (isArrow && !(event.modifiers() & Qt::AltModifier)) {
        action = [&] { scrubTo(m_workspace.playback.time() + way * (span().high - span().low) / 100); };
    } else if ((event.key() == Qt::Key_PageUp || event.key() == Qt::Key_PageDown) && count > 0) {
        action = [&] {
            m_key = hasKey() ? (m_key + way + count) % count : 0;
            scrubTo(m_document.whole().forecast[m_key].number(forecast::time) + shiftOf(m_key));
        };
    } else if ((event.key() == Qt::Key_Delete || event.key() == Qt::Key_Backspace) && hasKey()) {
        action = [&] { removeKey(); };
    }
    if (action && act)
        action();
    return action != nullptr;
}

bool ForecastTrack::event(QEvent* event)
{
    const bool isPress = event->type() == QEvent::KeyPress;
    if ((isPress || event->type() == QEvent::ShortcutOverride) && takeKey(*static_cast<QKeyEvent*>(event), isPress)) {
        event->accept();
        return true;
    }
    return QWidget::event(event);
}

} // namespace undine
