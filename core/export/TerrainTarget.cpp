#include "core/export/TerrainTarget.h"

#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/export/BodyMeshes.h"
#include "core/export/FlowFiles.h"
#include "core/export/GroundFiles.h"
#include "core/export/Heightmaps.h"
#include "core/export/TerrainMeshFiles.h"
#include "core/export/ZoneFiles.h"
#include "core/formats/Exr.h"

#include "core/param/JsonText.h"
#include "core/preset/ExportParams.h"
#include "core/preset/GroundMaterials.h"
#include "core/preset/SceneParams.h"
#include "core/preset/WaterParams.h"
#include "core/terrain/Contours.h"

namespace undine {
namespace {

void addHeightmaps(ExportFiles& files, const Grid<float>& heights, const GridFrame& frame, double seaLevel)
{
    const auto [low, high] = codedRangeOf(heights);
    files["heightmap.png"] = encodePng16(heights, {low, high});
    files["heightmap.r16"] = encodeR16(heights, {low, high});
    files["heightmap.exr"] = encodeExr(heights.values().data(), frame.size, "Y");

    const auto pairText = [](const glm::dvec2& pair) {
        return jsonNumbers({roundSignificant(pair.x, 8), roundSignificant(pair.y, 8)});
    };
    JsonMembers scale;
    scale.add("format", jsonText("undine-heightmap"));
    scale.add("generator", jsonText("Undine " UNDINE_VERSION));
    scale.add("size", pairText(frame.high - frame.low));
    scale.add("height", jsonNumbers({low, high}));
    scale.add("center", pairText((frame.low + frame.high) / 2.0));
    scale.add("seaLevel", exactNumber(seaLevel));
    scale.add("raw-size", pairText(frame.size));
    scale.add("byte-order", jsonText("little"));
    files["heightmap.json"] = scale.onLines().toUtf8() + '\n';
}

void addShoreline(ExportFiles& files, const std::vector<Polyline>& lines, const GridFrame& frame, double seaLevel)
{
    const glm::dvec2 size = frame.high - frame.low;
    const auto number = [](double value) { return shortNumber(value, 4); };
    QStringList jsonItems;
    QString svg =
        QString(
            R"(<svg xmlns="http://www.w3.org/2000/svg" viewBox="%1 %2 %3 %4" fill="none" stroke="#1787a6" stroke-width="%5">)")
            .arg(number(frame.low.x), number(frame.low.y), number(size.x), number(size.y),
                 exactNumber(roundSignificant(size.x / 500, 2)));
    for (const Polyline& line : lines) {
        const bool closed = line.front() == line.back();
        QStringList points;
        for (std::size_t i = 0; i + (closed ? 1 : 0) < line.size(); ++i)
            points << number(line[i].x) + u',' + number(line[i].y);
        jsonItems << QString(R"({"closed": %1, "points": [[%2]]})").arg(jsonText(closed), points.join("], ["));
        svg += QString("\n  <%1 points=\"%2\"/>").arg(closed ? "polygon" : "polyline", points.join(u' '));
    }
    JsonMembers root;
    root.add("seaLevel", exactNumber(seaLevel));
    root.add("lines", jsonLines(jsonItems));
    files["shoreline.json"] = root.onLines().toUtf8() + '\n';
    files["shoreline.svg"] = svg.toUtf8() + "\n</svg>\n";
}

} // namespace

ExportFiles buildTerrainExport(const Preset& preset, const Surface& surface, Progress& progress)
{
    ExportFiles files;
    const std::vector<NamedMesh> bodies = bodyMeshesOf(surface);
    for (const QString format : {"glb", "obj", "fbx"}) {
        if (!bodies.empty())
            files["bodies." + format] = encodeMeshes(bodies, "water", surface.look.linearColor(water::scatter), format);
    }
    const int zoneSamples = static_cast<int>(preset.values.numberOr(exporting::resolution, 513));
    if (!surface.terrain && surface.zones) {
        const auto bed = surface.bed
                             ? std::optional(GridFrame::over(surface.bed->mesh().bounds(), glm::ivec2(zoneSamples)))
                             : std::nullopt;
        addZoneFiles(files, surface, bed, zoneSamples, progress);
    }
    if (!surface.terrain && !files.empty())
        return files;
    if (!surface.terrain)
        throw Error(quoted(preset.values.text(scene::name)), Text::tr("this preset has no terrain to export"));
    const CompiledTerrain& terrain = *surface.terrain;
    const auto& detail = terrain.source().detail;
    const glm::ivec2 samples = preset.values.has(exporting::resolution)
                                   ? glm::ivec2(preset.values.integer(exporting::resolution))
                               : detail.empty() ? glm::ivec2(513)
                                                : detail.size();
    const GridFrame frame = GridFrame::over(terrain.mesh().bounds(), samples);

    addHeightmaps(files, sampleGround(terrain, frame, progress), frame, surface.seaLevel);
    addShoreline(files, fineContoursAt(terrain, surface.seaLevel), frame, surface.seaLevel);
    const TerrainMesh mesh = evenMesh(terrain, preset.values.integer(exporting::density));
    for (const QString format : {"glb", "obj", "fbx"}) {
        progress.report(progress.fraction() + 0.1);
        files["terrain." + format] = encodeTerrainMesh(mesh, preset.values.linearColor(ground::sand), format);
    }
    if (usesMaterials(surface.look))
        addGroundFiles(files, surface, frame, progress);
    if (surface.flow)
        addFlowFiles(files, surface, frame, progress);
    if (surface.zones)
        addZoneFiles(files, surface, frame, std::max(samples.x, samples.y), progress);
    return files;
}

} // namespace undine
