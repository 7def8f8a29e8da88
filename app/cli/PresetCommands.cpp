#include "app/cli/Command.h"
#include "core/base/Text.h"
#include "core/preset/BuiltinPresets.h"
#include "core/preset/LevelParams.h"
#include "core/preset/Linking.h"
#include "core/preset/LookFile.h"
#include "core/preset/Schema.h"
#include "core/surface/Surface.h"
#include "core/warnings/Warnings.h"

namespace undine {
namespace {

int listPresets(Invocation&)
{
    printResult(builtinPresetNames().join(u'\n') + u'\n');
    return 0;
}

int listLooks(Invocation&)
{
    printResult(builtinLookNames().join(u'\n') + u'\n');
    return 0;
}

int printSchema(Invocation&)
{
    printResult(presetSchema());
    return 0;
}

/// No warning depends on the shore, so that is not solved.
SurfacePtr compileForWarnings(const Preset& preset, Progress& progress)
{
    SurfacePtr draft = compileDraft(preset, {}, progress.part(0, 0.1));
    if (!draft->inland)
        return draft;
    Progress solving = progress.part(0.1, 1);
    return withFlow(*draft, solveFlow(draft->inland, nullptr, false, solving, DiskCache::ofUser()));
}

int validatePresets(Invocation& invocation)
{
    int exitCode = 0;
    for (const QString& name : invocation.operands()) {
        try {
            LoadedPreset loaded = findPreset(name);
            printWarnings(loaded.warnings + levelWarningsOf(loaded.preset));
            SurfacePtr surface;
            runWithProgress(Text::tr("Checking"), ProgressInLog::Nothing,
                            [&](Progress& progress) { surface = compileForWarnings(loaded.preset, progress); });
            for (const QString& warning : warningTextsOf(*surface))
                printWarnings({name + ": " + warning});
            loaded.preset.forFiles([&](Values& values, const Param& param, const QString& place) {
                if (&param != &linking::file && !QFileInfo::exists(values.text(param)))
                    printWarnings({Text::tr("%1: %2: there is no file %3").arg(name, place, values.text(param))});
            });
            printResult(Text::tr("%1: valid\n").arg(name));
        } catch (const Error& error) {
            printMessage("undine: " + error.message());
            exitCode = 1;
        }
    }
    return exitCode;
}

} // namespace

Command presetsCommand()
{
    return {"presets", "", Text::tr("Lists the built-in presets."), {}, listPresets};
}

Command looksCommand()
{
    return {"looks", "", Text::tr("Lists the built-in looks."), {}, listLooks};
}

Command schemaCommand()
{
    return {"schema", "", Text::tr("Prints the JSON Schema of presets."), {}, printSchema};
}

Command validateCommand()
{
    return {"validate",
            "PRESET...",
            Text::tr("Checks presets, and prints their errors and warnings."),
            {},
            validatePresets};
}

} // namespace undine
