#include "tests/support/Importing.h"

#include <QtEndian>

namespace undine {

/// Soundings, point clouds and surveyed meshes.
class PointImportTest : public QObject {
    Q_OBJECT

    ScratchFolder m_folder;

    /// East, north and height on a UTM grid, with the four corners among them.
    static std::vector<glm::dvec3> scatteredPoints()
    {
        Dice dice(3);
        std::vector<glm::dvec3> points;
        for (int i = 0; i < 4000; ++i) {
            const glm::dvec2 at =
                i < 4 ? glm::dvec2(i & 1, i >> 1) : glm::dvec2{dice.between(0, 1), dice.between(0, 1)};
            points.emplace_back(500000 + 640 * at.x, 6650000 - 480 * at.y, knownHeight(at));
        }
        return points;
    }

    /// In `line`, N, E, H, D and I stand for north, east, height, depth in feet and the point's number.
    static QByteArray listed(const QByteArray& line)
    {
        QByteArray text;
        int number = 0;
        for (const glm::dvec3& point : scatteredPoints()) {
            const auto printed = [](double value) { return QByteArray::number(value, 'f', 3); };
            text += QByteArray(line)
                        .replace('E', printed(point.x))
                        .replace('N', printed(point.y))
                        .replace('H', printed(point.z))
                        .replace('D', printed(-point.z / 0.3048))
                        .replace('I', QByteArray::number(++number)) +
                    '\n';
        }
        return text;
    }

    static void verifyKnown(const ImportedHeights& imported)
    {
        VERIFY_NEAR(glm::distance(imported.size, {640, 480}), 0, 0.01);
        QCOMPARE(samplesOffKnown(imported, 0.8), 0); // 1% of the range
        VERIFY_NEAR(samplesOffKnown(imported, 0.08), 0, 0.05 * imported.heights.values().size());
    }

private slots:
    void pointsOnAGridKeepTheirValues()
    {
        const ImportedHeights soundings = importedFrom(sampleFile("soundings.xyz"));
        QCOMPARE(soundings.size, glm::dvec2(640, 480));
        QCOMPARE(samplesOffKnown(soundings, 1e-4), 0);
        const ImportedHeights cloud = importedFrom(sampleFile("cloud.ply"));
        QCOMPARE(cloud.size, glm::dvec2(64, 48));
        VERIFY_NEAR(cloud.range.high, 14.14, 1e-4);
    }

    void scatteredPointsGetASurface_data()
    {
        QTest::addColumn<QByteArray>("text");
        QTest::newRow("plain.xyz") << listed("E N H");
        QTest::newRow("plain.txt") << listed("E\tN\tH");
        QTest::newRow("coloured.txt") << listed("E N H 200 180 90");
        QTest::newRow("numbered.csv") << listed("I,E,N,H");
        QTest::newRow("named.csv") << "id;Northing;Easting;Depth (ft)\n" + listed("I;N;E;D").replace('.', ',');
        QTest::newRow("units.csv") << "Harbour survey\nx,y,depth\nm,m,ft\n" + listed("E,N,D");
        QTest::newRow("cloud.obj") << listed("v E H -N");
    }
    void scatteredPointsGetASurface()
    {
        QFETCH(QByteArray, text);
        const ImportedHeights imported = importedFrom(m_folder.write(QTest::currentDataTag(), text));
        verifyKnown(imported);
        VERIFY_CONTAINS(notesOf(imported), "4000 scattered points; --resolution");
    }

    void fieldsCanBeNamedAndANarrowMatrixStaysOne()
    {
        verifyKnown(importedFrom(m_folder.write("a.txt", listed("H N E")),
                                 {{&importing::columns, std::vector<double>{3, 2, 1}}}));
        VERIFY_CONTAINS(errorOf([&] { importedFrom(m_folder.write("a.csv", "x,y\n" + listed("E,N"))); }),
                        "expected 3 fields, found 2");
        QByteArray flume;
        for (int row = 0; row < 100; ++row)
            flume += QString("%1 %1.1 %1.2\n").arg(row).toUtf8();
        QCOMPARE(importedFrom(m_folder.write("flume.txt", flume)).heights.size(), glm::ivec2(3, 100));
    }

    void binaryCloudsAreRead()
    {
        QByteArray ply =
            "ply\nformat binary_big_endian 1.0\nelement vertex 4000\nproperty double x\nproperty double y\n"
            "property double z\nend_header\n";
        // LAS 1.2, with a tree above each point of the ground.
        QByteArray las = QByteArray("LASF").leftJustified(227, 0);
        las[24] = 1;
        las[25] = 2;
        for (const auto& [offset, value] : {std::pair(94, 227), {96, 227}, {105, 20}, {107, 8000}})
            qToLittleEndian<quint16>(value, las.data() + offset);
        for (int axis = 0; axis < 3; ++axis)
            qToLittleEndian(0.005, las.data() + 131 + 8 * axis);
        for (const glm::dvec3& point : scatteredPoints()) {
            ply.append(24, 0);
            qToBigEndian<double>(&point.x, 3, ply.end() - 24);
            for (const auto& [kind, above] : {std::pair<char, double>(2, 0), {5, 30}}) {
                const glm::ivec3 codes = glm::round((point + glm::dvec3(0, 0, above)) / 0.005);
                las.append(20, 0);
                qToLittleEndian<qint32>(&codes.x, 3, las.end() - 20);
                las[las.size() - 5] = kind;
            }
        }
        verifyKnown(importedFrom(m_folder.write("a.ply", ply)));
        verifyKnown(importedFrom(m_folder.write("a.las", las)));
        QVERIFY(importedFrom(m_folder.filePath("a.las"), {{&importing::allPoints, true}}).range.high > 70);
        for (const auto& cut : {m_folder.write("cut.ply", ply.chopped(9)), m_folder.write("cut.las", las.chopped(999))})
            VERIFY_CONTAINS(errorOf([&] { importedFrom(cut); }), "cut short");
    }

    void aMeshIsAsExactFarFromTheOrigin()
    {
        const ImportedHeights survey = importedFrom(sampleFile("utm_survey.obj"));
        VERIFY_NEAR(glm::distance(survey.size, {9.6, 7.2}), 0, 1e-5);
        int vertices = 0;
        for (const QByteArray& line : readFile(sampleFile("utm_survey.obj"), mebibyte).split('\n')) {
            if (const QByteArrayList words = line.split(' '); words.front() == "v") {
                const glm::dvec2 share((words[1].toDouble() - 500000.13) / 9.6,
                                       (6650000.17 - words[2].toDouble()) / 7.2);
                VERIFY_NEAR(survey.heights.interpolated(share * glm::dvec2(survey.heights.size() - 1)),
                            words[3].toDouble(), 1e-4);
                ++vertices;
            }
        }
        QCOMPARE(vertices, 825);

        // As steep as it is long, so only its place tells which way is up.
        const ImportedHeights cliff = importedFrom(m_folder.write(
            "cliff.obj",
            "v 500000 6650000 0\nv 500001 6650000 0\nv 500001 6650001 1\nv 500000 6650001 1\nf 1 2 3 4\n"));
        VERIFY_NEAR(cliff.heights.values().front(), 1, 1e-5);
    }

    void aMeshInUtf16IsRead()
    {
        const ImportedHeights imported = importedFrom(sampleFile("utf16.obj"));
        QCOMPARE(imported.size, glm::dvec2(9));
        VERIFY_NEAR(imported.range.high, 1, 1e-5);
    }

    void aMeshReadsNothingOutsideItsFolder()
    {
        QVERIFY(QDir(m_folder.path()).mkpath("inner"));
        const std::array<float, 9> corners{0, 0, 0, 4, 0, 0, 0, 1, 4};
        const QByteArray buffer(reinterpret_cast<const char*>(corners.data()), sizeof(corners));
        const auto mesh = [&](const QString& uri) {
            m_folder.write("inner/" + uri, buffer);
            const QString json =
                "{'asset': {'version': '2.0'}, 'scene': 0, 'scenes': [{'nodes': [0]}], 'nodes': [{'mesh': 0}], "
                "'meshes': [{'primitives': [{'attributes': {'POSITION': 0}}]}], 'bufferViews': [{'buffer': 0, "
                "'byteLength': 36}], "
                "'accessors': [{'bufferView': 0, 'componentType': 5126, 'count': 3, 'type': 'VEC3'}], "
                "'buffers': [{'uri': '%1', 'byteLength': 36}]}";
            return m_folder.write("inner/a.gltf", json.arg(uri).replace(u'\'', u'"').toUtf8());
        };
        QCOMPARE(importedFrom(mesh("beside.bin")).size, glm::dvec2(4));
        VERIFY_CONTAINS(errorOf([&] { importedFrom(mesh("../outside.bin")); }), "outside.bin, outside its folder");
    }
};

} // namespace undine

UNDINE_TEST(PointImportTest)
#include "PointImportTest.moc"
