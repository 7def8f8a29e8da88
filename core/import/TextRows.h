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
    /// In a mesh "%" and "//" start no comment.
    enum class Dialect { Table, Mesh };

    TextRows(const QByteArray& bytes, QString path, Dialect dialect = Dialect::Table);

    bool next();
    /// As next() but faster, and leaves no fields.
    bool skip();
    const std::vector<std::string_view>& fields() const { return m_fields; }
    /// NaN for an empty field or a word for missing data; nothing for other text.
    static std::optional<double> numberOf(std::string_view field);
    /// Throws Error where the field is absent or holds other text.
    double number(std::size_t field) const;
    QString text(std::size_t field) const;
    double fractionRead() const { return static_cast<double>(m_position) / m_bytes.size(); }
    /// Throws Error, naming the current line.
    [[noreturn]] void fail(const QString& cause) const;

private:
    std::string_view nextLine();
    void split(std::string_view line);

    QByteArray m_bytes;
    QString m_path;
    Dialect m_dialect;
    qsizetype m_position = 0;
    int m_lineNumber = 0;
    std::vector<std::string_view> m_fields;
};

} // namespace undine
