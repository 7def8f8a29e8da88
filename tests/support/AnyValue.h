#pragma once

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
    default:
        return number();
    }
}

inline void setAnyOf(const ParamList& params, Values& values, Dice& dice)
{
    const Param& param = *params[dice.below(params.size())];
    values.set(param, anyValue(param, dice));
}

} // namespace undine
