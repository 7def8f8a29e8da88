#include "core/preset/BuiltinPresets.h"
#include "core/preset/LayerParams.h"
#include "core/preset/LookFile.h"
#include "core/preset/SceneParams.h"
#include "core/preset/SkyParams.h"
#include "core/preset/WaterParams.h"
#include "tests/render/Studio.h"
#include "tests/support/AnyValue.h"

#include <undine/query.hpp>

namespace undine {

class PictureTest : public QObject {
    Q_OBJECT

    std::unique_ptr<Studio> m_studio;

private slots:
    void initTestCase() { m_studio = std::make_unique<Studio>(); }
    void cleanupTestCase() { m_studio.reset(); }

    void everyLookControlChangesThePicture()
    {
        for (const Section& section : sections()) {
            if (!section.inLook || std::ranges::count(lookParams(), section.params[0]) > 0) // see LookControlsTest
                continue;
            const QString key = section.key;
            Preset base = builtinPreset(key == "pool" ? "swimming-pool" : "island");
            base.values.set(foam::crests, 0.6);
            const Camera camera = key == "pool" ? Camera::from(base.cameras[0]) : Camera{{70, 12, 45}, {20, 0, 30}, 60};
            const QImage before = m_studio->shoot(base, camera, {}, 3);
            for (const Param* param : section.params) {
                if (param->kind == ParamKind::File || (param->relevant && !param->relevant(base.values)) ||
                    (key == "sky" && param == section.params[0]))
                    continue; // SkyTest covers images
                Preset changed = base;
                changed.values.set(*param, anotherValue(*param, base.values.get(*param)));
                QVERIFY2(difference(m_studio->shoot(changed, camera, {}, 3), before) > 0.002,
                         qPrintable(key + u'.' + param->key));
            }
        }
    }

    void changingWavesCompilesNothing()
    {
        Preset preset = builtinPreset("island");
        m_studio->shoot(preset, {});
        const int compiled = m_studio->renderer.compiledShaderCount();
        preset.layers.resize(256, Layer("sine"));
        preset.layers[0].values.set(layer::center, toValue(glm::dvec2(1, 2)));
        preset.layers[4].values.set(layer::sharpness, 3.0);
        m_studio->shoot(preset, {{0, 60, 90}, {0, 0, 0}});
        QCOMPARE(m_studio->renderer.compiledShaderCount(), compiled);
    }

    void waterReachesTheHorizonWithoutCracks()
    {
        // In this view all water has full blue and no green; a crack would show the sky, which has both.
        Preset preset = builtinPreset("storm");
        preset.values.set(water::shading, QString("phong"));
        for (const Param* color : {&phong::diffuse, &phong::specular, &foam::color})
            preset.values.set(*color, QString("#000000"));
        preset.values.set(phong::ambient, QString("#0000ff"));
        preset.values.set(sky::haze, 0.0);
        Dice dice(1);
        for (int i = 0; i < 12; ++i) {
            const glm::dvec3 eye(dice.between(-1e5, 1e5), std::exp2(dice.between(3.5, 9)), dice.between(-300, 300));
            const Camera camera{eye, eye + atHeight(headingOf(dice.between(0, 360)), -0.45), 45};
            const QImage image =
                m_studio->shoot(preset, camera, {i % 2 == 0 ? Quality::Low : Quality::Medium}, i, {320, 240});
            Region::whole({320, 240}).forEach([&](glm::ivec2 at) { QVERIFY(qGreen(image.pixel(at.x, at.y)) < 110); });
        }
    }

    void cameraAtTheWaterlineSeesNoHole()
    {
        const Preset flat = presetOf(R"("detail": {"strength": 0})"); // so it looks the same from any height
        const auto from = [&](double y) { return m_studio->shoot(flat, {{0, y, 0}, {0, y, -10}}); };
        // The near plane is 0.2 m away, which puts the line on row 60 + 146 · 0.02 / 0.2.
        const QImage image = from(0.02);
        const QRect above(0, 0, 161, 70);
        const QRect below(0, 80, 161, 41);
        QVERIFY(difference(image.copy(above), from(0.4).copy(above)) < 6);
        QVERIFY(difference(image.copy(below), from(-0.4).copy(below)) < 6);
    }

    void horizonBehindALakeIsNotBlack()
    {
        const Preset pond = builtinPreset("rippled-pond");
        const QImage image = m_studio->shoot(pond, Camera::from(pond.cameras[0]), {Quality::Medium}, 0, {480, 270});
        for (int row = 0; row < 40; ++row)
            QVERIFY(qGray(image.pixel(100, row)) > 20);
    }

    void largeTerrainShowsThroughTheHaze()
    {
        Preset preset;
        preset.terrain = flatTerrain({4, 4}, {3, 3}, {30000, 30000}, 100);
        const glm::dvec3 color = middlePixel(m_studio->shoot(preset, defaultCamera(preset, *compile(preset))));
        QVERIFY(color.g > 1.3 * color.b);
    }

    void drawnWaterIsWhereQueriesSay()
    {
        const Preset preset =
            presetOf(R"("layers": [{"wavelength": 20, "amplitude": 1, "steepness": 0.6, "direction": 30}])");
        const SurfacePtr surface = compile(preset);
        for (const double x : {0.0, 7.0, 1e5}) {
            const double time = 30 * 86400 + x;
            const QImage image =
                m_studio->shoot(preset, {{x, 12, 3}, {x, 0, 3}}, {.debugView = DebugView::Normals}, time);
            const QColor coded = image.pixelColor(image.rect().center());
            const glm::dvec3 normal = toGlm(sample(surface->water(), x, 3, time).normal);
            // The fine ripples tilt the drawn normal a little.
            VERIFY_NEAR(glm::distance(glm::dvec3(coded.redF(), coded.greenF(), coded.blueF()) * 2.0 - 1.0, normal), 0,
                        0.12);
        }
    }

    void nothingPopsWhenTheOriginOrTheRingsChange()
    {
        const Preset preset = builtinPreset("open-ocean");
        const auto stepAcross = [&](const glm::dvec3& eye, const glm::dvec3& step) {
            const auto from = [&](const glm::dvec3& place) {
                return m_studio->shoot(preset, {place, place + glm::dvec3(0, -1, -3)});
            };
            return difference(from(eye - step), from(eye + step));
        };
        QVERIFY(stepAcross({128, 9, 0}, {1e-4, 0, 0}) < 0.3);
        const double ringSwap = 12 + 1.5 * significantHeight(compile(preset)->table.waves) / 6;
        QVERIFY(stepAcross({5, ringSwap, 0}, {0, 1e-4, 0}) < 0.3);
    }

    void loopingPresetsLoopInThePicture()
    {
        for (const QString source : {"waves", "perlin"}) {
            Preset preset = builtinPreset("open-ocean");
            preset.values.set(scene::loopPeriod, 10.0);
            preset.values.set(ripples::source, source);
            const QImage first = m_studio->shoot(preset, {}, {}, 1);
            QVERIFY(difference(first, m_studio->shoot(preset, {}, {}, 11)) < 0.05);
            QVERIFY(difference(first, m_studio->shoot(preset, {}, {}, 6)) > 2);
        }
    }

    void qualitiesShowTheSameScene()
    {
        for (const QString name : {"island", "swimming-pool"}) {
            const Preset preset = builtinPreset(name);
            const auto at = [&](Quality quality) {
                return m_studio->shoot(preset, Camera::from(preset.cameras[0]), {quality});
            };
            QVERIFY(difference(at(Quality::High), at(Quality::Medium)) < 8);
            QVERIFY(difference(at(Quality::High), at(Quality::Low)) < 12);
        }
    }
};

} // namespace undine

UNDINE_TEST(PictureTest)
#include "PictureTest.moc"
