#include "core/formats/Tga.h"

#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/formats/FloatImage.h"

#include <QTransform>
#include <QtEndian>

namespace undine {
namespace {

/// Truevision's specification, version 2.0.
struct TgaHeader {
    static constexpr int length = 18;
    enum Kind { Indexed = 1, TrueColor = 2, Grey = 3 };

    explicit TgaHeader(const uchar* at)
        : idLength(at[0]), hasPalette(at[1]), kind(at[2] & ~8), coded(at[2] & 8),
          paletteStart(qFromLittleEndian<quint16>(at + 3)), paletteLength(qFromLittleEndian<quint16>(at + 5)),
          paletteBits(at[7]), size(qFromLittleEndian<quint16>(at + 12), qFromLittleEndian<quint16>(at + 14)),
          bits(at[16]), flags(at[17])
    {}

    int idLength, hasPalette, kind;
    bool coded;
    int paletteStart, paletteLength, paletteBits;
    glm::ivec2 size;
    int bits, flags;
};

bool isTgaColorDepth(int bits)
{
    return bits == 15 || bits == 16 || bits == 24 || bits == 32;
}

QRgb tgaColor(quint32 code, int bits)
{
    const auto fiveBits = [&](int shift) { return static_cast<int>((code >> shift & 31) * 255 / 31); };
    return bits <= 16 ? qRgb(fiveBits(10), fiveBits(5), fiveBits(0)) : bits == 24 ? code | 0xff000000 : code;
}

} // namespace

bool isTga(const QByteArray& bytes)
{
    if (bytes.size() < TgaHeader::length)
        return false;
    const TgaHeader header(reinterpret_cast<const uchar*>(bytes.constData()));
    const bool narrow = header.bits == 8 || header.bits == 16;
    return header.hasPalette <= 1 && header.size.x > 0 && header.size.y > 0 &&
           (header.kind == TgaHeader::Indexed ? narrow && header.hasPalette && isTgaColorDepth(header.paletteBits)
            : header.kind == TgaHeader::Grey  ? narrow
                                              : header.kind == TgaHeader::TrueColor && isTgaColorDepth(header.bits));
}

QImage decodeTga(const QByteArray& bytes, const QString& path)
{
    const TgaHeader header(reinterpret_cast<const uchar*>(bytes.constData()));
    checkImageSize(path, header.size.x, header.size.y);
    qsizetype position = TgaHeader::length + header.idLength;
    const auto next = [&](int bits) {
        quint32 code = 0;
        for (int shift = 0; shift < std::min(bits, 32); shift += 8) {
            if (position >= bytes.size())
                throw Error(path, Text::tr("the image is cut short"));
            code |= static_cast<quint32>(static_cast<uchar>(bytes[position++])) << shift;
        }
        return code;
    };
    QList<QRgb> palette;
    while (header.hasPalette && palette.size() < header.paletteLength)
        palette << tgaColor(next(header.paletteBits), header.paletteBits);

    // Sixteen bits of grey are a heightmap's, unless eight of them are alpha.
    const bool hasAlpha = (header.flags & 15) != 0;
    const bool deep = header.kind == TgaHeader::Grey && header.bits == 16 && !hasAlpha;
    QImage image(header.size.x, header.size.y,
                 deep       ? QImage::Format_Grayscale16
                 : hasAlpha ? QImage::Format_ARGB32
                            : QImage::Format_RGB32);
    if (image.isNull())
        throw std::bad_alloc();
    quint32 packet = 0;
    quint32 left = 0;
    quint32 code = 0;
    Region::whole(header.size).forEach([&](glm::ivec2 at) {
        const bool starts = header.coded && left-- == 0;
        if (starts)
            left = (packet = next(8)) & 127;
        if (starts || packet < 128)
            code = next(header.bits);
        const QRgb color = header.kind == TgaHeader::Indexed
                               ? palette.value(static_cast<int>(code) - header.paletteStart)
                           : header.kind == TgaHeader::Grey ? (code & 255) * 0x010101 | code >> 8 << 24
                                                            : tgaColor(code, header.bits);
        if (deep)
            reinterpret_cast<quint16*>(image.scanLine(at.y))[at.x] = code;
        else
            reinterpret_cast<QRgb*>(image.scanLine(at.y))[at.x] = hasAlpha ? color : color | 0xff000000;
    });
    return image.transformed(QTransform::fromScale(header.flags & 16 ? -1 : 1, header.flags & 32 ? 1 : -1));
}

} // namespace undine
