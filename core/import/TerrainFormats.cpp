#include "core/import/TerrainFormats.h"

#include "core/base/Files.h"
#include "core/base/Text.h"
#include "core/import/ColorHeights.h"
#include "core/import/GdalModule.h"
#include "core/import/HeightUnits.h"

#include <QDir>
#include <QRegularExpression>

namespace undine {
namespace {

using HeightReader = std::function<Heightmap(const HeightmapSource&)>;

struct TerrainFormat {
    QStringList suffixes;
    QByteArrayList signatures;
    ParamList options;
    HeightReader read;
};

HeightReader throughGdal(const QStringList& drivers)
{
    return [drivers](const HeightmapSource& source) { return readGdalHeights(source, drivers); };
}

/// An SRTM tile has no header: its name gives its place. One that was renamed or cut down is RAW.
Heightmap readSrtmHeights(const HeightmapSource& source)
{
    const bool named = QFileInfo(source.path).fileName().contains(QRegularExpression(R"(^[NnSs]\d\d[EeWw]\d{3})"));
    const bool standard = QList<qsizetype>{1201 * 1201, 1801 * 3601, 3601 * 3601}.contains(source.bytes.size() / 2);
    return named && standard && loadGdal() ? readGdalHeights(source, {"SRTMHGT"}) : readRawHeights(source);
}

[[noreturn]] Heightmap refusePacked(const HeightmapSource& source)
{
    throw Error(source.path, Text::tr("this is an archive, not a heightmap; unpack it first"));
}

const std::vector<TerrainFormat>& terrainFormats()
{
    using namespace importing;
    static const std::vector<TerrainFormat> formats{
        {{"raw", "r8", "r16", "r32", "f32", "bin"}, {}, {&rawSize, &rawType, &byteOrder}, readRawHeights},
        {{"hgt"}, {}, {}, readSrtmHeights},
        {{"bil", "bsq", "bip", "flt", "dem"}, {}, {&cellUnits}, throughGdal({"EHdr"})},
        {{"png", "jpg", "jpeg", "exr", "hdr", "bmp", "tga", "webp"},
         {"\x89PNG", "\xff\xd8\xff", "\x76\x2f\x31\x01", "#?RADIANCE", "#?RGBE", "RIFF"},
         {},
         readImageHeights},
        {{"tif", "tiff"}, {"II*", "II+", QByteArray("MM\0*", 4), QByteArray("MM\0+", 4)}, {}, throughGdal({"GTiff"})},
        {{"nc", "nc4"}, {"CDF\x01", "CDF\x02", "CDF\x05", "\x89HDF"}, {}, throughGdal({"netCDF"})},
        {{"ter"}, {"TERRAGEN"}, {}, throughGdal({"Terragen"})},
        {{"adf"}, {}, {&cellUnits}, throughGdal({"AIG"})},
        {{}, {"DSBB", "DSRB"}, {&cellUnits}, throughGdal({"GSBG", "GS7BG"})},
        {{"las", "laz"}, {"LASF"}, {&cellUnits}, readLasHeights},
        {{"gltf", "glb", "obj", "fbx", "ply", "stl", "dae"}, {}, {&up, &unit, &resolution}, readMeshHeights},
        {{}, {"PK\x03\x04", "\x1f\x8b"}, {}, refusePacked},
        {{"asc", "txt", "csv", "grd", "dat", "tt2", "tt3", "xyz", "pts"}, {}, {}, readTextHeights},
    };
    return formats;
}

/// Content decides, except for formats with no header, whose first samples may look like anything. What is left is
/// tried as text.
const TerrainFormat& formatOf(const QString& path, const QByteArray& start, const Values& options)
{
    constexpr int headerless = 3;
    const auto& formats = terrainFormats();
    const QFileInfo file(path);
    const QString suffix = file.suffix().toLower();
    const auto named = std::find_if(formats.begin(), formats.end(),
                                    [&](const TerrainFormat& format) { return format.suffixes.contains(suffix); });
    const QString stem = file.dir().filePath(file.completeBaseName());
    const bool lacksHeader =
        named == formats.begin() + 2 && !QFileInfo::exists(stem + ".hdr") && !QFileInfo::exists(stem + ".HDR");
    if (!options.isDefault(importing::rawType) || options.has(importing::rawSize) || lacksHeader)
        return formats.front();
    if (named < formats.begin() + headerless)
        return *named;
    for (const TerrainFormat& format : formats) {
        if (std::any_of(format.signatures.begin(), format.signatures.end(),
                        [&](const QByteArray& signature) { return start.startsWith(signature); }))
            return format;
    }
    return named == formats.end() ? formats.back() : *named;
}

} // namespace

Heightmap readHeightmap(const QString& path, const Values& options, const WindowRequest& request, Progress& progress)
{
    refuseDevices(path);
    QFile file(path);
    const uchar* mapped =
        QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) ? file.map(0, file.size()) : nullptr;
    const QByteArray bytes = mapped ? QByteArray::fromRawData(reinterpret_cast<const char*>(mapped), file.size())
                                    : readFile(path, 1024 * mebibyte);
    if (bytes.isEmpty())
        throw Error(path, Text::tr("the file is empty"));
    Heightmap map = formatOf(path, bytes, options).read({path, bytes, options, request, progress});
    const bool encoded = !map.guesses.isDefault(importing::encoding) && map.highestCode == 0;
    if (encoded && !map.place && (map.place = webTilePlace(path, map.window.whole)))
        map.notes << Text::tr(
            "The name was read as a map tile's zoom, column and row; --size WIDTH,DEPTH sets another size.");
    unpackValues(map, options);
    return map;
}

ParamList importOptionsFor(const QString& path)
{
    QFile file(path);
    return formatOf(path, QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) ? file.read(16) : QByteArray(), {})
        .options;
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

QStringList terrainFilesAmong(const QStringList& paths)
{
    QStringList terrains;
    for (const QString& path : paths) {
        if (QDir::match(terrainFilePatterns(), QFileInfo(path).fileName()))
            terrains << path;
    }
    // Beside others a .hdr is an ESRI header, and a .bin holds a glTF's vertices.
    const QStringList others =
        terrains.filter(QRegularExpression(R"((?<!\.hdr|\.bin)$)", QRegularExpression::CaseInsensitiveOption));
    return others.isEmpty() ? terrains : others;
}

} // namespace undine
