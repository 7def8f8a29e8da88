#include "core/formats/FloatImage.h"

#include "core/base/Color.h"
#include "core/base/Error.h"
#include "core/base/Files.h"
#include "core/base/Text.h"
#include "core/formats/Exr.h"
#include "core/formats/RadianceHdr.h"

#include <QBuffer>
#include <QImageReader>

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

} // namespace

QImage decodeImage(QByteArray bytes, const QString& path)
{
    QBuffer buffer(&bytes);
    QImageReader reader(&buffer);
    if (!reader.canRead())
        throw Error(path, Text::tr("expected a PNG, JPEG, EXR or HDR image"));
    if (!reader.size().isValid())
        throw Error(path, Text::tr("the image's header is damaged or cut short"));
    checkImageSize(path, reader.size().width(), reader.size().height());
    // libjpeg fills in what is missing with grey, and only warns.
    if (reader.format() == "jpeg" && bytes.lastIndexOf("\xff\xd9") < bytes.lastIndexOf("\xff\xda"))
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
    constexpr float brightest = 1e6F; // a sun too bright for half floats is stored as infinity
    for (glm::vec4& pixel : image.values())
        pixel = glm::mix(glm::clamp(pixel, 0.0F, brightest), glm::vec4(0), glm::isnan(pixel));
    return image;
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
    FloatImage small(glm::max(image.size() / factor, 1));
    small.region().forEach([&](glm::ivec2 at) {
        Region{at * factor, (at + 1) * factor - 1}.forEach([&](glm::ivec2 from) { small[at] += image.clamped(from); });
        small[at] /= static_cast<float>(factor * factor);
    });
    return small;
}

} // namespace undine
