#include "core/import/GdalModule.h"
#include "tests/support/Importing.h"

namespace undine {

class SeabedTest : public QObject {
    Q_OBJECT

    ScratchFolder m_folder;

    /// Cells of 10 m. The land starts at column 60, at the height `coast`, and rises eastward.
    ImportedHeights straightCoast(float sea, float coast, const ImportChoices& choices = {}) const
    {
        Grid<float> heights({100, 40});
        heights.region().forEach([&](glm::ivec2 at) { heights[at] = at.x < 60 ? sea : coast + at.x - 60; });
        return importedFrom(m_folder.write("coast.asc", esriGrid(heights)), choices);
    }

private slots:
    void theSeaStaysAtZeroAndShelvesAtTheChosenSlope()
    {
        for (const float sea : {0.0F, noHeight}) {
            const ImportedHeights imported =
                straightCoast(sea, 1, {{&importing::seaSlope, 10.0}, {&importing::seaDepth, 40.0}});
            VERIFY_CONTAINS(notesOf(imported), "invented");
            VERIFY_CONTAINS(notesOf(imported), "--sea-slope");
            QCOMPARE((imported.heights[{60, 7}]), 1.0F);
            for (const int cells : {1, 5, 15})
                VERIFY_NEAR((imported.heights[{60 - cells, 7}]), -10 * cells * std::tan(glm::radians(10.0)), 1e-4);
            VERIFY_NEAR(imported.range.low, -40, 0.01);

            Preset preset = presetOf("\"seaLevel\": 25");
            Progress progress;
            placeTerrain(preset, imported, {}, progress);
            QCOMPARE(preset.seaLevel(), 0.0);
        }
    }

    void anIslandGetsItsBedAllRound()
    {
        if (!loadGdal())
            QSKIP("GDAL is absent.");
        const ImportedHeights island = importedFrom(sampleFile("sea_is_zero.tif"));
        const Grid<float> flat =
            importedFrom(sampleFile("sea_is_zero.tif"), {{&importing::sea, QString("none")}}).heights;
        VERIFY_CONTAINS(notesOf(island), "73%");
        QVERIFY(!island.betterSeaLevel(0));
        flat.region().forEach([&](glm::ivec2 at) {
            double toLand = infinity;
            flat.region().forEach([&](glm::ivec2 other) {
                if (flat[other] > 0)
                    toLand = std::min(toLand, 30 * glm::length(glm::dvec2(other - at)));
            });
            VERIFY_NEAR(island.heights[at], flat[at] - toLand * std::tan(glm::radians(3.0)), 1e-3);
        });
    }

    void aSurveyAtLowTideGoesOnDownward()
    {
        const ImportedHeights imported = straightCoast(noHeight, -2);
        VERIFY_NEAR((imported.heights[{59, 20}]), -2 - 10 * std::tan(glm::radians(3.0)), 0.3);
    }

    void whatIsNoSeaGetsNoBed()
    {
        for (const float blank : {0.0F, noHeight}) { // round a survey in the mountains
            const ImportedHeights inland = straightCoast(blank, 1600);
            QVERIFY(!inland.hasInventedBed && inland.range.low > 1599);
            VERIFY_CONTAINS(notesOf(inland), "--sea");
        }
        QVERIFY(!straightCoast(noHeight, -30).hasInventedBed); // it has a bed of its own
        QVERIFY(straightCoast(noHeight, 1600, {{&importing::sea, QString("nodata")}}).hasInventedBed);
    }
};

} // namespace undine

UNDINE_TEST(SeabedTest)
#include "SeabedTest.moc"
