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

    void missingDisplayOrOpenGlGetsAdvice()
    {
        NEED_LINUX("It takes X11 away.");
        const QStringList render{"render", "island", "-o", m_folder.filePath("x.png")};
        for (const QStringList& arguments : {QStringList(), render, QStringList{"sample", "island", "--gpu"}}) {
            const Finished run =
                withEnvironment(arguments, {{"DISPLAY", ""}, {"WAYLAND_DISPLAY", ""}, {"QT_QPA_PLATFORM", "xcb"}});
            QCOMPARE(run.exitCode, 1);
            VERIFY_CONTAINS(run.errors, "xvfb-run");
        }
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
};

} // namespace undine

UNDINE_TEST(CommandLineTest)
#include "CommandLineTest.moc"
