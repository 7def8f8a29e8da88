#pragma once

#include "core/base/Grid.h"

#include <array>
#include <memory>

namespace undine {

inline constexpr int flowTileSide = 16;

inline glm::ivec2 tileOfCell(glm::ivec2 cell)
{
    return cell >> 4;
}

/// Tiles over a range of places, which exist only where they are asked for. They keep the order of their making.
template <typename Tile>
class TileTable {
public:
    TileTable() = default;
    explicit TileTable(const Region& places) : m_first(places.first), m_table(places.last - places.first + 1) {}

    Region places() const { return {m_first, m_first + m_table.size() - 1}; }
    bool hasRoomFor(glm::ivec2 place) const { return m_table.contains(place - m_first); }
    Tile* find(glm::ivec2 place) const { return hasRoomFor(place) ? m_table[place - m_first] : nullptr; }
    /// There must be room, and no tile yet.
    Tile& add(glm::ivec2 place)
    {
        Tile& tile = *m_tiles.emplace_back(std::make_unique<Tile>());
        tile.place = place;
        m_table[place - m_first] = &tile;
        return tile;
    }
    template <typename Goes>
    void removeIf(const Goes& goes)
    {
        std::erase_if(m_tiles, [&](const std::unique_ptr<Tile>& tile) {
            if (goes(*tile))
                m_table[tile->place - m_first] = nullptr;
            return !find(tile->place);
        });
    }
    int count() const { return static_cast<int>(m_tiles.size()); }
    Tile& operator[](int index) const { return *m_tiles[index]; }

private:
    glm::ivec2 m_first{0};
    Grid<Tile*> m_table;
    std::vector<std::unique_ptr<Tile>> m_tiles;
};

/// A value for each cell of some tiles.
template <typename T>
class SparseGrid {
public:
    struct Tile {
        glm::ivec2 place{0};
        std::array<T, std::size_t{flowTileSide} * flowTileSide> values{};

        Region cells() const { return {place * flowTileSide, (place + 1) * flowTileSide - 1}; }
        T& operator[](glm::ivec2 cell) { return values[(cell.y & 15) * flowTileSide + (cell.x & 15)]; }
    };

    SparseGrid() = default;
    explicit SparseGrid(const Region& tiles) : m_tiles(tiles) {}

    T* find(glm::ivec2 cell) const
    {
        Tile* tile = m_tiles.find(tileOfCell(cell));
        return tile ? &(*tile)[cell] : nullptr;
    }
    /// Makes its tile if need be. Null beyond the range.
    T* reach(glm::ivec2 cell)
    {
        if (!find(cell) && m_tiles.hasRoomFor(tileOfCell(cell)))
            m_tiles.add(tileOfCell(cell));
        return find(cell);
    }
    /// Calls `visit(cell, value)`, tile by tile.
    template <typename Visit>
    void forEach(const Visit& visit) const
    {
        for (int i = 0; i < m_tiles.count(); ++i)
            m_tiles[i].cells().forEach([&](glm::ivec2 cell) { visit(cell, m_tiles[i][cell]); });
    }
    const TileTable<Tile>& tiles() const { return m_tiles; }

private:
    TileTable<Tile> m_tiles;
};

inline constexpr std::array<glm::ivec2, 4> sideSteps{{{-1, 0}, {1, 0}, {0, -1}, {0, 1}}};
inline constexpr std::array<glm::ivec2, 8> ringSteps{
    {{-1, 0}, {1, 0}, {0, -1}, {0, 1}, {-1, -1}, {1, -1}, {-1, 1}, {1, 1}}};

/// Calls `reaches(from, next)` for the neighbours of `front`, which takes on those for which it gives true.
template <typename Steps, typename Reaches>
void spreadFrom(std::vector<glm::ivec2>& front, const Steps& steps, const Reaches& reaches)
{
    for (std::size_t i = 0; i < front.size(); ++i) { // NOLINT(modernize-loop-convert): it grows
        for (const glm::ivec2 step : steps) {
            if (const glm::ivec2 from = front[i]; reaches(from, from + step))
                front.push_back(from + step);
        }
    }
}

} // namespace undine
