#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/import/Heightmap.h"

#include <QFileInfo>
#include <QtEndian>

namespace undine {
namespace {

struct RawLayout {
    QString type;
    int width = 1; ///< Bytes in a sample.
    bool bigEndian = false;
    glm::ivec2 size{0};
    double roughness = 0;

    template <typename Number>
    float decoded(const char* at) const
    {
        return static_cast<float>(bigEndian ? qFromBigEndian<Number>(at) : qFromLittleEndian<Number>(at));
    }
    float valueAt(const QByteArray& bytes, glm::ivec2 at) const
    {
        const char* sample = bytes.constData() + (static_cast<qsizetype>(at.y) * size.x + at.x) * width;
        return width == 1        ? static_cast<uchar>(*sample)
               : width == 4      ? decoded<float>(sample)
               : type[0] == u'i' ? decoded<qint16>(sample)
                                 : decoded<quint16>(sample);
    }
    QString description() const
    {
        const QString order = width == 1  ? QString()
                              : bigEndian ? Text::tr(", big-endian")
                                          : Text::tr(", little-endian");
        return QString("%1×%2 %3%4").arg(size.x).arg(size.y).arg(type, order);
    }
};

/// The step between neighbours over the step between distant samples: near 0 for terrain, and 1 for bytes misread.
double roughnessOf(const RawLayout& layout, const QByteArray& bytes)
{
    double near = 0;
    double far = 0;
    int count = 0;
    int absurd = 0;
    const glm::ivec2 stride = layout.size / 256 * 2 + 1;
    Region{{0, 0}, (layout.size - 2) / stride}.forEach([&](glm::ivec2 step) {
        const auto value = [&](glm::ivec2 offset) {
            return layout.valueAt(bytes, (step * stride + offset) % layout.size);
        };
        const glm::dvec4 values(value({0, 0}), value({1, 0}), value({0, 1}), value(layout.size / 6 * 2 + 1));
        ++count;
        const glm::dvec4 sizes = glm::abs(values);
        if (!glm::all(glm::lessThan(sizes, glm::dvec4(1e7))) || (sizes.x > 0 && sizes.x < 1e-12)) {
            ++absurd;
            return;
        }
        near += (std::abs(values.y - values.x) + std::abs(values.z - values.x)) / 2;
        far += std::abs(values.w - values.x);
    });
    return (far > 0 ? near / far : 0) + 1.5 * absurd / count;
}

std::vector<RawLayout> possibleLayouts(const HeightmapSource& source)
{
    const Values& options = source.options;
    const std::map<QString, QString> typeOfSuffix{{"r8", "u8"}, {"r16", "u16"}, {"r32", "f32"}, {"f32", "f32"}};
    const QString suffix = QFileInfo(source.path).suffix().toLower();
    const QString given = options.isDefault(importing::rawType) && typeOfSuffix.contains(suffix)
                              ? typeOfSuffix.at(suffix)
                              : options.text(importing::rawType);

    std::vector<RawLayout> layouts;
    for (const auto& [type, width] : {std::pair(QString("u16"), 2), {"u8", 1}, {"f32", 4}, {"i16", 2}}) {
        const glm::i64vec2 size = options.has(importing::rawSize)
                                      ? options.pair(importing::rawSize)
                                      : glm::dvec2(std::round(std::sqrt(source.bytes.size() / width)));
        if ((given != "auto" && given != type) || size.x < 2 || size.x * size.y * width != source.bytes.size())
            continue;
        checkImageSize(source.path, size.x, size.y);
        for (const bool big : {false, true}) {
            if (width == 1 ? big : options.text(importing::byteOrder) == (big ? "little" : "big"))
                continue;
            RawLayout& layout = layouts.emplace_back(RawLayout{type, width, big, size});
            layout.roughness = roughnessOf(layout, source.bytes);
        }
    }
    return layouts;
}

} // namespace

Heightmap readRawHeights(const HeightmapSource& source)
{
    std::vector<RawLayout> layouts = possibleLayouts(source);
    if (layouts.empty()) {
        throw Error(source.path,
                    source.options.has(importing::rawSize)
                        ? Text::tr("its %1 bytes do not fit that --raw-size and sample type; the file may be cut short")
                              .arg(source.bytes.size())
                        : Text::tr("its %1 bytes are not a square of samples; the file is cut short, or needs "
                                   "--raw-size COLUMNS,ROWS")
                              .arg(source.bytes.size()));
    }
    // The usual layouts come first, and keep their place unless another is clearly smoother.
    RawLayout best = layouts.front();
    for (const RawLayout& layout : layouts) {
        if (layout.roughness < (layout.width == best.width ? 0.6 : 1.0) * best.roughness)
            best = layout;
    }
    const bool told = !source.options.isDefault(importing::rawType) &&
                      (best.width == 1 || !source.options.isDefault(importing::byteOrder));
    if (!told && best.roughness > 0.75 && best.size.x >= 32) {
        throw Error(source.path,
                    Text::tr("read as %1 it looks like noise, not terrain; if it is whole, say what it holds with "
                             "--raw-size, --raw-type and --byte-order")
                        .arg(best.description()));
    }

    Heightmap map{.values = Grid<float>(best.size),
                  .highestCode = best.type == "u8"    ? 255.0
                                 : best.type == "u16" ? 65535.0
                                                      : 0.0};
    map.values.region().forEach([&](glm::ivec2 at) { map.values[at] = best.valueAt(source.bytes, at); });
    if (!told)
        map.notes
            << Text::tr("Read as %1; --raw-size, --raw-type and --byte-order change that.").arg(best.description());
    return map;
}

} // namespace undine
