#pragma once

#include "core/look/Sky.h"

#include <memory>

namespace undine {

using ImagePtr = std::shared_ptr<const FloatImage>;

/// The images that a look needs, loaded or generated. A part that an edit left alone keeps its pointer.
struct LookTextures {
    std::shared_ptr<const Sky> sky;
    ImagePtr foam;
    ImagePtr ground;
    std::array<ImagePtr, 2> slopeMaps; ///< Null where the fine ripples are summed from waves.

    Values bakedFrom;
    QStringList skyWarnings;
    QStringList exposureWarnings;
    QStringList foamWarnings;
    QStringList slopeWarnings;

    QStringList warnings() const { return skyWarnings + exposureWarnings + foamWarnings + slopeWarnings; }
    /// Whether baking again would change nothing.
    bool matches(const Values& look, int skySide) const;
    bool skyMatches(const Values& look, int skySide) const;
    bool operator==(const LookTextures&) const = default;
};

/// The generated foam and ground, and no sky: a `previous` that can be made before any preset is known.
LookTextures bakeCommonTextures();

LookTextures bakeLookTextures(const Values& look, int skySide, const LookTextures& previous = {});

} // namespace undine
