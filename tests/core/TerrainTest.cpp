#include "core/terrain/Contours.h"
#include "core/warnings/Warnings.h"
#include "tests/support/ReferenceNurbs.h"

namespace undine {

class TerrainTest : public QObject {
    Q_OBJECT

    /// A quarter of a cylinder of radius 10 about the z axis, from its top to its side.
    static Terrain cylinder()
    {
        return *presetOf(R"("terrain": {"degree": [2, 1], "count": [3, 2], "points": [ )"
                         R"([0, 10, 0, 1], [10, 10, 0, 0.7071067811865476], [10, 0, 0, 1], )"
                         R"([0, 10, 20, 1], [10, 10, 20, 0.7071067811865476], [10, 0, 20, 1]]})")
                    .terrain;
    }

private slots:
    void matchesTheTextbookAtEveryDegree()
    {
        Dice dice(1);
        for (int degree = 1; degree <= 5; ++degree) {
            const Terrain terrain = ruggedTerrain({degree, 6 - degree}, degree);
            const TerrainMesh mesh(terrain, glm::ivec2(40));
            for (int i = 0; i < 40; ++i) {
                const glm::dvec2 uv(dice.between(0, 0.999), dice.between(0, 0.999));
                const SurfacePoint point = terrain.evaluate(uv);
                VERIFY_NEAR(glm::distance(toGlm(point.position), referencePoint(terrain, uv)), 0, 1e-10);
                const auto slope = [&](const glm::dvec2& step) {
                    return (referencePoint(terrain, uv + step) - referencePoint(terrain, uv - step)) / 2e-7;
                };
                VERIFY_NEAR(glm::distance(toGlm(point.tangentU), slope({1e-7, 0})), 0, 1e-4);
                VERIFY_NEAR(glm::distance(toGlm(point.tangentV), slope({0, 1e-7})), 0, 1e-4);
                const glm::ivec2 vertex(i % 37, i * 7 % 37);
                VERIFY_NEAR(glm::distance(glm::dvec3(mesh.vertices()[vertex].position),
                                          referencePoint(terrain, mesh.uvAt(vertex))),
                            0, 1e-4);
            }
            VERIFY_NEAR(glm::distance(toGlm(terrain.evaluate({1, 1}).position), glm::dvec3(terrain.points[{10, 8}])), 0,
                        1e-12);
        }
    }

    void rationalCylinderIsRound()
    {
        const auto compiled = CompiledTerrain::compile(cylinder());
        for (const TerrainVertex& vertex : compiled->mesh().vertices().values()) {
            const glm::dvec3 outward(vertex.position.x / 10, vertex.position.y / 10, 0);
            VERIFY_NEAR(glm::length(outward), 1, 1e-6);
            VERIFY_NEAR(glm::distance(glm::dvec3(vertex.normal), outward), 0, 1e-6);
        }
        for (const double x : {0.0, 3.0, 9.0, 9.9999})
            VERIFY_NEAR(groundHeight(compiled->ground(), x, 20).value_or(-1), std::sqrt(100 - x * x), 1e-4);
        QVERIFY(!groundHeight(compiled->ground(), 10.01, 5));
        QVERIFY(!groundHeight(compiled->ground(), 5, -0.01));
        QVERIFY(!compiled->mesh().folds());
    }

    void groundIsOnTheSurfaceAfterSidewaysDrags()
    {
        Dice dice(2);
        for (int degree = 1; degree <= 5; ++degree) {
            const Terrain terrain = ruggedTerrain({degree, degree}, 10 + degree);
            const auto compiled = CompiledTerrain::compile(terrain);
            QVERIFY(!compiled->mesh().folds());
            for (int i = 0; i < 400; ++i) {
                const glm::dvec3 point =
                    referencePoint(terrain, {i % 10 == 0 ? 0 : dice.between(0, 1), dice.between(0, 1)});
                VERIFY_NEAR(groundHeight(compiled->ground(), point.x, point.z).value_or(1e9), point.y, 1e-4);
            }
        }
    }

    void foldGivesTheTopmostGroundAndAWarning()
    {
        const SurfacePtr surface = surfaceOf(
            R"("terrain": {"degree": [1, 1], "count": [4, 2], "points": [ )"
            R"([0, 0, 0], [20, 0, 0], [10, 5, 0], [30, 5, 0], [0, 0, 9], [20, 0, 9], [10, 5, 9], [30, 5, 9]]})");
        VERIFY_CONTAINS(warningTextsOf(*surface).join(u' '), "folds");
        VERIFY_NEAR(groundHeight(surface->ground(), 15, 4).value(), 5, 1e-6);
        VERIFY_NEAR(groundHeight(surface->ground(), 9, 4).value(), 0, 1e-6);
        VERIFY_NEAR(surface->terrain->field().heightAt({15, 4}), 5, 1e-4);
    }

    void updatingEqualsCompilingAfresh()
    {
        Terrain terrain = ruggedTerrain({3, 2}, 3);
        auto compiled = CompiledTerrain::compile(terrain);
        for (const glm::ivec2 at : {glm::ivec2(5, 4), {0, 0}, {10, 3}, {2, 7}}) {
            terrain.setPoint(at, terrain.points[at] + glm::dvec4(1.5, 4, -1, 0.3));
            compiled = CompiledTerrain::compile(terrain, compiled);
            const auto fresh = CompiledTerrain::compile(terrain);
            QVERIFY(
                std::ranges::equal(compiled->mesh().vertices().values(), fresh->mesh().vertices().values(),
                                   [](auto& a, auto& b) { return a.position == b.position && a.normal == b.normal; }));
            QVERIFY(compiled->field().heights().values() == fresh->field().heights().values());
        }
        QCOMPARE(CompiledTerrain::compile(terrain, compiled), compiled);
    }

    void shorelineAndPickingLieOnTheCylinder()
    {
        const TerrainMesh mesh(cylinder(), glm::ivec2(128));
        const auto lines = contoursAt(mesh, 6);
        QCOMPARE(lines.size(), 1U);
        VERIFY_NEAR(std::abs(lines[0].front().y - lines[0].back().y), 20, 1e-5);
        for (const glm::dvec2& point : lines[0])
            VERIFY_NEAR(point.x, 8, 1e-3);
        VERIFY_NEAR(mesh.pick({{50, 6, 7}, {-1, 0, 0}}).value().position.x, 8, 1e-3);
        QVERIFY(!mesh.pick({{50, 6, 7}, {1, 0, 0}}));
    }
};

} // namespace undine

UNDINE_TEST(TerrainTest)
#include "TerrainTest.moc"
