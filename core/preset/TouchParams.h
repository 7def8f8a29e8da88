#pragma once

#include "core/param/Param.h"

// clang-format off
namespace undine::simulation {

inline constexpr Param rain{.key = "rain", .label = "Rain", .unit = "/m²s", .limits = {0, 100}, .slider = {0, 5},
    .tip = "Drops on each square metre in a second."};
inline constexpr Param speed{.key = "speed", .label = "Speed", .unit = "m/s", .initial = 1.5, .limits = {0.01, 50},
    .slider = {0.2, 8}, .logarithmic = true, .tip = "How fast splashes spread."};
inline constexpr Param damping{.key = "damping", .label = "Damping", .unit = "/s", .initial = 0.5, .limits = {0, 50},
    .slider = {0, 4}, .tip = "How fast they die away."};
inline constexpr Param smoothing{.key = "smoothing", .label = "Smoothing", .initial = 0.05,
    .tip = "Wears down their shortest waves."};
inline constexpr Param size{.key = "size", .label = "Area", .unit = "m", .initial = 32.0, .limits = {0.5, 2000},
    .slider = {4, 200}, .logarithmic = true, .tip = "The side of the simulated square, and of the tile of rain."};
inline constexpr Param cells{.key = "cells", .label = "Cells", .kind = ParamKind::Integer, .initial = 256.0,
    .limits = {32, 1024}, .logarithmic = true, .tip = "Along that side. More give finer ripples, and cost more."};

} // namespace undine::simulation

namespace undine::object {

inline constexpr Param shape{.key = "shape", .label = "Shape", .kind = ParamKind::Choice, .initial = "crate",
    .choices = "buoy=Buoy|crate=Crate|ball=Ball|boat=Boat|mesh=Your mesh", .resettable = false, .tip = "What floats."};
inline constexpr Param file{.key = "file", .label = "Mesh", .kind = ParamKind::File, .initial = "", .sparse = true,
    .relevant = [](const Values& v) { return v.text(shape) == "mesh"; }, .patterns = "*.glb *.gltf *.obj *.fbx *.dae *.ply *.stl",
    .tip = "A mesh with Y up. Its colours and textures are kept."};
inline constexpr Param position{.key = "position", .label = "Position", .kind = ParamKind::Numbers, .unit = "m",
    .limits = {-1e7, 1e7}, .length = 2, .tip = "Where it starts (x, z)."};
inline constexpr Param heading{.key = "heading", .label = "Heading", .kind = ParamKind::Direction, .unit = "°",
    .limits = {-36000, 36000}, .slider = {0, 360}, .tip = "Where its own +X points at the start."};
inline constexpr Param size{.key = "size", .label = "Size", .unit = "m", .initial = 1.0, .limits = {0.01, 500},
    .slider = {0.1, 40}, .logarithmic = true, .tip = "Its longest side."};
inline constexpr Param density{.key = "density", .label = "Density", .unit = "kg/m³", .initial = 400.0,
    .limits = {10, 20000}, .slider = {20, 2000}, .logarithmic = true, .tip = "Water is 1000: at 500 it floats half under."};
inline constexpr Param drag{.key = "drag", .label = "Drag", .initial = 1.0, .limits = {0, 20}, .slider = {0.05, 5},
    .logarithmic = true, .tip = "How strongly the water holds it back and carries it along."};
inline constexpr Param cruise{.key = "cruise", .label = "Cruise", .unit = "m/s", .limits = {0, 60}, .slider = {0, 12},
    .sparse = true, .tip = "Drives it ahead at this speed, to show its wake."};
inline constexpr Param turn{.key = "turn", .label = "Turn", .unit = "°/s", .limits = {-90, 90}, .slider = {-20, 20},
    .sparse = true, .relevant = [](const Values& v) { return v.number(cruise) > 0; }, .tip = "Steers it in a circle."};
inline constexpr Param followed{.key = "followed", .label = "Follow", .kind = ParamKind::Flag, .initial = false,
    .sparse = true, .tip = "The simulated square follows this object, and not the camera."};

} // namespace undine::object
// clang-format on
