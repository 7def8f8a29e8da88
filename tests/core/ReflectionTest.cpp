#include "core/preset/ShoreParams.h"
#include "tests/support/Basin.h"

namespace undine {

class ReflectionTest : public QObject {
    Q_OBJECT

    static constexpr double wavelength = 30;

    /// Its face is along z = 0, from x = 0 on.
    static double breakwater(const glm::dvec2& place) { return place.x > 0 && place.y > 0 && place.y < 4 ? 4 : -20; }

    static SurfacePtr reflecting(Preset preset, double reflection = 1)
    {
        preset.values.set(shore::reflection, reflection);
        return compile(preset);
    }

    /// Sommerfeld's solution for a rigid half plane, in the form of Penney and Price (1952).
    static double sommerfeldGain(const glm::dvec2& place, double direction)
    {
        const double kr = 2 * pi / wavelength * glm::length(place);
        const double angle = glm::radians(degreesOf(place));
        const auto term = [&](double apart, double sign) {
            const double end = sign * 2 * std::sqrt(kr / pi) * std::sin(apart / 2);
            std::complex<double> fresnel;
            for (int i = 0; i < 1000; ++i)
                fresnel += std::polar(1.0, -pi / 2 * std::pow(end * (i + 0.5) / 1000, 2)) * (end / 1000);
            return (0.5 + std::complex(0.5, 0.5) * fresnel) * std::polar(1.0, -kr * std::cos(apart));
        };
        return std::abs(term(angle - glm::radians(direction), 1) + term(angle + glm::radians(direction), -1));
    }

    static double errorOver(const Surface& surface, double direction, const Region& metres)
    {
        // The terrain is sampled, so its waterline is up to a sample from where the formula for it puts the wall.
        double face = -2;
        while (surface.groundAt({60, face}).value() < 0)
            face += 0.02;
        glm::dvec2 sum(0);
        for (int x = metres.first.x; x <= metres.last.x; x += 7) {
            for (int z = metres.first.y; z <= metres.last.y; z += 4) {
                const double gain = std::abs(Gauge(surface, {x, z}).harmonic) / 0.1;
                sum += glm::dvec2(std::pow(gain - sommerfeldGain({x, z - face}, direction), 2), 1);
            }
        }
        return std::sqrt(sum.x / sum.y);
    }

private slots:
    void beforeABreakwaterItFollowsSommerfeld()
    {
        const Region before{{-90, -120}, {120, -3}};
        for (const double direction : {90, 60, 120}) {
            const Preset preset = basin(swell(wavelength, 0.1, direction), {400, 400}, breakwater);
            const double error = errorOver(*reflecting(preset), direction, before);
            const double without = errorOver(*compile(preset), direction, before);
            qInfo("at %g degrees: RMS error %.3f, and %.3f with no reflection", direction, error, without);
            VERIFY_MORE(0.2, error);
            VERIFY_MORE(without, 0.4);
        }
    }

    void nothingIsReflectedThroughTheWall()
    {
        const Preset preset = basin(swell(wavelength, 0.1, 90), {400, 400}, breakwater);
        const SurfacePtr plain = compile(preset);
        const SurfacePtr with = reflecting(preset);
        for (const glm::dvec2 place : {glm::dvec2(20, 15), {60, 40}, {100, 10}, {10, 80}})
            VERIFY_NEAR(Gauge(*with, place).height(), Gauge(*plain, place).height(), 0.006);
    }

    void theCoefficientFollowsTheSlope()
    {
        for (const auto& [slope, expected] : {std::pair(1.0 / 18, 0.03), {0.5, 0.73}, {8.0, 0.93}}) {
            const auto bank = [slope = slope](const glm::dvec2& place) {
                return std::clamp(place.y * slope, -15.0, 4.0);
            };
            const SurfacePtr surface = reflecting(basin(swell(wavelength, 0.25, 90), {400, 400}, bank));
            Range heights{infinity, 0};
            for (int z = -95; z < -60; ++z) {
                const double height = Gauge(*surface, {0, z}).height();
                heights = {std::min(heights.low, height), std::max(heights.high, height)};
            }
            const double coefficient = (heights.high - heights.low) / (heights.high + heights.low);
            qInfo("slope %.3f reflects %.2f", slope, coefficient);
            VERIFY_NEAR(coefficient, expected, 0.15);
        }
    }

    void aStandingSeaNeverFolds()
    {
        const SurfacePtr surface = reflecting(basin(swell(wavelength, 1, 70, 0.9), {400, 400}, breakwater));
        for (int i = 0; i < 4000; ++i) {
            const Vec2 rest{200 * randomUnit(1, i) - 50, -80 * randomUnit(2, i)};
            const double time = 10 * randomUnit(3, i);
            const Motion motion = motionAt(surface->water(), rest, time);
            VERIFY_MORE(motion.tangentX.x * motion.tangentZ.z - motion.tangentX.z * motion.tangentZ.x, 0);
        }
    }
};

} // namespace undine

UNDINE_TEST(ReflectionTest)
#include "ReflectionTest.moc"
