#include "core/export/ExportTarget.h"
#include "core/flow/RiverBeds.h"
#include "core/formats/Exr.h"
#include "core/preset/ExportParams.h"
#include "core/preset/FlowParams.h"
#include "core/warnings/Warnings.h"
#include "tests/support/Valleys.h"

#include <QImage>
#include <QJsonDocument>

namespace undine {

/// Rivers in presets, warnings and files. FlowTest has the physics.
class RiverTest : public QObject {
    Q_OBJECT

    static double hills(const glm::dvec2& p) { return 5 - 0.05 * p.x + 1.5 * std::sin(p.x / 9) * std::cos(p.y / 13); }

    static void verifyFixed(Preset preset, const QString& cause, const QString& remedy)
    {
        const std::vector<Warning> warnings = warningsOf(*compile(preset));
        const auto found = std::ranges::find(warnings, remedy, &Warning::remedy);
        QVERIFY2(found != warnings.end(), qPrintable(warningTextsOf(*compile(preset)).join(u'\n')));
        VERIFY_CONTAINS(found->text, cause);
        found->fix(preset);
        QCOMPARE(warningTextsOf(*compile(preset)).join(u'\n'), "");
    }

private slots:
    void aCarvedBedAlwaysFallsAndCarriesItsRiver()
    {
        Dice dice(2);
        for (int trial = 0; trial < 3; ++trial) {
            Preset preset =
                landscape(R"("rivers": [{"width": 6, "depth": 1.2, "discharge": 2, "points": [[0, 0], [1, 1]]}])",
                          {240, 120}, 1, hills);
            preset.rivers[0].points.clear();
            for (int x = -100; x <= 110; x += 30)
                preset.rivers[0].points.emplace_back(x, dice.between(-25, 25));
            const SurfacePtr surface = compile(preset);
            double lowest = infinity;
            for (const glm::dvec2& place : courseOfRiver(preset.rivers[0].points, 2)) {
                const double bed = surface->terrain->heightAt(place);
                QVERIFY2(bed < lowest + 0.02, qPrintable(QString("%1 m at x = %2").arg(bed - lowest).arg(place.x)));
                QVERIFY(bed < hills(place) - 0.9 && depthAt(*surface, place) > 0.05);
                lowest = std::min(lowest, bed);
            }
            VERIFY_NEAR(meanDischarge(*surface, {20, 0}, {1, 0}, 55), 2, 0.04);
            VERIFY_NEAR(surface->terrain->heightAt({0, 55}), hills({0, 55}), 0.01);
            preset.rivers.clear();
            const glm::dvec2 head = surface->inland->problem.springs[0].point;
            VERIFY_NEAR(compile(preset, surface)->terrain->heightAt(head), hills(head), 0.01);
        }
    }

    void theyAreSavedAndOpened()
    {
        const Preset preset = presetOf(
            R"("flow": {"roughness": 0}, "lakes": [{"name": "Tärn", "point": [1, 2], "level": 42, "visibility": 2}], )"
            R"("sources": [{"name": "Spring", "point": [3, 4], "radius": 2.5, "discharge": 7}], )"
            R"("rivers": [{"width": 3, "points": [[0.125, 1], [5, 6], [7, 9]]}])");
        QCOMPARE(preset.lakes.at(0).number(lake::level), 42);
        QCOMPARE(preset.sources.at(0).pair(spring::point), glm::dvec2(3, 4));
        QVERIFY(readPreset(writePreset(preset), "saved").preset == preset);
        QCOMPARE(warningTextsOf(*compile(preset)).size(), 3); // there is no terrain
        for (const auto& [members, place] :
             {std::pair(R"("sources": [{"discharge": -1}])", "sources[0].discharge"),
              {R"("lakes": [{"point": [1]}])", "lakes[0].point"},
              {R"("flow": {"roughness": -0.1})", "flow.roughness"},
              {R"("rivers": [{"points": [[0, 0]]}])", "rivers[0].points"},
              {R"("rivers": [{"points": [[0, 0], [1, "a"]]}])", "rivers[0].points[1][1]"}})
            VERIFY_CONTAINS(errorOf([text = members] { presetOf(text); }), place);
    }

    void aFloodGetsAWarningWithAFix()
    {
        const auto sloping = [](const glm::dvec2& p) { return 9 - 0.02 * p.x + 0.015 * std::abs(p.y); };
        verifyFixed(landscape(R"("sources": [)" + sourceAt({-60, 0}, 6, 300) + u']', {160, 120}, 2, sloping), "floods",
                    "Lower the discharge");
        const auto crater = [](const glm::dvec2& p) {
            return 8 - 0.01 * p.x - 6 * glm::smoothstep(80.0, 50.0, glm::length(p)) + 0.01 * std::abs(p.y);
        };
        verifyFixed(landscape(R"("sources": [)" + sourceAt({0, 0}, 2, 6) + u']', {240, 200}, 2,
                              [&](const glm::dvec2& p) { return crater(p) + 0.02 * glm::length(p); }),
                    "no way out", "Cut an outlet");
        verifyFixed(TarnValley::with(R"("sources": [)" + sourceAt({500, 0}, 2, 2) + u']'), "off the terrain",
                    "Delete it");
    }

    void aFlowThatDoesNotSettleGetsAWarningWithAFix()
    {
        // Without friction, a jet wanders about among posts for ever.
        const auto posts = [](const glm::dvec2& p) {
            const double pattern = std::sin(0.9 * p.x + 0.3 * p.y) * std::sin(0.8 * p.y + 0.2 * p.x);
            return 5 + 3 * glm::smoothstep(0.55, 0.8, pattern) - 0.002 * p.x +
                   std::clamp(std::max(std::abs(p.y) - 12, 30 - p.x), 0.0, 4.0);
        };
        verifyFixed(landscape(R"("flow": {"roughness": 0}, "sources": [)" + sourceAt({34, 0}, 3, 12) + u']', {200, 100},
                              0.5, posts),
                    "does not settle", "Roughen the bed");
    }

    void theTerrainTargetWritesTheWater()
    {
        Preset preset = TarnValley::with(TarnValley::spring + R"(, "lakes": [{"point": [-40, 0], "windSpeed": 0}])");
        preset.lakes[0].set(lake::name, QString("\"Tarn\""));
        preset.values.set(exporting::resolution, 201.0);
        preset.values.set(exporting::density, 32.0);
        const SurfacePtr surface = compile(preset);
        Progress progress;
        ExportFiles files = findExportTarget("terrain")->build(preset, *surface, progress);
        const QJsonDocument about = QJsonDocument::fromJson(files["flow.json"]);
        QCOMPARE(about["lakes"][0]["name"].toString(), "\"Tarn\"");
        const QImage coded = QImage::fromData(files["flow.png"]);
        const FloatImage exact = decodeExrColor(files["flow.exr"], "flow.exr");
        const FloatImage levels = decodeExrColor(files["levels.exr"], "levels.exr");
        const double fastest = about["fastest"].toDouble();
        for (const int x : {-70, -40, 0, 40}) {
            const glm::ivec2 at(x + 100, coded.height() / 2);
            const Sample expected = sample(surface->water(), x, 0, 0);
            VERIFY_NEAR(levels[at].x, expected.height, 1e-4);
            VERIFY_NEAR(exact[at].x, expected.velocity.x, 1e-4);
            VERIFY_NEAR((qRed(coded.pixel(at.x, at.y)) - 128) * fastest / 127, expected.velocity.x, fastest / 254);
        }
        int wet = 0;
        for (const QByteArray& line : files["water.obj"].split('\n')) {
            const QList<QByteArray> words = line.simplified().split(' ');
            if (words[0] != "v" || depthAt(*surface, {words[1].toDouble(), words[3].toDouble()}) < 0)
                continue;
            ++wet;
            VERIFY_NEAR(words[2].toDouble(), height(surface->water(), words[1].toDouble(), words[3].toDouble(), 0),
                        1e-3);
        }
        QVERIFY(wet > 1000 && files["water.glb"].startsWith("glTF"));
    }

    void theCommandLineSamplesWhicheverWaterIsThere()
    {
        const QTemporaryDir folder;
        savePreset(TarnValley::with(TarnValley::spring), folder.filePath("a.water.json"));
        const QStringList rows =
            runUndine({"sample", folder.filePath("a.water.json")}, "20,0\n20,30\n98,40\n").output.split(u'\n');
        const auto number = [&](int row, const QString& column) {
            return rows.value(row)
                .section(u',', static_cast<int>(rows[0].split(u',').indexOf(column)))
                .section(u',', 0, 0)
                .toDouble();
        };
        VERIFY_NEAR(number(1, "height") - number(1, "ground"), 0.3, 0.1);
        QVERIFY(number(1, "vx") > 2 && number(2, "height") < number(2, "ground"));
        VERIFY_NEAR(number(3, "height"), 0, 1e-3);
    }
};

} // namespace undine

UNDINE_TEST(RiverTest)
#include "RiverTest.moc"
