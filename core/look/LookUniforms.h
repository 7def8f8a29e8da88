#pragma once

#include "core/look/GroundMap.h"
#include "core/look/Sky.h"
#include "core/preset/Sections.h"
#include "core/surface/Surface.h"

namespace undine {

/// A shader value that changes only with the preset: a float or a vector of up to four.
struct Uniform {
    QByteArray name;
    int length = 1;
    glm::dvec4 value{0};

    QString glslType() const { return length == 1 ? QString("float") : QString("vec%1").arg(length); }
};

/// Like `waterVisibility`.
QByteArray uniformNameOf(const Section& section, const Param& param);

/// One for each parameter of each section. Colours are linear, directions are unit
/// vectors, a flag is 0 or 1 and a choice is its index. A gradient has three for each stop, like `stylisedAt1`.
std::vector<Uniform> parameterUniforms(const Values& look);

/// Those, and the ones derived from the waves, the sky and the ground. The list's names never vary.
std::vector<Uniform> lookUniforms(const Surface& surface, const Sky& sky, const GroundMap& map);

} // namespace undine
