#include "render/Still.h"

namespace undine {

QStringList prepareStill(Frame& frame, const Preset& preset)
{
    frame.textures = bakeLookTextures(frame.surface->look, skySideFor(frame.options.quality), frame.textures,
                                      frame.surface->stateLooks());
    // What is simulated starts from rest a little earlier, so that objects have settled and rain has fallen.
    frame.warmUp = 4;
    Playground playground;
    playground.restart(frame.time - frame.warmUp, *frame.surface);
    playground.follow(preset.objects, *frame.surface, false);
    playground.advanceTo(frame.time, *frame.surface);
    frame.playground = playground.state();
    return frame.surface->warnings + frame.textures.warnings() + playground.warnings();
}

} // namespace undine
