#include "core/warnings/Warnings.h"
#include "tests/support/Valleys.h"

#include <undine/raycast.hpp>

namespace undine {

class LakeTest : public QObject {
    Q_OBJECT

    static QString tarn(const QString& more) { return R"("lakes": [{"point": [-36, 3], )" + more + "}]"; }

    /// Four times the standard deviation of the surface.
    static double waveHeightAt(const Surface& surface, const glm::dvec2& place)
    {
        glm::dvec2 sums(0);
        for (int i = 0; i < 2000; ++i) {
            const double level = height(surface.water(), place.x, place.y, 0.128 * i) - 20;
            sums += glm::dvec2(level, level * level) / 2000.0;
        }
        return 4 * std::sqrt(sums.y - sums.x * sums.x);
    }

private slots:
    void aLakeIsLevelAndTheSeaNeverReachesIt()
    {
        const SurfacePtr surface = compile(TarnValley::with(tarn(R"("level": 3.5, "windSpeed": 0)") + u',' +
                                                            swell(30, 0.5, 180) + R"(, "tide": {"amplitude": 1.5})"));
        Dice dice(4);
        for (int i = 0; i < 500; ++i) {
            const glm::dvec2 place(dice.between(-70, 40), dice.between(-25, 25));
            const Sample found = sample(surface->water(), place.x, place.y, dice.between(0, 2000));
            const double ground = TarnValley::heightAt(place);
            if (ground < 3.49 && place.x < TarnValley::spill.x) {
                VERIFY_NEAR(found.height, 3.5, 1e-5);
                VERIFY_NEAR(length(found.velocity), 0, 1e-9);
            } else if (ground > 3.51) {
                QVERIFY(found.height < ground);
            }
        }
        QVERIFY(depthAt(*surface, {10, 0}) < 0); // lower than the lake, but past its rim
        const auto hit = raycast(surface->water(), {-60, 23.5, 0}, {1, -1, 0}, 0);
        VERIFY_NEAR(glm::distance(toGlm(hit.value().position), {-40, 3.5, 0}), 0, 1e-3);
    }

    void aLakeStopsAtItsSpillPoint()
    {
        for (const QString level : {R"("level": 40, )", ""}) {
            const SurfacePtr surface = compile(TarnValley::with(tarn(level + R"("windSpeed": 0)")));
            VERIFY_NEAR(height(surface->water(), -40, 0, 0), TarnValley::spill.y, 0.03);
            VERIFY_NEAR(surface->flow->lakes()[0].spill.x, TarnValley::spill.x, 1);
            QVERIFY(depthAt(*surface, {0, 0}) < 0);
        }
    }

    void aFedLakeRisesAndOverflows()
    {
        const SurfacePtr surface = compile(TarnValley::with(
            tarn(R"("level": 2, "windSpeed": 0)") + R"(, "sources": [)" + sourceAt(TarnValley::bowl, 6, 4) + u']'));
        // The head over a broad weir: the least energy with which 4 m³/s can cross the section at the spill point.
        double head = infinity;
        for (int mm = 100; mm < 1000; ++mm) {
            double area = 0;
            for (int cm = -800; cm < 800; ++cm)
                area +=
                    std::max(TarnValley::spill.y + mm / 1000.0 - TarnValley::heightAt({-20, cm / 100.0}), 0.0) / 100;
            head = std::min(head, mm / 1000.0 + std::pow(4 / area, 2) / (2 * gravity));
        }
        VERIFY_NEAR(height(surface->water(), -40, 8, 0) - TarnValley::spill.y, head, 0.1 * head);
        VERIFY_NEAR(dischargeAcross(*surface, {20, -20}, {20, 20}), 4, 0.08);
        VERIFY_NEAR(dischargeAcross(*surface, {-28, -30}, {-28, 30}), 4, 0.08);
        QVERIFY(surface->flow->lakes()[0].isFed);
    }

    void aLakeMayLieBelowTheSea()
    {
        const SurfacePtr surface = compile(landscape(
            R"("lakes": [{"point": [-40, 0], "level": -3, "windSpeed": 0}], )" + swell(30, 0.4, 180), {200, 100}, 1,
            [](const glm::dvec2& p) {
                return 4 - 12 * glm::smoothstep(30.0, 5.0, glm::distance(p, {-40, 0})) - 0.15 * std::max(p.x, 0.0);
            }));
        VERIFY_NEAR(height(surface->water(), -40, 4, 7), -3, 1e-5);
        QVERIFY(depthAt(*surface, {-40, 19}) < 0); // the ground is at -0.9 m
        QVERIFY(Gauge(*surface, {90, 0}).height() > 0.5);
    }

    void wavesGrowWithTheFetch()
    {
        const SurfacePtr surface = compile(
            landscape(R"("lakes": [{"point": [0, 0], "level": 20, "windSpeed": 12, "direction": 180}])", {1100, 500}, 2,
                      [](const glm::dvec2& p) {
                          return 20 + std::clamp(std::max(std::abs(p.x) - 500, std::abs(p.y) - 200), -15.0, 15.0);
                      }));
        for (const double fetch : {50, 300, 900}) {
            // JONSWAP: g H / U² = 0.0016 (g F / U²)^½.
            const double expected = 0.0016 * 12 * std::sqrt(fetch / gravity);
            qInfo("after %.0f m: %.3f m, and %.3f m by JONSWAP", fetch, waveHeightAt(*surface, {500 - fetch, 0}),
                  expected);
            VERIFY_NEAR(waveHeightAt(*surface, {500 - fetch, 0}), expected, 0.2 * expected);
        }
    }

    void aLakeThatHoldsNothingIsToldOf()
    {
        for (const auto& [lake, cause, count] : {std::tuple(R"("point": [40, 0])", "no hollow", 0),
                                                 {R"("point": [4000, 0])", "no hollow", 0},
                                                 {R"("point": [-40, 0], "level": 1)", "is dry", 1}}) {
            Preset preset = TarnValley::with(QString(R"("lakes": [{"name": "Mere", %1}])").arg(lake));
            const std::vector<Warning> warnings = warningsOf(*compile(preset));
            QCOMPARE(warnings.size(), 1);
            VERIFY_CONTAINS(warnings[0].text, cause);
            VERIFY_CONTAINS(warnings[0].text, "Mere");
            warnings[0].fix(preset);
            QCOMPARE(preset.lakes.size(), count);
            QCOMPARE(warningTextsOf(*compile(preset)), {});
        }
    }
};

} // namespace undine

UNDINE_TEST(LakeTest)
#include "LakeTest.moc"
