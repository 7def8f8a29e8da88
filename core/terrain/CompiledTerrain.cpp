#include "core/terrain/CompiledTerrain.h"

namespace undine {
namespace {

/// A detail map of moderate size gets a vertex on each sample, so that a ridge one sample wide keeps its height.
TerrainMesh meshOf(const Terrain& terrain)
{
    const glm::ivec2 detailCells = terrain.detail.size() - 1;
    const int longest = std::max(detailCells.x, detailCells.y);
    if (terrain.detail.empty() || longest > 720)
        return {terrain, glm::clamp(glm::max(terrain.count() * 4, detailCells), 256, 512)};
    std::array<std::vector<double>, 2> parameters;
    for (int direction = 0; direction < 2; ++direction) {
        const int cells = detailCells[direction] * ((255 + longest) / longest);
        for (int i = 0; i <= cells; ++i)
            parameters[direction].push_back(terrain.uvAt(glm::dvec2(static_cast<double>(i) / cells))[direction]);
    }
    return {terrain, std::move(parameters)};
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
    TerrainMesh mesh = meshOf(terrain);
    HeightField field(mesh, std::max(mesh.vertices().size().x, mesh.vertices().size().y) - 1);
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
