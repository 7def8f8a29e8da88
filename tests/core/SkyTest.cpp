#include "core/formats/Exr.h"
#include "core/look/LookTextures.h"
#include "core/look/Patterns.h"
#include "tests/support/Testing.h"

#include <QImage>

namespace undine {

class SkyTest : public QObject {
    Q_OBJECT

    static glm::vec4 toward(const Sky& sky, const glm::dvec3& direction)
    {
        const glm::dvec3 d = glm::normalize(direction);
        return sky.map.interpolated((0.5 + flat(d) * 0.48 / (1 + d.y)) * glm::dvec2(sky.map.size()) - 0.5);
    }

private slots:
    void panoramaLightsTheSceneAndGivesTheSun()
    {
        const QTemporaryDir folder;
        Grid<glm::vec3> image({256, 128}, glm::vec3(0.5));
        Region{{191, 31}, {192, 32}}.forEach([&](glm::ivec2 at) { image[at] = glm::vec3(4000); }); // +X, 45° up
        writeFileAtomically(folder.filePath("sky.exr"), encodeExr(&image.values()[0].x, image.size(), "RGB"));
        QStringList warnings;
        const Sky sky = bakeSky(
            presetOf(QString(R"("sky": {"source": "panorama", "image": "%1"})").arg(folder.filePath("sky.exr"))).values,
            512, warnings);
        QCOMPARE(warnings, QStringList());
        VERIFY_NEAR(glm::distance(sky.sunDirection, glm::normalize(glm::dvec3(1, 1, 0))), 0, 0.02);
        VERIFY_NEAR(sky.sunColor.g, 4000 * 4 * std::pow(pi / 128, 2) * std::sqrt(0.5) / pi, 0.1);
        VERIFY_NEAR(sky.ambient.g, 0.5, 0.03);
    }

    void skyboxFacesPointTheirOwnWay()
    {
        const QTemporaryDir folder;
        QStringList members;
        const QStringList keys{"positiveX", "negativeX", "positiveY", "positiveZ", "negativeZ"};
        const std::array<glm::dvec3, 5> directions{{{1, 0.2, 0}, {-1, 0.2, 0}, {0, 1, 0}, {0, 0.2, 1}, {0, 0.2, -1}}};
        for (int i = 0; i < 5; ++i) {
            QImage face(4, 4, QImage::Format_RGB32);
            face.fill(QColor((i + 1) & 1 ? 255 : 0, (i + 1) & 2 ? 255 : 0, (i + 1) & 4 ? 255 : 0));
            face.save(folder.filePath(keys[i] + ".png"));
            members << QString(R"("%1": "%2.png")").arg(keys[i], folder.filePath(keys[i]));
        }
        QStringList warnings;
        const Sky sky =
            bakeSky(presetOf(R"("sky": {"source": "skybox", )" + members.join(u',') + u'}').values, 64, warnings);
        for (int i = 0; i < 5; ++i)
            VERIFY_NEAR(glm::dot(toward(sky, directions[i]), glm::vec4(1, 2, 4, 0)), i + 1, 1e-3);
    }

    void radianceFilesAreReadOrRefused()
    {
        const QTemporaryDir folder;
        const QByteArray header = "#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y 1 +X 8\n";
        const QByteArray row = QByteArray::fromHex("02020008"
                                                   "8880"
                                                   "8840"
                                                   "8820"
                                                   "8882");
        writeFileAtomically(folder.filePath("a.hdr"), header + row);
        QVERIFY((readFloatImage(folder.filePath("a.hdr"), ImageMeaning::Light)[{7, 0}] == glm::vec4(2, 1, 0.5, 1)));
        writeFileAtomically(folder.filePath("a.hdr"), header + row.chopped(1));
        VERIFY_CONTAINS(errorOf([&] { readFloatImage(folder.filePath("a.hdr"), ImageMeaning::Light); }),
                        "cut short in row 1");
    }

    void realPanoramaHasItsKnownPeak()
    {
        const QString path = realData("dresden_square_1k.hdr");
        if (path.isEmpty())
            QSKIP("The folder of real data is absent.");
        float peak = 0;
        const FloatImage image = readFloatImage(path, ImageMeaning::Light);
        for (const glm::vec4& pixel : image.values())
            peak = std::max({peak, pixel.r, pixel.g, pixel.b});
        VERIFY_NEAR(peak, 59, 1);
    }

    void missingTexturesWarnAndFallBack()
    {
        const LookTextures textures = bakeLookTextures(
            presetOf(
                R"("sky": {"source": "panorama", "image": "/gone/sky.hdr"}, )"
                R"("foam": {"texture": "/gone/foam.png"}, "detail": {"source": "image", "firstMap": "/gone/n.png"})")
                .values,
            32);
        QCOMPARE(textures.warnings().size(), 3);
        VERIFY_CONTAINS(textures.warnings().join(u' '), "/gone/foam.png");
        QVERIFY(textures.sky->ambient.b > 0.1 && textures.foam && textures.slopeMaps[1]);
    }

    void greenConventionFlipsOnlyZ()
    {
        const FloatImage leaning({2, 2}, {0.55, 0.6, 1, 1});
        const glm::vec4 up = slopeMapFrom(leaning, true)[{0, 0}] - 0.5F;
        const glm::vec4 down = slopeMapFrom(leaning, false)[{0, 0}] - 0.5F;
        // A normal that leans right and up the image, to +X and -Z, belongs to ground that falls that way.
        QVERIFY(up.x < 0 && up.y > 0);
        VERIFY_NEAR(down.x, up.x, 1e-6);
        VERIFY_NEAR(down.y, -up.y, 1e-6);
    }
};

} // namespace undine

UNDINE_TEST(SkyTest)
#include "SkyTest.moc"
