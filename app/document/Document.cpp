#include "app/document/Document.h"

#include "core/preset/Placed.h"
#include "core/preset/States.h"
#include "core/surface/Zoning.h"

#include <QFileInfo>
#include <QScopedValueRollback>

namespace undine {
namespace {

/// `compiled` is the terrain of `before`, if that is at hand.
bool isSlowToMesh(const Preset& preset, const Preset& before, const CompiledTerrain* compiled)
{
    if (preset.rivers.empty() && before.rivers.empty())
        return CompiledTerrain::isSlowToCompile(*preset.terrain, compiled);
    // The first river may give the terrain a detail map, and the last take it away.
    return !compiled || preset.rivers.size() != before.rivers.size() ||
           (preset.terrain != before.terrain && (preset.terrain->count() != compiled->source().count() ||
                                                 preset.terrain->source != before.terrain->source));
}

} // namespace

class Document::Step : public QUndoCommand {
public:
    Step(Document& document, const QString& name, Version before, Version after, bool continuing)
        : QUndoCommand(name), m_document(document), m_before(std::move(before)), m_after(std::move(after)),
          m_continuing(continuing)
    {
        // Kept with every step, the compiled terrains would fill the memory.
        const auto isSlow = [](const Version& to, const Version& from) {
            return to.preset.terrain && isSlowToMesh(to.preset, from.preset, from.terrain.get());
        };
        m_keepsAfter = isSlow(m_after, m_before);
        if (!isSlow(m_before, m_after))
            m_before.terrain.reset();
    }

    void undo() override { m_document.show(m_before); }
    void redo() override
    {
        m_document.show(m_after);
        if (!m_keepsAfter)
            m_after.terrain.reset();
    }
    int id() const override { return 1; }
    bool mergeWith(const QUndoCommand* command) override
    {
        const auto* next = static_cast<const Step*>(command);
        if (!next->m_continuing || next->text() != text())
            return false;
        m_after = next->m_after;
        m_keepsAfter = next->m_keepsAfter;
        return true;
    }

private:
    Document& m_document;
    Version m_before;
    Version m_after;
    bool m_keepsAfter = false;
    bool m_continuing;
};

Document::Document() : m_surface(compileDraft(m_preset))
{
    connect(&m_history, &QUndoStack::cleanChanged, this, &Document::fileStateChanged);
    connect(&m_shore, &ShoreFollower::fieldChanged, this, [this](const ShorePtr& field, bool isFinal) {
        m_surface = withShore(*m_surface, field, isFinal);
        emit shoreChanged();
    });
    connect(&m_flow, &FlowFollower::fieldChanged, this, [this](const FlowPtr& field) {
        m_surface = withFlow(*m_surface, field);
        m_currents.follow(*m_surface, inGesture());
        emit flowChanged();
    });
    connect(&m_currents, &CurrentsFollower::solved, this, [this](const CurrentsPtr& currents) {
        m_surface = withCurrents(*m_surface, currents);
        emit flowChanged();
    });
    connect(&m_currents, &CurrentsFollower::failureChanged, this, &Document::solvingFailureChanged);
    connect(&m_bed, &BedFollower::bedChanged, this, &Document::takeBed);
    connect(&m_bed, &BedFollower::failureChanged, this, &Document::solvingFailureChanged);
    connect(this, &Document::gestureEnded, this, &Document::followSurface);
    connect(&m_shore, &ShoreFollower::failureChanged, this, &Document::solvingFailureChanged);
    connect(&m_flow, &FlowFollower::failureChanged, this, &Document::solvingFailureChanged);
}

void Document::retrySolving()
{
    if (!m_bed.failure().isEmpty())
        m_bed.retry();
    if (!m_shore.failure().isEmpty())
        m_shore.retry();
    if (!m_flow.failure().isEmpty())
        m_flow.retry();
    if (!m_currents.failure().isEmpty()) {
        m_currents.forget();
        m_currents.follow(*m_surface, false);
    }
}

void Document::takeBed(const LevelBedPtr& bed)
{
    redraft(offeringBed(*m_surface, bed), m_surface->terrain);
    emit bedChanged();
}

void Document::redraft(const SurfacePtr& previous, const MeshedTerrain& terrain)
{
    m_surface = compileDraft(m_preset, previous, terrain, m_state);
    if (m_surface->plan)
        m_surface = heldIn(*m_surface, heldState());
    followSurface();
}

void Document::followSurface()
{
    m_bed.follow(m_surface->bedProblem, m_surface->levelBed, inGesture());
    m_shore.follow(m_surface->shoreProblem, inGesture());
    m_flow.follow(m_surface->inland, inGesture());
    m_currents.follow(*m_surface, inGesture());
}

std::optional<int> Document::heldState() const
{
    return m_showsForecast && !m_preset.forecast.empty() ? std::nullopt : std::optional(m_state);
}

void Document::chooseState(int state)
{
    commitGesture();
    m_showsForecast = false;
    show({m_preset, state});
    m_surface = heldIn(*m_surface, heldState());
    emit heldStateChanged();
}

void Document::editBody(std::optional<int> index)
{
    if (index == m_editedBody)
        return;
    commitGesture();
    if (index && m_state != 0)
        chooseState(0);
    m_editedBody = index;
    m_view = viewOf(m_preset);
    const QScopedValueRollback showing(m_showing, true);
    emit changed();
}

Preset Document::viewOf(const Preset& whole) const
{
    const bool hasBody = m_editedBody && *m_editedBody < placedCount(whole);
    return hasBody ? inPlaced(whole, placedAt(whole, *m_editedBody)) : inState(whole, m_state);
}

void Document::showForecast()
{
    if (std::exchange(m_showsForecast, true))
        return;
    m_surface = heldIn(*m_surface, heldState());
    emit heldStateChanged();
}

void Document::push(const QString& name, Version before, Version after, bool continuing)
{
    m_history.push(new Step(*this, name, std::move(before), std::move(after), continuing));
}

void Document::show(Version version)
{
    if (version.preset == m_preset && version.state == m_state)
        return;
    const QScopedValueRollback showing(m_showing, true);
    if (version.state != 0 || placedCount(version.preset) != placedCount(m_preset))
        m_editedBody.reset();
    m_preset = std::move(version.preset);
    m_state = version.state;
    m_view = viewOf(m_preset);
    redraft(m_surface, version.terrain);
    emit changed();
}

Preset Document::withChange(const Preset& whole, const Change& change)
{
    const Preset before = viewOf(whole);
    Preset after = before;
    change(after);
    if (m_editedBody && *m_editedBody < placedCount(whole))
        return withPlacedEdited(whole, std::move(after), *m_editedBody);
    // The forecast might hide what is being changed.
    if (!whole.forecast.empty() &&
        (after.layers != before.layers || !agreeOn(stateParams(), after.values, before.values)))
        m_showsForecast = false;
    return withStateEdited(whole, m_state, std::move(after));
}

void Document::reset(const LoadedPreset& loaded, const QString& path, SurfacePtr draft)
{
    cancelGesture();
    m_waiting.clear();
    m_history.clear();
    m_path = path.isEmpty() ? path : QFileInfo(path).absoluteFilePath();
    m_loadWarnings = loaded.warnings;
    m_fileDigest = loaded.digest;
    m_exportChoices.recall(m_path, m_fileDigest);
    m_filePreset = m_view = m_preset = loaded.preset;
    m_state = 0;
    m_editedBody.reset();
    m_showsForecast = true;
    m_surface = draft ? std::move(draft) : compileDraft(m_preset);
    m_bed.follow(m_surface->bedProblem, m_surface->levelBed, false);
    m_shore.restart(m_surface->shoreProblem, m_surface->shore, m_surface->shoreIsFinal);
    m_flow.forget();
    m_flow.follow(m_surface->inland, false);
    m_currents.forget();
    m_currents.follow(*m_surface, false);
    emit wasReset();
    emit changed();
    emit fileStateChanged();
}

void Document::reload(const LoadedPreset& loaded, MeshedTerrain terrain)
{
    m_loadWarnings = loaded.warnings;
    m_fileDigest = loaded.digest;
    m_exportChoices.recall(m_path, m_fileDigest);
    m_filePreset = loaded.preset;
    replace(tr("Reload from disk"), loaded.preset, std::move(terrain));
    if (m_preset == loaded.preset)
        m_history.setClean();
    else
        markOutOfStep();
}

void Document::reloadLevel(Preset after)
{
    const bool wasSaved = !isModified();
    replace(tr("Reload the level"), std::move(after));
    if (!wasSaved)
        return;
    m_filePreset = m_preset;
    m_history.setClean();
}

void Document::markRecovered()
{
    m_filePreset.reset();
    markOutOfStep();
}

void Document::markSaved(const QString& path, const QString& digest)
{
    m_fileDigest = digest;
    m_filePreset = m_preset;
    m_path = QFileInfo(path).absoluteFilePath();
    ExportChoices::noteSaved(m_path);
    m_history.setClean();
    emit fileStateChanged();
    emit saved();
}

Preset Document::withExportChoices() const
{
    Preset preset = m_preset;
    m_exportChoices.applyTo(preset);
    return preset;
}

void Document::edit(const QString& name, const Change& change)
{
    editWhole(name, [&](Preset& whole) { whole = withChange(whole, change); });
}

void Document::editWhole(const QString& name, const Change& change, std::optional<int> state)
{
    Preset after = latest();
    change(after);
    replace(name, std::move(after), {}, state);
}

void Document::replace(const QString& name, Preset after, MeshedTerrain terrain, std::optional<int> state)
{
    if (m_showing && after == latest()) // a listener that only echoes the change must not end a gesture
        return;
    m_waiting.push_back({name, std::move(after), std::move(terrain), state});
    // The history cannot take a step in the middle of another, and a view of it may have begun that one.
    if (m_showing)
        QMetaObject::invokeMethod(this, &Document::applyWaitingEdits, Qt::QueuedConnection);
    applyWaitingEdits();
}

void Document::applyWaitingEdits()
{
    while (!m_showing && !m_waiting.empty()) {
        WaitingEdit edit = std::move(m_waiting.front());
        m_waiting.pop_front();
        commitGesture();
        if (edit.after == m_preset)
            continue;
        if (Progress unwatched; !edit.terrain)
            edit.terrain = compileTerrain(edit.after, m_surface.get(), unwatched);
        m_showsForecast = m_showsForecast && !edit.state;
        const int chosen = std::min<int>(edit.state.value_or(m_state), edit.after.states.size());
        push(edit.name, current(), {std::move(edit.after), chosen, edit.terrain}, m_heldKey.isRepeating());
    }
}

bool Document::isSlowToShow(const Preset& whole) const
{
    return whole.terrain && isSlowToMesh(whole, m_preset, m_surface->terrain.get());
}

void Document::undo()
{
    applyWaitingEdits();
    if (inGesture())
        cancelGesture();
    else
        m_history.undo();
}

void Document::redo()
{
    applyWaitingEdits();
    if (inGesture())
        cancelGesture();
    else
        m_history.redo();
}

void Document::beginGesture(const QString& name)
{
    applyWaitingEdits();
    commitGesture();
    m_gesture = {name, current(), m_heldKey.isRepeating()};
}

void Document::preview(const Change& change)
{
    applyWaitingEdits();
    if (m_gesture)
        show({withChange(m_gesture->start.preset, change), m_state});
}

void Document::accumulate(const Change& change)
{
    preview([&](Preset& preset) {
        preset = m_view;
        change(preset);
    });
}

void Document::commitGesture()
{
    if (auto gesture = std::exchange(m_gesture, std::nullopt)) {
        if (gesture->start.preset != m_preset)
            push(gesture->name, std::move(gesture->start), current(), gesture->continuing);
        emit gestureEnded();
    }
}

void Document::cancelGesture()
{
    if (auto gesture = std::exchange(m_gesture, std::nullopt)) {
        show(std::move(gesture->start));
        emit gestureEnded();
    }
}

} // namespace undine
