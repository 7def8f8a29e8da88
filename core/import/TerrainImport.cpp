#include "core/import/TerrainImport.h"

#include "core/base/Error.h"
#include "core/base/Files.h"
#include "core/base/Holes.h"
#include "core/base/Text.h"
#include "core/import/Terraces.h"
#include "core/preset/ParamJson.h"
#include "core/preset/SceneParams.h"
#include "core/terrain/Fit.h"

#include <QDir>

namespace undine {
namespace {

struct TerrainFormat {
    QStringList suffixes;
    QByteArrayList signatures;
    ParamList options;
    Heightmap (*read)(const HeightmapSource&);
};

const std::vector<TerrainFormat>& terrainFormats()
{
    using namespace importing;
    static const std::vector<TerrainFormat> formats{
        {{"raw", "r8", "r16", "r32", "f32", "bin"}, {}, {&rawSize, &rawType, &byteOrder}, readRawHeights},
        {{"png", "jpg", "jpeg", "exr", "bmp"},
         {"\x89PNG", "\xff\xd8\xff", "\x76\x2f\x31\x01"},
         {&channel},
         readImageHeights},
        {{"tif", "tiff"},
         {"II*", "II+", QByteArray("MM\0*", 4), QByteArray("MM\0+", 4)},
         {&channel, &cellUnits},
         readTiffHeights},
        {{"gltf", "glb", "obj", "fbx", "ply", "stl", "dae"}, {}, {&up, &unit}, readMeshHeights},
        {{"asc", "txt", "csv", "grd", "dat", "tt2", "tt3"}, {}, {&cellUnits}, readTextHeights},
    };
    return formats;
}

/// Content decides, except for RAW, whose first samples may look like anything. What is left is tried as text.
const TerrainFormat& formatOf(const QString& path, const QByteArray& start, const Values& options)
{
    const auto& formats = terrainFormats();
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (formats.front().suffixes.contains(suffix) || !options.isDefault(importing::rawType) ||
        options.has(importing::rawSize))
        return formats.front();
    for (const TerrainFormat& format : formats) {
        if (std::any_of(format.signatures.begin(), format.signatures.end(),
                        [&](const QByteArray& signature) { return start.startsWith(signature); }))
            return format;
    }
    const auto named = std::find_if(formats.begin(), formats.end(),
                                    [&](const TerrainFormat& format) { return format.suffixes.contains(suffix); });
    return named == formats.end() ? formats.back() : *named;
}

/// Undine's own heightmaps come with a file that gives their scale. It fills in the options that the user left out.
Values withSidecar(const QString& path, Values options, QStringList& notes)
{
    const QFileInfo file(path);
    const QString sidecar = file.dir().filePath(file.completeBaseName() + ".json");
    if (!QFileInfo(sidecar).isFile() || QFileInfo(sidecar).size() > mebibyte)
        return options;
    const QString text = decodeText(readFile(sidecar, mebibyte));
    if (!text.contains("\"undine-heightmap\""))
        return options;
    const JsonNode root(parseJson(text, sidecar), sidecar);
    ParamList wanted{&importing::size};
    if (file.suffix() != "exr")
        wanted.push_back(&importing::height);
    if (file.suffix() == "r16")
        wanted.insert(wanted.end(), {&importing::rawSize, &importing::byteOrder});
    std::erase_if(wanted, [&](const Param* param) { return !options.isDefault(*param); });
    readParams(root, wanted, options);
    notes << Text::tr("The scale was taken from %1.").arg(sidecar);
    return options;
}

Heightmap readHeightmap(const QString& path, const Values& options, Progress& progress)
{
    QFile file(path);
    const uchar* mapped =
        QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) ? file.map(0, file.size()) : nullptr;
    const QByteArray bytes = mapped ? QByteArray::fromRawData(reinterpret_cast<const char*>(mapped), file.size())
                                    : readFile(path, 1024 * mebibyte);
    if (bytes.isEmpty())
        throw Error(path, Text::tr("the file is empty"));
    Heightmap map = formatOf(path, bytes, options).read({path, bytes, options, progress});
    if (std::min(map.values.size().x, map.values.size().y) < 2)
        throw Error(
            path,
            Text::tr("expected at least 2×2 samples, found %1×%2").arg(map.values.size().x).arg(map.values.size().y));
    return map;
}

/// Marks as NaN the values that files use for "no data" without saying so. Returns how many samples are missing.
qsizetype markMissing(Heightmap& map)
{
    qsizetype missing = 0;
    for (float& value : map.values.values()) {
        if (map.highestCode == 0 && (!(std::abs(value) < maxCoordinate) || value == -9999 || value == -32768 ||
                                     value == -32767 || value == -99999))
            value = std::numeric_limits<float>::quiet_NaN();
        missing += std::isnan(value) ? 1 : 0;
    }
    return missing;
}

Range rangeOf(const Grid<float>& values)
{
    const auto [low, high] = std::minmax_element(values.values().begin(), values.values().end());
    return {*low, *high};
}

void scaleToMetres(Heightmap& map, const glm::dvec2& size, const Values& options)
{
    const bool depths = options.flag(importing::depths);
    Range from = map.highestCode > 0 ? Range{0, map.highestCode} : rangeOf(map.values);
    glm::dvec2 to = depths ? glm::dvec2(-from.high, -from.low) : glm::dvec2(from.low, from.high);
    if (options.has(importing::height)) {
        to = options.pair(importing::height);
    } else if (map.highestCode > 0) {
        const double relief = roundSignificant(std::max(size.x, size.y) / 8, 2);
        to = depths ? glm::dvec2(-relief, 0) : glm::dvec2(0, relief);
        map.notes << Text::tr(
                         "The file has no real heights, so its codes span %1 to %2 m; --height LOW,HIGH sets them.")
                         .arg(to.x)
                         .arg(to.y);
    }
    if (depths)
        std::swap(from.low, from.high);
    const double scale = from.high == from.low ? 0 : (to.y - to.x) / (from.high - from.low);
    for (float& value : map.values.values())
        value = static_cast<float>(to.x + (value - from.low) * scale);
}

} // namespace

glm::dvec2 metresPerDegree(double latitude)
{
    constexpr double equatorRadius = 6378137;
    constexpr double eccentricitySquared = 6.69437999014e-3;
    const glm::dvec2 angle = headingOf(std::clamp(latitude, -89.9, 89.9));
    const double flattened = 1 - eccentricitySquared * angle.y * angle.y;
    return glm::radians(equatorRadius) / std::sqrt(flattened) *
           glm::dvec2(angle.x, (1 - eccentricitySquared) / flattened);
}

ImportedHeights importHeights(const QString& path, const Values& givenOptions, Progress& progress)
{
    QStringList notes;
    const Values options = withSidecar(path, givenOptions, notes);
    Heightmap map = readHeightmap(path, options, progress);
    progress.report(0.45);
    const qsizetype missing = markMissing(map);
    const qsizetype total = std::ssize(map.values.values());
    if (missing == total)
        throw Error(path, Text::tr("every sample is NODATA"));
    if (options.flag(importing::smooth))
        smoothTerraces(map.values, progress);
    if (missing > 0) {
        fillHoles(map.values);
        map.notes << Text::tr("%1 NODATA samples (%2%) were filled from their neighbours.")
                         .arg(missing)
                         .arg(shortNumber(100.0 * missing / total, 1));
    }
    progress.report(0.55);
    for (const auto& [param, axis] : {std::pair(&importing::flipX, 0), {&importing::flipZ, 1}}) {
        if (options.flag(*param))
            map.values.flip(axis);
    }

    const glm::dvec2 size = options.has(importing::size)
                                ? options.pair(importing::size)
                                : map.cell.value_or(glm::dvec2(1)) * glm::dvec2(map.values.size() - 1);
    if (!(std::min(size.x, size.y) >= importing::size.limits.low &&
          std::max(size.x, size.y) <= importing::size.limits.high))
        throw Error(path,
                    Text::tr("the terrain would be %1 by %2 m, outside the limits of 1 mm to 10,000 km; give --size")
                        .arg(size.x)
                        .arg(size.y));
    if (!map.cell && !options.has(importing::size))
        map.notes << Text::tr("The file has no cell size, so a cell is 1 m; --size WIDTH,DEPTH sets it.");
    scaleToMetres(map, size, options);
    const Range range = rangeOf(map.values);
    return {std::move(map.values), size, range, notes + map.notes};
}

QString ImportedHeights::summary() const
{
    const auto text = [](double value) { return exactNumber(roundSignificant(value, 6)); };
    return Text::tr("%1×%2 samples over %3 by %4 m, with heights from %5 to %6 m.")
        .arg(heights.size().x)
        .arg(heights.size().y)
        .arg(text(size.x), text(size.y), text(range.low), text(range.high));
}

std::optional<double> ImportedHeights::betterSeaLevel(double seaLevel) const
{
    // A level left from a higher terrain would drown this one out of sight.
    const bool drowned = seaLevel > std::max(range.high + (range.high - range.low), 0.0);
    if (range.low < (drowned ? 0 : seaLevel))
        return drowned ? std::optional(0.0) : std::nullopt;
    std::vector<float> some;
    for (std::size_t i = 0; i < heights.values().size(); i += heights.values().size() / 50000 * 2 + 1)
        some.push_back(heights.values()[i]);
    std::nth_element(some.begin(), some.begin() + some.size() / 4, some.end());
    const double relief = range.high > range.low ? range.high - range.low : std::max(size.x, size.y) / 5;
    const double step = std::pow(10.0, std::floor(std::log10(relief / 100)));
    return roundSignificant(std::round(std::max<double>(some[some.size() / 4], range.low + 0.1 * relief) / step) * step,
                            12);
}

QStringList placeTerrain(Preset& preset, const ImportedHeights& imported, const Values& options, Progress& progress)
{
    preset.terrain = fitTerrain(imported.heights, imported.size, options.integer(importing::net), progress);
    QStringList notes = imported.notes;
    if (const auto level = imported.betterSeaLevel(preset.seaLevel())) {
        preset.values.set(scene::seaLevel, *level);
        notes << Text::tr("The terrain had no shore at the old sea level, so the sea level is now %1 m.")
                     .arg(exactNumber(*level));
    }
    return notes;
}

ParamList importOptionsFor(const QString& path)
{
    QFile file(path);
    return formatOf(path, file.open(QIODevice::ReadOnly) ? file.read(8) : QByteArray(), {}).options;
}

QStringList terrainFilePatterns()
{
    QStringList patterns;
    for (const TerrainFormat& format : terrainFormats()) {
        for (const QString& suffix : format.suffixes)
            patterns << "*." + suffix;
    }
    return patterns;
}

} // namespace undine
