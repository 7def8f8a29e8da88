#pragma once

#include "core/base/Progress.h"
#include "core/export/BodyPackages.h"
#include "core/export/LandParts.h"
#include "core/export/ShaderText.h"
#include "core/export/Template.h"
#include "core/surface/View.h"

namespace undine {

/// What every engine's export is made from.
struct GamePackage {
    QByteArray bytes{}; ///< As docs/package.md describes them.
    std::vector<Uniform> uniforms{};
    Camera camera;
    /// For templates: ID, the shader's SWITCHES, and those of demoFields.
    TemplateFields fields{};
    Weather weather;
    /// `uniforms`, and those of the style layers that are off. Files that all presets share must know them.
    std::vector<Uniform> libraryUniforms{};
    BodyPackages placed{};
};

/// The samplers that the shared shader code reads.
inline const QStringList gameTextureNames{"undineFrameMap",      "undineShoreMap",    "undineSurfMap",
                                          "undineSkyMap",        "undineFoamMap",     "undineGroundMap",
                                          "undineGroundPattern", "undineFirstDetail", "undineSecondDetail",
                                          "undineFlowMap",       "undinePatternMap"};

GamePackage buildGamePackage(const Preset& preset, const Surface& surface, Progress& progress,
                             LandForm form = LandForm::Mesh);

} // namespace undine
