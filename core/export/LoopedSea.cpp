#include "core/export/LoopedSea.h"

#include "core/base/Text.h"
#include "core/preset/SceneParams.h"
#include "core/waves/Snapping.h"

namespace undine {

LoopedSea loopSea(const Preset& preset, const Surface& surface, bool tiled, int cells, int frames)
{
    // Snapping is measured from the waves as they were authored.
    Preset free = preset;
    free.values.set(scene::tileSize, {});
    free.values.set(scene::loopPeriod, {});
    Surface looped = surface;
    const WaveTable table = tiled ? compileWaves(free) : surface.table;
    const auto highest = std::max_element(table.waves.begin(), table.waves.end(),
                                          [](auto& a, auto& b) { return lastingAmplitude(a) < lastingAmplitude(b); });
    const double wavelength = highest == table.waves.end() ? 2 : wavelengthOf(*highest);
    const double period =
        highest == table.waves.end() || highest->frequency == 0 ? 1 : 2 * pi / std::abs(highest->frequency);

    LoopedSea sea;
    sea.tileSize = preset.values.numberOr(scene::tileSize, roundSignificant(4 * wavelength, 2));
    sea.period = preset.values.numberOr(scene::loopPeriod, roundSignificant(std::max(2, frames / 20) * period, 2));
    if (tiled) {
        looped.shore.reset();
        looped.zones.reset();
    } else if (surface.bed) {
        sea.tileSize = std::max(surface.bed->mesh().bounds().size().x, surface.bed->mesh().bounds().size().z);
    }
    looped.table = {};
    for (const Wave& authored : table.waves) {
        Wave wave = authored;
        snapToTile(wave, tiled || !surface.bed ? sea.tileSize : 0);
        snapToLoop(wave, sea.period);
        const bool resolved = wavelengthOf(wave) > 3 * sea.tileSize / cells &&
                              (frames == 1 || std::abs(wave.frequency) * sea.period / frames < 2 * pi / 3);
        if (!resolved || (tiled && wave.shape != WaveShape::Directional)) {
            ++sea.leftOut;
            continue;
        }
        looped.table.waves.push_back(wave);
        sea.wavelengthChange = std::max(sea.wavelengthChange, std::abs(authored.wavenumber / wave.wavenumber - 1));
        sea.frequencyChange = std::max(sea.frequencyChange,
                                       authored.frequency == 0 ? 0 : std::abs(wave.frequency / authored.frequency - 1));
        const double turn =
            degreesOf({wave.heading.x, wave.heading.z}) - degreesOf({authored.heading.x, authored.heading.z});
        sea.directionChange = std::max(sea.directionChange, std::abs(std::remainder(turn, 360.0)));
    }
    // Turning waves can line them up.
    const double relief = std::min(1.0, steepnessLimit / std::max(combinedSteepness(looped.table.waves), 1e-9));
    for (Wave& wave : looped.table.waves)
        wave.sway *= relief;
    sea.surface = std::make_shared<Surface>(std::move(looped));
    return sea;
}

QString LoopedSea::summary() const
{
    return Text::
        tr("To repeat over %1 m and %2 s, waves changed by up to %3% in length, %4° in direction and %5% in frequency. "
           "%6 were left out: too short, too quick, or rings that cannot tile.")
            .arg(shortNumber(tileSize, 2), shortNumber(period, 2), shortNumber(100 * wavelengthChange, 1),
                 shortNumber(directionChange, 1), shortNumber(100 * frequencyChange, 1))
            .arg(leftOut);
}

} // namespace undine
