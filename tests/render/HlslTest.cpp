#include "render/Gl.h"
#include "render/OffscreenContext.h"
#include "tests/support/DamagedPackages.h"
#include "tests/support/Parity.h"

#include <QOpenGLFramebufferObject>
#include <QOpenGLShaderProgram>
#include <QRegularExpression>

namespace undine {

/// What can be run of the Unity and Unreal exports without those engines.
class HlslTest : public QObject {
    Q_OBJECT

    /// Compiles one stage, and returns it as GLSL. Empty on failure.
    QString translate(const QString& hlsl, const QString& folder, const QString& stage, const QString& entry)
    {
        writeFileAtomically(folder + "/stage.hlsl", hlsl.toUtf8());
        const Finished run =
            runProgram("glslangValidator", {"-D", "-V", "-S", stage, "-e", entry, "--auto-map-bindings",
                                            folder + "/stage.hlsl", "-o", folder + "/stage.spv"});
        if (run.exitCode != 0)
            qWarning("%s", qPrintable(run.output + run.errors));
        return run.exitCode != 0 ? QString()
                                 : runProgram("spirv-cross", {"--version", "330", "--no-420pack-extension",
                                                              "--flatten-ubo", folder + "/stage.spv"})
                                       .output;
    }

    /// The heights that the library gives for a case, from the package's shore field and a frame texture.
    std::vector<double> probe(const QString& library, const QString& folder, const Parity::Case& one,
                              const Package& package, const float* frame)
    {
        QString& glsl = m_translated[folder + one.id];
        if (glsl.isEmpty()) {
            glsl = translate(library + "float4 main(float4 at : SV_POSITION) : SV_Target { float4 ray = "
                                       "UNDINE_ROW(UNDINE_FRAME_DETAIL_SCROLL); "
                                       "return undineMotionAbove(ray.xy + floor(at.x) * ray.zw).offset.y; }\n",
                             folder, "frag", "main");
        }
        Gl& gl = currentGl();
        QOpenGLShaderProgram program;
        program.addShaderFromSourceCode(QOpenGLShader::Vertex,
                                        "#version 330\nvoid main() { gl_Position = vec4(gl_VertexID == 1 ? 3 : -1, "
                                        "gl_VertexID == 2 ? 3 : -1, 0, 1); }");
        program.addShaderFromSourceCode(QOpenGLShader::Fragment, glsl);
        program.bind();
        QOpenGLFramebufferObject target(16, 1, QOpenGLFramebufferObject::NoAttachment, GL_TEXTURE_2D, GL_RGBA32F);
        target.bind();

        std::vector<glm::vec4> texels(frameTexels);
        std::copy_n(frame, 4 * frameTexels, &texels[0].x);
        texels[layout::frame::detailScroll] = {one.first.x - texels[layout::frame::origin].x,
                                               one.first.y - texels[layout::frame::origin].y, one.stride,
                                               -one.stride / 2};
        std::array<GLuint, 3> textures{};
        gl.glGenTextures(3, textures.data());
        for (const int unit : {2, 1, 0}) {
            const Chunk map = package.chunk(unit == 1 ? "undineShoreMap" : "undineFlowMap");
            gl.glActiveTexture(GL_TEXTURE0 + unit);
            gl.glBindTexture(GL_TEXTURE_2D, textures[unit]);
            gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
            if (unit == 0)
                gl.glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA32F, frameTexels, 1, 0, GL_RGBA, GL_FLOAT, texels.data());
            else
                gl.glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, map.width, map.height, 0, GL_RGBA, GL_UNSIGNED_BYTE,
                                map.data);
        }
        for (const auto& match : QRegularExpression("sampler2D (\\w*(Shore|Flow)Map\\w*)").globalMatch(glsl))
            program.setUniformValue(qPrintable(match.captured(1)), match.captured(2) == "Shore" ? 1 : 2);
        gl.glViewport(0, 0, 16, 1);
        Geometry(gl, {}).drawScreen();
        std::array<float, 16> offsets{};
        gl.glReadPixels(0, 0, 16, 1, GL_RED, GL_FLOAT, offsets.data());
        gl.glDeleteTextures(3, textures.data());
        std::vector<double> heights;
        heights.reserve(offsets.size());
        for (const float offset : offsets)
            heights.push_back(offset + one.level());
        return heights;
    }

    static void buildProbe(const QTemporaryDir& folder)
    {
        QStringList arguments{"-warnaserror", "-out:" + folder.filePath("probe.exe"), engineFile("Probe.cs")};
        for (const QString name :
             {"Surface", "Package", "Meshes", "Layout", "Weather", "WeatherTables", "WeatherFrame", "Blend", "Flow"})
            arguments << folder.filePath("Runtime/Undine" + name + ".cs");
        const Finished built = runProgram("mcs", arguments);
        QVERIFY2(built.exitCode == 0, qPrintable(built.output + built.errors));
    }

    static QString outsideUnity(QString text)
    {
        return text.remove(QRegularExpression("#include \"(Packages.*|.*UndinePass.hlsl)\"|#pragma.*"));
    }

    static QString unityLibraryOf(const QString& preset)
    {
        return readResource(engineFile("urp.hlsl")) +
               outsideUnity(readResource(preset + "/Water.shader").section("HLSLPROGRAM", 1).section("ENDHLSL", 0, 0));
    }

    OffscreenContext m_context;
    std::optional<Parity> m_parity;
    std::map<QString, QString> m_translated;

private slots:
    void initTestCase()
    {
        NEED_ENGINES();
        m_parity.emplace();
    }

    void unityScriptAndShaderAgreeWithTheEditor()
    {
        const QTemporaryDir folder;
        m_parity->write("unity", folder.path());
        buildProbe(folder);
        const QString output = runProgram("mono", {folder.filePath("probe.exe"), folder.path()}).output;
        m_parity->verify("C#", Parity::answers(output, "query"));
        for (std::size_t line = 0; const std::vector<double>& found : Parity::answers(output, "velocity")) {
            const Parity::Case& one = m_parity->cases[line++];
            const Sample expected =
                sample(one.surface->water(), one.first.x + 8 * one.stride, one.first.y - 4 * one.stride, one.time);
            if (one.surface->flow && !one.ripple)
                VERIFY_NEAR(length(Vec3{found[0], found[1], found[2]} - expected.velocity), 0, 5e-3);
        }

        const QByteArray frames = readFile(folder.filePath("frames.bin"), 1 << 28);
        std::vector<std::vector<double>> heights;
        for (const Parity::Case& one : m_parity->cases) {
            const QString preset = folder.filePath("Presets/" + one.id);
            const QString library = unityLibraryOf(preset);
            if (one.ripple && QRegularExpression("surf|pool|cartoon|stormy|river").match(one.id).hasMatch()) {
                const QString pass = library + outsideUnity(readResource(folder.filePath("Shaders/UndinePass.hlsl")));
                QVERIFY(!translate(pass, preset, "vert", "UndineVertexStage").isEmpty());
                QVERIFY(!translate(pass, preset, "frag", "UndinePixelStage").isEmpty());
            }
            const QByteArray bytes = readFile(preset + "/Water.bytes", 1 << 28);
            heights.push_back(
                probe(library, preset, one, packageOf(bytes),
                      reinterpret_cast<const float*>(frames.constData()) + 4 * frameTexels * heights.size()));
        }
        m_parity->verify("HLSL", heights);
    }

    void unityReadsPackagesAsCppDoes()
    {
        const QTemporaryDir folder;
        QCOMPARE(runUndine({"export", "calm-sea", "--target", "unity", "-o", folder.path()}).exitCode, 0);
        buildProbe(folder);
        for (const PackageCase& one : packageCases()) {
            writeFileAtomically(folder.filePath("a.bytes"), one.bytes);
            const Finished run = runProgram("mono", {folder.filePath("probe.exe"), folder.filePath("a.bytes")});
            QVERIFY2(run.exitCode == (one.error.isEmpty() ? 0 : 3), qPrintable(one.name + run.errors));
            VERIFY_CONTAINS(run.output, one.error);
            const QJsonObject digests = one.error.isEmpty() ? digestsOf(one.bytes) : QJsonObject();
            for (const QString& part : digests.keys())
                VERIFY_CONTAINS(run.output, part + u' ' + digests[part].toString());
        }
    }

    void releasedPresetsCompileWithTodaysLibrary()
    {
        const QTemporaryDir folder;
        for (const QString target : {"unity", "unreal"})
            QCOMPARE(runUndine({"export", "calm-sea", "--target", target, "-o", folder.filePath(target)}).exitCode, 0);
        const QString preset = folder.filePath("unity/Presets/calm_sea_water");
        writeFileAtomically(preset + "/Water.shader", readResource(releasedFile("unity/Water.shader")).toUtf8());
        QVERIFY(!translate(unityLibraryOf(preset) +
                               outsideUnity(readResource(folder.filePath("unity/Shaders/UndinePass.hlsl"))),
                           preset, "frag", "UndinePixelStage")
                     .isEmpty());
        const QString shared = folder.filePath("unreal/Shaders/Undine.ush");
        writeFileAtomically(shared, readResource(shared).replace("static Texture2D", "Texture2D").toUtf8());
        QVERIFY(
            !translate("SamplerState GlobalTrilinearWrappedSampler, GlobalTrilinearClampedSampler;\n" +
                           outsideUnity(readResource(releasedFile("unreal/released_cove_water.ush"))) +
                           "float4 main(float3 at : TEXCOORD0) : SV_Target { return UndineColor(UndineOffset(at)); }\n",
                       folder.filePath("unreal/Shaders"), "frag", "main")
                 .isEmpty());
    }

    void unrealRuntimeAndShaderAgreeWithTheEditor()
    {
        const QTemporaryDir folder;
        m_parity->write("unreal", folder.path());
        std::vector<std::vector<double>> queries;
        std::vector<std::vector<double>> heights;
        for (const Parity::Case& one : m_parity->cases) {
            const QByteArray bytes = readFile(folder.filePath("Data/" + one.id + ".bytes"), 1 << 28);
            Package package = packageOf(bytes);
            if (one.ripple)
                package.addRipple({one.first.x, one.first.y}, one.time - 1, 0.2, 2);
            if (one.orders)
                giveOrders(package.weather(), one.time);
            queries.emplace_back(16);
            for (int i = 0; i < 16; ++i)
                queries.back()[i] =
                    height(package.water(), one.first.x + i * one.stride, one.first.y - i * one.stride / 2, one.time);
            std::vector<float> frame(4 * frameTexels);
            package.pack({one.first.x, 5, one.first.y}, one.time, frame.data());
            const QString library =
                "SamplerState GlobalTrilinearWrappedSampler, GlobalTrilinearClampedSampler;\n#include \"" + one.id +
                ".ush\"\n";
            // Custom nodes fill the library's textures from their inputs. Here they are bound directly.
            const QString shared = folder.filePath("Shaders/Undine.ush");
            writeFileAtomically(shared, readResource(shared).replace("static Texture2D", "Texture2D").toUtf8());
            heights.push_back(probe(library, folder.filePath("Shaders"), one, package, frame.data()));
            if (one.ripple && QRegularExpression("beach|river").match(one.id).hasMatch()) {
                QVERIFY(!translate(library + "float4 main(float3 at : TEXCOORD0) : SV_Target { return "
                                             "UndineColor(UndineOffset(at)); }\n",
                                   folder.filePath("Shaders"), "frag", "main")
                             .isEmpty());
                QCOMPARE(
                    runProgram("python3", {"-m", "py_compile", folder.filePath("Scripts/" + one.id + ".py")}).errors,
                    "");
            }
        }
        m_parity->verify("C++", queries);
        m_parity->verify("HLSL", heights);
    }
};

} // namespace undine

UNDINE_TEST(HlslTest)
#include "HlslTest.moc"
