#include "core/formats/FloatImage.h"

#include "core/base/Color.h"
#include "core/base/Error.h"
#include "core/base/Files.h"
#include "core/base/Text.h"
#include "core/formats/Exr.h"
#include "core/formats/RadianceHdr.h"
#include "core/formats/Tga.h"

#include <QBuffer>
#include <QFile>
#include <QImageReader>
#include <QtEndian>

namespace undine {
namespace {

FloatImage decodeWithQt(const QByteArray& bytes, const QString& path, ImageMeaning meaning)
{
    const QImage image = decodeImage(bytes, path).convertToFormat(QImage::Format_RGBA64);
    std::vector<float> values(65536);
    for (int code = 0; code < 65536; ++code)
        values[code] = meaning == ImageMeaning::Light ? linearFromSrgb(code / 65535.0) : code / 65535.0;
    FloatImage result({image.width(), image.height()});
    result.region().forEach([&](glm::ivec2 at) {
        const QRgba64 pixel = reinterpret_cast<const QRgba64*>(image.constScanLine(at.y))[at.x];
        result[at] = {values[pixel.red()], values[pixel.green()], values[pixel.blue()], pixel.alpha() / 65535.0F};
    });
    return result;
}

/// libjpeg fills in what is missing with grey, and only warns. Thumbnails before the image and cameras' data after it
/// hold markers too, so the segments are followed to its own end.
bool jpegHasItsEnd(const QByteArray& bytes)
{
    for (qsizetype at = 2; (at = bytes.indexOf('\xff', at)) >= 0 && at + 1 < bytes.size();) {
        const auto marker = static_cast<uchar>(bytes[at + 1]);
        if (marker == 0xd9)
            return true;
        const bool hasLength =
            marker >= 0xc0 && marker != 0xff && (marker < 0xd0 || marker > 0xd8) && at + 3 < bytes.size();
        at += hasLength ? 2 + qFromBigEndian<quint16>(bytes.constData() + at + 2) : 1;
    }
    return false;
}

[[noreturn]] void refuseUnknownImage(const QByteArray& bytes, const QString& path)
{
    if (bytes.startsWith("RIFF") && !QImageReader::supportedImageFormats().contains("webp"))
        throw Error(path, Text::tr("WebP needs Qt's image format plugins, which are not installed"));
    for (const auto& [signature, name] : {std::pair("DDS ", "DDS"), {"\xabKTX", "KTX"}, {"8BPS", "Photoshop"}}) {
        if (bytes.startsWith(signature))
            throw Error(path, Text::tr("Undine does not read %1 images; save it as PNG").arg(name));
    }
    throw Error(path, Text::tr("expected a PNG, JPEG, TGA, WebP, EXR or HDR image"));
}

} // namespace

QImage decodeImage(QByteArray bytes, const QString& path)
{
    if (isTga(bytes))
        return decodeTga(bytes, path);
    // Newer Qt refuses a WebP that is shorter than what it peeks at, as one of a single colour is.
    constexpr int peeked = 64;
    if (bytes.startsWith("RIFF") && bytes.size() > 8 && bytes.size() < peeked &&
        qFromLittleEndian<quint32>(bytes.constData() + 4) <= bytes.size() - 8)
        bytes = bytes.leftJustified(peeked, '\0');
    QBuffer buffer(&bytes);
    QImageReader reader(&buffer);
    if (!reader.canRead())
        refuseUnknownImage(bytes, path);
    if (!reader.size().isValid())
        throw Error(path, Text::tr("the image's header is damaged or cut short"));
    checkImageSize(path, reader.size().width(), reader.size().height());
    if (reader.format() == "jpeg" && !jpegHasItsEnd(bytes))
        throw Error(path, Text::tr("the image is cut short"));
    QImageReader::setAllocationLimit(1024); // MiB; Qt's default is below our own limit
    QImage image = reader.read();
    if (image.isNull())
        throw Error(path, Text::tr("the image is damaged or cut short: %1").arg(reader.errorString()));
    return image;
}

FloatImage readFloatImage(const QString& path, ImageMeaning meaning)
{
    const QByteArray bytes = readFile(path, 1024 * mebibyte);
    FloatImage image = bytes.startsWith("#?") ? decodeRadianceHdr(bytes, path)
                       : isExr(bytes)         ? decodeExrColor(bytes, path)
                                              : decodeWithQt(bytes, path, meaning);
    constexpr float overflowed = 1e6F; // a sun too bright for half floats is stored as infinity
    const float brightest = meaning == ImageMeaning::Light ? 1e20F : overflowed;
    for (glm::vec4& pixel : image.values()) {
        pixel = glm::mix(pixel, glm::sign(pixel) * overflowed, glm::isinf(pixel));
        pixel = glm::mix(glm::clamp(pixel, 0.0F, brightest), glm::vec4(0), glm::isnan(pixel));
    }
    return image;
}

bool holdsRadiance(const QString& path)
{
    QFile file(path);
    const QByteArray start = file.open(QIODevice::ReadOnly) ? file.read(4) : QByteArray();
    return start.startsWith("#?") || isExr(start);
}

void checkImageSize(const QString& path, qint64 width, qint64 height)
{
    if (width < 1 || height < 1)
        throw Error(path, Text::tr("the header is damaged: it gives a size of %1×%2").arg(width).arg(height));
    if (width > maxImagePixels / height || std::max(width, height) > maxImageSide)
        throw Error(path, Text::tr("%1×%2 is more than the limit of 8193×8193 samples; crop it or scale it down first")
                              .arg(width)
                              .arg(height));
}

FloatImage shrunk(FloatImage image, int longestSide)
{
    const int factor = (std::max(image.size().x, image.size().y) + longestSide - 1) / longestSide;
    if (factor <= 1)
        return image;
    FloatImage shrunk(glm::max(image.size() / factor, 1));
    shrunk.region().forEach([&](glm::ivec2 at) {
        Region{at * factor, (at + 1) * factor - 1}.forEach([&](glm::ivec2 from) { shrunk[at] += image.clamped(from); });
        shrunk[at] /= static_cast<float>(factor * factor);
    });
    return shrunk;
}

} // namespace undine
