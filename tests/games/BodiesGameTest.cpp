#include "tests/games/Shots.h"
#include "tests/support/Waterworks.h"

namespace undine {

/// Bodies, streams and waterfalls in an engine.
class BodiesGameTest : public QObject {
    Q_OBJECT

    /// The name of the water at each point, with "sea" for the sea and "" for none.
    QString namesAt(const QString& points, const QString& changes = {})
    {
        m_found =
            m_shots.stage.ask("findWaters", changes + "'preset': 'waterworks_water', 'points': [" + points + u']');
        return m_found["names"].toVariant().toStringList().join(u'|');
    }

    QImage shoot(const Camera& camera, const QString& more = {})
    {
        return m_shots.of("waterworks", camera, Shots::daylight + "'lighting': 'scene', " + more);
    }

    Shots m_shots;
    QJsonObject m_found;
    const Camera m_overview{{8, 30, 34}, {5, 0, 8}};

private slots:
    void initTestCase()
    {
        NEED_STAGE(m_shots.stage);
        m_shots.stage.add(presetOf(waterworks()));
    }

    void oneQueryFindsTheRightWater()
    {
        QCOMPARE(namesAt("[0, 9, 3], [0, 0.8, 3], [0, 0.2, 3], [25, -1, 15], [25, -6, 15], [-8, 5.8, 0]"),
                 "Pool|Cistern|sea|Dock||Stream");
        QCOMPARE(numbersIn(m_found["under"]), std::vector<double>({0, 1, 0, 0, 0, 1}));
        VERIFY_NEAR(numbersIn(m_found["hits"])[3], -3, 1e-3);
        VERIFY_NEAR(numbersIn(m_found["hits"])[0], 3, 0.041);
    }

    void aGameRaisesMovesAndHidesABody()
    {
        QCOMPARE(namesAt("[25, -2, 15]", "'bodies': {'Dock': {'shift': [0, 2, 0]}}, "), "Dock");
        VERIFY_NEAR(numbersIn(m_found["heights"])[0], -1, 1e-5);
        QCOMPARE(namesAt("[25, 5, 15], [65, 5, 15]", "'bodies': {'Dock': {'shift': [40, 0, 0]}}, "), "sea|Dock");
        QCOMPARE(namesAt("[0, 9, 3]", "'bodies': {'Pool': {'hidden': true}}, "), "Cistern");
        QCOMPARE(namesAt("[100, 9, -3], [0, 9, 3]", "'water': {'position': [100, 0, 0], 'turn': 3.14159265}, "),
                 "Pool|sea");
    }

    void aCrateIsHandedFromTheStreamToThePoolToTheSea()
    {
        const QJsonObject voyage =
            m_shots.stage.ask("voyage", "'preset': 'waterworks_water', 'position': [-6, 6, 0], 'steps': 900");
        QStringList entered = voyage["entered"].toVariant().toStringList();
        QCOMPARE(voyage["exits"].toInt(), entered.size() - 1);
        entered.erase(std::unique(entered.begin(), entered.end()), entered.end());
        QCOMPARE(entered.join(u'|'), "Stream|Pool|Outlet|sea");
        VERIFY_NEAR(pointIn(voyage["position"]).y, 0, 0.15);
        QVERIFY(voyage["poolHasRipples"].toBool());
    }

    void eachIsDrawnWhereTheGameHasPutIt()
    {
        const QImage picture = shoot(m_overview);
        QVERIFY(isMostly(m_shots.colorAt(picture, {2, 3, 3}, 1), 0));
        QVERIFY(isMostly(m_shots.colorAt(picture, {25, -3, 14}), 1));
        QVERIFY(!isMostly(m_shots.colorAt(picture, {2, 3, 6}, 1), 0));

        const QImage changed =
            shoot(m_overview, "'bodies': {'Pool': {'hidden': true}, 'Dock': {'shift': [-15, 0, 0]}}, ");
        QVERIFY(!isMostly(m_shots.colorAt(changed, {2, 3, 3}, 1), 0));
        QVERIFY(!isMostly(m_shots.colorAt(changed, {25, -3, 14}), 1));
        QVERIFY(isMostly(m_shots.colorAt(changed, {10, -3, 14}), 1));

        const QImage weir = shoot({{-8, 6, 24}, {-18, 1, 20}});
        VERIFY_MORE(m_shots.colorAt(weir, {-18.3, 1, 20}, 1).r, 0.1 + m_shots.colorAt(weir, {-18, 0, 26}).r);
    }

    void theViewFromBelowIsOnlyWithinTheVolume()
    {
        QVERIFY(isMostly(middlePixel(shoot({{0, 2.2, 0}, {0, 2.2, 4}})), 0));
        // Under the pool's floor, and in the dock's hole below sea level, there is air.
        for (const Camera& camera : {Camera{{0, 1.3, 3}, {0, 1.3, 6}}, Camera{{25, -1, 12}, {25, -1, 15}}}) {
            const QString box = things({boxAt(camera.target, glm::dvec3(0.3), "1, 1, 0")});
            VERIFY_NEAR(glm::distance(middlePixel(shoot(camera, box)), glm::dvec3(1, 1, 0)), 0, 0.05);
        }
    }

    void theBodyThatFillsTheViewGetsTheMirror()
    {
        const Camera camera{{25, -2.6, 19.5}, {25, -3, 15}};
        const QString wall = things({boxAt({25, -2, 10.5}, {4, 1.6, 0.2}, "1, 0, 1")});
        const double mirrored = m_shots.colorAt(shoot(camera, wall), {25, -3, 16.5}).r;
        VERIFY_MORE(mirrored, 0.15 + m_shots.colorAt(shoot(camera), {25, -3, 16.5}).r);
    }

    void anyPresetIsBoundedInTheEngine()
    {
        const QString outline = "'outline': [[-10, 10], [10, 10], [10, 25], [-10, 25]], ";
        QCOMPARE(namesAt("[0, -1, 15], [0, -3, 15], [12, -1, 15]", outline), "sea||");
        QVERIFY(m_found["sharesData"].toBool());
        const QString floor = things({boxAt({0, -3, 15}, {80, 0.1, 80}, "1, 0, 0")});
        const QImage picture = shoot(m_overview, outline + floor);
        VERIFY_NEAR(m_shots.colorAt(picture, {13, 0, 22}).r, 1, 0.02);
        VERIFY_MORE(0.5, m_shots.colorAt(picture, {5, 0, 18}).r);
    }
};

} // namespace undine

UNDINE_TEST(BodiesGameTest)
#include "BodiesGameTest.moc"
