#include "core/objects/Playground.h"
#include "tests/support/Testing.h"
#include "tests/support/Voyage.h"

#include <undine/undine.hpp>

namespace undine {

class WakeTest : public QObject {
    Q_OBJECT

    static constexpr double now = 40;

    /// The highest water within a wavelength along the track, at an angle off it as seen from the bow.
    static double heightAtAngle(const Water& water, const Voyage& voyage, double behind, double degrees)
    {
        const double wavelength = 2 * pi * voyage.speed * voyage.speed / gravity;
        double highest = 0;
        for (int step = -20; step <= 20; ++step) {
            const double back = behind + wavelength * step / 40;
            const double x = voyage.speed * now + voyage.length / 2 - back;
            highest = std::max(highest, std::abs(height(water, x, back * std::tan(glm::radians(degrees)), now)));
        }
        return highest;
    }

    SurfacePtr m_still = surfaceOf({});

private slots:
    void theHighestWavesLieAtKelvinsAngle()
    {
        for (const double speed : {2.0, 3.0, 4.5}) {
            const Voyage voyage{speed, 0, 1.5 * speed, 0.4 * speed};
            const std::vector<WakePiece> pieces = voyage.wakeAt(now);
            const Water water = m_still->water(pieces);
            std::pair<double, double> best;
            for (int tenths = 50; tenths < 400; ++tenths)
                best = std::max(best, {heightAtAngle(water, voyage, 6 * speed, tenths / 10.0), tenths / 10.0});
            qInfo("at %.1f m/s the half angle is %.1f", speed, best.second);
            VERIFY_NEAR(best.second, glm::degrees(std::asin(1.0 / 3)), 1);
            QVERIFY(best.first > 0.02);
            QVERIFY(heightAtAngle(water, voyage, 6 * speed, 30) < 0.03 * best.first);
        }
    }

    void transverseWavesKeepPaceWithTheHull()
    {
        for (const double speed : {2.0, 3.0, 4.5}) {
            const std::vector<WakePiece> pieces = Voyage{speed}.wakeAt(now);
            const Water water = m_still->water(pieces);
            std::vector<double> crossings;
            for (int centimetres = 600; centimetres < 900 * speed; ++centimetres) {
                const double x = speed * now - centimetres / 100.0;
                if (height(water, x, 0, now) * height(water, x - 0.01, 0, now) < 0)
                    crossings.push_back(x);
            }
            QVERIFY(crossings.size() >= 4);
            const double wavelength = 2 * (crossings.front() - crossings.back()) / (crossings.size() - 1.0);
            qInfo("at %.1f m/s they are %.3f m long", speed, wavelength);
            VERIFY_NEAR(wavelength / (2 * pi * speed * speed / gravity), 1, 0.01);
        }
    }

    void theBowLiftsTheWaterAndNothingRunsAhead()
    {
        const std::vector<WakePiece> pieces = Voyage().wakeAt(now);
        const Water water = m_still->water(pieces);
        const double lifted = height(water, 4 * now + 2.3, 0, now);
        QVERIFY(lifted > 0.1 && lifted < 4.0 * 4 / (2 * gravity)); // Bernoulli's head is the most
        VERIFY_NEAR(height(water, 4 * now + 8, 0, now), 0, 1e-4);
    }

    void itFollowsACurvedPath()
    {
        const Voyage voyage{4, 0.12};
        const std::vector<WakePiece> pieces = voyage.wakeAt(now);
        const auto roughness = [&](const Vec2& middle) {
            double sum = 0;
            Region{{-5, -5}, {5, 5}}.forEach([&](glm::ivec2 at) {
                sum += std::pow(height(m_still->water(pieces), middle.x + at.x, middle.z + at.y, now), 2);
            });
            return std::sqrt(sum / 121);
        };
        const Vec2 stern = voyage.placeAt(now);
        const Vec2 straightBack{stern.x - 45 * std::cos(0.12 * now), stern.z - 45 * std::sin(0.12 * now)};
        QVERIFY(roughness(voyage.placeAt(now - 6)) > 0.02);
        QVERIFY(roughness(straightBack) < 0.3 * roughness(voyage.placeAt(now - 6)));
    }

    void itNeverJumps()
    {
        const Voyage voyage{4, 0.1};
        Dice dice(1);
        for (int frame = 1500; frame < 1700; frame += 1) {
            const std::vector<WakePiece> before = voyage.wakeAt(frame / 60.0);
            const std::vector<WakePiece> after = voyage.wakeAt((frame + 1) / 60.0);
            for (int i = 0; i < 20; ++i) {
                const Vec2 track = voyage.placeAt(frame / 60.0 - dice.between(0, 22));
                const double x = track.x + dice.between(-12, 12);
                const double z = track.z + dice.between(-12, 12);
                VERIFY_NEAR(height(m_still->water(after), x, z, (frame + 1) / 60.0),
                            height(m_still->water(before), x, z, (frame + 1) / 60.0), 0.01);
            }
        }
    }

    void everyQueryHasIt()
    {
        const SurfacePtr sea = surfaceOf(R"("layers": [{"type": "wind", "windSpeed": 3}], "tide": {"amplitude": 0.2})");
        const std::vector<WakePiece> pieces = Voyage().wakeAt(now);
        const Vec2 point{4 * now - 14, 5};
        const double wanted =
            height(sea->water(), point.x, point.z, now) + height(m_still->water(pieces), point.x, point.z, now);
        QVERIFY(std::abs(height(m_still->water(pieces), point.x, point.z, now)) > 0.02);
        double fast = 0;
        fastHeightBatch(sea->water(pieces), &point, 1, now, &fast);
        VERIFY_NEAR(fast, wanted, 1e-3);
        VERIFY_NEAR(sample(sea->water(pieces), point.x, point.z, now).height, wanted, 1e-9);
        VERIFY_NEAR(raycast(m_still->water(pieces), {point.x, 5, point.z}, {0, -1, 0}, now).value_or(RayHit{}).distance,
                    5 - height(m_still->water(pieces), point.x, point.z, now), 1e-3);
    }

    void otherBodiesRockInIt()
    {
        const Preset preset = presetOf(R"("objects": [{"shape": "boat", "size": 8, "density": 170, "cruise": 4}, )"
                                       R"({"shape": "crate", "position": [40, 9]}])");
        Playground playground;
        playground.restart(0, *m_still);
        playground.follow(preset.objects, *m_still, false);
        std::array<Range, 2> heights{Range{infinity, -infinity}, {infinity, -infinity}};
        for (int tenths = 30; tenths < 220; ++tenths) {
            playground.advanceTo(tenths / 10.0, *m_still);
            Range& seen = heights[tenths < 90 ? 0 : 1];
            const double y = playground.state()->objects[1].body.position.y;
            seen = {std::min(seen.low, y), std::max(seen.high, y)};
        }
        QVERIFY(heights[0].high - heights[0].low < 0.005);
        QVERIFY(heights[1].high - heights[1].low > 0.15);
    }

    void aLeapOrBadNumbersLeaveNoStreak()
    {
        Wake wake;
        for (int step = 0; step < 300; ++step)
            wake.follow({step / 15.0, 0}, {4, 0}, step / 60.0);
        wake.follow({NAN, 0}, {4, 0}, 5);
        wake.follow({900, 0}, {0, 0}, 5.01);
        std::vector<WakePiece> pieces;
        wake.addTo(pieces);
        QVERIFY(pieces.empty());
    }
};

} // namespace undine

UNDINE_TEST(WakeTest)
#include "WakeTest.moc"
