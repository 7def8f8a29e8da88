#pragma once

#include "core/look/MaterialAtlas.h"
#include "core/look/StateSkies.h"

#include <memory>

namespace undine {

/// The images that a look needs, loaded or generated. A part that an edit left alone keeps its pointer.
struct LookTextures {
    std::shared_ptr<const Sky> sky;
    StateSkies stateSkies;
    ImagePtr foam;
    ImagePtr ground;
    std::shared_ptr<const MaterialAtlas> materials; ///< Null for plain ground.
    ImagePtr pattern;                               ///< Null unless the surface pattern is a texture.
    std::array<ImagePtr, 2> slopeMaps;              ///< Null where the fine ripples are summed from waves.

    Values bakedFrom;
    QStringList skyWarnings;
    QStringList exposureWarnings;
    QStringList foamWarnings;
    QStringList patternWarnings;
    QStringList slopeWarnings;

    QStringList warnings() const
    {
        return skyWarnings + exposureWarnings + foamWarnings + patternWarnings + slopeWarnings +
               (materials ? materials->warnings : QStringList());
    }
    /// Whether baking again would change nothing.
    bool matches(const Values& look, int skySide, const std::vector<Values>& states = {}) const;
    bool skyMatches(const Values& look, int skySide, const std::vector<Values>& states = {}) const;
    /// What the shaders read.
    const FloatImage& skyMap() const { return stateSkies.atlas ? *stateSkies.atlas : sky->map; }
    /// And what they read for the ground.
    ImagePtr groundPattern() const { return materials ? ImagePtr(materials, &materials->image) : ground; }
    TextureColors materialColors() const { return materials ? materials->colors : TextureColors(); }
    /// The sky of a state, or `sky` while that has not been baked.
    const Sky& skyOf(std::size_t state) const
    {
        return stateSkies.skies.empty() ? *sky : *stateSkies.skies[stateSkies.placeOf(state)].sky;
    }
    bool operator==(const LookTextures&) const = default;
};

/// The generated foam and ground, and no sky: a `previous` that can be made before any preset is known.
LookTextures bakeCommonTextures();

/// `states`: with weather, the look of each, of which `look` is one.
LookTextures bakeLookTextures(const Values& look, int skySide, const LookTextures& previous = {},
                              const std::vector<Values>& states = {});

} // namespace undine
