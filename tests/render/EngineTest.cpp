#include "tests/support/Parity.h"

namespace undine {

/// The glTF and OpenGL exports, run. Those for Godot and three.js are in tests/games.
class EngineTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { NEED_ENGINES(); }

    void threePlaysTheGltf()
    {
        Stage stage("three");
        const Preset looping = presetOf(
            R"("tileSize": 40, "loopPeriod": 4, "layers": [{"type": "sine", "wavelength": 10, "amplitude": 0.5, "speed": 2.5}])");
        Progress progress;
        writeExport(findExportTarget("gltf")->build(looping, *compile(looping), progress), stage.folder());
        stage.add(looping);
        const Finished check = runProgram("node", {engineFile("validate-gltf.mjs"), stage.folder() + "/water.glb"});
        QVERIFY2(check.exitCode == 0, qPrintable(check.output));
        const auto vertices = rowsIn(stage.ask("gltf")["vertices"]);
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
        const Finished run = runProgram(folder.filePath("build/viewer"), {folder.filePath("a.ppm")});
        QVERIFY2(run.exitCode == 0, qPrintable(run.errors));
        if (qEnvironmentVariableIsSet("UNDINE_PICTURES"))
            QFile::copy(folder.filePath("a.ppm"), qEnvironmentVariable("UNDINE_PICTURES") + "/opengl.ppm");
        verifyLooksLikeTheEditor(QImage(folder.filePath("a.ppm")), Parity::editorsPicture());
    }
};

} // namespace undine

UNDINE_TEST(EngineTest)
#include "EngineTest.moc"
