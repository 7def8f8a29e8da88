#include "core/export/PackageWriter.h"

#include "core/base/BlockAtlas.h"
#include "core/base/Files.h"
#include "core/base/Text.h"
#include "core/export/Deflate.h"

#include <QFloat16>
#include <QtEndian>

#include <zlib.h>

#include <bit>

namespace undine {
namespace {

static_assert(std::endian::native == std::endian::little, "packages are written as they lie in memory");

template <typename T>
QByteArray bytesOfItems(const std::vector<T>& items)
{
    return {reinterpret_cast<const char*>(items.data()), static_cast<qsizetype>(items.size() * sizeof(T))};
}

template <typename T>
void putNumber(QByteArray& bytes, unsigned at, T number)
{
    qToLittleEndian(number, bytes.data() + at);
}

QByteArray bigEndianWord(quint32 number)
{
    return bytesOfItems(std::vector{qToBigEndian(number)});
}

const Bytef* forZlib(const QByteArray& bytes)
{
    return reinterpret_cast<const Bytef*>(bytes.constData());
}

QByteArray pngChunk(const QByteArray& typeAndData)
{
    return bigEndianWord(typeAndData.size() - 4) + typeAndData +
           bigEndianWord(crc32(0, forZlib(typeAndData), typeAndData.size()));
}

} // namespace

PackageWriter::PackageWriter(unsigned version, Progress& progress, double expectedBytes)
    : m_progress(progress), m_expectedBytes(expectedBytes), m_bytes(layout::start::size, '\0')
{
    putNumber(m_bytes, layout::start::firstWord, layout::format::firstWord);
    putNumber(m_bytes, layout::start::secondWord, layout::format::secondWord);
    putNumber(m_bytes, layout::start::version, version);
}

void PackageWriter::addPart(const char* name, ChunkKind kind, unsigned coding, glm::ivec2 size, const QByteArray& data)
{
    QByteArray head = QByteArray(name).leftJustified(layout::part::size, '\0');
    putNumber(head, layout::part::kind, static_cast<quint16>(kind));
    putNumber(head, layout::part::coding, static_cast<quint16>(coding));
    putNumber(head, layout::part::width, size.x);
    putNumber(head, layout::part::height, size.y);
    putNumber(head, layout::part::length, static_cast<quint32>(data.size()));
    m_bytes += head + data;
    m_bytes.append(-m_bytes.size() & 7, '\0');
    if (kind != ChunkKind::Data)
        m_warnings += textureSizeWarnings(name, size);
}

QStringList textureSizeWarnings(const QString& name, glm::ivec2 size)
{
    if (std::max(size.x, size.y) <= mostTextureSide)
        return {};
    return {Text::tr("The texture %1 is %2×%3, and many phones can upload only %4 a side.")
                .arg(name)
                .arg(size.x)
                .arg(size.y)
                .arg(mostTextureSide)};
}

QByteArray PackageWriter::encodeRows(const void* rows, qsizetype rowLength, int height)
{
    const double from = std::min(m_encodedBytes / m_expectedBytes, 1.0);
    m_encodedBytes += static_cast<double>(rowLength) * height;
    const double to = std::min(m_encodedBytes / m_expectedBytes, 1.0);
    return pngOfRows(rows, rowLength, height, m_progress.part(from, to));
}

void PackageWriter::addTable(const char* name, const std::vector<double>& numbers, int width)
{
    addPart(name, ChunkKind::Data, layout::coding::raw, {width, std::ssize(numbers) / width}, bytesOfItems(numbers));
}

void PackageWriter::addFloats(const char* name, const std::vector<float>& numbers)
{
    addPart(name, ChunkKind::Data, layout::coding::raw, {std::ssize(numbers), 1}, bytesOfItems(numbers));
}

void PackageWriter::addRaw(const char* name, const void* data, std::size_t length)
{
    addPart(name, ChunkKind::Data, layout::coding::raw, {0, 0},
            {static_cast<const char*>(data), static_cast<qsizetype>(length)});
}

void PackageWriter::addGrid(const char* name, ChunkKind kind, glm::ivec2 size, const void* nodes)
{
    addPart(name, kind, layout::coding::png, size, encodeRows(nodes, 4 * size.x, size.y));
}

void PackageWriter::addPattern(const char* name, const FloatImage& image)
{
    std::vector<glm::u8vec4> codes;
    for (const glm::vec4& texel : image.values())
        codes.emplace_back(4.0F * glm::clamp(glm::round(texel * (255.0F / 4)), 0.0F, 63.0F));
    addGrid(name, ChunkKind::TiledRgba8, image.size(), codes.data());
}

void PackageWriter::addField(const char* name, const FloatImage& image, int bits, int wholeFromRow)
{
    const FloatImage blank({2, 2});
    const FloatImage& field = image.empty() ? blank : image;
    std::vector<quint16> halves;
    halves.reserve(4 * field.values().size());
    for (const glm::vec4& texel : field.values()) {
        const bool isWhole = (&texel - field.values().data()) / field.size().x >= wholeFromRow;
        for (int channel = 0; channel < 4; ++channel) {
            const int step = channel == 0 || isWhole ? 1 : 1 << (10 - bits);
            const int code = std::bit_cast<quint16>(qfloat16(std::clamp(texel[channel], -6e4F, 6e4F)));
            halves.push_back((code + step / 2) / step * step);
        }
    }
    addPart(name, ChunkKind::Rgba16F, layout::coding::png, field.size(),
            encodeRows(halves.data(), 8 * field.size().x, field.size().y));
}

void PackageWriter::addRadiance(const char* name, const FloatImage& image)
{
    std::vector<quint32> colors;
    for (const glm::vec4& texel : image.values()) {
        const glm::vec3 color = glm::clamp(glm::vec3(texel), 0.0F, 6e4F);
        // As EXT_texture_shared_exponent has it, with seven of the nine bits. The 1.01 leaves room to round up.
        const int exponent = std::max(std::ilogb(1.01F * std::max({color.r, color.g, color.b, 1e-9F})) + 16, 0);
        const glm::uvec3 mantissas = 4U * glm::uvec3(color * std::ldexp(1.0F, 22 - exponent) + 0.5F);
        colors.push_back(mantissas.r | mantissas.g << 9 | mantissas.b << 18 | static_cast<quint32>(exponent) << 27);
    }
    addPart(name, ChunkKind::MippedRgba16F, layout::coding::pngRgb9e5, image.size(),
            encodeRows(colors.data(), 4 * image.size().x, image.size().y));
}

QByteArray PackageWriter::finished() const
{
    QByteArray bytes = m_bytes;
    putNumber(bytes, layout::start::length, static_cast<quint32>(bytes.size()));
    return bytes;
}

QByteArray deflatedPackage(const QByteArray& bytes, Progress&& progress)
{
    return cachedZlibStream(bytes, 8, progress);
}

QByteArray pngOfRows(const void* rows, qsizetype rowLength, int height, Progress&& progress)
{
    constexpr char lessTheRowAbove = 2;
    QByteArray lines((1 + rowLength) * height, lessTheRowAbove);
    for (int row = 0; row < height; ++row) {
        const char* bytes = static_cast<const char*>(rows) + row * rowLength;
        char* line = lines.data() + row * (1 + rowLength) + 1;
        for (qsizetype i = 0; i < rowLength; ++i)
            line[i] = static_cast<char>(bytes[i] - (row > 0 ? bytes[i - rowLength] : 0));
    }
    // A small part is quicker to read as it is, and whatever carries the package compresses it as well.
    const int level = lines.size() > 4.5 * mebibyte ? 4 : 0;
    const QByteArray eightBitRgba("\x08\x06\0\0\0", 5);
    return "\x89PNG\r\n\x1a\n" +
           pngChunk("IHDR" + bigEndianWord(rowLength / 4) + bigEndianWord(height) + eightBitRgba) +
           pngChunk("IDAT" + cachedZlibStream(lines, level, progress)) + pngChunk("IEND");
}

} // namespace undine
