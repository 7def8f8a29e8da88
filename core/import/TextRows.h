#pragma once

#include <QByteArray>
#include <QString>

#include <optional>
#include <string_view>
#include <vector>

namespace undine {

/// Walks the lines of a table of numbers, however it was saved: in any encoding, split by spaces, tabs, commas or
/// semicolons, with decimal points or commas, quoted or not. Blank lines and comments are passed over.
class TextRows {
public:
    TextRows(const QByteArray& bytes, QString path);

    bool next();
    const std::vector<std::string_view>& fields() const { return m_fields; }
    /// NaN for an empty field or a word for missing data; nothing for other text.
    static std::optional<double> numberOf(std::string_view field);
    double fractionRead() const { return static_cast<double>(m_position) / m_bytes.size(); }
    /// Throws Error, naming the current line.
    [[noreturn]] void fail(const QString& cause) const;

private:
    void split(std::string_view line);

    QByteArray m_bytes;
    QString m_path;
    qsizetype m_position = 0;
    int m_lineNumber = 0;
    std::vector<std::string_view> m_fields;
};

} // namespace undine
