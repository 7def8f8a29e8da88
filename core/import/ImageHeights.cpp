#include "core/base/Text.h"
#include "core/formats/Exr.h"
#include "core/formats/RadianceHdr.h"
#include "core/import/Channels.h"
#include "core/import/GdalModule.h"

#include <QBuffer>
#include <QDir>
#include <QImageReader>

namespace undine {
namespace {

/// Reads the codes themselves: Qt's conversions to grey would apply the image's colour profile.
glm::ivec4 codesAt(const QImage& image, glm::ivec2 at)
{
    if (image.format() == QImage::Format_Grayscale16)
        return {glm::ivec3(reinterpret_cast<const quint16*>(image.constScanLine(at.y))[at.x]), 65535};
    if (image.depth() == 64) {
        const QRgba64 pixel = reinterpret_cast<const QRgba64*>(image.constScanLine(at.y))[at.x];
        return {pixel.red(), pixel.green(), pixel.blue(), pixel.alpha()};
    }
    const QRgb pixel = image.pixel(at.x, at.y);
    return {qRed(pixel), qGreen(pixel), qBlue(pixel), qAlpha(pixel)};
}

Heightmap readExrHeights(const HeightmapSource& source)
{
    const ExrChannels file(source.bytes, source.path);
    Heightmap map;
    map.window = source.windowIn(file.size());
    map.mayBeFractions = true;
    const auto read = [&](int channel, const SampleWindow& window, Progress& progress) {
        std::vector<float> row;
        return window.gather(progress, [&](glm::ivec2 at) {
            if (at.x == window.region.first.x)
                file.readRow(channel, at.y, row);
            return row[at.x];
        });
    };
    readChannels({file.names(), read}, source, map);
    return map;
}

Heightmap readRadianceHeights(const HeightmapSource& source)
{
    const FloatImage image = decodeRadianceHdr(source.bytes, source.path);
    Heightmap map;
    map.window = source.windowIn(image.size());
    map.mayBeFractions = true;
    const auto read = [&](int channel, const SampleWindow& window, Progress& progress) {
        return window.gather(progress, [&](glm::ivec2 at) { return image[at][channel]; });
    };
    readChannels({{"red", "green", "blue"}, read}, source, map);
    return map;
}

bool hasWorldFile(const QFileInfo& file)
{
    const QString suffix = file.suffix();
    const QString stem = file.dir().filePath(file.completeBaseName()) + u'.';
    const QStringList suffixes{suffix.left(1) + suffix.right(1) + u'w', suffix + u'w', "wld", suffix + ".aux.xml"};
    return std::any_of(suffixes.begin(), suffixes.end(), [&](const QString& other) {
        return QFileInfo::exists(stem + other) || QFileInfo::exists(stem + other.toUpper());
    });
}

} // namespace

Heightmap readImageHeights(const HeightmapSource& source)
{
    if (isExr(source.bytes))
        return readExrHeights(source);
    if (source.bytes.startsWith("#?"))
        return readRadianceHeights(source);

    // GDAL knows world files, and decodes row by row where Qt must hold the whole image.
    QByteArray bytes = source.bytes;
    QBuffer buffer(&bytes);
    const QImageReader header(&buffer);
    const bool huge = static_cast<qint64>(header.size().width()) * header.size().height() > maxImagePixels;
    const bool placed = hasWorldFile(QFileInfo(source.path));
    if ((huge || placed) && (header.format() == "png" || header.format() == "jpeg") && (huge || loadGdal()))
        return readGdalHeights(source, {"PNG", "JPEG"});

    const QImage image = decodeImage(source.bytes, source.path);
    const bool grey = image.format() == QImage::Format_Grayscale16 || image.format() == QImage::Format_Grayscale8;
    Heightmap map;
    map.window = source.windowIn({image.width(), image.height()});
    map.highestCode = image.format() == QImage::Format_Grayscale16 || image.depth() == 64 ? 65535 : 255;
    QStringList names = grey ? QStringList{"grey"} : QStringList{"red", "green", "blue"};
    if (image.hasAlphaChannel())
        names << "alpha";
    const auto read = [&](int channel, const SampleWindow& window, Progress& progress) {
        return window.gather(progress, [&](glm::ivec2 at) { return codesAt(image, at)[channel]; });
    };
    readChannels({names, read, true}, source, map);
    if (placed)
        map.notes << Text::tr("The world file beside it was not read: that takes GDAL, and a PNG, JPEG or TIFF.");
    return map;
}

} // namespace undine
