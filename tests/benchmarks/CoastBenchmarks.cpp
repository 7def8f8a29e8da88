#include "core/erosion/Erosion.h"
#include "core/preset/BuiltinPresets.h"
#include "core/preset/FeatureJson.h"
#include "core/preset/MaterialParams.h"
#include "core/preset/ShoreParams.h"
#include "core/surface/Surface.h"
#include "tests/benchmarks/Benchmarks.h"

namespace undine {
namespace {

std::function<void()> eroding(const QString& name, int cells)
{
    return [preset = builtinPreset(name), cells] {
        Preset eroded = preset;
        Progress progress;
        erode(eroded, {.cells = cells}, progress);
    };
}

std::function<void()> solvingFully(const Preset& preset)
{
    return [problem = *compileDraft(preset)->shoreProblem] {
        Progress progress;
        ShoreMemory memory;
        solveFullShore(problem, progress, memory);
    };
}

Contest materialsContest(const QString& name, int camera)
{
    Preset plain = builtinPreset(name);
    plain.cameras = {plain.cameras[camera]};
    Preset covered = plain;
    covered.values.set(materials::enabled, true);
    return {surfaceFrame(covered, compile(covered), Quality::Medium),
            {{"plain ground", surfaceFrame(plain, compile(plain), Quality::Medium)}}};
}

/// One step of a drag, until the ground is meshed.
std::function<void()> draggingASandbar()
{
    Preset preset = builtinPreset("surf-beach");
    preset.features << newFeature(Feature::Sandbar);
    preset.features[0].points = {{-60, 1, 40}, {0, 1, 55}, {60, 1, 40}};
    return [preset, surface = compileDraft(preset)]() mutable {
        preset.features[0].points[1].z = 111 - preset.features[0].points[1].z;
        surface = compileDraft(preset, surface);
    };
}

} // namespace

void addCoastBenchmarks()
{
    for (const QString name : {"island", "surf-beach"}) {
        compare("coast, eroding 1025² of " + name, [=] {
            return Contest{eroding(name, 1024),
                           {{"a full shore solve", solvingFully(builtinPreset(name))}, {"513²", eroding(name, 512)}}};
        });
        for (const int camera : {0, 1})
            compare(QString("coast, materials on %1, camera %2").arg(name).arg(camera),
                    [=] { return materialsContest(name, camera); });
    }
    compare("coast, solving with reflection", [] {
        Preset reflecting = builtinPreset("harbour");
        reflecting.values.set(shore::reflection, 1.0);
        return Contest{solvingFully(reflecting), {{"without", solvingFully(builtinPreset("harbour"))}}};
    });
    compare("coast, dragging a feature", [] {
        return Contest{draggingASandbar(), {{"a brush step", brushStep("surf-beach", {0, -40}, 14)}}};
    });
}

} // namespace undine
