#include "core/terrain/CompiledTerrain.h"

namespace undine {
namespace {

glm::ivec2 meshCellsFor(const Terrain& terrain)
{
    return glm::clamp(glm::max(terrain.count() * 4, terrain.detail.size() - 1), 256, 512);
}

bool sameLayout(const Terrain& a, const Terrain& b)
{
    return a.degree == b.degree && a.knotsU == b.knotsU && a.knotsV == b.knotsV && a.detail.size() == b.detail.size();
}

} // namespace

std::shared_ptr<const CompiledTerrain> CompiledTerrain::compile(const Terrain& terrain,
                                                                const std::shared_ptr<const CompiledTerrain>& previous)
{
    if (previous && previous->source() == terrain)
        return previous;
    if (previous && sameLayout(previous->source(), terrain)) {
        TerrainMesh mesh = previous->mesh();
        HeightField field = previous->field();
        field.update(mesh, mesh.update(previous->source(), terrain));
        return std::make_shared<CompiledTerrain>(terrain, std::move(mesh), std::move(field));
    }
    const glm::ivec2 cells = meshCellsFor(terrain);
    TerrainMesh mesh(terrain, cells);
    HeightField field(mesh, std::max(cells.x, cells.y));
    return std::make_shared<CompiledTerrain>(terrain, std::move(mesh), std::move(field));
}

CompiledTerrain::CompiledTerrain(Terrain source, TerrainMesh mesh, HeightField field)
    : m_source(std::move(source)), m_mesh(std::move(mesh)), m_field(std::move(field))
{}

const Ground& CompiledTerrain::ground() const
{
    std::call_once(m_groundBuilt, [this] { buildGround(); });
    return m_ground;
}

void CompiledTerrain::buildGround() const
{
    m_source.points.region().forEach([&](glm::ivec2 at) {
        const glm::dvec4& point = m_source.points[at];
        m_points.push_back({{point.x, point.y, point.z}, point.w});
    });
    m_detail.reserve(static_cast<std::size_t>(m_source.detail.size().x) * m_source.detail.size().y);
    m_source.detail.region().forEach([&](glm::ivec2 at) { m_detail.push_back(m_source.detail[at]); });

    // The lip of a fold is found only where it covers a node, so a folded net gets the finest grid.
    const int longestSide = std::max(m_source.count().x, m_source.count().y);
    const int side = m_mesh.folds() ? 513 : std::clamp(2 * longestSide, 128, 512) + 1;
    const GridFrame frame = GridFrame::over(m_mesh.bounds(), glm::ivec2(side));
    Grid<glm::dvec3> topmost(frame.size, {0.5, 0.5, -infinity});
    rasterize(m_mesh, frame, topmost.region(), [&](glm::ivec2 node, double height, const glm::dvec2& uv) {
        if (height > topmost[node].z)
            topmost[node] = {glm::clamp(m_source.fractionOf(uv), 0.0, 1.0), height};
    });
    spreadOutward(topmost, [&](glm::ivec2 node) { return topmost[node].z > -infinity; });
    for (const glm::dvec3& guess : topmost.values()) {
        m_guesses.push_back(static_cast<unsigned short>(std::lround(guess.x * 65535)));
        m_guesses.push_back(static_cast<unsigned short>(std::lround(guess.y * 65535)));
    }

    m_ground = {.axisU = m_source.axis(0),
                .axisV = m_source.axis(1),
                .points = m_points.data(),
                .low = {frame.low.x, frame.low.y},
                .high = {frame.high.x, frame.high.y},
                .guesses = m_guesses.data(),
                .guessSide = side,
                .detail = m_detail.empty() ? nullptr : m_detail.data(),
                .detailColumns = m_source.detail.size().x,
                .detailRows = m_source.detail.size().y};
}

} // namespace undine
