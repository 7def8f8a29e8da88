#include "core/base/Text.h"
#include "core/import/HeightUnits.h"
#include "core/import/PointCloud.h"
#include "core/import/TextHeader.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace undine {
namespace {

/// In lower case, with a unit that stands apart, such as "(m)", joined to the name before it.
QStringList namesIn(const QStringList& words)
{
    QStringList names;
    for (const QString& word : words) {
        if (!names.isEmpty() && (word.startsWith(u'(') || word.startsWith(u'[')))
            names.back() += word.toLower();
        else
            names << word.toLower();
    }
    return names;
}

/// The fields of east, north and height. Under x, y and z, height is z.
std::optional<glm::ivec3> namedFields(const QStringList& names)
{
    glm::ivec3 fields;
    int axis = 0;
    for (const char* words :
         {"x|e|east(ing)?|lon(g|gitude)?|lng", "y|n|north(ing)?|lat(itude)?",
          "z|h|up|height|elev(ation)?|alt(itude)?|depth|sounding|topo(graphy)?|bathy(metry)?|value"})
        fields[axis++] = names.indexOf(QRegularExpression(QString("(.*[^a-z])?(%1)([^a-z].*)?").arg(words)));
    if (std::min(fields.x, fields.y) >= 0 && fields.z < 0 && names.size() == 3)
        fields.z = 3 - fields.x - fields.y;
    const bool distinct = fields.x != fields.y && fields.y != fields.z && fields.x != fields.z;
    return distinct && std::min({fields.x, fields.y, fields.z}) >= 0 ? std::optional(fields) : std::nullopt;
}

/// Takes from the header the line that names the fields, and a line of their units under it.
QStringList takeFieldNames(TextHeader& header)
{
    QList<QStringList>& lines = header.wordLines;
    qsizetype at = lines.size() - 1;
    while (at >= 0 && !namedFields(namesIn(lines[at])))
        --at;
    if (at < 0)
        return {};
    QStringList names = namesIn(lines.takeAt(at));
    const auto isLength = [](const QString& word) { return metresIn(word).has_value(); };
    if (at < lines.size() && lines[at].size() <= names.size() && std::ranges::any_of(lines[at], isLength)) {
        const QStringList units = lines.takeAt(at);
        for (qsizetype i = 0; i < units.size(); ++i)
            names[i] += isLength(units[i]) ? u' ' + units[i].toLower() : QString();
    }
    return names;
}

/// From "depth (ft)" or "easting_m".
QString unitInName(const QString& name)
{
    return name.startsWith("lon") || name.startsWith("lng") ? "degrees"
                                                            : name.section(QRegularExpression("[^a-z]+"), 1);
}

/// Those that are all numbers and as long as the first, if it could be a point. More than a grid's side, to see it
/// wrap.
std::vector<std::vector<double>> firstRows(TextRows rows)
{
    std::vector<std::vector<double>> found;
    const std::size_t length = rows.fields().size();
    for (int line = 0; length >= 3 && length <= 12 && line < 10'000 && !rows.fields().empty(); ++line, rows.next()) {
        std::vector<double> row;
        for (const std::string_view field : rows.fields()) {
            if (const auto number = TextRows::numberOf(field); number && std::isfinite(*number))
                row.push_back(*number);
        }
        if (row.size() == length)
            found.push_back(row);
    }
    return found;
}

/// In a matrix a value is near the next in its row. A point's coordinates have nothing to do with each other.
bool fieldsAreUnlike(const std::vector<std::vector<double>>& rows)
{
    Range all{infinity, -infinity};
    std::vector<double> gaps(rows.front().size() - 1);
    for (const std::vector<double>& row : rows) {
        all = {std::min(all.low, std::ranges::min(row)), std::max(all.high, std::ranges::max(row))};
        for (std::size_t i = 0; i < gaps.size(); ++i)
            gaps[i] += std::abs(row[i + 1] - row[i]) / rows.size();
    }
    return std::ranges::max(gaps) > 0.25 * (all.high - all.low);
}

/// Surveys number their points.
bool startsWithCounter(const std::vector<std::vector<double>>& rows)
{
    const auto breaksCount = [](const auto& row, const auto& next) { return next.front() != row.front() + 1; };
    return rows.size() > 2 && rows.front().size() > 3 && std::ranges::adjacent_find(rows, breaksCount) == rows.end();
}

} // namespace

bool listsPoints(const TextRows& rows, const TextHeader& header, const HeightmapSource& source)
{
    if (!header.values.empty())
        return false;
    // With a name added for the height, so that a list that lacks that field is not taken for a matrix.
    const auto namesPlaces = [](const QStringList& words) { return namedFields(namesIn(words) << "z").has_value(); };
    if (source.options.has(importing::columns) || std::ranges::any_of(header.wordLines, namesPlaces) ||
        QStringList{"xyz", "pts"}.contains(QFileInfo(source.path).suffix().toLower()))
        return true;
    const std::vector<std::vector<double>> start = firstRows(rows);
    return start.size() > 6 * rows.fields().size() && fieldsAreUnlike(start);
}

Heightmap readPointRows(TextRows& rows, TextHeader header, const HeightmapSource& source)
{
    const QStringList names = takeFieldNames(header);
    const auto named = namedFields(names);
    const glm::ivec3 fields = source.options.has(importing::columns)
                                  ? glm::ivec3(source.options.triple(importing::columns)) - 1
                                  : named.value_or(glm::ivec3(0, 1, 2) + (startsWithCounter(firstRows(rows)) ? 1 : 0));
    PointCloud cloud;
    const double promised = rows.fields().size() == 1 ? rows.number(0) : 0; // PTS starts with its count
    if (rows.fields().size() == 1)
        rows.next();
    double count = 0;
    do {
        // A trailing empty field is a height that is missing, except in the last line, which may be cut short.
        const bool blank = std::ssize(rows.fields()) == fields.z && rows.fractionRead() < 1;
        const glm::dvec3 point(rows.number(fields.x), rows.number(fields.y), blank ? noHeight : rows.number(fields.z));
        if (std::isinf(point.x) || std::isinf(point.y))
            rows.fail(Text::tr("expected a finite place"));
        if (!std::isnan(point.x + point.y))
            cloud.add(point, source.path);
        ++count;
        source.progress.report(0.6 * rows.fractionRead());
    } while (rows.next());
    if (count < promised)
        rows.fail(Text::tr("the file is cut short: it has %1 of %2 points").arg(count).arg(promised));

    Heightmap map = layPointsOnGrid(std::move(cloud), source);
    map.notes = header.notes() + map.notes;
    if (!source.options.has(importing::columns))
        map.notes << Text::tr("Fields %1, %2 and %3 were read as east, north and height; --columns X,Y,Z picks others.")
                         .arg(fields.x + 1)
                         .arg(fields.y + 1)
                         .arg(fields.z + 1);
    if (map.place)
        map.place->unit = unitInName(names.value(fields.x));
    map.unit = metresIn(unitInName(names.value(fields.z)));
    if (names.value(fields.z).contains(QRegularExpression("depth|sounding")))
        map.upward = Upward::NegativeByName;
    else if (!named && rangeOf(map.values).low >= 0 && !source.options.flag(importing::depths))
        map.notes << Text::tr("No value is below 0. If they are soundings, --depths counts them downward.");
    return map;
}

} // namespace undine
