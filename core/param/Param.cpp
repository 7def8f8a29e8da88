#include "core/param/Param.h"

#include "core/base/Color.h"
#include "core/base/Text.h"
#include "core/param/Gradient.h"

#include <algorithm>

namespace undine {

Value Param::initialValue() const
{
    if (kind == ParamKind::Gradient)
        return toValue(Gradient{{0, "#7fe3d4", 0.35}, {0.4, "#22a7cf", 0.85}, {1, "#1462b0", 1}});
    if (const auto* number = std::get_if<double>(&initial))
        return kind == ParamKind::Numbers ? Value(std::vector<double>(length, *number)) : Value(*number);
    if (const auto* triple = std::get_if<Triple>(&initial))
        return std::vector<double>(triple->begin(), triple->begin() + length);
    if (const auto* flag = std::get_if<bool>(&initial))
        return *flag;
    return QString::fromUtf8(std::get<const char*>(initial));
}

QStringList Param::choiceKeys() const
{
    QStringList keys;
    for (const QString& choice : QString::fromUtf8(choices).split(u'|'))
        keys << choice.section(u'=', 0, 0);
    return keys;
}

QStringList Param::choiceLabels() const
{
    QStringList labels;
    for (const QString& choice : QString::fromUtf8(choices).split(u'|'))
        labels << Text::tr(qUtf8Printable(choice.section(u'=', 1)));
    return labels;
}

Value Values::get(const Param& param) const
{
    const auto found = m_changed.find(&param);
    return found == m_changed.end() ? param.defaultValue() : *found;
}

void Values::set(const Param& param, Value value)
{
    const auto limit = [&](double& number) { number = std::clamp(number, param.limits.low, param.limits.high); };
    if (auto* number = std::get_if<double>(&value)) {
        if (param.kind == ParamKind::Integer)
            *number = std::round(*number);
        limit(*number);
    } else if (auto* list = std::get_if<std::vector<double>>(&value)) {
        std::for_each(list->begin(), list->end(), limit);
    }
    if (value == param.defaultValue())
        m_changed.remove(&param);
    else
        m_changed[&param] = std::move(value);
}

bool agreeOn(const ParamList& params, const Values& a, const Values& b)
{
    return std::ranges::all_of(params, [&](const Param* param) { return a.get(*param) == b.get(*param); });
}

glm::dvec2 Values::pair(const Param& param) const
{
    const auto list = numbers(param);
    return {list[0], list[1]};
}

glm::dvec3 Values::triple(const Param& param) const
{
    const auto list = numbers(param);
    return {list[0], list[1], list[2]};
}

glm::dvec3 Values::linearColor(const Param& param) const
{
    const uint code = text(param).mid(1).toUInt(nullptr, 16);
    const auto channel = [&](int shift) { return linearFromSrgb(((code >> shift) & 255) / 255.0); };
    return {channel(16), channel(8), channel(0)};
}

} // namespace undine
