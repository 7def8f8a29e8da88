#pragma once

#include "core/surface/Surface.h"

namespace undine {

enum class FoamStyle { Soft, Classic, Hard, Bubbles };

/// The layers of shaders/style that a preset uses in any of its states. The others cost it nothing.
struct StyleLayers {
    bool gradient = false;
    FoamStyle foam = FoamStyle::Soft;
    int pattern = 0; ///< The index of its source.
    bool patternShade = false;
    bool shoreLines = false;
    bool contactFoam = false;
    bool highlights = false;
    bool sparkles = false;
    bool shadowTint = false;
    bool emission = false;
    bool facets = false;
    bool pixelArt = false;
    int materials = 0; ///< MaterialAtlas::cellsAcross, where there is ground.

    /// Whether one needs the engines' way of drawing, over a picture of the scene and its depth.
    bool needScenePicture() const { return gradient || contactFoam || pixelArt; }
    /// Whether one takes screen derivatives, which a deferred pass does not have.
    bool needDerivatives() const
    {
        return foam != FoamStyle::Soft || pattern > 0 || shoreLines || highlights || facets;
    }
    /// False for a uniform of a layer that is off.
    bool use(const QByteArray& uniform) const;

    // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 misreads the comparison with 0 that this generates
    auto operator<=>(const StyleLayers&) const = default;
};

StyleLayers styleLayersOf(const Surface& surface);

/// With a pattern from this source.
StyleLayers everyStyleLayer(const QString& patternSource);

/// Whether a parameter has another value than its default in the preset or in one of its states.
bool isEverSet(const Surface& surface, const Param& param);

} // namespace undine
