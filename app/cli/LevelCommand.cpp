#include "app/cli/Command.h"
#include "core/base/Text.h"
#include "core/preset/LevelParams.h"
#include "core/preset/Linking.h"
#include "core/preset/PresetFile.h"
#include "core/preset/SceneParams.h"
#include "core/warnings/Warnings.h"

namespace undine {
namespace {

int linkLevelFile(Invocation& invocation)
{
    const QString path = invocation.operands().front();
    const QString output = invocation.text("output");
    const double floor = invocation.number("floor", 0, linking::floor.limits);
    const double seaLevel = invocation.number("sea-level", 0, scene::seaLevel.limits);
    Preset preset = presetToChange(output, Text::tr("%1 exists: its level is replaced, and the rest is kept."));
    QStringList notes;
    SurfacePtr draft;
    runWithProgress(Text::tr("Reading"), ProgressInLog::Percentages, [&](Progress& progress) {
        Progress reading = progress.part(0, 0.7);
        const LevelPtr previous = preset.level ? preset.level->loaded : nullptr;
        notes = linkLevel(preset, path, loadLevel(path, previous.get(), reading));
        if (invocation.has("floor"))
            preset.level->values.set(linking::floor, floor);
        if (invocation.has("sea-level"))
            preset.values.set(scene::seaLevel, seaLevel);
        if (invocation.has("ignore"))
            preset.level->patterns.ignore += invocation.text("ignore").split(u',', Qt::SkipEmptyParts);
        preset.level->patterns.ignore.removeDuplicates();
        draft = compileDraft(preset, {}, progress.part(0.7, 1));
    });
    savePreset(preset, output);
    printMessage(notes.join(u'\n'));
    printWarnings(levelWarningsOf(preset) + warningTextsOf(*draft));
    return 0;
}

} // namespace

Command linkLevelCommand()
{
    return {"link-level",
            "FILE",
            Text::tr("Links a game's level to a preset: a glTF, FBX or OBJ scene in its own world coordinates."),
            {{"output", "PRESET", Text::tr("the preset to make or to change"), true},
             {"sea-level", "Y", Text::tr("the water's height (default: that of the game's old water, or as it is)")},
             {"floor", "Y", Text::tr("the height that an invented seabed slopes down to")},
             {"ignore", "A,B*", Text::tr("nodes to leave out, with their children")}},
            linkLevelFile};
}

} // namespace undine
