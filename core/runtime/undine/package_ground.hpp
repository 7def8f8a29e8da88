// The ground of a package: its land's grid, the mesh of a large terrain, or its pool.
#ifndef UNDINE_PACKAGE_GROUND_HPP
#define UNDINE_PACKAGE_GROUND_HPP

#include "package.hpp"
#include "portable/ground_grid.hpp"
#include "shapes.hpp"

namespace undine {

/// The package must outlive it.
class PackageGround {
public:
    explicit PackageGround(const Package& package) : m_cells(side * side)
    {
        const Chunk pool = package.chunk("pool");
        m_isPool = pool.length >= sizeof m_pool;
        if (m_isPool)
            std::memcpy(m_pool, pool.data, sizeof m_pool);
        if (const Chunk heights = package.chunk("groundHeights"); heights.data && package.isValid()) {
            const auto floatsOf = [&](const char* name) {
                return reinterpret_cast<const float*>(package.chunk(name).data);
            };
            m_grid = {floatsOf("groundX"), floatsOf("groundZ"), floatsOf("groundHeights"),
                      static_cast<int>(heights.width), static_cast<int>(heights.height)};
            addRelief(package.chunk("relief"), package.chunk("reliefHeights"));
        } else if (const Chunk stored = package.chunk("landVertices"); stored.length > 0) {
            const Chunk indices = package.chunk("landIndices");
            m_mesh.vertices.resize(stored.length / sizeof(detail::GridMesh::Vertex));
            m_mesh.indices.resize(indices.length / sizeof(std::uint32_t));
            std::memcpy(m_mesh.vertices.data(), stored.data, stored.length);
            std::copy_n(indices.data, indices.length, reinterpret_cast<unsigned char*>(m_mesh.indices.data()));
        }
        sortTriangles();
    }

    bool isOutsidePool(double x, double z) const
    {
        return m_isPool &&
               (2 * std::fabs(x) > m_pool[layout::pool::width] || 2 * std::fabs(z) > m_pool[layout::pool::length]);
    }

    /// Above the preset's sea level. Minus infinity where there is none.
    double height(double x, double z) const
    {
        if (m_isPool)
            return isOutsidePool(x, z) ? m_pool[layout::pool::rim] : -m_pool[layout::pool::depth];
        if (m_grid.heights)
            return detail::groundGridHeight(m_grid, {x, z});
        double top = -std::numeric_limits<double>::infinity();
        for (const std::size_t at : m_cells[cellOf(m_zs, z) * side + cellOf(m_xs, x)])
            top = std::fmax(top, detail::heightIn(corner(at), corner(at + 1), corner(at + 2), x, z).value_or(top));
        return top;
    }

private:
    static constexpr std::size_t side = 128;

    /// A server may be given the package of a Godot or three.js game, which has a large terrain in this form.
    void addRelief(const Chunk& numbers, const Chunk& codes)
    {
        if (numbers.length < layout::relief::size * sizeof(double))
            return;
        const auto* relief = reinterpret_cast<const double*>(numbers.data);
        const double columns = relief[layout::relief::columns];
        const double length = 4 * std::ceil(columns / 2) * std::ceil(relief[layout::relief::rows]);
        if (columns == std::floor(columns) && length == static_cast<double>(codes.length)) {
            m_grid.relief = relief;
            m_grid.reliefCodes = reinterpret_cast<const unsigned short*>(codes.data);
        }
    }

    Vec3 corner(std::size_t at) const
    {
        const detail::GridMesh::Vertex& vertex = m_mesh.vertices[m_mesh.indices[at]];
        return {vertex[0], vertex[1], vertex[2]};
    }

    static std::size_t cellOf(const std::vector<float>& lines, double place)
    {
        return static_cast<std::size_t>(std::upper_bound(lines.begin(), lines.end(), place) - lines.begin());
    }

    /// They part the vertices evenly, since the apron is far larger than the terrain and has few.
    std::vector<float> linesAlong(std::size_t axis) const
    {
        std::vector<float> places;
        for (const detail::GridMesh::Vertex& vertex : m_mesh.vertices)
            places.push_back(std::isnan(vertex[axis]) ? 0 : vertex[axis]);
        std::sort(places.begin(), places.end());
        std::vector<float> lines;
        for (std::size_t line = 1; line < side && !places.empty(); ++line)
            lines.push_back(places[line * places.size() / side]);
        return lines;
    }

    void sortTriangles()
    {
        m_xs = linesAlong(0);
        m_zs = linesAlong(2);
        for (std::size_t at = 0; at + 2 < m_mesh.indices.size(); at += 3) {
            const Vec3 low = lowestOf(corner(at), lowestOf(corner(at + 1), corner(at + 2)));
            const Vec3 high = highestOf(corner(at), highestOf(corner(at + 1), corner(at + 2)));
            for (std::size_t row = cellOf(m_zs, low.z); row <= cellOf(m_zs, high.z); ++row) {
                for (std::size_t column = cellOf(m_xs, low.x); column <= cellOf(m_xs, high.x); ++column)
                    m_cells[row * side + column].push_back(at);
            }
        }
    }

    bool m_isPool = false;
    double m_pool[layout::pool::size] = {};
    detail::GroundGrid m_grid;
    detail::GridMesh m_mesh;
    std::vector<float> m_xs;
    std::vector<float> m_zs;
    std::vector<std::vector<std::size_t>> m_cells;
};

} // namespace undine

#endif
