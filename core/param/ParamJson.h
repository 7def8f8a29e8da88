#pragma once

#include "core/param/JsonText.h"
#include "core/param/Param.h"

#include <QJsonValue>

namespace undine {

/// A JSON value with its place in a file, so that every complaint can name the file and the key's path.
class JsonNode {
public:
    JsonNode(QJsonValue value, QString file, QString path = {});

    bool exists() const { return !m_value.isUndefined() && !m_value.isNull(); }
    const QJsonValue& value() const { return m_value; }
    QString place() const;
    JsonNode operator[](const QString& key) const;

    // Each of these throws Error where the value is of another kind.
    QJsonObject object() const;
    std::vector<JsonNode> items(qsizetype least, qsizetype most, const QString& what) const;
    double number(Range limits) const;
    int integer(Range limits) const;
    QString text() const;
    [[noreturn]] void reject(const QString& expected) const;

    /// The members whose keys are not in `known`. Each adds a warning.
    QJsonObject unknownMembers(const QStringList& known, QStringList& warnings) const;

private:
    QJsonValue m_value;
    QString m_file;
    QString m_path;
};

QStringList keysOf(const ParamList& params);
void readParams(const JsonNode& object, const ParamList& params, Values& values);
/// The value must not be absent.
QString valueText(const Param& param, const Value& value);
JsonMembers writeParams(const ParamList& params, const Values& values);
/// On one line, after `members`, and with the keys that are not known.
QString recordText(JsonMembers members, const ParamList& params, const Values& values);

} // namespace undine
