#pragma once

// What the generated sample levels share.

#include "core/level/LevelMesh.h"

namespace undine {

/// Noise about 0, with features of that size.
double bumpsAt(const glm::dvec2& place, double size, int seed);

/// One square metre. `texel` takes a place from 0 to 1, and gives a grey and an alpha.
LevelMaterial texturedMaterial(const QString& name, const glm::vec3& color,
                               const std::function<glm::dvec2(const glm::dvec2&)>& texel);
glm::dvec2 masonryTexel(const glm::dvec2& at);

/// A point of a unit sphere, for a patch.
glm::dvec3 onBall(const glm::dvec2& at);

} // namespace undine
