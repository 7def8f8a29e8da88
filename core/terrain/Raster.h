#pragma once

#include "core/base/Parallel.h"
#include "core/terrain/TerrainMesh.h"

namespace undine {

/// Where a grid lies on the horizontal plane. Its nodes run from edge to edge.
struct GridFrame {
    glm::dvec2 low{0};
    glm::dvec2 high{1};
    glm::ivec2 size{2};

    /// Covers a box; one that has no area is given a little.
    static GridFrame over(const Box& box, glm::ivec2 size)
    {
        return {flat(box.low), glm::max(flat(box.high), flat(box.low) + 1e-3), size};
    }
    glm::dvec2 cell() const { return (high - low) / glm::dvec2(size - 1); }
    glm::dvec2 worldOf(const glm::dvec2& node) const { return low + node * cell(); }
    glm::dvec2 nodeOf(const glm::dvec2& world) const { return (world - low) / cell(); }
    /// The nodes under a box, and those just outside it.
    Region nodesUnder(const Box& box) const
    {
        const auto held = [&](const glm::dvec2& node) { return glm::clamp(node, glm::dvec2(-1), glm::dvec2(size)); };
        return Region{held(glm::floor(nodeOf(flat(box.low)))), held(glm::ceil(nodeOf(flat(box.high))))}.clipped(
            Region::whole(size));
    }
    bool operator==(const GridFrame&) const = default;
};

/// Calls `visit(node, shares)` for the nodes of `region` in a triangle whose corners are given in nodes. `shares` are
/// the corners' barycentric weights.
template <typename Visit>
void fillTriangle(const std::array<glm::dvec2, 3>& corners, const Region& region, const Visit& visit)
{
    const glm::dvec2 toB = corners[1] - corners[0];
    const glm::dvec2 toC = corners[2] - corners[0];
    const double scale = 1 / (toB.x * toC.y - toB.y * toC.x);
    constexpr double slack = 1e-3; // vertices are floats, so edges miss their nodes by a little
    const Region covered{glm::ceil(corners[0] + glm::min(glm::min(toB, toC), 0.0) - slack),
                         glm::floor(corners[0] + glm::max(glm::max(toB, toC), 0.0) + slack)};
    covered.clipped(region).forEach([&](glm::ivec2 node) {
        const glm::dvec2 p = glm::dvec2(node) - corners[0];
        const double shareB = (p.x * toC.y - p.y * toC.x) * scale;
        const double shareC = (toB.x * p.y - toB.y * p.x) * scale;
        const double shareA = 1 - shareB - shareC;
        if (shareA >= -slack && shareB >= -slack && shareC >= -slack)
            visit(node, glm::dvec3(shareA, shareB, shareC));
    });
}

/// The ground above a point.
struct Sheet {
    double height;
    double lift; ///< The detail's part of it.
    glm::dvec2 uv;
};

/// Calls `visit(node, sheet)` for every sheet of ground above each node of `region`. Calls for different rows
/// may run at the same time.
template <typename Visit>
void rasterize(const TerrainMesh& mesh, const GridFrame& frame, const Region& region, const Visit& visit)
{
    const glm::dvec2 nodesPerMetre = 1.0 / frame.cell();
    const auto fill = [&](const Region& band, glm::ivec2 a, glm::ivec2 b, glm::ivec2 c) {
        const auto& vertices = mesh.vertices();
        const auto nodeOf = [&](glm::ivec2 at) { return (flat(vertices[at].position) - frame.low) * nodesPerMetre; };
        fillTriangle({nodeOf(a), nodeOf(b), nodeOf(c)}, band, [&](glm::ivec2 node, const glm::dvec3& shares) {
            visit(node,
                  Sheet{glm::dot(shares, {vertices[a].position.y, vertices[b].position.y, vertices[c].position.y}),
                        glm::dot(shares, {mesh.liftAt(a), mesh.liftAt(b), mesh.liftAt(c)}),
                        mesh.uvAt(a) * shares.x + mesh.uvAt(b) * shares.y + mesh.uvAt(c) * shares.z});
        });
    };

    constexpr int bandRows = 128;
    parallelFor(region.empty() ? 0 : (region.last.y - region.first.y) / bandRows + 1, [&](int index) {
        const int top = region.first.y + index * bandRows;
        const Region band = region.clipped({{region.first.x, top}, {region.last.x, top + bandRows - 1}});
        mesh.blocks().region().forEach([&](glm::ivec2 block) {
            if (frame.nodesUnder(mesh.blocks()[block]).clipped(band).empty())
                return;
            mesh.cellsOf(block).forEach([&](glm::ivec2 cell) {
                TerrainMesh::forTriangles(cell, [&](glm::ivec2 a, glm::ivec2 b, glm::ivec2 c) { fill(band, a, b, c); });
            });
        });
    });
}

/// Gives each node for which `isKnown(node)` is false the value of the nearest known one.
template <typename T, typename IsKnown>
void spreadOutward(Grid<T>& grid, const IsKnown& isKnown)
{
    constexpr int unreached = 1 << 14;
    Grid<glm::ivec2> toKnown(grid.size(), glm::ivec2(unreached));
    grid.region().forEach([&](glm::ivec2 node) {
        if (isKnown(node))
            toKnown[node] = {0, 0};
    });
    // Two sweeps of Danielsson's vector distance transform, forward and back.
    const auto squared = [](glm::ivec2 v) { return v.x * v.x + v.y * v.y; };
    for (const int way : {1, -1}) {
        grid.region().forEach([&](glm::ivec2 counted) {
            const glm::ivec2 node = way > 0 ? counted : grid.size() - 1 - counted;
            for (const glm::ivec2 step : {glm::ivec2(-way, 0), {-way, -way}, {0, -way}, {way, -way}}) {
                if (grid.contains(node + step) && toKnown[node + step].x != unreached &&
                    squared(toKnown[node + step] + step) < squared(toKnown[node]))
                    toKnown[node] = toKnown[node + step] + step;
            }
        });
    }
    grid.region().forEach([&](glm::ivec2 node) {
        if (toKnown[node].x != unreached)
            grid[node] = grid[node + toKnown[node]];
    });
}

} // namespace undine
