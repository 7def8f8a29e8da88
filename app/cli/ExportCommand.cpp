#include "app/cli/Command.h"
#include "core/base/Text.h"
#include "core/export/ExportTarget.h"
#include "core/preset/BuiltinPresets.h"
#include "core/preset/ExportParams.h"

namespace undine {
namespace {

QStringList exportTargetKeys()
{
    QStringList keys;
    for (const ExportTarget& target : exportTargets())
        keys << target.key;
    return keys;
}

int exportPreset(Invocation& invocation)
{
    const ExportTarget& target = exportTargets()[invocation.choice("target", exportTargetKeys(), 0)];
    Preset preset = invocation.preset();
    invocation.read(exporting::options, preset.values);
    if (invocation.has("state") && !target.isBaked)
        throw UsageError(Text::tr("--state is for the textures, gltf and terrain targets; the others get every state"));
    QStringList warnings;
    ExportFiles files;
    const QStringList notes =
        runWithProgress(Text::tr("Exporting"), ProgressInLog::Percentages,
                        [&](Progress& progress) { files = target.compileAndBuild(preset, {}, progress, warnings); });
    printWarnings(warnings);
    const QString& name = invocation.operands().front();
    const ExportReport report =
        target.write(files, preset, invocation.text("output"), isBuiltinPreset(name) ? QString() : name);
    std::ranges::for_each(notes, printMessage);
    printWarnings(report.notes);
    printMessage(report.summary(invocation.text("output")));
    return 0;
}

} // namespace

Command exportCommand()
{
    std::vector<Option> options = optionsFor(exporting::options);
    options.insert(options.begin(), {{"target", "NAME", exportTargetKeys().join(", "), true},
                                     {"output", "DIR", Text::tr("the folder to write"), true}});
    options.push_back(lookOption());
    return {"export", "PRESET", Text::tr("Exports the water or the terrain for a game."), options, exportPreset};
}

} // namespace undine
