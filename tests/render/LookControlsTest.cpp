#include "core/preset/BuiltinPresets.h"
#include "core/preset/LayerParams.h"
#include "core/preset/LookFile.h"
#include "core/preset/SkyParams.h"
#include "core/preset/WaterParams.h"
#include "tests/render/Studio.h"
#include "tests/support/AnyValue.h"

namespace undine {

/// Under each shading, with the style layers off and on, the panel shows the controls that change the picture and no
/// others. PictureTest has the sky, the ground and the pool.
class LookControlsTest : public QObject {
    Q_OBJECT

    static Preset island(const QString& shading, bool hasLayers)
    {
        Preset preset = builtinPreset("island");
        preset.layers.back().values.set(wind::windSpeed, 13.0); // enough for whitecaps and spray
        Values& values = preset.values;
        values.set(water::shading, shading);
        values.set(foam::crests, 0.6);
        values.set(foam::spray, 4.0);
        values.set(sky::sunElevation, 8.0); // so that the island shades some water
        values.set(ripples::source, QString("waves"));
        if (!hasLayers)
            return preset;
        values.set(stylised::gradient, stylised::gradient.initialValue());
        values.set(pattern::source, QString("cells"));
        values.set(shadows::color, QString("#4040ff"));
        values.set(shoreLines::count, 3.0);
        for (const Param* param : {&stylised::caustics, &stylised::reflection, &pattern::shade, &contactFoam::width,
                                   &highlights::strength, &emission::strength, &emission::marks})
            values.set(*param, 0.4);
        values.set(sparkles::amount, 2.0);
        values.set(sparkles::size, 1.5);
        return preset;
    }

    std::unique_ptr<Studio> m_studio;

private slots:
    void initTestCase() { m_studio = std::make_unique<Studio>(); }
    void cleanupTestCase() { m_studio.reset(); }

    void aControlIsShownIfItHasAnEffect_data()
    {
        QTest::addColumn<QString>("shading");
        QTest::addColumn<bool>("hasLayers");
        for (const QString& shading : water::shading.choiceKeys())
            QTest::newRow(qPrintable(shading)) << shading << false;
        for (const char* shading : {"physical", "stylised"})
            QTest::addRow("%s with layers", shading) << shading << true;
    }

    void aControlIsShownIfItHasAnEffect()
    {
        QFETCH(QString, shading);
        QFETCH(bool, hasLayers);
        const Preset base = island(shading, hasLayers);
        const std::array<Camera, 4> cameras{{{{70, 12, 45}, {20, 0, 30}, 60},
                                             {{20, 9, 50}, {40, 0, 70}, 70},
                                             {{-70, 30, -45}, {0, 0, 0}, 60},
                                             {{70, -2, 45}, {20, 3, 30}, 70}}};
        const auto shot = [&](const Preset& preset, std::size_t camera) {
            return m_studio->shoot(preset, cameras[camera], {Quality::Medium}, 3.07, {128, 72});
        };
        std::map<std::size_t, QImage> before;
        QStringList faults;
        for (const Section& section : sections()) {
            for (const Param* param : section.params) {
                if (std::ranges::count(lookParams(), param) == 0 || param->kind == ParamKind::File)
                    continue;
                const bool isShown =
                    (!section.relevant || section.relevant(base)) && (!param->relevant || param->relevant(base.values));
                Preset changed = base;
                changed.values.set(*param, anotherValue(*param, base.values.get(*param)));
                bool hasEffect = false;
                // What is hidden is seen from above the water only.
                for (std::size_t camera = 0; camera < (isShown ? cameras.size() : 1) && !hasEffect; ++camera) {
                    if (!before.contains(camera))
                        before[camera] = shot(base, camera);
                    hasEffect = difference(shot(changed, camera), before[camera]) > 0.002;
                }
                if (hasEffect != isShown)
                    faults << QString("%1.%2 is %3").arg(section.key, param->key, isShown ? "idle" : "hidden");
            }
        }
        QCOMPARE(faults.join(", "), "");
    }
};

} // namespace undine

UNDINE_TEST(LookControlsTest)
#include "LookControlsTest.moc"
