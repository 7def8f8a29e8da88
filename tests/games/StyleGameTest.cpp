#include "core/param/Gradient.h"
#include "core/preset/BuiltinPresets.h"
#include "core/preset/LookFile.h"
#include "core/preset/SceneParams.h"
#include "core/preset/WaterParams.h"
#include "tests/games/Shots.h"
#include "tests/support/Parity.h"

namespace undine {

/// The style layers and the material hook in an engine.
class StyleGameTest : public QObject {
    Q_OBJECT

    /// Level water that is clear at the top, and opaque blue from 4 m down.
    static Preset pond()
    {
        Preset preset = presetOf(R"("name": "pond", "water": {"shading": "stylised"}, "detail": {"strength": 0}, )"
                                 R"("stylised": {"depth": 4, "smooth": true}, "foam": {"shore": 0}, )"
                                 R"("contactFoam": {"width": 0.5, "wobble": 0})");
        preset.values.set(stylised::gradient, toValue(Gradient{{0, "#0000c0", 0}, {1, "#0000c0", 1}}));
        preset.values.set(shadows::color, QString("#ff2020"));
        return preset;
    }

    /// Between them they have every layer.
    static Preset islandIn(const QString& look)
    {
        Preset preset = builtinPreset("cartoon");
        applyLook(findLook(look).values, preset.values);
        preset.values.set(scene::name, look);
        preset.objects.clear();
        Values& values = preset.values;
        if (look == "anime-shallows") {
            values.set(pattern::source, QString("texture"));
            values.set(pattern::size, 12.0);
            values.set(emission::marks, 0.1);
        } else {
            values.set(facets::size, 2.0);
        }
        return preset;
    }

    Shots m_shots;

private slots:
    void initTestCase()
    {
        NEED_STAGE(m_shots.stage);
        m_shots.stage.add(pond());
        for (const char* look : {"anime-shallows", "pixel-art"})
            m_shots.stage.add(islandIn(look));
    }

    void contactFoamIsAsWideFromAnyCameraAndLeavesOutWhatIsUnderWater()
    {
        const QString level = Shots::daylight + things({boxAt({0, 0, 0}, {2, 3, 2}, "0, 0, 0"),
                                                        boxAt({4, -1, 0}, {2, 1.4, 2}, "0, 0, 0")});
        for (const Camera& camera : {Camera{{1, 9, 3}, {1, 0, 0}, 50}, Camera{{2, 2.2, 7}, {1.5, 0, 1}, 50}}) {
            const QImage picture = m_shots.of("pond", camera, level);
            const auto foamAt = [&](double x, double z) { return m_shots.colorAt(picture, {x, 0, z}, 0).g; };
            for (const double along : {-0.6, 0.0, 0.6}) {
                for (const double inside : {1.15, 1.38})
                    VERIFY_MORE(std::min(foamAt(along, inside), foamAt(inside, 0.3 + along)), 0.3);
                VERIFY_MORE(0.1, std::max(foamAt(along, 1.62), foamAt(1.62, 0.3 + along)));
                VERIFY_MORE(0.1, std::max(foamAt(4 + along, 0.9), foamAt(4 + along, 1.2)));
            }
        }
    }

    void aSwimmerShowsThroughByItsDepth()
    {
        const QString level = Shots::daylight + things({boxAt({-2, -1.5, 0}, {2, 1, 2}, "0, 1, 0"),
                                                        boxAt({2, -3.5, 0}, {2, 1, 2}, "0, 1, 0")});
        const QImage picture = m_shots.of("pond", {{0, 20, 0.1}, {0, 0, 0}, 30}, level);
        VERIFY_NEAR(m_shots.colorAt(picture, {-2, -1, 0}).g, 0.75, 0.05);
        VERIFY_NEAR(m_shots.colorAt(picture, {2, -3, 0}).g, 0.25, 0.05);
    }

    void aHookChangesTheMaterial()
    {
        const QString hook = "'hook': 'uniform float glow; void undineMaterialHook(inout UndineMaterial material, "
                             "UndinePoint spot) { material.emission.r = glow * step(0.0, spot.place.x); }', ";
        const QImage picture = m_shots.of("pond", {{0, 20, 0.1}, {0, 0, 0}, 30}, Shots::daylight + hook);
        VERIFY_NEAR(m_shots.colorAt(picture, {3, 0, 0}).r, 0.5, 0.03);
        VERIFY_NEAR(m_shots.colorAt(picture, {-3, 0, 0}).r, 0, 0.03);
    }

    void aLookIsDrawnAsInTheEditor_data()
    {
        QTest::addColumn<QString>("id");
        QTest::newRow("anime-shallows") << "anime_shallows";
        QTest::newRow("pixel-art") << "pixel_art";
    }

    void aLookIsDrawnAsInTheEditor()
    {
        QFETCH(QString, id);
        const Preset preset = islandIn(QTest::currentDataTag());
        const QTemporaryDir folder;
        savePreset(preset, folder.filePath("a.water.json"));
        runUndine({"render", folder.filePath("a.water.json"), "-o", folder.filePath("a.png"), "--size", "960x540",
                   "--time", "12", "--quality", "medium"});
        const QString camera = Shots::json(Camera::from(preset.cameras[0]), ", 'far': 50000");
        const QString request =
            "'preset': '%1_water', 'lighting': 'preset', 'size': [960, 540], 'time': 12, 'cameras': [%2]";
        verifyLooksLikeTheEditor(m_shots.stage.shoot(request.arg(id, camera)), QImage(folder.filePath("a.png")));
    }
};

} // namespace undine

UNDINE_TEST(StyleGameTest)
#include "StyleGameTest.moc"
