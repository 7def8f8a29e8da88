#include "core/warnings/Warnings.h"
#include "core/waves/Spectrum.h"
#include "core/waves/WindWaves.h"
#include "tests/support/Testing.h"

#include <undine/query.hpp>

namespace undine {

class SeaLayersTest : public QObject {
    Q_OBJECT

    static SurfacePtr wind(const QString& keys) { return surfaceOf(R"("layers": [{"type": "wind", )" + keys + "}]"); }

    static std::vector<double> heights(const SurfacePtr& surface, double reach, double time)
    {
        Dice dice(5);
        std::vector<double> values(4000);
        std::generate(values.begin(), values.end(), [&] {
            const double x = dice.between(-reach, reach);
            return height(surface->water(), x, dice.between(-reach, reach), time);
        });
        return values;
    }

    static double covariance(const std::vector<double>& a, const std::vector<double>& b)
    {
        const auto mean = [](const auto& list) { return std::accumulate(list.begin(), list.end(), 0.0) / list.size(); };
        return std::inner_product(a.begin(), a.end(), b.begin(), 0.0) / a.size() - mean(a) * mean(b);
    }

    static double measuredHeight(const SurfacePtr& surface)
    {
        const auto values = heights(surface, 20000, 3);
        return 4 * std::sqrt(covariance(values, values));
    }

    static double likeness(const SurfacePtr& a, const SurfacePtr& b)
    {
        const auto first = heights(a, 150, 600);
        const auto second = heights(b, 150, 600);
        return covariance(first, second) / std::sqrt(covariance(first, first) * covariance(second, second));
    }

private slots:
    void developedSeaHasItsHeightAtAnyCount()
    {
        for (const double speed : {3, 10, 25}) {
            for (const int count : {4, 16, 48, 256}) {
                const SurfacePtr surface = wind(QString(R"("windSpeed": %1, "count": %2)").arg(speed).arg(count));
                QCOMPARE(std::ssize(surface->table.waves), count);
                QCOMPARE(surface->table.steepnessScale, 1.0);
                VERIFY_NEAR(significantHeight(surface->table.waves) / (0.22 * speed * speed / 9.81), 1, 0.01);
                VERIFY_NEAR(measuredHeight(surface) / (0.22 * speed * speed / 9.81), 1, 0.05);
            }
        }
    }

    void youngSeasFollowFetchAndDepth()
    {
        // Yamaguchi's closed form for the variance of a JONSWAP spectrum.
        const double fetch = 20000 * 9.81 / 100;
        const double peak = 22 * 0.981 / std::cbrt(fetch);
        const double expected = 4 * std::sqrt(0.076 * std::pow(fetch, -0.22) * 9.81 * 9.81 / std::pow(peak, 4) *
                                              (0.06533 * std::pow(3.3, 0.8015) + 0.13467));
        const QString young = R"("windSpeed": 10, "fetch": 20000, "spectrum": )";
        VERIFY_NEAR(measuredHeight(wind(young + R"("jonswap")")) / expected, 1, 0.05);
        VERIFY_NEAR(measuredHeight(wind(young + R"("tma", "depth": 500)")) / expected, 1, 0.05);
        QVERIFY(measuredHeight(wind(young + R"("tma", "depth": 2)")) < 0.7 * expected);
        VERIFY_NEAR(measuredHeight(wind(R"("windSpeed": 10, "fetch": 1e7, "spectrum": "jonswap")")) / (22 / 9.81), 1,
                    0.05);
        VERIFY_NEAR(windSpeedOfBeaufort(6), 12.3, 0.05);
    }

    void slidersDoNotReshuffle()
    {
        const SurfacePtr base = wind(R"("windSpeed": 10)");
        for (const QString change : {R"(10.3)", R"(10, "count": 52)", R"(10, "choppiness": 0.5)",
                                     R"(10, "minWavelength": 2)", R"(10, "spread": 30.3)"})
            QVERIFY2(likeness(base, wind(R"("windSpeed": )" + change)) > 0.9, qPrintable(change));
        QVERIFY(std::abs(likeness(base, wind(R"("windSpeed": 10, "seed": 2)"))) < 0.5);
    }

    void theGeneratorIsSplitMix64()
    {
        // Worked out with Python's integers from the published algorithm.
        QCOMPARE(randomUnit(1, 2, 3), 0.020491042807819104);
    }

    void gainsScaleTheirOctaves()
    {
        const SurfacePtr plain = wind(R"("windSpeed": 8)");
        const SurfacePtr shaped = wind(R"("windSpeed": 8, "gains": [1, 1, 1, 1, 1, 1, 2, 2, 2, 2, 2, 2])");
        for (std::size_t i = 0; i < plain->table.waves.size(); ++i) {
            const double length = wavelengthOf(plain->table.waves[i]);
            if (length > 20 || length < 6)
                VERIFY_NEAR(shaped->table.waves[i].amplitude / plain->table.waves[i].amplitude, length > 20 ? 2 : 1,
                            1e-9);
        }
    }

    void splittingKeepsTheWater()
    {
        for (const QString layer :
             {R"({"type": "wind", "windSpeed": 9})", R"({"type": "noise", "tempo": 0.5, "tile": 40})"}) {
            Preset preset = presetOf(R"("layers": [)" + layer + "]");
            const SurfacePtr whole = compile(preset);
            preset.layers = splitIntoLayers(preset.layers[0]);
            QCOMPARE(preset.layers.size(), whole->table.waves.size());
            VERIFY_NEAR(height(compile(preset)->water(), 31, -17, 9), height(whole->water(), 31, -17, 9), 1e-5);
        }
    }

    void noiseIsBandLimitedAndDirectionless()
    {
        const SurfacePtr surface =
            surfaceOf(R"("layers": [{"type": "noise", "wavelength": 8, "amplitude": 0.1, "octaves": 3}])");
        VERIFY_NEAR(measuredHeight(surface), 4 * 0.1 / std::sqrt(2), 0.015);
        glm::dvec2 drift(0);
        for (const Wave& wave : surface->table.waves) {
            QVERIFY(wavelengthOf(wave) <= 8 && wavelengthOf(wave) >= 1);
            drift += glm::dvec2(wave.heading.x, wave.heading.z) * (wave.amplitude * wave.amplitude / 0.01);
        }
        QVERIFY(glm::length(drift) < 0.15);
    }

    void tileAndLoopRepeatExactly()
    {
        const SurfacePtr surface = surfaceOf(
            R"("tileSize": 70, "loopPeriod": 13, "layers": [{"type": "wind"}, {"type": "noise"}, {"wavelength": 300, "steepness": 0.1}])");
        VERIFY_NEAR(height(surface->water(), 3 + 70, 4 - 140, 1 + 39), height(surface->water(), 3, 4, 1), 1e-6);
        QVERIFY(std::abs(height(surface->water(), 3 + 35, 4, 1) - height(surface->water(), 3, 4, 1)) > 1e-3);
    }

    void extremesStayFinite()
    {
        for (const QString keys :
             {R"("windSpeed": 0)", R"("windSpeed": 0.01)", R"("windSpeed": 100, "count": 1)",
              R"("minWavelength": 5, "maxWavelength": 5, "count": 256)",
              R"("minWavelength": 9000, "maxWavelength": 0.01)", R"("spectrum": "tma", "fetch": 1, "depth": 0.01)"})
            QVERIFY2(std::isfinite(height(wind(keys)->water(), 1, 2, 3)), qPrintable(keys));
        const SurfacePtr crowded = surfaceOf(R"("layers": [{"type": "wind", "count": 256, "choppiness": 0}, {}])");
        QCOMPARE(crowded->table.waves.size(), 256U);
        VERIFY_CONTAINS(warningTextsOf(*crowded).join(u' '), "257");
    }
};

} // namespace undine

UNDINE_TEST(SeaLayersTest)
#include "SeaLayersTest.moc"
