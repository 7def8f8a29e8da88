#pragma once

#include <QString>

namespace undine {

enum class LayoutLanguage { Cpp, JavaScript, GdScript, CSharp, Glsl };

/// The numbers that say where things are in a package and in the frame's row of texels, as a source file. The C++ one
/// is kept in the runtime, as undine/package_layout.hpp.
QString packageLayoutSource(LayoutLanguage language);

} // namespace undine
