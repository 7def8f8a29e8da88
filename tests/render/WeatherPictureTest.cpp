#include "core/preset/BuiltinPresets.h"
#include "core/preset/SceneParams.h"
#include "core/preset/States.h"
#include "core/preset/TouchParams.h"
#include "core/preset/WeatherParams.h"
#include "render/GpuProbe.h"
#include "tests/render/Studio.h"
#include "tests/support/Weathers.h"

namespace undine {

class WeatherPictureTest : public QObject {
    Q_OBJECT

    Studio m_studio;

private slots:
    void aHeldStateLooksLikeItsOwnPreset()
    {
        Preset preset = builtinPreset("passing-squall");
        preset.states[0].give(simulation::rain, std::nullopt);
        const Camera camera{{0, 6, 0}, {0, 2, -30}};
        for (const auto& [state, time] : {std::pair(0, 10.0), {1, 70.0}, {2, 130.0}})
            VERIFY_NEAR(difference(m_studio.shoot(preset, camera, {}, time),
                                   m_studio.shoot(stateAlone(preset, state), camera, {}, time)),
                        0, 0.3);
    }

    /// With the waves stopped, all that changes from one picture to the next is the blend.
    void noStepOfABlendStandsOut()
    {
        QStringList layers[2];
        Dice dice(3);
        for (int i = 0; i < 60; ++i) {
            const double length = std::pow(30, dice.between(0, 1));
            layers[i % 2]
                << QString(R"({"wavelength": %1, "amplitude": %2, "direction": %3, "steepness": 0.03, "speed": 0})")
                       .arg(length)
                       .arg(length / 170)
                       .arg(dice.between(0, 90));
        }
        const Preset preset = presetOf(
            QString(
                R"("detail": {"speed": 0}, "layers": [%1], "forecast": [{}, {"time": 100, "state": "b"}], )"
                R"("states": [{"name": "b", "layers": [%2], "water": {"visibility": 3}, "sky": {"clouds": 0.9, "sunElevation": 20}}])")
                .arg(layers[0].join(u','), layers[1].join(u',')));
        const Camera camera{{0, 9, 0}, {30, 0, 30}};
        std::vector<double> steps;
        QImage last;
        for (int time = -1; time <= 101; ++time) {
            const QImage picture = m_studio.shoot(preset, camera, {}, time);
            if (!last.isNull())
                steps.push_back(difference(last, picture));
            last = picture;
        }
        QCOMPARE(steps.front() + steps.back(), 0);
        std::ranges::sort(steps);
        qInfo("steps of 1%%: median %.2f of 255, greatest %.2f", steps[50], steps.back());
        VERIFY_NEAR(steps.back(), 0, 2.5 * steps[50]);
    }

    void theSkyBlendsInLinearLight()
    {
        const Preset preset = presetOf(
            R"("sky": {"toneMapping": false, "clouds": 0}, "states": [{"name": "b", "sky": {"clouds": 1}}], "forecast": [{}, {"time": 10, "state": "b"}])");
        const auto skyAt = [&](double time) {
            return middlePixel(m_studio.shoot(preset, {{0, 5, 0}, {10, 15, 10}}, {}, time));
        };
        QVERIFY(glm::distance(skyAt(0), skyAt(10)) > 0.1);
        VERIFY_NEAR(glm::distance(skyAt(5), (skyAt(0) + skyAt(10)) / 2.0), 0, 0.01);
    }

    void theEbbLeavesWetSand()
    {
        const Preset preset =
            basin(R"("tide": {"amplitude": 1, "period": 400}, "sky": {"toneMapping": false})", {200, 160}, barredBeach);
        const Camera camera{{72, 30, 0.1}, {72, 0, 0}, 20};
        // The level is 0 at both times, and the ground there is 0.4 m above it.
        const double flooding = middlePixel(m_studio.shoot(preset, camera, {}, 400)).r;
        const double ebbing = middlePixel(m_studio.shoot(preset, camera, {}, 200)).r;
        VERIFY_NEAR(ebbing / flooding, 0.55, 0.12);
    }

    void theTideDrawsAsThatSeaLevelDoes()
    {
        const Preset preset = basin(R"("tide": {"amplitude": 1, "period": 400, "phase": 90})", {200, 160}, barredBeach);
        Preset high = stateAlone(preset, 0);
        high.values.set(scene::seaLevel, 1.0);
        high.values.set(ground::grassHeight, 1.0);
        const Camera camera{{40, 25, 30}, {75, 0, 0}};
        VERIFY_NEAR(difference(m_studio.shoot(preset, camera), m_studio.shoot(high, camera)), 0, 1.5);
        QVERIFY(difference(m_studio.shoot(preset, camera, {}, 200), m_studio.shoot(high, camera)) > 10);
    }

    void theShaderHasTheQueriesSurface()
    {
        Surface surface = *compile(stormyBeach());
        giveOrders(surface.weather, 50);
        Dice dice(5);
        std::vector<QueryPoint> points(1500);
        std::ranges::generate(points, [&] {
            return QueryPoint{dice.between(-200, 200), dice.between(-120, 120), 42.0 + 3 * dice.below(8)};
        });
        const std::vector<Sample> samples = GpuProbe().sample(surface, points);
        for (std::size_t i = 0; i < points.size(); ++i) {
            const Sample expected = sample(surface.water(), points[i].x, points[i].z, points[i].time);
            VERIFY_NEAR(samples[i].height, expected.height, 5e-3);
            VERIFY_NEAR(length(samples[i].velocity - expected.velocity), 0, 0.01);
        }
    }
};

} // namespace undine

UNDINE_TEST(WeatherPictureTest)
#include "WeatherPictureTest.moc"
