#pragma once

#include "core/param/ParamJson.h"

namespace undine {

inline constexpr int mostGradientStops = 8;

struct GradientStop {
    double at = 0;
    QString color; ///< "#rrggbb" in sRGB.
    double opacity = 1;
};

/// In the order of `at`.
using Gradient = std::vector<GradientStop>;

/// A Value holds five numbers for each stop: its place, its sRGB colour and its opacity.
Value toValue(Gradient gradient);
Gradient gradientOf(const Value& value);

/// A linear colour and its opacity, as the shaders interpolate them.
glm::dvec4 gradientAt(const Gradient& gradient, double at);

/// Throws Error.
Gradient readGradient(const JsonNode& list);
QString gradientText(const Gradient& gradient);

} // namespace undine
