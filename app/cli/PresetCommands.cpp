#include "app/cli/Command.h"
#include "core/Surface.h"
#include "core/base/Text.h"
#include "core/preset/BuiltinPresets.h"

namespace undine {
namespace {

int listPresets(Invocation&)
{
    printResult(builtinPresetNames().join(u'\n') + u'\n');
    return 0;
}

int validatePresets(Invocation& invocation)
{
    int exitCode = 0;
    for (const QString& name : invocation.operands()) {
        try {
            const LoadedPreset loaded = findPreset(name);
            printWarnings(loaded.warnings);
            const SurfacePtr surface = compileDraft(loaded.preset);
            for (const QString& warning : surface->warnings)
                printWarnings({name + ": " + warning});
            for (const Section& section : sections()) {
                for (const Param* param : section.params) {
                    if (param->kind == ParamKind::File && !surface->look.isDefault(*param) &&
                        !QFileInfo::exists(surface->look.text(*param)))
                        printWarnings({Text::tr("%1: %2.%3: there is no file %4")
                                           .arg(name, section.key, param->key, surface->look.text(*param))});
                }
            }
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

Command validateCommand()
{
    return {"validate",
            "PRESET...",
            Text::tr("Checks presets, and prints their errors and warnings."),
            {},
            validatePresets};
}

} // namespace undine
