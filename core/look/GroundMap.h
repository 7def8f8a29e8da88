#pragma once

#include "core/look/MaterialAtlas.h"
#include "core/terrain/CompiledTerrain.h"

namespace undine {

/// The ground as the shaders see it: the terrain's height field inside a border of coarser nodes, the apron, which
/// carries the terrain's edge away so that it never shows as a slab. The apron is scenery; queries do not know it.
struct GroundMap {
    static constexpr int border = 32;

    /// Height above sea level, its slopes in x and z, and how much of the sun reaches it.
    FloatImage nodes;
    GridFrame frame; ///< Of the terrain's own nodes.
    double apronWidth = 0;
    /// Where land rings the whole terrain, the apron is land to the horizon. Otherwise it sinks into the deep.
    bool landlocked = false;

    /// The nodes of the terrain's relief, or 0. Its heights lie below the map in one texture, a quarter in each
    /// channel.
    glm::ivec2 reliefSize{0};
    int reliefStep = 1; ///< Nodes from one of those texels to the next.

    /// For shore lines, and otherwise empty; see CoastMap.h. It lies below the relief in the same texture.
    FloatImage coast{};
    Range coastRises{}; ///< Its lowest and highest levels, above sea level.

    /// For materials, and otherwise empty; see GroundCover.h. It lies below the coast in the same texture.
    FloatImage cover{};
    TextureColors textureColors{};

    glm::dvec3 sunDirection{0, 1, 0};

    glm::dvec2 worldOf(glm::ivec2 node) const;
    /// The same for the land's mesh. Where land rings the terrain, the outermost nodes carry it to the horizon.
    glm::dvec2 farPlaceOf(glm::ivec2 node) const;
    /// The texels of each quarter. Neighbouring quarters share a line of nodes.
    glm::ivec2 quarterSize() const
    {
        return reliefSize.x > 0 ? (reliefSize / 2 + reliefStep - 1) / reliefStep + 1 : glm::ivec2(0);
    }
    int firstCoastRow() const { return nodes.size().y + quarterSize().y; }
    int firstCoverRow() const { return firstCoastRow() + coast.size().y; }
    glm::ivec2 textureSize() const
    {
        return {std::max(nodes.size().x, quarterSize().x), firstCoverRow() + cover.size().y};
    }
    /// Raises reliefStep until the texture is small enough to export.
    void thinToFit();
    /// Some of the relief's texels, with heights above `level`.
    FloatImage reliefTexels(const Relief& relief, const Region& texels, double level) const;
};

GroundMap buildGroundMap(const CompiledTerrain& terrain, double seaLevel, const glm::dvec3& sunDirection);

} // namespace undine
