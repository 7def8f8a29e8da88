#pragma once

#include "core/preset/Preset.h"

namespace undine {

/// Shapes a terrain's detail by each feature that is not muted, in their order.
void addFeatures(Terrain& terrain, const QList<Feature>& features, double seaLevel);

/// The same, given what `before` made of the same terrain. Only the ground under the features that differ is shaped.
void updateFeatures(Terrain& terrain, const QList<Feature>& features, double seaLevel, const QList<Feature>& before,
                    const Terrain& shapedBefore);

/// Makes a feature part of the preset's terrain, with those under it that are not muted, so that no ground moves.
void bakeFeatures(Preset& preset, qsizetype lastIndex);

} // namespace undine
