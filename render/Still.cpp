#include "render/Still.h"

#include "core/preset/TouchParams.h"
#include "core/warnings/Warnings.h"

namespace undine {

QStringList prepareStill(Frame& frame, const Preset& preset)
{
    frame.textures = bakeLookTextures(frame.surface->look, skySideFor(frame.options.quality), frame.textures,
                                      frame.surface->stateLooks());
    // What is simulated starts from rest a little earlier, so that objects have settled and rain has fallen.
    frame.warmUp = 4;
    // A boat under way has been so for as long as its wake lasts.
    const auto isUnderWay = [](const Values& values) { return values.number(object::cruise) > 0; };
    const double start =
        frame.time - (std::ranges::any_of(preset.objects, isUnderWay) ? layout::wake::seconds : frame.warmUp);
    Playground playground;
    playground.restart(start, *frame.surface);
    playground.follow(preset.objects, *frame.surface, false);
    for (int second = 1; start + second < frame.time; ++second)
        playground.advanceTo(start + second, *frame.surface);
    playground.advanceTo(frame.time, *frame.surface);
    frame.playground = playground.state();
    return warningTextsOf(*frame.surface) + frame.textures.warnings() + playground.warnings();
}

} // namespace undine
