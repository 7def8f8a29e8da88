#include "core/erosion/Erosion.h"
#include "core/erosion/ValleyRivers.h"
#include "core/preset/FeatureJson.h"
#include "core/preset/FlowParams.h"
#include "core/sculpt/HeightEdit.h"
#include "tests/support/Basin.h"

#include <QThreadPool>

namespace undine {

class ErosionTest : public QObject {
    Q_OBJECT

    static constexpr double side = 600;

    /// Land lies toward -z, with two high headlands and a bay between them.
    static double baysAndHeadlands(const glm::dvec2& place)
    {
        const double headland = std::exp(-std::pow((std::abs(place.x) - 190) / 60, 2));
        const double inland = -130 + 190 * headland - place.y;
        return inland < 0 ? std::max(0.07 * inland, -12.0) : std::min(inland * (0.05 + 0.5 * headland), 16.0);
    }

    static double roundHill(const glm::dvec2& place)
    {
        return 70 * std::exp(-glm::dot(place, place) / 30000) - 6 -
               14 * std::exp(-std::pow(glm::distance(place, {70, 20}) / 22, 2));
    }

    static Preset eroded(Preset preset, const ErosionOptions& options, SeaErosionReport* report = nullptr)
    {
        Progress progress;
        const SeaErosionReport made = erode(preset, options, progress);
        if (report)
            *report = made;
        return preset;
    }

    static ErosionOptions bySea() { return {.waves = 1, .rain = 0, .cells = 300}; }
    static ErosionOptions byRain() { return {.waves = 0, .rain = 1, .cells = 300}; }

    /// From the terrain itself, whose net is an even square.
    static double groundOf(const Preset& preset, const glm::dvec2& place)
    {
        const glm::dvec2 uv = place / side + 0.5;
        return preset.terrain->evaluate(uv).position.y + preset.terrain->detailAt(uv);
    }

    static Grid<float> heightsOf(const Preset& preset)
    {
        return tabulated({301, 301},
                         [&](glm::ivec2 node) -> float { return groundOf(preset, 2.0 * glm::dvec2(node) - 300.0); });
    }

    /// The z at which the land that is joined to the north edge ends.
    static double shoreAt(const Preset& preset, double x)
    {
        int steps = 0;
        while (steps < 1200 && groundOf(preset, {x, 0.5 * steps - 300}) > 0)
            ++steps;
        return 0.5 * steps - 300;
    }

    /// How far water could stand above the ground, by Planchon and Darboux's method.
    static double deepestHollowOf(const Grid<float>& ground)
    {
        Grid<float> water = tabulated(ground.size(), [&](glm::ivec2 node) {
            return ground[node] <= 0 || !ground.contains(node - 1) || !ground.contains(node + 1) ? ground[node] : 1e9F;
        });
        for (int way = 1, changes = 1; std::exchange(changes, 0) > 0; way = -way) {
            ground.region().forEach([&](glm::ivec2 counted) {
                const glm::ivec2 node = way > 0 ? counted : ground.size() - 1 - counted;
                for (const glm::ivec2 step : eightNeighbours) {
                    const float level = std::max(ground[node], water.clamped(node + step));
                    changes += level < water[node] ? 1 : 0;
                    water[node] = std::min(water[node], level);
                }
            });
        }
        float deepest = 0;
        ground.region().forEach([&](glm::ivec2 node) { deepest = std::max(deepest, water[node] - ground[node]); });
        return deepest;
    }

private slots:
    void headlandsBecomeCliffsAndFillTheBay()
    {
        const Preset before = basin(swell(50, 0.5, 270), {side, side}, baysAndHeadlands);
        SeaErosionReport report;
        const Preset after = eroded(before, bySea(), &report);
        for (const double x : {-190, 190}) {
            const double foot = shoreAt(after, x);
            VERIFY_MORE(shoreAt(before, x) - foot, 10);
            VERIFY_MORE(groundOf(after, {x, foot - 6}), 5);
            int onPlatform = 0;
            for (int out = 2; out < 12; ++out)
                onPlatform += std::abs(groundOf(after, {x, foot + out}) + 0.5) < 0.8 ? 1 : 0;
            VERIFY_MORE(onPlatform, 6);
        }
        const double beach = shoreAt(after, 0);
        VERIFY_MORE(beach, shoreAt(before, 0) + 5);

        const double width = std::pow(report.closureDepth / report.deanScale, 1.5);
        for (const double share : {0.25, 0.5, 0.75}) {
            const double depth = -groundOf(after, {0, beach + share * width});
            const double dean = report.deanScale * std::pow(share * width, 2.0 / 3);
            qInfo("%.0f m out: %.2f m deep, and %.2f m by Dean", share * width, depth, dean);
            VERIFY_NEAR(depth / dean, 1, 0.2);
        }

        glm::dvec2 volumes(0);
        const Grid<float> first = heightsOf(before);
        const Grid<float> last = heightsOf(after);
        first.region().forEach(
            [&](glm::ivec2 node) { volumes[last[node] > first[node]] += std::abs(last[node] - first[node]); });
        qInfo("gained %.4f of what was lost", volumes.y / volumes.x);
        VERIFY_NEAR(volumes.y / volumes.x, 1, 0.05);
    }

    void aSalientGrowsBehindAnIsland()
    {
        const auto coast = [](const glm::dvec2& place) { return std::clamp(-0.05 * (place.y + 100), -7.0, 3.0); };
        Preset before = basin(swell(50, 0.5, 270), {side, side}, coast);
        before.features << newFeature(Feature::Breakwater);
        before.features[0].points = {{-45, 1, 10}, {45, 1, 10}};
        const Preset after = eroded(before, bySea());
        qInfo("the shore is at %g behind it, and %g beside it", shoreAt(after, 0), shoreAt(after, 170));
        for (const double x : {-170, 170})
            VERIFY_MORE(shoreAt(after, 0), shoreAt(after, x) + 15);
        QVERIFY(after.features == before.features);
    }

    void driftBuildsASpitWhereTheCoastTurnsAway()
    {
        const auto corner = [](const glm::dvec2& place) {
            return std::clamp(0.06 * std::min(-place.y, -60 - place.x), -2.5, 2.0);
        };
        const Preset before = basin(swell(40, 0.4, 315), {side, side}, corner);
        const Grid<float> heights = heightsOf(eroded(before, bySea()));
        glm::dvec2 tip(-infinity, 0);
        heights.region().forEach([&](glm::ivec2 node) {
            if (heights[node] > 0 && 2.0 * node.x - 300 > tip.x)
                tip = 2.0 * glm::dvec2(node) - 300.0;
        });
        qInfo("the spit's tip is at %g, %g", tip.x, tip.y);
        VERIFY_MORE(tip.x, -60 + 30);
        VERIFY_MORE(0,
                    heights.interpolated((glm::dvec2(tip.x - 15, tip.y - 90) + 300.0) / 2.0)); // water lies behind it
    }

    void rainCutsValleysThatDrainAndCanHoldRivers()
    {
        const Preset before = basin({}, {side, side}, roundHill);
        Preset after = eroded(before, byRain());
        VERIFY_MORE(deepestHollowOf(heightsOf(before)), 0.5);
        VERIFY_MORE(0.01, deepestHollowOf(heightsOf(after)));
        Range onRing{infinity, -infinity};
        for (int degrees = 90; degrees < 270; ++degrees) {
            const double height = groundOf(after, 140.0 * headingOf(degrees));
            onRing = {std::min(onRing.low, height), std::max(onRing.high, height)};
        }
        VERIFY_MORE(onRing.high - onRing.low, 4); // it was level
        double fan = 0;
        for (int degrees = 0; degrees < 360; ++degrees)
            fan = std::max(fan,
                           groundOf(after, 250.0 * headingOf(degrees)) - groundOf(before, 250.0 * headingOf(degrees)));
        VERIFY_MORE(fan, 0.1);

        QCOMPARE(addValleyRivers(after, 2), 2);
        for (const River& one : after.rivers) {
            VERIFY_MORE(groundOf(after, one.points.front()), 15);
            VERIFY_NEAR(groundOf(after, one.points.back()), 0, 0.5);
        }
        QCOMPARE(addValleyRivers(after, 1), 1);
        QVERIFY(after.rivers[2].points != after.rivers[0].points && after.rivers[2].points != after.rivers[1].points);
    }

    void theSeedAloneDecides()
    {
        const Preset before = basin(swell(50, 0.5, 270), {side, side}, baysAndHeadlands);
        ErosionOptions options{.waves = 0.2, .rain = 0.5, .cells = 300};
        const int threads = workerPool()->maxThreadCount();
        workerPool()->setMaxThreadCount(1);
        const Preset alone = eroded(before, options);
        workerPool()->setMaxThreadCount(5);
        const Preset shared = eroded(before, options);
        workerPool()->setMaxThreadCount(threads);
        QVERIFY(alone == shared);
        options.seed = 2;
        QVERIFY(eroded(before, options).terrain != shared.terrain);
    }

    void masksAndLakesAreSpared()
    {
        Preset before = basin(swell(50, 0.5, 270), {side, side}, roundHill);
        editMap(*before.terrain, maskMapName, squareAround({-200, 0}, 100),
                [](const glm::dvec2&, double) { return 1; });
        before.lakes.emplace_back().set(lake::point, toValue(glm::dvec2(76, 22)));
        const Preset after = eroded(before, {.waves = 0.3, .rain = 0.3, .cells = 300});
        for (int x = -290; x < -110; x += 9)
            VERIFY_NEAR(groundOf(after, {x, 10}), groundOf(before, {x, 10}), 1e-4);
        VERIFY_MORE(groundOf(before, {76, 22}) + 1.5, groundOf(after, {76, 22}));
    }

    void cancellingChangesNothing()
    {
        const Preset before = basin(swell(50, 0.5, 270), {side, side}, baysAndHeadlands);
        Preset preset = before;
        Progress progress([&progress](double fraction) {
            if (fraction > 0.5)
                progress.cancel();
        });
        QVERIFY_THROWS_EXCEPTION(Cancelled, erode(preset, {.cells = 300}, progress));
        QVERIFY(preset == before);
    }

    void oddTerrainsStayFinite()
    {
        const auto patchwork = [](const glm::dvec2& place) { return 3 * std::sin(place.x * place.y); };
        for (const glm::dvec2 size : {glm::dvec2(0.5, 0.5), {9000, 20}, {1e5, 1e5}}) {
            Preset preset = presetOf(swell(50, 0.5, 200));
            preset.terrain = fittedTerrain(size, 9, 4, patchwork);
            const Terrain terrain = *eroded(preset, {.waves = 0.1, .rain = 0.5, .cells = 64}).terrain;
            bool isFinite = true;
            terrain.detail.region().forEach(
                [&](glm::ivec2 node) { isFinite = isFinite && std::isfinite(terrain.detail[node]); });
            QVERIFY(isFinite);
        }
        Preset open = presetOf(swell(50, 0.5, 200));
        open.terrain = flatTerrain({4, 4}, {3, 3}, {100, 100}, -5);
        Progress progress;
        erode(open, {.cells = 64}, progress);
        VERIFY_CONTAINS(progress.notes.join(u' '), "no shoreline");
    }
};

} // namespace undine

UNDINE_TEST(ErosionTest)
#include "ErosionTest.moc"
