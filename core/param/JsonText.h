#pragma once

#include <QJsonObject>
#include <QStringList>

#include <vector>

namespace undine {

/// The members of a JSON object being written. QJsonDocument would sort them and give every number its own line.
class JsonMembers {
public:
    void add(const QString& key, const QString& valueJson);
    void add(const QJsonObject& object);
    void add(const JsonMembers& other) { m_members += other.m_members; }

    bool empty() const { return m_members.isEmpty(); }
    QString onOneLine() const;
    QString onLines() const;

private:
    QStringList m_members;
};

QString jsonText(const QJsonValue& value);
QString jsonNumbers(const std::vector<double>& numbers);
QString jsonLines(const QStringList& items);

/// Throws Error with the line and column where the text is not JSON.
QJsonValue parseJson(const QString& text, const QString& file);

} // namespace undine
