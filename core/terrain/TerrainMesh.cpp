#include "core/terrain/TerrainMesh.h"

#include "core/base/Parallel.h"

namespace undine {
namespace {

/// Cuts each knot span by its length, but gives short spans a fair share: they often hold the finest shapes.
std::vector<double> meshParameters(const KnotAxis& axis, int cells)
{
    std::vector<double> parameters;
    const double fairShare = 0.5 / (axis.count - axis.degree);
    for (int span = axis.degree; span < axis.count; ++span) {
        const double width = axis.knots[span + 1] - axis.knots[span];
        if (width <= 0)
            continue;
        const long steps = std::max(1L, std::lround(cells * std::max(width / (axis.end() - axis.start()), fairShare)));
        for (long step = 0; step < steps; ++step)
            parameters.push_back(axis.knots[span] + width * step / steps);
    }
    parameters.push_back(axis.end());
    return parameters;
}

} // namespace

TerrainMesh::TerrainMesh(const Terrain& terrain, glm::ivec2 cells)
    : TerrainMesh(terrain,
                  std::array{meshParameters(terrain.axis(0), cells.x), meshParameters(terrain.axis(1), cells.y)})
{}

TerrainMesh::TerrainMesh(const Terrain& terrain, std::array<std::vector<double>, 2> parameters)
    : m_parameters(std::move(parameters)), m_vertices({m_parameters[0].size(), m_parameters[1].size()}),
      m_lifts(terrain.detail.empty() ? glm::ivec2(0) : m_vertices.size()),
      m_blocks((m_vertices.size() - 2) / blockSide + 1), m_facings(m_blocks.size())
{
    for (int direction = 0; direction < 2; ++direction) {
        for (const double parameter : m_parameters[direction])
            m_bases[direction].push_back(basisAt(terrain.axis(direction), parameter));
    }
    evaluate(terrain, m_vertices.region());
}

Box TerrainMesh::update(const Terrain& before, const Terrain& after)
{
    Region touched;
    if (const Region moved = after.points.differences(before.points); !moved.empty()) {
        const glm::ivec2 end = moved.last + after.degree + 1;
        touched = verticesBetween({after.knotsU[moved.first.x], after.knotsV[moved.first.y]},
                                  {after.knotsU[end.x], after.knotsV[end.y]});
    }
    if (const Region painted = after.detail.differences(before.detail).grown(1); !painted.empty()) {
        const glm::dvec2 start = uvAt({0, 0});
        const glm::dvec2 step = (uvAt(m_vertices.size() - 1) - start) / glm::dvec2(after.detail.size() - 1);
        touched.add(verticesBetween(start + step * glm::dvec2(painted.first), start + step * glm::dvec2(painted.last)));
    }
    return touched.empty() ? Box() : evaluate(after, touched);
}

Region TerrainMesh::verticesBetween(const glm::dvec2& lowUv, const glm::dvec2& highUv) const
{
    const auto indexOf = [&](int direction, double parameter) {
        const auto& list = m_parameters[direction];
        return std::lower_bound(list.begin(), list.end(), parameter) - list.begin();
    };
    const Region inside{{indexOf(0, lowUv.x), indexOf(1, lowUv.y)}, {indexOf(0, highUv.x), indexOf(1, highUv.y)}};
    return inside.grown(1).clipped(m_vertices.region());
}

// The net is first reduced to the row's own curve, so each vertex costs degree + 1 terms and not their square.
void TerrainMesh::evaluateRow(const Terrain& terrain, int row, int firstColumn, int lastColumn)
{
    std::array<glm::dvec4, maxNetSide> curve;
    std::array<glm::dvec4, maxNetSide> curveSlope;
    const Basis& down = m_bases[1][row];
    for (int column = m_bases[0][firstColumn].first; column <= m_bases[0][lastColumn].first + terrain.degree.x;
         ++column) {
        curve[column] = curveSlope[column] = glm::dvec4(0);
        for (int j = 0; j <= terrain.degree.y; ++j) {
            const glm::dvec4& point = terrain.points[{column, down.first + j}];
            const glm::dvec4 weighted(glm::dvec3(point) * point.w, point.w);
            curve[column] += weighted * down.value[j];
            curveSlope[column] += weighted * down.slope[j];
        }
    }

    for (int column = firstColumn; column <= lastColumn; ++column) {
        const Basis& across = m_bases[0][column];
        glm::dvec4 sum(0);
        glm::dvec4 sumU(0);
        glm::dvec4 sumV(0);
        for (int i = 0; i <= terrain.degree.x; ++i) {
            sum += curve[across.first + i] * across.value[i];
            sumU += curve[across.first + i] * across.slope[i];
            sumV += curveSlope[across.first + i] * across.value[i];
        }
        const double scale = 1 / sum.w;
        glm::dvec3 position = glm::dvec3(sum) * scale;
        glm::dvec3 tangentU = (glm::dvec3(sumU) - position * sumU.w) * scale;
        glm::dvec3 tangentV = (glm::dvec3(sumV) - position * sumV.w) * scale;
        if (!terrain.detail.empty()) {
            const glm::ivec2 at(column, row);
            const glm::dvec2 uv = uvAt(at);
            const glm::dvec2 low = uvAt(glm::max(at - 1, 0));
            const glm::dvec2 high = uvAt(glm::min(at + 1, m_vertices.size() - 1));
            m_lifts[at] = static_cast<float>(terrain.detailAt(uv));
            position.y += m_lifts[at];
            tangentU.y += (terrain.detailAt({high.x, uv.y}) - terrain.detailAt({low.x, uv.y})) / (high.x - low.x);
            tangentV.y += (terrain.detailAt({uv.x, high.y}) - terrain.detailAt({uv.x, low.y})) / (high.y - low.y);
        }
        const glm::dvec3 normal = glm::cross(tangentV, tangentU);
        const double area = glm::length(normal);
        m_vertices[{column, row}] = {position, area > 0 ? normal * (1 / area) : glm::dvec3(0, 1, 0)};
    }
}

Box TerrainMesh::evaluate(const Terrain& terrain, const Region& region)
{
    parallelFor(region.last.y - region.first.y + 1,
                [&](int row) { evaluateRow(terrain, region.first.y + row, region.first.x, region.last.x); });

    Box changed;
    Region{(region.first - 1) / blockSide, region.last / blockSide}
        .clipped(m_blocks.region())
        .forEach([&](glm::ivec2 block) {
            constexpr float upright = 1e-3F;
            glm::vec3 low(std::numeric_limits<float>::max());
            glm::vec3 high = -low;
            int facing = 0;
            const Region cells = cellsOf(block);
            Region{cells.first, cells.last + 1}.forEach([&](glm::ivec2 at) {
                const TerrainVertex& vertex = m_vertices[at];
                low = glm::min(low, vertex.position);
                high = glm::max(high, vertex.position);
                facing |= (vertex.normal.y > upright ? 1 : 0) | (vertex.normal.y < -upright ? 2 : 0);
            });
            changed.add(m_blocks[block]);
            m_blocks[block] = {low, high};
            m_facings[block] = facing;
            changed.add(m_blocks[block]);
        });
    m_bounds = {};
    for (const Box& box : m_blocks.values())
        m_bounds.add(box);
    return changed;
}

Region TerrainMesh::cellsOf(glm::ivec2 block) const
{
    return {block * blockSide, glm::min((block + 1) * blockSide - 1, m_vertices.size() - 2)};
}

bool TerrainMesh::folds() const
{
    int facing = 0;
    for (const int blockFacing : m_facings.values())
        facing |= blockFacing;
    return facing == 3;
}

std::optional<TerrainHit> TerrainMesh::pick(const Ray& ray) const
{
    std::optional<TerrainHit> hit;
    double nearest = infinity;
    // Möller and Trumbore 1997.
    const auto test = [&](glm::ivec2 a, glm::ivec2 b, glm::ivec2 c) {
        const glm::dvec3 corner = m_vertices[a].position;
        const glm::dvec3 edgeB = glm::dvec3(m_vertices[b].position) - corner;
        const glm::dvec3 edgeC = glm::dvec3(m_vertices[c].position) - corner;
        const glm::dvec3 p = glm::cross(ray.direction, edgeC);
        const glm::dvec3 q = glm::cross(ray.origin - corner, edgeB);
        const double scale = 1 / glm::dot(edgeB, p);
        const double shareB = glm::dot(ray.origin - corner, p) * scale;
        const double shareC = glm::dot(ray.direction, q) * scale;
        const double distance = glm::dot(edgeC, q) * scale;
        constexpr double slack = 1e-9;
        if (shareB >= -slack && shareC >= -slack && shareB + shareC <= 1 + slack && distance > 0 &&
            distance < nearest) {
            nearest = distance;
            hit = {ray.at(distance), uvAt(a) * (1 - shareB - shareC) + uvAt(b) * shareB + uvAt(c) * shareC};
        }
    };
    m_blocks.region().forEach([&](glm::ivec2 block) {
        if (const glm::dvec2 span = ray.spanIn(m_blocks[block]); span.x <= span.y)
            cellsOf(block).forEach([&](glm::ivec2 cell) { forTriangles(cell, test); });
    });
    return hit;
}

} // namespace undine
