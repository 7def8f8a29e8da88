#include "core/export/TexturesTarget.h"
#include "core/preset/BuiltinPresets.h"
#include "core/preset/ExportParams.h"
#include "core/preset/SceneParams.h"
#include "tests/benchmarks/Benchmarks.h"

namespace undine {
namespace {

/// The loop is fixed and short, so that the same waves are baked whatever the number of frames.
std::function<void()> baking(int frames, int side)
{
    Preset preset = builtinPreset("sunset-swell");
    preset.values.set(scene::loopPeriod, 2.0);
    preset.values.set(exporting::frames, static_cast<double>(frames));
    preset.values.set(exporting::textureSize, static_cast<double>(side));
    return [preset, surface = compile(preset)] {
        Progress progress;
        buildTexturesExport(preset, *surface, progress);
    };
}

} // namespace

void addBakeBenchmarks()
{
    compare("textures, 10 times the frames", [] { return Contest{baking(240, 64), {{"24 frames", baking(24, 64)}}}; });
}

} // namespace undine
