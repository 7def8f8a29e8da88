#include "tests/games/Shots.h"
#include "tests/support/LargeLevel.h"

namespace undine {

class LargeLandTest : public QObject {
    Q_OBJECT

    QImage shoot(const QString& preset, const Camera& camera, const QString& level)
    {
        return m_stage.shoot(Shots::daylight + level + "'preset': '" + preset + "_water', 'cameras': [" +
                             Shots::json(camera, ", 'near': 1, 'far': 20000") + u']');
    }

    Stage m_stage;

private slots:
    void initTestCase()
    {
        NEED_STAGE(m_stage);
        m_stage.add(redHills());
        m_stage.add(redHarbour());
    }

    void blocksLeaveNoCrack()
    {
        for (const QString quality : {"low", "high"}) {
            for (const Camera& camera : viewsOfTheHills())
                QCOMPARE(pixelsThatAreNotRed(shoot("hills", camera, "'quality': '" + quality + "', ")), 0);
        }
    }

    void aThinWallIsWhole()
    {
        for (const QString lighting : {"scene", "preset"}) {
            const QImage picture = shoot("harbour", overTheHarbour, "'lighting': '" + lighting + "', ");
            QCOMPARE(blackPixels(picture), 0);
            QCOMPARE(gapsInTheRedWall(picture), 0);
        }
    }

    void theGroundHasEverySample()
    {
        QStringList points;
        for (int x = -80; x <= 80; x += 2)
            points << listOf(atHeight(harbourPlace + glm::dvec2(x, 30), 0));
        const QJsonObject found =
            m_stage.ask("query", "'preset': 'harbour_water', 'points': [" + points.join(u',') + u']');
        for (int i = 0; i < points.size(); ++i)
            VERIFY_NEAR(found["grounds"][i].toDouble(), walledHarbour({2 * i - 80, 30}), 0.03);
    }

    void aCrateRestsOnTheWall()
    {
        if (!m_stage.isGodot())
            QSKIP("three.js has no physics of its own.");
        const QJsonObject found =
            m_stage.ask("drop", "'preset': 'harbour_water', 'solid': true, 'steps': 120, 'body': {'size': [1, 0.6, 1], "
                                "'density': 0.5, 'position': " +
                                    listOf(atHeight(harbourPlace + glm::dvec2(55, 10), 4)) + u'}');
        VERIFY_NEAR(rowsIn(found["trace"]).back()[1], 3.3, 0.06);
    }
};

} // namespace undine

UNDINE_TEST(LargeLandTest)
#include "LargeLandTest.moc"
