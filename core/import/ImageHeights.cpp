#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/formats/Exr.h"
#include "core/import/Heightmap.h"

#include <QImage>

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

/// How much each channel counts.
glm::vec4 channelWeights(const QImage& image, const Values& options, QStringList& notes)
{
    const auto only = [](int channel) { return glm::mat4(1)[channel]; };
    if (!options.isDefault(importing::channel))
        return only(importing::channel.choiceKeys().indexOf(options.text(importing::channel)) - 1);
    glm::bvec4 varies(false);
    bool grey = true;
    const glm::ivec4 first = codesAt(image, {0, 0});
    Region::whole({image.width(), image.height()}).forEach([&](glm::ivec2 at) {
        const glm::ivec4 codes = codesAt(image, at);
        varies = varies || glm::notEqual(codes, first);
        grey = grey && codes.r == codes.g && codes.g == codes.b;
    });
    const int varyingColors = varies.r + varies.g + varies.b;
    if (varyingColors <= 1 && glm::any(varies))
        return only(varies.r ? 0 : varies.g ? 1 : varies.b ? 2 : 3);
    if (grey)
        return only(0);
    notes << Text::tr("The image has colour, so the mean of red, green and blue is used; --channel picks one.");
    return {glm::vec3(1.0F / 3), 0};
}

} // namespace

Heightmap readImageHeights(const HeightmapSource& source)
{
    if (isExr(source.bytes))
        return {decodeExrValues(source.bytes, source.path)};
    const QImage image = decodeImage(source.bytes, source.path);
    source.progress.report(0.2);
    const bool deep = image.format() == QImage::Format_Grayscale16 || image.depth() == 64;
    Heightmap map{.values = Grid<float>({image.width(), image.height()}), .highestCode = deep ? 65535.0 : 255.0};
    const glm::vec4 weights = channelWeights(image, source.options, map.notes);
    map.values.region().forEach(
        [&](glm::ivec2 at) { map.values[at] = glm::dot(glm::vec4(codesAt(image, at)), weights); });
    return map;
}

} // namespace undine
