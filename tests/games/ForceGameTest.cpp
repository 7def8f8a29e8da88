#include "tests/games/Shots.h"
#include "tests/support/Voyage.h"

#include <undine/query.hpp>

namespace undine {

/// Wakes, splashes, spray and rain in an engine. EditorMatchTest has the look of the surf.
class ForceGameTest : public QObject {
    Q_OBJECT

    Shots m_shots;

private slots:
    void initTestCase()
    {
        NEED_STAGE(m_shots.stage);
        m_shots.stage.add(newPresetOf(R"("name": "still", "simulation": {"rain": 3}, "detail": {"strength": 0})"));
        m_shots.stage.add(
            newPresetOf(R"("name": "gale", "layers": [{"type": "wind", "spectrum": "jonswap", "windSpeed": 24}])"));
    }

    void aWakeIsTheRuntimesAndRocksOtherBodies()
    {
        const Voyage voyage{4, 0.04};
        const std::vector<WakePiece> pieces = voyage.wakeAt(16);
        Dice dice(1);
        std::vector<glm::dvec3> points;
        QStringList listed;
        for (int i = 0; i < 200; ++i) {
            const Vec2 track = voyage.placeAt(dice.between(10, 17));
            listed << listOf(points.emplace_back(track.x + dice.between(-8, 8), 0, track.z + dice.between(-8, 8)));
        }
        const QJsonObject found = m_shots.stage.ask(
            "sail",
            "'preset': 'still_water', 'speed': 4, 'turn': 0.04, 'seconds': 16, 'crate': [30, 0, -2], 'points': [" +
                listed.join(u',') + u']');
        // A node's speed comes from its last two places, and its start is eased, so its pieces are not quite these.
        glm::dvec2 squares(0);
        for (int i = 0; i < 200; ++i) {
            const double wanted = wakeRise(pieces.data(), pieces.size(), {points[i].x, points[i].z}, 16).height;
            VERIFY_NEAR(found["exact"][i].toDouble(), wanted, 1e-4);
            squares += glm::dvec2(std::pow(found["heights"][i].toDouble() - wanted, 2), wanted * wanted);
        }
        qInfo("it differs by %.3f of its height", std::sqrt(squares.x / squares.y));
        VERIFY_MORE(0.1, std::sqrt(squares.x / squares.y));

        const std::vector<double> bobs = numbersIn(found["bobs"]);
        const auto heave = [&](int from, int to) {
            const auto [low, high] = std::minmax_element(&bobs[60UL * from], &bobs[60UL * to]);
            return *high - *low;
        };
        VERIFY_MORE(0.01, heave(3, 6));
        VERIFY_MORE(heave(8, 16), 0.1);
        QCOMPARE(found["splashes"].toArray().size(), 1);
        VERIFY_NEAR(found["splashes"][0].toDouble(), std::sqrt(2 * gravity * 2.6), 1.5);
        QCOMPARE(found["ripples"].toInt(), 1);

        const Vec2 stern = voyage.placeAt(14.8);
        const glm::dvec3 trail(stern.x, 0, stern.z);
        const QImage picture = m_shots.of("still", {trail + glm::dvec3(0, 40, 10), trail},
                                          Shots::daylight + "'time': 16, 'afterPlay': true, ");
        VERIFY_MORE(m_shots.colorAt(picture, trail).r, 5 * m_shots.colorAt(picture, trail + glm::dvec3(10, 0, -10)).r);
    }

    void rainMakesRings()
    {
        const Camera camera{{500, 1.5, 0}, {503, 0, 0}};
        const QString level = "'lighting': 'preset', 'time': 77, ";
        VERIFY_MORE(difference(m_shots.of("still", camera, level),
                               m_shots.of("still", camera, level + "'look': {'simulationRain': [0]}, ")),
                    0.5);
    }

    void sprayTakesTheScenesLight()
    {
        const Camera camera{{0, 4, 0}, {30, 3, 0}};
        const auto sprayUnder = [&](const QString& light) {
            return difference(m_shots.of("gale", camera, light + "'time': 2, 'look': {'foamSpray': [3]}, "),
                              m_shots.of("gale", camera, light + "'time': 2, 'look': {'foamSpray': [0]}, "));
        };
        VERIFY_MORE(sprayUnder(Shots::daylight), 0.5);
        VERIFY_MORE(0.05, sprayUnder("'sky': [0, 0, 0], "));
    }
};

} // namespace undine

UNDINE_TEST(ForceGameTest)
#include "ForceGameTest.moc"
