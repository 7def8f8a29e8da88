#include "core/shaders/Hlsl.h"

#include <QRegularExpression>

namespace undine {
namespace {

void renameBuiltIns(QString& text)
{
    const std::initializer_list<std::pair<const char*, const char*>> names{{"vec([234])", "float\\1"},
                                                                           {"mat([34])", "float\\1x\\1"},
                                                                           {"mix", "lerp"},
                                                                           {"fract", "frac"},
                                                                           {"inversesqrt", "rsqrt"},
                                                                           {"atan", "atan2"},
                                                                           {"dFdx", "ddx"},
                                                                           {"dFdy", "ddy"}};
    for (const auto& [glsl, hlsl] : names)
        text.replace(QRegularExpression(QString("\\b%1\\b").arg(glsl)), hlsl);
    text.replace(QRegularExpression("^uniform ", QRegularExpression::MultilineOption), "static ");
}

/// The closing bracket of a call that has one argument, or -1.
qsizetype endOfLoneArgument(const QString& text, qsizetype first)
{
    int depth = 0;
    for (qsizetype at = first; at < text.size(); ++at) {
        if (text[at] == u',' && depth == 0)
            break;
        depth += static_cast<int>(text[at] == u'(') - static_cast<int>(text[at] == u')');
        if (depth < 0)
            return at;
    }
    return -1;
}

/// HLSL spreads one number over a vector only in a cast.
void castLoneArguments(QString& text)
{
    const QRegularExpression call("\\b(float[234])\\(");
    for (auto match = call.match(text); match.hasMatch(); match = call.match(text, match.capturedEnd())) {
        const qsizetype end = endOfLoneArgument(text, match.capturedEnd());
        if (end >= 0)
            text.insert(end, u')').replace(match.capturedStart(), match.capturedLength(),
                                           "((" + match.captured(1) + ")(");
    }
}

/// HLSL's structs have no constructors, so each that is constructed gets a function.
void addMakers(QString& text)
{
    const QString original = text;
    for (const auto& type : QRegularExpression("struct (\\w+) \\{([^}]*)\\};\\n").globalMatch(original)) {
        const QString name = type.captured(1);
        const QRegularExpression call("\\b" + name + "\\(");
        if (!text.contains(call))
            continue;
        QStringList parameters;
        QString body;
        const QRegularExpression declaration("^ +(\\w+ (\\w+));", QRegularExpression::MultilineOption);
        for (const auto& member : declaration.globalMatch(type.captured(2))) {
            parameters << member.captured(1);
            body += QString("    made.%1 = %1;\n").arg(member.captured(2));
        }
        text.replace(call, "make" + name + u'(');
        text.replace(type.captured(),
                     type.captured() + QString("\n%1 make%1(%2) {\n    %1 made;\n%3    return made;\n}\n")
                                           .arg(name, parameters.join(", "), body));
    }
}

} // namespace

QString hlslOf(QString glsl)
{
    renameBuiltIns(glsl);
    castLoneArguments(glsl);
    addMakers(glsl);
    // Direct3D's compilers would unroll these, which takes them minutes.
    glsl.replace(QRegularExpression("(for \\([^;]*( = |; \\w+ < )\\d\\d\\b|\\bdo \\{|(?<!\\} )\\bwhile \\()"),
                 "[loop] \\1");
    return glsl;
}

} // namespace undine
