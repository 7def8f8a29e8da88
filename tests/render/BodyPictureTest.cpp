#include "render/GpuProbe.h"
#include "tests/render/Studio.h"
#include "tests/support/Waterworks.h"

namespace undine {

/// Placed water in the editor's pictures.
class BodyPictureTest : public QObject {
    Q_OBJECT

    glm::dvec3 middleOf(const Preset& preset, const Camera& camera)
    {
        return meanColor(m_studio.shoot(preset, camera), {70, 50, 21, 21});
    }

    Studio m_studio;
    Preset m_preset = presetOf(waterworks());

private slots:
    void theShadersAgreeWithTheQueries()
    {
        Preset preset = m_preset;
        preset.bodies[2].points[1].z = 1.5;
        preset.bodies[2].variation.layers = preset.bodies[1].variation.layers;
        const SurfacePtr surface = compile(preset);
        Dice dice(4);
        GpuProbe probe;
        for (const SurfacePtr& body : {surface->bodies[2], surface->bodies[3]}) {
            std::vector<QueryPoint> points;
            while (points.size() < 300) {
                const QueryPoint point{dice.between(-4, 16), dice.between(-4, 4), dice.between(0, 1e5)};
                if (detail::boundsSpotAt(body->bounds, {point.x, point.z}).edge > 0.01)
                    points.push_back({point.x, point.z, 1000 * std::floor(point.time / 3e4)});
            }
            const std::vector<Sample> found = probe.sample(*body, points);
            for (std::size_t i = 0; i < points.size(); ++i) {
                const Sample expected = sample(body->water(), points[i].x, points[i].z, points[i].time);
                VERIFY_NEAR(found[i].height, expected.height, 1e-3);
                VERIFY_NEAR(length(found[i].velocity - expected.velocity), 0, 0.01);
            }
        }
    }

    void eachBodyHasItsOwnLookWithinItsOutline()
    {
        QVERIFY(isMostly(middleOf(m_preset, {{1.5, 6, 3.1}, {1.5, 3, 3}}), 0));
        QVERIFY(!isMostly(middleOf(m_preset, {{1.5, 6, 5.1}, {1.5, 3, 5}}), 0));
        QVERIFY(isMostly(middleOf(m_preset, {{25, 9, 15.1}, {25, -3, 15}}), 1)); // through the hole in the sea
    }

    void theViewFromBelowIsOnlyWithinTheVolume()
    {
        QVERIFY(isMostly(middleOf(m_preset, {{0, 2.2, 0}, {0, 2.2, 4}}), 0));
        const Preset sea = presetOf(waterworks().section(R"("bodies")", 0, 0) + R"("bodies": [])");
        for (const Camera& outside : {Camera{{0, 2.2, 5}, {0, 3, 20}}, Camera{{0, 1.3, 3.5}, {0, 1.4, 20}}})
            VERIFY_NEAR(glm::distance(middleOf(m_preset, outside), middleOf(sea, outside)), 0, 0.02);
    }

    void aFallIsWhiteAndMovesFromBothSides_data()
    {
        QTest::addColumn<QString>("look");
        QTest::newRow("physical") << "";
        QTest::newRow("stylised") << R"(, "water": {"shading": "stylised"})";
    }

    void aFallIsWhiteAndMovesFromBothSides()
    {
        QFETCH(QString, look);
        const Preset preset = presetOf(waterworks() + look);
        Preset without = preset;
        without.falls.clear();
        for (const double x : {-12.0, -26.0}) {
            const Camera camera{{x, 4, 20}, {-18.3, 1, 20}};
            VERIFY_MORE(middleOf(preset, camera).r, 0.12 + middleOf(without, camera).r);
            const QRect sheet(60, 50, 40, 20);
            const QImage first = m_studio.shoot(preset, camera).copy(sheet);
            VERIFY_MORE(difference(first, m_studio.shoot(preset, camera, {}, 0.2).copy(sheet)), 3);
        }
    }

    void aFallFoamsWhereItLands()
    {
        const auto foamAt = [&](double x) { return middleOf(m_preset, {{x, 2.5, 20}, {x - 0.01, 0, 20}}).r; };
        VERIFY_MORE(foamAt(-16.5), 3 * foamAt(-6));
    }
};

} // namespace undine

UNDINE_TEST(BodyPictureTest)
#include "BodyPictureTest.moc"
