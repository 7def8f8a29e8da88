#include "core/param/ParamJson.h"
#include "core/preset/BuiltinPresets.h"
#include "core/preset/ShoreParams.h"
#include "core/preset/TouchParams.h"
#include "core/sculpt/Templates.h"
#include "render/Still.h"
#include "tests/render/Studio.h"

#include <undine/query.hpp>

namespace undine {

/// Each parameter at each of its limits gives finite water and a picture.
class LimitsTest : public QObject {
    Q_OBJECT

    static std::vector<Value> extremesOf(const Param& param)
    {
        if (param.kind == ParamKind::Color)
            return {QString("#000000"), QString("#ffffff")};
        if (param.kind == ParamKind::Numbers)
            return {std::vector(param.length, param.limits.low), std::vector(param.length, param.limits.high),
                    std::vector(param.length, 0.0)};
        if (param.kind == ParamKind::Number || param.kind == ParamKind::Integer || param.kind == ParamKind::Direction)
            return {param.limits.low, param.limits.high};
        return {};
    }

    /// `values` is a part of `preset`.
    void tryExtremes(const Preset& preset, Values& values, const ParamList& params)
    {
        const Values usual = values;
        for (const Param* param : params) {
            for (const Value& value : extremesOf(*param)) {
                values.set(*param, value);
                if (const QString fault = faultOf(preset); !fault.isEmpty())
                    m_faults << writeParams({param}, values).onOneLine() + u' ' + fault;
                values = usual;
            }
        }
    }

    QString faultOf(const Preset& preset)
    {
        Frame frame{.surface = compileDraft(preset, m_surface),
                    .textures = m_textures,
                    .camera = {},
                    .size = {64, 36},
                    .time = 2,
                    .options = {},
                    .warmUp = 0.1};
        if (Progress progress; frame.surface->shoreProblem && frame.surface->shoreProblem != m_solved)
            frame.surface = withShore(*frame.surface, solveShore(*frame.surface->shoreProblem, 48, progress), true);
        m_solved = frame.surface->shoreProblem;
        m_surface = frame.surface;
        frame.textures = m_textures = bakeLookTextures(preset.values, 32, m_textures);
        frame.camera = defaultCamera(preset, *frame.surface);
        Playground playground;
        playground.restart(1.8, *frame.surface);
        playground.follow(preset.objects, *frame.surface, true);
        playground.advanceTo(frame.time, *frame.surface);
        frame.playground = playground.state();

        const Sample water = sample(frame.surface->water(), 3, 40, frame.time);
        double sum = water.height + length(water.normal) + length(water.velocity);
        for (const ObjectPose& pose : frame.playground->objects)
            sum += length(pose.body.position);
        if (!std::isfinite(sum))
            return "is not finite";
        m_studio.renderer.render(frame);
        // A shader's NaN comes out as pure black.
        const QImage picture = m_studio.renderer.image();
        int black = 0;
        Region::whole(frame.size).forEach([&](glm::ivec2 at) { black += (picture.pixel(at.x, at.y) & 0xffffff) == 0; });
        return black > frame.size.x * frame.size.y / 4 ? QString("has %1 black pixels").arg(black) : QString();
    }

    Studio m_studio;
    SurfacePtr m_surface;
    std::optional<ShoreProblem> m_solved;
    LookTextures m_textures;
    QStringList m_faults;

private slots:
    void cleanup() { QVERIFY2(m_faults.isEmpty(), qPrintable(std::exchange(m_faults, {}).join("; "))); }

    void layers()
    {
        for (const bool withTerrain : {false, true}) {
            Preset preset = withTerrain ? builtinPreset("island") : Preset();
            for (const LayerType& type : layerTypes()) {
                preset.layers = {Layer(type.key)};
                tryExtremes(preset, preset.layers[0].values, type.params);
            }
            tryExtremes(preset, preset.values, topLevelParams());
        }
    }

    void looks()
    {
        Preset preset = builtinPreset("island");
        for (const char* section : {"shore", "water", "detail", "foam", "sky", "ground"})
            tryExtremes(preset, preset.values, sectionNamed(section).params);
        for (const auto& [members, section] : {std::pair(R"("water": {"shading": "phong"})", "phong"),
                                               {R"("water": {"shading": "stylised"})", "stylised"},
                                               {R"("pool": {"enabled": true})", "pool"},
                                               {R"("simulation": {"rain": 0.5})", "simulation"}}) {
            preset = presetOf(members + QString(R"(, "layers": [{}])"));
            tryExtremes(preset, preset.values, sectionNamed(section).params);
        }
    }

    void objectsAndCameras()
    {
        Preset preset = presetOf(R"("layers": [{}], "objects": [{}], "cameras": [{}])");
        tryExtremes(preset, preset.objects[0], objectParams());
        tryExtremes(preset, preset.cameras[0], cameraParams());
    }

    void aCoarseMeshLeavesNoHolesBesideAHill()
    {
        Preset preset = presetOf(R"("layers": [{"wavelength": 28, "amplitude": 0.35, "direction": 290}])");
        preset.terrain = makeTerrain(terrainTemplates().front(), 1, 180, 0);
        const Camera camera = defaultCamera(preset, *compileDraft(preset));
        const QImage picture = m_studio.shoot(preset, camera, {Quality::Low}, 17, {700, 550});
        Region::whole({700, 550}).forEach([&](glm::ivec2 at) { QVERIFY((picture.pixel(at.x, at.y) & 0xffffff) != 0); });
    }

    void terrains()
    {
        for (const char* points :
             {"[0, 0, 0], [0, 0, 0], [0, 0, 0], [0, 0, 0]", "[-9, -1, 0], [9, -1, 0], [-9, 1, 0], [9, 1, 0]",
              "[-1e7, -1e7, -1e7], [1e7, 1e7, -1e7], [-1e7, 1e7, 1e7], [1e7, -1e7, 1e7]",
              "[0, -1e7, 0], [0.001, 0, 0], [0, 0, 0.001], [0.001, 1e7, 0.001]",
              "[-9, -1, -9, 0.0001], [9, 1, -9, 10000], [-9, -1, 9, 10000], [9, -5, 9, 0.0001]"}) {
            const Preset preset = presetOf(QString(R"("layers": [{}], "terrain": {"points": [%1]})").arg(points));
            if (const QString fault = faultOf(preset); !fault.isEmpty())
                m_faults << points + (u' ' + fault);
        }
    }
};

} // namespace undine

UNDINE_TEST(LimitsTest)
#include "LimitsTest.moc"
