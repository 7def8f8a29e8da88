#include "core/preset/SceneParams.h"
#include "core/preset/WaterParams.h"
#include "tests/render/Studio.h"

namespace undine {

/// Still water under a sky of radiance 1 with no sun, so that a pixel's value is a formula's.
class OpticsTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;
    std::unique_ptr<Studio> m_studio;

    Preset still(const QString& more = {}) const
    {
        Preset preset = presetOf(
            QString(
                R"("sky": {"source": "panorama", "image": "%1", "sunStrength": 0, "haze": 0, "toneMapping": false}, )"
                R"("water": { "roughness": 0}, "detail": {"strength": 0}, "foam": {"shore": 0}, )"
                R"("ground": {"rockSlope": 25} %2)")
                .arg(m_folder.filePath("white.png"), more));
        for (const auto& [param, color] : {std::pair(&water::scatter, "#000000"),
                                           {&ground::sand, "#ffffff"},
                                           {&ground::rock, "#000000"},
                                           {&ground::grass, "#ff0000"}})
            preset.values.set(*param, QString(color));
        return preset;
    }

    static Camera lookingAtOrigin(double incidence, double side = 1)
    {
        return {glm::dvec3(-std::sin(glm::radians(incidence)), side * std::cos(glm::radians(incidence)), 0) * 8.0,
                {0, 0, 0},
                20};
    }

    static double fresnel(double incidence, double index)
    {
        const double a = glm::radians(std::max(incidence, 1e-3));
        const double b = std::asin(std::sin(a) / index);
        return (std::pow(std::sin(a - b) / std::sin(a + b), 2) + std::pow(std::tan(a - b) / std::tan(a + b), 2)) / 2;
    }

private slots:
    void initTestCase()
    {
        QImage white(8, 4, QImage::Format_RGB32);
        white.fill(Qt::white);
        QVERIFY(white.save(m_folder.filePath("white.png")));
        m_studio = std::make_unique<Studio>();
    }
    void cleanupTestCase() { m_studio.reset(); }

    void reflectanceFollowsFresnel()
    {
        for (const Quality quality : {Quality::Low, Quality::Medium, Quality::High}) {
            VERIFY_NEAR(middlePixel(m_studio->shoot(still(), lookingAtOrigin(0), {quality})).g, 0.0204, 0.001);
            for (const double incidence : {45, 70, 80})
                VERIFY_NEAR(middlePixel(m_studio->shoot(still(), lookingAtOrigin(incidence), {quality})).g /
                                fresnel(incidence, 1.333),
                            1, 0.04);
        }
        Preset glass = still();
        glass.values.set(water::refractiveIndex, 1.5);
        VERIFY_NEAR(middlePixel(m_studio->shoot(glass, lookingAtOrigin(0))).g, 0.04, 0.002);
    }

    void absorptionGrowsWithDepth()
    {
        const auto bedThrough = [&](double depth, double visibility) {
            Preset preset = still();
            preset.terrain = flatTerrain({4, 4}, {3, 3}, {100, 100}, -depth);
            preset.values.set(water::reflection, 0.0);
            preset.values.set(water::tint, QString("#80c0e0"));
            preset.values.set(water::visibility, visibility);
            return middlePixel(m_studio->shoot(preset, lookingAtOrigin(0)));
        };
        const glm::dvec3 tint(linearFromSrgb(128 / 255.0), linearFromSrgb(192 / 255.0), linearFromSrgb(224 / 255.0));
        for (const double depth : {1, 2, 4}) {
            // Down from an image's sun, which stands overhead, and back up.
            const glm::dvec3 expected = glm::pow(tint, glm::dvec3(4 * 2 * depth / 20)) * std::exp(-2 * 2 * depth / 20);
            VERIFY_NEAR(glm::distance(bedThrough(depth, 20) / bedThrough(depth, 1e5), expected), 0, 0.015);
        }
    }

    void refractionFollowsSnell()
    {
        // A flat white bed, 2 m down, that turns to black rock at x = 3.
        Preset preset = still(R"(, "terrain": {"degree": [1, 1], "count": [3, 2], "points": [ )"
                              R"([-3, -2, -4], [3, -2, -4], [5, -0.5, -4], [-3, -2, 4], [3, -2, 4], [5, -0.5, 4]]})");
        preset.values.set(water::reflection, 0.0);
        preset.values.set(water::visibility, 1e5);
        for (const double index : {1.333, 1.7}) {
            preset.values.set(water::refractiveIndex, index);
            const Camera camera{{-4, 5, 0}, {1.6, 0, 0}, 20};
            const QImage image = m_studio->shoot(preset, camera, {}, 0, {41, 401});
            int row = 400;
            while (row > 0 && linearPixel(image, {20, row}).g > 0.4)
                --row;
            const Ray ray = View(camera, {41, 401}).rayAt({20.5, row + 1});
            const double entry = ray.hitLevel(0)->x;
            VERIFY_NEAR(glm::degrees(std::atan2(3 - entry, 2)), glm::degrees(std::asin(ray.direction.x / index)), 0.7);
        }
    }

    void theWaterlineCrossesTheLensWhereTheSurfaceIs()
    {
        Preset preset = still(R"(, "layers": [{"type": "sine", "wavelength": 2, "amplitude": 0.03, "direction": 0}])");
        preset.values.set(water::crestColor, QString("#000000"));
        const Camera camera{{0, 0, 0}, {0, 0, -8}};
        const QImage picture = m_studio->shoot(preset, camera, {}, 0, {480, 270});
        // The crests run along the view, and the near plane is 0.2 m away.
        for (const double x : {-0.1, -0.05, 0.05, 0.1}) {
            const glm::ivec2 line = View(camera, {480, 270}).pixelOf({x, 0.03 * std::sin(pi * x), -0.2}).value();
            QVERIFY(linearPixel(picture, {line.x, 2}).g > 0.95);
            QVERIFY(linearPixel(picture, {line.x, line.y - 5}).g > 0.1);
            for (int y = line.y + 3; y < 270; ++y)
                VERIFY_NEAR(linearPixel(picture, {line.x, y}).g, 0, 0.02);
        }
    }

    void snellsWindowEndsAtTheCriticalAngle()
    {
        Preset preset = still();
        preset.values.set(water::visibility, 1e5);
        preset.values.set(water::crestColor, QString("#000000"));
        const double critical = glm::degrees(std::asin(1 / 1.333));
        QVERIFY(middlePixel(m_studio->shoot(preset, lookingAtOrigin(critical - 1, -1))).g > 0.8);
        QVERIFY(middlePixel(m_studio->shoot(preset, lookingAtOrigin(critical + 1, -1))).g < 0.01);
    }

    void landIsMirroredAndNeverRefracted()
    {
        // A red bank behind water.
        Preset preset = still(
            R"(, "terrain": {"degree": [1, 1], "count": [2, 2], "points": [[-20, -8, -30], [40, 16, -30], [-20, -8, 30], [40, 16, 30]]})");
        preset.values.set(ground::grassHeight, 0.01);
        preset.values.set(ground::rockSlope, 80.0);
        preset.values.set(ground::sand, QString("#00ff00"));
        preset.values.set(water::visibility, 0.3);
        const Camera camera{{-14, 1.5, 0}, {-4, 0, 0}, 20};
        const glm::dvec3 mirrored = middlePixel(m_studio->shoot(preset, camera));
        QVERIFY(mirrored.r > 0.1 && mirrored.b < 0.02);
        preset.values.set(water::reflection, 0.0);
        preset.values.set(water::visibility, 50.0);
        const glm::dvec3 through = middlePixel(m_studio->shoot(preset, camera));
        QVERIFY(through.g > 0.1 && through.r < 0.01);
    }
};

} // namespace undine

UNDINE_TEST(OpticsTest)
#include "OpticsTest.moc"
