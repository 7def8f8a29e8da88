#include "core/formats/Exr.h"
#include "core/preset/SkyParams.h"
#include "core/preset/WaterParams.h"
#include "tests/render/Studio.h"
#include "tests/support/Importing.h"

namespace undine {

class PanoramaTest : public QObject {
    Q_OBJECT

    ScratchFolder m_folder;
    std::unique_ptr<Studio> m_studio;

    static Preset under(const QString& image, double exposure = 0)
    {
        Preset preset = presetOf(R"("layers": [{"type": "wind", "windSpeed": 4}], "sky": {"source": "panorama"})");
        preset.values.set(sky::image, image);
        preset.values.set(sky::exposure, exposure);
        return preset;
    }

    QImage towardTheSun(const Preset& preset) { return m_studio->shoot(preset, {{0, 3, 30}, {0, 4, 0}, 55}); }

    /// With its sun at -Z, 11° up.
    QString skyTimes(float gain, float sun, glm::ivec2 size = {256, 128}) const
    {
        Grid<glm::vec3> image(size, glm::vec3(0.3, 0.4, 0.6) * gain);
        Region{{127, 55}, {128, 56}}.forEach([&](glm::ivec2 at) { image[at] = glm::vec3(sun * gain); });
        return m_folder.write(QString("%1 %2 %3.exr").arg(gain).arg(sun).arg(size.y),
                              encodeExr(&image.values()[0].x, size, "RGB"));
    }

    static QString warningsUnder(const Preset& preset)
    {
        return bakeLookTextures(preset.values, 128).warnings().join(u'\n');
    }

private slots:
    void initTestCase() { m_studio = std::make_unique<Studio>(); }
    void cleanupTestCase() { m_studio.reset(); }

    void everyPanoramaHasASunPath()
    {
        QImage clipped(256, 128, QImage::Format_RGB32);
        clipped.fill(qRgb(140, 160, 200));
        Region{{126, 54}, {129, 57}}.forEach([&](glm::ivec2 at) { clipped.setPixel(at.x, at.y, qRgb(255, 255, 255)); });
        QVERIFY(clipped.save(m_folder.filePath("clipped.png")));
        for (const QString& image : {sampleFile("sun.exr"), skyTimes(1, 4), m_folder.filePath("clipped.png")}) {
            Preset preset = under(image);
            const QImage glittering = towardTheSun(preset);
            preset.values.set(water::glitter, 0.0);
            const QImage dull = towardTheSun(preset);
            const auto gain = [&](int left) {
                const QRect strip(left, 70, 20, 30);
                return meanColor(glittering, strip).r - meanColor(dull, strip).r;
            };
            QVERIFY2(gain(70) > 0.1 && gain(0) < gain(70) / 5, qPrintable(image));
        }
    }

    void exposureUndoesAnyBrightness()
    {
        const QImage usual = towardTheSun(under(skyTimes(1, 3000)));
        for (const int stops : {-14, -3, 2, 5, 15})
            VERIFY_NEAR(difference(towardTheSun(under(skyTimes(std::exp2(stops), 3000), -stops)), usual), 0, 0.5);
        // Half floats clipped this file's sun to 0.4 of its strength, so only the skies can be alike.
        const QRect skyOnly(0, 0, 161, 55);
        VERIFY_NEAR(difference(towardTheSun(under(sampleFile("gain30.exr"), -4.9)).copy(skyOnly),
                               towardTheSun(under(sampleFile("plain.exr"))).copy(skyOnly)),
                    0, 1);
        VERIFY_CONTAINS(warningsUnder(under(sampleFile("gain30.exr"))), "sky.exposure to about -5");
        QCOMPARE(warningsUnder(under(sampleFile("gain30.exr"), -4.9)), QString());
    }

    void aHalfDomeIsTheUpperHalf()
    {
        VERIFY_NEAR(
            difference(towardTheSun(under(sampleFile("half_dome.hdr"))), towardTheSun(under(sampleFile("plain.exr")))),
            0, 2);
        VERIFY_CONTAINS(warningsUnder(under(skyTimes(1, 100, {256, 200}))), "stretched");
    }
};

} // namespace undine

UNDINE_TEST(PanoramaTest)
#include "PanoramaTest.moc"
