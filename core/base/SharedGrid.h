#pragma once

#include "core/base/Grid.h"

#include <array>
#include <memory>

namespace undine {

/// A grid whose copies share the tiles that neither has changed. So an undo step holds only what it touched, and two
/// versions tell cheaply where they differ.
template <typename T, int TileSide>
class SharedGrid {
public:
    SharedGrid() = default;
    explicit SharedGrid(glm::ivec2 size, const T& fill = T{}) : m_size(size)
    {
        auto tile = std::make_shared<Tile>();
        tile->fill(fill);
        m_tiles = std::make_shared<Tiles>((size + TileSide - 1) / TileSide, tile);
    }

    glm::ivec2 size() const { return m_size; }
    bool empty() const { return !m_tiles; }
    Region region() const { return Region::whole(m_size); }
    const T& operator[](glm::ivec2 at) const { return (*(*m_tiles)[at / TileSide])[indexInTile(at)]; }
    const T& clamped(glm::ivec2 at) const { return (*this)[glm::clamp(at, glm::ivec2(0), m_size - 1)]; }

    T interpolated(const glm::dvec2& at) const { return interpolatedIn(*this, at); }

    void set(glm::ivec2 at, const T& value)
    {
        if ((*this)[at] == value)
            return;
        ownTile(at / TileSide);
        owned(at) = value;
    }

    /// Stops sharing the tiles under a region, and returns its part of each. Threads may then fill one part each.
    std::vector<Region> own(const Region& nodes)
    {
        std::vector<Region> parts;
        Region{nodes.first / TileSide, nodes.last / TileSide}.forEach([&](glm::ivec2 tile) {
            ownTile(tile);
            parts.push_back(nodesOf(tile).clipped(nodes));
        });
        return parts;
    }
    /// For a node in such a part. The rest of its row in the part follows it in memory.
    T& owned(glm::ivec2 at) { return (*(*m_tiles)[at / TileSide])[indexInTile(at)]; }

    /// The tiles that are not shared with `other`, which is every one if its size differs.
    std::vector<Region> partsApartFrom(const SharedGrid& other) const
    {
        std::vector<Region> parts;
        m_tiles->region().forEach([&](glm::ivec2 tile) {
            if (m_size != other.m_size || (*m_tiles)[tile] != (*other.m_tiles)[tile])
                parts.push_back(nodesOf(tile));
        });
        return parts;
    }

    /// The smallest region that holds every difference from `other`, which has the same size.
    Region differences(const SharedGrid& other) const
    {
        Region found;
        if (m_tiles == other.m_tiles)
            return found;
        for (const Region& part : partsApartFrom(other)) {
            part.forEach([&](glm::ivec2 at) {
                if ((*this)[at] != other[at])
                    found.add({at, at});
            });
        }
        return found;
    }

    bool operator==(const SharedGrid& other) const { return m_size == other.m_size && differences(other).empty(); }

private:
    using Tile = std::array<T, static_cast<std::size_t>(TileSide) * TileSide>;
    using Tiles = Grid<std::shared_ptr<Tile>>;

    static unsigned indexInTile(glm::uvec2 at) { return at.y % TileSide * TileSide + at.x % TileSide; }
    Region nodesOf(glm::ivec2 tile) const
    {
        return Region{tile * TileSide, (tile + 1) * TileSide - 1}.clipped(region());
    }

    void ownTile(glm::ivec2 at)
    {
        if (m_tiles.use_count() > 1)
            m_tiles = std::make_shared<Tiles>(*m_tiles);
        if (auto& tile = (*m_tiles)[at]; tile.use_count() > 1)
            tile = std::make_shared<Tile>(*tile);
    }

    glm::ivec2 m_size{0};
    std::shared_ptr<Tiles> m_tiles;
};

} // namespace undine
