#include "core/export/ShaderText.h"

#include "core/base/Text.h"
#include "core/export/Template.h"

namespace undine {

QString linesOf(const QStringList& items, const QString& format)
{
    QString text;
    for (const QString& item : items)
        text += format.arg(item) + u'\n';
    return text;
}

QString uniformLines(const std::vector<Uniform>& uniforms, const QString& format, bool hlsl)
{
    QString text;
    for (const Uniform& uniform : uniforms) {
        const QString type = hlsl ? uniform.glslType().replace("vec", "float") : uniform.glslType();
        const glm::dvec4& v = uniform.value;
        const QString numbers = floatList({v.x, v.y, v.z, v.w}).section(", ", 0, uniform.length - 1);
        text += fillTemplate(format, {{"TYPE", type},
                                      {"NAME", uniform.name},
                                      {"NUMBERS", numbers},
                                      {"VALUE", uniform.length == 1 ? numbers : type + u'(' + numbers + u')'}}) +
                u'\n';
    }
    return text;
}

QString floatList(std::initializer_list<double> numbers)
{
    QStringList items;
    for (const double number : numbers) {
        const QString text = exactNumber(std::abs(number) < 1e-6 ? 0 : roundSignificant(number, 8));
        items << (text.contains(u'.') ? text : text + ".0");
    }
    return items.join(", ");
}

} // namespace undine
