#include "core/import/GdalModule.h"
#include "tests/support/Importing.h"

#include <QStandardPaths>
#include <QtEndian>

namespace undine {

/// Georeferenced rasters. GDAL's own tool writes the variants.
class GeoImportTest : public QObject {
    Q_OBJECT

    ScratchFolder m_folder;

    QString translated(const QString& name, const QString& options, const QString& from = sampleFile("tfw.tif")) const
    {
        const Finished run =
            runProgram("gdal_translate", options.split(u' ', Qt::SkipEmptyParts) << from << m_folder.filePath(name));
        if (run.exitCode != 0)
            qWarning("%s", qPrintable(run.errors));
        return m_folder.filePath(name);
    }

    static void verifyKnown(const QString& path, const QString& note, int holes = 0)
    {
        const ImportedHeights imported = importedFrom(path);
        QCOMPARE(imported.heights.size(), glm::ivec2(65, 49));
        VERIFY_NEAR(imported.size.x, 640, 2);
        VERIFY_NEAR(imported.size.y, 480, 1.5);
        VERIFY_NEAR(samplesOffKnown(imported, 0.011), 0, holes);
        VERIFY_NEAR(imported.range.low, -20.26, 0.011);
        VERIFY_NEAR(imported.range.high, 58.70, 0.011);
        VERIFY_CONTAINS(notesOf(imported), note);
    }

private slots:
    void initTestCase()
    {
        if (!loadGdal() || QStandardPaths::findExecutable("gdal_translate").isEmpty())
            QSKIP("GDAL or its tools are absent.");
    }

    void surveysComeInMetres_data()
    {
        QTest::addColumn<QString>("note");
        QTest::addColumn<int>("holes");
        QTest::newRow("scaled_int16.tif") << "scale of 0.01" << 0;
        QTest::newRow("band_unit_feet.tif") << "converted from feet" << 0;
        QTest::newRow("utm_vert_feet.tif") << "converted from feet" << 0;
        QTest::newRow("stateplane_ft.tif") << "taken as feet, like the map; --height-units" << 0;
        QTest::newRow("mercator_60N.tif") << "on the ground" << 0;
        QTest::newRow("sparse.tif") << "256 NODATA" << 256;
        QTest::newRow("alpha_band.tif") << "36 NODATA" << 36;
        QTest::newRow("tfw.tif") << "taken as metres; --cell-units" << 0;
        QTest::newRow("gebco.nc") << "" << 0;
        QTest::newRow("surfer_7.grd") << "" << 0; // GDAL 3.13 cannot write one that is wider than it is high
    }
    void surveysComeInMetres()
    {
        QFETCH(QString, note);
        QFETCH(int, holes);
        verifyKnown(sampleFile(QTest::currentDataTag()), note, holes);
    }

    void otherFilesOfEachKind_data()
    {
        QTest::addColumn<QString>("options");
        QTest::addColumn<QString>("note");
        const QString packed = "-scale -100 100 0 20000 -a_scale 0.01 -a_offset -100";
        const QString inFeet = "-scale 0 0.3048006 0 1 -a_srs EPSG:2227 -a_ullr 6000000 2001607.61 6002132.54 2000000";
        // At 60° a degree is 55.80 km of longitude and 111.41 km of latitude.
        const QString inDegrees = "-a_srs EPSG:4326 -a_ullr 10 60.002199 10.011649 59.997801";
        QTest::newRow("offset.tif") << "-ot UInt16 " + packed << "offset of -100";
        QTest::newRow("packed.nc") << "-ot Int16 -a_srs EPSG:32633 " + packed << "offset of -100";
        QTest::newRow("wide_offsets.nc") << "-co FORMAT=NC2"
                                         << "";
        QTest::newRow("depths.tif") << "-scale 0 1 0 -1 -a_srs EPSG:32633+5715"
                                    << "--elevations";
        QTest::newRow("depths_in_feet.tif") << "-scale 0 0.3048006 0 -1 -a_srs EPSG:26910+6358"
                                            << "feet";
        QTest::newRow("datum.tif") << "-a_srs EPSG:32633+3855"
                                   << "--raise";
        QTest::newRow("degrees.tif") << inDegrees << "from degrees";
        QTest::newRow("degrees.nc") << "-co FORMAT=NC4 " + inDegrees << "from degrees";
        QTest::newRow("degrees.asc") << inDegrees << "from degrees";
        QTest::newRow("feet.asc") << inFeet << "taken as feet";
        QTest::newRow("feet.bil") << inFeet << "taken as feet";
        // At 60° on a sphere, since versions of PROJ differ on this projection of an ellipsoid.
        QTest::newRow("plate_carree.tif") << "-a_srs ESRI:53001 -a_ullr 0 6671941 1300 6671451"
                                          << "on the ground";
        QTest::newRow("cloud_optimised.tif") << "-of COG"
                                             << "";
        QTest::newRow("no_system.grd") << "-of netCDF"
                                       << "taken as metres";
        QTest::newRow("surfer_text.grd") << "-of GSAG"
                                         << "";
        QTest::newRow("surfer_6.grd") << "-of GSBG"
                                      << "";
        QTest::newRow("grid.xyz") << ""
                                  << "--columns";
    }
    void otherFilesOfEachKind()
    {
        QFETCH(QString, options);
        QFETCH(QString, note);
        verifyKnown(translated(QTest::currentDataTag(), options), note);
    }

    void masksBesideAndWithinAreNoData()
    {
        for (const QString inside : {"YES", "NO"})
            verifyKnown(translated(inside + ".tif", "-b 1 -mask 2 --config GDAL_TIFF_INTERNAL_MASK " + inside,
                                   sampleFile("alpha_band.tif")),
                        "36 NODATA", 36);
    }

    void zerosThatTheDiskLeavesOutAreStillZeros()
    {
        Grid<float> heights = knownHeights({256, 256});
        Region{{0, 128}, {255, 255}}.forEach([&](glm::ivec2 at) { heights[at] = 0; });
        const QString from = m_folder.write("zeros.asc", esriGrid(heights));
        const QString tiles = "-a_nodata none -co TILED=YES -co BLOCKXSIZE=64 -co BLOCKYSIZE=64";
        QVERIFY(!notesOf(importedFrom(translated("dense.tif", tiles, from))).contains("NODATA"));
        VERIFY_CONTAINS(notesOf(importedFrom(translated("absent.tif", tiles + " -co SPARSE_OK=YES", from))),
                        "32768 NODATA");
    }

    void eachAssumptionCanBeOverruled()
    {
        const auto with = [](const char* name, const Param& param, const Value& value) {
            return importedFrom(sampleFile(name), {{&param, value}});
        };
        VERIFY_NEAR(with("stateplane_ft.tif", importing::heightUnits, QString("metres")).range.high, 58.70 / 0.3048,
                    0.02);
        VERIFY_NEAR(with("mercator_60N.tif", importing::cellUnits, QString("metres")).size.x, 1280, 0.1);
        VERIFY_NEAR(with("utm_vert_feet.tif", importing::raise, 2.0).range.high, 60.70, 0.01);
        const QString depths = translated("down.tif", "-a_srs EPSG:32633+5715");
        QCOMPARE(samplesOffKnown(importedFrom(depths, {{&importing::elevations, true}}), 1e-4), 0);
    }

    void terragenAndSrtmAreRead()
    {
        const ImportedHeights terragen = importedFrom(sampleFile("wm.ter"));
        QCOMPARE(terragen.size, glm::dvec2(640));
        QCOMPARE(samplesOffKnown(terragen, 0.01), 0);

        QByteArray tile;
        for (const Grid<float> heights = knownHeights({1201, 1201}); const float height : heights.values()) {
            const auto code = qToBigEndian<qint16>(std::lround(height));
            tile.append(reinterpret_cast<const char*>(&code), 2);
        }
        const ImportedHeights srtm = importedFrom(m_folder.write("N45E006.hgt", tile));
        QCOMPARE(samplesOffKnown(srtm, 0.501), 0);
        VERIFY_NEAR(glm::distance(srtm.size, {78158, 111142}), 0, 20); // a degree at 45.5°
    }

    void aDamagedNetcdfIsRefused()
    {
        const QByteArray whole = readFile(sampleFile("gebco.nc"), mebibyte);
        constexpr int attributeLength = 248; // its highest byte
        for (const QByteArray& bytes :
             {whole.chopped(100), whole.left(30), QByteArray(whole).replace(attributeLength, 1, "9")})
            VERIFY_CONTAINS(errorOf([&] { importedFrom(m_folder.write("a.nc", bytes)); }), "damaged or cut short");
    }

    void aPartOfAHugeFileIsReadAlone()
    {
        // Forty thousand million samples, with the known ground at column and row 100,000.
        const QString path =
            translated("huge.tif", "-srcwin -100000 -100000 200000 200000 -a_nodata -9999 -co TILED=YES "
                                   "-co BLOCKXSIZE=1024 -co BLOCKYSIZE=1024 -co SPARSE_OK=YES -co COMPRESS=DEFLATE");
        VERIFY_CONTAINS(errorOf([&] { importedFrom(path); }), "--crop");
        const ImportedHeights part =
            importedFrom(path, {{&importing::crop, std::vector<double>{1e5, 1e5, 65, 49}}, {&importing::every, 2.0}});
        QCOMPARE(part.heights.size(), glm::ivec2(33, 25));
        QCOMPARE(part.size, glm::dvec2(640, 480));
        QCOMPARE(samplesOffKnown(part, 1e-4), 0);
    }

    void noFileIsPulledInByReference()
    {
        const QString other = translated("other.nc", "-co FORMAT=NC4");
        const QByteArray pointer = readFile(translated("pointer.vrt", "", other), mebibyte);
        for (const QString suffix : {"vrt", "tif", "nc", "ter", "adf", "png", "grd"})
            VERIFY_CONTAINS(errorOf([&] { importedFrom(m_folder.write("disguised." + suffix, pointer)); }),
                            "disguised");
        const QString linked = m_folder.write("linked.nc", readFile(sampleFile("linked.nc"), mebibyte));
        VERIFY_CONTAINS(errorOf([&] { importedFrom(linked); }), "takes data from other files");

        const QString masked = translated("masked.tif", "");
        m_folder.write("masked.tif.msk", pointer);
        VERIFY_CONTAINS(errorOf([&] { importedFrom(masked); }), "masked.tif.msk");

        const QString large = translated("large.tif", "-outsize 1000 1000");
        const QString level = translated("level.tif", "-outsize 500 500 -scale 0 1 7 7");
        m_folder.write("large.tif.aux.xml", ("<PAMDataset><Metadata domain='OVERVIEWS'><MDI key='OVERVIEW_FILE'>" +
                                             level + "</MDI></Metadata></PAMDataset>")
                                                .toUtf8());
        Progress progress;
        const ImportedHeights glance = glanceAtHeights({large}, {}, progress);
        VERIFY_NEAR(glance.range.high, 58.7, 0.1);
        VERIFY_CONTAINS(notesOf(glance), "not opened");
    }

    void gdalIsLoadedOnlyByAnImportThatNeedsIt()
    {
        NEED_LINUX("It asks the dynamic loader.");
        QProcessEnvironment tracing = QProcessEnvironment::systemEnvironment();
        tracing.insert("LD_DEBUG", "files");
        const auto loads = [&](const QString& name) {
            return runProgram(UNDINE_PROGRAM,
                              {"import-terrain", sampleFile(name), "-o", m_folder.filePath("a.water.json")}, {},
                              tracing)
                .errors.contains("libgdal");
        };
        QVERIFY(loads("tfw.tif") && !loads("gaea.r32"));
    }
};

} // namespace undine

UNDINE_TEST(GeoImportTest)
#include "GeoImportTest.moc"
