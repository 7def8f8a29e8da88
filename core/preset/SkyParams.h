#pragma once

#include "core/preset/ShadingParams.h"

// clang-format off
namespace undine::sky {

inline constexpr Param source{.key = "source", .label = "Sky", .kind = ParamKind::Choice, .initial = "procedural",
    .choices = "procedural=Procedural|panorama=Panorama|skybox=Six faces", .tip = "Where the sky comes from. It lights the scene."};
inline bool isProcedural(const Values& values) { return values.text(source) == "procedural"; }
inline bool isImage(const Values& values) { return !isProcedural(values); }
inline bool isPanorama(const Values& values) { return values.text(source) == "panorama"; }
inline bool isSkybox(const Values& values) { return values.text(source) == "skybox"; }

inline constexpr Param image{.key = "image", .label = "Panorama", .kind = ParamKind::File, .initial = "",
    .sparse = true, .relevant = isPanorama, .tip = "An equirectangular HDR, EXR, PNG or JPEG. Its middle is at −Z. One of 4:1 is the sky alone."};

constexpr Param face(const char* key, const char* label)
{
    return {.key = key, .label = label, .kind = ParamKind::File, .initial = "", .sparse = true, .relevant = isSkybox,
        .tip = "One face of a skybox, laid out as an OpenGL cube map."};
}
inline constexpr Param positiveX = face("positiveX", "+X face");
inline constexpr Param negativeX = face("negativeX", "−X face");
inline constexpr Param positiveY = face("positiveY", "+Y face");
inline constexpr Param negativeY = face("negativeY", "−Y face");
inline constexpr Param positiveZ = face("positiveZ", "+Z face");
inline constexpr Param negativeZ = face("negativeZ", "−Z face");

inline constexpr Param rotation{.key = "rotation", .label = "Rotation", .kind = ParamKind::Direction, .unit = "°",
    .limits = {-36000, 36000}, .slider = {0, 360}, .tip = "Turns the image or the clouds about the vertical."};
inline constexpr Param sunFromImage{.key = "sunFromImage", .label = "Sun from image", .kind = ParamKind::Flag,
    .initial = true, .relevant = isImage, .tip = "Takes the sun's place and colour from the brightest part of the image."};
inline bool hasOwnSun(const Values& values) { return isProcedural(values) || !values.flag(sunFromImage); }
inline constexpr Param sunElevation{.key = "sunElevation", .label = "Sun height", .unit = "°", .initial = 38.0,
    .limits = {-5, 90}, .relevant = hasOwnSun, .tip = "The sun's angle above the horizon."};
inline constexpr Param sunDirection{.key = "sunDirection", .label = "Sun direction", .kind = ParamKind::Direction,
    .unit = "°", .initial = 235.0, .limits = {-36000, 36000}, .slider = {0, 360}, .relevant = hasOwnSun,
    .tip = "Where the sun stands, from +X toward +Z."};
inline constexpr Param sunStrength{.key = "sunStrength", .label = "Sun strength", .initial = 1.0, .limits = {0, 20},
    .slider = {0, 3}, .tip = "Scales the direct light."};
inline constexpr Param clouds{.key = "clouds", .label = "Clouds", .initial = 0.35, .relevant = isProcedural,
    .tip = "From a clear sky to a heavy overcast."};
inline constexpr Param haze{.key = "haze", .label = "Haze", .initial = 0.25, .tip = "How soon distant things fade into the sky."};
inline constexpr Param exposure{.key = "exposure", .label = "Exposure", .unit = "EV", .limits = {-30, 30},
    .slider = {-3, 3}, .tip = "Each step of 1 doubles the brightness of the picture."};
inline constexpr Param toneMapping{.key = "toneMapping", .label = "Tone mapping", .kind = ParamKind::Flag,
    .initial = true, .relevant = [](const Values& v) { return !water::isStylised(v); },
    .tip = "Rolls highlights off as film does. Without it they clip."};

} // namespace undine::sky
// clang-format on
