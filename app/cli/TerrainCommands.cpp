#include "app/cli/Command.h"
#include "core/base/Text.h"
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
    preset.terrain = makeTerrain(shape, seed, size, preset.seaLevel());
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

} // namespace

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
             {"size", "METRES", Text::tr("the terrain's side")}},
            newTerrain};
}

} // namespace undine
