#include "core/export/ExportTarget.h"
#include "core/import/GdalModule.h"
#include "core/preset/BuiltinPresets.h"
#include "core/preset/Schema.h"
#include "tests/support/Importing.h"

#include <QDirIterator>

namespace undine {

/// The installed program and its files, away from the checkout.
class InstallTest : public QObject {
    Q_OBJECT

    Finished installed(const QStringList& arguments, const QByteArray& input = {},
                       const QStringList& variables = {}) const
    {
        return runProgram("env", QStringList{"-C", m_prefix.path()} + variables + QStringList("bin/undine") + arguments,
                          input);
    }

    QTemporaryDir m_prefix;

private slots:
    void initTestCase()
    {
        NEED_LINUX("It checks the files of its desktops.");
        QCOMPARE(runProgram("cmake", {"--install", UNDINE_BINARY_DIR, "--prefix", m_prefix.path()}).exitCode, 0);
    }

    void desktopFilesAreValid()
    {
        const Finished entry =
            runProgram("desktop-file-validate", {m_prefix.filePath("share/applications/undine.desktop")});
        QCOMPARE(std::pair(entry.exitCode, entry.output), std::pair(0, QString()));
        QCOMPARE(runProgram("update-mime-database", {m_prefix.filePath("share/mime")}).exitCode, 0);
        VERIFY_CONTAINS(readResource(m_prefix.filePath("share/mime/globs2")),
                        "application/x-undine-preset:*.water.json");
        for (const char* file : {"share/icons/hicolor/scalable/apps/undine.svg", "share/man/man1/undine.1"})
            QVERIFY2(QFileInfo::exists(m_prefix.filePath(file)), file);
    }

    void findPackageGivesTheRuntime()
    {
        QVERIFY(QDir().mkpath(m_prefix.filePath("game")));
        writeFileAtomically(m_prefix.filePath("game/CMakeLists.txt"),
                            "cmake_minimum_required(VERSION 3.16)\nproject(game CXX)\n"
                            "find_package(Undine 0.1 REQUIRED PATHS .. NO_DEFAULT_PATH)\n"
                            "add_executable(example main.cpp)\ntarget_link_libraries(example Undine::runtime)\n");
        writeFileAtomically(
            m_prefix.filePath("game/main.cpp"),
            "#include <undine/undine.hpp>\n#include <cstdio>\nint main() { undine::Wave wave; wave.amplitude = 2;"
            "undine::Vec2 point{0.5, 0}; double y = 0; undine::fastHeightBatch({&wave, 1}, &point, 1, 0, &y);"
            "std::printf(\"%f\", y); }");
        const QString example = buildExample(m_prefix.filePath("game"));
        QVERIFY2(QFileInfo::exists(example), qPrintable(example));
        VERIFY_NEAR(runProgram(example, {}).output.toDouble(), 2 * std::sin(0.5), 1e-4);
    }

    void schemaAgreesWithTheReader()
    {
        const QString schema = m_prefix.filePath("share/undine/undine-preset.schema.json");
        QCOMPARE(installed({"schema"}).output, readResource(schema));
        QByteArrayList presets;
        for (const QString& name : builtinPresetNames())
            presets << writePreset(builtinPreset(name));
        for (const char* members :
             {R"("layers": [{}, {"type": "sine", "speed": null}])", R"("layers": [{"type": "swell"}])",
              R"("layers": [{"steepness": 1.5}])", R"("layers": [{"type": "wind", "count": 1.5}])",
              R"("water": {"tint": "blue"})", R"("sky": {"source": "painted"})", R"("terrain": {"degree": [6, 1]})",
              R"("cameras": [{"target": [1, 2]}])"})
            presets << presetJson(members);
        QString verdicts;
        for (const QByteArray& preset : presets)
            verdicts += errorOf([&] { readPreset(preset, "a"); }).isEmpty() ? "True\n" : "False\n";
        QCOMPARE(verdicts.count("False"), 7);
        const Finished run =
            runProgram("/usr/bin/python3", {UNDINE_SOURCE_DIR "/tests/engines/check_schema.py", schema},
                       '[' + presets.join(',') + ']');
        QCOMPARE(run.output + run.errors, verdicts);
    }

    void theInstalledProgramFindsGdal()
    {
        if (!loadGdal())
            QSKIP("GDAL is absent.");
        const Finished run =
            installed({"import-terrain", sampleFile("tfw.tif"), "-o", m_prefix.filePath("a.water.json")});
        VERIFY_CONTAINS(run.errors, "640 by 480 m");
    }

    void aCommaLocaleChangesNoFile()
    {
        QCOMPARE(runProgram("localedef", {"-i", "de_DE", "-f", "UTF-8", m_prefix.filePath("de_DE.UTF-8")}).exitCode, 0);
        const QStringList german{"LOCPATH=" + m_prefix.path(), "LC_ALL=de_DE.UTF-8"};
        QCOMPARE(runProgram("env", german + QStringList{"printf", "%.1f", "1"}).output, "1,0");

        std::array<std::map<QString, QByteArray>, 2> results;
        for (const int run : {0, 1}) {
            const QDir out(m_prefix.filePath(QString::number(run)));
            QVERIFY(out.mkpath("."));
            const QStringList locale = run == 0 ? QStringList("LC_ALL=C.UTF-8") : german;
            const QString preset = out.filePath("a.water.json");
            QCOMPARE(installed({"new-terrain", "pool", "--size", "20.5", "-o", preset}, {}, locale).exitCode, 0);
            for (const ExportTarget& target : exportTargets())
                QCOMPARE(installed({"export", preset, "--target", target.key, "-o", out.filePath(target.key),
                                    "--frames", "2", "--size", "16", "--density", "8", "--resolution", "9"},
                                   {}, locale)
                             .exitCode,
                         0);
            QCOMPARE(
                installed({"import-terrain", out.filePath("terrain/terrain.obj"), "-o", out.filePath("b.water.json")},
                          {}, locale)
                    .exitCode,
                0);
            results[run]["sample"] =
                installed({"sample", preset, "--time", "1.5"}, "0.5,1.25\n", locale).output.toUtf8();
            for (QDirIterator files(out.path(), QDir::Files, QDirIterator::Subdirectories); files.hasNext();) {
                const QString path = files.next();
                results[run][out.relativeFilePath(path)] = readFile(path, 64 * mebibyte);
            }
        }
        QVERIFY(results[0]["sample"].contains("\n0.5,1.25,1.5,"));
        for (const auto& [name, bytes] : results[0])
            QVERIFY2(results[1][name] == bytes, qPrintable(name));
    }
};

} // namespace undine

UNDINE_TEST(InstallTest)
#include "InstallTest.moc"
