#include "core/export/TerrainTarget.h"

#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/export/TerrainMeshFiles.h"
#include "core/formats/Exr.h"
#include "core/formats/Png.h"
#include "core/preset/ExportParams.h"
#include "core/preset/JsonText.h"
#include "core/preset/SceneParams.h"
#include "core/terrain/Contours.h"

#include <QtEndian>

namespace undine {
namespace {

/// The exact ground. Beyond a ragged outline it continues at the outline's heights.
Grid<float> sampleGround(const CompiledTerrain& terrain, const GridFrame& frame, Progress& progress)
{
    Grid<float> heights(frame.size);
    const Ground& ground = terrain.ground();
    constexpr int rowsPerReport = 64;
    for (int first = 0; first < frame.size.y; first += rowsPerReport) {
        progress.report(0.6 * first / frame.size.y);
        parallelFor(std::min(rowsPerReport, frame.size.y - first), [&](int offset) {
            for (glm::ivec2 at(0, first + offset); at.x < frame.size.x; ++at.x) {
                const glm::dvec2 place = frame.worldOf(at);
                heights[at] = groundHeight(ground, place.x, place.y).value_or(terrain.field().heightAt(place));
            }
        });
    }
    return heights;
}

void addHeightmaps(ExportFiles& files, const Grid<float>& heights, const GridFrame& frame, double seaLevel)
{
    const auto [lowest, highest] = std::minmax_element(heights.values().begin(), heights.values().end());
    const double low = std::floor(*lowest * 1e4) / 1e4;
    const double high = std::max(std::ceil(*highest * 1e4) / 1e4, low + 1e-4);
    QImage image(frame.size.x, frame.size.y, QImage::Format_Grayscale16);
    QByteArray raw(2 * std::ssize(heights.values()), 0);
    heights.region().forEach([&](glm::ivec2 at) {
        const auto code = static_cast<quint16>(std::lround((heights[at] - low) / (high - low) * 65535));
        reinterpret_cast<quint16*>(image.scanLine(at.y))[at.x] = code;
        qToLittleEndian(code, raw.data() + 2 * (at.y * frame.size.x + at.x));
    });
    files["heightmap.png"] = encodePng(image);
    files["heightmap.r16"] = raw;
    files["heightmap.exr"] = encodeExr(heights.values().data(), frame.size, "Y");

    const auto pairText = [](const glm::dvec2& pair) {
        return jsonNumbers({roundSignificant(pair.x, 8), roundSignificant(pair.y, 8)});
    };
    JsonMembers scale;
    scale.add("format", jsonText("undine-heightmap"));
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
    if (!surface.terrain)
        throw Error(quoted(preset.values.text(scene::name)), Text::tr("this preset has no terrain to export"));
    const CompiledTerrain& terrain = *surface.terrain;
    const auto& detail = terrain.source().detail;
    const glm::ivec2 samples = preset.values.has(exporting::resolution)
                                   ? glm::ivec2(preset.values.integer(exporting::resolution))
                               : detail.empty() ? glm::ivec2(513)
                                                : detail.size();
    const GridFrame frame = GridFrame::over(terrain.mesh().bounds(), samples);

    ExportFiles files;
    addHeightmaps(files, sampleGround(terrain, frame, progress), frame, surface.seaLevel);
    addShoreline(files, contoursAt(terrain.mesh(), surface.seaLevel), frame, surface.seaLevel);
    const TerrainMesh mesh = evenMesh(terrain, preset.values.integer(exporting::density));
    for (const QString format : {"glb", "obj", "fbx"}) {
        progress.report(progress.fraction() + 0.1);
        files["terrain." + format] = encodeTerrainMesh(mesh, preset.values.linearColor(ground::sand), format);
    }
    return files;
}

} // namespace undine
