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

QByteArray encodeBand(const Terrain& terrain, int band)
{
    Grid<qint64> codes(bandSize(terrain.detail.size(), band));
    QByteArray bytes;
    codes.region().forEach([&](glm::ivec2 at) {
        codes[at] = std::llround(std::clamp<double>(terrain.detail[{at.x, at.y + band * bandRows}] / terrain.detailStep,
                                                    -largestCode, largestCode));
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

} // namespace

void readDetail(const JsonNode& node, Terrain& terrain, QStringList& warnings, Progress& progress)
{
    const auto sides = node["size"].items(2, 2, Text::tr("whole numbers"));
    const glm::ivec2 size(sides[0].integer({2, maxImageSide}), sides[1].integer({2, maxImageSide}));
    checkImageSize(node["size"].place(), size.x, size.y);
    terrain.detailStep = node["step"].number({1e-9, 1e4});
    const int bandCount = (size.y + bandRows - 1) / bandRows;
    const auto bands = node["bands"].items(bandCount, bandCount, Text::tr("bands of 64 rows"));
    terrain.detail = decltype(terrain.detail)(size);
    for (int band = 0; band < bandCount; ++band) {
        progress.report(1.0 * band / bandCount);
        const auto codes = decodeBand(bands[band].text().toLatin1(), bandSize(size, band));
        if (!codes)
            throw Error(bands[band].place(), Text::tr("the compressed heights are damaged"));
        codes->region().forEach([&](glm::ivec2 at) {
            terrain.detail.set({at.x, at.y + band * bandRows},
                               std::clamp((*codes)[at] * terrain.detailStep, -maxCoordinate, maxCoordinate));
        });
    }
    terrain.unknownInDetail = node.unknownMembers({"size", "step", "bands"}, warnings);
}

QString writeDetail(const Terrain& terrain, Progress& progress)
{
    const glm::ivec2 size = terrain.detail.size();
    std::vector<QString> bands((size.y + bandRows - 1) / bandRows);
    parallelFor(bands.size(), progress, [&](int band) { bands[band] = '"' + encodeBand(terrain, band) + '"'; });
    JsonMembers members;
    members.add("size", jsonNumbers({static_cast<double>(size.x), static_cast<double>(size.y)}));
    members.add("step", exactNumber(terrain.detailStep));
    members.add(terrain.unknownInDetail);
    members.add("bands", jsonLines({bands.begin(), bands.end()}));
    return members.onLines();
}

} // namespace undine
