#include "core/import/TextRows.h"

#include "core/base/Error.h"
#include "core/base/Files.h"
#include "core/base/Text.h"

#include <fast_float/fast_float.h>

#include <algorithm>
#include <cmath>

namespace undine {
namespace {

std::string_view stripped(std::string_view text, std::string_view characters)
{
    const std::size_t first = text.find_first_not_of(characters);
    return first == std::string_view::npos ? std::string_view()
                                           : text.substr(first, text.find_last_not_of(characters) - first + 1);
}

/// "1,5 2,5" has decimal commas and "1,5" or "1, 5" has separators: a blank between two fields tells them apart.
char separatorOf(std::string_view line)
{
    if (line.find(';') != std::string_view::npos)
        return ';';
    if (line.find(',') == std::string_view::npos)
        return ' ';
    const bool commaBesideBlank =
        std::adjacent_find(line.begin(), line.end(), [](char a, char b) {
            const auto apart = [](char c) { return c == ' ' || c == '\t' || c == '"' || c == ','; };
            return (a == ',' && apart(b)) || (b == ',' && apart(a));
        }) != line.end();
    const bool manyCommas = std::count(line.begin(), line.end(), ',') >
                            1 + std::count_if(line.begin(), line.end(), [](char c) { return c == ' ' || c == '\t'; });
    return commaBesideBlank || manyCommas || line.find_first_of(" \t") == std::string_view::npos ? ',' : ' ';
}

} // namespace

TextRows::TextRows(const QByteArray& bytes, QString path, Dialect dialect)
    : m_bytes(bytes), m_path(std::move(path)), m_dialect(dialect)
{
    // Plain ASCII, which large grids are, is walked in place. So is a huge file that is not in UTF-16 or UTF-32.
    const bool huge = bytes.size() > 64 * mebibyte;
    const auto notAscii = [](char byte) { return static_cast<signed char>(byte) < '\t' || byte == '\x1a'; };
    const QByteArrayView start = QByteArrayView(bytes).first(std::min<qsizetype>(bytes.size(), 4096));
    const bool binary = start.contains(QByteArrayView("\0\0\0\0\0\0\0", 7));
    if (!binary && (huge ? start.first(4).contains('\0') : std::any_of(bytes.begin(), bytes.end(), notAscii)))
        m_bytes = decodeText(bytes).replace(u'\u2212', u'-').replace(u'\u00a0', u' ').toUtf8();
    m_position = m_bytes.startsWith("\xef\xbb\xbf") ? 3 : 0;
    if (m_bytes.left(4096).contains('\0'))
        throw Error(m_path, Text::tr("this is not a heightmap or mesh that Undine knows; save an image as PNG or TIFF, "
                                     "or give --raw-type for samples with no header"));
}

std::string_view TextRows::nextLine()
{
    const std::string_view rest(m_bytes.constData() + m_position, m_bytes.size() - m_position);
    const std::string_view line(rest.begin(),
                                std::ranges::find_if(rest, [](char c) { return c == '\n' || c == '\r'; }));
    m_position += line.size() + (rest.substr(line.size(), 2) == "\r\n" ? 2 : 1);
    ++m_lineNumber;
    const std::size_t comment =
        m_dialect == Dialect::Mesh ? line.find('#') : std::min({commentStart(line), line.find('%'), line.find("//")});
    return line.starts_with("sep=") ? std::string_view() : stripped(line.substr(0, comment), " \t\x1a");
}

bool TextRows::next()
{
    m_fields.clear();
    while (m_fields.empty() && m_position < m_bytes.size())
        split(nextLine());
    return !m_fields.empty();
}

bool TextRows::skip()
{
    m_fields.clear();
    while (m_position < m_bytes.size()) {
        if (nextLine().find_first_not_of(" \t,;\"=:") != std::string_view::npos)
            return true;
    }
    return false;
}

void TextRows::split(std::string_view line)
{
    const char separator = separatorOf(line);
    bool inQuotes = false;
    std::size_t start = 0;
    for (std::size_t i = 0; i <= line.size(); ++i) {
        const char c = i < line.size() ? line[i] : separator;
        inQuotes = i < line.size() && inQuotes != (c == '"');
        if (inQuotes || (c != separator && !(separator == ' ' && (c == '\t' || c == '=' || c == ':'))))
            continue;
        if (separator != ' ' || i > start)
            m_fields.push_back(stripped(line.substr(start, i - start), " \t\""));
        start = i + 1;
    }
    while (!m_fields.empty() && m_fields.back().empty())
        m_fields.pop_back();
}

std::optional<double> TextRows::numberOf(std::string_view field)
{
    const auto whole = [](std::string_view text) -> std::optional<double> {
        double value = 0;
        // Apple's library has no std::from_chars for doubles. Only newer versions of this one report an overflow.
        const auto [end, error] = fast_float::from_chars(text.data(), text.data() + text.size(), value);
        const bool overflows = std::isinf(value) && text.find_first_of("iI") == std::string_view::npos;
        return error == std::errc() && end == text.data() + text.size() && !overflows ? std::optional(value)
                                                                                      : std::nullopt;
    };
    if (const auto value = whole(field))
        return value;
    QByteArray text = QByteArray(field.data(), std::min<qsizetype>(field.size(), 100)).toLower();
    if (text.isEmpty() || text == "*" || text == "na" || text == "n/a" || text == "#n/a" || text == "null")
        return std::nan("");
    if (text.startsWith('+'))
        text.remove(0, 1);
    // Of a comma and a point together, the first groups thousands. Fortran writes D for the exponent.
    if (text.contains(',') && text.contains('.'))
        text.replace(text.indexOf(',') < text.indexOf('.') ? "," : ".", "");
    return whole(text.replace(',', '.').replace('d', 'e').toStdString());
}

double TextRows::number(std::size_t field) const
{
    if (field >= m_fields.size())
        fail(Text::tr("expected %1 fields, found %2; the file may be cut short").arg(field + 1).arg(m_fields.size()));
    const auto value = numberOf(m_fields[field]);
    if (!value)
        fail(Text::tr("expected a number in field %1, found %2").arg(field + 1).arg(quoted(text(field))));
    return *value;
}

QString TextRows::text(std::size_t field) const
{
    return field < m_fields.size()
               ? QString::fromUtf8(m_fields[field].data(), std::min<qsizetype>(m_fields[field].size(), 100))
               : QString();
}

void TextRows::fail(const QString& cause) const
{
    throw Error(m_path, Text::tr("line %1: %2").arg(m_lineNumber).arg(cause));
}

} // namespace undine
