#include "app/weather/WeatherActions.h"

#include "app/weather/BeaufortDialog.h"
#include "app/widgets/Actions.h"
#include "app/widgets/Messages.h"
#include "core/preset/States.h"
#include "core/preset/WeatherParams.h"

#include <QMenu>

namespace undine {

WeatherActions::WeatherActions(Workspace& workspace, QWidget* window)
    : QObject(window), m_workspace(workspace), m_document(workspace.document), m_window(window),
      m_menu(new QMenu(tr("We&ather"), window))
{
    const auto offer = [this](const QString& text, const QString& iconName, const QKeySequence& keys, auto act) {
        QAction* action = makeAction(this, text, iconName, keys);
        connect(action, &QAction::triggered, this, act);
        m_menu->addAction(action);
        return action;
    };
    QAction* addNew = offer(tr("&Add a state"), "add", {}, [this] { add(tr("Add state"), {tr("state")}); });
    QAction* beaufort = offer(tr("States from &Beaufort numbers…"), "wind", {}, [this] { addFromBeaufort(); });
    QAction* copy = offer(tr("&Copy the state"), "duplicate", {}, [this] {
        NamedState state =
            m_document.state() > 0 ? m_document.whole().states[m_document.state() - 1] : NamedState{baseStateName};
        state.name = tr("%1 copy").arg(state.name);
        add(tr("Copy state"), state);
    });
    QAction* renameChosen = offer(tr("&Rename the state"), {}, {}, [this] { emit renameWanted(); });
    QAction* remove = offer(tr("&Delete the state"), "delete", {}, [this] {
        const int state = m_document.state();
        m_document.editWhole(
            tr("Delete state"), [state](Preset& preset) { removeState(preset, state); }, state - 1);
    });
    QAction* next = offer(tr("&Next state"), {}, Qt::ALT | Qt::Key_Right, [this] {
        m_document.chooseState((m_document.state() + 1) % static_cast<int>(m_document.whole().states.size() + 1));
    });
    m_menu->addSeparator();
    QAction* key = offer(tr("Add a forecast &key"), "key", Qt::Key_J,
                         [this] { addKeyAt(std::round(m_workspace.playback.time())); });
    key->setStatusTip(tr("The sea reaches the chosen state at the present time."));
    QAction* follow = offer(tr("Show the &forecast"), "play", Qt::SHIFT | Qt::Key_J, [this](bool on) {
        on ? m_document.showForecast() : m_document.chooseState(m_document.state());
    });
    follow->setCheckable(true);
    follow->setIconText(tr("Forecast"));
    follow->setStatusTip(tr("The water follows the forecast, and not the chosen state."));
    m_buttons = {addNew, beaufort, copy, remove, key, follow};

    const auto refresh = [=, this] {
        const Preset& whole = m_document.whole();
        for (QAction* adds : {addNew, beaufort, copy})
            adds->setEnabled(whole.states.size() < maxNamedStates);
        for (QAction* needsState : {renameChosen, remove})
            needsState->setEnabled(m_document.state() > 0);
        next->setEnabled(!whole.states.empty());
        key->setEnabled(!whole.states.empty() && whole.forecast.size() < maxForecastKeys);
        follow->setEnabled(!whole.forecast.empty());
        follow->setChecked(!m_document.heldState());
    };
    connect(&m_document, &Document::changed, this, refresh);
    connect(&m_document, &Document::heldStateChanged, this, refresh);
    refresh();
}

void WeatherActions::add(const QString& stepName, NamedState state)
{
    state.name = unusedStateName(m_document.whole(), state.name);
    m_document.editWhole(
        stepName, [&](Preset& preset) { preset.states.push_back(state); },
        static_cast<int>(m_document.whole().states.size()) + 1);
}

void WeatherActions::addFromBeaufort()
{
    BeaufortDialog dialog(m_window, m_document.whole());
    if (dialog.exec() != QDialog::Accepted)
        return;
    m_document.editWhole(
        tr("Add states"), [&](Preset& preset) { dialog.addStatesTo(preset); }, maxNamedStates);
}

void WeatherActions::rename(int state, const QString& name)
{
    const QString wanted = name.simplified().remove(QChar(0)).left(longestStateName);
    const qsizetype holder = stateNames(m_document.whole()).indexOf(wanted);
    if (wanted.isEmpty() || holder == state)
        return;
    if (holder >= 0)
        showMessage(m_window, QMessageBox::Warning, tr("Rename the state"),
                    tr("There is a state called %1 already.").arg(quoted(wanted)));
    else
        m_document.editWhole(tr("Rename state"), [&](Preset& preset) { renameState(preset, state, wanted); });
}

void WeatherActions::addKeyAt(double time)
{
    const Preset& whole = m_document.whole();
    if (const std::vector<WeatherPlan::Key> keys = forecastKeysOf(whole);
        !keys.empty() && whole.values.has(forecast::period))
        time = keys.front().time + glm::mod(time - keys.front().time, whole.values.number(forecast::period));
    Values key;
    key.set(forecast::time, time);
    key.set(forecast::state, stateNames(whole)[m_document.state()]);
    m_document.edit(tr("Add forecast key"), [&](Preset& preset) {
        std::erase_if(preset.forecast, [&](const Values& other) { return other.number(forecast::time) == time; });
        const auto later = std::ranges::find_if(
            preset.forecast, [&](const Values& other) { return other.number(forecast::time) > time; });
        if (preset.forecast.size() < maxForecastKeys)
            preset.forecast.insert(later, key);
    });
}

} // namespace undine
