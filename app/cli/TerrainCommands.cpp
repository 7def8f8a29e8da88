#include "app/cli/Command.h"
#include "core/base/Text.h"
#include "core/erosion/Erosion.h"
#include "core/erosion/ErosionParams.h"
#include "core/erosion/ValleyRivers.h"
#include "core/import/Reload.h"
#include "core/import/TerrainImport.h"
#include "core/preset/PresetFile.h"
#include "core/sculpt/Templates.h"

namespace undine {
namespace {

Preset presetToReceiveTerrain(const QString& path)
{
    return presetToChange(path, Text::tr("%1 exists: its terrain is replaced, and the rest is kept."));
}

int newTerrain(Invocation& invocation)
{
    const qsizetype index = terrainTemplateKeys().indexOf(invocation.operands().front());
    if (index < 0)
        throw UsageError(Text::tr("TEMPLATE is one of %1, not %2")
                             .arg(terrainTemplateKeys().join(", "), quoted(invocation.operands().front())));
    const TerrainTemplate& shape = terrainTemplates()[index];
    const auto seed = static_cast<unsigned>(invocation.number("seed", 1, {0, 2147483647}));
    const double size = invocation.number("size", shape.size, {0.1, 1e6});
    Preset preset = presetToReceiveTerrain(invocation.text("output"));
    const double amount = invocation.number("erosion", 1, erosion::rain.limits);
    Progress unwatched;
    preset.terrain = makeErodedTerrain(shape, seed, size, preset.seaLevel(), amount, unwatched);
    savePreset(preset, invocation.text("output"));
    return 0;
}

int importTerrain(Invocation& invocation)
{
    Values options;
    invocation.read(importing::all, options);
    ImportedHeights imported;
    runWithProgress(Text::tr("Reading"), ProgressInLog::Percentages,
                    [&](Progress& progress) { imported = importHeights(invocation.operands(), options, progress); });
    Preset preset = presetToReceiveTerrain(invocation.text("output"));
    QStringList notes(imported.summary());
    runWithProgress(Text::tr("Fitting"), ProgressInLog::Percentages, [&](Progress& progress) {
        Progress fitting = progress.part(0, 0.6);
        notes += placeTerrain(preset, imported, options, fitting);
        Progress saving = progress.part(0.6, 1);
        savePreset(preset, invocation.text("output"), saving);
    });
    printMessage(notes.join(u'\n'));
    return 0;
}

int reloadTerrain(Invocation& invocation)
{
    const QString path = invocation.operands().front();
    LoadedPreset loaded = loadPreset(path);
    printWarnings(loaded.warnings);
    std::optional<Terrain>& terrain = loaded.preset.terrain;
    if (!terrain || !terrain->source)
        throw Error(path, Text::tr("it has no terrain that names a source; import-terrain gives it one"));
    if (invocation.has("from"))
        terrain->source->files = {invocation.text("from")};
    QStringList notes;
    runWithProgress(Text::tr("Importing"), ProgressInLog::Percentages, [&](Progress& progress) {
        Progress reading = progress.part(0, 0.8);
        notes = reloadFromSource(*terrain, reading);
        Progress saving = progress.part(0.8, 1);
        savePreset(loaded.preset, invocation.has("output") ? invocation.text("output") : path, saving);
    });
    printMessage(notes.join(u'\n'));
    return 0;
}

int erodeTerrain(Invocation& invocation)
{
    const double unstated = invocation.has("waves") || invocation.has("rain") ? 0 : 1;
    const ErosionOptions options{invocation.number("waves", unstated, erosion::waves.limits),
                                 invocation.number("rain", unstated, erosion::rain.limits),
                                 static_cast<unsigned>(invocation.number("seed", 1, erosion::seed.limits))};
    const int rivers = static_cast<int>(invocation.number("rivers", 0, erosion::rivers.limits));
    Preset preset = invocation.preset();
    if (!preset.terrain)
        throw Error(invocation.operands().front(), Text::tr("it has no terrain to erode"));
    QStringList notes;
    runWithProgress(Text::tr("Eroding"), ProgressInLog::Percentages, [&](Progress& progress) {
        Progress eroding = progress.part(0, 0.9);
        erode(preset, options, eroding);
        notes = eroding.notes;
        if (rivers > 0)
            notes << Text::tr("Rivers added: %1.").arg(addValleyRivers(preset, rivers));
        Progress saving = progress.part(0.9, 1);
        savePreset(preset, invocation.text("output"), saving);
    });
    if (!notes.isEmpty())
        printMessage(notes.join(u'\n'));
    return 0;
}

} // namespace

Command erodeCommand()
{
    return {"erode",
            "PRESET",
            Text::tr("Erodes a preset's terrain by its own waves and by rain. With neither amount, both are 1."),
            {{"output", "PRESET", Text::tr("where to save the result"), true},
             {"waves", "AMOUNT", Text::tr("erosion by the sea, from 0 to 4; 1 is a mature coast")},
             {"rain", "AMOUNT", Text::tr("erosion by rain, from 0 to 4; 1 is a mature landscape")},
             {"seed", "N", Text::tr("another pattern of hard and soft rock (default 1)")},
             {"rivers", "N", Text::tr("then makes rivers in this many of the largest valleys")}},
            erodeTerrain};
}

Command importTerrainCommand()
{
    std::vector<Option> options{{"output", "PRESET", Text::tr("the preset to make or to change"), true}};
    std::ranges::copy(optionsFor(importing::all), std::back_inserter(options));
    return {"import-terrain", "FILE...",
            Text::tr("Gives a preset a terrain from a heightmap, points or a mesh, or from several tiles."), options,
            importTerrain};
}

Command reloadTerrainCommand()
{
    return {"reload-terrain",
            "PRESET",
            Text::tr("Imports a preset's terrain again from its source, and keeps the sculpting over it."),
            {{"output", "PRESET", Text::tr("where to save it (default: in place)")},
             {"from", "FILE", Text::tr("the source, if it has moved or has a new name")}},
            reloadTerrain};
}

Command newTerrainCommand()
{
    return {"new-terrain",
            "TEMPLATE",
            Text::tr("Gives a preset a terrain from a template: %1.").arg(terrainTemplateKeys().join(", ")),
            {{"output", "PRESET", Text::tr("the preset to make or to change"), true},
             {"seed", "N", Text::tr("another shape of the same kind (default 1)")},
             {"size", "METRES", Text::tr("the terrain's side")},
             {"erosion", "AMOUNT", Text::tr("how far it is eroded, from 0 to 4 (default 1)")}},
            newTerrain};
}

} // namespace undine
