#include "core/export/ExportTarget.h"
#include "core/preset/ExportParams.h"
#include "core/sculpt/Coast.h"
#include "tests/support/Importing.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QXmlStreamReader>

namespace undine {

class TerrainExportTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

    /// What the terrain below is, as a formula.
    static double slope(const glm::dvec2& place) { return 0.1 * place.x - 0.05 * place.y + 0.002 * place.x * place.y; }

private slots:
    void initTestCase()
    {
        Preset preset = presetOf(R"("seaLevel": 1)");
        preset.values.set(exporting::density, 64.0);
        preset.values.set(exporting::resolution, 65.0);
        preset.terrain = flatTerrain({5, 5}, {3, 3}, {100, 50}, 0);
        preset.terrain->points.region().forEach([&](glm::ivec2 at) {
            const glm::dvec2 place = flat(preset.terrain->points[at]);
            preset.terrain->setPoint(at, {atHeight(place, slope(place)), 1});
        });
        Progress progress;
        writeExport(findExportTarget("terrain")->build(preset, *compile(preset), progress), m_folder.path());
        VERIFY_CONTAINS(errorOf([&] { findExportTarget("terrain")->build({}, {}, progress); }), "no terrain");
    }

    void everyFileComesBackThroughImport()
    {
        // Half a 16-bit step of the 15 m range; a float; and the sag of a flat triangle 1.56 m wide.
        const double halfStep = 15.0 / 65535 / 2 + 2e-6;
        for (const auto& [name, tolerance] : {std::pair("heightmap.png", halfStep),
                                              {"heightmap.r16", halfStep},
                                              {"heightmap.exr", 2e-6},
                                              {"terrain.glb", 1.3e-3},
                                              {"terrain.obj", 1.3e-3},
                                              {"terrain.fbx", 1.3e-3}}) {
            const ImportedHeights back = importedFrom(m_folder.filePath(name));
            VERIFY_NEAR(glm::distance(back.size, {100, 50}), 0, 1e-4);
            double worst = 0;
            back.heights.region().forEach([&](glm::ivec2 at) {
                worst = std::max(
                    worst, std::abs(back.heights[at] -
                                    slope((glm::dvec2(at) / glm::dvec2(back.heights.size() - 1) - 0.5) * back.size)));
            });
            QVERIFY2(worst <= tolerance, qPrintable(QString("%1: %2").arg(name).arg(worst)));
        }
    }

    void shorelineIsAtSeaLevel()
    {
        const QJsonArray points =
            QJsonDocument::fromJson(readFile(m_folder.filePath("shoreline.json"), mebibyte))["lines"][0]["points"]
                .toArray();
        QVERIFY(points.size() > 50);
        for (const QJsonValue point : points)
            VERIFY_NEAR(slope({point[0].toDouble(), point[1].toDouble()}), 1, 1e-3);
        QXmlStreamReader svg(readFile(m_folder.filePath("shoreline.svg"), mebibyte));
        QVERIFY(svg.readNextStartElement() && svg.readNextStartElement());
        QCOMPARE(svg.attributes().value("points").count(u','), points.size());
    }

    void glbPassesTheKhronosValidator()
    {
        NEED_LINUX("It runs Node.js.");
        const QDir engines(UNDINE_SOURCE_DIR "/tests/engines");
        if (!engines.exists("node_modules"))
            QSKIP("Run scripts/test --engines to install the validator.");
        const Finished run =
            runProgram("node", {engines.filePath("validate-gltf.mjs"), m_folder.filePath("terrain.glb")});
        QVERIFY2(run.exitCode == 0, qPrintable(run.output + run.errors));
    }
};

} // namespace undine

UNDINE_TEST(TerrainExportTest)
#include "TerrainExportTest.moc"
