#include "app/document/Document.h"

#include "app/widgets/LongTask.h"

#include <QApplication>
#include <QScopedValueRollback>

namespace undine {

class Document::Step : public QUndoCommand {
public:
    Step(Document& document, const QString& name, State before, State after, bool continuing)
        : QUndoCommand(name), m_document(document), m_before(std::move(before)), m_after(std::move(after)),
          m_continuing(continuing)
    {}

    void undo() override { m_document.show(m_before); }
    void redo() override { m_document.show(m_after); }
    int id() const override { return 1; }
    bool mergeWith(const QUndoCommand* command) override
    {
        const auto* next = static_cast<const Step*>(command);
        if (!next->m_continuing || next->text() != text())
            return false;
        m_after = next->m_after;
        return true;
    }

private:
    Document& m_document;
    State m_before;
    State m_after;
    bool m_continuing;
};

Document::Document() : m_surface(compile(m_preset))
{
    connect(&m_history, &QUndoStack::cleanChanged, this, &Document::fileStateChanged);
    connect(&m_shore, &ShoreFollower::fieldChanged, this, [this](const ShorePtr& field, bool isFinal) {
        m_surface = withShore(*m_surface, field, isFinal);
        emit shoreChanged();
    });
    connect(this, &Document::gestureEnded, this, [this] { m_shore.follow(m_surface->shoreProblem, false); });
}

void Document::push(const QString& name, State before, State after, bool continuing)
{
    // Kept with every step, the compiled terrains would fill the memory.
    const bool keepsBefore =
        before.preset.terrain && CompiledTerrain::isSlowToCompile(*before.preset.terrain, after.terrain.get());
    const bool keepsAfter =
        after.preset.terrain && CompiledTerrain::isSlowToCompile(*after.preset.terrain, before.terrain.get());
    m_pushedTerrain = after.terrain;
    if (!keepsBefore)
        before.terrain.reset();
    if (!keepsAfter)
        after.terrain.reset();
    m_history.push(new Step(*this, name, std::move(before), std::move(after), continuing));
    m_pushedTerrain.reset();
}

void Document::show(State state)
{
    if (state.preset == m_preset)
        return;
    const QScopedValueRollback showing(m_showing, true);
    m_preset = std::move(state.preset);
    m_surface = compileDraft(m_preset, m_surface, state.terrain ? state.terrain : m_pushedTerrain);
    m_shore.follow(m_surface->shoreProblem, inGesture());
    emit changed();
}

void Document::reset(const LoadedPreset& loaded, const QString& path, SurfacePtr draft)
{
    cancelGesture();
    m_history.clear();
    m_path = path.isEmpty() ? path : QFileInfo(path).absoluteFilePath();
    m_loadWarnings = loaded.warnings;
    m_fileDigest = loaded.digest;
    m_filePreset = m_preset = loaded.preset;
    if (!draft)
        draft = compileDraft(m_preset);
    m_surface = withShore(*draft, m_shore.restart(draft->shoreProblem), draft->shoreIsFinal);
    emit wasReset();
    emit changed();
    emit fileStateChanged();
}

void Document::reload(const LoadedPreset& loaded)
{
    m_loadWarnings = loaded.warnings;
    m_fileDigest = loaded.digest;
    m_filePreset = loaded.preset;
    edit(tr("Reload from disk"), [&](Preset& preset) { preset = loaded.preset; });
    if (m_preset == loaded.preset)
        m_history.setClean();
    else
        markOutOfStep();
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
    m_history.setClean();
    emit fileStateChanged();
    emit saved();
}

void Document::edit(const QString& name, const Change& change, bool continuing)
{
    if (m_showing)
        return;
    commitGesture();
    Preset after = m_preset;
    change(after);
    if (after == m_preset)
        return;
    const auto before = m_surface->terrain;
    std::shared_ptr<const CompiledTerrain> terrain;
    const auto mesh = [&](Progress& progress) { terrain = CompiledTerrain::compile(*after.terrain, before, progress); };
    if (after.terrain && CompiledTerrain::isSlowToCompile(*after.terrain, before.get())) {
        if (!runLongTask(QApplication::activeWindow(), tr("Meshing the terrain…"), mesh))
            return;
    } else if (after.terrain) {
        terrain = CompiledTerrain::compile(*after.terrain, before);
    }
    push(name, {m_preset, m_surface->terrain}, {std::move(after), terrain}, continuing);
}

void Document::undo()
{
    if (inGesture())
        cancelGesture();
    else
        m_history.undo();
}

void Document::redo()
{
    if (inGesture())
        cancelGesture();
    else
        m_history.redo();
}

void Document::beginGesture(const QString& name)
{
    commitGesture();
    m_gesture = {name, m_preset, m_surface->terrain};
}

void Document::preview(const Change& change)
{
    if (!m_gesture)
        return;
    Preset after = m_gesture->start;
    change(after);
    show({std::move(after)});
}

void Document::accumulate(const Change& change)
{
    preview([&](Preset& preset) {
        preset = m_preset;
        change(preset);
    });
}

void Document::commitGesture()
{
    if (auto gesture = std::exchange(m_gesture, std::nullopt)) {
        if (gesture->start != m_preset)
            push(gesture->name, {std::move(gesture->start), gesture->terrain}, {m_preset, m_surface->terrain}, false);
        emit gestureEnded();
    }
}

void Document::cancelGesture()
{
    if (auto gesture = std::exchange(m_gesture, std::nullopt)) {
        show({std::move(gesture->start), gesture->terrain});
        emit gestureEnded();
    }
}

} // namespace undine
