#include "app/cli/Command.h"
#include "core/base/Files.h"
#include "core/base/Text.h"
#include "core/formats/Png.h"
#include "core/preset/SceneParams.h"
#include "render/Still.h"
#include "render/gl/OffscreenContext.h"

namespace undine {
namespace {

Camera namedCamera(const Preset& preset, const QString& name, const QString& presetName)
{
    QStringList names;
    for (const Values& values : preset.cameras) {
        if (values.text(camera::name) == name)
            return Camera::from(values);
        names << quoted(values.text(camera::name));
    }
    throw Error(presetName, Text::tr("there is no camera %1; the preset has %2")
                                .arg(quoted(name), names.isEmpty() ? Text::tr("none") : names.join(", ")));
}

int renderPicture(Invocation& invocation)
{
    Frame frame;
    frame.size = invocation.pictureSize(frame.size);
    frame.time = invocation.number("time", 0, timeLimits);
    frame.options.quality =
        static_cast<Quality>(invocation.choice("quality", qualityNames, static_cast<int>(Quality::High)));
    frame.options.debugView = static_cast<DebugView>(invocation.choice("view", debugViewNames, 0));
    frame.options.clearWater = invocation.has("clear-water");

    const Preset preset = invocation.preset();
    std::optional<Camera> chosen;
    if (invocation.has("camera"))
        chosen = namedCamera(preset, invocation.text("camera"), invocation.operands().front());
    invocation.prepareToDraw();
    const OffscreenContext context;

    QStringList warnings;
    QByteArray png;
    runWithProgress(Text::tr("Rendering"), ProgressInLog::Nothing, [&](Progress& progress) {
        frame.surface = invocation.surface(preset, timesBehindStill(frame.time, preset), progress.part(0, 0.7));
        frame.camera = chosen ? *chosen : defaultCamera(preset, *frame.surface);
        progress.report(0.7);
        warnings = prepareStill(frame, preset);
        progress.report(0.8);
        StillRenderer renderer;
        const QImage picture = renderer.draw(frame);
        progress.report(0.95);
        warnings += renderer.warnings();
        png = encodePng(picture);
    });
    printWarnings(warnings);
    writeFileAtomically(invocation.text("output"), png);
    return 0;
}

} // namespace

Command renderCommand()
{
    return {"render",
            "PRESET",
            Text::tr("Draws the preset to a PNG."),
            {{"output", "OUT.png", Text::tr("the picture to write"), true},
             {"time", "T", Text::tr("seconds (default 0)")},
             stateOption(),
             lookOption(),
             {"size", "1280x720", Text::tr("pixels, up to 8192 a side")},
             {"quality", "NAME", Text::tr("low, medium or high (the default)")},
             {"camera", "NAME", Text::tr("one of the preset's cameras (default: the first)")},
             {"view", "NAME", debugViewNames.join(", ")},
             {"clear-water", {}, Text::tr("shows the seabed by depth, with contours")}},
            renderPicture};
}

} // namespace undine
