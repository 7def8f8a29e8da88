#include "core/formats/Exr.h"
#include "core/formats/Png.h"
#include "tests/support/Importing.h"

#include <QColorSpace>
#include <QStringEncoder>
#include <QtEndian>

#include <tiffio.h>

namespace undine {

class ImportTest : public QObject {
    Q_OBJECT

    ScratchFolder m_folder;

    /// From 0 to 1, and unlike itself under every flip and turn.
    static double hill(glm::ivec2 at)
    {
        return 0.2 + 0.011 * at.x + 0.003 * at.y + 0.1 * std::sin(0.2 * at.x) * std::cos(0.13 * at.y);
    }

    static double worstAgainstHill(const ImportedHeights& imported)
    {
        double worst = 0;
        imported.heights.region().forEach(
            [&](glm::ivec2 at) { worst = std::max(worst, std::abs(imported.heights[at] - hill(at))); });
        return worst;
    }

    static ImportChoices unitHeights() { return {heightsFrom(0, 1)}; }

    template <typename Sample>
    static QByteArray rawHill(glm::ivec2 size, double scale, bool big)
    {
        QByteArray bytes(size.x * size.y * sizeof(Sample), 0);
        Region::whole(size).forEach([&](glm::ivec2 at) {
            const auto value = static_cast<Sample>(scale > 1 ? std::round(hill(at) * scale) : hill(at));
            char* target = bytes.data() + (at.y * size.x + at.x) * sizeof(Sample);
            big ? qToBigEndian(value, target) : qToLittleEndian(value, target);
        });
        return bytes;
    }

    static QImage hillImage(QImage::Format format)
    {
        QImage image(40, 30, QImage::Format_RGBA64);
        Region::whole({40, 30}).forEach(
            [&](glm::ivec2 at) { image.setPixelColor(at.x, at.y, QColor::fromRgbF(hill(at), hill(at), hill(at))); });
        if (format == QImage::Format_Indexed8) // from 16 bits, Qt would pick a palette with only six greys
            image.convertTo(QImage::Format_RGB32);
        image.convertTo(format, Qt::ThresholdDither);
        if (format == QImage::Format_Grayscale16) // Qt's own conversion keeps only 12 bits
            Region::whole({40, 30}).forEach([&](glm::ivec2 at) {
                reinterpret_cast<quint16*>(image.scanLine(at.y))[at.x] = std::lround(hill(at) * 65535);
            });
        image.setColorSpace(QColorSpace::SRgbLinear); // a gamma chunk, which must be ignored
        return image;
    }

    QString tiffHill(int format, int bits, bool tiled, int compression) const
    {
        QString path = m_folder.filePath("hill.tif");
        TIFF* tiff = TIFFOpen(qPrintable(path), tiled ? "wb" : "wl");
        for (const auto& [tag, value] : {std::pair(TIFFTAG_IMAGEWIDTH, 40),
                                         {TIFFTAG_IMAGELENGTH, 30},
                                         {TIFFTAG_BITSPERSAMPLE, bits},
                                         {TIFFTAG_SAMPLEFORMAT, format},
                                         {TIFFTAG_COMPRESSION, compression},
                                         {TIFFTAG_PHOTOMETRIC, PHOTOMETRIC_MINISBLACK},
                                         {TIFFTAG_PLANARCONFIG, PLANARCONFIG_CONTIG}})
            TIFFSetField(tiff, tag, value);
        const glm::ivec2 part(tiled ? 16 : 40, 16);
        TIFFSetField(tiff, tiled ? TIFFTAG_TILELENGTH : TIFFTAG_ROWSPERSTRIP, 16);
        if (tiled)
            TIFFSetField(tiff, TIFFTAG_TILEWIDTH, 16);
        int index = 0;
        Region{{0, 0}, glm::ivec2(39, 29) / part}.forEach([&](glm::ivec2 block) {
            std::vector<float> floats;
            std::vector<quint16> codes;
            Region{block * part, (block + 1) * part - 1}.forEach([&](glm::ivec2 at) {
                floats.push_back(hill(at));
                codes.push_back(std::lround(hill(at) * 65535));
            });
            void* data = bits == 32 ? static_cast<void*>(floats.data()) : codes.data();
            (tiled ? TIFFWriteEncodedTile : TIFFWriteEncodedStrip)(tiff, index++, data, part.x * part.y * bits / 8);
        });
        TIFFClose(tiff);
        return path;
    }

private slots:
    void imagesKeepTheirCodes()
    {
        for (const auto& [format, tolerance] : {std::pair(QImage::Format_Grayscale16, 2e-5),
                                                {QImage::Format_RGBX64, 2e-5},
                                                {QImage::Format_RGB888, 0.003},
                                                {QImage::Format_Grayscale8, 0.004},
                                                {QImage::Format_Indexed8, 0.003}})
            VERIFY_NEAR(
                worstAgainstHill(importedFrom(m_folder.write("a.png", encodePng(hillImage(format))), unitHeights())), 0,
                tolerance);
        QVERIFY(hillImage(QImage::Format_RGB888).save(m_folder.filePath("a.jpg"), "JPEG", 100));
        VERIFY_NEAR(worstAgainstHill(importedFrom(m_folder.filePath("a.jpg"), unitHeights())), 0, 0.01);
        const QByteArray floats = rawHill<float>({40, 30}, 1, false);
        VERIFY_NEAR(
            worstAgainstHill(importedFrom(
                m_folder.write("a.exr", encodeExr(reinterpret_cast<const float*>(floats.constData()), {40, 30}, "H")),
                unitHeights())),
            0, 1e-6);
    }

    void tiffsInStripsAndTiles()
    {
        for (const bool tiled : {false, true}) {
            VERIFY_NEAR(worstAgainstHill(importedFrom(
                            tiffHill(SAMPLEFORMAT_IEEEFP, 32, tiled, COMPRESSION_ADOBE_DEFLATE), unitHeights())),
                        0, 1e-6);
            VERIFY_NEAR(
                worstAgainstHill(importedFrom(tiffHill(SAMPLEFORMAT_UINT, 16, tiled, COMPRESSION_LZW), unitHeights())),
                0, 1e-5);
        }
    }

    void rawLayoutIsDetected()
    {
        for (const bool big : {false, true}) {
            VERIFY_NEAR(worstAgainstHill(importedFrom(m_folder.write("a.raw", rawHill<quint16>({40, 40}, 65535, big)),
                                                      unitHeights())),
                        0, 1e-5);
            VERIFY_NEAR(worstAgainstHill(
                            importedFrom(m_folder.write("a.raw", rawHill<float>({40, 40}, 1, big)), unitHeights())),
                        0, 1e-6);
        }
        VERIFY_NEAR(worstAgainstHill(
                        importedFrom(m_folder.write("a.raw", rawHill<quint8>({40, 40}, 255, false)), unitHeights())),
                    0, 0.002);
        const QString oblong = m_folder.write("a.r16", rawHill<quint16>({40, 30}, 65535, false));
        VERIFY_CONTAINS(notesOf(importedFrom(oblong)), "40×30 u16, little-endian; --raw-size");
        VERIFY_NEAR(worstAgainstHill(
                        importedFrom(oblong, {unitHeights()[0], {&importing::rawSize, toValue(glm::dvec2(40, 30))}})),
                    0, 1e-5);
    }

    void textGridsInEveryDress()
    {
        const QStringList texts{
            "ncols 3\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 10\nNODATA_value -1\n1.5 2 3\n4 5 -6\n",
            "3 NCOLS\r\n2 NROWS\r\n0 xll\r\n0 yll\r\n1.0D1 cellsize\r\n1.5 2\r\n3 4 5 -6",
            "north: 20\nsouth: 0\neast: 30\nwest: 0\nrows: 2\ncols: 3\n1,5\t2\t3\n4\t5\t-6\n",
            "# depths\n1.5,2,3\n\n4, 5, -6,\n",
            "a;b;c\n1,5;2;3\n4;5;−6\n",
            "\"1,5\",\"2\",\"3\"\r\"4\",\"+5\",\"-6\"\r"};
        for (const QString& text : texts) {
            for (const QByteArray& bytes :
                 {text.toUtf8(),
                  QByteArray(QStringEncoder(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom)(text))}) {
                const ImportedHeights imported = importedFrom(m_folder.write("a.txt", bytes));
                QCOMPARE(imported.heights.values(), (std::vector<float>{1.5, 2, 3, 4, 5, -6}));
                QCOMPARE(imported.size.x, texts.indexOf(text) < 3 ? 20.0 : 2.0);
            }
        }
    }

    void degreesBecomeMetresOnlyWhereThatIsSafe()
    {
        const auto grid = [&](const char* cell) {
            return m_folder.write("a.asc",
                                  QString("ncols 2\nnrows 2\nxllcorner 10\nyllcorner 60\ncellsize %1\n0 0.1\n0 0.1\n")
                                      .arg(cell)
                                      .toUtf8());
        };
        // At 60° a degree is 55.80 km of longitude and 111.41 km of latitude.
        VERIFY_NEAR(glm::distance(importedFrom(grid("0.001")).size, {55.80, 111.41}), 0, 0.01);
        QCOMPARE(importedFrom(grid("0.1")).size.x, 0.1);
        VERIFY_CONTAINS(errorOf([&] { importedFrom(grid("0.01")); }), "--cell-units");
        QCOMPARE(importedFrom(grid("0.01"), {{&importing::cellUnits, QString("metres")}}).size.x, 0.01);
    }

    void optionsFlipInvertScaleFillAndSmooth()
    {
        const QString path = m_folder.write("a.txt", "1 2 3 4\n2 nan 4 5\n3 4 5 6\n");
        const ImportedHeights plain = importedFrom(path);
        VERIFY_NEAR((plain.heights[{1, 1}]), 3, 1e-3);
        VERIFY_CONTAINS(plain.notes.join(u' '), "1 NODATA");
        QVERIFY(plain.betterSeaLevel(0) > 1 && plain.betterSeaLevel(0) < 6 && !plain.betterSeaLevel(2));
        QCOMPARE(plain.betterSeaLevel(1600), plain.betterSeaLevel(0));
        QCOMPARE(importedFrom(path, {{&importing::depths, true}}).betterSeaLevel(1600), 0.0);
        QCOMPARE((importedFrom(path, {{&importing::flipX, true}}).heights[{0, 0}]), 4.0F);
        QCOMPARE((importedFrom(path, {{&importing::flipZ, true}, {&importing::depths, true}}).heights[{0, 0}]), -3.0F);
        QCOMPARE((importedFrom(path, {{&importing::height, toValue(glm::dvec2(-10, 40))}}).heights[{1, 0}]), 0.0F);

        QByteArray terraces;
        Region::whole({100, 40}).forEach([&](glm::ivec2 at) {
            terraces += QByteArray::number(std::lround(at.x / 10.0 + 0.01)) + (at.x == 99 ? '\n' : ' ');
        });
        const ImportedHeights smooth = importedFrom(m_folder.write("a.txt", terraces), {{&importing::smooth, true}});
        for (int x = 30; x < 70; ++x)
            VERIFY_NEAR((smooth.heights[{x, 20}]), x / 10.0, 0.1);
    }

    void meshesHonourAxesUnitsAndNodes()
    {
        // 4 m east by 2 m north, rising 1 m to the north.
        const ImportedHeights obj =
            importedFrom(m_folder.write("a.obj", "v 0 0 0\nv 4 0 0\nv 4 2 1\nv 0 2 1\nf 1 2 3 4\n"));
        const ImportedHeights ply = importedFrom(m_folder.write(
            "a.ply", "ply\nformat ascii 1.0\nelement vertex 4\nproperty float x\nproperty float y\nproperty float z\n"
                     "element face 1\nproperty list uchar int vertex_indices\nend_header\n0 0 0\n4 0 0\n4 1 -2\n0 1 "
                     "-2\n4 0 1 2 3\n"));
        const ImportedHeights stl = importedFrom(m_folder.write(
            "a.stl",
            "solid a\nfacet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 4 0 0\nvertex 4 2 1\nendloop\nendfacet\n"
            "facet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 4 2 1\nvertex 0 2 1\nendloop\nendfacet\nendsolid "
            "a\n"));
        std::vector<ImportedHeights> all{obj, ply, stl};
        for (const QString name : {"ramp.dae", "ramp.gltf", "ramp.fbx"})
            all.push_back(importedFrom(UNDINE_SOURCE_DIR "/tests/data/" + name));
        for (const ImportedHeights& ramp : all) {
            VERIFY_NEAR(glm::distance(ramp.size, {4, 2}), 0, 1e-5);
            VERIFY_NEAR(ramp.heights.values().front(), 1, 1e-5);
            VERIFY_NEAR(ramp.heights.values().back(), 0, 1e-5);
        }
    }

    void groundEqualsTheSource()
    {
        Dice dice(1);
        for (const glm::ivec2 size : {glm::ivec2(2, 2), {3, 90}, {131, 77}}) {
            ImportedHeights noise{Grid<float>(size), {500, 300}, {}, {}};
            std::generate(noise.heights.values().begin(), noise.heights.values().end(),
                          [&] { return dice.between(2000, 2100); });
            VERIFY_NEAR(worstFitError(noise), 0, 0.1);
        }
    }

    void badFilesGetClearErrors()
    {
        QVERIFY(hillImage(QImage::Format_RGB888).save(m_folder.filePath("whole.jpg")));
        const QByteArray floats = rawHill<float>({40, 30}, 1, false);
        const auto cut = [](const QByteArray& bytes) { return bytes.left(bytes.size() * 9 / 10); };
        const std::vector<std::tuple<QString, QByteArray, QString>> cases{
            {"a.png", cut(encodePng(hillImage(QImage::Format_RGBX64))), "cut short"},
            {"a.jpg", cut(readFile(m_folder.filePath("whole.jpg"), mebibyte)), "cut short"},
            {"a.tif", cut(readFile(tiffHill(SAMPLEFORMAT_UINT, 16, false, COMPRESSION_NONE), mebibyte)), "cut short"},
            {"a.exr", cut(encodeExr(reinterpret_cast<const float*>(floats.constData()), {40, 30}, "Y")), "damaged"},
            {"a.r16", QByteArray(799, 1), "cut short"},
            {"a.png", "hello", "expected a PNG"},
            {"a.glb", "glTF", "damaged"},
            {"a.asc", "", "empty"},
            {"a.asc", "ncols 2\nnrows 2\n1 2\n3", "3 of 4 values"},
            {"a.txt", "1 2\n3 x\n", "line 2: expected a number in field 2"},
            {"a.txt", "1 2\n3\n", "line 2"},
            {"a.csv", "#DIV/0!,2,3\n4,5,6\n7,8,9", "line 1"},
            {"a.csv", "about 1,2,3,4\n4,5,6,7\n7,8,9,1", "line 1"},
            {"a.txt", "nan nan\nnan nan", "NODATA"},
            {"a.pdf", QByteArray("PK\0\0\1", 5), "not a heightmap"},
            {"a.asc", "ncols 8194\nnrows 8194\n1", "8193×8193"}};
        for (const auto& item : cases) {
            const QString message =
                errorOf([&] { importedFrom(m_folder.write(std::get<0>(item), std::get<1>(item))); });
            VERIFY_CONTAINS(message, std::get<0>(item) + ": ");
            VERIFY_CONTAINS(message, std::get<2>(item));
        }
        const QString detail = R"("terrain": {"detail": {"size": [2, 2], "step": 1, "bands": ["AAAA"]}})";
        VERIFY_CONTAINS(errorOf([&] { presetOf(detail); }), "terrain.detail.bands[0]");
    }

    void importCanBeCancelled()
    {
        Progress progress;
        progress.cancel();
        QVERIFY_THROWS_EXCEPTION(Cancelled, importHeights(m_folder.write("a.txt", "1 2\n3 4"), {}, progress));
    }

    void realTerrainsHaveTheirPublishedValues()
    {
        struct Known {
            const char* name;
            glm::ivec2 samples;
            Range range;
            double cell;
            double highestCode;
        };
        if (realData("README.md").isEmpty())
            QSKIP("The folder of real data is absent.");
        for (const Known& known :
             std::vector<Known>{{"montblanc_gray16.png", {647, 647}, {0, 65535}, 1, 65535},
                                {"raylib_heightmap_rgb8.png", {128, 128}, {0, 255}, 1, 255},
                                {"gameplay_256x256.r16", {256, 256}, {4500, 48308}, 1, 65535},
                                {"bullet_128x128_u8.raw", {128, 128}, {0, 255}, 1, 255},
                                {"lunar_shackleton_f32.exr", {256, 256}, {0.482546, 0.589486}, 1, 1},
                                {"big_butte_f32.tif", {245, 270}, {1527, 2301}, 30.92, 0},
                                {"idaho_f32_deflate_nodata.tif", {74, 92}, {1733.17, 3602.77}, 300, 0},
                                {"hugo_site_nodata.asc", {76, 55}, {1660, 1711}, 10, 0},
                                {"kahului_harbor_topobathy.tt2", {65, 46}, {-16.682, 13.339}, 0, 0},
                                {"monai_valley_depth.txt", {492, 243}, {-0.125, 0.135}, 1, 0},
                                {"bullet_terrain.obj", {0, 0}, {-0.1, 0.1}, 0, 0}}) {
            const ImportedHeights imported = importedFrom(
                realData(known.name),
                known.highestCode > 0 ? ImportChoices{{&importing::height, toValue(glm::dvec2(0, known.highestCode))}}
                                      : ImportChoices());
            const double span = known.range.high - known.range.low;
            QVERIFY2(known.samples.x == 0 || imported.heights.size() == known.samples, known.name);
            VERIFY_NEAR(imported.range.low, known.range.low, 0.002 * span);
            VERIFY_NEAR(imported.range.high, known.range.high, 0.002 * span);
            if (known.cell > 0)
                VERIFY_NEAR(imported.size.x / (known.samples.x - 1), known.cell, 0.005);
            const double error = worstFitError(imported) / span;
            qInfo("%s: %.4f%% of its range", known.name, 100 * error);
            VERIFY_NEAR(error, 0, 0.001);
        }
    }
};

} // namespace undine

UNDINE_TEST(ImportTest)
#include "ImportTest.moc"
