#include "core/warnings/Warnings.h"

#include "core/base/Text.h"
#include "core/preset/LayerParams.h"
#include "core/preset/SceneParams.h"
#include "core/sculpt/Refine.h"
#include "core/warnings/FlowWarnings.h"
#include "core/warnings/PlacedWarnings.h"
#include "core/warnings/WeatherWarnings.h"
#include "core/warnings/ZoneWarnings.h"

#include <undine/shader_data.hpp>

namespace undine {
namespace {

/// Thins the wind seas, which keeps their height. If that is not enough, it mutes the last layers.
void fitWaveLimit(Preset& preset)
{
    constexpr int fewest = 8;
    for (int excess = compileWaves(preset).dropped; excess > 0;) {
        Layer* largest = nullptr;
        for (Layer& layer : preset.layers) {
            if (layer.is("wind") && preset.isActive(layer) &&
                layer.values.integer(wind::count) > (largest ? largest->values.integer(wind::count) : fewest))
                largest = &layer;
        }
        if (!largest)
            break;
        largest->values.set(wind::count, largest->values.number(wind::count) - 1);
        if (--excess == 0) // a narrow spectrum may have fewer waves than its count
            excess = compileWaves(preset).dropped;
    }
    std::size_t total = 0;

    for (Layer& layer : preset.layers) {
        if (preset.isActive(layer) && (total += wavesOf(layer).size()) > maxWaves)
            layer.values.set(layer::muted, true);
    }
}

void lowerSteepness(Preset& preset)
{
    const double scale = compileWaves(preset).steepnessScale;
    for (Layer& layer : preset.layers) {
        for (const Param* param : {&layer::steepness, &wind::choppiness}) {
            if (layer.uses(*param) && preset.isActive(layer))
                layer.values.set(*param, std::floor(layer.values.number(*param) * scale * 1000) / 1000);
        }
    }
}

/// Puts the points back on a regular grid, at the heights that they have.
void untangleNet(Preset& preset)
{
    Terrain& terrain = *preset.terrain;
    const Box box = netBounds(terrain);
    const glm::dvec2 size = glm::max(flat(box.size()), 1.0);
    terrain.points.region().forEach([&](glm::ivec2 at) {
        const glm::dvec2 uv(grevilleOf(terrain.axis(0), at.x), grevilleOf(terrain.axis(1), at.y));
        terrain.setPoint(at, {atHeight(flat(box.low) + size * terrain.fractionOf(uv), terrain.points[at].y), 1});
    });
}

/// Five metres from the camera a game's mesh has cells of 0.2 m, and drops waves under two and a half cells.
constexpr double shortestMeshed = 0.5;

double unmeshedHeight(std::vector<Wave> waves, double shortest)
{
    std::erase_if(waves, [&](const Wave& wave) { return wavelengthOf(wave) >= shortest; });
    return significantHeight(waves);
}

void lengthenShortWaves(Preset& preset)
{
    constexpr double shortest = 1.3 * shortestMeshed; // snapping to a tile may shorten a wave again
    for (Layer& layer : preset.layers) {
        Values& values = layer.values;
        if (!preset.isActive(layer) || unmeshedHeight(wavesOf(layer), shortest) == 0)
            continue;
        if (layer.is("wind")) {
            values.set(wind::minWavelength, shortest);
            if (values.has(wind::maxWavelength))
                values.set(wind::maxWavelength, std::max(values.number(wind::maxWavelength), 2 * shortest));
        } else if (layer.is("noise")) {
            const double longest = std::max(values.number(layer::wavelength), 2 * shortest);
            values.set(layer::wavelength, longest);
            values.set(noise::octaves,
                       std::min(values.number(noise::octaves), std::floor(std::log2(longest / shortest))));
        } else {
            values.set(layer::wavelength, shortest);
        }
    }
}

std::vector<Warning> dryLevelWarningsOf(const LevelBed& bed)
{
    const Box& bounds = bed.problem().level->level().bounds();
    if (bounds.low.y < bed.problem().seaLevel)
        return {};
    const double raised = std::ceil(10 * (bounds.low.y + std::max(0.2 * bounds.size().y, 0.1))) / 10;
    return {
        {Text::tr("The whole level is above the sea: its lowest point is at %1 m.").arg(shortNumber(bounds.low.y, 2)),
         Text::tr("Raise the sea"), [raised](Preset& preset) { preset.values.set(scene::seaLevel, raised); }}};
}

} // namespace

std::vector<Warning> waveWarningsOf(const WaveTable& table)
{
    std::vector<Warning> warnings;
    if (table.dropped > 0) {
        warnings.push_back({Text::tr("The layers make %1 waves; those after the first %2 are left out.")
                                .arg(maxWaves + table.dropped)
                                .arg(maxWaves),
                            Text::tr("Use fewer"), fitWaveLimit});
    }
    if (table.steepnessScale < 1) {
        warnings.push_back({Text::tr("Crests would fold over, so every steepness is scaled to %1%.")
                                .arg(shortNumber(100 * table.steepnessScale, 1)),
                            Text::tr("Lower the steepness"), lowerSteepness});
    }
    if (const double height = unmeshedHeight(table.waves, shortestMeshed); height > 0.05) {
        warnings.push_back({Text::tr("Waves under %1 m long are too short for the mesh, yet add %2 cm of height. "
                                     "Boats would bob on waves that are not drawn.")
                                .arg(shortNumber(shortestMeshed, 1), shortNumber(100 * height, 0)),
                            Text::tr("Lengthen them"), lengthenShortWaves});
    }
    return warnings;
}

std::vector<Warning> warningsOf(const Surface& surface)
{
    std::vector<Warning> warnings = surface.plan ? weatherWarningsOf(*surface.plan) : waveWarningsOf(surface.table);
    if (surface.terrain && surface.terrain->mesh().folds()) {
        warnings.push_back({Text::tr("The terrain folds over itself; the water answers to the topmost ground."),
                            Text::tr("Even out the net"), untangleNet});
    }
    if (surface.levelBed && surface.bedIsFinal() && !surface.levelBed->hasCoast() && !surface.terrain &&
        surface.hasSea())
        std::ranges::copy(dryLevelWarningsOf(*surface.levelBed), std::back_inserter(warnings));
    std::ranges::copy(flowWarningsOf(surface), std::back_inserter(warnings));
    std::ranges::copy(placedWarningsOf(surface), std::back_inserter(warnings));
    std::ranges::copy(zoneWarningsOf(surface), std::back_inserter(warnings));
    return warnings;
}

QStringList warningTextsOf(const Surface& surface)
{
    QStringList texts;
    for (const Warning& warning : warningsOf(surface))
        texts << warning.text;
    if (const QString note = surface.levelBed && surface.hasSea() ? surface.levelBed->inventionNote() : QString();
        !note.isEmpty())
        texts << note;
    return texts;
}

} // namespace undine
