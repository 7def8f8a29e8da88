#include "core/formats/PointList.h"
#include "core/formats/RadianceHdr.h"
#include "core/import/TerrainImport.h"
#include "tests/fuzz/Readers.h"
#include "tests/support/Testing.h"

#include <QDirIterator>

namespace undine {

/// `scripts/sanitize fuzz` goes much further from the same seeds. What it finds is kept among them as found-*.
class BadInputTest : public QObject {
    Q_OBJECT

private slots:
    void seedsAndTheirMutantsAreReadOrRefused()
    {
        int seeds = 0;
        for (QDirIterator files(UNDINE_SOURCE_DIR "/tests/fuzz/seeds", QDir::Files, QDirIterator::Subdirectories);
             files.hasNext(); ++seeds) {
            const QFileInfo seed = files.nextFileInfo();
            const QByteArray bytes = readFile(seed.filePath(), mebibyte);
            const QString reader = seed.dir().dirName();
            Dice dice(5); // for each seed, as file systems list them in any order
            QVERIFY2(feedReader(reader, bytes) || seed.fileName().startsWith("found-"), qPrintable(seed.filePath()));
            for (int i = 0; i < 150; ++i) {
                const QByteArray piece = bytes.mid(dice.below(bytes.size()), dice.below(4));
                QVERIFY_THROWS_NO_EXCEPTION(
                    feedReader(reader, QByteArray(bytes).replace(dice.below(bytes.size()), dice.below(3), piece)));
            }
        }
        QVERIFY(seeds >= 7);
    }

    void inputPastALimitIsRefused()
    {
        const auto refusal = [](const QString& members) { return errorOf([&] { presetOf(members); }); };
        const auto list = [](int count) { return u'[' + QString("{},").repeated(count).chopped(1) + u']'; };
        VERIFY_CONTAINS(refusal("\"a\": " + QString(2000, u'[')), "1024 levels");
        VERIFY_CONTAINS(refusal("\"layers\": " + list(maxLayers + 1)), "0 to 1024");
        VERIFY_CONTAINS(refusal("\"objects\": " + list(maxObjects + 1)), "0 to 64");
        VERIFY_CONTAINS(refusal("\"cameras\": " + list(maxCameras + 1)), "0 to 256");
        VERIFY_CONTAINS(refusal(R"("terrain": {"count": [257, 4]})"), "2 to 256");
        VERIFY_CONTAINS(errorOf([] { decodeRadianceHdr("\n\n-Y 9000 +X 9000\n", "a"); }), "limit");
        VERIFY_CONTAINS(errorOf([] { parsePointList(QString(20000, u'1'), 0, "a"); }), "limit");

        const QTemporaryDir folder;
        QFile sparse(folder.filePath("huge.raw"));
        QVERIFY(sparse.open(QIODevice::WriteOnly) && sparse.resize(2LL * 16384 * 16384));
        VERIFY_CONTAINS(errorOf([&] { loadPreset(sparse.fileName()); }), "256 MiB");
        Progress progress;
        VERIFY_CONTAINS(errorOf([&] { importHeights(sparse.fileName(), {}, progress); }), "limit");
    }
};

} // namespace undine

UNDINE_TEST(BadInputTest)
#include "BadInputTest.moc"
