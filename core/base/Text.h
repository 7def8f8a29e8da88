#pragma once

#include <QCoreApplication>
#include <QString>

#include <optional>

namespace undine {

/// The translation context of code that is not a QObject.
struct Text {
    Q_DECLARE_TR_FUNCTIONS(undine::Text)
};

/// The shortest text that reads back as the same number, whatever the locale.
QString exactNumber(double value);

/// At most `decimals` decimals, without trailing zeros, whatever the locale.
QString shortNumber(double value, int decimals);

/// Reads a finite number with a decimal point, whatever the locale.
std::optional<double> parseNumber(QStringView text);

/// Where a "#" comment starts in a line, or the line's length. A spreadsheet's error, such as #N/A, is no comment.
std::size_t commentStart(std::string_view line);

/// Users' text made fit for a message: in quotes, on one line, and cut if it is long.
QString quoted(const QString& text);

/// Rounds to a number of significant digits, so that dragged values stay short in files.
double roundSignificant(double value, int digits);

} // namespace undine
