#include "tests/games/Shots.h"
#include "tests/support/Waterworks.h"
#include "tests/support/Zoned.h"

namespace undine {

/// A preset's zones, and UndineZone, in an engine.
class ZoneGameTest : public QObject {
    Q_OBJECT

    QImage shoot(const QString& preset, const QString& more = {})
    {
        return m_shots.of(preset, {{0, 70, 40}, {0, 0, 0}}, Shots::daylight + "'lighting': 'scene', " + more);
    }

    QJsonObject feel(const QString& zones, const QString& more = {})
    {
        return m_shots.stage.ask("feelZones", more + "'preset': 'still_water', 'zones': [" + zones +
                                                  "], 'points': [[50, 0, 20], [54, 0, 20], [0, 0, 0]]");
    }

    Shots m_shots;

private slots:
    void initTestCase()
    {
        NEED_STAGE(m_shots.stage);
        m_shots.addPresets();
        m_shots.stage.add(newPresetOf(zonedSea()));
        const QString paint = R"(, "paint": [{"path": [[25, 15]], "width": 4, "feather": 1, "color": "#ff0000"}])";
        m_shots.stage.add(presetOf(waterworks() + paint));
    }

    void aWhirlpoolNodeIsFeltWhereItIsPut()
    {
        const QString whirlpool = "{'position': [50, 7, 20], 'swirl': 3, 'core': 4%1}";
        for (const char* water : {"", "'water': {'position': [30, 0, -9], 'turn': 1}, "}) {
            const QJsonObject felt = feel(whirlpool.arg(""), water);
            VERIFY_NEAR(numbersIn(felt["heights"])[0], -9 / gravity, 1e-3);
            VERIFY_NEAR(numbersIn(felt["heights"])[2], 0, 1e-6);
            VERIFY_NEAR(pointIn(felt["currents"][1]).z, 3, 1e-3);
            VERIFY_NEAR(numbersIn(felt["heightsFromNumbers"])[0], -9 / gravity, 1e-3);
        }
        VERIFY_NEAR(numbersIn(feel(whirlpool.arg(", 'strength': 0.25"))["heights"])[0], -0.25 * 9 / gravity, 1e-3);
        VERIFY_NEAR(numbersIn(feel(whirlpool.arg(", 'visible': false"))["heights"])[0], 0, 1e-6);
        VERIFY_NEAR(numbersIn(feel({})["heights"])[0], 0, 1e-6);
    }

    void aCurrentTurnsWithItsNode()
    {
        const QJsonObject felt = feel("{'position': [0, 0, 0], 'turn': 1.5707963, 'flow': [2, 0]}");
        VERIFY_NEAR(glm::distance(pointIn(felt["currents"][2]), {0, 0, -2}), 0, 1e-4);
    }

    void aCrateIsCarried()
    {
        const QJsonObject voyage = m_shots.stage.ask("driftInZones", "'preset': 'still_water', 'steps': 600, "
                                                                     "'zones': [{'radius': 99, 'flow': [0, 1.5]}]");
        VERIFY_MORE(pointIn(voyage["position"]).z, 10);
        VERIFY_MORE(15, pointIn(voyage["position"]).z);
    }

    void eightNodesAreDrawnOnAPresetThatHasNoZones()
    {
        QStringList zones;
        const auto placeOf = [](int i) { return glm::dvec3(i % 4 * 18 - 27, 0, i < 4 ? -10 : 10); };
        for (int i = 0; i < 8; ++i)
            zones << QString("{'position': %1, 'radius': 4, 'feather': 2, 'tint': [1, 0, 0]}").arg(listOf(placeOf(i)));
        const QImage picture = shoot("breeze", "'zones': [" + zones.join(", ") + "], ");
        for (int i = 0; i < 8; ++i)
            QVERIFY(isMostly(m_shots.colorAt(picture, placeOf(i)), 0));
        QVERIFY(!isMostly(m_shots.colorAt(picture, {0, 0, 0}), 0));
        QVERIFY(!isMostly(m_shots.colorAt(shoot("breeze"), placeOf(0)), 0));
    }

    void paintIsDrawnOnTheSeaAndOnBodies()
    {
        const QImage sea = shoot("zoned_sea");
        QVERIFY(isMostly(m_shots.colorAt(sea, {-9, 0, 2}), 0));
        QVERIFY(!isMostly(m_shots.colorAt(sea, {-30, 0, -20}), 0));
        const QImage dock = m_shots.of("waterworks", {{25, 15, 16}, {25, -3, 15}}, Shots::daylight);
        QVERIFY(isMostly(m_shots.colorAt(dock, {25, -3, 15}), 0));
        QVERIFY(isMostly(m_shots.colorAt(dock, {21, -3, 12}), 1));
    }
};

} // namespace undine

UNDINE_TEST(ZoneGameTest)
#include "ZoneGameTest.moc"
