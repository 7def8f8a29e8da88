#include "core/objects/Playground.h"
#include "core/preset/BuiltinPresets.h"
#include "core/preset/WeatherParams.h"
#include "core/surface/Drift.h"
#include "tests/support/Basin.h"
#include "tests/support/Voyage.h"

#include <undine/undine.hpp>

namespace undine {

/// The currents of zones, of paint and of the tide.
class CurrentTest : public QObject {
    Q_OBJECT

    static glm::dvec2 currentIn(const Surface& surface, const glm::dvec2& place, double time = 0)
    {
        const Vec2 current = currentAt(surface.water(), {place.x, place.y}, time);
        return {current.x, current.z};
    }

    static QString stream(double speed)
    {
        return QString(R"("zones": [{"center": [0, 0], "radius": 400, "current": [%1, 0]}])").arg(speed);
    }

    /// A round island of radius 20 m with steep sides, in 10 m of water.
    static SurfacePtr pillar(const QString& members)
    {
        return compile(basin(R"("layers": [], )" + members, {300, 300}, [](const glm::dvec2& place) {
            return std::clamp(4 * (20 - glm::length(place)), -10.0, 5.0);
        }));
    }

    /// A round lagoon of radius 80 m, which a channel 30 m wide joins to the sea toward +x.
    static double lagoon(const glm::dvec2& place)
    {
        const double pool = glm::length(place) - 80;
        const double channel = place.x > 0 ? std::abs(place.y) - 15 : infinity;
        return std::clamp(0.5 * std::min({pool, channel, 130 - glm::length(place)}), -5.0, 4.0);
    }

    /// Through the line x = `x`, toward +x, within `reach` of z = 0.
    static double dischargeAt(const Surface& surface, double x, double reach, double time)
    {
        double discharge = 0;
        for (int step = 0; step < 8 * reach; ++step) {
            const glm::dvec2 place(x, step / 4.0 - reach);
            const double depth = surface.levelAt(time) - surface.groundAt(place).value_or(0);
            discharge += std::max(depth, 0.0) * currentIn(surface, place, time).x / 4;
        }
        return discharge;
    }

private slots:
    void wavesFollowTheConservationOfWaveAction()
    {
        const double stillSpeed = std::sqrt(gravity * 40 / (2 * pi));
        for (const double current : {-1.4, -0.7, 1.0, 3.0}) {
            // Longuet-Higgins and Stewart (1961): a / a0 = c0 / sqrt(c (c + 2U)), where c0 / c = c / (c + U).
            double speed = stillSpeed;
            for (int pass = 0; pass < 200; ++pass)
                speed = std::sqrt(stillSpeed * (speed + current));
            const SurfacePtr sea = surfaceOf(swell(40, 0.2, 0) + ", " + stream(current));
            VERIFY_NEAR(std::abs(Gauge(*sea, {0, 0}).harmonic) / 0.2,
                        stillSpeed / std::sqrt(speed * (speed + 2 * current)), 0.01);
        }
    }

    void aWhirlpoolIsARankineVortexWithItsFunnel()
    {
        const SurfacePtr sea =
            surfaceOf(R"("layers": [], "zones": [{"center": [0, 0], "radius": 40, "swirl": 3, "core": 6}])");
        const double head = 3 * 3 / gravity;
        for (const double r : {0.0, 3.0, 6.0, 12.0, 30.0}) {
            const double depth = r < 6 ? head * (1 - r * r / (2 * 36)) : head * 36 / (2 * r * r);
            VERIFY_NEAR(height(sea->water(), r, 0, 0), -depth, 1e-3);
            VERIFY_NEAR(sample(sea->water(), r, 0, 0).velocity.z, r < 6 ? 3 * r / 6 : 3 * 6 / r, 1e-3);
        }
        VERIFY_NEAR(height(sea->water(), 60, 0, 0), 0, 1e-9);
        VERIFY_MORE(3, glm::length(flat(driftPath(*sea, {20, 0}, 0, 150, 1500).back())));
    }

    void aCurrentBendsRoundAnIslandAsPotentialFlowDoes()
    {
        const QString zone = R"("zones": [{"center": [0, 0], "radius": 130, "current": [1, 0]}])";
        const SurfacePtr sea = pillar(zone);
        // Past a cylinder of radius R: u - iv = U (1 - R² / z²).
        for (const glm::dvec2 place : {glm::dvec2(0, 30), {-30, 0}, {-25, 25}, {40, -20}, {0, -60}}) {
            const std::complex<double> flow = 1.0 - 400.0 / std::pow(std::complex(place.x, place.y), 2);
            VERIFY_NEAR(glm::distance(currentIn(*sea, place), {flow.real(), -flow.imag()}), 0, 0.1);
        }
        for (const double z : {-12.0, -3.0, 2.0, 9.0})
            VERIFY_MORE(driftPath(*sea, {-80, z}, 0, 220, 2000).back().x, 40);
        const double through = dischargeAt(*sea, 0, 100, 0);
        VERIFY_NEAR(through / dischargeAt(*sea, -70, 100, 0), 1, 0.05);

        const SurfacePtr drawn = pillar(zone + R"(, "currents": {"solve": false})");
        VERIFY_NEAR(glm::distance(currentIn(*drawn, {-25, 0}), {1, 0}), 0, 0.01);
    }

    void aStrokeRunsTheWayThatItWasDrawn()
    {
        const SurfacePtr sea =
            surfaceOf(R"("layers": [], "paint": [{"path": [[0, 0], [0, 100], [100, 200]], "speed": 2}])");
        VERIFY_NEAR(glm::distance(currentIn(*sea, {0, 40}), {0, 2}), 0, 0.1);
        VERIFY_NEAR(glm::distance(currentIn(*sea, {60, 160}), glm::dvec2(std::sqrt(2))), 0, 0.1);
        QCOMPARE(currentIn(*sea, {60, 40}), glm::dvec2(0));
    }

    void theTideFillsAndDrainsALagoonThroughItsInlet()
    {
        const auto tidal = [](const char* current) {
            const QString tide = R"("layers": [], "tide": {"amplitude": 0.6, "period": 600)";
            return compile(basin(tide + current + "}", {400, 400}, lagoon));
        };
        const SurfacePtr sea = tidal(R"(, "current": 1)");
        for (const double time : {0.0, 70.0, 230.0, 300.0, 380.0, 540.0}) {
            double area = 0;
            Region{{-100, -100}, {104, 100}}.forEach([&](glm::ivec2 at) {
                const glm::dvec2 place = glm::dvec2(at) + 0.5;
                const bool isBehind = glm::length(place) < 100 || (place.x > 0 && std::abs(place.y) < 25);
                area += isBehind && lagoon(place) < sea->levelAt(time);
            });
            const double rise = sea->levelAt(time + 0.5) - sea->levelAt(time - 0.5);
            const double ratio = -dischargeAt(*sea, 105, 25, time) / (area * rise);
            qInfo("at %.0f s the inlet passes %.3f of what the lagoon takes", time, ratio);
            VERIFY_NEAR(ratio, 1, 0.1);
        }
        QCOMPARE(currentIn(*tidal(""), {105, 0}), glm::dvec2(0));
    }

    void releasedPresetsHaveNoTidalCurrent()
    {
        QCOMPARE(builtinPreset("tidal-flats").values.number(tide::current), 0);
        QCOMPARE(presetOf({}).values.number(tide::current), 0);
    }

    void aMooredHullHasTheWakeOfOneUnderWay()
    {
        const SurfacePtr river = surfaceOf(R"("layers": [], )" + stream(-3));
        Wake wake;
        for (int step = 0; step <= 60 * 30; ++step)
            wake.follow({}, {}, step / 60.0, 1, currentAt(river->water(), {}, step / 60.0));
        std::vector<WakePiece> moored;
        wake.addTo(moored);
        const SurfacePtr still = surfaceOf(R"("layers": [])");
        const std::vector<WakePiece> underWay = Voyage{3}.wakeAt(30);
        double highest = 0;
        Region{{-30, -10}, {5, 10}}.forEach([&](glm::ivec2 at) {
            const double wanted = height(still->water(underWay), 3 * 30 + at.x, at.y, 30);
            VERIFY_NEAR(height(river->water(moored), at.x, at.y, 30), wanted, 0.005);
            highest = std::max(highest, wanted);
        });
        VERIFY_MORE(highest, 0.05);
    }

    void aFloatingCrateIsCarriedAndLeavesNoWake()
    {
        const Preset preset = presetOf(R"("layers": [], "objects": [{"shape": "crate"}], )" + stream(1.5));
        const SurfacePtr sea = compile(preset);
        Playground playground;
        playground.follow(preset.objects, *sea, false);
        for (int frame = 1; frame <= 60 * 30; ++frame)
            playground.advanceTo(frame / 30.0, *sea);
        const Body crate = playground.state()->objects.at(0).body;
        VERIFY_NEAR(crate.velocity.x, 1.5, 0.08);
        VERIFY_NEAR(height(sea->water(playground.state()->wakes), crate.position.x - 2, 0, 60), 0, 0.002);
    }
};

} // namespace undine

UNDINE_TEST(CurrentTest)
#include "CurrentTest.moc"
