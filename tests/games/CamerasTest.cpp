#include "tests/games/Shots.h"

#include <glm/gtx/rotate_vector.hpp>

namespace undine {

/// The same water however it is placed, and whatever looks at it.
class CamerasTest : public QObject {
    Q_OBJECT

    /// The beach with a post in it, all turned and shifted.
    static QString levelAt(const glm::dvec3& shift = {}, double turn = 0)
    {
        const QString turned = ", 'turn': " + QString::number(turn);
        return QString("'sky': [0.3, 0.4, 0.6], 'ambient': [0.3, 0.35, 0.45], 'time': 7, 'sun': {'toward': %1, "
                       "'energy': 0.8}, "
                       "'water': {'position': %2%3}, ")
                   .arg(listOf(glm::rotateY(glm::dvec3(0.3, 0.8, 0.5), turn)), listOf(shift), turned) +
               things({boxAt(shift + glm::rotateY(glm::dvec3(2, 0, 4), turn), {1, 6, 1}, "0.8, 0.1, 0.1", turned)});
    }

    Shots m_shots;
    const Camera m_camera{{4, 3, 14}, {0, 0, 0}};
    QImage m_plain;

private slots:
    void initTestCase()
    {
        NEED_STAGE(m_shots.stage);
        m_shots.addPresets();
        m_plain = m_shots.of("beach", m_camera, levelAt());
    }

    void itCanBeTurned()
    {
        const Camera turned{glm::rotateY(m_camera.position, 2.0), {0, 0, 0}};
        VERIFY_NEAR(difference(m_shots.of("beach", turned, levelAt({}, 2)), m_plain), 0, 0.5);
        VERIFY_MORE(difference(m_shots.of("beach", turned, levelAt()), m_plain), 10);
        VERIFY_NEAR(difference(m_shots.of("beach", turned, levelAt({}, 2) + "'lighting': 'preset', "),
                               m_shots.of("beach", m_camera, levelAt() + "'lighting': 'preset', ")),
                    0, 0.5);
    }

    void theWorldsOriginCanShift()
    {
        const glm::dvec3 shift(-3000, 40, 5000);
        VERIFY_NEAR(difference(m_shots.of("beach", {m_camera.position + shift, shift}, levelAt(shift)), m_plain), 0,
                    0.5);

        // A game that has gone 50 km, and has moved the world back under its camera.
        const glm::dvec3 gone(50000, 0, -20000);
        const QImage distant = m_shots.of("breeze", {m_camera.position + gone, gone}, Shots::daylight);
        const QImage back =
            m_shots.of("breeze", m_camera, Shots::daylight + "'water': {'position': " + listOf(-gone) + "}, ");
        VERIFY_NEAR(difference(distant, back), 0, 1);
        VERIFY_MORE(difference(m_shots.of("breeze", m_camera, Shots::daylight), back), 3);
    }

    void eachOfSeveralCamerasSeesWhatItWouldAlone()
    {
        const QStringList cameras{Shots::json(m_camera), Shots::json({{-300, 2, 500}, {-300, 0, 510}}),
                                  Shots::json({m_camera.position, m_camera.target, 15}),
                                  Shots::json({{0, -1, 10}, {2, -1, 4}}),
                                  Shots::json({{0, 100, 0}, {0, 0, 0}}, ", 'size': 40")};
        const QString level = levelAt() + "'preset': 'beach_water', 'cameras': [%1]";
        const QImage together = m_shots.stage.shoot(level.arg(cameras.join(", ")));
        if (!m_shots.stage.isGodot())
            VERIFY_NEAR(
                difference(m_shots.stage.shoot(level.arg(cameras.join(", ")) + ", 'arrayCamera': true"), together), 0,
                1);
        for (int i = 0; i < cameras.size(); ++i)
            VERIFY_NEAR(difference(together.copy(480 * i, 0, 480, 270), m_shots.stage.shoot(level.arg(cameras[i]))), 0,
                        1);
    }

    void anOrthographicCameraSeesItEvenly()
    {
        const QString level = "'sky': [1, 0, 0], 'look': {'waterCaustics': [0], " + Shots::unlitWater +
                              "}, 'preset': 'still_water', " +
                              things({boxAt({0, -2.05, 0}, {900, 0.1, 900}, "0, 1, 0")}) + "'cameras': [%1]";
        const QImage slanted = m_shots.stage.shoot(level.arg(Shots::json({{0, 30, 100}, {0, 0, 0}}, ", 'size': 30")));
        for (const QPoint corner : {QPoint(0, 0), {479, 0}, {0, 269}, {479, 269}})
            VERIFY_NEAR(glm::distance(linearPixel(slanted, corner), middlePixel(slanted)), 0, 0.01);
        VERIFY_NEAR(middlePixel(slanted).r, 0.19, 0.07); // Fresnel's, at 16.7°
        const QImage map = m_shots.stage.shoot(level.arg(Shots::json({{0, 50, 0}, {0, 0, 0}}, ", 'size': 300")));
        VERIFY_NEAR(linearPixel(map, {5, 5}).g, 0.98 * keptAfter(4).g, 0.02);
    }

    void theSeaReachesTheHorizonPastTheFarPlane()
    {
        const QString level = "'sky': [1, 0, 0], 'ambient': [1, 1, 1], 'look': {'waterReflection': [0]}, 'preset': "
                              "'breeze_water', 'cameras': [%1]";
        for (const double height : {2, 300}) {
            const QImage picture =
                m_shots.stage.shoot(level.arg(Shots::json({{0, height, 0}, {30, height, -40}, 80}, ", 'far': 100")));
            Region{{0, 137}, {479, 269}}.forEach([&](glm::ivec2 at) {
                VERIFY_NEAR(linearPixel(picture, {at.x, at.y}).r, 0, 0.2);
            });
        }
    }

    void qualitiesShowTheSameWaterAndCull()
    {
        const auto drawn = [&](const QString& quality, const Camera& camera) {
            return m_shots.stage.ask("shot", Shots::daylight + "'preset': 'breeze_water', 'quality': '" + quality +
                                                 "', 'cameras': [" + Shots::json(camera) + u']');
        };
        const double medium = drawn("medium", m_camera)["triangles"].toDouble();
        VERIFY_MORE(medium, 2 * drawn("low", m_camera)["triangles"].toDouble());
        VERIFY_MORE(drawn("high", m_camera)["triangles"].toDouble(), 2 * medium);
        VERIFY_MORE(0.2 * medium, drawn("medium", {{0, 3, 0}, {0, 9, -1}})["triangles"].toDouble());
        VERIFY_NEAR(medium, 0, 0.45 * 2 * 96 * 96 * (1 + 8 * 0.75)); // nine whole rings
        for (const QString quality : {"low", "high"}) {
            const double change =
                difference(m_shots.of("beach", m_camera, levelAt() + "'quality': '" + quality + "', "), m_plain);
            VERIFY_MORE(change, 0.3);
            VERIFY_NEAR(change, 0, 12);
        }
    }

    void threeHasComposersAndOtherDepthBuffers()
    {
        if (m_shots.stage.isGodot())
            QSKIP("This is for three.js.");
        const Camera halfIn{{0, 0, 10}, {2, 0, 4}};
        const QImage plainHalfIn = m_shots.of("beach", halfIn, levelAt());
        for (const QString way : {"'composer': true, ", "'depth': 'logarithmic', ",
                                  "'depth': 'reversed', 'frames': 2, ", "'renderOrder': -10, "}) {
            QVERIFY2(difference(m_shots.of("beach", m_camera, levelAt() + way), m_plain) < 0.7, qPrintable(way));
            QVERIFY2(difference(m_shots.of("beach", halfIn, levelAt() + way), plainHalfIn) < 0.7, qPrintable(way));
        }
    }

    void threesTransmissiveGlassShowsTheWater()
    {
        if (m_shots.stage.isGodot())
            QSKIP("This is for three.js.");
        const QImage plain = m_shots.of("breeze", m_camera, Shots::daylight);
        const QImage glazed =
            m_shots.of("breeze", m_camera,
                       Shots::daylight + "'frames': 2, " +
                           things({boxAt({2, 1.5, 7}, {2, 1, 0.01}, "1, 1, 1", ", 'transmits': true")}));
        VERIFY_NEAR(glm::distance(m_shots.colorAt(glazed, {2, 1.5, 7}, 15), m_shots.colorAt(plain, {2, 1.5, 7}, 15)), 0,
                    0.03);
    }

    void threeFreesEverything()
    {
        if (m_shots.stage.isGodot())
            QSKIP("This is for three.js.");
        const QJsonObject held = m_shots.stage.ask(
            "leftovers",
            Shots::daylight +
                things({boxAt({0, -1, 0}, {1, 1, 1}, "1, 0, 0, 0.5"), boxAt({0, 0, 0}, {1, 1, 1}, "1, 0, 0")}) +
                "'preset': 'beach_water', 'cameras': [" + Shots::json(m_camera) + ", " +
                Shots::json({{0, -1, 10}, {0, 0, 0}}) + u']');
        VERIFY_MORE(held["during"]["textures"].toInt(), 12);
        VERIFY_MORE(12, held["during"]["samplers"].toInt()); // of WebGL's 16, which shadows need too
        QCOMPARE(held["after"]["geometries"], held["before"]["geometries"]);
        QCOMPARE(held["after"]["programs"], held["before"]["programs"]);
        QCOMPARE(held["after"]["textures"], held["before"]["textures"]);
    }
};

} // namespace undine

UNDINE_TEST(CamerasTest)
#include "CamerasTest.moc"
