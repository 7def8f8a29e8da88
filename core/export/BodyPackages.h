#pragma once

#include "core/look/LookTextures.h"
#include "core/look/LookUniforms.h"
#include "core/shaders/ShaderSource.h"
#include "core/surface/Surface.h"

namespace undine {

/// A shader that draws some of a preset's bodies and waterfalls.
struct BodyVariant {
    ShaderFeatures features;
    QString switches;
    /// With the preset's values. Each body's package has those in which it differs.
    std::vector<Uniform> uniforms;
    QStringList changing{}; ///< The names of those that any of its bodies, or the weather, sets.
};

/// What an engine's scene file needs to know of a body or a waterfall.
struct BodyNode {
    QString name;
    int parent = -1;     ///< It counts the bodies.
    int variant = 1;     ///< It counts the variants from 1, since the sea has 0.
    glm::dvec3 pivot{0}; ///< In the preset.
};

struct BodyPackages {
    QByteArray bytes; ///< The part `bodies`.
    std::vector<BodyNode> nodes;
    std::vector<BodyVariant> variants;
};

/// Each body gets a small package of its own, and shares the preset's textures. `presetUniforms` are all that the
/// shaders may read, and `moreSwitches` is added to each variant's.
BodyPackages packageBodies(const Surface& surface, const LookTextures& textures,
                           const std::vector<Uniform>& presetUniforms, const QString& moreSwitches);

} // namespace undine
