#include "core/preset/BuiltinPresets.h"
#include "tests/support/ConformingWater.h"
#include "tests/support/Testing.h"

#include <complex>

namespace undine {

/// What waves do to large hulls and to things under water, against linear theory.
class WaveLoadTest : public QObject {
    Q_OBJECT

    static constexpr double wavelength = 40;
    static constexpr double k = 2 * pi / wavelength;

    /// Toward +x, with the circular or elliptical orbits of linear theory.
    static Wave waveOf(double amplitude, double depth = infinity)
    {
        return {.wavenumber = k,
                .frequency = std::sqrt(9.81 * k * std::tanh(k * depth)),
                .amplitude = amplitude,
                .sway = amplitude / std::tanh(k * depth)};
    }

    /// The force upward and the moment about the box's x, at the waterline, of the undisturbed pressure of a wave of
    /// unit height. That pressure is integrated over the bottom and over both ends.
    static std::array<std::complex<double>, 2> froudeKrylov(const glm::dvec3& size, double yaw)
    {
        constexpr int steps = 200;
        const Axes axes = axesOfTurns(yaw, 0);
        const double draught = size.y / 2;
        const auto pressure = [&](Vec3 local) {
            return 1000 * 9.81 * std::exp(k * local.y) * std::polar(1.0, k * axes.toWorld(local).x);
        };
        std::complex<double> heave;
        std::complex<double> pitch;
        Region::whole({steps, steps}).forEach([&](glm::ivec2 at) {
            const glm::dvec2 share = (glm::dvec2(at) + 0.5) / double{steps};
            const double x = (share.x - 0.5) * size.x;
            const double z = (share.y - 0.5) * size.z;
            const double y = -share.y * draught;
            const std::complex<double> lift = pressure({x, -draught, z}) * (size.x * size.z / (steps * steps));
            const std::complex<double> surge = pressure({x, y, -size.z / 2}) - pressure({x, y, size.z / 2});
            heave += lift;
            pitch += -z * lift + y * surge * (size.x * draught / (steps * steps));
        });
        return {heave, pitch};
    }

    static double heaveOf(const glm::dvec3& size, double density, double start)
    {
        const Wave wave = waveOf(1);
        const std::vector<HullCell> cells = enginesBoxCells(size);
        Body body{{0, start, 0}, {}, {}, {}};
        std::vector<double> heights;
        for (int step = 0; step < 60 * 60; ++step) {
            stepBody(body, {cells.data(), cells.size(), density}, {&wave, 1}, step / 60.0, 1 / 60.0);
            heights.push_back(body.position.y);
        }
        const auto [low, high] = std::minmax_element(heights.begin() + 2400, heights.end());
        return (*high - *low) / 2;
    }

private slots:
    void aBoxFeelsTheFroudeKrylovForces()
    {
        const Wave wave = waveOf(0.02);
        glm::dvec2 worst(0);
        for (const double lengths : {0.1, 0.2, 0.35, 0.5, 0.75, 1.0, 1.43, 2.0, 3.3, 5.0, 7.5, 10.0}) {
            for (const double beamShare : {0.15, 1.0}) {
                const double length = lengths * wavelength;
                const glm::dvec3 size(beamShare * length, std::min(0.2 * length, 12.0), length);
                const std::vector<HullCell> cells = enginesBoxCells(size);
                const double longHeave = 1000 * 9.81 * size.x * length;
                const glm::dvec2 longWave(longHeave, longHeave * k * length * length / 12);
                for (int degrees = 0; degrees < 360; degrees += 25) {
                    const Body body{{}, axesOfTurns(glm::radians(1.0 * degrees), 0), {}, {}};
                    const auto [heave, pitch] = froudeKrylov(size, glm::radians(1.0 * degrees));
                    for (const double time : {0.0, 1.3, 2.9}) {
                        const WaterLoad load =
                            waterLoad({&wave, 1}, {cells.data(), cells.size(), 500, 0}, body, time, 1);
                        const std::complex<double> phase = std::polar(wave.amplitude, -wave.frequency * time);
                        const glm::dvec2 found(load.force.y - longHeave * size.y / 2, dot(load.torque, body.axes.x));
                        const glm::dvec2 wanted((heave * phase).imag(), (pitch * phase).imag());
                        worst = glm::max(worst, glm::abs(found - wanted) / (longWave * wave.amplitude));
                    }
                }
            }
        }
        qInfo("heave is within %.1f%% of its long-wave value, and pitch within %.1f%%", 100 * worst.x, 100 * worst.y);
        VERIFY_NEAR(worst.x, 0, 0.1);
        VERIFY_NEAR(worst.y, 0, 0.1);
    }

    void aShipAndADiverLieStillWhereACrateRides()
    {
        const glm::dvec3 heaves(heaveOf({200, 16, 30}, 500, 0), heaveOf({2, 2, 2}, 1000, -100),
                                heaveOf({1, 0.5, 1}, 500, 0));
        qInfo("the ship heaves %.4f m, the diver %.6f m and the crate %.3f m", heaves.x, heaves.y, heaves.z);
        VERIFY_NEAR(heaves.x, 0, 0.01);
        VERIFY_NEAR(heaves.y, 0, 0.001);
        VERIFY_NEAR(heaves.z, 1, 0.03);
    }

    void aDiverFollowsTheOrbitAtItsDepth()
    {
        // It starts from rest, and so settles a little off its first depth.
        VERIFY_NEAR(heaveOf({0.5, 0.5, 0.5}, 1000, -8) / std::exp(-8 * k), 1, 0.1);
    }

    /// Gerstner's wave is exact at any steepness: each particle circles the place where it rests.
    void deepWaterFollowsGerstnersOrbits()
    {
        const Wave wave = waveOf(2);
        Dice dice(1);
        for (int i = 0; i < 200; ++i) {
            const double rest = dice.between(-50, 50);
            const double depth = dice.between(0, 30);
            const double time = dice.between(0, 20);
            const double radius = wave.amplitude * std::exp(-k * depth);
            const double theta = k * rest - wave.frequency * time;
            const Vec3 place{rest + radius * std::cos(theta), radius * std::sin(theta) - depth, 3};
            const Vec3 wanted = Vec3{std::sin(theta), -std::cos(theta), 0} * (radius * wave.frequency);
            VERIFY_NEAR(length(velocityAt({&wave, 1}, place, time) - wanted), 0, 1e-3);
        }
    }

    void overABedOrbitsFlattenAsAirySays()
    {
        for (const double depth : {2.0, 6.0, 15.0, 60.0}) {
            const Wave wave = waveOf(0.002, depth);
            const double speed = wave.amplitude * wave.frequency / std::sinh(k * depth);
            for (const double share : {0.02, 0.3, 0.7, 1.0}) {
                const double aboveBed = depth * (1 - share);
                const double theta = k * 7 - wave.frequency * 2;
                const Vec3 wanted{speed * std::cosh(k * aboveBed) * std::sin(theta),
                                  -speed * std::sinh(k * aboveBed) * std::cos(theta), 0};
                const Vec3 found = velocityAt({&wave, 1}, {7, aboveBed - depth, 0}, 2, -depth);
                VERIFY_NEAR(length(found - wanted) / (wave.amplitude * wave.frequency), 0, 0.01);
            }
        }
    }

    void atTheSurfaceTheVelocityIsThatOfASample()
    {
        for (const char* name : {"storm", "surf-beach", "river-valley", "rippled-pond"}) {
            const SurfacePtr surface = compile(builtinPreset(name));
            Dice dice(2);
            double worst = 0;
            for (int i = 0; i < 500; ++i) {
                const glm::dvec2 place(dice.between(-90, 90), dice.between(-90, 90));
                const Sample top = sample(surface->water(), place.x, place.y, 12);
                const Vec3 above{place.x, top.height + (i % 2 == 0 ? 0 : 50), place.y};
                worst = std::max(worst, length(velocityAt(surface->water(), above, 12) - top.velocity));
            }
            qInfo("%s: within %.4f m/s", name, worst);
            VERIFY_NEAR(worst, 0, 0.02);
        }
    }
};

} // namespace undine

UNDINE_TEST(WaveLoadTest)
#include "WaveLoadTest.moc"
