#pragma once

#include "core/shore/ShoreProblem.h"

namespace undine {

inline constexpr int coarseShoreCells = 96;
int fullShoreCells(const ShoreProblem& problem);

/// Where a shore field lies: over the terrain, a margin in which it fades into open sea, and a rim of that sea.
struct ShoreExtent {
    /// One grid, with `cells` cells along its longer side.
    ShoreExtent(const ShoreProblem& problem, int cells);
    /// The full field's, which is nested if one grid would be too coarse.
    explicit ShoreExtent(const ShoreProblem& problem);

    /// 0 over the terrain and near it, rising to 1 at the end of the margin.
    float openness(const glm::dvec2& place) const;
    /// 1 at the grid's border, falling to 0 within the rim.
    float nearBorder(glm::ivec2 node) const;

    GridFrame terrain;
    double margin = 0;
    double rim = 0;
    /// Whether the sea is shallow all round the terrain, so that the margin has had to grow.
    bool isWidened = false;
    GridFrame frame;   ///< The widest grid.
    int pageCells = 0; ///< Its cells along the side of a page.
    int levels = 0;    ///< How often its cells are halved where they need it.
};

} // namespace undine
