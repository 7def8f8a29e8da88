#include "core/param/JsonText.h"
#include "core/preset/BuiltinPresets.h"
#include "tests/games/Shots.h"
#include "tests/support/Parity.h"

namespace undine {

/// The weather and the tide in an engine. EditorMatchTest has the heights.
class WeatherGameTest : public QObject {
    Q_OBJECT

    Stage m_stage;
    QString m_beach;
    QString m_tide;

private slots:
    void initTestCase()
    {
        NEED_STAGE(m_stage);
        m_tide = m_stage.add(presetOf(R"("name": "Tide", "tide": {"amplitude": 2, "period": 60})"));
        m_beach = m_stage.add(stormyBeach());
        m_stage.add(builtinPreset("passing-squall"));
    }

    void aLatePlayerIsSentTheSameSea()
    {
        Surface server = *compile(stormyBeach());
        giveOrders(server.weather, 500);
        const QString common =
            "'preset': '" + m_beach + "', 'time': 500, 'points': [[20, 0, 5]], 'rays': [[20, 9, 5, 0, -1, 0]], ";
        const std::vector<double> sent = numbersIn(m_stage.ask("query", common + "'orders': true")["numbers"]);
        QCOMPARE(sent.size(), server.weather.numbers().size());
        for (std::size_t i = 0; i < sent.size(); ++i)
            VERIFY_NEAR(sent[i], server.weather.numbers()[i], 1e-9);

        const QJsonObject found = m_stage.ask("query", common + "'numbers': " + jsonNumbers(server.weather.numbers()));
        const Sample expected = sample(server.water(), 20, 5, 500);
        VERIFY_NEAR(found["heights"][0].toDouble(), expected.height, 1e-4);
        VERIFY_NEAR(glm::distance(pointIn(found["velocities"][0]), toGlm(expected.velocity)), 0, 1e-3);
        VERIFY_NEAR(pointIn(found["hits"][0]).y, expected.height, 1e-3);
        VERIFY_NEAR(found["grounds"][0].toDouble(), barredBeach({20, 5}), 0.02);
    }

    void aBoxRidesTheTide()
    {
        const auto trace = rowsIn(m_stage.ask(
            "drop",
            "'preset': '" + m_tide +
                "', 'steps': 900, 'body': {'position': [0, 0, 0], 'size': [2, 1, 2], 'density': 0.5}")["trace"]);
        for (std::size_t step = 400; step < trace.size(); step += 50)
            VERIFY_NEAR(trace[step][1], 2 * std::sin(2 * pi * trace[step][4] / 60), 0.03);
    }

    void aBlendLooksLikeTheEditor()
    {
        const QTemporaryDir folder;
        savePreset(stormyBeach(), folder.filePath("a.water.json"));
        runUndine({"render", folder.filePath("a.water.json"), "-o", folder.filePath("a.png"), "--size", "960x540",
                   "--time", "115", "--quality", "medium"});
        const Camera camera = defaultCamera(stormyBeach(), *compileDraft(stormyBeach()));
        const QString request = "'lighting': 'preset', 'size': [960, 540], 'preset': '" + m_beach +
                                "', 'time': 115, 'cameras': [" + Shots::json(camera, ", 'far': 50000") + u']';
        const QImage picture = m_stage.shoot(request);
        verifyLooksLikeTheEditor(picture, QImage(folder.filePath("a.png")));
        // What a game has set, the weather leaves alone.
        QVERIFY(difference(m_stage.shoot(request + ", 'look': {'waterVisibility': [0.1]}"), picture) > 2);
    }

    void theDemosKeyBringsOnAStorm()
    {
        if (!m_stage.isGodot())
            m_stage.ask("visit", "'path': '/index.html'");
        const auto skyAfter = [&](const QString& keys, double seconds) {
            return meanColor(m_stage.pictureIn(m_stage.ask(
                                 "demo", QString("'preset': 'passing_squall_water', 'keys': [%1], 'seconds': %2")
                                             .arg(keys)
                                             .arg(seconds))),
                             {0, 30, 480, 50})
                .b;
        };
        const double fair = skyAfter("'1'", 0.5);
        VERIFY_MORE(0.7 * fair, skyAfter("'G'", 11));
    }
};

} // namespace undine

UNDINE_TEST(WeatherGameTest)
#include "WeatherGameTest.moc"
