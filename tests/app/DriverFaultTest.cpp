#include "core/preset/BuiltinPresets.h"
#include "core/shaders/ShaderPairs.h"
#include "render/Still.h"
#include "render/gl/OffscreenContext.h"
#include "render/gl/Target.h"
#include "tests/app/Driver.h"

#include <QClipboard>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>

namespace undine {

/// What happens on a driver that cannot do what is asked, and the report on it.
class DriverFaultTest : public QObject {
    Q_OBJECT

    /// Leaves the flag that a pass would, whose framebuffer the driver does not support.
    static void drawIntoNothing(Gl& gl)
    {
        GLuint empty = 0;
        gl.glGenFramebuffers(1, &empty);
        gl.glBindFramebuffer(GL_FRAMEBUFFER, empty);
        gl.glClear(GL_COLOR_BUFFER_BIT);
        gl.glDeleteFramebuffers(1, &empty);
    }

    static ShaderFilter rejecting(const QStringList& lines)
    {
        return [lines](const QString&, const QString& text) {
            const bool rejected = std::ranges::any_of(lines, [&](const QString& line) { return text.contains(line); });
            return rejected && text.contains("undineShadeWater") ? text + "too many samplers" : text;
        };
    }

private slots:
    void whatCannotBeMadeIsNoticed()
    {
        const OffscreenContext context;
        Gl& gl = currentGl();
        const glm::ivec2 tooWide(integerOf(gl, GL_MAX_TEXTURE_SIZE) + 1, 1);
        VERIFY_CONTAINS(errorOf([&] { Texture(gl).allocate(tooWide, GL_RGBA8); }), "the graphics driver allows");
        VERIFY_CONTAINS(errorOf([&] { Target().bind(gl, {.size = tooWide}); }), "cannot make a picture");
        errorOf([&] { checkDriver(gl); });
        drawIntoNothing(gl);
        VERIFY_CONTAINS(errorOf([&] { checkDriver(gl); }), "framebuffer");
        QCOMPARE(errorOf([&] { checkDriver(gl); }), "");
    }

    void aPictureIsDrawnAtTheBestQualityThatWorks()
    {
        const OffscreenContext context;
        const Preset preset = builtinPreset("island");
        Frame frame{.surface = compile(preset),
                    .textures = bakeLookTextures(preset.values, 64),
                    .camera = {{0, 40, 160}},
                    .size = {64, 36},
                    .options = {Quality::Medium}};
        const QImage wanted = StillRenderer().draw(frame);
        frame.options.quality = Quality::High;
        {
            StillRenderer renderer(rejecting({"define UNDINE_QUALITY 2"}));
            QCOMPARE(renderer.draw(frame), wanted);
            QCOMPARE(renderer.draw(frame), wanted);
            QCOMPARE(renderer.warnings().size(), 1);
            VERIFY_CONTAINS(renderer.warnings().front(), "Drawn at medium quality, since high failed");
        }
        const QImage plainest =
            StillRenderer(rejecting({"define UNDINE_QUALITY 2", "define UNDINE_QUALITY 1"})).draw(frame);
        frame.options.quality = Quality::Low;
        const OffscreenContext untouched;
        QCOMPARE(plainest, StillRenderer().draw(frame));
        VERIFY_CONTAINS(errorOf([&] { StillRenderer(rejecting({"define UNDINE_QUALITY"})).draw(frame); }), "rejected");
    }

    void theViewportFallsBackAndSaysSo()
    {
        Driver user(presetOf(R"("layers": [{}])"));
        user.viewport.setOptions({Quality::Medium});
        user.picture();
        user.viewport.makeCurrent();
        drawIntoNothing(currentGl());
        user.key(Qt::Key_T);
        QVERIFY(!user.picture().isNull());
        QCOMPARE(user.viewport.drawnFrame().options.quality, Quality::Low);
        QCoreApplication::processEvents();
        VERIFY_CONTAINS(user.find<QLabel>("warnings")->text(), "Drawn at low quality, since medium failed");

        user.viewport.setOptions({Quality::Low});
        user.viewport.setOptions({Quality::Medium});
        user.picture();
        QCOMPARE(user.viewport.drawnFrame().options.quality, Quality::Medium);
        QCOMPARE(user.viewport.warnings(), QStringList());
    }

    void theDoctorKnowsEveryShader()
    {
        QSet<QString> unlinked;
        for (const QString& name : QDir(":/shaders").entryList({"*.vert", "*.frag"}))
            unlinked << name;
        for (const auto& [vertex, fragment] : shaderPairs())
            unlinked -= {vertex, fragment};
        QCOMPARE(unlinked.values(), QStringList());
    }

    void diagnosticsGiveAReportToPaste()
    {
        Driver user(presetOf(R"("layers": [{}])"));
        user.onDialog([](QWidget* dialog) {
            auto* copy = dialog->findChild<QPushButton*>("copy");
            if (copy) {
                QTest::mouseClick(copy, Qt::LeftButton);
                dialog->close();
            }
            return copy != nullptr;
        });
        user.action("Diagnostics")->trigger();
        const QString report = QGuiApplication::clipboard()->text();
        VERIFY_CONTAINS(report, "Undine " UNDINE_VERSION);
        for (const char* part : {qVersion(), "Renderer:", "Round an island:", "No faults."})
            VERIFY_CONTAINS(report, part);
        QVERIFY(!report.contains(QDir::homePath() + u'/'));
    }

    void theDoctorReportsADriverThatFails()
    {
        NEED_LINUX("It sets variables of Mesa's.");
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("LIBGL_ALWAYS_SOFTWARE", "1");
        environment.insert("MESA_GL_VERSION_OVERRIDE", "3.0");
        const Finished run = runProgram(UNDINE_PROGRAM, {"doctor"}, {}, environment);
        QCOMPARE(run.exitCode, 1);
        for (const char* part : {"Assimp:", "FAULT: ", "Faults: "})
            VERIFY_CONTAINS(run.output, part);
    }
};

} // namespace undine

UNDINE_TEST(DriverFaultTest)
#include "DriverFaultTest.moc"
