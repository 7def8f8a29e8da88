#include "core/preset/ExportParams.h"
#include "tests/support/Parity.h"

#include <QImage>

namespace undine {

/// Exports that can run here, in their engines. With UNDINE_PICTURES set to a folder, their pictures are kept there.
class EngineTest : public QObject {
    Q_OBJECT

    QString picture(const QString& name) const
    {
        return qEnvironmentVariable("UNDINE_PICTURES", m_pictures.path()) + u'/' + name;
    }

    void verifyLooksLikeTheEditor(const QString& name)
    {
        const auto coarse = [&](const QString& file) {
            return QImage(picture(file)).scaled(48, 27, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
        };
        const QImage found = coarse(name);
        const QImage wanted = coarse("editor.png");
        QVERIFY(!found.isNull() && !wanted.isNull());
        double difference = 0;
        Region::whole({48, 27}).forEach([&](glm::ivec2 at) {
            const QRgb a = found.pixel(at.x, at.y);
            const QRgb b = wanted.pixel(at.x, at.y);
            difference +=
                (std::abs(qRed(a) - qRed(b)) + std::abs(qGreen(a) - qGreen(b)) + std::abs(qBlue(a) - qBlue(b))) /
                (3.0 * 48 * 27);
        });
        qInfo("%s differs from the editor by %.1f of 255", qPrintable(name), difference);
        QVERIFY(difference < 6);
    }

    QString runDemo(const QString& engine, const QTemporaryDir& folder)
    {
        m_parity->write(engine, folder.path());
        const Finished run =
            runProgram("node", {engineFile("run-" + engine + ".mjs"), folder.path(), picture(engine + ".png")});
        [&] {
            QVERIFY2(run.exitCode == 0, qPrintable(run.output.right(1500) + run.errors));
            VERIFY_NEAR(Parity::answers(run.output, "afloat").at(0).at(0), 0, 0.2); // half under, in its widths
            QVERIFY(Parity::answers(run.output, "zero").size() >= 4);
            for (int number = 0; const auto& line : Parity::answers(run.output, "zero"))
                QVERIFY2(++number && std::abs(line.at(0)) < 1e-4, qPrintable(QString("check %1").arg(number)));
            verifyLooksLikeTheEditor(engine + ".png");
            m_parity->verify("query", Parity::answers(run.output, "query"));
            m_parity->verify("shader", Parity::answers(run.output, "shader"));
        }();
        return run.output;
    }

    QTemporaryDir m_pictures;
    std::optional<Parity> m_parity;

private slots:
    void initTestCase()
    {
        NEED_ENGINES();
        m_parity.emplace();
        QCOMPARE(runUndine({"render", Parity::shown, "-o", picture("editor.png"), "--size", "960x540", "--time", "12",
                            "--quality", "medium"})
                     .exitCode,
                 0);
    }

    void godotShowsTheSameWaterAndHasSolidLand()
    {
        VERIFY_NEAR(Parity::answers(runDemo("godot", QTemporaryDir()), "land").at(0).at(0),
                    groundHeight(compile(builtinPreset(Parity::shown))->ground(), 0, -110).value(), 0.1);
    }

    void threeShowsTheSameWaterAndPlaysTheGltf()
    {
        const QTemporaryDir folder;
        const Preset looping = presetOf(
            R"("tileSize": 40, "loopPeriod": 4, "layers": [{"type": "sine", "wavelength": 10, "amplitude": 0.5, "speed": 2.5}])");
        Progress progress;
        writeExport(findExportTarget("gltf")->build(looping, *compile(looping), progress), folder.path());
        const Finished check = runProgram("node", {engineFile("validate-gltf.mjs"), folder.filePath("water.glb")});
        QVERIFY2(check.exitCode == 0, qPrintable(check.output));
        const auto vertices = Parity::answers(runDemo("three", folder), "vertex");
        QCOMPARE(vertices.size(), 4);
        for (const auto& vertex : vertices)
            VERIFY_NEAR(vertex[1], 0.5 * std::sin(2 * pi * (vertex[0] - 2.5 * vertex[3]) / 10), 0.005);
    }

    void openGlSampleShowsTheSameWater()
    {
        const QTemporaryDir folder;
        QCOMPARE(runUndine({"export", Parity::shown, "--target", "cpp", "-o", folder.path()}).exitCode, 0);
        const QString example = buildExample(folder.path());
        QVERIFY2(QFileInfo::exists(example), qPrintable(example));
        const Finished run = runProgram(folder.filePath("build/viewer"), {picture("opengl.ppm")});
        QVERIFY2(run.exitCode == 0, qPrintable(run.errors));
        verifyLooksLikeTheEditor("opengl.ppm");
    }
};

} // namespace undine

UNDINE_TEST(EngineTest)
#include "EngineTest.moc"
