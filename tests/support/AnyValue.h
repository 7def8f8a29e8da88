#pragma once

#include "core/param/Gradient.h"
#include "tests/support/Testing.h"

#include <QDir>

namespace undine {

/// Any value that a file may hold for a parameter. Half of the numbers are at a limit.
inline Value anyValue(const Param& param, Dice& dice)
{
    const auto number = [&] {
        const Range range = dice.below(2) == 0 ? param.limits : param.sliderRange();
        return std::array{range.low, range.high, dice.between(range.low, range.high)}[dice.below(3)];
    };
    if (param.absent && dice.below(3) == 0)
        return {};
    switch (param.kind) {
    case ParamKind::Flag:
        return dice.below(2) == 0;
    case ParamKind::Choice:
        return param.choiceKeys()[dice.below(param.choiceKeys().size())];
    case ParamKind::Color:
        return QString::asprintf("#%06x", std::array{0, 0xffffff, dice.below(1 << 24)}[dice.below(3)]);
    case ParamKind::Text:
        return QStringList{"", "a", "\"\\\n*/", "海 %1"}[dice.below(4)];
    case ParamKind::File:
        return QStringList{"", QDir::rootPath() + "missing/a.png"}[dice.below(2)];
    case ParamKind::Numbers: {
        std::vector<double> list(param.length);
        std::generate(list.begin(), list.end(), number);
        return list;
    }
    case ParamKind::Gradient: {
        Gradient gradient(1 + dice.below(mostGradientStops));
        for (GradientStop& stop : gradient)
            stop = {number(), QString::asprintf("#%06x", dice.below(1 << 24)), number()};
        return toValue(gradient);
    }
    default:
        return number();
    }
}

/// One that is far from `value`.
inline Value anotherValue(const Param& param, const Value& value)
{
    const Range range = param.sliderRange();
    switch (param.kind) {
    case ParamKind::Gradient:
        return toValue(Gradient{{0, "#d0309a", 0.5}});
    case ParamKind::Flag:
        return !std::get<bool>(value);
    case ParamKind::Choice:
        return std::get<QString>(value) == param.choiceKeys().back() ? param.choiceKeys().front()
                                                                     : param.choiceKeys().back();
    case ParamKind::Color:
        return QString("#d0309a");
    case ParamKind::Numbers:
        return std::vector<double>(param.length, 3);
    case ParamKind::Direction:
        return std::get<double>(value) + 100;
    default:
        const double middle = param.logarithmic ? std::sqrt(range.low * range.high) : (range.low + range.high) / 2;
        return std::get<double>(value) > middle ? range.low : range.high;
    }
}

inline void setAnyOf(const ParamList& params, Values& values, Dice& dice)
{
    const Param& param = *params[dice.below(params.size())];
    values.set(param, anyValue(param, dice));
}

} // namespace undine
