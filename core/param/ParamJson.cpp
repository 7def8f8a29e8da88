#include "core/param/ParamJson.h"

#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/param/Gradient.h"

#include <QJsonArray>
#include <QRegularExpression>

namespace undine {
namespace {

QString describeJson(const QJsonValue& value)
{
    if (value.isUndefined())
        return Text::tr("nothing");
    if (value.isString())
        return Text::tr("the text %1").arg(quoted(value.toString()));
    if (value.isArray())
        return Text::tr("a list of %1").arg(value.toArray().size());
    return value.isObject() ? Text::tr("an object") : jsonText(value);
}

Value readValue(const JsonNode& node, const Param& param)
{
    switch (param.kind) {
    case ParamKind::Number:
    case ParamKind::Direction:
        return node.number(param.limits);
    case ParamKind::Integer:
        return static_cast<double>(node.integer(param.limits));
    case ParamKind::Flag:
        if (!node.value().isBool())
            node.reject(Text::tr("true or false"));
        return node.value().toBool();
    case ParamKind::Choice:
        if (!param.choiceKeys().contains(node.value().toString()))
            node.reject(Text::tr("one of %1").arg(param.choiceKeys().join(", ")));
        return node.text();
    case ParamKind::Color:
        if (!QRegularExpression("\\A#[0-9a-fA-F]{6}\\z").match(node.value().toString()).hasMatch())
            node.reject(Text::tr("a colour such as \"#1a6b7c\""));
        return node.text().toLower();
    case ParamKind::Numbers: {
        std::vector<double> list;
        for (const JsonNode& item : node.items(param.length, param.length, Text::tr("numbers")))
            list.push_back(item.number(param.limits));
        return list;
    }
    case ParamKind::Gradient:
        return toValue(readGradient(node));
    case ParamKind::Text:
    case ParamKind::File:
        break;
    }
    return node.text();
}

} // namespace

JsonNode::JsonNode(QJsonValue value, QString file, QString path)
    : m_value(std::move(value)), m_file(std::move(file)), m_path(std::move(path))
{}

QString JsonNode::place() const
{
    return m_path.isEmpty() ? m_file : m_file + ": " + m_path;
}

JsonNode JsonNode::operator[](const QString& key) const
{
    return {object().value(key), m_file, m_path.isEmpty() ? key : m_path + u'.' + key};
}

QJsonObject JsonNode::object() const
{
    if (!m_value.isObject())
        reject(Text::tr("an object, in braces"));
    return m_value.toObject();
}

std::vector<JsonNode> JsonNode::items(qsizetype least, qsizetype most, const QString& what) const
{
    const QJsonArray array = m_value.toArray();
    if (!m_value.isArray() || array.size() < least || array.size() > most) {
        const QString count = least == most ? QString::number(least) : Text::tr("%1 to %2").arg(least).arg(most);
        reject(Text::tr("a list of %1 %2").arg(count, what));
    }
    std::vector<JsonNode> nodes;
    nodes.reserve(array.size());
    for (qsizetype i = 0; i < array.size(); ++i)
        nodes.emplace_back(array[i], m_file, m_path + u'[' + QString::number(i) + u']');
    return nodes;
}

double JsonNode::number(Range limits) const
{
    const double number = m_value.toDouble();
    if (!m_value.isDouble() || !(number >= limits.low && number <= limits.high))
        reject(Text::tr("a number from %1 to %2").arg(exactNumber(limits.low), exactNumber(limits.high)));
    return number;
}

int JsonNode::integer(Range limits) const
{
    const double number = m_value.toDouble();
    if (!m_value.isDouble() || !(number >= limits.low && number <= limits.high) || number != std::floor(number))
        reject(Text::tr("a whole number from %1 to %2").arg(exactNumber(limits.low), exactNumber(limits.high)));
    return static_cast<int>(number);
}

QString JsonNode::text() const
{
    if (!m_value.isString())
        reject(Text::tr("text, in quotes"));
    return m_value.toString();
}

void JsonNode::reject(const QString& expected) const
{
    throw Error(place(), Text::tr("expected %1, found %2").arg(expected, describeJson(m_value)));
}

QJsonObject JsonNode::unknownMembers(const QStringList& known, QStringList& warnings) const
{
    QJsonObject unknown = object();
    for (const QString& key : known)
        unknown.remove(key);
    for (const QString& key : unknown.keys())
        warnings << Text::tr("%1: unknown key; it has no effect, and is kept").arg((*this)[key.left(80)].place());
    return unknown;
}

QStringList keysOf(const ParamList& params)
{
    QStringList keys;
    for (const Param* param : params)
        keys << param->key;
    return keys;
}

void readParams(const JsonNode& object, const ParamList& params, Values& values)
{
    for (const Param* param : params) {
        if (const JsonNode node = object[param->key]; node.exists() || (node.value().isNull() && !param->absent))
            values.set(*param, readValue(node, *param));
    }
}

QString valueText(const Param& param, const Value& value)
{
    if (std::holds_alternative<std::monostate>(value))
        return "null";
    if (param.kind == ParamKind::Gradient)
        return gradientText(gradientOf(value));
    if (const auto* number = std::get_if<double>(&value))
        return exactNumber(*number);
    if (const auto* flag = std::get_if<bool>(&value))
        return jsonText(*flag);
    if (const auto* text = std::get_if<QString>(&value))
        return jsonText(*text);
    return jsonNumbers(std::get<std::vector<double>>(value));
}

JsonMembers writeParams(const ParamList& params, const Values& values)
{
    JsonMembers members;
    for (const Param* param : params) {
        if (values.has(*param) && !(param->sparse && values.isDefault(*param)))
            members.add(param->key, valueText(*param, values.get(*param)));
    }
    return members;
}

QString recordText(JsonMembers members, const ParamList& params, const Values& values)
{
    members.add(writeParams(params, values));
    members.add(values.unknown);
    return members.onOneLine();
}

} // namespace undine
