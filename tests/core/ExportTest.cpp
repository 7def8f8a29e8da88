#include "core/export/ExportTarget.h"
#include "core/export/Template.h"
#include "core/preset/BuiltinPresets.h"
#include "core/preset/ExportParams.h"
#include "core/preset/SceneParams.h"
#include "tests/support/Testing.h"

#include <QRegularExpression>

namespace undine {

class ExportTest : public QObject {
    Q_OBJECT

private slots:
    void cppExampleBuildsOutsideTheCheckout()
    {
        const QTemporaryDir folder;
        Preset preset =
            presetOf(R"("seaLevel": 2, "layers": [{"type": "sine", "wavelength": 8, "amplitude": 0.5, "speed": 2}])");
        preset.values.set(scene::name, QString("../\"*/ @ID@ %1 ?\?/\n海\\"));
        savePreset(preset, folder.filePath("a.water.json"));
        QCOMPARE(runUndine({"export", folder.filePath("a.water.json"), "--target", "cpp", "-o", folder.filePath("out")})
                     .exitCode,
                 0);
        const QString example = buildExample(folder.filePath("out"));
        QVERIFY2(QFileInfo::exists(example), qPrintable(example));
        VERIFY_NEAR(runProgram(example, {"3", "7", "1"}).output.toDouble(), 2 + 0.5 * std::sin(2 * pi / 8), 1e-6);
        QCOMPARE(runProgram(example, {"3", "x", "1"}).exitCode, 2);
        VERIFY_NEAR(
            runProgram(example + "_c",
                       {folder.filePath("out/data/" + identifierFor(preset.values.text(scene::name)) + ".bytes"), "3",
                        "7", "1"})
                .output.section(u'\n', 0, 0)
                .toDouble(),
            2 + 0.5 * std::sin(2 * pi / 8), 1e-6);
    }

    void namesBecomeSafeIdentifiers()
    {
        QCOMPARE(identifierFor("Bahía Blanca"), "bahia_blanca_water");
        QVERIFY(identifierFor("海") != identifierFor("湖"));
        for (const QString name : {"", "9 lives", "class", "../..", "CON", "water"})
            QVERIFY(QRegularExpression("^[a-z][a-z0-9_]*_water$").match(identifierFor(name)).hasMatch());
    }

    void onlyChangedFilesAreWritten()
    {
        const QTemporaryDir folder;
        QCOMPARE(writeExport({{"a", "1"}, {"sub/b", "2"}}, folder.path()).written, 2);
        const ExportReport again = writeExport({{"a", "1"}, {"sub/b", "3"}}, folder.path());
        QCOMPARE(std::pair(again.written, again.unchanged), std::pair(1, 1));
        QCOMPARE(readFile(folder.filePath("sub/b"), 9), "3");
    }

    void usersFilesAreNeverLost()
    {
        const QTemporaryDir folder;
        writeExport({{"a", "1"}}, folder.path());
        writeFileAtomically(folder.filePath("mine"), "precious");
        VERIFY_CONTAINS(errorOf([&] { writeExport({{"a", "2"}, {"mine", "x"}}, folder.path()); }), "did not write");
        // A file stands where a folder is needed, so this fails after "a" has been replaced.
        QVERIFY(!errorOf([&] { writeExport({{"a", "2"}, {"mine/b", "x"}}, folder.path()); }).isEmpty());
        QCOMPARE(readFile(folder.filePath("a"), 9), "1");
        QCOMPARE(readFile(folder.filePath("mine"), 9), "precious");

        writeFileAtomically(folder.filePath("a"), "edited");
        QCOMPARE(writeExport({{"a", "2"}}, folder.path()).notes.size(), 1);
        QCOMPARE(readFile(folder.filePath("a.edited"), 9), "edited");
    }

    void exportsAreDeterministic()
    {
        Preset preset = builtinPreset(defaultPresetName);
        preset.values.set(exporting::frames, 4.0);
        preset.values.set(exporting::textureSize, 32.0);
        Progress progress;
        for (const ExportTarget& target : exportTargets())
            QVERIFY2(target.build(preset, *compile(preset), progress) ==
                         target.build(preset, *compile(preset), progress),
                     target.key);
    }
};

} // namespace undine

UNDINE_TEST(ExportTest)
#include "ExportTest.moc"
