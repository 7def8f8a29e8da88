#include "core/export/BodyMeshes.h"

#include <set>

namespace undine {
namespace {

/// The left and the right end of a line across a strip.
using Rung = std::array<glm::dvec3, 2>;

/// Seen from above and looking along the strip, each rung runs from left to right.
void addRungs(NamedMesh& mesh, const std::vector<Rung>& rungs)
{
    double along = 0;
    for (std::size_t i = 0; i < rungs.size(); ++i) {
        const auto& [left, right] = rungs[i];
        const Rung& before = rungs[i > 0 ? i - 1 : 0];
        const Rung& after = rungs[std::min(i + 1, rungs.size() - 1)];
        const glm::dvec3 onward = after[0] + after[1] - before[0] - before[1];
        const glm::dvec3 normal = glm::normalize(glm::cross(right - left, onward) + glm::dvec3(0, 1e-9, 0));
        along += glm::distance(left + right, before[0] + before[1]) / 2;
        const auto first = static_cast<unsigned>(mesh.vertices.size());
        mesh.vertices.insert(mesh.vertices.end(), {{left, normal}, {right, normal}});
        mesh.uvs.insert(mesh.uvs.end(), {{0, along}, {glm::distance(left, right), along}});
        if (i > 0)
            mesh.triangles.insert(mesh.triangles.end(),
                                  {{first - 2, first - 1, first + 1}, {first - 2, first + 1, first}});
    }
}

/// As trapezoids between the corners' values of z, which suits a concave outline too.
void addOutline(NamedMesh& mesh, const WaterBounds& bounds)
{
    std::set<double> cuts;
    for (int corner = 0; corner < bounds.count; ++corner)
        cuts.insert(detail::boundsPoint(bounds, corner).z);
    for (auto low = cuts.begin(), high = std::next(low); high != cuts.end(); low = high++) {
        std::vector<glm::dvec2> crossings; // each side's x at the two cuts
        for (int corner = 0; corner < bounds.count; ++corner) {
            const Vec3 from = detail::boundsPoint(bounds, corner);
            const Vec3 to = detail::boundsPoint(bounds, (corner + 1) % bounds.count);
            if (std::min(from.z, to.z) <= *low && std::max(from.z, to.z) >= *high)
                crossings.push_back(from.x + (glm::dvec2(*low, *high) - from.z) * ((to.x - from.x) / (to.z - from.z)));
        }
        std::ranges::sort(crossings, {}, [](const glm::dvec2& xs) { return xs[0] + xs[1]; });
        for (std::size_t i = 0; i + 1 < crossings.size(); i += 2) {
            addRungs(mesh, {{{{crossings[i][1], 0, *high}, {crossings[i + 1][1], 0, *high}}},
                            {{{crossings[i][0], 0, *low}, {crossings[i + 1][0], 0, *low}}}});
        }
    }
    for (std::size_t i = 0; i < mesh.vertices.size(); ++i) {
        mesh.vertices[i].normal = {0, 1, 0};
        mesh.uvs[i] = {mesh.vertices[i].position.x, -mesh.vertices[i].position.z};
    }
}

std::vector<Rung> rungsOfStream(const WaterBounds& bounds)
{
    std::vector<Rung> rungs;
    rungs.reserve(bounds.count);
    for (int i = 0; i < bounds.count; ++i)
        rungs.push_back(
            {toGlm(detail::boundsCorner(bounds, 2 * bounds.count - 1 - i)), toGlm(detail::boundsCorner(bounds, i))});
    return rungs;
}

std::vector<Rung> rungsOfFall(const WaterBounds& bounds)
{
    const glm::dvec3 lip = toGlm(detail::sheetPoint(bounds, 1, 0, 0) - detail::sheetPoint(bounds, 0, 0, 0));
    const glm::dvec3 heading(bounds.numbers[layout::boundary::headingX], 0, bounds.numbers[layout::boundary::headingZ]);
    const double left = glm::cross(lip, heading).y > 0 ? 0 : 1;
    std::vector<Rung> rungs;
    for (int i = 0; i < bounds.count; ++i) {
        const double ahead = detail::pointNumber(bounds, i, layout::fallPoint::ahead);
        const double drop = detail::pointNumber(bounds, i, layout::fallPoint::drop);
        rungs.push_back({toGlm(detail::sheetPoint(bounds, left, ahead, drop)),
                         toGlm(detail::sheetPoint(bounds, 1 - left, ahead, drop))});
    }
    return rungs;
}

} // namespace

std::vector<NamedMesh> bodyMeshesOf(const Surface& surface)
{
    std::vector<NamedMesh> meshes;
    for (const SurfacePtr& body : surface.bodies) {
        const WaterBounds& bounds = body->bounds;
        NamedMesh mesh{body->boundary->name};
        if (bounds.kind == layout::boundaryKind::outline)
            addOutline(mesh, bounds);
        else
            addRungs(mesh, bounds.kind == layout::boundaryKind::stream ? rungsOfStream(bounds) : rungsOfFall(bounds));
        for (TerrainVertex& vertex : mesh.vertices)
            vertex.position.y += static_cast<float>(body->seaLevel);
        if (!mesh.triangles.empty())
            meshes.push_back(std::move(mesh));
    }
    return meshes;
}

} // namespace undine
