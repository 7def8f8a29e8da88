#include "tests/support/LargeLevel.h"
#include "core/export/ExportTarget.h"
#include "core/export/ThinnedLand.h"
#include "core/sculpt/Brush.h"
#include "core/sculpt/Coast.h"

#include <undine/fast_heights.hpp>

#include <set>

namespace undine {

class LargeLevelTest : public QObject {
    Q_OBJECT

    const QString m_crossing =
        R"("layers": [{"wavelength": 45, "amplitude": 1, "steepness": 0.95}, {"wavelength": 25, "amplitude": 0.6, "steepness": 0.95, "direction": 70}])";
    Terrain m_level;
    SurfacePtr m_steep;

    /// Half of them in the harbour, and the rest on the beach or anywhere.
    static glm::dvec2 somePlace(Dice& dice, int i)
    {
        const glm::dvec2 unit(dice.between(-1, 1), dice.between(-1, 1));
        const glm::dvec2 beach(1200 + 200 * std::sin(5 * unit.y) + 150 * unit.x, 2000 * unit.y);
        return i % 2 == 0 ? harbourPlace + 220.0 * unit : i % 4 == 1 ? beach : 4500.0 * unit;
    }

    static std::vector<unsigned short> codesOf(const Shore& shore)
    {
        return {shore.codes, shore.codes + 2 * shore.columns * shore.rows * shore.layers};
    }

private slots:
    void initTestCase()
    {
        m_level = harbourInALevel();
        m_steep = compile(presetOver(m_level, m_crossing));
    }

    void aHarbourHasTheWavesThatItHasAlone()
    {
        const Terrain alone = fittedTerrain({300, 300}, 151, 24, walledHarbour);
        const QString wind = R"("layers": [{"type": "wind", "windSpeed": 7, "direction": 20}])";
        for (const QString& layers : {swell(30, 0.4, 0), swell(45, 0.4, 35), swell(20, 0.3, 290), wind}) {
            const SurfacePtr inOne = compile(presetOver(alone, layers));
            const SurfacePtr nested = compile(presetOver(m_level, layers), m_steep);
            const auto deviationAt = [](const Surface& surface, const glm::dvec2& place) {
                double sum = 0;
                for (const Wave& wave : surface.table.waves)
                    sum += std::pow(
                        wave.amplitude *
                            ShorePoint(surface.shore->view(), {place.x, place.y}).band(wave.shoreLayer).gain.value,
                        2);
                return std::sqrt(sum);
            };
            const double incident = deviationAt(*inOne, {1e5, 0});
            glm::dvec2 sum(0);
            Region{{-25, -25}, {25, 25}}.forEach([&](glm::ivec2 at) {
                if (const glm::dvec2 place = 4 * at; walledHarbour(place) < 0)
                    sum += glm::dvec2(
                        std::pow(deviationAt(*inOne, place) - deviationAt(*nested, place + harbourPlace), 2), 1);
            });
            const double apart = std::sqrt(sum.x / sum.y) / incident;
            qInfo("%.3f of the incident height for %s", apart, qPrintable(layers));
            QVERIFY(apart <= 0.10);
        }
    }

    void cellsAreFineOnlyAlongCoasts()
    {
        const ShoreField::Values& values = m_steep->shore->values();
        const auto pageAt = [&](const glm::dvec2& place) { return values.pages[values.frame.nodeOf(place)]; };
        const double side = values.frame.cell().x;
        QVERIFY(side / pageAt(harbourPlace + glm::dvec2(55, 0)).cells <= 2);
        QVERIFY(side / pageAt({1290, 0}).cells <= 4);
        QVERIFY(side / pageAt({-1000, -1000}).cells >= 16);
        QVERIFY(pageAt({1900, 0}).isShared);
    }

    void pagesMeetWithoutAStep()
    {
        Dice dice(2);
        const Water water = m_steep->water();
        for (int i = 0; i < 20000; ++i) {
            glm::dvec2 place = somePlace(dice, i);
            const int axis = i / 4 % 2;
            place[axis] = std::round(place[axis] / water.shore.cell.x) * water.shore.cell.x;
            const auto offsetAt = [&](double step) {
                return motionAt(water, {place.x + step * (1 - axis), place.y + step * axis}, 7).offset;
            };
            VERIFY_NEAR(length(offsetAt(1e-6) - offsetAt(-1e-6)), 0, 5e-3);
        }
    }

    void patchesLeaveNoSeamOnAPlaneBeach()
    {
        // Nothing changes along this beach, so whatever does is the grids'.
        const Terrain beach =
            fittedTerrain({4096, 4096}, 513, 8, [](const glm::dvec2& p) { return (p.x - 1000) / 40; });
        const SurfacePtr surface = compile(presetOver(beach, swell(50, 0.3, 20)));
        for (const double x : {500, 850, 940}) {
            const double height = Gauge(*surface, {x, 0}).height();
            const glm::dvec2 k = measuredWaveVector(*surface, {x, 0}, 3);
            for (int z = -1500; z < 1500; z += 23) {
                VERIFY_NEAR(Gauge(*surface, {x, z}).height() / height, 1, 0.05);
                VERIFY_NEAR(glm::distance(measuredWaveVector(*surface, {x, z}, 3), k) / glm::length(k), 0, 0.07);
            }
            // Snell's law.
            VERIFY_NEAR(k.y / (2 * pi / 50 * std::sin(glm::radians(20.0))), 1, 0.1);
        }
    }

    void crestsNeverFoldAndBatchesAgree()
    {
        Dice dice(3);
        const Water water = m_steep->water();
        std::vector<Vec2> points;
        for (int i = 0; i < 40000; ++i) {
            const glm::dvec2 place = somePlace(dice, i);
            const Motion motion = motionAt(water, {place.x, place.y}, dice.between(0, 100));
            QVERIFY2(cross(motion.tangentZ, motion.tangentX).y > 0,
                     qPrintable(QString("%1, %2").arg(place.x).arg(place.y)));
            points.push_back({place.x, place.y});
        }
        points.resize(4000);
        std::vector<double> heights(points.size());
        for (const auto limit : {InstructionSet::Portable, InstructionSet::Avx2, InstructionSet::Avx512}) {
            fastHeightBatch(water, points.data(), points.size(), 9, heights.data(), limit);
            for (std::size_t i = 0; i < points.size(); ++i)
                VERIFY_NEAR(heights[i], height(water, points[i].x, points[i].z, 9), 1e-3);
        }
    }

    void anEditSolvesWhatItAffectsNearTheCameraFirst()
    {
        Preset preset = presetOver(m_level, swell(30, 0.4, 0));
        Progress progress;
        ShoreMemory memory;
        int shown = 0;
        const auto isFineOverTheHarbour = [](const PatchSite& site) {
            return site.frame.cell().x <= 2 && site.weightAt(harbourPlace) == 1;
        };
        memory.focus = harbourPlace;
        memory.showSoFar = [&](const ShorePtr& field) {
            ++shown;
            QVERIFY(std::ranges::any_of(memory.solved, isFineOverTheHarbour));
            QVERIFY(memory.solved.size() < 12 && field->view().isPaged);
        };
        const SurfacePtr before = compileDraft(preset, m_steep);
        solveFullShore(*before->shoreProblem, progress, memory);
        QCOMPARE(shown, 1);
        const std::size_t all = memory.solved.size();

        memory.showSoFar = nullptr;
        applyDab(*preset.terrain, {BrushKind::Raise, {1290, 0}, 30, 1, 0.8, 0});
        const SurfacePtr after = compileDraft(preset, before);
        const ShorePtr field = solveFullShore(*after->shoreProblem, progress, memory);
        qInfo("%zu of %zu patches", memory.solved.size(), all);
        QVERIFY(!memory.solved.empty() && 2 * memory.solved.size() < all);
        // The harbour is upwave of the edit.
        QVERIFY(std::ranges::none_of(memory.solved, isFineOverTheHarbour));
        QVERIFY(codesOf(field->view()) == codesOf(compile(preset)->shore->view()));
    }

    void shallowsAllRoundLeaveNoOutline()
    {
        Preset preset = presetOf(swell(150, 1, 0, 0.3));
        preset.terrain = flatTerrain({2, 2}, {1, 1}, {100, 100}, -4);
        const SurfacePtr surface = compile(preset);
        const auto steepestAt = [&](const glm::dvec2& place) {
            double steepest = 0;
            for (int i = 0; i < 40; ++i) {
                const Vec3 normal = sample(surface->water(), place.x, place.y, 0.25 * i).normal;
                steepest = std::max(steepest, std::hypot(normal.x, normal.z) / normal.y);
            }
            return steepest;
        };
        const double middle = steepestAt({0, 0});
        for (int degrees = 0; degrees < 360; degrees += 30) {
            for (int away = 50; away < 600; away += 6)
                VERIFY_NEAR(std::max(steepestAt(headingOf(degrees) * (1.0 * away)) / middle, 1.0), 1, 0.15);
        }
    }

    void openingSavingAndExportingReportAndStop()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("a.water.json");
        const Preset preset = presetOver(m_level, m_crossing);
        savePreset(preset, path);
        const std::vector<std::function<void(Progress&)>> tasks{
            [&](Progress& progress) { loadPreset(path, progress); },
            [&](Progress& progress) { savePreset(preset, folder.filePath("b.water.json"), progress); },
            [&](Progress& progress) { compile(preset, {}, progress.part(0, 1)); },
            [&](Progress& progress) { findExportTarget("godot")->build(preset, *m_steep, progress); }};
        for (const auto& task : tasks) {
            Progress progress([&](double fraction) {
                if (fraction > 0.1)
                    progress.cancel();
            });
            QVERIFY_THROWS_EXCEPTION(Cancelled, task(progress));
            QVERIFY(progress.fraction() < 0.5);
        }
        QVERIFY(!QFileInfo::exists(folder.filePath("b.water.json")));
    }

    void theShorelineGoesRoundTheWall()
    {
        const auto lines = fineContoursAt(*m_steep->terrain, 0);
        QCOMPARE(lines.size(), 2U);
        const Polyline& round = lines.back();
        QVERIFY(round.front() == round.back());
        // Between samples of -10 at 50 m and 3 at 52 m.
        VERIFY_NEAR(nearestOnLine(round, harbourPlace + glm::dvec2(45, 0)).x - harbourPlace.x, 50 + 2 * 10.0 / 13,
                    0.02);
    }

    void aThinnedMeshIsWholeAndKeepsTheWall()
    {
        const GameMesh mesh = thinnedLand(*m_steep->terrain->relief(), 0, 20000);
        QVERIFY(mesh.vertices.size() <= 20004);
        std::set<std::pair<unsigned, unsigned>> edges;
        double area = 0;
        Grid<double> heights(glm::ivec2(81), -99);
        for (std::size_t i = 0; i < mesh.indices.size(); i += 3) {
            std::array<glm::dvec3, 3> p{};
            std::array<glm::dvec2, 3> nodes{};
            for (std::size_t k = 0; k < 3; ++k) {
                edges.emplace(mesh.indices[i + k], mesh.indices[i + (k + 1) % 3]);
                p[k] = mesh.vertices[mesh.indices[i + k]];
                nodes[k] = (flat(p[k]) - harbourPlace + 80.0) / 2.0;
            }
            area += glm::cross(p[1] - p[0], p[2] - p[0]).y / 2;
            fillTriangle(nodes, heights.region(), [&](glm::ivec2 at, const glm::dvec3& shares) {
                heights[at] = glm::dot(shares, {p[0].y, p[1].y, p[2].y});
            });
        }
        VERIFY_NEAR(area, 4096.0 * 4096, 10);
        // An edge that one triangle has alone is a crack, unless it is on the outline.
        for (const auto& [from, to] : edges) {
            const glm::vec3 middle = glm::abs(mesh.vertices[from] + mesh.vertices[to]) / 2.0F;
            QVERIFY(edges.contains({to, from}) || std::max(middle.x, middle.z) > 2047.9);
        }
        heights.region().forEach([&](glm::ivec2 at) { VERIFY_NEAR(heights[at], walledHarbour(2 * at - 80), 0.1); });
    }

    void theReliefHasEverySampleAndFollowsEdits()
    {
        Dice dice(4);
        Terrain terrain = m_level;
        auto compiled = m_steep->terrain;
        for (int x = -80; x <= 80; x += 2)
            VERIFY_NEAR(compiled->heightAt(harbourPlace + glm::dvec2(x, 30)), walledHarbour({x, 30}), 0.02);
        const auto hit = compiled->pick({atHeight(harbourPlace, 1), {1, 0, 0}});
        VERIFY_NEAR(hit.value().position.x - harbourPlace.x, 50 + 2 * 11.0 / 13, 0.02);
        VERIFY_NEAR(terrain.evaluate(hit->uv).position.x, hit->position.x, 0.01);

        applyDab(terrain, {BrushKind::Raise, {900, 0}, 300, 1, 0.8, 0});
        applyDab(terrain, {BrushKind::Lower, {880, 40}, 12, 1, 0.8, 0});
        terrain.setPoint({30, 22}, terrain.points[{30, 22}] + glm::dvec4(40, 10, -25, 0));
        compiled = CompiledTerrain::compile(terrain, compiled);
        QVERIFY(compiled->relief()->heights() == CompiledTerrain::compile(terrain)->relief()->heights());
        for (int i = 0; i < 500; ++i) {
            const glm::dvec2 place(dice.between(450, 1400), dice.between(-400, 400));
            VERIFY_NEAR(compiled->heightAt(place), groundHeight(compiled->ground(), place.x, place.y).value(), 0.05);
        }
    }
};

} // namespace undine

UNDINE_TEST(LargeLevelTest)
#include "LargeLevelTest.moc"
