#include "core/param/Gradient.h"

#include "core/base/Text.h"

#include <QColor>

namespace undine {
namespace {

constexpr std::size_t numbersPerStop = 5;

// clang-format off
constexpr Param stopColor{.key = "color", .kind = ParamKind::Color, .initial = "#ffffff"};
// clang-format on

glm::dvec4 linearOf(const GradientStop& stop)
{
    Values values;
    values.set(stopColor, stop.color);
    return {values.linearColor(stopColor), stop.opacity};
}

} // namespace

Value toValue(Gradient gradient)
{
    std::ranges::stable_sort(gradient, {}, &GradientStop::at);
    std::vector<double> numbers;
    for (const GradientStop& stop : gradient) {
        const QColor color(stop.color);
        numbers.insert(numbers.end(),
                       {stop.at, color.red() / 255.0, color.green() / 255.0, color.blue() / 255.0, stop.opacity});
    }
    return numbers;
}

Gradient gradientOf(const Value& value)
{
    const auto& numbers = std::get<std::vector<double>>(value);
    Gradient gradient;
    for (std::size_t first = 0; first + numbersPerStop <= numbers.size(); first += numbersPerStop) {
        const auto code = [&](std::size_t channel) { return qRound(255 * numbers[first + channel]); };
        gradient.push_back({numbers[first], QColor(code(1), code(2), code(3)).name(), numbers[first + 4]});
    }
    return gradient;
}

glm::dvec4 gradientAt(const Gradient& gradient, double at)
{
    glm::dvec4 paint = linearOf(gradient.front());
    for (std::size_t i = 1; i < gradient.size(); ++i) {
        const double share = (at - gradient[i - 1].at) / std::max(gradient[i].at - gradient[i - 1].at, 1e-4);
        paint = glm::mix(paint, linearOf(gradient[i]), std::clamp(share, 0.0, 1.0));
    }
    return paint;
}

Gradient readGradient(const JsonNode& list)
{
    Gradient gradient;
    for (const JsonNode& node : list.items(1, mostGradientStops, Text::tr("stops"))) {
        if (!node["color"].exists())
            node["color"].reject(Text::tr("a colour such as \"#1a6b7c\""));
        Values values;
        readParams(node, {&stopColor}, values);
        const double opacity = node["opacity"].exists() ? node["opacity"].number({0, 1}) : 1;
        gradient.push_back({node["at"].number({0, 1}), values.text(stopColor), opacity});
    }
    return gradient;
}

QString gradientText(const Gradient& gradient)
{
    QStringList stops;
    for (const GradientStop& stop : gradient) {
        JsonMembers members;
        members.add("at", exactNumber(stop.at));
        members.add("color", jsonText(stop.color));
        members.add("opacity", exactNumber(stop.opacity));
        stops << members.onOneLine();
    }
    return u'[' + stops.join(", ") + u']';
}

} // namespace undine
