#include "tests/games/Shots.h"

namespace undine {

/// A running game takes on a new export: in Godot's debug build, and in three.js under Vite's development server.
class HotReloadTest : public QObject {
    Q_OBJECT

    /// The game holds the tide at 0.5 m and its clock at 2 s, and sets the water's visibility to 7 m.
    static Preset bay(double amplitude, const QString& color, const QString& more = {})
    {
        return presetOf(QString(R"("name": "Bay", "tide": {"amplitude": 1, "period": 600},
            "layers": [{"type": "sine", "wavelength": 8, "amplitude": %1, "speed": 1, "direction": 0}],
            "water": {"scatter": "%2", "visibility": %3, "reflection": 0}, "foam": {"crests": 0})")
                            .arg(amplitude)
                            .arg(color)
                            .arg(10 + amplitude) +
                        more);
    }

    void verifyShows(const QJsonObject& seen, double amplitude, int strongestChannel)
    {
        QCOMPARE(seen["time"].toDouble(), 2);
        QCOMPARE(seen["visibility"].toDouble(), 7);
        VERIFY_NEAR(seen["height"].toDouble(), 0.5 + amplitude, 1e-3); // at x = 4, where a crest has come by then
        const glm::dvec3 color = middlePixel(m_stage.pictureIn(seen));
        VERIFY_MORE(color[strongestChannel], 2 * color[(strongestChannel + 1) % 3]);
    }

    Stage m_stage{qEnvironmentVariable("UNDINE_ENGINE") == "three" ? "vite" : qEnvironmentVariable("UNDINE_ENGINE")};

private slots:
    void theWaterFollowsEachExportAndKeepsTheGamesState()
    {
        NEED_STAGE(m_stage);
        m_stage.add(bay(0.1, "#a00000"));
        verifyShows(m_stage.ask("startLive"), 0.1, 0);
        m_stage.add(bay(0.1, "#00a000"));
        verifyShows(m_stage.ask("awaitReload"), 0.1, 1);
        m_stage.add(bay(0.3, "#00a000"));
        verifyShows(m_stage.ask("awaitReload"), 0.3, 1);
    }

    void aBodyComesMovesAndGoesWithEachExport()
    {
        NEED_STAGE(m_stage);
        const auto heightWith = [&](const QString& bodies) {
            m_stage.add(bay(0.3, "#00a000", R"(, "bodies": [)" + bodies + u']'));
            return m_stage.ask("awaitReload")["highest"].toDouble();
        };
        QCOMPARE(heightWith(R"({"level": 5, "outline": [[90, -9], [110, -9], [100, 9]]})"), 5);
        QCOMPARE(heightWith(R"({"level": 7, "outline": [[95, -9], [195, -9], [95, 99]]})"), 7);
        VERIFY_NEAR(heightWith({}), 0.5, 0.31);
    }
};

} // namespace undine

UNDINE_TEST(HotReloadTest)
#include "HotReloadTest.moc"
