#include "core/waves/NoiseWaves.h"

#include "core/base/Random.h"
#include "core/preset/LayerParams.h"
#include "core/waves/Snapping.h"

namespace undine {

std::vector<Wave> noiseWaves(const Values& layer)
{
    constexpr int perOctave = 12;
    const std::uint64_t seed = layer.integer(layer::seed);
    std::vector<Wave> waves;
    double squares = 0;
    for (int octave = 0; octave < layer.integer(noise::octaves); ++octave) {
        for (int n = 0; n < perOctave; ++n) {
            const int index = octave * perOctave + n;
            const double length =
                layer.number(layer::wavelength) * std::exp2(-octave - (n + randomUnit(seed, index, 0)) / perOctave);
            // The golden angle spreads both the directions and the lines of the crests evenly.
            const double direction =
                360 * randomUnit(seed, 0, 1) + 137.50776405003785 * index + 10 * randomUnit(seed, index, 2);
            Wave wave = deepWaterWave(std::max(length, 0.001), direction, 2 * pi * randomUnit(seed, index, 3));
            wave.frequency *= layer.number(noise::tempo);
            wave.amplitude = std::pow(layer.number(noise::persistence), octave + 0.5 * n / perOctave);
            snapToTile(wave, layer.numberOr(noise::tile, 0));
            squares += wave.amplitude * wave.amplitude;
            waves.push_back(wave);
        }
    }
    for (Wave& wave : waves)
        wave.amplitude *= layer.number(layer::amplitude) / std::sqrt(squares);
    return waves;
}

} // namespace undine
