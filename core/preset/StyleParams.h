#pragma once

#include "core/preset/ShadingParams.h"

// The style layers. Each works with any shading, and is off until its first parameter is set.
// clang-format off
namespace undine::stylised {

inline bool hasThreeColors(const Values& values) { return water::isStylised(values) && !hasGradient(values); }

inline constexpr Param ramp{.key = "ramp", .label = "Ramp by", .kind = ParamKind::Choice, .initial = "depth",
    .choices = "depth=Depth|height=Wave height|view=View angle", .relevant = isPainted,
    .tip = "What picks the colour from the ramp."};
inline constexpr Param light{.key = "light", .label = "Light", .kind = ParamKind::Color, .initial = "#7fe3d4",
    .relevant = hasThreeColors, .tip = "The colour of the shallows, or of the crests."};
inline constexpr Param middle{.key = "middle", .label = "Middle", .kind = ParamKind::Color, .initial = "#22a7cf",
    .relevant = hasThreeColors, .tip = "The middle of the ramp."};
inline constexpr Param dark{.key = "dark", .label = "Dark", .kind = ParamKind::Color, .initial = "#1462b0",
    .relevant = hasThreeColors, .tip = "The colour of deep water, or of the troughs."};
inline constexpr Param depth{.key = "depth", .label = "Ramp depth", .unit = "m", .initial = 6.0, .limits = {0.01, 1e4},
    .slider = {0.5, 50}, .logarithmic = true,
    .relevant = [](const Values& v) { return isPainted(v) && v.text(ramp) == "depth"; },
    .tip = "The depth at which the ramp ends."};
inline constexpr Param smooth{.key = "smooth", .label = "Smooth", .kind = ParamKind::Flag, .initial = false,
    .sparse = true, .relevant = hasGradient, .tip = "Blends the gradient's colours, with no bands."};
inline constexpr Param bands{.key = "bands", .label = "Bands", .kind = ParamKind::Integer, .initial = 5.0,
    .limits = {2, 64}, .slider = {2, 16},
    .relevant = [](const Values& v) { return hasGradient(v) ? !v.flag(smooth) : isPainted(v); },
    .tip = "How many flat colours the ramp is cut into."};
inline constexpr Param waveShade{.key = "waveShade", .label = "Wave shading", .initial = 0.5, .limits = {0, 4},
    .slider = {0, 2}, .sparse = true, .relevant = [](const Values& v) { return hasGradient(v) && water::isStylised(v); },
    .tip = "Light and dark patches on the faces of the waves."};
inline constexpr Param tint{.key = "tint", .label = "Tint the bed", .sparse = true, .relevant = hasGradient,
    .tip = "Colours what shows through with the gradient's hue, as stained glass does."};
inline constexpr Param refraction{.key = "refraction", .label = "Refraction", .initial = 0.5, .limits = {0, 2},
    .slider = {0, 1}, .sparse = true, .relevant = hasGradient, .tip = "How much the waves distort what shows through."};
inline constexpr Param caustics{.key = "caustics", .label = "Caustics", .limits = {0, 4}, .slider = {0, 1},
    .sparse = true, .relevant = hasGradient, .tip = "A drawn net of light on the bed. Low quality has none."};
inline constexpr Param causticsSize{.key = "causticsSize", .label = "Caustics size", .unit = "m", .initial = 1.2,
    .limits = {0.05, 60}, .slider = {0.2, 10}, .logarithmic = true, .sparse = true,
    .relevant = [](const Values& v) { return hasGradient(v) && v.number(caustics) > 0; },
    .tip = "The width of that net's cells."};
inline constexpr Param reflection{.key = "reflection", .label = "Flat reflection", .sparse = true,
    .relevant = hasGradient, .tip = "Reflects the scenery, and a sky of one colour, most at a low angle."};
inline bool reflects(const Values& values) { return hasGradient(values) && values.number(reflection) > 0; }
inline constexpr Param reflectionSteps{.key = "reflectionSteps", .label = "Reflection steps",
    .kind = ParamKind::Integer, .initial = 2.0, .limits = {0, 16}, .slider = {0, 6}, .sparse = true,
    .relevant = reflects, .tip = "How many strengths the flat reflection has. 0 is smooth."};
inline constexpr Param sky{.key = "sky", .label = "Reflected sky", .kind = ParamKind::Color, .initial = "#cfeaff",
    .sparse = true, .relevant = reflects, .tip = "The sky's colour in the flat reflection."};

} // namespace undine::stylised

namespace undine::stylisedLakes {

inline constexpr Param ownColors{.key = "ownColors", .label = "Own colours", .initial = 1.0, .sparse = true,
    .tip = "How far lakes and rivers keep their own colours. At 0 they take the gradient's."};

} // namespace undine::stylisedLakes

namespace undine::pattern {

inline constexpr Param source{.key = "source", .label = "Source", .kind = ParamKind::Choice, .initial = "none",
    .choices = "none=Off|cells=Cells|rings=Rings|strokes=Strokes|texture=Your texture", .sparse = true,
    .tip = "Marks all over the water, which ride its waves and currents."};
inline bool isOn(const Values& values) { return values.text(source) != "none"; }
inline bool isTexture(const Values& values) { return values.text(source) == "texture"; }
inline constexpr Param texture{.key = "texture", .label = "Texture", .kind = ParamKind::File, .initial = "",
    .sparse = true, .relevant = isTexture, .tip = "A tiling image. Its bright, opaque parts become the marks."};
inline constexpr Param size{.key = "size", .label = "Size", .unit = "m", .initial = 3.0, .limits = {0.05, 128},
    .slider = {0.3, 40}, .logarithmic = true, .sparse = true, .relevant = isOn,
    .tip = "The width of a cell, or of the texture."};
inline constexpr Param strength{.key = "strength", .label = "Strength", .initial = 1.0, .sparse = true,
    .relevant = isOn, .tip = "The opacity of the marks."};
inline constexpr Param color{.key = "color", .label = "Colour", .kind = ParamKind::Color, .initial = "#ffffff",
    .sparse = true, .relevant = isOn, .tip = "The colour of the marks."};
inline constexpr Param thickness{.key = "thickness", .label = "Thickness", .initial = 0.2, .sparse = true,
    .relevant = isOn, .tip = "How wide the marks are. Of a texture, it takes in darker parts."};
inline constexpr Param softness{.key = "softness", .label = "Softness", .sparse = true, .relevant = isOn,
    .tip = "Blurs the edges of the marks."};
inline constexpr Param distortion{.key = "distortion", .label = "Distortion", .initial = 0.4, .limits = {0, 2},
    .slider = {0, 1}, .sparse = true, .relevant = isOn, .tip = "Bends the pattern with slow noise."};
inline constexpr Param breakUp{.key = "breakUp", .label = "Break up", .sparse = true, .relevant = isOn,
    .tip = "Thins the marks away in broad patches."};
inline constexpr Param shade{.key = "shade", .label = "Dark copy", .sparse = true, .relevant = isOn,
    .tip = "A second, offset copy of the pattern that darkens the water."};
inline constexpr Param direction{.key = "direction", .label = "Direction", .kind = ParamKind::Direction, .unit = "°",
    .initial = 90.0, .limits = {-36000, 36000}, .slider = {0, 360}, .sparse = true, .relevant = isOn,
    .tip = "Turns the pattern. Strokes lie across this, and a texture scrolls along it."};
inline constexpr Param speed{.key = "speed", .label = "Speed", .initial = 1.0, .limits = {0, 20}, .slider = {0, 4},
    .sparse = true, .relevant = isOn, .tip = "How fast the pattern changes."};
inline constexpr Param fade{.key = "fade", .label = "Fade distance", .unit = "m", .initial = 400.0, .limits = {1, 1e5},
    .slider = {10, 1000}, .logarithmic = true, .sparse = true, .relevant = isOn,
    .tip = "It is gone at this distance from the camera. Where pixels are too large for it, it fades to its mean."};

} // namespace undine::pattern

namespace undine::shoreLines {

inline constexpr Param count{.key = "count", .label = "Count", .kind = ParamKind::Integer, .limits = {0, 64},
    .slider = {0, 10}, .sparse = true,
    .tip = "Lines of foam along the waterline: how many are within reach, or how many each wave has."};
inline bool isOn(const Values& values) { return values.number(count) > 0; }
inline constexpr Param follow{.key = "follow", .label = "Follow", .kind = ParamKind::Choice, .initial = "waterline",
    .choices = "waterline=The waterline|crests=The waves' crests", .sparse = true, .relevant = isOn,
    .tip = "Crests are those that the shore's solver bends round the coast."};
inline constexpr Param reach{.key = "reach", .label = "Reach", .unit = "m", .initial = 6.0, .limits = {0.05, 200},
    .slider = {0.5, 50}, .logarithmic = true, .sparse = true, .relevant = isOn,
    .tip = "How far from the waterline they go, measured horizontally."};
inline constexpr Param thickness{.key = "thickness", .label = "Thickness", .initial = 0.3, .sparse = true,
    .relevant = isOn, .tip = "The share of each period that is foam."};
inline constexpr Param speed{.key = "speed", .label = "Speed", .unit = "m/s", .initial = 0.5, .limits = {-20, 20},
    .slider = {-2, 2}, .sparse = true,
    .relevant = [](const Values& v) { return isOn(v) && v.text(follow) == "waterline"; },
    .tip = "Toward the shore. Below 0 they move away from it."};
inline constexpr Param dissolve{.key = "dissolve", .label = "Dissolve", .sparse = true, .relevant = isOn,
    .tip = "Thins them and breaks them into dashes, most at the edge of their reach."};
inline constexpr Param wobble{.key = "wobble", .label = "Wobble", .sparse = true, .relevant = isOn,
    .tip = "Bends them with slow noise."};

} // namespace undine::shoreLines

namespace undine::contactFoam {

inline constexpr Param width{.key = "width", .label = "Width", .unit = "m", .limits = {0, 10}, .slider = {0, 1.5},
    .sparse = true, .tip = "A collar of foam round everything that pierces the surface."};
inline bool isOn(const Values& values) { return values.number(width) > 0; }
inline constexpr Param wobble{.key = "wobble", .label = "Wobble", .initial = 0.5, .sparse = true, .relevant = isOn,
    .tip = "Varies its width with moving noise."};
inline constexpr Param softness{.key = "softness", .label = "Softness", .sparse = true, .relevant = isOn,
    .tip = "Blurs its outer edge."};

} // namespace undine::contactFoam

namespace undine::highlights {

inline constexpr Param strength{.key = "strength", .label = "Strength", .limits = {0, 20}, .slider = {0, 2},
    .sparse = true, .tip = "The sun's reflection, as drawn shapes."};
inline bool isOn(const Values& values) { return values.number(strength) > 0; }
inline constexpr Param size{.key = "size", .label = "Size", .initial = 0.3, .limits = {0.01, 4}, .slider = {0.05, 1},
    .sparse = true, .relevant = isOn, .tip = "Larger highlights take in slopes that only nearly mirror the sun."};
inline constexpr Param hardness{.key = "hardness", .label = "Hardness", .initial = 1.0, .sparse = true,
    .relevant = isOn, .tip = "1 gives them sharp edges."};
inline constexpr Param color{.key = "color", .label = "Colour", .kind = ParamKind::Color, .initial = "#ffffff",
    .sparse = true, .relevant = isOn, .tip = "The light that they add."};

} // namespace undine::highlights

namespace undine::sparkles {

inline constexpr Param amount{.key = "amount", .label = "Amount", .limits = {0, 2}, .slider = {0, 1}, .sparse = true,
    .tip = "Twinkling stars on sunlit water, most of them toward the sun."};
inline bool isOn(const Values& values) { return values.number(amount) > 0; }
inline constexpr Param size{.key = "size", .label = "Size", .unit = "m", .initial = 0.35, .limits = {0.01, 10},
    .slider = {0.05, 2}, .logarithmic = true, .sparse = true, .relevant = isOn, .tip = "The width of a star."};
inline constexpr Param hardness{.key = "hardness", .label = "Hardness", .initial = 1.0, .sparse = true,
    .relevant = isOn, .tip = "1 gives sharp stars, and 0 soft points of light."};
inline constexpr Param color{.key = "color", .label = "Colour", .kind = ParamKind::Color, .initial = "#ffffff",
    .sparse = true, .relevant = isOn, .tip = "The light that they add."};
inline constexpr Param speed{.key = "speed", .label = "Speed", .initial = 1.0, .limits = {0, 20}, .slider = {0, 4},
    .sparse = true, .relevant = isOn, .tip = "How fast they twinkle."};

} // namespace undine::sparkles

namespace undine::shadows {

inline constexpr Param color{.key = "color", .label = "Colour", .kind = ParamKind::Color, .initial = "#ffffff",
    .sparse = true, .tip = "Tints the water where the sun does not reach it. White leaves it as it is."};

} // namespace undine::shadows

namespace undine::emission {

inline constexpr Param strength{.key = "strength", .label = "Water", .limits = {0, 100}, .slider = {0, 3},
    .sparse = true, .tip = "Light that the water gives off, for lava or poison. A gradient glows in its own colours."};
inline constexpr Param color{.key = "color", .label = "Colour", .kind = ParamKind::Color, .initial = "#ffffff",
    .sparse = true, .relevant = [](const Values& v) { return v.number(strength) > 0; }, .tip = "Tints that light."};
inline constexpr Param marks{.key = "marks", .label = "Foam, pattern", .limits = {0, 100}, .slider = {0, 3},
    .sparse = true, .tip = "Light that foam, lines and the pattern give off, in their own colours."};

} // namespace undine::emission

namespace undine::facets {

inline constexpr Param size{.key = "size", .label = "Size", .unit = "m", .limits = {0, 64}, .slider = {0, 8},
    .sparse = true,
    .tip = "Draws the water as flat-shaded triangles of this size. Queries still give the smooth waves."};
inline constexpr Param contrast{.key = "contrast", .label = "Contrast", .initial = 0.25, .sparse = true,
    .relevant = [](const Values& v) { return v.number(size) > 0; },
    .tip = "Lightens the facets that lean to the sun, and darkens the others."};

} // namespace undine::facets

namespace undine::pixelArt {

inline constexpr Param size{.key = "size", .label = "Texel size", .unit = "m", .limits = {0, 16}, .slider = {0, 1},
    .sparse = true, .tip = "Draws the water in squares of this size, which are fixed in the world."};
inline bool isOn(const Values& values) { return values.number(size) > 0; }
inline constexpr Param levels{.key = "levels", .label = "Colour levels", .kind = ParamKind::Integer, .initial = 12.0,
    .limits = {0, 256}, .slider = {0, 32}, .sparse = true, .relevant = isOn,
    .tip = "How many values each of red, green and blue may take. 0 and 1 leave them smooth."};
inline constexpr Param rate{.key = "rate", .label = "Frame rate", .kind = ParamKind::Integer, .unit = "/s",
    .initial = 8.0, .limits = {0, 60}, .slider = {0, 24}, .sparse = true, .relevant = isOn,
    .tip = "How often patterns, lines, caustics and sparkles move. 0 is smooth. The waves always are."};

} // namespace undine::pixelArt
// clang-format on
