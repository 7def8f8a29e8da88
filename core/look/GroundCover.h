#pragma once

#include "core/look/GroundMap.h"
#include "core/surface/Surface.h"

namespace undine {

/// Where the ground's materials lie, and what they were placed by, at each node of a ground map.
struct GroundCover {
    using Weights = std::array<float, GroundMaterial::Count>;

    struct Node {
        Weights weights{}; ///< They add up to 1.
        float exposure = 0;
        float deposit = 0; ///< Negative where the sea has cut into rock.
        float wetness = 0;
        float openness = 1;   ///< 1 less the ambient occlusion.
        glm::vec2 ripples{0}; ///< The cosine and the sine of twice the waves' direction, times the ripples' strength.
        float cliffRock = 0;  ///< How far slopes that are too small for the map may show rock.
    };

    /// The surface must have a bed.
    GroundCover(const GroundMap& map, const Surface& surface);

    Grid<Node> nodes;
};

/// Gives the map three blocks of its own size, one below the other: the weights of the first four materials, those of
/// the last four, and openness, ripples and cliffRock.
void addGroundCover(GroundMap& map, const Surface& surface, const TextureColors& textureColors);

/// Whether both would get the same cover on the same ground map. A shore that is not final counts for nothing.
bool haveSameCover(const Surface& before, const Surface& now);

} // namespace undine
