#include "core/export/Deflate.h"

#include "core/base/Files.h"
#include "core/base/Parallel.h"
#include "core/cache/Cached.h"

#include <QScopeGuard>
#include <QtEndian>

#include <libdeflate.h>
#include <zlib.h>

namespace undine {
namespace {

/// Raw deflate blocks that end on a whole byte, so that pieces can be joined, as pigz does.
QByteArray deflatedPiece(QByteArrayView piece, int level, bool isLast)
{
    z_stream stream{};
    if (deflateInit2(&stream, level, Z_DEFLATED, -MAX_WBITS, 8, Z_FILTERED) != Z_OK)
        throw std::bad_alloc();
    const auto ending = qScopeGuard([&] { deflateEnd(&stream); });
    constexpr qsizetype roomToFlush = 16;
    QByteArray blocks(static_cast<qsizetype>(deflateBound(&stream, piece.size())) + roomToFlush, Qt::Uninitialized);
    stream.next_in = reinterpret_cast<Bytef*>(const_cast<char*>(piece.data()));
    stream.avail_in = piece.size();
    stream.next_out = reinterpret_cast<Bytef*>(blocks.data());
    stream.avail_out = blocks.size();
    deflate(&stream, isLast ? Z_FINISH : Z_SYNC_FLUSH);
    return blocks.first(static_cast<qsizetype>(stream.total_out));
}

/// libdeflate's optimal parser saves 5% over zlib in less time, but it cannot be cancelled or run in pieces.
QByteArray tightZlibStream(const QByteArray& bytes)
{
    constexpr int firstOptimalLevel = 10;
    const std::unique_ptr<libdeflate_compressor, decltype(&libdeflate_free_compressor)> compressor(
        libdeflate_alloc_compressor(firstOptimalLevel), libdeflate_free_compressor);
    if (!compressor)
        throw std::bad_alloc();
    QByteArray stream(static_cast<qsizetype>(libdeflate_zlib_compress_bound(compressor.get(), bytes.size())), '\0');
    stream.truncate(static_cast<qsizetype>(
        libdeflate_zlib_compress(compressor.get(), bytes.constData(), bytes.size(), stream.data(), stream.size())));
    return stream;
}

QByteArray zlibStream(const QByteArray& bytes, int level, Progress& progress)
{
    if (level >= 8 && bytes.size() <= 16 * mebibyte)
        return tightZlibStream(bytes);
    const int count = static_cast<int>(bytes.size() / mebibyte) + 1;
    std::vector<QByteArray> pieces(count);
    parallelFor(count, progress, [&](int i) {
        const QByteArrayView rest = QByteArrayView(bytes).sliced(i * mebibyte);
        pieces[i] = deflatedPiece(rest.first(std::min<qsizetype>(rest.size(), mebibyte)), level, i + 1 == count);
    });
    QByteArray stream("\x78\x01");
    for (QByteArray& piece : pieces)
        stream += std::exchange(piece, {});
    const auto* start = reinterpret_cast<const Bytef*>(bytes.constData());
    const quint32 checksum = qToBigEndian<quint32>(adler32_z(1, start, bytes.size()));
    return stream.append(reinterpret_cast<const char*>(&checksum), sizeof(checksum));
}

} // namespace

QByteArray cachedZlibStream(const QByteArray& bytes, int level, Progress& progress)
{
    if (level == 0)
        return zlibStream(bytes, level, progress);
    // Compressing takes several times as long as hashing, and a change of look leaves these bytes as they were.
    RecordWriter key = cacheKeyFor("zlib");
    key.add(level);
    key.addBytes(bytes);
    return cachedBytes(DiskCache::ofUser(), key, [&] { return zlibStream(bytes, level, progress); });
}

} // namespace undine
