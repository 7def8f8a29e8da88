#include "core/import/Reload.h"
#include "core/terrain/Fit.h"
#include "tests/support/Importing.h"

namespace undine {

class ReloadTest : public QObject {
    Q_OBJECT

    ScratchFolder m_folder;

    /// What the terrain tool adds on the second trip.
    static double dune(const glm::dvec2& at) { return 6 * std::sin(40 * at.x) * at.y; }

    void writeSource(int cells, bool withDunes) const
    {
        Grid<float> heights = knownHeights({4 * cells + 1, 3 * cells + 1});
        heights.region().forEach([&](glm::ivec2 at) {
            heights[at] += withDunes ? dune(glm::dvec2(at) / glm::dvec2(heights.size() - 1)) : 0;
        });
        m_folder.write("level.asc", esriGrid(heights, 160.0 / cells));
    }

    Preset imported() const
    {
        writeSource(16, false);
        Preset preset;
        Progress progress;
        placeTerrain(preset, importedFrom(m_folder.filePath("level.asc")), {}, progress);
        return preset;
    }

    /// At the samples of the first source.
    static Grid<double> groundOf(const Preset& preset)
    {
        const SurfacePtr surface = compileDraft(preset);
        Grid<double> heights({65, 49});
        heights.region().forEach([&](glm::ivec2 at) {
            heights[at] = groundHeight(surface->ground(), 10.0 * at.x - 320, 10.0 * at.y - 240).value_or(infinity);
        });
        return heights;
    }

    static QString reload(Preset& preset)
    {
        Progress progress;
        return preset.terrain ? reloadFromSource(*preset.terrain, progress).join(u'\n') : QString();
    }

private slots:
    void sculptingLiesOverTheChangedSource_data()
    {
        QTest::addColumn<int>("cells");
        QTest::addColumn<bool>("refit");
        QTest::newRow("same samples") << 16 << false;
        QTest::newRow("twice as fine") << 32 << false;
        QTest::newRow("another net") << 16 << true;
    }
    void sculptingLiesOverTheChangedSource()
    {
        QFETCH(int, cells);
        QFETCH(bool, refit);
        Preset preset = imported();
        Terrain terrain = preset.terrain.value_or(Terrain());
        Progress progress;
        if (refit)
            terrain = refitted(terrain, {20, 17}, {2, 2}, progress);
        terrain.setPoint({9, 9}, terrain.points[{9, 9}] + glm::dvec4(0, 15, 0, 0));
        terrain.detail.set({50, 30}, terrain.detail[{50, 30}] - 4);
        preset.terrain = terrain;
        const Grid<double> before = groundOf(preset);
        VERIFY_NEAR((before[{50, 30}]), knownHeight({50 / 64.0, 30 / 48.0}) - 4, 0.3);

        // Between the trips the preset is saved and opened again.
        savePreset(preset, m_folder.filePath("a.water.json"));
        LoadedPreset loaded = loadPreset(m_folder.filePath("a.water.json"));
        QCOMPARE(loaded.warnings, QStringList());
        for (const bool withDunes : {true, false}) {
            writeSource(cells, withDunes);
            VERIFY_CONTAINS(reload(loaded.preset), "sculpting kept");
            const Grid<double> after = groundOf(loaded.preset);
            after.region().forEach([&](glm::ivec2 at) {
                VERIFY_NEAR(after[at] - before[at], withDunes ? dune(glm::dvec2(at) / glm::dvec2(64, 48)) : 0, 0.03);
            });
        }
    }

    void anUnchangedOrLostSourceChangesNothing()
    {
        Preset preset = imported();
        const Preset before = preset;
        VERIFY_CONTAINS(reload(preset), "has not changed");
        QVERIFY(QFile::remove(m_folder.filePath("level.asc")));
        VERIFY_CONTAINS(errorOf([&] { reload(preset); }), "level.asc");
        QVERIFY(preset == before);
    }

    void theCommandKeepsTheOptionsAndFollowsAMovedFolder()
    {
        QDir folder(m_folder.path());
        QVERIFY(folder.mkpath("first"));
        const QString source = m_folder.write("first/a.txt", "1 2\n3 4\n");
        QCOMPARE(runUndine({"import-terrain", source, "--depths", "--size", "20,20", "-o",
                            folder.filePath("first/a.water.json")})
                     .exitCode,
                 0);
        QVERIFY(folder.rename("first", "second"));
        const QString preset = folder.filePath("second/a.water.json");
        const auto groundInMiddle = [&] {
            return groundHeight(compileDraft(loadPreset(preset).preset)->ground(), 0, 0).value_or(0);
        };
        m_folder.write("second/a.txt", "5 6\n7 8\n");
        QCOMPARE(runUndine({"reload-terrain", preset}).exitCode, 0);
        VERIFY_NEAR(groundInMiddle(), -6.5, 1e-3);
        QCOMPARE(runUndine({"reload-terrain", preset, "--from", m_folder.write("b.txt", "9 9\n9 9\n")}).exitCode, 0);
        VERIFY_NEAR(groundInMiddle(), -9, 1e-3);
    }
};

} // namespace undine

UNDINE_TEST(ReloadTest)
#include "ReloadTest.moc"
