#pragma once

#include "core/base/Geometry.h"

#include <QJsonObject>
#include <QMap>
#include <QStringList>

#include <array>
#include <map>
#include <variant>
#include <vector>

namespace undine {

class Values;

enum class ParamKind {
    Number,
    Integer,
    Direction, ///< Degrees from +X toward +Z.
    Flag,
    Choice,
    Text,
    Color,    ///< "#rrggbb" in sRGB.
    File,     ///< A path.
    Numbers,  ///< A list of `length` numbers: a point, a size or a curve.
    Gradient, ///< See Gradient.h.
};

struct Range {
    double low = 0;
    double high = 0;
};

/// Absent, a number, a flag, text, or a list of numbers.
using Value = std::variant<std::monostate, double, bool, QString, std::vector<double>>;

/// The one description of a parameter. Its panel row, JSON form, validation, shader uniform and reference entry all
/// derive from this.
struct Param {
    using Triple = std::array<double, 3>;

    const char* key = "";
    const char* label = "";
    ParamKind kind = ParamKind::Number;
    const char* unit = "";
    /// The default. For an optional parameter, which is absent by default, the value that it starts at when set.
    /// A single number stands for a list full of it.
    std::variant<double, bool, const char*, Triple> initial = 0.0;
    Range limits{0, 1}; ///< What a file or the number field may hold.
    Range slider{};     ///< The useful part of the limits; all of them if empty.
    bool logarithmic = false;
    int length = 0;
    const char* choices = "";                  ///< "key=Label|key=Label"
    const char* absent = nullptr;              ///< Makes the parameter optional, and says what its absence means.
    bool sparse = false;                       ///< Left out of files while at its default.
    bool inPanel = true;                       ///< False where another widget edits it.
    bool resettable = true;                    ///< False where the default is of no use to go back to.
    bool (*relevant)(const Values&) = nullptr; ///< Panels hide the parameter while this gives false.
    const char* patterns = "*.hdr *.exr *.png *.jpg *.jpeg *.tga *.webp"; ///< For a file's dialog; empty for a folder.
    const char* tip = "";

    Value initialValue() const;
    Value defaultValue() const { return absent ? Value() : initialValue(); }
    Range sliderRange() const { return slider.low < slider.high ? slider : limits; }
    QStringList choiceKeys() const;
    QStringList choiceLabels() const;
};

using ParamList = std::vector<const Param*>;

/// The values of a set of parameters. One that was never set has its default.
class Values {
public:
    Value get(const Param& param) const;
    /// Numbers are held within the parameter's limits.
    void set(const Param& param, Value value);

    bool has(const Param& param) const { return !std::holds_alternative<std::monostate>(get(param)); }
    bool isDefault(const Param& param) const { return !m_changed.contains(&param); }
    double number(const Param& param) const { return std::get<double>(get(param)); }
    double numberOr(const Param& param, double fallback) const { return has(param) ? number(param) : fallback; }
    int integer(const Param& param) const { return static_cast<int>(number(param)); }
    bool flag(const Param& param) const { return std::get<bool>(get(param)); }
    QString text(const Param& param) const { return std::get<QString>(get(param)); }
    std::vector<double> numbers(const Param& param) const { return std::get<std::vector<double>>(get(param)); }
    glm::dvec2 pair(const Param& param) const;
    glm::dvec3 triple(const Param& param) const;
    glm::dvec3 linearColor(const Param& param) const;

    bool operator==(const Values&) const = default;

    /// Keys that this version does not know. They are written back as they came.
    QJsonObject unknown;

private:
    QMap<const Param*, Value> m_changed; ///< Copies share it, so an undo step holds only what it changed.
};

bool agreeOn(const ParamList& params, const Values& a, const Values& b);

inline Value toValue(const glm::dvec2& v)
{
    return std::vector<double>{v.x, v.y};
}

inline Value toValue(const glm::dvec3& v)
{
    return std::vector<double>{v.x, v.y, v.z};
}

} // namespace undine
