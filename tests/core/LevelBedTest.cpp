#include "core/level/QuayLevel.h"
#include "core/preset/BuiltinPresets.h"
#include "core/warnings/Warnings.h"
#include "tests/support/Levels.h"

#include <undine/query.hpp>

namespace undine {

/// The bed that a linked level gives the water.
class LevelBedTest : public QObject {
    Q_OBJECT

    static SurfacePtr bedOf(const Preset& preset) { return compileDraft(preset, {}, Progress()); }
    static double groundOf(const SurfacePtr& surface, double x, double z) { return surface->groundAt({x, z}).value(); }

    /// Each thing stands 10 m further along x, over a seabed at -5.
    static void addThings(TestLevel& level)
    {
        level.sheet("Seabed", {-10, -10}, {170, 10}, -5);
        level.box("Rock", {-1, -6, -1}, {1, 2, 1});
        level.box("Deck", {8, 1, -2}, {22, 1.25, 2}).box("Pile", {19.75, -5, -0.25}, {20.25, 1, 0.25});
        level.ground("Hill", {28, -2}, {32, 2}, {2, 2},
                     [](const glm::dvec2& at) { return 3 - 2 * std::abs(at.x - 30); });
        level.sheet("Cave roof", {42, -2}, {38, 2}, 3).sheet("Hilltop", {38, -2}, {42, 2}, 9);
        level.box("Bridge", {48, 2, -2}, {52, 2.5, 2}).sheet("Crate lid", {49, -1}, {51, 1}, 3.5);
        level.sheet("Field", {58, -2}, {62, 2}, 4).box("Boulder", {59, 3, -1}, {61, 5, 1});
        level.box("Mound", {68, -5, -2}, {72, 1, 2}).box("Treetop", {69, 4, -1}, {71, 7, 1});
        level.box("Reef", {79, -5, -1}, {81, -1.5, 1});
        level.box("Block", {88, -5, -2}, {91, 2, 2}).box("Overlap", {89, -4, -1}, {92, 3, 1});
        level.box("Raft", {99, 0, -1}, {101, 0.5, 1});
        level.addNode("Mirrored");
        level.addBox({{-111, -5, -1}, {-109, 2, 1}}, 0, glm::scale(glm::dmat4(1), {-1, 1, 1}));
        level.addNode("Mirrored deck");
        level.addBox({{-121, 1, -1}, {-119, 2, 1}}, 0, glm::scale(glm::dmat4(1), {-1, 1, 1}));
        QImage holes(2, 2, QImage::Format_RGBA8888);
        holes.fill(Qt::transparent);
        const int leaves = level.addMaterial({.name = "Leaves", .texture = holes, .alphaCutoff = 0.5F});
        level.sheet("Foliage", {129, -1}, {131, 1}, 3, leaves);
        level.sheet("Awning", {139, -1}, {141, 1}, 3);
    }

    /// The root mean square of the water's height over some seconds.
    static double roughnessAt(const Surface& surface, double x, double z)
    {
        double sum = 0;
        for (int step = 0; step < 60; ++step)
            sum += std::pow(height(surface.water(), x, z, 0.37 * step), 2);
        return std::sqrt(sum / 60);
    }

private slots:
    void theFacingDecides_data()
    {
        QTest::addColumn<double>("x");
        QTest::addColumn<double>("ground");
        QTest::newRow("open water") << 5.0 << -5.0;
        QTest::newRow("a rock") << 0.0 << 2.0;
        QTest::newRow("under a deck") << 10.0 << -5.0;
        QTest::newRow("a pile, with the deck on it") << 20.0 << 1.25;
        QTest::newRow("an open hill") << 30.5 << 2.0;
        QTest::newRow("its foot under water") << 31.75 << -0.5;
        QTest::newRow("a cave of two meshes") << 40.0 << -5.0;
        QTest::newRow("a bottomless crate on a bridge") << 50.0 << -5.0;
        QTest::newRow("a boulder sunk into a field") << 60.0 << 5.0;
        QTest::newRow("land under a treetop") << 70.0 << 1.0;
        QTest::newRow("a reef") << 80.0 << -1.5;
        QTest::newRow("blocks that overlap") << 90.0 << 3.0;
        QTest::newRow("a box that rests on the water") << 100.0 << 0.5;
        QTest::newRow("a mirrored rock") << 110.0 << 2.0;
        QTest::newRow("a mirrored deck") << 120.0 << -5.0;
        QTest::newRow("foliage") << 130.0 << -5.0;
        QTest::newRow("a lone face that looks up") << 140.0 << 3.0;
    }

    void theFacingDecides()
    {
        QFETCH(double, x);
        QFETCH(double, ground);
        static const SurfacePtr surface = [] {
            TestLevel level;
            addThings(level);
            return bedOf(level.preset());
        }();
        VERIFY_NEAR(groundOf(surface, x, 0), ground, 1e-3);
        if (x == std::round(x)) // on a node of the solvers' grid
            VERIFY_NEAR(surface->bed->heightAt({x, 0}), ground, 1e-2);
    }

    void theBedIsForTheWatersOwnHeight()
    {
        TestLevel level;
        addThings(level);
        VERIFY_NEAR(groundOf(bedOf(level.preset({}, R"(, "seaLevel": 1.1)")), 10, 0), 1.25, 1e-3);
        VERIFY_NEAR(groundOf(bedOf(level.preset({}, R"(, "seaLevel": 2)")), 10, 0), 1.25, 1e-3);
        VERIFY_NEAR(groundOf(bedOf(level.preset({}, R"(, "seaLevel": -1)")), 100, 0), -5, 1e-3);
    }

    void theUserHasTheLastWord()
    {
        TestLevel level;
        addThings(level);
        level.addNode("Pebble", 1); // a child of the rock
        level.addBox({{3, -5, -1}, {4, 1, 1}}, 0);
        const SurfacePtr surface =
            bedOf(level.preset(R"(, "ignore": ["R?ck"], "ground": ["Deck", "Fol*"], "overhang": ["Awning", "Reef"])"));
        for (const auto& [x, ground] : {std::pair(0.0, -5.0), {3.5, -5}, {10, 1.25}, {130, 3}, {140, -5}, {80, -5}})
            VERIFY_NEAR(groundOf(surface, x, 0), ground, 1e-3);
    }

    void aWallThinnerThanACellShelters()
    {
        const QString swell =
            R"(, "layers": [{"type": "gerstner", "wavelength": 12, "amplitude": 0.2, "direction": 90}])";
        TestLevel level;
        level.sheet("Seabed", {-150, -150}, {150, 150}, -6);
        level.box("Wall", {-40, -6, 0.07}, {40, 2, 0.1}).box("Deck", {60, 1, -5}, {140, 2, 5});
        level.box("Pile", {70.04, -6, 30.04}, {70.1, 1, 30.1});
        const SurfacePtr surface = compile(level.preset({}, swell));
        QVERIFY(surface->levelBed->frame().cell().x >= 0.25);
        const double open = 0.2 / std::sqrt(2.0);
        QVERIFY(roughnessAt(*surface, 0, 8) < 0.25 * open);
        VERIFY_NEAR(roughnessAt(*surface, 110, 8) / open, 1, 0.15);
        QVERIFY(surface->bed->heightAt({70, 30}) > 0);
    }

    void aHugePlaneAndAFarRockLeaveTheCellsFine()
    {
        const auto cellWith = [](const std::function<void(TestLevel&)>& add) {
            TestLevel level;
            level.ground("Island", {-30, -30}, {30, 30}, {60, 60},
                         [](const glm::dvec2& at) { return 4 - 0.25 * glm::length(at); });
            add(level);
            return bedOf(level.preset())->levelBed->frame().cell().x;
        };
        const double alone = cellWith([](TestLevel&) {});
        QVERIFY(alone <= 0.25);
        const auto tilted = [](const glm::dvec2& at) { return -8 + 0.002 * at.x; }; // which comes up through the water
        QCOMPARE(cellWith([](TestLevel& level) { level.sheet("Plane", {-1e4, -1e4}, {1e4, 1e4}, -4); }), alone);
        QCOMPARE(cellWith([&](TestLevel& level) {
                     level.ground("Plane", {-1e4, -1e4}, {1e4, 1e4}, {50, 50}, tilted);
                 }),
                 alone);
        QVERIFY(cellWith([](TestLevel& level) { level.box("Far rock", {6000, -9, 0}, {6010, 9, 10}); }) <= 2 * alone);
    }

    void anInventedSeabedSlopesToTheFloorAndIsNeverDry()
    {
        TestLevel level;
        level.ground("Beach", {100, 200}, {140, 220}, {1, 1},
                     [](const glm::dvec2& at) { return 2 - 0.2 * (at.y - 200); });
        level.box("Cliff", {140, -0.1, 190}, {150, 20, 210});
        const SurfacePtr surface = bedOf(level.preset(R"(, "floor": -7)"));
        VERIFY_NEAR(groundOf(surface, 120, 220.3), -2, 0.3);
        for (int z = 221; z < 270; ++z)
            QVERIFY(groundOf(surface, 120, z + 1) <= groundOf(surface, 120, z) + 0.02);
        VERIFY_NEAR(groundOf(surface, 120, 270), -7, 1e-3);
        VERIFY_NEAR(groundOf(surface, 0, 0), -7, 1e-3);
        Dice dice(1);
        for (int i = 0; i < 4000; ++i) {
            const glm::dvec2 at(dice.between(90, 160), dice.between(180, 230));
            const bool isOnLevel =
                at == glm::clamp(at, {100, 200}, {140, 220}) || at == glm::clamp(at, {140, 190}, {150, 210});
            QVERIFY(isOnLevel || (groundOf(surface, at.x, at.y) < 0 && groundOf(surface, at.x, at.y) > -7.001));
        }
        VERIFY_CONTAINS(warningTextsOf(*surface).join(u' '), "invented");
        QVERIFY(groundOf(bedOf(level.preset(R"(, "floor": 5)")), 0, 0) < 0);
    }

    void theHigherOfTheLevelAndTheTerrainCounts()
    {
        TestLevel level;
        level.box("Cliff", {0, -9, -20}, {10, 12, 20}).sheet("Ledge", {-10, -20}, {0, 20}, -3);
        const QString terrain = R"(, "terrain": {"degree": [1, 1], "count": [2, 2],
            "points": [[-40, -9, -10], [10, 1, -10], [-40, -9, 10], [10, 1, 10]]})";
        const Preset preset = level.preset({}, terrain);
        const SurfacePtr surface = bedOf(preset);
        for (const auto& [x, ground] : {std::pair(5.0, 12.0), {-5, -2}, {-25, -6}}) {
            VERIFY_NEAR(groundOf(surface, x, 0), ground, 1e-3);
            VERIFY_NEAR(surface->bed->heightAt({x, 0}), ground, 1e-2);
        }
        VERIFY_NEAR(groundOf(surface, -5, 15), -3, 1e-3);

        // The terrain's export has none of the level.
        const QString out = level.folder.filePath("out");
        QCOMPARE(runUndine({"export", level.writePreset({}, terrain), "--target", "terrain", "-o", out}).exitCode, 0);
        const QJsonDocument scale = QJsonDocument::fromJson(readFile(out + "/heightmap.json", 1 << 20));
        VERIFY_NEAR(scale["height"][1].toDouble(), 1, 0.01);
    }

    void aLakeFillsAHollowOfTheLevel()
    {
        TestLevel level;
        const auto crater = [](const glm::dvec2& at) { return 14 - 0.5 * std::abs(glm::length(at) - 12); };
        level.ground("Volcano", {-50, -50}, {50, 50}, {100, 100}, crater);
        const SurfacePtr surface = compile(level.preset({}, R"(, "lakes": [{"point": [0, 0], "level": 12}])"));
        VERIFY_NEAR(height(surface->water(), 2, 0, 0), 12, 0.05);
    }

    void aLevelAboveTheSeaIsWarnedOf()
    {
        TestLevel level;
        level.box("Town", {0, 100, 0}, {40, 120, 40});
        Preset preset = level.preset();
        const std::vector<Warning> warnings = warningsOf(*bedOf(preset));
        QCOMPARE(warnings.size(), 1);
        warnings.front().fix(preset);
        QVERIFY(bedOf(preset)->levelBed->hasCoast());
    }

    void theQuayIsOpenUnderItsPierItsBridgeAndItsCave()
    {
        const SurfacePtr surface = bedOf(builtinPreset("quay"));
        for (const glm::dvec2 place : {glm::dvec2(1.5, 10), {16, -12}, {-31, -8}}) {
            QVERIFY(groundOf(surface, place.x, place.y) < -1);
            const auto above =
                surface->level()->level().pick({atHeight(place, 0), {0, 1, 0}}, surface->level()->drawn());
            QVERIFY(above && above->isFront);
        }
        VERIFY_NEAR(groundOf(surface, 5, -10), 1.7, 1e-3);
        QVERIFY(groundOf(surface, -0.1, 19.6) > 1.5);
        QVERIFY(warningTextsOf(*surface).isEmpty());
    }

    void rayCastsFindWhatATestOfEveryTriangleFinds()
    {
        const Level level(generateQuay());
        const std::vector<bool> all(level.scene().instances.size(), true);
        Dice dice(2);
        for (int i = 0; i < 40; ++i) {
            const glm::dvec3 aim(dice.between(-50, 50), dice.between(-3, 9), dice.between(-60, 20));
            const glm::dvec3 origin =
                aim + glm::dvec3(dice.between(-90, 90), dice.between(1, 30), dice.between(-90, 90));
            std::size_t crossed = 0;
            for (const LevelInstance& instance : level.scene().instances) {
                for (int index = 0; index < instance.mesh->triangleCount(); ++index) {
                    std::array<glm::dvec3, 3> corners = instance.mesh->triangle(index);
                    for (glm::dvec3& corner : corners)
                        corner = glm::dvec3(instance.worldFromMesh * glm::dvec4(corner, 1)) - origin;
                    // A line passes through a triangle if it passes all three sides on the same hand.
                    glm::dvec3 hands;
                    for (int side = 0; side < 3; ++side)
                        hands[side] = glm::dot(glm::cross(corners[side], corners[(side + 1) % 3]), aim - origin);
                    crossed += glm::all(glm::greaterThan(hands, glm::dvec3(1e-9))) ||
                               glm::all(glm::lessThan(hands, glm::dvec3(-1e-9)));
                }
            }
            std::vector<Level::Hit> hits;
            level.castLine({origin, glm::normalize(aim - origin)}, all, hits);
            QCOMPARE(hits.size(), crossed);
        }
    }
};

} // namespace undine

UNDINE_TEST(LevelBedTest)
#include "LevelBedTest.moc"
