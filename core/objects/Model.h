#pragma once

#include "core/base/Geometry.h"

#include <undine/buoyancy.hpp>

#include <QImage>

#include <vector>

namespace undine {

struct ModelVertex {
    glm::vec3 position{0};
    glm::vec3 normal{0, 1, 0};
    glm::vec3 color{1}; ///< Linear.
    glm::vec2 uv{0};
};

struct ModelPart {
    std::vector<ModelVertex> corners; ///< Three for each triangle.
    QImage texture{};                 ///< May be null.
};

/// Something that floats. Its longest side is 1, and its centre of mass is at the origin.
struct Model {
    std::vector<ModelPart> parts;
    std::vector<HullCell> cells;
};

/// Scales and centres the parts, and fills them with cells. `ballast` lowers the centre of mass from the middle of the
/// volume (0) to its bottom (1).
Model finishModel(std::vector<ModelPart> parts, double ballast);

/// "buoy", "crate", "ball" or "boat".
Model generateModel(const QString& shape);

/// Through Assimp. Throws Error. A texture that cannot be read adds a warning.
Model loadModel(const QString& path, QStringList& warnings);

} // namespace undine
