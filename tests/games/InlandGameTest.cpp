#include "core/preset/FlowParams.h"
#include "tests/games/Shots.h"
#include "tests/support/Parity.h"
#include "tests/support/Valleys.h"

namespace undine {

/// Lakes and rivers in an engine. EditorMatchTest has the heights.
class InlandGameTest : public QObject {
    Q_OBJECT

    static Preset valley()
    {
        Preset preset = TarnValley::with(R"("name": "Valley", "tide": {"amplitude": 0.5, "period": 400}, )"
                                         R"("lakes": [{"point": [-40, 0]}], )" +
                                         TarnValley::spring + u',' + swell(25, 0.1, 180));
        preset.lakes[0].set(lake::tint, QString("#e06060"));
        preset.lakes[0].set(lake::scatter, QString("#501008"));
        return preset;
    }

    QString shotOf(const Camera& camera) const
    {
        return "'preset': '" + m_valley + "', 'time': 12, 'cameras': [" + Shots::json(camera, ", 'far': 50000") + u']';
    }

    Stage m_stage;
    QString m_valley;
    SurfacePtr m_surface;

private slots:
    void initTestCase()
    {
        NEED_STAGE(m_stage);
        m_valley = m_stage.add(valley());
        m_surface = compile(valley());
    }

    void queriesGiveWhicheverWaterIsThere()
    {
        for (const glm::dvec2 place : {glm::dvec2(-70, 0.3), {-42, 6}, {10, -1}, {69, 0.4}, {85, 2}}) {
            const QJsonObject found = m_stage.ask(
                "query",
                QString("'preset': '%1', 'time': 70, 'points': [[%2, 0, %3]], 'rays': [[%2, 30, %3, 0, -1, 0]]")
                    .arg(m_valley)
                    .arg(place.x)
                    .arg(place.y));
            const Sample expected = sample(m_surface->water(), place.x, place.y, 70);
            VERIFY_NEAR(found["heights"][0].toDouble(), expected.height, 1e-4);
            VERIFY_NEAR(glm::distance(pointIn(found["velocities"][0]), toGlm(expected.velocity)), 0, 1e-3);
            VERIFY_NEAR(glm::distance(pointIn(found["normals"][0]), toGlm(expected.normal)), 0, 1e-3);
            VERIFY_NEAR(pointIn(found["hits"][0]).y, expected.height, 1e-3);
            VERIFY_NEAR(found["waterDepths"][0].toDouble(), depthAt(*m_surface, place, 70), 0.03);
        }
    }

    void aCrateFloatsFromTheSpringToTheSea()
    {
        const auto trace = rowsIn(m_stage.ask(
            "drop", "'preset': '" + m_valley + "', 'steps': 5400, " +
                        "'body': {'position': [-77, 6.3, 0], 'size': [0.5, 0.3, 0.5], 'density': 0.4}")["trace"]);
        const auto arrival = std::ranges::find_if(trace, [](const std::vector<double>& row) { return row[0] > 72; });
        QVERIFY2(arrival != trace.end(), qPrintable(QString("it got to x = %1").arg(trace.back()[0])));
        qInfo("it reached the sea after %.0f s", (*arrival)[4]);
        for (auto row = trace.begin() + 200; row < arrival; row += 20)
            VERIFY_NEAR((*row)[1], height(m_surface->water(), (*row)[0], (*row)[2], (*row)[4]), 0.3); // its height
    }

    void theValleyLooksLikeTheEditor()
    {
        const QTemporaryDir folder;
        savePreset(valley(), folder.filePath("a.water.json"));
        runUndine({"render", folder.filePath("a.water.json"), "-o", folder.filePath("a.png"), "--size", "960x540",
                   "--time", "12", "--quality", "medium"});
        verifyLooksLikeTheEditor(
            m_stage.shoot("'lighting': 'preset', 'size': [960, 540], " + shotOf(defaultCamera(valley(), *m_surface))),
            QImage(folder.filePath("a.png")));
    }

    void aLakeHasItsOwnColourFromAboveAndBelow()
    {
        for (const Camera& camera : {Camera{{-40, 25, 12}, {-40, 5, 7}}, Camera{{-45, 3.5, 8}, {-30, 3, 8}}}) {
            const glm::dvec3 color = meanColor(m_stage.shoot(Shots::daylight + shotOf(camera)), {220, 120, 40, 30});
            VERIFY_MORE(color.r, 1.5 * color.b);
        }
    }

    void theDemosKeyLaunchesTheBoatAtTheSpring()
    {
        if (!m_stage.isGodot())
            m_stage.ask("visit", "'path': '/index.html'");
        const glm::dvec3 boat =
            pointIn(m_stage.ask("demo", "'preset': '" + m_valley + "', 'keys': ['R'], 'seconds': 1")["boat"]);
        VERIFY_NEAR(glm::distance(boat, {-78, 6.2, 0}), 0, 4);
    }
};

} // namespace undine

UNDINE_TEST(InlandGameTest)
#include "InlandGameTest.moc"
