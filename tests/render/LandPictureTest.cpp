#include "core/preset/BuiltinPresets.h"
#include "tests/render/Studio.h"
#include "tests/support/LargeLevel.h"

namespace undine {

class LandPictureTest : public QObject {
    Q_OBJECT

    QImage shoot(const Preset& preset, const Camera& camera, Quality quality = Quality::Medium)
    {
        return m_studio.shoot(preset, camera, {.quality = quality}, 3, {480, 270});
    }

    Studio m_studio;

private slots:
    void aThinWallIsWholeInALargeLevel()
    {
        const Preset preset = redHarbour();
        for (const Quality quality : {Quality::Low, Quality::Medium, Quality::High}) {
            const QImage picture = shoot(preset, overTheHarbour, quality);
            QCOMPARE(blackPixels(picture), 0);
            QCOMPARE(gapsInTheRedWall(picture), 0);
        }
    }

    void theLongCoastHasNoBlackPixel()
    {
        const Preset preset = builtinPreset("long-coast");
        for (const Values& camera : preset.cameras)
            QCOMPARE(blackPixels(shoot(preset, Camera::from(camera))), 0);
    }

    void aCoarseSurveyHasNoBlackPixel()
    {
        const auto fjords = [](const glm::dvec2& place) { return 10 * (ruggedHills(place / 12.0) - 300); };
        const Preset preset = presetOver(fittedTerrain({24000, 24000}, 257, 24, fjords), swell(30, 0.3, 0));
        for (const Quality quality : {Quality::Low, Quality::Medium})
            QCOMPARE(blackPixels(shoot(preset, {{0, 9000, 22000}, {0, 0, 0}}, quality)), 0);
    }

    void theLandHasNoCrack_data()
    {
        QTest::addColumn<int>("samples");
        QTest::newRow("one mesh") << 257;
        QTest::newRow("blocks") << 1025;
    }

    void theLandHasNoCrack()
    {
        QFETCH(int, samples);
        const Preset preset = redHills(samples);
        for (const Quality quality : {Quality::Low, Quality::High}) {
            for (const Camera& camera : viewsOfTheHills())
                QCOMPARE(pixelsThatAreNotRed(shoot(preset, camera, quality)), 0);
        }
    }

    void aSplitDoesNotShow()
    {
        const Preset preset = redHills();
        const auto terrain = CompiledTerrain::compile(*preset.terrain);
        constexpr double sharpness = 80; // the least that the editor uses
        for (const double height : {1200.0, 700.0}) {
            const auto [before, after] = viewsAcrossASplit(*terrain->landTree(), sharpness, height);
            QVERIFY(after.position.y > 381);
            const double change = difference(shoot(preset, before, Quality::Low), shoot(preset, after, Quality::Low));
            qInfo("the picture changes by %.4f of 255", change);
            VERIFY_NEAR(change, 0, 0.02);
        }
    }
};

} // namespace undine

UNDINE_TEST(LandPictureTest)
#include "LandPictureTest.moc"
