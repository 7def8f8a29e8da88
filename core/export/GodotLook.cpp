#include "core/export/GodotLook.h"

#include "core/base/Text.h"
#include "core/export/Template.h"
#include "core/preset/SceneParams.h"
#include "core/preset/Sections.h"

#include <QRegularExpression>

namespace undine {
namespace {

QString godotRange(const Param& param)
{
    const Range range = param.sliderRange();
    QStringList hints{exactNumber(range.low), exactNumber(range.high),
                      param.kind == ParamKind::Integer ? "1" : "0.001"};
    if (range.high < param.limits.high && param.kind != ParamKind::Direction)
        hints << "or_greater";
    if (param.logarithmic)
        hints << "exp";
    if (*param.unit)
        hints << QString("suffix:") + param.unit;
    return "PROPERTY_HINT_RANGE, \"" + hints.join(u',') + u'"';
}

TemplateFields godotFieldsOf(const Param& param)
{
    const auto fields = [](const QString& type, const QString& blank, const QString& hint,
                           const QString& value = "value") {
        return TemplateFields{{"TYPE", type}, {"BLANK", blank}, {"HINT", hint}, {"VALUE", value}};
    };
    switch (param.kind) {
    case ParamKind::Color:
        return fields("Color", "Color.BLACK", "PROPERTY_HINT_COLOR_NO_ALPHA, \"\"");
    case ParamKind::Flag:
        return fields("bool", "false", "PROPERTY_HINT_NONE, \"\"");
    case ParamKind::Choice:
        return fields("int", "0", "PROPERTY_HINT_ENUM, \"" + param.choiceLabels().join(u',') + u'"');
    case ParamKind::Integer:
        return fields("int", "0", godotRange(param));
    case ParamKind::Direction:
        return fields("float", "0.0", godotRange(param), "Vector2.from_angle(deg_to_rad(value))");
    default:
        return fields("float", "0.0", godotRange(param));
    }
}

QString godotNameOf(QString name)
{
    return name.replace(QRegularExpression("([A-Z])"), "_\\1").toLower();
}

/// The one property that stands for the stops' uniforms.
constexpr const char* godotGradient = "## The water's colours and opacities, with up to eight points.\n"
                                      "@export_custom(PROPERTY_HINT_RESOURCE_TYPE, \"Gradient\", "
                                      "PROPERTY_USAGE_EDITOR) var stylised_gradient: Gradient:\n"
                                      "\tget = _read_gradient, set = _write_gradient\n";

} // namespace

QString godotLookProperties(const std::vector<Uniform>& uniforms)
{
    // The pool's shape is in the package too, for its mesh and the queries.
    const ParamList fixed{&pool::size, &pool::depth, &pool::rim};
    QString text;
    for (const Section& section : sections()) {
        QString properties;
        for (const Param* param : section.inLook ? section.params : ParamList()) {
            const QString uniform = uniformNameOf(section, *param);
            if (param->kind == ParamKind::Gradient)
                properties += godotGradient;
            if (std::ranges::count(fixed, param) > 0 ||
                std::ranges::none_of(uniforms, [&](const Uniform& one) { return one.name == uniform; }))
                continue;
            TemplateFields fields = godotFieldsOf(*param);
            fields["TIP"] = param->tip;
            fields["UNIFORM"] = uniform;
            fields["NAME"] = godotNameOf(uniform);
            properties += fillTemplate("## @TIP@\n@export_custom(@HINT@, PROPERTY_USAGE_EDITOR) var @NAME@: @TYPE@:\n"
                                       "\tget:\n\t\treturn _read(&\"@UNIFORM@\", @BLANK@)\n"
                                       "\tset(value):\n\t\t_write(&\"@UNIFORM@\", @VALUE@)\n",
                                       fields);
        }
        if (!properties.isEmpty())
            text +=
                QString("\n@export_group(\"%1\", \"%2_\")\n").arg(section.label, godotNameOf(section.key)) + properties;
    }
    return text;
}

QString godotLookGroups()
{
    QString text = "\n";
    for (const Section& section : sections()) {
        if (section.inLook)
            text += QString("\t\"%1_\",\n").arg(godotNameOf(section.key));
    }
    return text;
}

} // namespace undine
