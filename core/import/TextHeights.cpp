#include "core/base/Text.h"
#include "core/import/TextHeader.h"

namespace undine {
namespace {

glm::i64vec2 gridSizeOf(const TextRows& rows, const TextHeader& header, const HeightmapSource& source)
{
    const auto& values = header.values;
    if (values.empty()) {
        glm::i64vec2 size(rows.fields().size(), 1);
        for (TextRows rest = rows; rest.skip(); ++size.y)
            source.progress.report(0);
        return size;
    }
    if (!values.contains("columns") || !values.contains("rows"))
        throw Error(source.path, Text::tr("the header needs both ncols and nrows"));
    const auto side = [&](const char* key) {
        return static_cast<qint64>(std::fmax(-1, std::fmin(values.at(key), 1e12)));
    };
    return {side("columns"), side("rows")};
}

/// Numbers outside the window are counted but not parsed, and the file is left where the window ends.
Grid<float> readGridValues(TextRows& rows, const TextHeader& header, const SampleWindow& window,
                           const HeightmapSource& source)
{
    const qint64 columns = window.whole.x;
    const qint64 expected = columns * window.whole.y;
    if (expected > source.bytes.size() && expected > 1'000'000)
        throw Error(
            source.path,
            Text::tr("the file is cut short: it is too small for %1×%2 samples").arg(columns).arg(window.whole.y));
    const qint64 rowsNeeded = header.southFirst ? window.whole.y - window.region.first.y : window.region.last.y + 1;
    const qint64 needed = rowsNeeded < window.whole.y ? rowsNeeded * columns : expected + 1;
    const float noData = header.values.contains("nodata") && std::abs(header.values.at("nodata")) < 1e30
                             ? header.values.at("nodata")
                             : noHeight;

    Grid<float> values(window.size());
    qint64 count = 0;
    do {
        // With a header, rows may be wrapped anywhere.
        const qint64 fields = std::ssize(rows.fields());
        if (header.values.empty() && fields != columns)
            rows.fail(Text::tr("expected %1 values like the first row, found %2; the file may be cut short")
                          .arg(columns)
                          .arg(fields));
        if (count + fields > expected)
            rows.fail(Text::tr("more values than the header's %1×%2").arg(columns).arg(window.whole.y));
        for (qint64 field = 0; field < fields; ++field, ++count) {
            const qint64 row = count / columns;
            const glm::ivec2 at =
                glm::ivec2(count - row * columns, header.southFirst ? window.whole.y - 1 - row : row) -
                window.region.first;
            if (std::min(at.x, at.y) < 0 || at % window.stride != glm::ivec2(0) || !values.contains(at / window.stride))
                continue;
            const double number = rows.number(field);
            values[at / window.stride] =
                std::abs(number) < 1e30 && static_cast<float>(number) != noData ? static_cast<float>(number) : noHeight;
        }
        source.progress.report(1.0 * count / needed);
    } while (count < needed && rows.next());
    if (count < std::min(needed, expected))
        rows.fail(Text::tr("the file is cut short: it has %1 of %2 values").arg(count).arg(expected));
    return values;
}

} // namespace

Heightmap readTextHeights(const HeightmapSource& source)
{
    TextRows rows(source.bytes, source.path);
    const TextHeader header = readTextHeader(rows);
    if (rows.fields().empty())
        throw Error(source.path, Text::tr("expected rows of heights, found none"));
    if (listsPoints(rows, header, source))
        return readPointRows(rows, header, source);
    Heightmap map;
    map.window = source.windowIn(gridSizeOf(rows, header, source));
    map.values = readGridValues(rows, header, map.window, source);
    map.place = header.place(map.window.whole, source.path);
    map.notes = header.notes();
    if (header.values.empty() && map.window.whole.x <= 16 && map.window.whole.y > 4 * map.window.whole.x)
        map.notes << Text::tr("It was read as a matrix of heights; --columns X,Y,Z reads it as a list of points.");
    return map;
}

} // namespace undine
