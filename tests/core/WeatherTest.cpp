#include "core/preset/States.h"
#include "tests/support/Weathers.h"

#include <undine/undine.hpp>

namespace undine {

/// The open sea in a blend.
class WeatherTest : public QObject {
    Q_OBJECT

    /// From the first layers to the second, between 100 and 160 s.
    static SurfacePtr blendOf(const QString& from, const QString& to, const QString& more = {})
    {
        return surfaceOf(QString(R"("layers": [%1], "states": [{"name": "to", "layers": [%2]}], )"
                                 R"("forecast": [{"time": 100, "state": "base"}, {"time": 160, "state": "to"}]%3)")
                             .arg(from, to, more));
    }

    static QString wind(const QString& members) { return R"({"type": "wind", "choppiness": 1, )" + members + u'}'; }

    /// Four standard deviations of the heights over 6 km.
    static double measuredHeight(const Water& water, double time)
    {
        Dice dice(1);
        std::vector<Vec2> points(12000);
        std::ranges::generate(points, [&] { return Vec2{dice.between(-3000, 3000), dice.between(-3000, 3000)}; });
        std::vector<double> heights(points.size());
        fastHeightBatch(water, points.data(), points.size(), time, heights.data());
        glm::dvec2 sums(0);
        for (const double height : heights)
            sums += glm::dvec2(height, height * height) / static_cast<double>(heights.size());
        return 4 * std::sqrt(sums.y - sums.x * sums.x);
    }

    /// The greatest second difference of the height, over steps of 10 ms, as an acceleration.
    static double greatestJolt(const Water& water, Vec2 place, double from, double to)
    {
        double greatest = 0;
        glm::dvec3 last(0);
        for (int step = 0; step < 100 * (to - from); ++step) {
            const double time = from + 0.01 * step;
            const Moment now(water, time);
            last = {last.y, last.z, now.water().seaLevel + motionAt(now.water(), place, time).offset.y};
            greatest = step < 2 ? 0 : std::max(greatest, std::abs(last.x - 2 * last.y + last.z) * 1e4);
        }
        return greatest;
    }

private slots:
    void noCrestMovesFarOutOrLate()
    {
        const SurfacePtr surface = blendOf(
            R"({"type": "sine", "wavelength": 20, "amplitude": 0.3, "phase": 40})",
            R"({"type": "sine", "wavelength": 20, "amplitude": 0.5, "phase": 40}, {"type": "sine", "wavelength": 55, "amplitude": 1, "direction": 90})",
            R"(, "forecastPeriod": 600)");
        const auto wave = [](double length, double along, double time, double phase) {
            const double k = 2 * pi / length;
            return std::sin(k * along - std::sqrt(gravity * k) * time + glm::radians(phase));
        };
        for (const double start : {0.0, 30 * 86400.0}) {
            for (int step = 0; step <= 20; ++step) {
                const double time = start + 100 + 3 * step;
                const double share = glm::smoothstep(0.0, 20.0, 1.0 * step);
                VERIFY_NEAR(height(surface->water(), 5000, -3000, time),
                            std::sqrt(glm::mix(0.09, 0.25, share)) * wave(20, 5000, time, 40) +
                                std::sqrt(share) * wave(55, -3000, time, 0),
                            1e-6);
            }
        }
    }

    void theForecastHoldsOrRepeats()
    {
        const QString keys =
            R"("states": [{"name": "high", "seaLevel": 2}], "forecast": [{"time": 160, "state": "high"}, {"time": 100}])";
        const SurfacePtr once = surfaceOf(keys);
        const SurfacePtr repeating = surfaceOf(keys + R"(, "forecastPeriod": 600)");
        for (const auto& [time, level] : {std::pair(-1e6, 0.0), {100, 0}, {130, 1}, {160, 2}, {1e9, 2}})
            VERIFY_NEAR(height(once->water(), 0, 0, time), level, 1e-12);
        for (const auto& [time, level] : {std::pair(100.0, 0.0), {730, 1}, {-440, 2}, {430, 1}, {700, 0}})
            VERIFY_NEAR(height(repeating->water(), 0, 0, time), level, 1e-12);
        QCOMPARE(height(surfaceOf(R"("states": [{"name": "high", "seaLevel": 2}])")->water(), 0, 0, 50), 0);
    }

    void outsideABlendAStateIsItsOwnPreset()
    {
        const QString gale = wind(R"("windSpeed": 17, "count": 200)");
        const SurfacePtr surface = blendOf(wind(R"("count": 200, "seed": 2)"), gale);
        const SurfacePtr alone = surfaceOf("\"layers\": [" + gale + u']');
        QCOMPARE(Moment(surface->water(), 170).water().waveCount, 200);
        VERIFY_NEAR(height(surface->water(), 31, 7, 170), height(alone->water(), 31, 7, 170), 1e-9);
    }

    void thereIsNoLull_data()
    {
        QTest::addColumn<QString>("from");
        QTest::addColumn<QString>("to");
        QTest::newRow("another seed") << wind(R"("windSpeed": 10)") << wind(R"("windSpeed": 10, "seed": 2)");
        QTest::newRow("another way") << wind(R"("windSpeed": 10)") << wind(R"("windSpeed": 10, "direction": 70)");
        QTest::newRow("more waves") << wind(R"("windSpeed": 10)") << wind(R"("windSpeed": 10, "count": 90)");
        QTest::newRow("past the limit") << wind(R"("windSpeed": 10, "count": 256)")
                                        << wind(R"("windSpeed": 10, "count": 256, "seed": 2)");
        QTest::newRow("a near phase") << R"({"phase": 0})"
                                      << R"({"phase": 20})";
        QTest::newRow("a far phase") << R"({"phase": 0})"
                                     << R"({"phase": 130})";
    }

    void thereIsNoLull()
    {
        QFETCH(QString, from);
        QFETCH(QString, to);
        const SurfacePtr surface = blendOf(from, to);
        const double before = measuredHeight(surface->water(), 100);
        double worst = 0;
        for (int time = 106; time < 160; time += 6)
            worst = std::max(worst, std::abs(measuredHeight(surface->water(), time) / before - 1));
        qInfo("the height strays by %.1f%%", 100 * worst);
        VERIFY_NEAR(worst, 0, 0.05);
    }

    void nothingFolds()
    {
        const SurfacePtr surface =
            blendOf(R"({"wavelength": 10, "steepness": 0.95})", R"({"wavelength": 13, "steepness": 0.95})");
        for (int time = 100; time <= 160; time += 2) {
            for (int x = 0; x < 1300; ++x)
                QVERIFY(motionAt(surface->water(), {0.1 * x, 0}, time).tangentX.x > 0.0499);
        }
    }

    void wavesPastTheLimitComeAndGoUnseen()
    {
        const SurfacePtr surface =
            blendOf(wind(R"("windSpeed": 8, "count": 256)"), wind(R"("windSpeed": 8, "count": 250, "seed": 2)"));
        const auto assuredRoom = [&](double time) {
            // A table that is full may have been cut short, so the energy must be whole too.
            const Moment now(surface->water(), time);
            return now.water().waveCount <= maxWaves &&
                   significantHeight({now.water().waves, now.water().waves + now.water().waveCount}) >
                       0.99 * significantHeight(surface->table.waves);
        };
        for (int step = 0; step <= 600; ++step)
            QVERIFY(assuredRoom(100 + 0.1 * step));
        const double settled =
            std::max(greatestJolt(surface->water(), {7, 3}, 40, 100), greatestJolt(surface->water(), {7, 3}, 160, 220));
        VERIFY_NEAR(greatestJolt(surface->water(), {7, 3}, 99, 161), 0, 2 * settled);
    }

    void velocityHasTheRiseOfTheLevel()
    {
        const SurfacePtr surface = surfaceOf(
            R"("seaLevel": 3, "tide": {"amplitude": 1.2, "period": 90, "phase": 30}, )"
            R"("states": [{"name": "surge", "seaLevel": 4}], "forecast": [{"time": 100}, {"time": 160, "state": "surge"}])");
        for (const double time : {0.0, 50.0, 130.0}) {
            const double angle = 2 * pi * time / 90 + pi / 6;
            const Sample water = sample(surface->water(), 1, 2, time);
            VERIFY_NEAR(water.height, (time < 100 ? 3 : 3.5) + 1.2 * std::sin(angle), 1e-12);
            VERIFY_NEAR(water.velocity.y, 1.2 * 2 * pi / 90 * std::cos(angle) + (time < 100 ? 0 : 1.5 / 60), 1e-12);
        }
    }

    void ordersStartFromWhereTheSeaIs()
    {
        Surface surface = *surfaceOf(
            R"("layers": [{}], "tide": {"amplitude": 1}, "states": [{"name": "a", "layers": [{"wavelength": 30, "amplitude": 1}]}, )"
            R"({"name": "b", "seaLevel": 2, "layers": [{"wavelength": 7}]}], "forecast": [{}, {"time": 20, "state": "a"}])");
        Weather& weather = surface.weather;
        const std::vector<std::function<bool(double)>> orders{
            [&](double time) { return weather.setWeather("b", 20, time); },
            [&](double time) { return weather.setTide(-0.5, 15, time); },
            [&](double time) { return weather.setWeather("base", 20, time); },
            [&](double time) { return weather.followForecast(20, time); }};
        for (int step = 1; const auto& order : orders) {
            const double time = 7 * step++;
            const double before = height(surface.water(), 3, 4, time);
            QVERIFY(order(time));
            VERIFY_NEAR(height(surface.water(), 3, 4, time), before, 1e-9);
        }
        Surface late = *heldIn(surface, 2);
        const std::vector<double> numbers = weather.numbers();
        QCOMPARE(numbers.size(), 11);
        QVERIFY(late.weather.setNumbers(numbers.data(), numbers.size()));
        VERIFY_NEAR(height(late.water(), 3, 4, 35), height(surface.water(), 3, 4, 35), 1e-12);
        QCOMPARE(weather.at(48).states[1], 1);
        QCOMPARE(weather.at(48).level, -0.5);
        QVERIFY(weather.followTide(0, 48));
        VERIFY_NEAR(weather.at(225).level, 1, 1e-12);
    }

    void badOrdersChangeNothing()
    {
        Weather weather = surfaceOf(R"("states": [{"name": "a"}])")->weather;
        const std::vector<double> before = weather.numbers();
        QVERIFY(!weather.setWeather("b", 1, 0) && !weather.setWeather("a", -1, 0) &&
                !weather.setTide(std::nan(""), 1, 0));
        for (const auto& [index, value] : {std::pair(0, 2.0), {0, 0.5}, {1, infinity}, {8, 0.5}, {9, -1.0}}) {
            std::vector<double> numbers = before;
            numbers[index] = value;
            QVERIFY(!weather.setNumbers(numbers.data(), numbers.size()));
        }
        QVERIFY(!weather.setNumbers(before.data(), 3));
        QCOMPARE(weather.numbers(), before);
        QVERIFY(!Weather().setTide(1, 0, 0));
    }

    void theCppExportHasTheWeather()
    {
        NEED_LINUX("It runs the compiler.");
        const QTemporaryDir folder;
        savePreset(stormyBeach(), folder.filePath("a.water.json"));
        QCOMPARE(
            runUndine({"export", folder.filePath("a.water.json"), "--target", "cpp", "-o", folder.path()}).exitCode, 0);
        writeFileAtomically(
            folder.filePath("example.cpp"),
            "#include \"stormy_beach_water.hpp\"\n#include <cstdio>\nusing namespace stormy_beach_water;\nint main() "
            "{\n"
            "std::printf(\"%.9f \", undine::height(water, 10, 3, 2));\nweather.setWeather(\"murk\", 9, 0);\n"
            "std::printf(\"%.9f\", undine::height(water, 10, 3, 2));\n}\n");
        const QString example = buildExample(folder.path());
        QVERIFY2(QFileInfo::exists(example), qPrintable(example));
        const QStringList heights = runProgram(example, {}).output.split(u' ');
        Surface surface = *compile(loadPreset(folder.filePath("a.water.json")).preset);
        VERIFY_NEAR(heights.at(0).toDouble(), height(surface.water(), 10, 3, 2), 1e-6);
        surface.weather.setWeather("murk", 9, 0);
        VERIFY_NEAR(heights.at(1).toDouble(), height(surface.water(), 10, 3, 2), 1e-6);
    }
};

} // namespace undine

UNDINE_TEST(WeatherTest)
#include "WeatherTest.moc"
