#pragma once

#include "core/preset/StyleParams.h"

// clang-format off
namespace undine::water {

inline bool absorbs(const Values& values) { return isPhysical(values) && !stylised::hasGradient(values); }

inline constexpr Param displace{.key = "displace", .label = "Displace", .kind = ParamKind::Flag, .initial = true,
    .tip = "Off, the drawn mesh stays flat and waves show in its normals only. Queries still give the waves."};
inline constexpr Param tint{.key = "tint", .label = "Shallow tint", .kind = ParamKind::Color, .initial = "#59d2dc",
    .relevant = absorbs, .tip = "Absorption: the colour that white light takes in a quarter of the visibility distance."};
inline constexpr Param scatter{.key = "scatter", .label = "Deep colour", .kind = ParamKind::Color, .initial = "#07324a",
    .relevant = absorbs, .tip = "Scattering: the colour of water too deep to see through."};
inline constexpr Param visibility{.key = "visibility", .label = "Visibility", .unit = "m", .initial = 24.0,
    .limits = {0.01, 1e5}, .slider = {0.5, 150}, .logarithmic = true,
    .relevant = [](const Values& v) { return isPhysical(v) || stylised::isPainted(v); },
    .tip = "How far one sees through the water. With a ramp by depth, only from under it."};
inline constexpr Param refractiveIndex{.key = "refractiveIndex", .label = "Refractive index", .initial = 1.333,
    .limits = {1, 3}, .slider = {1, 2},
    .relevant = [](const Values& v) { return isPhysical(v) || stylised::hasGradient(v); },
    .tip = "Sets how much light bends, and how much is reflected."};
inline constexpr Param reflection{.key = "reflection", .label = "Reflection", .initial = 1.0, .limits = {0, 10},
    .slider = {0, 2}, .relevant = isPhysical, .tip = "Scales the Fresnel reflection. 1 is physical."};
inline constexpr Param distortion{.key = "distortion", .label = "Distortion", .initial = 0.6, .limits = {0, 4},
    .slider = {0, 1.5}, .relevant = [](const Values& v) { return isPhysical(v) || stylised::reflects(v); },
    .tip = "How much waves break up the reflection of terrain and objects. It fades with distance."};
inline constexpr Param roughness{.key = "roughness", .label = "Roughness", .initial = 0.02, .slider = {0, 0.3},
    .relevant = [](const Values& v) { return isPhysical(v) || stylised::reflects(v) || highlights::isOn(v); },
    .tip = "The slope of ripples too small to draw. It widens the sun's highlight."};
inline constexpr Param glitter{.key = "glitter", .label = "Sun glitter", .initial = 1.0, .limits = {0, 20},
    .slider = {0, 3}, .relevant = isPhysical, .tip = "The strength of the sun's reflection."};
inline constexpr Param crestGlow{.key = "crestGlow", .label = "Crest glow", .initial = 1.0, .limits = {0, 20},
    .slider = {0, 3}, .relevant = absorbs, .tip = "Light scattered through the crests, most when looking toward the sun."};
inline constexpr Param crestColor{.key = "crestColor", .label = "Glow colour", .kind = ParamKind::Color,
    .initial = "#14897f", .relevant = absorbs, .tip = "The colour of that light, and of bubbles under foam."};
inline constexpr Param caustics{.key = "caustics", .label = "Caustics", .initial = 1.0, .limits = {0, 4},
    .slider = {0, 2}, .relevant = absorbs, .tip = "Sunlight that the surface focuses on the bed."};

} // namespace undine::water

namespace undine::phong {

inline constexpr Param ambient{.key = "ambient", .label = "Ambient", .kind = ParamKind::Color, .initial = "#0b2f4a",
    .relevant = [](const Values& v) { return !stylised::hasGradient(v); }, .tip = "The colour where no sun falls."};
inline constexpr Param diffuse{.key = "diffuse", .label = "Diffuse", .kind = ParamKind::Color, .initial = "#1a6f9e",
    .tip = "Added as the surface turns toward the sun."};
inline constexpr Param specular{.key = "specular", .label = "Specular", .kind = ParamKind::Color, .initial = "#ffffff",
    .tip = "The colour of the highlight."};
inline constexpr Param shininess{.key = "shininess", .label = "Shininess", .initial = 80.0, .limits = {1, 10000},
    .slider = {2, 1000}, .logarithmic = true, .tip = "Higher makes the highlight smaller."};

} // namespace undine::phong

namespace undine::ripples {

inline constexpr Param source{.key = "source", .label = "Source", .kind = ParamKind::Choice, .initial = "spectrum",
    .choices = "spectrum=The wind's spectrum|waves=Small waves|perlin=Perlin maps|worley=Worley maps|image=Your normal maps",
    .tip = "What makes the fine detail: the rest of the wind's spectrum, a sum of small waves, or two scrolling normal maps. It changes only the shading."};
inline bool isTile(const Values& values) { return values.text(source) != "spectrum"; }
inline bool isImage(const Values& values) { return values.text(source) == "image"; }
inline constexpr Param strength{.key = "strength", .label = "Strength", .initial = 0.5, .limits = {0, 5},
    .slider = {0, 1.5}, .tip = "How steep the fine ripples are. With the spectrum, 0.5 is as on a real sea."};
inline constexpr Param size{.key = "size", .label = "Size", .unit = "m", .initial = 6.0, .limits = {0.05, 60},
    .slider = {0.5, 40}, .logarithmic = true, .relevant = isTile, .tip = "The side of the tile that holds them."};
inline constexpr Param speed{.key = "speed", .label = "Speed", .initial = 0.7, .limits = {0, 10}, .slider = {0, 2},
    .relevant = isTile, .tip = "1 is the speed of real ripples of this size."};
inline constexpr Param direction{.key = "direction", .label = "Direction", .kind = ParamKind::Direction, .unit = "°",
    .initial = 30.0, .limits = {-36000, 36000}, .slider = {0, 360}, 
    .tip = "The way that most of them travel. At its default, those of the spectrum go with the wind."};
inline constexpr Param gusts{.key = "gusts", .label = "Gusts", .initial = 0.4, .tip = "Breaks them into rough and smooth patches."};
inline constexpr Param firstMap{.key = "firstMap", .label = "First map", .kind = ParamKind::File, .initial = "",
    .sparse = true, .relevant = isImage, .tip = "A tiling tangent-space normal map."};
inline constexpr Param secondMap{.key = "secondMap", .label = "Second map", .kind = ParamKind::File, .initial = "",
    .sparse = true, .relevant = isImage, .tip = "Scrolls across the first. Without it, the first is used twice."};
inline constexpr Param green{.key = "green", .label = "Green points", .kind = ParamKind::Choice, .initial = "up",
    .choices = "up=Up (OpenGL)|down=Down (DirectX)", .relevant = isImage, .tip = "The convention that your maps follow."};

} // namespace undine::ripples

namespace undine::foam {

inline constexpr Param style{.key = "style", .label = "Style", .kind = ParamKind::Choice, .initial = "automatic",
    .choices = "automatic=As the shading|soft=Soft|hard=Hard edges|bubbles=Round bubbles", .sparse = true,
    .tip = "How foam is drawn on crests, surf, wakes and rivers. The hard styles also draw spray and rain as shapes."};
inline constexpr Param whitecaps{.key = "whitecaps", .label = "Whitecaps", .initial = 1.0, .limits = {0, 100},
    .slider = {0, 4}, .tip = "Crests that the wind breaks. At 1 they cover as much as on a real sea in that wind."};
inline constexpr Param spray{.key = "spray", .label = "Spray", .initial = 1.0, .limits = {0, 4}, .slider = {0, 2},
    .tip = "Blows off whitecaps, and bursts from breakers, rocks and splashes. Low quality has none."};
inline constexpr Param surf{.key = "surf", .label = "On surf", .initial = 1.0, .limits = {0, 2}, .slider = {0, 1.5},
    .sparse = true, .tip = "Scales the white water where waves break on the shore."};
inline constexpr Param crests{.key = "crests", .label = "On crests",
    .tip = "Foam where the waves squeeze the surface together, whatever the wind."};
inline constexpr Param trail{.key = "trail", .label = "Trail", .unit = "s", .initial = 2.5, .limits = {0, 10},
    .slider = {0, 6}, .tip = "How long foam lingers behind a crest."};
inline constexpr Param height{.key = "height", .label = "By height", .tip = "Foam on the highest water, whatever its shape."};
inline constexpr Param shore{.key = "shore", .label = "At the shore", .unit = "m", .initial = 0.35, .limits = {0, 100},
    .slider = {0, 3}, .tip = "Foam gathers in water shallower than this."};
inline constexpr Param size{.key = "size", .label = "Pattern size", .unit = "m", .initial = 5.0, .limits = {0.05, 60},
    .slider = {0.5, 40}, .logarithmic = true, .tip = "The side of one tile of the foam texture."};
inline constexpr Param color{.key = "color", .label = "Colour", .kind = ParamKind::Color, .initial = "#eef3f4",
    .tip = "The colour of thick foam."};
inline constexpr Param texture{.key = "texture", .label = "Texture", .kind = ParamKind::File, .initial = "",
    .sparse = true, .relevant = [](const Values& v) { return v.text(style) != "bubbles"; },
    .tip = "Your own tiling pattern. Its bright parts are the first to appear and the last to fade."};

} // namespace undine::foam

namespace undine::breakers {

inline constexpr Param enabled{.key = "enabled", .label = "Shaped", .kind = ParamKind::Flag, .initial = true,
    .tip = "Breaking waves rear up, curl and tumble. This is for the eye: queries give the smooth wave beneath."};
inline constexpr Param plunge{.key = "plunge", .label = "Plunge", .initial = 1.0, .limits = {0.01, 100},
    .slider = {0.1, 10}, .logarithmic = true, .relevant = [](const Values& v) { return v.flag(enabled); },
    .tip = "Takes the beach to be this many times as steep. Waves spill on a gentle one, plunge on a steeper, and surge up the steepest."};

} // namespace undine::breakers
// clang-format on
