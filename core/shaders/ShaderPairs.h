#pragma once

#include "core/shaders/ShaderSource.h"

namespace undine {

/// The two files in shaders/ that make a program.
struct ShaderPair {
    QString vertex;
    QString fragment;
};

/// Every program that the editor links.
const std::vector<ShaderPair>& shaderPairs();

/// Every switch is on that can be on with the others, so no variant asks more of a driver.
ShaderFeatures fullestFeatures(Quality quality);

} // namespace undine
