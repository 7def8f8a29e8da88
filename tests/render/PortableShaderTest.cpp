#include "core/export/ExportTarget.h"
#include "core/preset/BuiltinPresets.h"
#include "core/shaders/ShaderPairs.h"
#include "render/Still.h"
#include "render/gl/OffscreenContext.h"
#include "tests/render/ShaderLimits.h"
#include "tests/support/Pixels.h"

#include <QDirIterator>

namespace undine {

/// What Mesa forgives and another driver may not.
class PortableShaderTest : public QObject {
    Q_OBJECT

    /// A stage that passes a built-in function what the specification leaves undefined draws nothing.
    static QString withChecks(const QString& name, QString text)
    {
        QString checks = "bool isUndefined = false;\n";
        for (const QString type : {"float", "vec2", "vec3", "vec4"}) {
            const QString note = "isUndefined = isUndefined || any(%1(vec4(0.0) + spread(%2), vec4(0.0)));";
            checks += QString("vec4 spread(%1 a) { return %2; }\n")
                          .arg(type, type == "vec2"   ? "a.xyxy"
                                     : type == "vec3" ? "a.xyzx"
                                                      : "vec4(a)");
            const QString crossed = note.arg("greaterThan", "low - high");
            const QString met = note.arg("greaterThanEqual", "low - high");
            for (const QString& bound : type == "float" ? QStringList(type) : QStringList{type, "float"}) {
                checks +=
                    QString("%1 checked_clamp(%1 x, %2 low, %2 high) { %3 return clamp(x, low, high); }\n"
                            "%1 checked_smoothstep(%2 low, %2 high, %1 x) { %4 return smoothstep(low, high, x); }\n")
                        .arg(type, bound, crossed, met);
            }
            checks +=
                QString("%1 checked_pow(%1 x, %1 y) { %2 return pow(x, y); }\n").arg(type, note.arg("lessThan", "x"));
            for (const QString function : {"sqrt", "inversesqrt", "log", "log2"})
                checks += QString("%1 checked_%2(%1 x) { %3 return %2(x); }\n")
                              .arg(type, function, note.arg(function == "sqrt" ? "lessThan" : "lessThanEqual", "x"));
        }
        checks += "ivec2 checked_clamp(ivec2 x, int low, int high) { isUndefined = isUndefined || low > high; "
                  "return clamp(x, low, high); }\n";
        text.replace(QRegularExpression("\\b(clamp|smoothstep|pow|sqrt|inversesqrt|log|log2)\\("), "checked_\\1(");
        text.replace("void main()", "void checkedMain()").insert(text.indexOf(u'\n') + 1, checks);
        return text + QString("void main() { checkedMain(); if (isUndefined) { %1; } }\n")
                          .arg(name.endsWith(".vert") ? "gl_Position = vec4(0.0, 0.0, 9.0, 1.0)" : "discard");
    }

private slots:
    void everyVariantFitsTheLeastLimits()
    {
        NEED_LINUX("It runs glslangValidator.");
        std::vector<ShaderFeatures> variants;
        for (const Quality quality : {Quality::Low, Quality::Medium, Quality::High}) {
            // The other switches only add to what a stage uses. These trade one thing for another.
            for (int i = 0; i < 2 * 2 * 2; ++i) {
                ShaderFeatures& variant = variants.emplace_back(
                    i & 1 ? ShaderFeatures{.quality = quality, .bed = Bed::Pool} : fullestFeatures(quality));
                variant.cascades = i & 2;
                variant.underwater = i & 4;
            }
            for (const Shading shading : {Shading::Phong, Shading::Stylised})
                variants.emplace_back(fullestFeatures(quality)).shading = shading;
        }
        for (const Purpose purpose : {Purpose::Mirror, Purpose::Submerged, Purpose::Wireframe, Purpose::Debug})
            variants.emplace_back(fullestFeatures(Quality::High)).purpose = purpose;
        variants.emplace_back(fullestFeatures(Quality::Medium)).gameBed = true;
        variants.emplace_back(ShaderFeatures{.bed = Bed::Pool}).orthographic = true;

        std::map<QString, QString> stages;
        for (const QString& name : QDir(":/shaders").entryList({"*.vert", "*.frag"})) {
            const bool varies = expandShader(name).contains("#if ");
            for (std::size_t i = 0; i < (varies ? variants.size() : 1); ++i) {
                if (name != "water_block.vert" || variants[i].flow)
                    stages[QString::number(i) + name] = assembleShader(name, variants[i]);
            }
        }
        QCOMPARE(stagesPastTheLeastLimits(stages), QStringList());
    }

    void theWaterLeavesRoomWithEverythingOn()
    {
        NEED_LINUX("It runs glslangValidator.");
        std::map<QString, QString> stages;
        int number = 0;
        for (const char* source : {"cells", "rings", "strokes", "texture"}) {
            ShaderFeatures features = fullestFeatures(number % 8 == 0 ? Quality::High : Quality::Medium);
            features.style = everyStyleLayer(source);
            features.shading = static_cast<Shading>(number / 4 % 3);
            features.gameBed = number >= 8;
            for (const QString name : {"water.vert", "water.frag", "water_deferred.frag", "level_water.frag"})
                stages[QString::number(number++) + name] = assembleShader(name, features);
        }
        QCOMPARE(stagesPastTheLeastLimits(stages, 0.75), QStringList());
    }

    void theLimitsAreCounted()
    {
        NEED_LINUX("It runs glslangValidator.");
        QString text = "\x23version 330 core\nuniform vec4 rows[225];\nout vec4 pixel;\n";
        QString sum = "rows[int(gl_FragCoord.x)]";
        for (int i = 0; i < 17; ++i) {
            text += QString("uniform sampler2D map%1;\n").arg(i);
            sum += QString(" + texture(map%1, vec2(0.0))").arg(i);
        }
        QCOMPARE(stagesPastTheLeastLimits({{"a.frag", text + "void main() { pixel = " + sum + "; }"}}),
                 QStringList({"a.frag: 17 samplers", "a.frag: 225 uniform vectors"}));
    }

    void shadersAreAscii()
    {
        int seen = 0;
        for (const QString folder : {":/shaders", ":/runtimes"}) {
            for (QDirIterator files(folder, QDir::Files, QDirIterator::Subdirectories); files.hasNext();) {
                const QString path = files.next();
                if (path.contains(QRegularExpression("\\.(glsl|vert|frag|gdshader|hlsl|ush|shader)|stages\\.js")))
                    QVERIFY2(++seen && !readResource(path).contains(QRegularExpression("[^\\t\\n -~]")),
                             qPrintable(path));
            }
        }
        QVERIFY(seen > 100);

        // The preset's name must not bring other letters in.
        const Preset preset = presetOf(R"("name": "Café 海", "layers": [{"name": "Dünung"}])");
        for (const char* target : {"cpp", "godot", "unity", "unreal"}) {
            Progress progress;
            for (const auto& [name, bytes] : findExportTarget(target)->build(preset, *compile(preset), progress)) {
                if (name.contains(QRegularExpression("\\.(glsl|gdshader|hlsl|ush|shader)")))
                    QVERIFY2(std::ranges::none_of(bytes, [](char byte) { return byte & 0x80; }), qPrintable(name));
            }
        }
    }

    void noPixelRestsOnAnUndefinedResult_data()
    {
        QTest::addColumn<int>("quality");
        QTest::newRow("river-valley") << static_cast<int>(Quality::Medium);
        QTest::newRow("surf-beach") << static_cast<int>(Quality::High);
        QTest::newRow("tidal-flats") << static_cast<int>(Quality::Low);
        QTest::newRow("swimming-pool") << static_cast<int>(Quality::High);
        QTest::newRow("storm") << static_cast<int>(Quality::Medium);
    }

    void noPixelRestsOnAnUndefinedResult()
    {
        QFETCH(int, quality);
        const Preset preset = builtinPreset(QTest::currentDataTag());
        Frame frame{.surface = compile(preset),
                    .textures = {},
                    .camera = {},
                    .size = {128, 72},
                    .time = 3,
                    .options = {static_cast<Quality>(quality)}};
        prepareStill(frame, preset);
        frame.camera = defaultCamera(preset, *frame.surface);
        const OffscreenContext context;
        StillRenderer checked(withChecks);
        const QImage found = checked.draw(frame);
        QCOMPARE(checked.warnings(), QStringList());
        const QImage wanted = StillRenderer().draw(frame);
        int missing = 0;
        Region::whole(frame.size).forEach([&](glm::ivec2 at) {
            missing += std::abs(qGray(found.pixel(at.x, at.y)) - qGray(wanted.pixel(at.x, at.y))) > 8;
        });
        QCOMPARE(missing, 0);
    }

    void anUndefinedResultWouldShow()
    {
        const Preset preset = presetOf(R"("layers": [{}])");
        const Frame frame{.surface = compile(preset),
                          .textures = bakeLookTextures(preset.values, 64),
                          .camera = {},
                          .size = {32, 18},
                          .options = {Quality::Low}};
        const OffscreenContext context;
        StillRenderer spoilt([](const QString& name, QString text) {
            const QString crossing = "void main() { clamp(0.0, gl_FragCoord.x, 0.0);";
            return withChecks(name, name == "water.frag" ? text.replace("void main() {", crossing) : text);
        });
        QVERIFY(difference(spoilt.draw(frame), StillRenderer().draw(frame)) > 5);
    }
};

} // namespace undine

UNDINE_TEST(PortableShaderTest)
#include "PortableShaderTest.moc"
