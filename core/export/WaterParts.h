#pragma once

// The parts of a package that every water has, whether it is the sea or a body.

#include "core/export/PackageWriter.h"
#include "core/look/LookTextures.h"
#include "core/surface/Surface.h"

namespace undine {

/// The part `header`, with no shore.
std::vector<double> headerOf(const Surface& surface, const LookTextures& textures);

/// The waves, the shading waves, and the weather if it is present.
void addWaveParts(PackageWriter& package, const Surface& surface, const Weather& weather);

/// `variant` is the shader that draws it.
void addBoundary(PackageWriter& package, const Boundary& boundary, int variant);

/// Where the water's node is in the preset, and its turn in degrees.
void addAnchor(PackageWriter& package, const glm::dvec4& anchor);

/// The rows that the weather takes in a shader, with every state live at once.
int mostWeatherRows(const Weather& weather);

/// Of its states, and of the uniforms that it changes.
QStringList namesIn(const Weather& weather);

} // namespace undine
