#include "core/preset/DetailCodec.h"

#include "core/base/Error.h"
#include "core/base/Parallel.h"
#include "core/base/Text.h"
#include "core/formats/FloatImage.h"

#include <zlib.h>

namespace undine {
namespace {

constexpr int bandRows = 64;
constexpr qint64 largestCode = qint64{1} << 40;

glm::ivec2 bandSize(glm::ivec2 size, int band)
{
    return {size.x, std::min(bandRows, size.y - band * bandRows)};
}

/// The plane through the three neighbours before a node. Outside the band the codes are 0.
qint64 predicted(const Grid<qint64>& codes, glm::ivec2 at)
{
    const auto code = [&](int x, int y) { return x < 0 || y < 0 ? 0 : codes[{x, y}]; };
    return code(at.x - 1, at.y) + code(at.x, at.y - 1) - code(at.x - 1, at.y - 1);
}

QByteArray encodeBand(const TerrainMap& grid, double step, int band)
{
    Grid<qint64> codes(bandSize(grid.size(), band));
    QByteArray bytes;
    codes.region().forEach([&](glm::ivec2 at) {
        codes[at] =
            std::llround(std::clamp<double>(grid[{at.x, at.y + band * bandRows}] / step, -largestCode, largestCode));
        const qint64 surprise = codes[at] - predicted(codes, at);
        auto zigzag = static_cast<quint64>(surprise >= 0 ? 2 * surprise : -2 * surprise - 1);
        for (; zigzag >= 128; zigzag >>= 7)
            bytes += static_cast<char>(zigzag | 128);
        bytes += static_cast<char>(zigzag);
    });
    constexpr int lengthPrefix = 4; // Qt's own, before the zlib stream
    return qCompress(bytes).mid(lengthPrefix).toBase64();
}

std::optional<Grid<qint64>> decodeBand(const QByteArray& text, glm::ivec2 size)
{
    // zlib is called directly because qUncompress cannot be given a limit.
    constexpr int longestNumber = 7;
    const QByteArray packed = QByteArray::fromBase64(text);
    std::vector<Bytef> bytes(static_cast<std::size_t>(size.x) * size.y * longestNumber);
    uLongf length = bytes.size();
    if (uncompress(bytes.data(), &length, reinterpret_cast<const Bytef*>(packed.constData()), packed.size()) != Z_OK)
        return std::nullopt;

    Grid<qint64> codes(size);
    std::size_t position = 0;
    bool valid = true;
    codes.region().forEach([&](glm::ivec2 at) {
        qint64 zigzag = 0;
        bool more = true;
        for (int i = 0; more && i < longestNumber && position < length; ++i) {
            zigzag |= static_cast<qint64>(bytes[position] & 127) << (7 * i);
            more = bytes[position++] >= 128;
        }
        codes[at] = std::clamp(predicted(codes, at) + (zigzag % 2 == 0 ? zigzag / 2 : -(zigzag + 1) / 2), -largestCode,
                               largestCode);
        valid = valid && !more;
    });
    return valid && position == length ? std::optional(std::move(codes)) : std::nullopt;
}

/// The size must have been checked. Values are held within ±`limit`.
TerrainMap readBands(const JsonNode& list, glm::ivec2 size, double step, double limit, Progress& progress)
{
    const int bandCount = (size.y + bandRows - 1) / bandRows;
    const auto bands = list.items(bandCount, bandCount, Text::tr("bands of 64 rows"));
    TerrainMap grid(size);
    for (int band = 0; band < bandCount; ++band) {
        progress.report(1.0 * band / bandCount);
        const auto codes = decodeBand(bands[band].text().toLatin1(), bandSize(size, band));
        if (!codes)
            throw Error(bands[band].place(), Text::tr("the compressed heights are damaged"));
        codes->region().forEach([&](glm::ivec2 at) {
            grid.set({at.x, at.y + band * bandRows}, std::clamp((*codes)[at] * step, -limit, limit));
        });
    }
    return grid;
}

QString bandsText(const TerrainMap& grid, double step, Progress& progress)
{
    std::vector<QString> bands((grid.size().y + bandRows - 1) / bandRows);
    parallelFor(bands.size(), progress, [&](int band) { bands[band] = '"' + encodeBand(grid, step, band) + '"'; });
    return jsonLines({bands.begin(), bands.end()});
}

glm::ivec2 readGridSize(const JsonNode& node, double longestSide)
{
    const auto sides = node.items(2, 2, Text::tr("whole numbers"));
    return {sides[0].integer({2, longestSide}), sides[1].integer({2, longestSide})};
}

JsonMembers sizeMemberOf(const TerrainMap& grid)
{
    JsonMembers members;
    members.add("size", jsonNumbers({1.0 * grid.size().x, 1.0 * grid.size().y}));
    return members;
}

} // namespace

void readDetail(const JsonNode& node, Terrain& terrain, QStringList& warnings, Progress& progress)
{
    const glm::ivec2 size = readGridSize(node["size"], maxImageSide);
    checkImageSize(node["size"].place(), size.x, size.y);
    terrain.detailStep = node["step"].number({1e-9, 1e4});
    terrain.detail = readBands(node["bands"], size, terrain.detailStep, maxCoordinate, progress);
    terrain.unknownInDetail = node.unknownMembers({"size", "step", "bands"}, warnings);
}

QString writeDetail(const Terrain& terrain, Progress& progress)
{
    JsonMembers members = sizeMemberOf(terrain.detail);
    members.add("step", exactNumber(terrain.detailStep));
    members.add(terrain.unknownInDetail);
    members.add("bands", bandsText(terrain.detail, terrain.detailStep, progress));
    return members.onLines();
}

void readTerrainMaps(const JsonNode& node, Terrain& terrain, const Progress& progress)
{
    const QStringList names = node.object().keys();
    if (names.size() > maxTerrainMaps)
        node.reject(Text::tr("at most %1 maps").arg(maxTerrainMaps));
    for (const QString& name : names) {
        Progress unwatched = progress.unwatched();
        const glm::ivec2 size = readGridSize(node[name]["size"], maxTerrainMapSide);
        terrain.maps[name] = readBands(node[name]["bands"], size, terrainMapStep, 1, unwatched);
    }
}

QString writeTerrainMaps(const Terrain& terrain, const Progress& progress)
{
    JsonMembers maps;
    for (const auto& [name, map] : terrain.maps) {
        Progress unwatched = progress.unwatched();
        JsonMembers members = sizeMemberOf(map);
        members.add("bands", bandsText(map, terrainMapStep, unwatched));
        maps.add(name, members.onLines());
    }
    return maps.onLines();
}

} // namespace undine
