#include "core/param/JsonText.h"

#include "core/base/Error.h"
#include "core/base/Text.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace undine {
namespace {

QString indentedBlock(QChar open, const QStringList& items, QChar close)
{
    if (items.isEmpty())
        return QString(open) + close;
    return open + QString(u'\n' + items.join(",\n")).replace(u'\n', "\n  ") + u'\n' + close;
}

QString expectationAfter(const QJsonParseError& error)
{
    switch (error.error) {
    case QJsonParseError::UnterminatedObject:
        return Text::tr("expected a comma, a key in double quotes or a closing brace");
    case QJsonParseError::UnterminatedArray:
    case QJsonParseError::MissingValueSeparator:
        return Text::tr("expected a comma or a closing bracket");
    case QJsonParseError::MissingNameSeparator:
        return Text::tr("expected a colon after the key");
    case QJsonParseError::MissingObject:
        return Text::tr("expected another item; JSON allows no comma after the last one");
    case QJsonParseError::IllegalValue:
    case QJsonParseError::IllegalNumber:
        return Text::tr("expected a finite number, text in double quotes, true, false, a list or an object");
    case QJsonParseError::UnterminatedString:
        return Text::tr("expected a closing quote");
    case QJsonParseError::TerminationByNumber:
        return Text::tr("expected more; the file ends too early");
    case QJsonParseError::GarbageAtEnd:
        return Text::tr("expected the end of the file");
    case QJsonParseError::DeepNesting:
        return Text::tr("nested deeper than the limit of 1024 levels");
    default:
        return error.errorString();
    }
}

} // namespace

void JsonMembers::add(const QString& key, const QString& valueJson)
{
    m_members << jsonText(key) + ": " + valueJson;
}

void JsonMembers::add(const QJsonObject& object)
{
    for (auto member = object.begin(); member != object.end(); ++member)
        add(member.key(), jsonText(member.value()));
}

QString JsonMembers::onOneLine() const
{
    return u'{' + m_members.join(", ") + u'}';
}

QString JsonMembers::onLines() const
{
    return indentedBlock(u'{', m_members, u'}');
}

QString jsonText(const QJsonValue& value)
{
    return QString::fromUtf8(QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact)).mid(1).chopped(1);
}

QString jsonNumbers(const std::vector<double>& numbers)
{
    QStringList items;
    for (const double number : numbers)
        items << exactNumber(number);
    return u'[' + items.join(", ") + u']';
}

QString jsonLines(const QStringList& items)
{
    return indentedBlock(u'[', items, u']');
}

QJsonValue parseJson(const QString& text, const QString& file)
{
    if (QStringView(text).trimmed().isEmpty())
        throw Error(file, Text::tr("the file is empty"));
    const QByteArray bytes = text.toUtf8();
    QJsonParseError error{};
    const QJsonDocument document = QJsonDocument::fromJson(bytes, &error);
    if (error.error == QJsonParseError::NoError)
        return document.isObject() ? QJsonValue(document.object()) : QJsonValue(document.array());

    // Qt's offset is just past the fault for some errors, and just before it for others.
    qsizetype end = std::max(error.offset, 1);
    while (end < bytes.size() && QChar::isSpace(static_cast<uchar>(bytes[end - 1])))
        ++end;
    const QString before = QString::fromUtf8(bytes.left(end));
    const qsizetype column = std::max<qsizetype>(1, before.size() - before.lastIndexOf(u'\n') - 1);
    throw Error(file, Text::tr("line %1, column %2: not valid JSON: %3")
                          .arg(before.count(u'\n') + 1)
                          .arg(column)
                          .arg(expectationAfter(error)));
}

} // namespace undine
