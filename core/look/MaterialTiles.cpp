#include "core/look/MaterialTiles.h"

#include "core/base/Filters.h"
#include "core/base/Noise.h"
#include "core/base/Random.h"

namespace undine {
namespace {

/// Brightness and height.
using Canvas = Grid<glm::vec2>;

float wrappedNoise(glm::vec2 at, int cells, unsigned seed, int octaves, float gain = 0.5F)
{
    return fractalNoise(at * static_cast<float>(cells), cells, seed, octaves, gain);
}

float chanceOf(unsigned seed, int index, int stream)
{
    return static_cast<float>(randomUnit(seed, index, stream));
}

/// `paint` takes a place from 0 to 1, and a number from -0.5 to 0.5 that differs at each pixel.
template <typename Paint>
Canvas paintedCanvas(int side, const Paint& paint)
{
    return tabulated(glm::ivec2(side), [&](glm::ivec2 pixel) -> glm::vec2 {
        return paint(glm::vec2(pixel) / static_cast<float>(side), chanceOf(7, pixel.y * side + pixel.x, 0) - 0.5F);
    });
}

/// An ellipse that is laid on a canvas, over whatever is lower. Sizes are in sides of the tile.
struct Lump {
    glm::vec2 middle{0};
    glm::vec2 radii{0};
    float degrees = 0;
    float bend = 0;

    /// `paint` takes a place in the unit disc, and one on the tile.
    template <typename Paint>
    void layOn(Canvas& canvas, const Paint& paint) const
    {
        const auto side = static_cast<float>(canvas.size().x);
        const glm::vec2 axis = headingOf(degrees);
        const float reach = std::max(radii.x, radii.y) * side + 1;
        Region{middle * side - reach, middle * side + reach}.forEach([&](glm::ivec2 pixel) {
            const glm::vec2 apart = glm::vec2(pixel) / side - middle;
            const float along = glm::dot(apart, axis) / radii.x;
            const float aside = apart.y * axis.x - apart.x * axis.y + bend * radii.x * along * along;
            const glm::vec2 inside(along, aside / radii.y);
            if (glm::dot(inside, inside) >= 1)
                return;
            const glm::ivec2 wrapped = (pixel + canvas.size()) % canvas.size();
            if (const glm::vec2 painted = paint(inside, glm::vec2(wrapped) / side); painted.y > canvas[wrapped].y)
                canvas[wrapped] = painted;
        });
    }
};

float domeAt(glm::vec2 inside)
{
    return std::sqrt(std::max(1 - glm::dot(inside, inside), 0.0F));
}

/// `sizes` are the least and the greatest radius. Their brightness varies by `contrast`.
void scatterStones(Canvas& canvas, int count, glm::vec2 sizes, float contrast, unsigned seed)
{
    for (int i = 0; i < count; ++i) {
        const auto chance = [&](int stream) { return chanceOf(seed, i, stream); };
        const float radius = glm::mix(sizes.x, sizes.y, chance(0) * chance(1));
        const float tone = std::exp(contrast * (chance(2) - 0.5F));
        const Lump stone{{chance(3), chance(4)}, {radius, radius * (0.6F + 0.3F * chance(5))}, 360 * chance(6)};
        stone.layOn(canvas, [&](glm::vec2 inside, glm::vec2 at) {
            const float dome = domeAt(inside);
            const float speckle = 1 + 0.25F * wrappedNoise(at, 70, seed, 1);
            return glm::vec2(tone * speckle * (0.55F + 0.45F * dome),
                             0.45F * chance(7) + 0.55F * dome * radius / sizes.y);
        });
    }
}

/// They lean within `spread` degrees of one way, and are brighter toward their tips.
void scatterBlades(Canvas& canvas, int count, glm::vec2 radii, float spread, unsigned seed)
{
    for (int i = 0; i < count; ++i) {
        const auto chance = [&](int stream) { return chanceOf(seed, i, stream); };
        const glm::vec2 middle(chance(0), chance(1));
        const float tuft = wrappedNoise(middle, 9, seed, 2);
        const float degrees = spread * (chance(3) - 0.5F) + 90 * wrappedNoise(middle, 4, seed + 1, 1);
        const Lump blade{middle, {radii.x * (0.6F + 0.6F * chance(2)), radii.y}, degrees, 0.5F * (chance(4) - 0.5F)};
        blade.layOn(canvas, [&](glm::vec2 inside, glm::vec2) {
            const float height = 0.35F + 0.3F * chance(5) + 0.2F * inside.x + 0.3F * tuft;
            return glm::vec2((0.35F + 1.2F * std::max(height, 0.0F)) * (0.75F + 0.5F * chance(6)), height);
        });
    }
}

Canvas sandCanvas(int side)
{
    Canvas canvas = paintedCanvas(side, [](glm::vec2 at, float grain) {
        const float dimples = wrappedNoise(at, 7, 31, 4, 0.55F);
        return glm::vec2(1 + 0.3F * grain + 0.05F * dimples, 0.3F + 0.45F * dimples + 0.03F * grain);
    });
    scatterStones(canvas, 90, {0.003F, 0.008F}, 1.3F, 32);
    return canvas;
}

Canvas coralCanvas(int side)
{
    Canvas canvas = paintedCanvas(side, [](glm::vec2, float grain) { return glm::vec2(0.4F + 0.3F * grain, 0); });
    scatterStones(canvas, 900, {0.008F, 0.025F}, 0.9F, 51);
    for (glm::vec2& pixel : canvas.values())
        pixel *= glm::vec2(0.7F, 0.3F);
    for (int i = 0; i < 70; ++i) {
        const auto chance = [&](int stream) { return chanceOf(52, i, stream); };
        const float radius = 0.035F + 0.075F * chance(0) * chance(1);
        const Lump colony{{chance(2), chance(3)}, {radius, 0.85F * radius}, 360 * chance(4)};
        colony.layOn(canvas, [&](glm::vec2 inside, glm::vec2 at) {
            // Brain corals wind, and the others are knobbly.
            const float winding = std::min(5 * std::abs(wrappedNoise(at, 44, 53, 1)), 1.0F);
            const float knobs = 1 - std::min(1.4F * worleyDistances(at * 56.0F, 56, 54).x, 1.0F);
            const float texture = chance(5) < 0.4F ? winding : knobs;
            const float dome = domeAt(inside);
            return glm::vec2((0.7F + 0.9F * chance(6)) * (0.5F + 0.5F * dome) * (0.6F + 0.6F * texture),
                             0.15F + (0.4F + 0.4F * chance(7)) * dome + 0.06F * texture);
        });
    }
    return canvas;
}

/// Blocks of `counts` to a tile, each with its own height, tilt and brightness, and with joints between them.
glm::vec2 jointedBlocksAt(glm::vec2 at, glm::ivec2 counts, unsigned seed)
{
    const glm::vec2 place = at * glm::vec2(counts);
    glm::vec2 distances(9);
    glm::vec2 block(0);
    Region{{-1, -1}, {1, 1}}.forEach([&](glm::ivec2 step) {
        const glm::ivec2 cell = glm::ivec2(glm::floor(place)) + step;
        const glm::ivec2 wrapped = (cell + 2 * counts) % counts;
        const auto chance = [&](int stream) { return chanceOf(seed, wrapped.y * counts.x + wrapped.x, stream) - 0.5F; };
        const glm::vec2 apart = place - glm::vec2(cell) - 0.5F - glm::vec2(0.95F * chance(0), 0.6F * chance(1));
        const float distance = std::max(std::abs(apart.x), std::abs(apart.y)) + 0.4F * glm::length(apart);
        if (distance < distances.x)
            block = {chance(2), chance(3) + 1.1F * glm::dot(apart, {chance(4), chance(5)})};
        distances = {std::min(distance, distances.x), std::min(std::max(distance, distances.x), distances.y)};
    });
    const float solid = glm::smoothstep(0.0F, 0.09F, distances.y - distances.x);
    const float open = glm::smoothstep(-0.15F, 0.25F, wrappedNoise(at, counts.x + 1, seed, 2)); // not all joints show
    return {0.3F * block.x - 0.36F * (1 - solid) * open, block.y * solid - 0.3F * (1 - solid) * open};
}

Canvas rockCanvas(int side)
{
    return paintedCanvas(side, [](glm::vec2 at, float grain) {
        const glm::vec2 bent = at + 0.03F * glm::vec2(wrappedNoise(at, 5, 61, 4), wrappedNoise(at, 3, 62, 4));
        const glm::vec2 large = jointedBlocksAt(bent, {4, 6}, 63);
        const glm::vec2 lesser = jointedBlocksAt(bent, {11, 15}, 64);
        const float weathering = wrappedNoise(at, 8, 65, 5, 0.7F);
        return glm::vec2(1 + large.x + 0.55F * lesser.x + 0.36F * weathering + 0.2F * grain,
                         large.y + 0.3F * lesser.y + 0.45F * weathering);
    });
}

Canvas evenCanvas(int side, float tone)
{
    return paintedCanvas(side, [&](glm::vec2, float grain) { return glm::vec2(tone * (1 + grain), 0); });
}

} // namespace

FloatImage tileFromRelief(const Grid<glm::vec2>& tonesAndHeights, float relief)
{
    const glm::ivec2 size = tonesAndHeights.size();
    glm::dvec2 sum(0);
    Range heights{infinity, -infinity};
    for (const glm::vec2& pixel : tonesAndHeights.values()) {
        sum += glm::dvec2(pixel);
        heights = {std::min<double>(heights.low, pixel.y), std::max<double>(heights.high, pixel.y)};
    }
    const glm::vec2 mean = sum / (1.0 * size.x * size.y);
    const auto span = static_cast<float>(std::max(heights.high - heights.low, 1e-6));
    return tabulated(size, [&](glm::ivec2 pixel) {
        const auto heightAt = [&](int x, int y) { return tonesAndHeights[(pixel + glm::ivec2(x, y) + size) % size].y; };
        const glm::vec2 rise(heightAt(1, 0) - heightAt(-1, 0), heightAt(0, 1) - heightAt(0, -1));
        const glm::vec2 slope = rise * (relief * static_cast<float>(size.x) / (2 * span));
        const glm::vec4 texel(0.5F * tonesAndHeights[pixel].x / std::max(mean.x, 1e-6F), 0.5F + slope / 4.0F,
                              0.5F + (heightAt(0, 0) - mean.y) / span);
        return glm::clamp(texel, 0.0F, 1.0F);
    });
}

FloatImage generatedTile(GroundMaterial::Index index, int side)
{
    Canvas canvas = evenCanvas(side, 0.3F);
    switch (index) {
    case GroundMaterial::Shingle:
        scatterStones(canvas, 2600, {0.012F, 0.055F}, 1.0F, 41);
        return tileFromRelief(canvas, 0.04F);
    case GroundMaterial::Mud:
        canvas = paintedCanvas(side, [](glm::vec2 at, float grain) {
            const float hummocks = wrappedNoise(at, 6, 42, 5);
            const float burrow = 1 - glm::smoothstep(0.03F, 0.09F, worleyDistances(at * 17.0F, 17, 43).x);
            return glm::vec2(1 + 0.3F * hummocks + 0.08F * grain - 0.4F * burrow, hummocks - 0.15F * burrow);
        });
        return tileFromRelief(canvas, 0.02F);
    case GroundMaterial::Seagrass:
        scatterBlades(canvas, 2200, {0.075F, 0.0042F}, 70, 44);
        return tileFromRelief(canvas, 0.008F);
    case GroundMaterial::Coral:
        return tileFromRelief(coralCanvas(side), 0.06F);
    case GroundMaterial::Rock:
        return tileFromRelief(rockCanvas(side), 0.06F);
    case GroundMaterial::Grass:
        scatterBlades(canvas, 9000, {0.03F, 0.0034F}, 300, 45);
        return tileFromRelief(canvas, 0.007F);
    case GroundMaterial::Snow:
        canvas = paintedCanvas(side, [](glm::vec2 at, float grain) {
            return glm::vec2(1 + 0.04F * grain, wrappedNoise(at, 5, 46, 5) + 0.015F * grain);
        });
        return tileFromRelief(canvas, 0.03F);
    default:
        return tileFromRelief(sandCanvas(side), 0.02F);
    }
}

FloatImage variationTile(int side)
{
    const Canvas noises = paintedCanvas(side, [](glm::vec2 at, float) {
        return glm::vec2(1 + 0.9F * wrappedNoise(at, 6, 71, 5, 0.68F), wrappedNoise(at, 5, 72, 5, 0.62F));
    });
    return tileFromRelief(noises, 0.05F);
}

} // namespace undine
