#include "core/base/Text.h"

#include <QLocale>

#include <array>
#include <charconv>
#include <cmath>

namespace undine {

QString exactNumber(double value)
{
    std::array<char, 64> buffer{};
    const double size = std::abs(value);
    const auto style =
        size == 0 || (size >= 1e-6 && size < 1e15) ? std::chars_format::fixed : std::chars_format::general;
    const char* end = std::to_chars(buffer.data(), buffer.data() + buffer.size(), value + 0.0, style).ptr;
    return QString::fromLatin1(buffer.data(), end - buffer.data());
}

QString shortNumber(double value, int decimals)
{
    return exactNumber(QString::number(value, 'f', decimals).toDouble());
}

std::optional<double> parseNumber(QStringView text)
{
    bool valid = false;
    // Word processors and some spreadsheets write U+2212 for a minus.
    const double value =
        text.contains(u'\u2212') ? text.toString().replace(u'\u2212', u'-').toDouble(&valid) : text.toDouble(&valid);
    return valid && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

std::size_t commentStart(std::string_view line)
{
    const std::size_t mark = std::min(line.find('#'), line.size());
    for (const std::string_view error : {"#DIV/0", "#N/A", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!"}) {
        if (line.substr(mark).starts_with(error))
            return line.size();
    }
    return mark;
}

QString quoted(const QString& text)
{
    constexpr int longest = 40;
    QString shown = text.left(longest);
    for (QChar& character : shown) {
        if (character.category() == QChar::Other_Control)
            character = u' ';
    }
    return u'"' + shown + (text.size() > longest ? "…" : "") + u'"';
}

double roundSignificant(double value, int digits)
{
    return QString::number(value, 'g', digits).toDouble();
}

} // namespace undine
