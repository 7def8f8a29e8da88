#include "core/preset/BuiltinPresets.h"
#include "tests/render/Studio.h"
#include "tests/support/Levels.h"

namespace undine {

/// A linked level in the viewport's pictures.
class LevelPictureTest : public QObject {
    Q_OBJECT

    static constexpr glm::ivec2 size{240, 180};
    static inline const QString stillWater =
        R"(, "detail": {"strength": 0}, "sky": {"sunElevation": 60, "sunDirection": 90})";

    QImage shoot(const Preset& preset, const Camera& camera)
    {
        m_view = View(camera, size);
        return m_studio.shoot(preset, camera, {}, 0, size);
    }

    glm::dvec3 colorAt(const QImage& picture, const glm::dvec3& point) const
    {
        const glm::ivec2 pixel = m_view.pixelOf(point).value();
        return meanColor(picture, {pixel.x - 1, pixel.y - 1, 3, 3});
    }

    Studio m_studio;
    View m_view;

private slots:
    void materialsShow()
    {
        TestLevel level;
        QImage quarters(16, 16, QImage::Format_RGBA8888);
        quarters.fill(Qt::transparent);
        Region::whole({8, 8}).forEach([&](glm::ivec2 at) { quarters.setPixel(at.x, at.y, qRgb(0, 160, 0)); });
        level.sheet("Floor", {-10, -10}, {10, 10}, 1, level.addMaterial({.name = "Red", .color = {0.4, 0, 0}}));
        const int cutOut =
            level.addMaterial({.name = "Net", .color = glm::vec3(1), .texture = quarters, .alphaCutoff = 0.5F});
        level.sheet("Net", {-8, -8}, {0, 0}, 1.01, cutOut);
        level.addNode("Painted");
        level.addPatch(
            {1, 1},
            [](const glm::dvec2& at) {
                return LevelVertex{.position = {2 + 4 * at.x, 2, 2 + 4 * at.y}, .color = {0, 0, 1}};
            },
            0);
        level.sheet("Faces down", {6, -6}, {2, -2}, 1.01);
        const Camera above{{0, 50, 0}, {0, 0, 0}, 45, 22};
        const QImage picture = shoot(level.preset({}, stillWater), above);
        QVERIFY(isMostly(colorAt(picture, {-6, 1, -6}), 1));
        for (const glm::dvec3 point : {glm::dvec3(-2, 1, -6), {-6, 1, -2}, {4, 1, -4}})
            QVERIFY(isMostly(colorAt(picture, point), 0));
        QVERIFY(isMostly(colorAt(picture, {4, 2, 4}), 2));
        // The sun is toward +Z, so the shadow of what is 1 m up falls 0.58 m toward -Z.
        QVERIFY(colorAt(picture, {4, 1, 1.7}).r < 0.5 * colorAt(picture, {8, 1, 1.7}).r);
        QVERIFY(isMostly(colorAt(shoot(level.preset(R"(, "ignore": ["Painted"])", stillWater), above), {4, 2, 4}), 0));
    }

    void theWaterReflectsAndRefractsIt()
    {
        TestLevel level;
        level.box("Wall", {-3, -1, -21}, {3, 8, -20}, level.addMaterial({.name = "Red", .color = {0.9, 0, 0}}));
        level.sheet("Ledge", {4, 2}, {8, 6}, -0.7, level.addMaterial({.name = "Green", .color = {0, 0.7, 0}}));
        const Preset preset = level.preset({}, stillWater);
        const QImage low = shoot(preset, {{0, 1.5, 10}, {0, 0, -20}});
        QVERIFY(isMostly(colorAt(low, {0, -3, -20}), 0));
        QVERIFY(!isMostly(colorAt(low, {8, -3, -20}), 0));
        const QImage high = shoot(preset, {{6, 12, 9}, {6, 0, 4}});
        QVERIFY(isMostly(colorAt(high, {6, -0.7, 4}), 1));
        QVERIFY(isMostly(colorAt(high, {10, -0.7, 4}), 2)); // the invented seabed is not drawn, as in a game
        QVERIFY(isMostly(colorAt(shoot(preset, {{6, -0.3, 6}, {6, -0.7, 5}}), {6, -0.7, 5}), 1));
    }

    void foamComesFromTheDepthBuffer()
    {
        TestLevel level;
        level.sheet("Shoal", {-2, -2}, {2, 2}, -0.03, level.addMaterial({.name = "Dark", .color = glm::vec3(0.01F)}));
        const QString stylised = stillWater + R"(, "water": {"shading": "stylised"})";
        // As an overhang it is in no grid, so only the picture knows of it.
        const QImage picture = shoot(level.preset(R"(, "overhang": ["Shoal"])", stylised), {{0, 10, 3}, {0, 0, 0}});
        QVERIFY(colorAt(picture, {0, 0, 0}).r > 0.6);
        QVERIFY(colorAt(picture, {4, 0, 0}).r < 0.1);
    }

    void anOrthographicViewHasNoPerspective()
    {
        TestLevel level;
        level.box("Tower", {6, -1, 6}, {8, 40, 8}, level.addMaterial({.name = "Red", .color = {0.9, 0, 0}}));
        const QImage picture = shoot(level.preset({}, stillWater), {{0, 50, 0}, {0, 0, 0}, 45, 18});
        // 10 pixels to a metre.
        const int red = countPixels(picture, [](QRgb pixel) { return qRed(pixel) > 150 && qBlue(pixel) < 100; });
        VERIFY_NEAR(red, 20 * 20, 45);
        QVERIFY(isMostly(linearPixel(picture, {120 + 70, 90 + 70}), 0));

        const Preset pool = newPresetOf(R"("pool": {"enabled": true, "size": [10, 5]})");
        const QImage basin = shoot(pool, {{0, 20, 0}, {0, 0, 0}, 45, 18});
        VERIFY_NEAR(countPixels(basin, [](QRgb pixel) { return qBlue(pixel) > qRed(pixel); }), 100 * 50, 350);
    }
};

} // namespace undine

UNDINE_TEST(LevelPictureTest)
#include "LevelPictureTest.moc"
