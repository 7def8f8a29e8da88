#include "core/preset/ExportParams.h"
#include "tests/games/Shots.h"
#include "tests/support/Parity.h"

namespace undine {

/// An engine has the editor's surface, and under the preset's light its look: for today's exports and the first
/// release's.
class EditorMatchTest : public QObject {
    Q_OBJECT

    QImage pictureOf(const QString& id, const Preset& preset, const QString& more = {})
    {
        const Camera camera = defaultCamera(preset, *compile(preset));
        return m_stage.shoot(more + "'preset': '" + id + "', 'time': 12, 'cameras': [" +
                             Shots::json(camera, ", 'far': 50000") + u']');
    }

    void verifyReleasedUses(const QString& id, const Preset& preset, const glm::dvec2& landAt)
    {
        const QJsonObject found =
            m_stage.ask("releasedUses",
                        QString("'preset': '%1', 'time': 12, 'landAt': [%2, %3]").arg(id).arg(landAt.x).arg(landAt.y));
        QVERIFY(found["zeros"].toArray().size() >= 7);
        for (int number = 0; const double zero : numbersIn(found["zeros"]))
            QVERIFY2(++number && std::abs(zero) < 1e-4, qPrintable(QString("check %1").arg(number)));
        VERIFY_NEAR(found["land"].toDouble(), groundHeight(compile(preset)->ground(), landAt.x, landAt.y).value(), 0.1);
    }

    Stage m_stage;
    std::optional<Parity> m_parity;
    QString m_released;

private slots:
    void initTestCase()
    {
        NEED_STAGE(m_stage);
        m_parity.emplace();
        m_parity->write(m_stage.target(), m_stage.folder());
        m_released = m_stage.addReleased();
    }

    void queriesAndShadersAgree()
    {
        const QJsonObject found = m_stage.ask(
            "parity", "'cases': '" + readResource(m_stage.folder() + "/cases.txt").replace("\n", "\\n") + u'\'');
        m_parity->verify("query", rowsIn(found["query"]));
        m_parity->verify("shader", rowsIn(found["shader"]));
    }

    void presetLightingLooksLikeTheEditor()
    {
        const QImage picture =
            pictureOf("surf_beach_water", builtinPreset(Parity::shown), "'lighting': 'preset', 'size': [960, 540], ");
        verifyLooksLikeTheEditor(picture, Parity::editorsPicture());
    }

    void releasedFunctionsWork() { verifyReleasedUses("surf_beach_water", builtinPreset(Parity::shown), {0, -110}); }

    void aReleasedExportWorksBesideNewOnes()
    {
        const Preset preset = loadPreset(releasedFile("cove.water.json")).preset;
        verifyReleasedUses(m_released, preset, {3, -9});
        const double change = difference(pictureOf(m_released, preset), QImage(releasedFile("drawn.png")));
        qInfo("it differs from what the first release drew by %.1f of 255", change);
        VERIFY_NEAR(change, 0, 2);
        VERIFY_NEAR(middlePixel(pictureOf(m_released, preset, "'lighting': 'scene', ")).g, 0, 0.01);

        QStringList points;
        const auto rows = releasedSamples();
        for (const auto& row : rows)
            points << listOf({row[0], 0, row[1]});
        const QJsonObject found =
            m_stage.ask("query", "'preset': '" + m_released + "', 'time': 12, 'points': [" + points.join(u',') + u']');
        for (int i = 0; i < std::ssize(rows); ++i) {
            VERIFY_NEAR(found["heights"][i].toDouble(), rows[i][3], 1e-4);
            VERIFY_NEAR(found["grounds"][i].toDouble(), rows[i][10], 0.03);
        }
    }
};

} // namespace undine

UNDINE_TEST(EditorMatchTest)
#include "EditorMatchTest.moc"
