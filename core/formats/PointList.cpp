#include "core/formats/PointList.h"

#include "core/base/Error.h"
#include "core/base/Text.h"

#include <QStringTokenizer>

#include <array>

namespace undine {
namespace {

QStringList pointFields(QStringView line)
{
    // Where semicolons or tabs split the fields, a comma can only be a decimal comma.
    QString text = line.toString();
    const bool tabbed = text.trimmed().contains(u'\t') && !text.contains(",\t");
    const QChar separator = text.contains(u';') ? u';' : tabbed ? u'\t' : text.contains(u',') ? u',' : u' ';
    QStringList fields = (separator == u' ' ? text.simplified() : text.trimmed()).split(separator);
    for (QString& field : fields)
        field = field.remove(u'"').replace(u',', u'.').trimmed();
    while (!fields.isEmpty() && fields.back().isEmpty())
        fields.removeLast();
    return fields;
}

struct PointColumns {
    std::array<qsizetype, 3> of{0, 1, 2}; ///< x, z and t; t may be -1.
    qsizetype most = 3;
};

std::optional<PointColumns> pointHeader(QStringList fields)
{
    for (QString& field : fields)
        field = field.section(u' ', 0, 0).toLower();
    if (!fields.contains("x") || !fields.contains("z"))
        return std::nullopt;
    return PointColumns{
        {fields.indexOf("x"), fields.indexOf("z"), std::max(fields.indexOf("t"), fields.indexOf("time"))},
        std::max<qsizetype>(fields.size(), 3)};
}

} // namespace

std::vector<QueryPoint> parsePointList(const QString& text, double defaultTime, const QString& name)
{
    constexpr double largest = 1e11;
    constexpr qsizetype longestLine = 10000;
    std::vector<QueryPoint> points;
    PointColumns columns;
    qsizetype lineNumber = 0;
    for (const QStringView line : QStringTokenizer(text, u'\n')) {
        ++lineNumber;
        const auto fail = [&](const QString& cause) {
            throw Error(name, Text::tr("line %1: %2").arg(lineNumber).arg(cause));
        };
        if (line.size() > longestLine)
            fail(Text::tr("longer than the limit of %1 characters").arg(longestLine));
        const QStringList fields = pointFields(line.first(commentStart(line.toLatin1().toStdString())));
        if (fields.isEmpty() || line.startsWith(u"sep="))
            continue;
        if (const auto header = parseNumber(fields.front()) ? std::nullopt : pointHeader(fields)) {
            columns = *header;
            continue;
        }
        const bool unnamedThird =
            columns.of[2] < 0 && columns.most == 3 && fields.size() == 3 && columns.of[0] + columns.of[1] == 1;
        if (fields.size() <= std::max(columns.of[0], columns.of[1]) || fields.size() > columns.most || unnamedThird)
            fail(Text::tr("expected \"x,z\" or \"x,z,t\", found %1").arg(quoted(line.toString())));
        const auto numberIn = [&](qsizetype column) {
            const auto value = parseNumber(fields[column]);
            if (!value || std::abs(*value) > largest)
                fail(Text::tr("expected a number from -1e11 to 1e11 in field %1, found %2")
                         .arg(column + 1)
                         .arg(quoted(fields[column])));
            return *value;
        };
        const bool timed = !fields.value(columns.of[2]).isEmpty();
        points.push_back(
            {numberIn(columns.of[0]), numberIn(columns.of[1]), timed ? numberIn(columns.of[2]) : defaultTime});
    }
    return points;
}

} // namespace undine
