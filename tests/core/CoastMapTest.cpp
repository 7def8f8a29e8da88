#include "core/look/CoastMap.h"

#include "tests/support/Valleys.h"

namespace undine {

class CoastMapTest : public QObject {
    Q_OBJECT

    static GroundMap mapOf(const Preset& preset)
    {
        const SurfacePtr surface = compile(preset);
        GroundMap map = buildGroundMap(*surface->bed, surface->seaLevel, {0, 1, 0});
        addCoast(map, *surface);
        return map;
    }

    static glm::vec4 coastAt(const GroundMap& map, const glm::dvec2& place)
    {
        return map.coast.interpolated(map.frame.nodeOf(place) + 1.0 * GroundMap::border);
    }

    /// Its waterline is a circle of 20 m.
    static Preset cone(double slope, const QString& members)
    {
        return landscape(members, {100, 100}, 0.5, [=](const glm::dvec2& p) { return slope * (20 - glm::length(p)); });
    }

private slots:
    void aCliffAndABeachHaveTheSameDistances()
    {
        for (const double slope : {0.05, 4.0}) {
            const GroundMap map = mapOf(cone(slope, R"("name": "cone")"));
            Dice dice(1);
            for (int i = 0; i < 200; ++i) {
                const double radius = dice.between(10, 45);
                VERIFY_NEAR(coastAt(map, radius * headingOf(dice.between(0, 360))).r, radius - 20, 0.1);
            }
        }
    }

    void theChannelsFollowTheTide()
    {
        const glm::vec4 found = coastAt(mapOf(cone(0.2, R"("tide": {"amplitude": 0.9})")), {30, 0});
        for (int level = 0; level < 4; ++level)
            VERIFY_NEAR(found[level], 10 + (0.6 * level - 0.9) / 0.2, 0.1);
    }

    void aLakeHasItsOwnWaterline()
    {
        const auto bowl = [](const glm::dvec2& p) { return 5 + 0.2 * glm::length(p); };
        const GroundMap map = mapOf(landscape(R"("lakes": [{"point": [0, 0], "level": 9}])", {100, 100}, 0.5, bowl));
        VERIFY_NEAR(coastAt(map, {12, 0}).r, 8, 0.3);
        VERIFY_NEAR(coastAt(map, {0, -25}).r, -5, 0.3);
    }
};

} // namespace undine

UNDINE_TEST(CoastMapTest)
#include "CoastMapTest.moc"
