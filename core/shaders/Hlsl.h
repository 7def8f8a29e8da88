#pragma once

#include <QString>

namespace undine {

/// The shared shader code as HLSL that Direct3D's compilers take. It covers what that code uses, and not all of GLSL.
/// A uniform becomes a static variable, which the host fills at the start of a stage.
QString hlslOf(QString glsl);

} // namespace undine
