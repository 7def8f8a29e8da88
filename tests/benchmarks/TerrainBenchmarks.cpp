#include "core/preset/BuiltinPresets.h"
#include "core/sculpt/Brush.h"
#include "core/surface/Surface.h"
#include "render/scene/GroundTextures.h"
#include "tests/benchmarks/Benchmarks.h"
#include "tests/support/ReferenceBasis.h"

#include <benchmark/benchmark.h>

namespace undine {
namespace {

Terrain rollingTerrain(int count)
{
    Terrain terrain = flatTerrain(glm::ivec2(count), {3, 3}, {100, 100}, 0);
    terrain.points.region().forEach([&](glm::ivec2 at) {
        terrain.setPoint(at, terrain.points[at] + glm::dvec4(0, std::sin(at.x + 2.0 * at.y), 0, 0));
    });
    return terrain;
}

/// Every basis function, once, at every vertex. It gives positions only, where ours gives normals too.
void evaluateByTheBook(const Terrain& terrain, const std::vector<double>& parameters)
{
    constexpr int count = 32;
    std::vector<glm::dvec4> net;
    terrain.points.region().forEach([&](glm::ivec2 at) {
        net.emplace_back(glm::dvec3(terrain.points[at]) * terrain.points[at].w, terrain.points[at].w);
    });
    for (const double v : parameters) {
        for (const double u : parameters) {
            std::array<glm::dvec2, count> basis{};
            for (int i = 0; i < count; ++i)
                basis[i] = {referenceBasis(terrain.knotsU, i, 3, u), referenceBasis(terrain.knotsV, i, 3, v)};
            glm::dvec4 sum(0);
            for (int i = 0; i < count * count; ++i)
                sum += net[i] * (basis[i % count].x * basis[i / count].y);
            benchmark::DoNotOptimize(glm::dvec3(sum) / sum.w);
        }
    }
}

/// What a drag does each step: copy the mesh and the height field, and update both.
std::function<void()> dragStep(int count)
{
    const Terrain before = rollingTerrain(count);
    const TerrainMesh mesh(before, glm::ivec2(512));
    return [before, mesh, field = HeightField(mesh, 512)] {
        Terrain after = before;
        after.setPoint(before.count() / 2, before.points[before.count() / 2] + glm::dvec4(0, 1, 0, 0));
        TerrainMesh movedMesh = mesh;
        HeightField movedField = field;
        movedField.update(movedMesh, movedMesh.update(before, after));
    };
}

} // namespace

std::function<void()> brushStep(const QString& name, const glm::dvec2& center, double radius)
{
    return [=, preset = builtinPreset(name), surface = SurfacePtr(), look = bakeLookTextures(Values(), 64),
            textures = std::make_shared<GroundTextures>(currentGl())]() mutable {
        applyDab(*preset.terrain, {BrushKind::Raise, center, radius});
        surface = compileDraft(preset, surface);
        textures->update(surface, look);
        currentGl().glFinish();
    };
}

void addTerrainBenchmarks()
{
    for (const int radius : {12, 100}) {
        compare(QString("level, brush step, %1 m").arg(radius), [=] {
            return Contest{brushStep("long-coast", {-300, -300}, radius),
                           {{"island, 12 m", brushStep("island", {8, 42}, 12)}}};
        });
    }
    compare("32x32 net on a 512x512 grid", [] {
        std::vector<double> parameters(512);
        std::generate(parameters.begin(), parameters.end(), [i = 0]() mutable { return i++ / 511.0001; });
        const Terrain terrain = rollingTerrain(32);
        return Contest{[=] {
                           benchmark::DoNotOptimize(TerrainMesh(terrain, std::array{parameters, parameters}));
                       },
                       {{"textbook", [=] { evaluateByTheBook(terrain, parameters); }}}};
    });
    compare("drag step, 256x256 net", [] { return Contest{dragStep(256), {{"16x16 net", dragStep(16)}}}; });
}

} // namespace undine
