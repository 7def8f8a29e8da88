#include "core/surface/Bodies.h"
#include "core/base/Text.h"
#include "core/export/BodyMeshes.h"
#include "core/export/DemoSite.h"
#include "core/export/ExportTarget.h"
#include "core/objects/Playground.h"
#include "core/placed/HollowTrace.h"
#include "core/placed/Polylines.h"
#include "core/preset/BuiltinPresets.h"
#include "core/preset/Placed.h"
#include "core/preset/TouchParams.h"
#include "core/warnings/Warnings.h"
#include "tests/support/DamagedPackages.h"
#include "tests/support/Waterworks.h"

#include <undine_c.h>

namespace undine {

/// Water placed by hand: outlines, streams and waterfalls.
class BodiesTest : public QObject {
    Q_OBJECT

    static const Surface& bodyNamed(const Surface& surface, const QString& name)
    {
        for (const SurfacePtr& body : surface.bodies) {
            if (body->boundary->name == name)
                return *body;
        }
        throw Error("no body " + name);
    }

    /// "sea", a body's name, or nothing.
    static QString nameAt(const Surface& surface, const glm::dvec2& place, std::optional<double> height = {})
    {
        const Surface* found = SurfaceWaters(surface).at(place, height, 0);
        return !found ? QString() : found == &surface ? "sea" : found->boundary->name;
    }

    static QByteArray packageBytesOf(const Preset& preset)
    {
        Progress progress;
        return buildGamePackage(preset, *compile(preset), progress).bytes;
    }

    static double aheadAt(const Surface& fall, double drop) { return detail::sheetSectionAt(fall.bounds, drop).ahead; }

    /// Rouse's brink speed, for a discharge in m² a second.
    static double brinkSpeedOf(double discharge)
    {
        return discharge / (0.715 * std::cbrt(discharge * discharge / 9.81));
    }

    Preset m_preset = presetOf(waterworks());
    SurfacePtr m_surface = compile(m_preset);

private slots:
    void aPresetKeepsItsPlacedWater()
    {
        for (const Preset& preset : {m_preset, builtinPreset("terraced-garden")}) {
            const QTemporaryDir folder;
            savePreset(preset, folder.filePath("saved.water.json"));
            const Preset read = loadPreset(folder.filePath("saved.water.json")).preset;
            QVERIFY(read.bodies == preset.bodies && read.falls == preset.falls && read.values == preset.values);
        }
    }

    void badPlacedWaterIsRefusedWithItsPlace()
    {
        const auto errorIn = [](const QString& members) { return errorOf([&] { presetOf(members); }); };
        VERIFY_CONTAINS(errorIn(R"("bodies": [{"level": 1}])"), "bodies[0]");
        VERIFY_CONTAINS(errorIn(R"("bodies": [{"outline": [[0, 0], [1, 1]]}])"), "bodies[0].outline");
        VERIFY_CONTAINS(errorIn(R"("bodies": [{"path": [[0, 0, 0], [1, 1]]}])"), "bodies[0].path[1]");
        VERIFY_CONTAINS(errorIn(R"("falls": [{"lip": [[0, 1, 0], [1, 1, 0]], "discharge": -1}])"),
                        "falls[0].discharge");
    }

    void aQueryFindsTheWaterThatHoldsIt()
    {
        QCOMPARE(nameAt(*m_surface, {0, 3}), "Pool");
        QCOMPARE(nameAt(*m_surface, {0, 3}, 2), "Pool");
        QCOMPARE(nameAt(*m_surface, {0, 3}, 1.3), "Cistern");
        QCOMPARE(nameAt(*m_surface, {0, 3}, 0.7), "Cistern");
        QCOMPARE(nameAt(*m_surface, {0, 3}, 0.3), "sea");
        QCOMPARE(nameAt(*m_surface, {0, 5}), "sea");
        QCOMPARE(nameAt(*m_surface, {25, 15}), "Dock");
        QCOMPARE(nameAt(*m_surface, {25, 15}, -1), "Dock");
        QCOMPARE(nameAt(*m_surface, {25, 15}, -6), "");
        const SurfacePtr dry = surfaceOf(waterworks() + R"(, "sea": {"enabled": false})");
        QCOMPARE(nameAt(*dry, {0, 5}), "");
        QCOMPARE(nameAt(*dry, {0, 3}), "Pool");
        QVERIFY(dry->table.waves.empty());
    }

    void theSampleCommandTakesAHeight()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("works.water.json");
        savePreset(m_preset, path);
        const auto heightFrom = [&](const QStringList& more) {
            const QStringList lines = runUndine(QStringList{"sample", path} + more, "3,3.999,0\n").output.split(u'\n');
            return lines.value(1).section(u',', 3, 3).toDouble();
        };
        VERIFY_NEAR(heightFrom({}), 3, 1e-3);
        VERIFY_NEAR(heightFrom({"--from-height", "1.2"}), 1, 1e-6);
    }

    void theIndexAgreesWithAskingEveryWater()
    {
        Dice dice(3);
        QStringList bodies;
        std::vector<Box> volumes;
        for (int i = 0; i < 60; ++i) {
            const glm::dvec3 low(dice.between(-40, 40), 2 + 3 * i, dice.between(-40, 40));
            volumes.push_back({low, low + glm::dvec3(dice.between(1, 20), 2, dice.between(1, 20))});
            const glm::dvec3 high = volumes.back().high;
            bodies << QString(R"({"name": "%1", "level": %2, "outline": [[%3, %4], [%5, %4], [%5, %6], [%3, %6]]})")
                          .arg(QString::number(i), exactNumber(high.y), exactNumber(low.x), exactNumber(low.z),
                               exactNumber(high.x), exactNumber(high.z));
        }
        const SurfacePtr surface = surfaceOf(QString(R"("bodies": [%1])").arg(bodies.join(u',')));
        for (int i = 0; i < 300; ++i) {
            const glm::dvec3 point(dice.between(-45, 60), dice.between(0, 190), dice.between(-45, 60));
            QString wanted = "sea";
            for (int body = 0; body < std::ssize(volumes); ++body) {
                const Box& box = volumes[body];
                if (glm::clamp(flat(point), flat(box.low), flat(box.high)) == flat(point) && point.y >= box.low.y)
                    wanted = QString::number(body);
            }
            QCOMPARE(nameAt(*surface, flat(point), point.y), wanted);
        }
    }

    void wavesFadeAtTheEdge()
    {
        const Water pool = bodyNamed(*m_surface, "Pool").water();
        for (const auto& [z, share] : {std::pair(0.0, 1.0), {3.5, 0.5}, {4.0, 0.0}}) {
            double highest = 0;
            for (int step = 0; step < 200; ++step)
                highest = std::max(highest, height(pool, 0, z, 0.01 * step) - 3);
            VERIFY_NEAR(highest, 0.04 * share, 2e-4);
        }
    }

    void aStreamRunsDownItsPath()
    {
        const SurfacePtr surface = surfaceOf(R"("bodies": [{"name": "Chute", "path": [[0, 9, 0], [0, 6, 12]], )"
                                             R"("width": 2, "speed": 3, "falls": false}])");
        const Water chute = bodyNamed(*surface, "Chute").water();
        const Sample found = sample(chute, 0.5, 4, 7);
        VERIFY_NEAR(found.height, 8, 1e-9);
        VERIFY_NEAR(length(found.velocity - Vec3{0, -0.75, 3}), 0, 1e-9);
        VERIFY_NEAR(found.normal.z / found.normal.y, 0.25, 1e-9);
        QCOMPARE(nameAt(*surface, {1.1, 4}), "sea");
        QCOMPARE(surface->bodies.size(), 1);
    }

    void aFallLandsWhereItsParabolaDoes_data()
    {
        QTest::addColumn<double>("drop");
        QTest::addColumn<double>("discharge");
        QTest::newRow("trickle") << 1.5 << 0.02;
        QTest::newRow("weir") << 3.0 << 4.0;
        QTest::newRow("great fall") << 60.0 << 30.0;
    }

    void aFallLandsWhereItsParabolaDoes()
    {
        QFETCH(double, drop);
        QFETCH(double, discharge);
        const SurfacePtr surface =
            surfaceOf(QString(R"("falls": [{"lip": [[5, %1, 0], [5, %1, 2]], "direction": 0, "discharge": %2}])")
                          .arg(drop)
                          .arg(discharge));
        const Surface& fall = *surface->bodies.at(0);
        const double wanted = brinkSpeedOf(discharge / 2) * std::sqrt(2 * drop / 9.81);
        VERIFY_NEAR(aheadAt(fall, drop), wanted, 0.005 * wanted);
        VERIFY_NEAR(aheadAt(fall, drop / 4), wanted / 2, 0.005 * wanted);
        QCOMPARE(fall.boundary->landing, Boundary::OnWater);

        std::vector<float> frame(4 * frameTexels);
        const SurfaceWaters waters(*surface);
        detail::putBounds(frame.data(), surface->water(), {});
        waters.packNeighbours(1, surface->water(), {}, {}, frame.data());
        const float* plunge = &frame[4 * (detail::boundsTexel(surface->water()) + layout::frame::boundsHead + 1UL)];
        VERIFY_NEAR(plunge[0], 5 + wanted, 0.005 * wanted);
    }

    void aStreamFallsWhereItLeavesALedge()
    {
        const Surface& fall = bodyNamed(*m_surface, "Stream fall");
        QCOMPARE(fall.boundary->parent(), 0);
        VERIFY_NEAR(detail::sheetPoint(fall.bounds, 0.5, 0, 0).x, -3, 0.05);
        QVERIFY(bodyNamed(*m_surface, "Pool").hasPlunges);
        QCOMPARE(m_surface->bodies.size(), 7); // the outlet ends in the sea, and has none
    }

    void aSolvedRiverFallsOverACliff()
    {
        const auto cliff = [](const glm::dvec2& p) {
            return (p.x < 0 ? 22 : 3) - 0.02 * p.x + 1.5 * glm::smoothstep(2.0, 6.0, std::abs(p.y));
        };
        const SurfacePtr surface =
            compile(landscape(QString(R"("sources": [%1])").arg(sourceAt({-30, 0}, 2, 4)), {100, 40}, 0.5, cliff));
        const Box fall = bodyNamed(*surface, "River fall").boundary->box();
        VERIFY_NEAR(fall.high.y, 22.3, 1);
        VERIFY_NEAR(fall.low.y, 3, 1.5);
    }

    void aCrateIsHandedFromTheStreamToThePoolToTheSea()
    {
        const QByteArray bytes = packageBytesOf(m_preset);
        UndineWater* sea = undine_open(bytes.constData(), bytes.size());
        UndineBody crate{{-10, 6, 0}, {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}, {}, {}};
        const double size[3] = {0.5, 0.4, 0.5};
        QStringList visited;
        for (int step = 0; step < 60 * 30; ++step) {
            undine_step_box(sea, &crate, size, 500, step / 60.0, 1 / 60.0);
            const auto [x, y, z] = crate.position;
            const UndineWater* water = undine_water_at(sea, x, y, z, step / 60.0);
            if (undine_is_under_water(water, x, y - 0.1, z, step / 60.0) && !visited.endsWith(undine_name(water)))
                visited << undine_name(water);
        }
        QCOMPARE(visited.join(u'|'), "Stream|Pool|Outlet|");
        VERIFY_NEAR(crate.position[1], 0, 0.1);
        undine_close(sea);
    }

    void aGameRaisesHidesAndBoundsWater()
    {
        const QByteArray bytes = packageBytesOf(m_preset);
        UndineWater* sea = undine_open(bytes.constData(), bytes.size());
        UndineWater* dock = undine_body_named(sea, "Dock");
        const double rise[3] = {0, 2, 0};
        QVERIFY(undine_set_offset(dock, rise));
        QCOMPARE(undine_height(undine_water_at(sea, 25, 5, 15, 0), 25, 15, 0), -1);
        QVERIFY(undine_set_hidden(dock, 1));
        QCOMPARE(undine_water_at(sea, 25, 5, 15, 0), sea);
        const double corners[] = {20, 10, 30, 10, 25, 20};
        QVERIFY(!undine_set_outline(sea, corners, 2, 1, 1) && !undine_set_outline(sea, corners, 3, -1, 1));
        QVERIFY(undine_set_outline(sea, corners, 3, 1, 1));
        QVERIFY(undine_is_under_water(sea, 25, -0.5, 15, 0) && !undine_is_under_water(sea, 25, -1.5, 15, 0));
        QVERIFY(!undine_water_at(sea, 21, 5, 19, 0));
        undine_close(sea);
    }

    void aFallPushesWhatIsAtItsFoot()
    {
        const QByteArray bytes = packageBytesOf(m_preset);
        UndineWater* sea = undine_open(bytes.constData(), bytes.size());
        const double landing = -20 + brinkSpeedOf(1) * std::sqrt(2 * 3 / 9.81);
        const double size[3] = {1, 1, 1};
        const auto forceAt = [&](double z) {
            const UndineBody crate{{landing, 0, z}, {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}, {}, {}};
            const UndineLoad load = undine_box_load(sea, &crate, size, 500, 0, 1 / 60.0);
            return glm::dvec2(load.force[0], load.force[1]);
        };
        // The 1.2 m³ a second that strikes it has fallen 3 m.
        const glm::dvec2 push = forceAt(20) - forceAt(60);
        VERIFY_NEAR(push.y, -1.2 * waterDensity * std::sqrt(2 * 9.81 * 3), 300);
        VERIFY_MORE(push.x, 1.2 * waterDensity * brinkSpeedOf(1));
        undine_close(sea);
    }

    void aFallDoesNotHoldBackWhatIsUpstream()
    {
        const QByteArray bytes = packageBytesOf(m_preset);
        UndineWater* sea = undine_open(bytes.constData(), bytes.size());
        const double size[3] = {0.5, 0.4, 0.5};
        const UndineBody drifting{{-3.6, 5.95, 0}, {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}, {1.5, 0, 0}, {}};
        VERIFY_NEAR(undine_box_load(sea, &drifting, size, 500, 0, 1 / 60.0).force[0], 0, 10);
        undine_close(sea);
    }

    void theDemoGoesOnWaterThatHasNoRoof()
    {
        const SurfacePtr garden = compile(builtinPreset("terraced-garden"));
        const QStringList afloat = demoFields({}, *garden, {0, 1, 0})["FLOAT_AT"].split(u',');
        const glm::dvec2 place(afloat.at(0).toDouble(), afloat.at(2).toDouble());
        QVERIFY(bodyNamed(*garden, "Canal").boundary->levelAt(place).has_value());
    }

    void anObjectFloatsOnTheHighestWater()
    {
        Values crate;
        crate.set(object::position, toValue(glm::dvec2(25, 15)));
        Playground playground;
        playground.follow({crate}, *m_surface, true);
        for (int second = 1; second < 10; ++second)
            playground.advanceTo(second, *m_surface);
        VERIFY_NEAR(playground.state()->objects[0].body.position.y, -3, 0.3);
    }

    void aBodyFollowsTheWeatherButNotTheTide()
    {
        const QByteArray bytes = packageBytesOf(presetOf(
            waterworks() + R"(, "tide": {"amplitude": 1}, "states": [{"name": "murk", "water": {"visibility": 2}}])"));
        UndineWater* sea = undine_open(bytes.constData(), bytes.size());
        QVERIFY(undine_set_weather(sea, "murk", 10, 0) && undine_set_tide(sea, 0.8, 0, 0));
        const UndineWater* cistern = undine_body_named(sea, "Cistern");
        VERIFY_NEAR(undine_weather_weight(cistern, "murk", 5), 0.5, 1e-9);
        QCOMPARE(undine_level(cistern, 5), 1);
        undine_close(sea);
    }

    void eachBodyAddsLittleToAnExport()
    {
        Preset one = m_preset;
        one.bodies = {m_preset.bodies[1]};
        one.falls.clear();
        Preset none = one;
        none.bodies.clear();
        for (const char* target : {"godot", "three", "unity", "unreal", "cpp"}) {
            const auto sizeOf = [&](const Preset& preset) {
                Progress progress;
                qsizetype size = 0;
                for (const auto& [name, bytes] : findExportTarget(target)->build(preset, *compile(preset), progress))
                    size += bytes.size();
                return size;
            };
            const qsizetype added = sizeOf(one) - sizeOf(none);
            qInfo("%s: %lld bytes", target, added);
            QVERIFY(added > 0 && added < 100'000);
        }
        QCOMPARE(packageOf(packageBytesOf(none)).version(), 2);
        QCOMPARE(packageOf(packageBytesOf(one)).version(), 6);
    }

    void namesStayText()
    {
        Preset preset = m_preset;
        preset.bodies[0].values.set(*placedParams(Placed::Stream).front(), QString("a\"]\n[node é😀 %1 @ID@"));
        Progress progress;
        ExportFiles files = findExportTarget("godot")->build(preset, *compile(preset), progress);
        const QString scene = files["addons/undine/presets/waterworks_water/water.tscn"];
        QCOMPARE(scene.count("\n[node "), 8);
        VERIFY_CONTAINS(scene, "body = \"a_]_[node \\u00e9\\U01f600 _1 _ID_\"");
    }

    void theTerrainTargetWritesTheMeshes()
    {
        const QString notched = R"({"level": 2, "outline": [[0, 0], [6, 0], [6, 5], [3, 1], [0, 5]]})";
        const QString rill = R"({"name": "Rill", "path": [[10, 4, 0], [18, 4, 0]], "width": 1.5})";
        const Preset preset = presetOf(QString(R"("bodies": [%1, %2])").arg(notched, rill));
        const std::vector<NamedMesh> meshes = bodyMeshesOf(*compile(preset));
        const auto upwardAreaOf = [](const NamedMesh& mesh) {
            double area = 0;
            for (const glm::uvec3& corners : mesh.triangles) {
                const glm::vec3 first = mesh.vertices[corners.x].position;
                area +=
                    glm::cross(mesh.vertices[corners.y].position - first, mesh.vertices[corners.z].position - first).y /
                    2;
            }
            return area;
        };
        VERIFY_NEAR(upwardAreaOf(meshes.at(0)), 6 * 5 - 6 * 4 / 2.0, 1e-4);
        VERIFY_NEAR(upwardAreaOf(meshes.at(1)), 8 * 1.5, 1e-4);
        VERIFY_MORE(upwardAreaOf(meshes.at(2)), 0.5);
        Progress progress;
        ExportFiles files = findExportTarget("terrain")->build(preset, *compile(preset), progress);
        VERIFY_CONTAINS(files["bodies.obj"], "Rill fall");
        QVERIFY(files["bodies.glb"].startsWith("glTF") && files["bodies.fbx"].startsWith("Kaydara"));
    }

    void aHollowOfTheTerrainIsTraced()
    {
        // A cone, whose rim is 4 m high at a radius of 20 m.
        const auto crater = [](const glm::dvec2& p) { return 4 - 0.2 * std::abs(glm::length(p) - 20); };
        const SurfacePtr surface = compileDraft(landscape(R"("seaLevel": -20)", {100, 100}, 0.5, crater));
        const auto hollow = traceHollow(siteOf(*surface), {5, 1, 0});
        QVERIFY(hollow);
        VERIFY_NEAR(hollow->level, 3.5, 0.15);
        VERIFY_NEAR(hollow->depth, hollow->level, 0.25);
        for (const glm::dvec3& corner : hollow->outline)
            VERIFY_NEAR(glm::length(corner), 5 * hollow->level + 0.25, 0.25);
        QVERIFY(!traceHollow(siteOf(*surface), {30, 2, 0}));
    }

    void aBasinOfALevelIsTracedWithinItsWalls()
    {
        const Preset garden = builtinPreset("terraced-garden");
        const SurfacePtr surface = compileDraft(garden);
        const Site site = siteOf(*surface);
        // The pond is 8 by 6 m, on the cistern's roof.
        const auto pond = traceHollow(site, {14, site.groundBelow({14, 5, -7}).value(), -7});
        QVERIFY(pond);
        QCOMPARE(pond->outline.size(), 4);
        VERIFY_NEAR(areaOfOutline(pond->outline), 48.5, 0.5);
        const auto cistern = traceHollow(site, {14, site.groundBelow({14, 1, -7}).value(), -7});
        QVERIFY(cistern && cistern->level < 1.5);
        VERIFY_NEAR(areaOfOutline(cistern->outline), 14 * 13.5, 6);
    }

    void aFallOnDryGroundOffersAPool()
    {
        Preset preset = landscape(R"("falls": [{"lip": [[0, 9, 0], [0, 9, 2]], "direction": 0}])", {60, 60}, 1,
                                  [](const glm::dvec2&) { return 4.0; });
        const std::vector<Warning> warnings = warningsOf(*compileDraft(preset));
        QCOMPARE(warnings.size(), 1);
        VERIFY_CONTAINS(warnings[0].text, "lands on dry ground");
        warnings[0].fix(preset);
        QVERIFY(warningsOf(*compileDraft(preset)).empty());
        QVERIFY(warningsOf(*m_surface).empty());
        const Preset point = presetOf(R"("bodies": [{"path": [[0, 1, 0], [0, 1, 0]]}])");
        const std::vector<Warning> ofPoint = warningsOf(*compileDraft(point));
        VERIFY_CONTAINS(ofPoint.at(0).text, "has no length");
    }
};

} // namespace undine

UNDINE_TEST(BodiesTest)
#include "BodiesTest.moc"
