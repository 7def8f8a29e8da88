#pragma once

#include "core/look/LookUniforms.h"

namespace undine {

/// One line for each item: `format` with the item in place of %1.
QString linesOf(const QStringList& items, const QString& format);
/// One line for each uniform: `format` with @TYPE@, @NAME@ and @VALUE@ filled in as GLSL, or as HLSL.
QString uniformLines(const std::vector<Uniform>& uniforms, const QString& format, bool hlsl = false);
/// Numbers with a decimal point, joined by commas.
QString floatList(std::initializer_list<double> numbers);

} // namespace undine
