#include "core/base/Text.h"
#include "core/import/RawLayout.h"

#include <QFileInfo>

namespace undine {
namespace {

struct RatedLayout : RawLayout {
    double step = 0; ///< Between neighbours.
    /// That over the step between distant samples: near 0 for terrain, and 1 for bytes misread.
    double roughness = 0;
};

RatedLayout rated(const RawLayout& layout, const QByteArray& bytes)
{
    const RawStep across = stepAt(layout, bytes, 1);
    const double nearStep = (across.size + stepAt(layout, bytes, layout.size.x).size) / 2;
    const double farStep = stepAt(layout, bytes, layout.size.y / 3 * layout.size.x + layout.size.x / 6 * 2 + 1).size;
    return {layout, nearStep, (farStep > 0 ? nearStep / farStep : 0) + 1.5 * across.absurd};
}

QString describeLayout(const RawLayout& layout)
{
    const QString order = layout.width == 1  ? QString()
                          : layout.bigEndian ? Text::tr(", big-endian")
                                             : Text::tr(", little-endian");
    return QString("%1×%2 %3%4").arg(layout.size.x).arg(layout.size.y).arg(layout.type, order);
}

/// The usual ones first.
std::vector<RatedLayout> possibleLayouts(const HeightmapSource& source)
{
    const Values& options = source.options;
    const std::map<QString, QStringList> typesOfSuffix{{"r8", {"u8"}},   {"r16", {"u16", "i16"}}, {"r32", {"f32"}},
                                                       {"f32", {"f32"}}, {"flt", {"f32"}},        {"hgt", {"i16"}}};
    const QString suffix = QFileInfo(source.path).suffix().toLower();
    const QStringList types = !options.isDefault(importing::rawType) ? QStringList(options.text(importing::rawType))
                              : typesOfSuffix.contains(suffix)       ? typesOfSuffix.at(suffix)
                                                                     : QStringList{"u16", "i16", "u8", "f32"};
    std::vector<RatedLayout> layouts;
    for (const QString& type : types) {
        const int width = type.mid(1).toInt() / 8;
        for (const bool big : {suffix == "hgt", suffix != "hgt"}) {
            if (width == 1 ? big : options.text(importing::byteOrder) == (big ? "little" : "big"))
                continue;
            RawLayout layout{type, width, big};
            if (options.has(importing::rawSize))
                layout.size = options.pair(importing::rawSize);
            else if (const qint64 columns = detectColumns(layout, source.bytes); columns > 0)
                layout.size = {columns, source.bytes.size() / width / columns};
            if (layout.size.x >= 2 && layout.size.x * layout.size.y * width == source.bytes.size())
                layouts.push_back(rated(layout, source.bytes));
        }
    }
    return layouts;
}

/// A layout keeps its place unless a later one is clearly smoother.
RatedLayout smoothest(const std::vector<RatedLayout>& layouts)
{
    const auto cost = [](const RatedLayout& layout) {
        return layout.roughness * (layout.size.x == layout.size.y ? 1 : 1.6);
    };
    RatedLayout best = layouts.front();
    for (const RatedLayout& layout : layouts) {
        // Read without their sign, heights leap by 65,536 at the coast.
        const bool signedTwin = layout.type == "i16" && best.type == "u16" && layout.bigEndian == best.bigEndian;
        if (signedTwin ? layout.step < 0.5 * best.step
                       : cost(layout) < (layout.width == best.width ? 0.6 : 1.0) * cost(best))
            best = layout;
    }
    return best;
}

} // namespace

Heightmap readRawHeights(const HeightmapSource& source)
{
    const Values& options = source.options;
    const std::vector<RatedLayout> layouts = possibleLayouts(source);
    if (layouts.empty()) {
        throw Error(source.path,
                    options.has(importing::rawSize)
                        ? Text::tr("its %1 bytes do not fit that --raw-size and sample type; the file may be cut short")
                              .arg(source.bytes.size())
                        : Text::tr("its %1 bytes do not fall into rows of samples; the file is cut short, or needs "
                                   "--raw-size COLUMNS,ROWS")
                              .arg(source.bytes.size()));
    }
    const RatedLayout best = smoothest(layouts);
    const bool told =
        !options.isDefault(importing::rawType) && (best.width == 1 || !options.isDefault(importing::byteOrder));
    if (!told && best.roughness > 0.75 && best.size.x >= 32) {
        throw Error(source.path,
                    Text::tr("read as %1 it looks like noise, not terrain; if it is whole, say what it holds with "
                             "--raw-size, --raw-type and --byte-order")
                        .arg(describeLayout(best)));
    }

    Heightmap map;
    map.window = source.windowIn(best.size);
    map.values = map.window.gather(
        source.progress, [&](glm::ivec2 at) { return best.valueAt(source.bytes, at.y * best.size.x + at.x); });
    map.highestCode = best.type == "u8" ? 255 : best.type == "u16" ? 65535 : 0;
    map.mayBeFractions = best.type == "f32";
    map.guesses.set(importing::rawSize, toValue(glm::dvec2(best.size)));
    map.guesses.set(importing::rawType, best.type);
    map.guesses.set(importing::byteOrder, QString(best.bigEndian ? "big" : "little"));
    if (!told || !options.has(importing::rawSize))
        map.notes
            << Text::tr("Read as %1; --raw-size, --raw-type and --byte-order change that.").arg(describeLayout(best));
    return map;
}

} // namespace undine
