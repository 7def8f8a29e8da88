#include "core/import/TextRows.h"

#include "core/base/Error.h"
#include "core/base/Files.h"
#include "core/base/Text.h"

#include <algorithm>
#include <charconv>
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

TextRows::TextRows(const QByteArray& bytes, QString path) : m_bytes(bytes), m_path(std::move(path))
{
    // Plain ASCII, which large grids are, is walked in place.
    if (std::any_of(bytes.begin(), bytes.end(),
                    [](char byte) { return static_cast<signed char>(byte) < '\t' || byte == '\x1a'; }))
        m_bytes = decodeText(bytes).replace(u'\u2212', u'-').replace(u'\u00a0', u' ').toUtf8();
    if (m_bytes.left(4096).contains('\0'))
        throw Error(m_path, Text::tr("this is not a heightmap or mesh that Undine knows; save an image as PNG or TIFF, "
                                     "or give --raw-type for samples with no header"));
}

bool TextRows::next()
{
    const std::string_view all(m_bytes.constData(), m_bytes.size());
    m_fields.clear();
    while (m_fields.empty() && m_position < m_bytes.size()) {
        const auto* end = std::find_if(all.data() + m_position, all.data() + all.size(),
                                       [](char c) { return c == '\n' || c == '\r'; });
        const std::string_view line(all.data() + m_position, end);
        m_position += line.size();
        m_position += all.substr(m_position, 2) == "\r\n" ? 2 : 1;
        ++m_lineNumber;
        if (!line.starts_with("sep="))
            split(stripped(line.substr(0, std::min({commentStart(line), line.find('%'), line.find("//")})), " \t"));
    }
    return !m_fields.empty();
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
        const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
        return error == std::errc() && end == text.data() + text.size() ? std::optional(value) : std::nullopt;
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

void TextRows::fail(const QString& cause) const
{
    throw Error(m_path, Text::tr("line %1: %2").arg(m_lineNumber).arg(cause));
}

} // namespace undine
