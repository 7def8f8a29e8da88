#include "core/base/Error.h"
#include "core/base/Files.h"
#include "core/base/Text.h"
#include "core/import/Heightmap.h"
#include "core/import/TextRows.h"

#include <QDir>

namespace undine {
namespace {

using GridHeader = std::map<QString, double>;

QString fieldText(std::string_view field)
{
    return QString::fromUtf8(field.data(), std::min<qsizetype>(field.size(), 100));
}

/// The names that ESRI, GDAL, GRASS and GeoClaw give to each value, reduced to one.
QString headerKeyOf(std::string_view field)
{
    const std::map<QString, QStringList> names{
        {"columns", {"ncols", "cols", "columns", "mx", "nx"}},
        {"rows", {"nrows", "rows", "my", "ny"}},
        {"west", {"xllcorner", "xllcenter", "xllcentre", "xlower", "xll", "west"}},
        {"south", {"yllcorner", "yllcenter", "yllcentre", "ylower", "yll", "south"}},
        {"east", {"east"}},
        {"north", {"north"}},
        {"cell", {"cellsize", "cell_size"}},
        {"dx", {"dx", "xcellsize", "xdim"}},
        {"dy", {"dy", "ycellsize", "ydim"}},
        {"nodata", {"nodata_value", "nodata", "nodatavalue", "no_data_value", "null"}}};
    const QString word = fieldText(field).toLower().remove(u':');
    const auto found =
        std::find_if(names.begin(), names.end(), [&](const auto& entry) { return entry.second.contains(word); });
    return found == names.end() ? QString() : found->first;
}

/// Reads lines of "key value" or "value key", and stops on the first line of data.
GridHeader readGridHeader(TextRows& rows, Heightmap& map)
{
    GridHeader header;
    for (int titles = 0; rows.next();) {
        QString key;
        std::vector<double> numbers;
        for (const std::string_view field : rows.fields()) {
            if (key.isEmpty() && rows.fields().size() < 8 && !(key = headerKeyOf(field)).isEmpty())
                continue;
            if (const auto number = TextRows::numberOf(field))
                numbers.push_back(*number);
        }
        if (!key.isEmpty()) {
            if (numbers.empty())
                rows.fail(Text::tr("expected a number for %1").arg(quoted(fieldText(rows.fields().front()))));
            header[key] = numbers.front();
            if ((key == "cell" || key == "dx") && numbers.size() == 2)
                header["dy"] = numbers.back();
        } else if (2 * numbers.size() > rows.fields().size() || TextRows::numberOf(rows.fields().front())) {
            break;
        } else if (++titles > 8) {
            rows.fail(
                Text::tr("expected rows of heights, found text; this is not a heightmap or mesh that Undine knows"));
        } else {
            map.notes
                << Text::tr("The line that starts %1 was passed over.").arg(quoted(fieldText(rows.fields().front())));
        }
    }
    return header;
}

void appendRow(const TextRows& rows, std::vector<float>& values)
{
    for (const std::string_view& field : rows.fields()) {
        const auto number = TextRows::numberOf(field);
        if (!number)
            rows.fail(Text::tr("expected a number in field %1, found %2")
                          .arg(&field - rows.fields().data() + 1)
                          .arg(quoted(fieldText(field))));
        values.push_back(std::abs(*number) < 1e30 ? static_cast<float>(*number)
                                                  : std::numeric_limits<float>::quiet_NaN());
    }
}

Grid<float> readGridValues(TextRows& rows, const GridHeader& header, const HeightmapSource& source)
{
    if (header.contains("columns") != header.contains("rows") || (!header.empty() && !header.contains("rows")))
        throw Error(source.path, Text::tr("the header needs both ncols and nrows"));
    if (rows.fields().empty())
        throw Error(source.path, Text::tr("expected rows of heights, found none"));
    const bool bare = header.empty();
    const auto side = [&](const char* key) {
        return static_cast<qint64>(std::fmax(-1, std::fmin(header.at(key), 1e12)));
    };
    const qint64 columns = bare ? std::ssize(rows.fields()) : side("columns");
    checkImageSize(source.path, columns, bare ? 1 : side("rows"));
    const qint64 expected = bare ? 0 : columns * side("rows");

    std::vector<float> values;
    values.reserve(std::min<qint64>(expected, source.bytes.size()));
    do {
        // With a header, rows may be wrapped anywhere.
        if (bare && std::ssize(rows.fields()) != columns)
            rows.fail(Text::tr("expected %1 values like the first row, found %2; the file may be cut short")
                          .arg(columns)
                          .arg(rows.fields().size()));
        appendRow(rows, values);
        if (bare)
            checkImageSize(source.path, columns, std::ssize(values) / columns);
        else if (std::ssize(values) > expected)
            rows.fail(Text::tr("more values than the header's %1×%2").arg(columns).arg(side("rows")));
        source.progress.report(0.4 * rows.fractionRead());
    } while (rows.next());
    if (std::ssize(values) < expected)
        rows.fail(Text::tr("the file is cut short: it has %1 of %2 values").arg(values.size()).arg(expected));
    if (bare && columns == 3 && values.size() > 60)
        throw Error(source.path,
                    Text::tr("this looks like a list of x, y, z points; convert it to a grid or a mesh first"));
    const glm::ivec2 size(columns, std::ssize(values) / columns);
    return Grid<float>::holding(size, std::move(values));
}

/// A grid does not say what its cell size is in. Read as metres, cells in degrees make slopes that no ground has.
QString guessCellUnits(const Heightmap& map, GridHeader& header, const glm::dvec2& cell, const QString& path)
{
    const QFileInfo file(path);
    if (const QString projection = file.dir().filePath(file.completeBaseName() + ".prj");
        QFileInfo(projection).isFile()) {
        const QString text = decodeText(readFile(projection, mebibyte)).trimmed();
        if (text.startsWith("GEOG") || text.startsWith("PROJ"))
            return text.startsWith("GEOG") ? "degrees" : text.contains("foot", Qt::CaseInsensitive) ? "feet" : "metres";
    }
    if (cell.x > 0.51 || std::abs(header["west"]) > 360 || std::abs(header["south"]) > 90 ||
        header["south"] + cell.y * map.values.size().y > 91)
        return "metres";
    double sum = 0;
    double count = 1e-9;
    Region::whole(map.values.size() - 1).forEach([&](glm::ivec2 at) {
        const double step = std::hypot(map.values[at + glm::ivec2(1, 0)] - map.values[at],
                                       map.values[at + glm::ivec2(0, 1)] - map.values[at]);
        sum += std::isnan(step) ? 0 : step;
        count += std::isnan(step) ? 0 : 1;
    });
    const double slope = sum / count / cell.x;
    if (slope > 3 && slope < 20)
        throw Error(
            path,
            Text::tr("a cell size of %1 could be metres or degrees; --cell-units settles it").arg(exactNumber(cell.x)));
    return slope > 3 ? "degrees" : "metres";
}

} // namespace

Heightmap readTextHeights(const HeightmapSource& source)
{
    TextRows rows(source.bytes, source.path);
    Heightmap map;
    GridHeader header = readGridHeader(rows, map);
    map.values = readGridValues(rows, header, source);
    auto& values = map.values.values();
    if (header.contains("nodata") && std::abs(header["nodata"]) < 1e30)
        std::replace(values.begin(), values.end(), static_cast<float>(header["nodata"]),
                     std::numeric_limits<float>::quiet_NaN());

    glm::dvec2 cell(header.contains("dx") ? header["dx"] : header["cell"]);
    if (header.contains("dy"))
        cell.y = header["dy"];
    if (header.contains("east") && header.contains("north"))
        cell = glm::dvec2(header["east"] - header["west"], header["north"] - header["south"]) /
               glm::dvec2(map.values.size());
    if (cell == glm::dvec2(0))
        return map;
    if (!(cell.x > 0 && cell.y > 0))
        throw Error(source.path, Text::tr("expected a cell size above 0"));

    const QString units = source.options.isDefault(importing::cellUnits)
                              ? guessCellUnits(map, header, cell, source.path)
                              : source.options.text(importing::cellUnits);
    map.cell = cell * (units == "degrees" ? metresPerDegree(header["south"] + cell.y * map.values.size().y / 2)
                                          : glm::dvec2(units == "feet" ? metresPerFoot : 1));
    if (units != "metres")
        map.notes << Text::tr("The cell size was converted from %1; --cell-units changes that.").arg(units);
    return map;
}

} // namespace undine
