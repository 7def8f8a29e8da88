#pragma once

#include "app/document/BedFollower.h"
#include "app/document/CurrentsFollower.h"
#include "app/document/ExportChoices.h"
#include "app/document/FlowFollower.h"
#include "app/document/HeldKey.h"
#include "app/document/ShoreFollower.h"
#include "core/preset/PresetFile.h"
#include "core/surface/Surface.h"

#include <QUndoStack>

#include <deque>
#include <functional>

namespace undine {

/// The preset being edited, with its surface, its history and its file.
class Document : public QObject {
    Q_OBJECT

public:
    using Change = std::function<void(Preset&)>;
    using MeshedTerrain = std::shared_ptr<const CompiledTerrain>;

    Document();

    /// As the chosen state, or the chosen body, has it. Panels and tools see and edit this.
    const Preset& preset() const { return m_view; }
    /// As the file has it.
    const Preset& whole() const { return m_preset; }
    /// The same with any edits that still wait; see `edit`.
    const Preset& latest() const { return m_waiting.empty() ? m_preset : m_waiting.back().after; }
    /// 0 is the base.
    int state() const { return m_state; }
    /// The state that the surface is held in; nothing while it follows the forecast.
    std::optional<int> heldState() const;
    /// Shows it too.
    void chooseState(int state);
    /// The body or waterfall whose layers and look `preset` has, as placedAt counts them.
    std::optional<int> editedBody() const { return m_editedBody; }
    /// It chooses the base state too. Adding or removing placed water, or choosing a state, goes back to the sea.
    void editBody(std::optional<int> index);
    /// Until a state is chosen or edited.
    void showForecast();
    /// Its level's bed, its shore field, its flow and its currents may lag behind the edits; compile gives the final
    /// ones.
    const SurfacePtr& surface() const { return m_surface; }
    /// Empty until it has been saved.
    const QString& path() const { return m_path; }
    bool isModified() const { return !m_history.isClean() || (inGesture() && m_preset != m_gesture->start.preset); }
    /// Whether the user has made changes since the file was read or written. A file that is lost leaves the document
    /// modified without any.
    bool hasEdits() const { return m_preset != m_filePreset; }
    /// The preset as it was opened or last saved. Recovered work has none.
    const std::optional<Preset>& original() const { return m_filePreset; }
    /// Of the file as it was last read or written here.
    const QString& fileDigest() const { return m_fileDigest; }
    /// What reading the file had to say.
    const QStringList& loadWarnings() const { return m_loadWarnings; }
    const BedFollower& bed() const { return m_bed; }
    const ShoreFollower& shore() const { return m_shore; }
    const FlowFollower& flow() const { return m_flow; }
    const CurrentsFollower& currents() const { return m_currents; }
    bool isSolving() const { return m_bed.isBusy() || m_shore.isBusy() || m_flow.isBusy() || m_currents.isBusy(); }
    /// Starts again whichever of their solves has failed.
    void retrySolving();
    /// On a large level, the waves here are solved first.
    void setShoreFocus(const glm::dvec2& place) { m_shore.setFocus(place); }
    QUndoStack& history() { return m_history; }

    /// Starts afresh, with no history. `draft` is the preset's compileForOpening, made on another thread. Without
    /// it the terrain is meshed here, and the waves ignore it until the first solve in the background is done.
    void reset(const LoadedPreset& loaded, const QString& path, SurfacePtr draft = {});
    /// Takes on the file's new contents as one undo step.
    void reload(const LoadedPreset& loaded, MeshedTerrain terrain = {});
    /// Takes on a new version of the level as one undo step. The preset's file holds none of it, so if there was
    /// nothing to save, there still is nothing.
    void reloadLevel(Preset after);
    /// Shows a bed that has been made for the level.
    void takeBed(const LevelBedPtr& bed);
    /// Says that the preset, as it is now, has been written.
    void markSaved(const QString& path, const QString& digest);
    /// Says that the file no longer holds any state of the history.
    void markOutOfStep() { m_history.resetClean(); }
    /// Says that the preset did not come from its file.
    void markRecovered();

    /// `whole`, with the export options that were last chosen. This is what is saved and exported.
    Preset withExportChoices() const;
    /// This is no edit: see ExportChoices.
    void chooseExport(const Values& options) { m_exportChoices.choose(options, m_path, m_fileDigest); }

    /// One undo step. That of a key which repeats joins the last step, if that has the same name.
    /// One that is made while `changed` is being emitted waits until every listener has been told. One that may bring
    /// a large terrain to mesh belongs in app/widgets/SlowEdit.h.
    void edit(const QString& name, const Change& change);
    /// The same for a change to `whole`. With `state`, that is chosen afterwards.
    void editWhole(const QString& name, const Change& change, std::optional<int> state = {});
    /// The same for a new `whole`. `terrain` is its compileTerrain, if that has been made already.
    void replace(const QString& name, Preset after, MeshedTerrain terrain = {}, std::optional<int> state = {});
    /// What `edit` makes of a whole preset.
    Preset withChange(const Preset& whole, const Change& change);
    /// Whether meshing its terrain would hold up the window.
    bool isSlowToShow(const Preset& whole) const;
    /// During a gesture these only cancel it.
    void undo();
    void redo();

    // A gesture shows any number of changes and ends as one undo step, or as none.
    void beginGesture(const QString& name);
    bool inGesture() const { return m_gesture.has_value(); }
    /// Shows the change applied to the preset as the gesture found it. Without a gesture it does nothing.
    void preview(const Change& change);
    /// Shows the change applied on top of what the gesture has done so far.
    void accumulate(const Change& change);
    void commitGesture();
    void cancelGesture();

signals:
    void changed();
    /// The surface has a newer bed for its level. The preset is the same.
    void bedChanged();
    /// The same for its shore field.
    void shoreChanged();
    /// The same for its lakes and rivers, or for its solved currents.
    void flowChanged();
    /// It follows the forecast now, or has stopped doing so. The preset is the same.
    void heldStateChanged();
    /// The `failure` of the bed, the shore, the flow or the currents has changed.
    void solvingFailureChanged();
    void wasReset();
    void saved();
    void gestureEnded();
    /// The path or the modified mark may have changed.
    void fileStateChanged();

private:
    class Step;
    /// A preset and its chosen state, with its terrain if that has been compiled.
    struct Version {
        Preset preset;
        int state = 0;
        MeshedTerrain terrain{};
    };

    struct Gesture {
        QString name;
        Version start;
        bool continuing;
    };

    struct WaitingEdit {
        QString name;
        Preset after;
        MeshedTerrain terrain;
        std::optional<int> state;
    };

    Version current() const { return {m_preset, m_state, m_surface->terrain}; }
    void applyWaitingEdits();
    void redraft(const SurfacePtr& previous, const MeshedTerrain& terrain);
    void followSurface();
    void show(Version version);
    Preset viewOf(const Preset& whole) const;
    void push(const QString& name, Version before, Version after, bool continuing);

    Preset m_preset;
    Preset m_view;
    int m_state = 0;
    std::optional<int> m_editedBody;
    bool m_showsForecast = true;
    SurfacePtr m_surface;
    QString m_path;
    QString m_fileDigest;
    std::optional<Preset> m_filePreset;
    QStringList m_loadWarnings;
    bool m_showing = false; ///< While the listeners hear of a change, perhaps from inside the history.
    std::deque<WaitingEdit> m_waiting;
    std::optional<Gesture> m_gesture;
    HeldKey m_heldKey;
    ExportChoices m_exportChoices;
    BedFollower m_bed;
    ShoreFollower m_shore;
    FlowFollower m_flow;
    CurrentsFollower m_currents;
    QUndoStack m_history;
};

} // namespace undine
