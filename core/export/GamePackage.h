#pragma once

#include "core/View.h"
#include "core/base/Progress.h"
#include "core/export/Template.h"
#include "core/look/LookUniforms.h"

namespace undine {

/// What every engine's export is made from.
struct GamePackage {
    QByteArray bytes; ///< As undine/package.hpp reads them.
    std::vector<Uniform> uniforms;
    Camera camera;
    /// For templates: ID, the shader's SWITCHES, and the CAMERA, TARGET, SUN and FLOAT_AT as "x, y, z".
    TemplateFields fields;
};

/// The samplers that the shared shader code reads.
inline const QStringList gameTextureNames{"undineFrameMap",      "undineShoreMap",    "undineSurfMap",
                                          "undineSkyMap",        "undineFoamMap",     "undineGroundMap",
                                          "undineGroundPattern", "undineFirstDetail", "undineSecondDetail"};

GamePackage buildGamePackage(const Preset& preset, const Surface& surface, Progress& progress);

/// One line for each item: `format` with the item in place of %1.
QString linesOf(const QStringList& items, const QString& format);
/// One line for each uniform: `format` with @TYPE@, @NAME@ and @VALUE@ filled in as GLSL, or as HLSL.
QString uniformLines(const std::vector<Uniform>& uniforms, const QString& format, bool hlsl = false);
/// Numbers with a decimal point, joined by commas.
QString floatList(std::initializer_list<double> numbers);

} // namespace undine
