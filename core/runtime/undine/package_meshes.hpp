// The meshes of the water, the land and the sky, which a package leaves to its reader.
#ifndef UNDINE_PACKAGE_MESHES_HPP
#define UNDINE_PACKAGE_MESHES_HPP

#include "flow.hpp"
#include "package_parts.hpp"
#include "portable/bounds.hpp"

#include <array>

namespace undine::detail {

struct GridMesh {
    using Vertex = std::array<float, 3>;

    /// Adds the nodes from (left, top) to (right, bottom) as `vertexAt(column, row)`, facing up.
    template <typename VertexAt>
    void addGrid(int left, int top, int right, int bottom, const VertexAt& vertexAt)
    {
        const auto columns = static_cast<std::uint32_t>(right - left + 1);
        for (int row = top; row <= bottom; ++row) {
            for (int column = left; column <= right; ++column) {
                const auto at = static_cast<std::uint32_t>(vertices.size());
                vertices.push_back(vertexAt(column, row));
                if (column < right && row < bottom)
                    indices.insert(indices.end(), {at, at + columns, at + columns + 1, at, at + columns + 1, at + 1});
            }
        }
    }

    std::vector<Vertex> vertices;
    std::vector<std::uint32_t> indices;
};

/// All the rings of the water. A vertex is (column, ring, row); see undineRingRest.
inline GridMesh ringMesh(int halfCells)
{
    const int edge = halfCells + 1;
    const int hole = halfCells / 2;
    GridMesh mesh;
    for (unsigned ring = 0; ring < layout::rings::count; ++ring) {
        const auto vertexAt = [&](int column, int row) {
            return GridMesh::Vertex{static_cast<float>(column), static_cast<float>(ring), static_cast<float>(row)};
        };
        mesh.addGrid(-edge, -edge, edge, -hole, vertexAt);
        mesh.addGrid(-edge, hole, edge, edge, vertexAt);
        mesh.addGrid(-edge, -hole, -hole, hole, vertexAt);
        mesh.addGrid(hole, -hole, edge, hole, vertexAt);
        if (ring == 0)
            mesh.addGrid(-hole, -hole, hole, hole, vertexAt);
    }
    return mesh;
}

/// Adds the cells of the lakes and rivers, as `vertexAt(x, z)`. Those of the sea are left out.
template <typename VertexAt>
void addInlandCells(GridMesh& mesh, const Flow& flow, const VertexAt& vertexAt)
{
    constexpr int side = layout::flow::pageCells;
    for (int page = 0; page < flow.columns * flow.rows; ++page) {
        const int pageRow = page / flow.columns;
        const Vec2 corner{flow.low.x + page % flow.columns * side * flow.cell, flow.low.z + pageRow * side * flow.cell};
        const unsigned char* texels = flowPageAt(flow, {corner.x + flow.cell, corner.z + flow.cell});
        const auto isInland = [&](int column, int row) {
            const unsigned char* node = texels + 4 * (std::ptrdiff_t{row} * flow.width + column);
            const unsigned char* kind = node + std::ptrdiff_t{8} * (side + 1);
            return kind[0] > 0 && kind[3] >= 128 &&
                   (kind[1] == 0 || flow.lowestLevel + flow.levelStep * (flowCode(node, 0, 2) + 65536.0 * node[2]) >
                                        flow.solvedSeaLevel + 0.01);
        };
        for (int row = 0; texels && row < side; ++row) {
            for (int column = 0, first = 0; column <= side; ++column) {
                if (column < side && (isInland(column, row) || isInland(column + 1, row) || isInland(column, row + 1) ||
                                      isInland(column + 1, row + 1)))
                    continue;
                if (first < column)
                    mesh.addGrid(first, row, column, row + 1, [&](int x, int z) {
                        return vertexAt(corner.x + x * flow.cell, corner.z + z * flow.cell);
                    });
                first = column + 1;
            }
        }
    }
}

/// A vertex is (column, -2, row); see undineStreamRest and undineOutlineRest.
inline GridMesh boundedMesh(int columns, int rows)
{
    GridMesh mesh;
    mesh.addGrid(0, 0, columns, rows, [](int column, int row) {
        return GridMesh::Vertex{static_cast<float>(column), -2, static_cast<float>(row)};
    });
    return mesh;
}

/// A waterfall has no surface; see fallMesh.
inline GridMesh waterMesh(const Flow& flow, int halfCells = layout::rings::edge - 1, const WaterBounds& bounds = {})
{
    if (bounds.kind == layout::boundaryKind::stream)
        return boundedMesh(stripColumns, streamRows(bounds));
    if (isSmallOutline(bounds) && !flow.texels)
        return boundedMesh(outlineCells, outlineCells);
    const bool hasRings = bounds.kind == layout::boundaryKind::open || bounds.kind == layout::boundaryKind::outline;
    GridMesh mesh = hasRings ? ringMesh(halfCells) : GridMesh();
    addInlandCells(mesh, flow, [](double x, double z) {
        return GridMesh::Vertex{static_cast<float>(x), -1, static_cast<float>(z)};
    });
    return mesh;
}

inline void addPuff(GridMesh& mesh, int x, int grid, int z)
{
    mesh.addGrid(0, 0, 1, 1, [&](int column, int row) {
        return GridMesh::Vertex{static_cast<float>(x + 0.5 * column - 0.25), static_cast<float>(grid),
                                static_cast<float>(z + 0.5 * row - 0.25)};
    });
}

/// The sheets of a waterfall, and then its mist. See undineFallVertex.
inline GridMesh fallMesh()
{
    GridMesh mesh;
    for (unsigned sheet = 0; sheet < layout::strip::fallSheets; ++sheet) {
        mesh.addGrid(0, 0, fallColumns, fallRows, [&](int column, int row) {
            return GridMesh::Vertex{static_cast<float>(column), -2 - static_cast<float>(sheet),
                                    static_cast<float>(row)};
        });
    }
    for (int puff = 0; puff < puffColumns * static_cast<int>(layout::strip::puffRows); ++puff)
        addPuff(mesh, puff % puffColumns, 0, puff / puffColumns);
    return mesh;
}

/// The puffs of spray, the furthest first. See undinePuffCorner.
inline GridMesh puffMesh()
{
    constexpr int reach = layout::spray::reach;
    constexpr int splashPuffs = layout::spray::splashPuffs;
    GridMesh mesh;
    for (int grid = layout::spray::grids - 1; grid >= 0; --grid) {
        for (int z = -reach; z <= reach; ++z) {
            for (int x = -reach; x <= reach; ++x) {
                if (std::hypot(x, z) <= reach + 1)
                    addPuff(mesh, x, grid, z);
            }
        }
    }
    for (int puff = 0; puff < static_cast<int>(layout::frame::mostRipples) * splashPuffs; ++puff)
        addPuff(mesh, puff / splashPuffs, -1, puff % splashPuffs);
    return mesh;
}

/// The terrain and its apron, with heights above sea level. Empty for an open sea.
inline GridMesh landMesh(const Chunk& xs, const Chunk& zs, const Chunk& heights)
{
    GridMesh mesh;
    if (!heights.data)
        return mesh;
    const int lastColumn = static_cast<int>(heights.width) - 1;
    const int lastRow = static_cast<int>(heights.height) - 1;
    const int stride = (std::max)(lastColumn, lastRow) > int{layout::land::mostCellsUnthinned} ? 2 : 1;
    mesh.addGrid(0, 0, (lastColumn + stride - 1) / stride, (lastRow + stride - 1) / stride, [&](int across, int down) {
        const auto column = static_cast<std::size_t>((std::min)(across * stride, lastColumn));
        const auto row = static_cast<std::size_t>((std::min)(down * stride, lastRow));
        return GridMesh::Vertex{numberAt<float>(xs.data, column),
                                numberAt<float>(heights.data, row * heights.width + column),
                                numberAt<float>(zs.data, row)};
    });
    return mesh;
}

/// A cube about the origin.
inline GridMesh skyMesh()
{
    GridMesh mesh;
    for (std::size_t face = 0; face < 6; ++face) {
        mesh.addGrid(0, 0, 1, 1, [&](int column, int row) {
            GridMesh::Vertex corner{};
            corner[face % 3] = face < 3 ? -1.0F : 1.0F;
            corner[(face + 1) % 3] = static_cast<float>(2 * column - 1);
            corner[(face + 2) % 3] = static_cast<float>(2 * row - 1);
            return corner;
        });
    }
    return mesh;
}

/// Makes the meshes, or checks those that are stored. Returns the name of a damaged part, or null.
inline const char* completeMeshes(PackageParts& parts, const Flow& flow, const WaterBounds& bounds)
{
    const Chunk xs = parts.find("groundX");
    const Chunk zs = parts.find("groundZ");
    const Chunk heights = parts.find("groundHeights");
    if (heights.data && ((std::min)(heights.width, heights.height) < 2 || xs.length != 4ULL * heights.width ||
                         zs.length != 4ULL * heights.height || heights.length != 1ULL * xs.length * heights.height))
        return "groundHeights";
    const char* const names[][2] = {
        {"waterVertices", "waterIndices"}, {"landVertices", "landIndices"}, {"skyVertices", "skyIndices"}};
    for (int i = 0; i < 3; ++i) {
        if (parts.version() > 1 && !parts.find(names[i][0]).data && !parts.find(names[i][1]).data) {
            GridMesh mesh = i == 0   ? waterMesh(flow, layout::rings::edge - 1, bounds)
                            : i == 1 ? landMesh(xs, zs, heights)
                                     : skyMesh();
            parts.add(names[i][0], std::move(mesh.vertices));
            parts.add(names[i][1], std::move(mesh.indices));
            continue;
        }
        const Chunk vertices = parts.find(names[i][0]);
        const Chunk indices = parts.find(names[i][1]);
        if (!vertices.data || !indices.data || vertices.length % 12 != 0 || indices.length % 12 != 0)
            return names[i][1];
        for (std::size_t at = 0; at < indices.length / 4; ++at) {
            if (numberAt<std::uint32_t>(indices.data, at) >= vertices.length / 12)
                return names[i][1];
        }
    }
    return nullptr;
}

} // namespace undine::detail

#endif
