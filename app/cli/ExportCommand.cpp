#include "app/cli/Command.h"
#include "core/base/Text.h"
#include "core/export/ExportTarget.h"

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
    const Preset preset = invocation.preset();
    const SurfacePtr surface = compile(preset);
    printWarnings(surface->warnings);
    Progress progress;
    const ExportReport report = writeExport(target.build(preset, *surface, progress), invocation.text("output"));
    printWarnings(report.notes);
    printMessage(Text::tr("%1: %2 files written, %3 unchanged")
                     .arg(invocation.text("output"))
                     .arg(report.written)
                     .arg(report.unchanged));
    return 0;
}

} // namespace

Command exportCommand()
{
    return {"export",
            "PRESET",
            Text::tr("Exports the water for a game."),
            {{"target", "NAME", exportTargetKeys().join(", "), true},
             {"output", "DIR", Text::tr("the folder to write"), true}},
            exportPreset};
}

} // namespace undine
