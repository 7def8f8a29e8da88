#include "core/export/ExportTarget.h"
#include "core/import/GdalModule.h"
#include "core/preset/BuiltinPresets.h"
#include "tests/support/Importing.h"

#include <QImage>
#include <QThread>

namespace undine {

/// Names and habits of file systems that differ between Windows and the rest, through the real program.
class PathsTest : public QObject {
    Q_OBJECT

#ifdef Q_OS_WIN
    static constexpr bool onWindows = true;
#else
    static constexpr bool onWindows = false;
#endif

private slots:
    void everyCommandTakesSpacesAndAnyLetters()
    {
        const QTemporaryDir root;
        const QDir folder(root.filePath("Mein Spiel/Ünïcode 海 & 100% 🌊"));
        QVERIFY(folder.mkpath("."));
        const QString preset = folder.filePath("бухта 1.water.json");
        QCOMPARE(runUndine({"new-terrain", "pool", "-o", preset}).exitCode, 0);
        QCOMPARE(runUndine({"render", preset, "--size", "32x18", "-o", folder.filePath("絵.png")}).exitCode, 0);
        QCOMPARE(QImage(folder.filePath("絵.png")).size(), QSize(32, 18));
        const Finished exported =
            runUndine({"export", preset, "--target", "terrain", "--resolution", "17", "-o", folder.filePath("地形")});
        VERIFY_CONTAINS(exported.output + exported.errors, "Ünïcode 海 & 100% 🌊/地形");

        QStringList sources{"地形/heightmap.exr", "地形/terrain.obj", "地形/terrain.glb", "地形/terrain.fbx"};
        for (const QString& name : loadGdal() ? QStringList{"tfw.tif", "tfw.tfw"} : QStringList())
            QVERIFY(QFile::copy(sampleFile(name), folder.filePath("é " + name)));
        for (const QString& source : sources + (loadGdal() ? QStringList("é tfw.tif") : QStringList())) {
            const Finished run = runUndine({"import-terrain", folder.filePath(source), "-o", preset});
            QVERIFY2(run.exitCode == 0, qPrintable(run.errors));
            QVERIFY2(!source.endsWith("tif") || run.errors.contains("640 by 480 m"), qPrintable(run.errors));
        }
        QCOMPARE(runUndine({"reload-terrain", preset}).exitCode, 0);
    }

    void pipesCarryBytesAsTheyAre()
    {
        // UTF-16, as PowerShell writes it. The comment's first byte would end a stream in text mode.
        const QString text = QString(QChar::ByteOrderMark) + "# \u011a\r\n1,2\r\n3,4\r\n";
        const Finished run =
            runUndine({"sample", "calm-sea"}, QByteArray(reinterpret_cast<const char*>(text.utf16()), 2 * text.size()));
        QCOMPARE(run.output.count(u'\n'), 3);
        QVERIFY(!run.output.contains(u'\r'));
    }

    void aPatternThatNoShellExpandedIsExpanded()
    {
        const QTemporaryDir folder;
        writeFileAtomically(folder.filePath("a.water.json"), presetJson(""));
        writeFileAtomically(folder.filePath("b.water.json"), "{");
        const Finished run = runUndine({"validate", folder.filePath("*.water.json")});
        QCOMPARE(run.exitCode, 1);
        VERIFY_CONTAINS(run.output + run.errors, "b.water.json");
    }

    void aDevicesNameIsRefusedOnWindows()
    {
        const QTemporaryDir folder;
        for (const QStringList& words :
             {QStringList{"new-terrain", "pool", "-o", folder.filePath("con.water.json")},
              QStringList{"validate", folder.filePath("con.water.json")},
              QStringList{"export", "calm-sea", "--target", "cpp", "-o", folder.filePath("AUX/water")}}) {
            const Finished run = runUndine(words);
            QCOMPARE(run.exitCode, onWindows ? 1 : 0);
            QCOMPARE(run.errors.contains("for a device"), onWindows);
        }
        for (const QString name : {"con", "NUL.old", "com¹", "conout$"})
            QCOMPARE(fileStemFor(name), u'_' + name);
        QCOMPARE(fileStemFor("console"), "console");
    }

    void aFileThatIsHeldOpenIsReplacedOrLeftWhole()
    {
        const QTemporaryDir folder;
        const ExportFiles before{{"a.txt", "old a"}, {"b.txt", "old b"}};
        writeExport(before, folder.path());
        QFile held(folder.filePath("b.txt"));
        QVERIFY(held.open(QIODevice::ReadOnly));
        const QString exporting = errorOf([&] {
            writeExport({{"a.txt", "new a"}, {"b.txt", "new b"}}, folder.path());
        });
        QCOMPARE(readFile(folder.filePath("a.txt"), mebibyte), onWindows ? "old a" : "new a");
        const QString saving = errorOf([&] { writeFileAtomically(held.fileName(), "new b"); });
        QCOMPARE(readFile(held.fileName(), mebibyte), onWindows ? "old b" : "new b");
        for (const QString& message : {exporting, saving})
            QCOMPARE(message.contains("b.txt: cannot be written, perhaps because another program has it open"),
                     onWindows);
        QCOMPARE(QDir(folder.path()).entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot).size(), 3);

        // A scanner lets go after a moment.
        const std::unique_ptr<QThread> scanner(QThread::create([&held] {
            QThread::msleep(200);
            held.close();
        }));
        scanner->start();
        const QString later = errorOf([&] { writeFileAtomically(folder.filePath("b.txt"), "last b"); });
        scanner->wait();
        QCOMPARE(later, "");
    }
};

} // namespace undine

UNDINE_TEST(PathsTest)
#include "PathsTest.moc"
