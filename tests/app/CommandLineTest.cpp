#include "core/preset/BuiltinPresets.h"
#include "tests/support/Testing.h"

#include <QImage>

namespace undine {

class CommandLineTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    QString written(const QString& name, const QByteArray& bytes) const
    {
        writeFileAtomically(m_folder.filePath(name), bytes);
        return m_folder.filePath(name);
    }

    QString bay() const
    {
        return written(
            "bay.water.json",
            presetJson(
                R"("seaLevel": 1, "terrain": {}, )"
                R"("layers": [{"type": "sine", "wavelength": 8, "amplitude": 0.5, "speed": 2}], "shore": {"enabled": false})"));
    }

    static Finished withEnvironment(const QStringList& arguments, const std::map<QString, QString>& changes)
    {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        for (const auto& [name, value] : changes)
            value.isEmpty() ? environment.remove(name) : environment.insert(name, value);
        return runProgram(UNDINE_PROGRAM, arguments, "0,0\n", environment);
    }

private slots:
    void helpVersionAndPresets()
    {
        VERIFY_CONTAINS(runUndine({"--help"}).output, "undine sample PRESET [--time T] [--gpu]");
        VERIFY_CONTAINS(runUndine({"render", "--help"}).output, "--camera");
        QCOMPARE(runUndine({"--version"}).output, "undine " UNDINE_VERSION "\n");
        QCOMPARE(runUndine({"presets"}).output.trimmed().split(u'\n'), builtinPresetNames());
    }

    void badUsageExitsWithTwo()
    {
        for (const QString line :
             {"--wat", "frobnicate island", "validate", "presets x", "sample island --time soon", "render island",
              "render island -o x.png --size 0x5", "render island -o x.png --quality best", "export island -o x",
              "export island --target cobol -o x"}) {
            const Finished run = runUndine(line.split(u' '));
            QVERIFY2(run.exitCode == 2 && run.output.isEmpty() && run.errors.contains("Usage"), qPrintable(line));
        }
    }

    void validateReportsEveryFile()
    {
        const Finished run =
            runUndine({"validate", written("bad.json", presetJson(R"("seaLevel": "x")")), "island", "nowhere"});
        QCOMPARE(run.exitCode, 1);
        QCOMPARE(run.output, "island: valid\n");
        VERIFY_CONTAINS(run.errors, "bad.json: seaLevel: expected a number");
        VERIFY_CONTAINS(run.errors, "nowhere: no such file");
    }

    void samplePrintsTheColumns()
    {
        for (const QStringList& flags : {QStringList(), QStringList("--gpu")}) {
            const Finished run = runUndine(QStringList{"sample", bay(), "--time", "1"} + flags,
                                           "\xef\xbb\xbfx,z,t\r\n4,0\r\n\r\n# far\r\n800;5;0,0\r\n");
            const QStringList lines = run.output.trimmed().split(u'\n');
            QCOMPARE(lines.size(), 3);
            QCOMPARE(lines[0], "x,z,t,height,nx,ny,nz,vx,vy,vz,ground");
            const double slope = 0.5 * 2 * pi / 8;
            const std::vector<std::vector<double>> expected{
                {4, 0, 1, 1.5, 0, 1, 0, 0, 0, 0, -5},
                {800, 5, 0, 1, -slope / std::hypot(1, slope), 1 / std::hypot(1, slope), 0, 0, -2 * slope, 0}};
            for (int row = 0; row < 2; ++row) {
                for (int column = 0; column < std::ssize(expected[row]); ++column)
                    VERIFY_NEAR(lines[row + 1].section(u',', column, column).toDouble(), expected[row][column], 1e-4);
            }
            QVERIFY(lines[2].endsWith(u','));
        }
        const Finished bad = runUndine({"sample", bay()}, "1,2\n3,nan\n");
        QCOMPARE(bad.exitCode, 1);
        QCOMPARE(runUndine({"sample", bay()}, "#REF!,2\n").exitCode, 1);
        VERIFY_CONTAINS(bad.errors, "standard input: line 2");
    }

    void renderWritesAPicture()
    {
        const QString path = m_folder.filePath("out.png");
        QCOMPARE(runUndine({"render", "island", "-o", path, "--size", "96x54", "--quality", "low", "--camera", "above"})
                     .exitCode,
                 0);
        const QImage image(path);
        QCOMPARE(image.size(), QSize(96, 54));
        QVERIFY(image.pixelColor(2, 2).blue() > image.pixelColor(2, 2).red() + 30);
        VERIFY_CONTAINS(runUndine({"render", "island", "-o", path, "--camera", "drone"}).errors, "\"above\"");
        QCOMPARE(
            runUndine({"render", "island", "-o", m_folder.filePath("no/out.png"), "--size", "8x8", "--quality", "low"})
                .exitCode,
            1);
    }

    void theGpuCommandsNeedNoDisplay()
    {
        NEED_LINUX("It draws through EGL.");
        const QString path = m_folder.filePath("drawn.png");
        const QStringList render{"render", bay(), "-o", path, "--size", "48x27", "--quality", "low"};
        QCOMPARE(runUndine(render).exitCode, 0);
        const QImage withDisplay(path);
        for (const QString platform : {"", "device", "surfaceless"}) {
            const std::map<QString, QString> headless{
                {"DISPLAY", ""}, {"WAYLAND_DISPLAY", ""}, {"EGL_PLATFORM", platform}};
            QVERIFY(QFile::remove(path));
            QCOMPARE(withEnvironment(render, headless).exitCode, 0);
            QCOMPARE(QImage(path), withDisplay);
            const Finished sampled = withEnvironment({"sample", bay(), "--gpu", "--time", "1"}, headless);
            VERIFY_NEAR(sampled.output.section(u'\n', 1, 1).section(u',', 3, 3).toDouble(), 1 - 0.5, 1e-3);
        }
    }

    void theBenchmarkTimesEachQuality()
    {
        const QString sea = written("sea.water.json", presetJson(R"("layers": [{}])"));
        const Finished run = withEnvironment({"doctor", "--benchmark", sea, "--size", "32x18", "--frames", "2"},
                                             {{"DISPLAY", ""}, {"WAYLAND_DISPLAY", ""}});
        QCOMPARE(run.exitCode, 0);
        const QStringList rows = run.output.split(u'\n').filter("sea.water.json");
        QCOMPARE(rows.size(), 3);
        for (int row = 0; const QString quality : {"low", "medium", "high"}) {
            const QStringList cells = rows[row++].simplified().split(u' ');
            QCOMPARE(cells.size(), 8);
            QCOMPARE(cells[1], quality);
            for (const QString& cell : cells.mid(2))
                QVERIFY2(cell.toDouble() > 0, qPrintable(run.output));
        }
        QCOMPARE(runUndine({"doctor", "--frames", "2"}).exitCode, 2);
    }

    void missingDisplayOrOpenGlGetsAdvice()
    {
        NEED_LINUX("It takes X11 away.");
        const QStringList render{"render", "island", "-o", m_folder.filePath("x.png")};
        const Finished editor =
            withEnvironment({}, {{"DISPLAY", ""}, {"WAYLAND_DISPLAY", ""}, {"QT_QPA_PLATFORM", "xcb"}});
        QCOMPARE(editor.exitCode, 1);
        VERIFY_CONTAINS(editor.errors, "xvfb-run");
        const Finished driverless = withEnvironment(
            {"sample", bay(), "--gpu"},
            {{"DISPLAY", ""}, {"WAYLAND_DISPLAY", ""}, {"__EGL_VENDOR_LIBRARY_DIRS", m_folder.filePath("none")}});
        QCOMPARE(driverless.exitCode, 1);
        VERIFY_CONTAINS(driverless.errors, "OpenGL 3.3");
        QCOMPARE(withEnvironment({"sample", "island"}, {{"DISPLAY", ""}}).exitCode, 0);
        const Finished old = withEnvironment(render, {{"QT_XCB_GL_INTEGRATION", "none"}, {"QT_QPA_PLATFORM", "xcb"}});
        QCOMPARE(old.exitCode, 1);
        VERIFY_CONTAINS(old.errors, "OpenGL 3.3");
    }

    void failedWriteLeavesTheOldFileWhole()
    {
        NEED_LINUX("It limits a file's size.");
        const QString path = bay();
        const QByteArray before = readFile(path, mebibyte);
        const Finished run =
            runProgram("sh", {"-c", R"(ulimit -f 2; exec "$0" new-terrain island -o "$1")", UNDINE_PROGRAM, path});
        QCOMPARE(run.exitCode, 1);
        VERIFY_CONTAINS(run.errors, "cannot be written: File too large");
        QCOMPARE(readFile(path, mebibyte), before);
    }

    void aLookIsGivenByNameOrByFile()
    {
        VERIFY_CONTAINS(runUndine({"looks"}).output, "cel-ocean");
        const QString clear = written("clear.water.json", presetJson(R"("sky": {"haze": 0})"));
        const QString picture = m_folder.filePath("look.png");
        const auto render = [&](const QString& look) {
            return runUndine({"render", clear, "--look", look, "--size", "64x36", "-o", picture});
        };
        const auto waterIn = [&](const QString& look) {
            return render(look).exitCode == 0 ? QImage(picture).pixelColor(32, 34) : QColor();
        };
        const QColor lava = waterIn("lava");
        QVERIFY(lava.red() > lava.blue());
        const QByteArray green = R"({"format": "undine-look", "version": 1, "water": {"shading": "stylised"}, )"
                                 R"("stylised": {"gradient": [{"at": 0, "color": "#00c000"}], "waveShade": 0}})";
        QCOMPARE(waterIn(written("green.look.json", green)).name(), "#00c000");
        const Finished missing = render("no-such-look");
        QVERIFY(missing.exitCode != 0);
        VERIFY_CONTAINS(missing.errors, "no-such-look");
    }
};

} // namespace undine

UNDINE_TEST(CommandLineTest)
#include "CommandLineTest.moc"
