#include "tests/games/Shots.h"

namespace undine {

/// The water under an engine's own light. Each effect is drawn with its cause and without.
class SceneLightTest : public QObject {
    Q_OBJECT

    Shots m_shots;
    const Camera m_low{{0, 2, 10}, {0, 0, 0}};
    const Camera m_above{{0, 12, 0}, {0, 0, 0}};

private slots:
    void initTestCase()
    {
        NEED_STAGE(m_shots.stage);
        m_shots.addPresets();
    }

    void waterFoamAndLandFollowDayAndNight()
    {
        const Camera camera{{0, 7, 10}, {0, 0, -3}};
        const QString foamy = "'look': {'foamShore': [1.5]}, ";
        const QImage day = m_shots.of("beach", camera, Shots::daylight + foamy);
        const QImage night =
            m_shots.of("beach", camera, "'sky': [0.003, 0.004, 0.006], 'ambient': [0.003, 0.003, 0.004], " + foamy);
        const QImage lamplit = m_shots.of("beach", camera, "'lamp': {'position': [0, 3, -4], 'energy': 8}, " + foamy);
        for (const double z : {-9.0, -3.2, 3.0}) {
            VERIFY_MORE(m_shots.colorAt(day, {0, 0, z}).g, 0.1);
            VERIFY_NEAR(m_shots.colorAt(night, {0, 0, z}).g, 0, 0.01);
        }
        VERIFY_MORE(m_shots.colorAt(lamplit, {0, 0.5, -6}).g, 0.15);
        VERIFY_MORE(m_shots.colorAt(lamplit, {0, 0, -3.2}).g, 0.3);
        VERIFY_MORE(m_shots.colorAt(m_shots.of("beach", camera, "'lighting': 'preset', "), {0, 0, 3}).g, 0.1);
    }

    void deepWaterHasTheAlbedoOfItsDeepColour()
    {
        const QString look = "'look': {'waterScatter': [0.1, 0.3, 0.2], 'waterCrestGlow': [0], 'waterGlitter': [0]}, ";
        for (const QString light :
             {"'ambient': [0.5, 0.5, 0.5], ", "'sun': {'toward': [0, 0.5, 0.866], 'energy': 1}, "})
            VERIFY_NEAR(middlePixel(m_shots.of("still", m_above, light + look)).g, 0.5 * 0.3 * 0.98, 0.012);
    }

    void skyIsMirroredByFresnel()
    {
        // Fresnel's equations give 0.26 at 13° above the water. Godot's own approximation is a little higher.
        const Camera camera{{0, 2.31, 10}, {0, 0, 0}};
        for (const QString way : {"background", "environment", "dome"}) {
            const glm::dvec3 seen =
                middlePixel(m_shots.of("still", camera, "'sky': [1, 0, 0], 'skyAs': '" + way + "', "));
            VERIFY_NEAR(seen.r, 0.26, 0.07);
            VERIFY_NEAR(seen.b, 0, 0.01);
        }
        VERIFY_NEAR(middlePixel(m_shots.of("still", camera, "'sky': [1, 0, 0], 'look': {'waterReflection': [0]}, ")).r,
                    0, 0.02);
    }

    void sunAndLampGlitterWhereTheyAreMirrored()
    {
        for (const QString light :
             {"'lamp': {'position': [0, 2, -10], 'energy': 60}, ", "'sun': {'toward': [0, 2, -10], 'energy': 0.5}, "}) {
            const QImage picture = m_shots.of("still", m_low, light);
            VERIFY_MORE(m_shots.colorAt(picture, {0, 0, 0}, 1).r, 0.5);
            VERIFY_NEAR(m_shots.colorAt(picture, {3, 0, 0}).r, 0, 0.02);
        }
    }

    void shadowsFallOnTheWater()
    {
        const QString level =
            things({boxAt({-5, 5, 0}, {3, 0.1, 3}, "0, 0, 0", "")}) +
            "'look': {'waterScatter': [0.4, 0.4, 0.4]}, 'sun': {'toward': [-1, 1, 0], 'energy': 1, 'shadows': %1}, ";
        const QImage shadowed = m_shots.of("still", m_above, level.arg("true"));
        VERIFY_NEAR(m_shots.colorAt(shadowed, {0, 0, 0}).g, 0, 0.03);
        VERIFY_NEAR(m_shots.colorAt(shadowed, {4, 0, 0}).g, 0.4 * std::sqrt(0.5), 0.04);
        VERIFY_MORE(middlePixel(m_shots.of("still", m_above, level.arg("false"))).g, 0.2);
    }

    void fogHidesFarWaterAndLand()
    {
        const Camera camera{{0, 10, 150}, {0, 0, 0}};
        const QImage clear = m_shots.of("beach", camera, Shots::daylight);
        const QImage foggy =
            m_shots.of("beach", camera, Shots::daylight + "'fog': {'color': [0.8, 0, 0], 'density': 0.04}, ");
        for (const glm::dvec3 point : {glm::dvec3(0, 2, -12), {60, 0, 0}}) {
            VERIFY_NEAR(glm::distance(m_shots.colorAt(foggy, point, 1), {0.8, 0, 0}), 0, 0.04);
            VERIFY_MORE(m_shots.colorAt(clear, point, 1).g, 0.1);
        }
    }

    void exposureScalesIt()
    {
        const double plain = middlePixel(m_shots.of("still", m_low, Shots::daylight)).b;
        VERIFY_NEAR(middlePixel(m_shots.of("still", m_low, Shots::daylight + "'exposure': 2, ")).b / plain, 2, 0.15);
    }

    /// Through water that takes nothing, a thing looks as it does in the air, whatever the curve.
    void whatShowsThroughIsExposedAndToneMappedOnce()
    {
        const QString level =
            "'look': {'waterVisibility': [10000], 'waterCaustics': [0], 'foamShore': [0]}, " +
            things({boxAt({-3, -1, 0}, {4, 0.1, 4}, "0.5, 0.3, 0.1"), boxAt({3, 1, 0}, {4, 0.1, 4}, "0.5, 0.3, 0.1")});
        for (const QString curve : {"'exposure': 1.5", "'toneMapping': 'reinhard'", "'toneMapping': 'filmic'",
                                    "'toneMapping': 'aces'", "'toneMapping': 'agx', 'exposure': 0.7",
                                    "'toneMapping': 'aces', 'glow': true", "'cameraExposure': 1.5"}) {
            const QImage picture = m_shots.of("still", m_above, level + curve + ", ");
            const glm::dvec3 inAir = m_shots.colorAt(picture, {3, 1, 0});
            QVERIFY2(glm::distance(m_shots.colorAt(picture, {-3, -1, 0}), inAir) < 0.06 * glm::length(inAir),
                     qPrintable(curve));
        }
        const QString bright =
            "'sky': [1.8, 1.8, 1.8], 'ambient': [1, 1, 1], 'look': {'waterScatter': [0.8, 0.8, 0.8]}, ";
        VERIFY_MORE(middlePixel(m_shots.of("still", m_low, bright)).g - 0.1,
                    middlePixel(m_shots.of("still", m_low, bright + "'toneMapping': 'reinhard', ")).g);
    }

    void theOtherShadingModelsTakeTheLightToo()
    {
        Shots shots;
        for (const QString model : {"phong", "stylised"})
            shots.stage.add(presetOf(QString(R"("name": "%1", "water": {"shading": "%1"})").arg(model)));
        shots.stage.add(presetOf(R"("name": "pool", "pool": {"enabled": true})"));
        for (const QString preset : {"phong", "stylised", "pool"}) {
            VERIFY_MORE(middlePixel(shots.of(preset, m_above, Shots::daylight)).b, 0.15);
            VERIFY_NEAR(middlePixel(shots.of(preset, m_above, {})).b, 0, 0.01);
            VERIFY_MORE(middlePixel(shots.of(preset, m_above, "'lighting': 'preset', ")).b, 0.15);
        }
    }
};

} // namespace undine

UNDINE_TEST(SceneLightTest)
#include "SceneLightTest.moc"
