#pragma once

#include "core/formats/FloatImage.h"
#include "core/preset/GroundMaterials.h"

namespace undine {

/// The mean of each material's colour texture, where it has one.
using TextureColors = std::array<std::optional<glm::dvec3>, GroundMaterial::Count>;

/// The ground's materials in one texture, which stands in for the plain ground's pattern. Its square cells hold, row by
/// row, the tile of each material, a tile of noise, and with the user's own textures each material's colours. A tile
/// fills the middle 7/8 of its cell, and goes on round that, so that it can be filtered.
struct MaterialAtlas {
    explicit MaterialAtlas(const Values& look);

    /// The cells along its side: 3, or 5 with the user's own textures. It is 0 without materials.
    static int cellsAcross(const Values& look);
    /// The parameters that it depends on.
    static const ParamList& sources();

    /// One period of a material, in the form of MaterialTiles.h.
    FloatImage tileOf(int index) const { return cellOf(index); }
    /// The same for its linear colours, against their mean.
    FloatImage colorsOf(int index) const;

    FloatImage image;
    TextureColors colors;
    QStringList warnings;

private:
    FloatImage cellOf(int cell) const;
    void put(int cell, const FloatImage& tile);

    int m_across;
    int m_cellSide;
};

} // namespace undine
