#include "core/preset/BuiltinPresets.h"
#include "tests/games/Shots.h"
#include "tests/support/Floating.h"

#include <undine/undine.hpp>

#include <glm/gtx/rotate_vector.hpp>

namespace undine {

/// Queries and buoyancy in an engine, against formulas and the editor's runtime.
class GameplayTest : public QObject {
    Q_OBJECT

    /// Rows of x, y, z, the y of the body's own up, and the time.
    std::vector<std::vector<double>> drop(const QString& body, int steps,
                                          const QString& level = "'preset': 'still_water'")
    {
        QFETCH(QString, physics);
        m_answer = m_stage.ask(
            "drop", QString("'physics': '%1', 'steps': %2, 'body': {%3}, %4").arg(physics).arg(steps).arg(body, level));
        return rowsIn(m_answer["trace"]);
    }

    /// `share` is of the heave's root mean square.
    void verifyRide(const QString& preset, const Surface& surface, const glm::dvec3& start, double share)
    {
        const std::vector<HullCell> cells = enginesBoxCells({1, 0.6, 1});
        const auto trace =
            drop("'size': [1, 0.6, 1], 'density': 0.5, 'turn': 2, 'position': " + listOf(glm::rotateY(start, 2.0)), 360,
                 "'water': {'turn': 2}, 'preset': '" + preset + "_water'");
        Body body{fromGlm(start), {}, {}, {}};
        const auto groundAt = [&](double x, double z) { return surface.groundAt({x, z}).value_or(-infinity); };
        double error = 0;
        double motion = 0;
        for (const auto& row : trace) {
            stepBody(body, {cells.data(), cells.size()}, surface.water(), row[4] - 1 / 60.0, 1 / 60.0, groundAt);
            error += std::pow(row[1] - body.position.y, 2);
            motion += std::pow(body.position.y, 2);
        }
        const glm::dvec3 end = glm::rotateY(glm::dvec3(trace.back()[0], 0, trace.back()[2]), -2.0);
        const double apart = glm::distance(flat(toGlm(body.position)), flat(end));
        qInfo("heave is off by %.1f cm of %.1f; they end %.2f m apart", 100 * std::sqrt(error / 360),
              100 * std::sqrt(motion / 360), apart);
        VERIFY_NEAR(std::sqrt(error / motion), 0, share);
        VERIFY_NEAR(apart, 0, 0.1);
    }

    void addPhysics()
    {
        QTest::addColumn<QString>("physics");
        QTest::newRow("own") << "own";
        if (!m_stage.isGodot())
            QTest::newRow("rapier") << "rapier";
    }

    Stage m_stage;
    QJsonObject m_answer;
    const Preset m_swell =
        presetOf(R"("name": "swell", "layers": [{"type": "gerstner", "wavelength": 25, "amplitude": 0.6},
        {"type": "sine", "wavelength": 17, "amplitude": 0.2, "sharpness": 2, "direction": 100},
        {"type": "gerstner", "wavelength": 14, "amplitude": 0.15, "center": [30, 10]}])");
    const SurfacePtr m_island = compile(builtinPreset("island"));

private slots:
    void initTestCase()
    {
        NEED_STAGE(m_stage);
        m_stage.add(presetOf(R"("name": "still")"));
        m_stage.add(presetOf(R"("name": "pool", "seaLevel": 2, "pool": {"enabled": true})"));
        m_stage.add(builtinPreset("island"));
        m_stage.add(m_swell);
    }

    void queriesFollowATurnedAndShiftedWater()
    {
        const glm::dvec3 shift(300, 7, -200);
        const double turn = 1.1;
        Dice dice(3);
        std::vector<glm::dvec3> places;
        std::vector<glm::dvec3> ways;
        QStringList points;
        QStringList rays;
        for (int i = 0; i < 60; ++i) {
            places.emplace_back(dice.between(-89, 89), dice.between(-0.6, 0.6), dice.between(-89, 89));
            ways.push_back(glm::normalize(glm::dvec3(dice.between(-3, 3), i % 2 ? 1 : -1, dice.between(-3, 3))));
            points << listOf(shift + glm::rotateY(places.back(), turn));
            rays << listOf(shift + glm::rotateY(places.back() - 6.0 * ways.back(), turn)).chopped(1) + ", " +
                        listOf(glm::rotateY(ways.back(), turn)).mid(1);
        }
        const QJsonObject found =
            m_stage.ask("query", QString("'preset': 'island_water', 'time': 40, 'water': {'position': %1, 'turn': %2}, "
                                         "'points': [%3], 'rays': [%4]")
                                     .arg(listOf(shift), QString::number(turn), points.join(u','), rays.join(u',')));
        double worstGround = 0;
        int hitCount = 0;
        for (int i = 0; i < 60; ++i) {
            const glm::dvec3 place = places[i];
            const Sample water = sample(m_island->water(), place.x, place.z, 40);
            const double ground = groundHeight(m_island->ground(), place.x, place.z).value();
            VERIFY_NEAR(found["heights"][i].toDouble(), water.height + shift.y, 1e-3);
            VERIFY_NEAR(found["depths"][i].toDouble(), water.height - place.y, 1e-3);
            VERIFY_NEAR(glm::distance(pointIn(found["normals"][i]), glm::rotateY(toGlm(water.normal), turn)), 0, 0.01);
            VERIFY_NEAR(glm::distance(pointIn(found["velocities"][i]), glm::rotateY(toGlm(water.velocity), turn)), 0,
                        0.01);
            worstGround = std::max(worstGround, std::abs(found["grounds"][i].toDouble() - shift.y - ground));
            VERIFY_NEAR(found["waterDepths"][i].toDouble(), std::max(water.height - ground, 0.0), 0.03);
            QCOMPARE(found["under"][i].toInt() == 1, place.y < water.height && ground < water.height);

            const RayHit hit = raycast(m_island->water(), fromGlm(place - 6.0 * ways[i]), fromGlm(ways[i]), 40).value();
            const double depth = hit.position.y - m_island->terrain->heightAt(flat(toGlm(hit.position)));
            if (depth < -2)
                QVERIFY(found["hits"][i].toArray().isEmpty());
            if (depth > 0.1 && ++hitCount > 0)
                VERIFY_NEAR(glm::distance(pointIn(found["hits"][i]), shift + glm::rotateY(toGlm(hit.position), turn)),
                            0, 2e-3);
        }
        qInfo("the ground is within %.1f cm of the editor's", 100 * worstGround);
        VERIFY_NEAR(worstGround, 0, 0.03);
        VERIFY_MORE(hitCount, 20);
    }

    void masksAndPoolsAreDry()
    {
        const QJsonObject found = m_stage.ask(
            "query",
            "'preset': 'pool_water', 'masks': [{'position': [2, 2, 0], 'size': [2, 2, 2], 'shape': 'cylinder'}], "
            "'points': [[0, 1.5, 0], [2.6, 1.5, 0.6], [2.9, 1.5, 0.9], [6, 1.5, 0], [0, 2.1, 0]], "
            "'rays': [[0, 5, 0, 0, -2, 0], [2, 5, 0, 0, -1, 0], [0, 5, 0, 0, 1, 0], [0, 5, 0, 0, 0, 0]]");
        QCOMPARE(numbersIn(found["under"]), (std::vector<double>{1, 0, 1, 0, 0}));
        VERIFY_NEAR(found["grounds"][0].toDouble(), 2 - 1.6, 1e-6);
        VERIFY_NEAR(pointIn(found["hits"][0]).y, 2, 1e-3);
        for (const int missing : {1, 2, 3})
            QVERIFY(found["hits"][missing].toArray().isEmpty());
        QCOMPARE(m_stage.ask("query", "'preset': 'still_water', 'points': [[0, 0, 0]]")["grounds"][0].toDouble(),
                 -1e30);
    }

    void aBoxSettlesAndBobsByTheLaw_data() { addPhysics(); }
    void aBoxSettlesAndBobsByTheLaw()
    {
        const BobbingBox box;
        std::vector<double> heights;
        for (const auto& row : drop(QString("'position': [0, %1, 0], 'size': %2, 'density': %3")
                                        .arg(box.start())
                                        .arg(listOf(box.size))
                                        .arg(box.density),
                                    480))
            heights.push_back(row[1]);
        QCOMPARE(m_answer["isJolt"].toBool(), m_stage.usesJolt());
        qInfo("draft %.4f m, period %.3f s", box.draftIn(heights), box.periodIn(heights));
        VERIFY_NEAR(box.draftIn(heights) / box.draft(), 1, 0.01);
        VERIFY_NEAR(box.periodIn(heights) / box.period(), 1, 0.025);
    }

    void draftIsByDisplacedVolume_data() { addPhysics(); }
    void draftIsByDisplacedVolume()
    {
        // A cap of a quarter of a ball's volume is 0.3264 of its diameter deep.
        VERIFY_NEAR(1 - drop("'size': [2, 2, 2], 'shape': 'ball', 'density': 0.25", 400).back()[1], 2 * 0.3264,
                    0.05 * 2 * 0.3264);
        VERIFY_NEAR(m_answer["volume"].toDouble() / (4 * pi / 3), 1, 0.04);
        VERIFY_NEAR(drop("'size': [3, 1, 3], 'shape': 'cylinder', 'density': 0.3", 300).back()[1], 0.2, 0.01);
        VERIFY_NEAR(m_answer["volume"].toDouble() / (8 * 1.5 * 1.5 * std::sin(pi / 8)), 1, 0.04);
        VERIFY_NEAR(drop("'size': [2, 1, 3], 'asMesh': true, 'density': 0.7", 400).back()[1], -0.2, 0.01);
    }

    void godotMeasuresAShapeOfManyPoints_data() { addPhysics(); }
    void godotMeasuresAShapeOfManyPoints()
    {
        if (!m_stage.isGodot())
            QSKIP("This is for Godot.");
        drop("'size': [2, 2, 2], 'shape': 'ball', 'asPoints': true, 'density': 0.5", 1);
        VERIFY_NEAR(m_answer["volume"].toDouble() / (4 * pi / 3), 1, 0.05);
    }

    void aPauseChangesNothing_data() { addPhysics(); }
    void aPauseChangesNothing()
    {
        if (!m_stage.isGodot())
            QSKIP("This is for Godot.");
        const QString crate = "'size': [1, 0.6, 1], 'density': 0.5";
        VERIFY_NEAR(drop(crate, 70, "'preset': 'swell_water', 'pauseAt': 60").back()[1],
                    drop(crate, 70, "'preset': 'swell_water'").back()[1], 0.01);
    }

    void ballastRightsACapsizedHull_data() { addPhysics(); }
    void ballastRightsACapsizedHull()
    {
        const QString hull = "'size': [4, 1, 1.4], 'density': 0.4, 'tilt': 2.6";
        VERIFY_MORE(drop(hull + ", 'massCenter': [0, -0.45, 0]", 420).back()[3], 0.98);
        VERIFY_MORE(-0.5, drop(hull, 200).back()[3]);
    }

    void dragDiffersAlongAndAcross_data() { addPhysics(); }
    void dragDiffersAlongAndAcross()
    {
        // The hull's z lies along the world's x. Slow drag alone stops it after v (m + added) / c.
        const auto end = drop("'size': [2, 1, 2], 'density': 0.5, 'turn': 1.5707963, 'dragAlong': 0.5, 'dragAcross': "
                              "2, 'velocity': [0.05, 0, 0.05]",
                              600)
                             .back();
        const double rate = 0.25 * std::sqrt(9.81 / std::cbrt(4.0)) / 1.5;
        VERIFY_NEAR(end[0] / (0.05 / (0.5 * rate) * (1 - std::exp(-0.5 * rate * 10))), 1, 0.06);
        VERIFY_NEAR(end[2] / (0.05 / (2 * rate)), 1, 0.06);
    }

    void aCrateRidesTheWavesAsInTheEditor_data() { addPhysics(); }
    void aCrateRidesTheWavesAsInTheEditor()
    {
        verifyRide("swell", *compile(m_swell), {3, 0, 0}, 0.04);
        verifyRide("island", *m_island, {400, 0, 0}, 0.05);
        verifyRide("island", *m_island, {10, 0, 62}, 0.05);
    }

    void bodiesTellWhenTheyEnterAndLeave_data() { addPhysics(); }
    void bodiesTellWhenTheyEnterAndLeave()
    {
        drop("'size': [1, 0.5, 1], 'density': 0.9, 'position': [0, -0.4, 0], 'velocity': [0, 14, 0]", 240);
        QStringList events;
        for (const QJsonValueRef event : m_answer["events"].toArray())
            events << event.toString();
        for (const QString who : {"body", "marker"})
            QCOMPARE(events.filter(who).mid(0, 3), (QStringList{who + " entered", who + " exited", who + " entered"}));
    }

    void onlyOthersMasksKeepABodyDry_data() { addPhysics(); }
    void onlyOthersMasksKeepABodyDry()
    {
        const QString box = "'size': [1, 0.5, 1], 'density': 0.5";
        VERIFY_NEAR(drop(box, 60, "'preset': 'still_water', 'masks': [{'size': [9, 30, 9]}]").back()[1], -9.81 / 2,
                    0.3);
        VERIFY_NEAR(drop(box + ", 'carriesMask': true", 60).back()[1], 0, 0.01);
    }
};

} // namespace undine

UNDINE_TEST(GameplayTest)
#include "GameplayTest.moc"
