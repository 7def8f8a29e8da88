#include "core/sculpt/Brush.h"
#include "core/sculpt/HeightEdit.h"
#include "tests/support/Basin.h"

namespace undine {

class CoastBrushTest : public QObject {
    Q_OBJECT

    static Terrain level() { return flatTerrain({24, 24}, {3, 3}, {100, 100}, 0); }

    static double groundOf(const Terrain& terrain, const glm::dvec2& place)
    {
        const glm::dvec2 uv = place / 100.0 + 0.5;
        return terrain.evaluate(uv).position.y + terrain.detailAt(uv);
    }

private slots:
    void eachFalloffCurveHasItsShape()
    {
        using enum FalloffCurve;
        for (const auto& [curve, share] :
             {std::pair(Smooth, 0.84375), {Linear, 0.75}, {Round, 0.96825}, {Sharp, 0.42188}}) {
            const Dab dab{.radius = 8, .strength = 1, .falloff = 0.5, .curve = curve};
            VERIFY_NEAR(dab.shareAt({5, 0}), share, 1e-4);
            VERIFY_NEAR(dab.shareAt({0, 3.9}), 1, 1e-9);
            VERIFY_NEAR(dab.shareAt({8, 0}), 0, 1e-9);
        }
    }

    void noBrushMovesMaskedGround()
    {
        for (int kind = 0; kind <= static_cast<int>(BrushKind::Stamp); ++kind) {
            Terrain terrain = level();
            applyDab(terrain, {.center = {4, 0}, .radius = 30, .strength = 1});
            editMap(terrain, maskMapName, squareAround({-25, 0}, 25), [](const glm::dvec2&, double) { return 1; });
            const Terrain before = terrain;
            const Dab dab{.kind = static_cast<BrushKind>(kind),
                          .radius = 20,
                          .strength = 1,
                          .level = 3.3,
                          .stamp = std::make_shared<Grid<float>>(glm::ivec2(2), 1)};
            for (int i = 0; i < 5; ++i)
                applyDab(terrain, dab);
            for (int x = -24; x < -1; ++x)
                VERIFY_NEAR(groundOf(terrain, {x, 3}), groundOf(before, {x, 3}), 0.003);
            VERIFY_MORE(std::abs(groundOf(terrain, {6, 3}) - groundOf(before, {6, 3})), 0.01);
        }
    }

    void terracesAreLevel()
    {
        Terrain terrain = fittedTerrain({100, 100}, 201, 8, [](const glm::dvec2& place) { return 0.2 * place.x; });
        for (int i = 0; i < 12; ++i)
            applyDab(terrain, {.kind = BrushKind::Terrace, .radius = 45, .strength = 1, .falloff = 0, .height = 4});
        for (const auto& [x, height] : {std::pair(-27, -4), {-13, -4}, {-7, 0}, {7, 0}, {13, 4}, {27, 4}})
            VERIFY_NEAR(groundOf(terrain, {x, 0}), height, 0.01);
    }

    void aRampIsEvenAndALiftExact()
    {
        Terrain terrain = level();
        makeRamp(terrain, {.radius = 6, .falloff = 0.5}, {-20, 1, 0}, {20, 9, 0});
        for (const double x : {-15, 0, 10})
            VERIFY_NEAR(groundOf(terrain, {x, 2}), 5 + x / 5, 1e-3);
        VERIFY_NEAR(groundOf(terrain, {0, 7}), 0, 1e-6);
        liftGround(terrain, {.center = {0, 30}}, -1.5);
        VERIFY_NEAR(groundOf(terrain, {0, 30}), -1.5, 1e-3);
    }

    void aMirroredStampIsAMirrorImage()
    {
        auto wedge = std::make_shared<Grid<float>>(Grid<float>::holding({2, 2}, {0, 1, 0, 1}));
        const Dab dab{
            .kind = BrushKind::Stamp, .center = {25, 0}, .strength = 1, .falloff = 0, .height = 4, .stamp = wedge};
        Terrain terrain = level();
        applyDab(terrain, dab);
        applyDab(terrain, dab.mirrored(0, {0, 0}));
        for (const double x : {20, 25, 31}) {
            VERIFY_NEAR(groundOf(terrain, {x, 1}), 4 * (x - 15) / 20, 1e-3);
            VERIFY_NEAR(groundOf(terrain, {-x, 1}), 4 * (x - 15) / 20, 1e-3);
        }
    }

    void mapsAreSavedAndSolveNothingAgain()
    {
        Preset preset = presetOf(swell(20, 0.2, 0));
        preset.terrain = level();
        const SurfacePtr before = compileDraft(preset);
        paintDab(*preset.terrain, "mud", {.strength = 1}, 1);
        QVERIFY(compileDraft(preset, before)->terrain == before->terrain);
        const Terrain read = *readPreset(writePreset(preset, {}), "again", {}).preset.terrain;
        QVERIFY(read.maps == preset.terrain->maps);
        QCOMPARE(MapReader(read, "mud").at({1, 0}), 1.0F);
        QCOMPARE(MapReader(read, "mud").at({11, 0}), 0.0F);
        const QString huge = R"("terrain": {"maps": {"mud": {"size": [9000, 9000], "bands": []}}})";
        VERIFY_CONTAINS(errorOf([&] { presetOf(huge); }), "terrain.maps.mud.size");
    }
};

} // namespace undine

UNDINE_TEST(CoastBrushTest)
#include "CoastBrushTest.moc"
