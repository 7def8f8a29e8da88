#include "core/base/Noise.h"

namespace undine {
namespace {

/// Two numbers in [0, 1) for a cell that is at most one period out of range.
glm::vec2 cellRandom(glm::ivec2 cell, int period, unsigned seed)
{
    const auto wrap = [&](int i) { return static_cast<unsigned>(i < 0 ? i + period : i >= period ? i - period : i); };
    unsigned bits = wrap(cell.x) * 0x9e3779b1U + wrap(cell.y) * 0x85ebca77U + seed * 0xc2b2ae3dU;
    bits = (bits ^ (bits >> 15)) * 0x2c1b3c6dU;
    bits = (bits ^ (bits >> 12)) * 0x297a2d39U;
    bits ^= bits >> 15;
    return glm::vec2(bits & 0xffffU, bits >> 16) * (1.0F / 65536);
}

int floorToInt(float value)
{
    const int cut = static_cast<int>(value);
    return cut - (value < static_cast<float>(cut) ? 1 : 0);
}

struct NoiseCell {
    NoiseCell(glm::vec2 at, int period) : index(floorToInt(at.x), floorToInt(at.y)), inside(at - glm::vec2(index))
    {
        index %= period;
        index += glm::ivec2(glm::lessThan(index, glm::ivec2(0))) * period;
    }
    glm::ivec2 index;
    glm::vec2 inside;
};

} // namespace

float perlinNoise(glm::vec2 at, int period, unsigned seed)
{
    const NoiseCell cell(at, period);
    const glm::vec2 f = cell.inside;
    const auto corner = [&](int x, int y) {
        return glm::dot(cellRandom(cell.index + glm::ivec2(x, y), period, seed) - 0.5F, f - glm::vec2(x, y));
    };
    const glm::vec2 s = f * f * f * (f * (f * 6.0F - 15.0F) + 10.0F);
    return 3.4F * glm::mix(glm::mix(corner(0, 0), corner(1, 0), s.x), glm::mix(corner(0, 1), corner(1, 1), s.x), s.y);
}

float fractalNoise(glm::vec2 at, int period, unsigned seed, int octaves, float gain)
{
    float sum = 0;
    float strength = 1;
    for (int octave = 0; octave < octaves; ++octave) {
        sum += strength * perlinNoise(at, period, seed * 31 + octave);
        at = at * 2.0F + glm::vec2(0.37F, 0.61F); // keeps the octaves' zeros apart
        period *= 2;
        strength *= gain;
    }
    return sum;
}

glm::vec2 worleyDistances(glm::vec2 at, int period, unsigned seed)
{
    const NoiseCell cell(at, period);
    glm::vec2 nearest(8);
    Region{{-1, -1}, {1, 1}}.forEach([&](glm::ivec2 step) {
        const glm::vec2 toPoint = glm::vec2(step) + cellRandom(cell.index + step, period, seed) - cell.inside;
        const float squared = glm::dot(toPoint, toPoint);
        nearest = {std::min(nearest.x, squared), std::min(nearest.y, std::max(nearest.x, squared))};
    });
    return glm::sqrt(nearest);
}

} // namespace undine
