#include "core/sculpt/Brush.h"
#include "core/sculpt/Coast.h"
#include "core/sculpt/Refine.h"
#include "core/sculpt/Templates.h"
#include "core/terrain/Fit.h"
#include "tests/support/ReferenceNurbs.h"

namespace undine {

class SculptTest : public QObject {
    Q_OBJECT

    static double groundAt(const Terrain& terrain, const glm::dvec2& place)
    {
        return groundHeight(CompiledTerrain::compile(terrain)->ground(), place.x, place.y).value();
    }

    static Terrain bumpyImport(int side)
    {
        Grid<float> heights{glm::ivec2(side)};
        heights.region().forEach([&](glm::ivec2 at) { heights[at] = 5 + ((at.x + at.y) % 2 == 0 ? 1 : -1); });
        Progress progress;
        return fitTerrain(heights, glm::dvec2(side - 1), 16, progress);
    }

    Progress m_progress;

private slots:
    void knotInsertionKeepsTheShape()
    {
        Dice dice(1);
        for (int degree = 1; degree <= 5; ++degree) {
            const Terrain before = ruggedTerrain({degree, 6 - degree}, degree);
            Terrain after = before;
            QVERIFY(insertKnot(after, 0, 0.377) && insertKnot(after, 1, 0.91) && !insertKnot(after, 1, 0.91) &&
                    !insertKnot(after, 0, 1));
            for (int pass = 0; pass < 7; ++pass)
                refineWhole(after);
            QVERIFY(after.count() == glm::ivec2(256));
            for (int i = 0; i < 100; ++i) {
                const glm::dvec2 uv(dice.between(0, 1), dice.between(0, 1));
                VERIFY_NEAR(glm::distance(toGlm(after.evaluate(uv).position), referencePoint(before, uv)), 0, 1e-9);
            }
        }
    }

    void refitKeepsWhatTheNewNetCanHold()
    {
        Terrain saddle = flatTerrain({3, 3}, {2, 2}, {100, 60}, 0);
        saddle.setPoint({1, 1}, {5, 20, 0, 1});
        const Terrain fitted = refitted(saddle, {9, 7}, {5, 3}, m_progress);
        QVERIFY(fitted.count() == glm::ivec2(9, 7) && fitted.degree == glm::ivec2(5, 3));
        VERIFY_NEAR(glm::distance(referencePoint(fitted, {0.3, 0.8}), referencePoint(saddle, {0.3, 0.8})), 0, 1e-6);
    }

    void brushesActUnderTheRingOnly()
    {
        const Terrain level = flatTerrain({48, 48}, {3, 3}, {200, 200}, -4);
        const auto stroked = [](Terrain terrain, BrushKind kind, int dabs) {
            for (int i = 0; i < dabs; ++i)
                applyDab(terrain, {kind, {10, 20}, 25, 1, 0.5, 2});
            return terrain;
        };
        VERIFY_NEAR(groundAt(stroked(level, BrushKind::Raise, 4), {10, 20}), -4 + 4 * 0.03 * 25, 1e-4);
        VERIFY_NEAR(groundAt(stroked(level, BrushKind::Lower, 4), {10, 20}), -4 - 4 * 0.03 * 25, 1e-4);
        VERIFY_NEAR(groundAt(stroked(level, BrushKind::Raise, 4), {46, 20}), -4, 1e-9);
        VERIFY_NEAR(groundAt(stroked(level, BrushKind::Flatten, 20), {12, 21}), 2, 1e-3);
        const auto bumpiness = [](const Terrain& terrain) {
            double sum = 0;
            Region{{23, 26}, {28, 30}}.forEach(
                [&](glm::ivec2 at) { sum += std::abs(terrain.points[at].y - terrain.points[at + 1].y); });
            return sum;
        };
        const Terrain rough = stroked(level, BrushKind::Roughen, 5);
        QVERIFY(bumpiness(rough) > 10 && bumpiness(stroked(rough, BrushKind::Smooth, 15)) < 0.3 * bumpiness(rough));
        QVERIFY(workingRadius(level, {0, 0}, 0.1) > 200.0 / 47);
    }

    void smoothAndFlattenReachTheDetailAndShareTheRest()
    {
        const Terrain imported = bumpyImport(513);
        for (const BrushKind kind : {BrushKind::Smooth, BrushKind::Flatten}) {
            for (const double radius : {8.0, 60.0}) {
                Terrain terrain = imported;
                for (int i = 0; i < 15; ++i)
                    applyDab(terrain, {kind, {100, 100}, radius, 1, 0.3, 5});
                VERIFY_NEAR(groundAt(terrain, {100, 100}), 5, 0.05);
                VERIFY_NEAR(groundAt(terrain, {-100, 100}), 6, 0.002);
                QCOMPARE((&terrain.detail[{10, 10}]),
                         (&imported.detail[{10, 10}])); // the same memory, so undo holds no copy
            }
        }
        Terrain lifted = imported;
        lifted.points.region().forEach(
            [&](glm::ivec2 at) { lifted.setPoint(at, lifted.points[at] + glm::dvec4(0, 3, 0, 0)); });
        VERIFY_NEAR(groundAt(lifted, {1, 0}), 4 + 3, 0.002);
    }

    void shorelineStaysUnderThePointer()
    {
        const auto island = CompiledTerrain::compile(makeTerrain(terrainTemplates()[0], 2, 180, 0));
        const glm::dvec2 from = nearestOnLine(contoursAt(island->mesh(), 0).front(), {0, 60});
        for (const glm::dvec2& pull : {glm::dvec2(3, 25), {0, -12}, {20, 4}}) {
            const Terrain pulled = pullShoreline(*island, 0, from, from + pull, 14);
            VERIFY_NEAR(groundAt(pulled, from + pull), 0, 2e-3);
            VERIFY_NEAR(groundAt(pulled, {0, -60}), groundAt(island->source(), {0, -60}), 1e-9);
        }
        QVERIFY(groundAt(pullShoreline(*island, 0, from, from + glm::dvec2(0, 25), 14), from + glm::dvec2(0, 12)) > 0);
    }

    void outlinesBecomeShorelinesWithTheirSlope()
    {
        Polyline circle;
        for (int degrees = 0; degrees <= 360; degrees += 6)
            circle.push_back(glm::dvec2(10, -5) + headingOf(degrees) * 30.0);
        for (const auto& [form, sign] : {std::pair(Landform::Island, 1), {Landform::Lake, -1}}) {
            Terrain terrain = flatTerrain({6, 6}, {3, 3}, {200, 200}, 2 - 5 * sign);
            drawLandform(terrain, form, circle, 2, 10);
            const auto lines = contoursAt(TerrainMesh(terrain, glm::ivec2(256)), 2);
            QCOMPARE(lines.size(), 1U);
            for (const glm::dvec2& point : lines[0])
                VERIFY_NEAR(glm::distance(point, {10, -5}), 30, 0.6);
            VERIFY_NEAR(glm::degrees(std::atan(sign * (groundAt(terrain, {39, -5}) - groundAt(terrain, {41, -5})) / 2)),
                        10, 1);
        }
    }

    void templatesFollowTheirSeed()
    {
        for (const TerrainTemplate& shape : terrainTemplates()) {
            const bool level = qstrcmp(shape.key, "flat") == 0;
            for (const unsigned seed : {1, 2, 2147483647}) {
                const TerrainMesh mesh(makeTerrain(shape, seed, shape.size, 7), glm::ivec2(64));
                QVERIFY2(mesh.bounds().low.y < 7 && (mesh.bounds().high.y > 7) != level && !mesh.folds(), shape.key);
            }
            QVERIFY(makeTerrain(shape, 1, 50, 0) == makeTerrain(shape, 1, 50, 0));
            QCOMPARE(makeTerrain(shape, 1, 50, 0) == makeTerrain(shape, 2, 50, 0), level);
        }
    }
};

} // namespace undine

UNDINE_TEST(SculptTest)
#include "SculptTest.moc"
